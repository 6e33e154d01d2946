"""A table of results, ready for the window, a terminal, a report or a spreadsheet."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from .beds import Signal
from .estimate import Estimate
from .text import show_date, show_number

Cell = str | float | date | Estimate | None


class Marked(str):
    """Words that the window shows beside their colour."""

    signal: Signal

    def __new__(cls, words: str, signal: Signal) -> "Marked":
        marked = super().__new__(cls, words)
        marked.signal = signal
        return marked


@dataclass(frozen=True)
class Column:
    title: str
    suffix: str = ""
    decimals: int | None = None  # 0 keeps estimates whole; None leaves the rounding to the value

    def show(self, cell: Cell) -> str:
        if isinstance(cell, Estimate):
            return cell.show(self.suffix, whole=self.decimals == 0)
        if isinstance(cell, date):
            return show_date(cell)
        if isinstance(cell, str):
            return cell
        return show_number(math.nan if cell is None else cell, self.decimals, self.suffix)


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]

    def shown(self) -> list[list[str]]:
        return [[c.show(cell) for c, cell in zip(self.columns, row, strict=True)] for row in self.rows]
