"""What a briefing is written with, whatever its format."""

from collections.abc import Sequence
from typing import Protocol

from PySide6.QtGui import QImage

from gui._widgets.theme import LIGHT

WIDTH = 690  # of the text, in 1/96 inch


class Writer(Protocol):
    def text(self, text: str, pixels: int = 12, bold: bool = False, colour: str = LIGHT.text) -> None: ...

    def banner(self, text: str, colour: str) -> None: ...

    def heading(self, text: str, room: float = 70) -> None:
        """`room` keeps it on the same page as what follows."""

    def bullets(self, lines: Sequence[str], pixels: int = 12) -> None: ...

    def pictures(self, images: Sequence[QImage], across: int = 0) -> None: ...

    def table(self, rows: Sequence[Sequence[str]], first_width: float = 120, pixels: int = 10) -> None:
        """The first row is the header."""

    def end_first_page(self) -> None: ...

    def finish(self) -> bytes: ...
