"""Several files, or folders of them, as the sheets of one workbook."""

from collections.abc import Sequence
from pathlib import Path

from core._basics.errors import InputError
from core._basics.text import tr

from .downloads import table_bytes
from .sheets import Sheet, read_sheets

SUFFIXES = ".xlsx", ".xls", ".ods", ".csv", ".tsv", ".txt"


def _tables_in(folder: Path) -> list[Path]:
    """Without the lock files that spreadsheets leave beside an open one."""
    every = sorted(folder.glob("*"))
    found = [
        path for path in every if path.suffix.lower() in SUFFIXES and not path.name.startswith(("~$", "."))
    ]
    if not found:
        raise InputError(
            tr("The folder “{name}” holds no Excel or CSV file. Choose another.", name=folder.name)
        )
    return found


def sheets_of(paths: Sequence[Path]) -> list[Sheet]:
    files = [file for path in paths for file in (_tables_in(path) if path.is_dir() else [path])]
    if len(files) == 1:
        return read_sheets(table_bytes(files[0]))
    sheets = []
    for file in files:
        try:
            sheets += [sheet._replace(file=file.name) for sheet in read_sheets(table_bytes(file))]
        except InputError as error:
            raise InputError(tr("{name}: {reason}", name=file.name, reason=str(error))) from None
    return sheets
