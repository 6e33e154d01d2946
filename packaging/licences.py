"""Gather the licences of everything in a bundle into one folder: `python packaging/licences.py FOLDER`."""

import csv
import re
import shutil
import sys
import sysconfig
from importlib.metadata import distributions
from pathlib import Path

_ROOT = Path(__file__).resolve().parents[1]


def _gather(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(_ROOT / "packaging" / "notices", folder)
    shutil.copy(_ROOT / "LICENSE", folder / "Ostan.txt")
    shutil.copy(_ROOT / "resources" / "fonts" / "OFL.txt", folder / "Vazirmatn.txt")
    with (_ROOT / "packaging" / "generate" / "trees" / "sources.csv").open(encoding="utf-8") as sources:
        lines = [
            f"- {r['content']}. {r['publisher']}. Licence: {r['licence']}." for r in csv.DictReader(sources)
        ]
    (folder / "Training data.txt").write_text(
        "\n".join(["The forecast's trees learned from:", *lines, ""]), "utf-8"
    )
    for python in (Path(sys.base_prefix) / "LICENSE.txt", Path(sysconfig.get_path("stdlib")) / "LICENSE.txt"):
        if python.exists():
            shutil.copy(python, folder / "Python.txt")
    for package in distributions():
        about = package.metadata
        stated = about.get_all("License-Expression") or about.get_all("License") or []
        texts = [f"{package.name} {package.version}", *stated]
        for file in package.files or []:
            if re.match(r"licen[cs]e|copying|notice", file.name, re.IGNORECASE) and file.suffix not in (
                ".py",
                ".pyc",
            ):
                texts.append(file.read_binary().decode("utf-8", "replace"))
        (folder / f"{package.name}.txt").write_text("\n\n".join(texts), "utf-8")


if __name__ == "__main__":
    _gather(Path(sys.argv[1]))
