"""What a cell of a user's table can hold."""

import re
from collections.abc import Sequence
from datetime import date
from itertools import zip_longest

from core._basics.text import words

Cell = str | float | date  # an empty cell is ""
_HONORIFIC = re.compile(r"\( ?(?:ع|س|ص|ره|عج) ?\)|[آا]یت.?الله")
_OPTIONAL = {"hospital", "shahid", *words("بیمارستان مرکز آموزشی درمانی شهید دکتر")}


def cell_text(cell: Cell) -> str:
    return f"{cell:.10g}" if isinstance(cell, float) else str(cell)


def in_one_spelling(cells: Sequence[Cell]) -> list[Cell]:
    """The first stands for names that differ only in case, spaces, look-alike letters, an honorific or "hospital"."""
    first: dict[Cell, Cell] = {}
    spellings = {cell: first.setdefault(_letters(cell), cell) for cell in dict.fromkeys(cells)}
    return list(map(spellings.__getitem__, cells))


def _letters(cell: Cell) -> Cell:
    """Marks matter between numbers, as in 1-11 and 11-1."""
    if not (isinstance(cell, str) and any(map(str.isalpha, cell))):
        return cell
    return "".join(word for word in words(_HONORIFIC.sub("", cell)) if word not in _OPTIONAL) or cell


def filled_down(cells: list[Cell], anew: Sequence[bool] = ()) -> list[Cell]:
    """Merged cells leave all but their first row empty. None runs into a row that starts `anew`."""
    if "" not in cells:
        return cells
    last: Cell = ""
    filled = []
    for cell, starts_anew in zip_longest(cells, anew):
        if cell != "" or starts_anew:
            last = cell
        filled.append(last)
    return filled
