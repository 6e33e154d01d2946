"""Several files, or folders of them, as the sheets of one workbook."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from core._basics.errors import InputError
from core._basics.text import tr

from .downloads import table_bytes
from .sheets import Sheet, Skipped, read_sheets

SUFFIXES = ".xlsx", ".xls", ".ods", ".csv", ".tsv", ".txt"
_SYSTEM_FILES = "thumbs.db", "desktop.ini"
_COPY_MARK = re.compile(r"(?: ?\(\d{1,2}\)| - copy| copy)+$", re.IGNORECASE)


def _is_temporary(path: Path) -> bool:
    """Tell whether a program left it, as a spreadsheet leaves a lock file beside an open one."""
    return path.name.startswith(("~$", ".")) or path.name.lower() in _SYSTEM_FILES


def _listed(folder: Path) -> dict[Path, Skipped]:
    """Return everything in the folder, each with the reason for skipping it, if there is one."""
    found: dict[Path, Skipped] = {}
    for path in sorted(folder.glob("*")):
        is_table = path.suffix.lower() in SUFFIXES and not path.is_dir()
        found[path] = "temporary" if _is_temporary(path) else "" if is_table else "no table"
    if all(found.values()):
        raise InputError(
            tr("The folder “{name}” holds no Excel or CSV file. Choose another.", name=folder.resolve().name)
        )
    return found


def sheets_of(paths: Sequence[Path]) -> list[Sheet]:
    """Each file that is skipped comes last, as a hidden sheet that says why."""
    every: dict[Path, Skipped] = {}
    for path in paths:
        every |= _listed(path) if path.is_dir() else {path: "temporary" if path.name[:2] == "~$" else ""}
    files = [path for path, reason in every.items() if not reason]
    if not files:
        raise InputError(tr("A file whose name starts with “~$” is Excel's own. Choose the one without it."))
    skipped = [Sheet("", [], True, source=path.name, skipped=why) for path, why in every.items() if why]
    if len(files) == 1:
        return read_sheets(table_bytes(files[0])) + skipped
    sheets, namesakes = [], Counter(file.name for file in files)
    for file in files:
        source = f"{file.parent.name}/{file.name}" if namesakes[file.name] > 1 else file.name
        original = _COPY_MARK.sub("", file.stem) + file.suffix
        try:
            sheets += [each._replace(file=original, source=source) for each in read_sheets(table_bytes(file))]
        except InputError as error:
            raise InputError(tr("{name}: {reason}", name=source, reason=str(error))) from None
    return sheets + skipped
