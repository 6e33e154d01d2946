"""What the briefing and the governor's page share. Call it from the window's thread."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import Any

from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QWidget

from core import __version__
from core._answers.briefing.what_if import WhatIf, what_if_message
from core._answers.scenarios.comparison_words import comparison_table, difference_sentence
from core._answers.scenarios.headline import graver_kind
from core._answers.scenarios.wording import BASIS_NAMES, TITLES
from core._basics.files import write_bytes
from core._basics.table import Table
from core._basics.text import digits, tr
from core._models.disease import Basis
from gui._views.projection import layers_of
from gui._widgets.chart import Chart
from gui._widgets.layers import Layer
from gui._widgets.saving import picture_of
from gui._widgets.theme import LIGHT, on_paper

from .page import DrawnPages
from .writer import WIDTH, Writer

_SHRINK = 1.18  # charts are drawn larger than they are printed
_PICTURE_SCALE = 2
_SIZES = (230, 10), (180, 10), (170, 9), (150, 8), (120, 7)  # of the chart, and of the table's letters


def picture_on_paper(widget: QWidget, width: float, height: float) -> QImage:
    widget.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    widget.setFixedSize(round(width * _SHRINK), round(height * _SHRINK))
    widget.show()
    for _ in range(3):  # the legend's height, then the plot's, then its axes
        QApplication.sendPostedEvents()
        widget.grab()
    image = picture_of(widget, 2.5)
    widget.close()
    widget.deleteLater()
    return image


def _chart(
    title: str,
    layers: Sequence[Layer],
    span: tuple[date, date],
    width: float = WIDTH / 2,
    height: float = 190,
    suffix: str = "",
) -> QImage:
    chart = Chart(title, suffix)
    chart.draw(layers)
    chart.show_span(*span)
    return picture_on_paper(chart, width, height)


def rows_of(table: Table) -> list[list[str]]:
    """Without the columns that hold nothing."""
    used = [n for n in range(len(table.columns)) if any(row[n] is not None for row in table.rows)]
    return [
        [table.columns[n].title for n in used],
        *([row[n].replace(" (", "\n(") if n else row[n] for n in used] for row in table.shown()),
    ]


class Document(ABC):
    """Its charts are drawn once, however often it is previewed or saved."""

    def __init__(self, outbreak: str, title: str, basis: Basis | None) -> None:
        self.outbreak, self.title, self._charts, self._drawn = outbreak, title, list[QImage](), 0
        self._footer = tr("Made with Ostan {version} on {day}", version=digits(__version__), day=date.today())
        if basis:
            self._footer = f"{tr(BASIS_NAMES[basis])}. {self._footer}"

    def preview(self, issuer: str, note: str, scale: float) -> list[QImage]:
        self._write(pages := DrawnPages(self.title, self._footer, scale), issuer, note)
        return pages.images

    def save(self, path: Path, issuer: str, note: str) -> None:
        from .word import WordPages

        if path.suffix.lower() == ".png":
            buffer = QBuffer()
            buffer.open(QBuffer.OpenModeFlag.WriteOnly)
            self.preview(issuer, note, _PICTURE_SCALE)[0].save(buffer, "PNG")  # type: ignore[call-overload]
            write_bytes(path, bytes(buffer.data().data()))
            return
        kind = WordPages if path.suffix.lower() == ".docx" else DrawnPages
        write_bytes(path, self._write(kind(self.title, self._footer), issuer, note))

    def _chart(self, *arguments: Any, **options: Any) -> QImage:
        if (drawn := self._drawn) == len(self._charts):
            self._charts.append(_chart(*arguments, **options))
        self._drawn += 1
        return self._charts[drawn]

    @abstractmethod
    def message(self) -> str:
        """Return its gist, short enough for a messenger."""

    @abstractmethod
    def _content(self, pages: Writer, note: str) -> None: ...

    def _write(self, pages: Writer, issuer: str, note: str) -> bytes:
        self._drawn = 0
        with on_paper():
            try:
                if issuer:
                    pages.text(
                        tr("Issued by {issuer}, {day}", issuer=issuer, day=date.today()), colour=LIGHT.muted
                    )
                pages.text(self.title, 19, bold=True)
                self._content(pages, note)
            finally:
                content = pages.finish()
        return content

    def _note(self, pages: Writer, note: str) -> None:
        if note.strip():
            pages.heading(tr("Note"))
            for line in filter(str.strip, note.splitlines()):
                pages.text(line)

    def _what_if(self, pages: Writer, page: WhatIf, chart_height: int = 200, pixels: int = 10) -> None:
        """Write the sentence, the chart, the table and the assumptions."""
        comparison, kind = page.comparison, graver_kind(page.projection.outlook.unchanged)
        pages.text(page.period, 11, colour=LIGHT.muted)
        pages.text(difference_sentence(comparison, in_full=True), pixels + 4, bold=True)
        if page.cautions:
            pages.text(" ".join(page.cautions), 11, colour=LIGHT.bad)
        layers = layers_of(kind, page.projection, comparison)
        pages.pictures([self._chart(tr(TITLES[kind]), layers, page.projection.span, WIDTH, chart_height)])
        table = comparison_table(comparison)
        pages.table([[column.title for column in table.columns], *table.shown()], 150, pixels)
        pages.bullets(page.assumptions, pixels)


class WhatIfLayout(Document):
    """The one page for the governor."""

    def __init__(self, page: WhatIf) -> None:
        super().__init__(page.outbreak, page.title, page.projection.outlook.basis)
        self.page = page
        for size in _SIZES:  # The largest that keeps it on one page, with a line for its issuer.
            self._size, self._charts = size, []
            if len(self.preview("-", "", 0.1)) == 1:
                break

    def message(self) -> str:
        return what_if_message(self.page)

    def _content(self, pages: Writer, note: str) -> None:
        self._what_if(pages, self.page, *self._size)
        self._note(pages, note)
