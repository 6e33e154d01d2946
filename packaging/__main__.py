"""Run a program of this folder by its dotted name: `python packaging measure.forecasts [ARGUMENT ...]`.

Python puts a folder that it runs on the path, so the programs import each other as `generate`, `measure` and
`benchmark`. The folder itself cannot be a package, as it would shadow the `packaging` library.
"""

import runpy
import sys
from pathlib import Path

_HERE = Path(__file__).resolve().parent


def _programs() -> list[str]:
    return sorted(
        ".".join(path.relative_to(_HERE).with_suffix("").parts)
        for path in _HERE.glob("*/**/*.py")
        if '__name__ == "__main__"' in path.read_text("utf-8")
    )


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1] not in _programs():
        sys.exit("\n  ".join(["Usage: python packaging PROGRAM [ARGUMENT ...], with one of:", *_programs()]))
    runpy.run_module(sys.argv.pop(1), run_name="__main__", alter_sys=True)
