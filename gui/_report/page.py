"""Flowing plain text, pictures and tables down A4 pages, in either direction."""

from collections.abc import Sequence

from PySide6.QtCore import QBuffer, QLineF, QMarginsF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPageSize, QPainter, QPdfWriter, QTextOption

from core._basics.text import style, tr, with_phones_in_order
from gui._widgets.parts import font
from gui._widgets.theme import LIGHT

from .writer import WIDTH

_LEFT, _TOP, _BOTTOM = 52, 44, 1066
A4 = QSize(794, 1123)
_WRAP = Qt.TextFlag.TextWordWrap.value


def _font(pixels: int, bold: bool) -> QFont:
    """Without the widened forms of letters: they have no code point, so the PDF could not be searched."""
    result = font(pixels, bold)
    if hasattr(result, "setFeature"):  # the older Qt of the Windows rehearsal lacks it
        result.setFeature(QFont.Tag("calt"), 0)
    return result


class DrawnPages:
    """A PDF, or with a `scale` the same pages as pictures, in `images`."""

    def __init__(self, title: str, footer: str, scale: float = 0) -> None:
        self._buffer = QBuffer()
        self._buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        self._writer = QPdfWriter(self._buffer)
        self._writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        self._writer.setPageMargins(QMarginsF(0, 0, 0, 0))
        self._writer.setResolution(96)
        self._writer.setTitle(title)
        self._writer.setCreator("Ostan")
        self._mirrored = style().language == "fa"
        self._footer, self._scale, self.number, self.y = footer, scale, 1, float(_TOP)
        self.images: list[QImage] = []
        self._painter = QPainter()
        self._begin()

    def _begin(self) -> None:
        if self._scale:
            self.images.append(image := QImage(A4 * self._scale, QImage.Format.Format_RGB32))
            image.setDevicePixelRatio(self._scale)
            image.fill(QColor(LIGHT.card))
        self._painter.begin(self.images[-1] if self._scale else self._writer)
        self._painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        self._painter.setLayoutDirection(
            Qt.LayoutDirection.RightToLeft if self._mirrored else Qt.LayoutDirection.LeftToRight
        )

    def _box(self, start: float, width: float, height: float) -> QRectF:
        """`start` is measured from the side that reading starts on."""
        return QRectF(_LEFT + (WIDTH - start - width if self._mirrored else start), self.y, width, height)

    def _height(self, text: str, width: float, pixels: int, bold: bool = False) -> float:
        return (
            QFontMetricsF(_font(pixels, bold), self._writer)
            .boundingRect(QRectF(0, 0, width - 2, 1e4), _WRAP, text)
            .height()
        )

    def _draw(
        self,
        text: str,
        box: QRectF,
        pixels: int,
        bold: bool = False,
        colour: str = LIGHT.text,
        centred: bool = False,
    ) -> None:
        option = QTextOption(
            (Qt.AlignmentFlag.AlignHCenter if centred else Qt.AlignmentFlag.AlignLeading)
            | Qt.AlignmentFlag.AlignVCenter
        )
        option.setTextDirection(self._painter.layoutDirection())
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        self._painter.setFont(_font(pixels, bold))
        self._painter.setPen(QColor(colour))
        self._painter.drawText(box, with_phones_in_order(text), option)

    def _rule(self, colour: str = LIGHT.line) -> None:
        self._painter.setPen(QColor(colour))
        self._painter.drawLine(QLineF(_LEFT, self.y, _LEFT + WIDTH, self.y))

    def need(self, height: float) -> None:
        if self.y + height > _BOTTOM:
            self.new_page()

    def end_first_page(self) -> None:
        if self.number == 1:  # unless a long note has done so
            self.new_page()

    def new_page(self) -> None:
        self._end_page()
        if self._scale:
            self._painter.end()
            self._begin()
        else:
            self._writer.newPage()
        self.number, self.y = self.number + 1, _TOP

    def _end_page(self) -> None:
        self.y = _BOTTOM + 10
        self._rule()
        self._draw(self._footer, self._box(0, WIDTH - 60, 22), 9, colour=LIGHT.muted)
        self._draw(
            tr("Page {number}", number=self.number),
            self._box(WIDTH - 50, 50, 22),
            9,
            colour=LIGHT.muted,
            centred=True,
        )

    def text(
        self, text: str, pixels: int = 12, bold: bool = False, colour: str = LIGHT.text, width: float = WIDTH
    ) -> None:
        height = self._height(text, width, pixels, bold)
        self.need(height)
        self._draw(text, self._box(0, width, height), pixels, bold, colour)
        self.y += height + 3

    def banner(self, text: str, colour: str) -> None:
        self.y += 8
        height = self._height(text, WIDTH - 32, 19, True) + 24
        self._painter.fillRect(self._box(0, WIDTH, height), QColor(colour))
        self._draw(text, self._box(16, WIDTH - 32, height), 19, True, LIGHT.card)
        self.y += height + 6

    def heading(self, text: str, room: float = 70) -> None:
        self.y += 8
        self.need(room + 26)
        self.text(text, 15, bold=True, colour=LIGHT.accent)

    def bullets(self, lines: Sequence[str], pixels: int = 12, width: float = WIDTH) -> None:
        for line in lines:
            height = self._height(line, width - 14, pixels)
            self.need(height)
            self._draw("•", self._box(0, 14, self._height("•", 14, pixels)), pixels, colour=LIGHT.accent)
            self._draw(line, self._box(14, width - 14, height), pixels)
            self.y += height + 2

    def _picture(self, image: QImage, start: float, width: float) -> float:
        """At the present height, which it does not advance. Returns its own."""
        height = width * image.height() / image.width()
        self._painter.drawImage(self._box(start, width, height), image)
        return height

    def pictures(self, images: Sequence[QImage], across: int = 0) -> None:
        width = WIDTH / (across or len(images))
        self.need(width * images[0].height() / images[0].width())
        self.y += max(self._picture(image, n * width, width) for n, image in enumerate(images)) + 2

    def table(self, rows: Sequence[Sequence[str]], first_width: float = 120, pixels: int = 10) -> None:
        width = (WIDTH - first_width) / (len(rows[0]) - 1)
        spans = [(0, first_width), *((first_width + n * width, width) for n in range(len(rows[0]) - 1))]

        def height_of(cells: Sequence[str], bold: bool) -> float:
            return (
                pixels
                - 5
                + max(
                    self._height(cell, span[1] - 6, pixels, bold)
                    for cell, span in zip(cells, spans, strict=True)
                )
            )

        def draw(cells: Sequence[str], is_header: bool) -> None:
            height = height_of(cells, is_header)
            if is_header:
                self._painter.fillRect(self._box(0, WIDTH, height), QColor(LIGHT.window))
            for cell, (start, span) in zip(cells, spans, strict=True):
                self._draw(cell, self._box(start + 3, span - 6, height), pixels, is_header, centred=start > 0)
            self.y += height
            self._rule()

        self.need(2 * height_of(rows[0], True))
        draw(rows[0], True)
        for cells in rows[1:]:
            if self.y + height_of(cells, False) > _BOTTOM:
                self.new_page()
                draw(rows[0], True)
            draw(cells, False)
        self.y += 8

    def finish(self) -> bytes:
        try:
            self._end_page()
        finally:  # Qt crashes if a device is destroyed while it is being painted on
            self._painter.end()
        return bytes(self._buffer.data().data())
