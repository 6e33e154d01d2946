"""A chart's legend, and the colour scale of a map."""

from collections.abc import Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QLinearGradient, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from .layers import Layer
from .parts import font
from .theme import RAMPS, faded, theme

_LINE_HEIGHT = 17
_SYMBOL = 20
_LONGEST_LABEL = 300


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._entries: list[tuple[str, str, str]] = []
        self._muted = theme().muted
        self.setFont(font(11))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def show_layers(self, layers: Sequence[Layer]) -> None:
        entries = list(
            dict.fromkeys(
                (layer.label, layer.colour, layer.symbol)
                for layer in layers
                if layer.label and layer.in_legend
            )
        )
        if entries != self._entries:
            self._entries = entries
            self.fit_height()
            self.updateGeometry()
            self.update()

    def _places(self) -> list[QRectF]:
        places, x, y = [], 0.0, 0.0
        for label, _, _ in self._entries:
            width = _SYMBOL + min(self.fontMetrics().horizontalAdvance(label), _LONGEST_LABEL) + 4
            if x and x + width > self.width():
                x, y = 0, y + _LINE_HEIGHT
            places.append(
                QRectF(self.width() - x - width if self.isRightToLeft() else x, y, width, _LINE_HEIGHT)
            )
            x += width + 8
        return places

    def fit_height(self) -> None:
        places = self._places()
        self.setFixedHeight(int(places[-1].bottom()) if places else 0)

    def sizeHint(self) -> QSize:
        return QSize(int(sum(box.width() + 8 for box in self._places())), self.height())

    def resizeEvent(self, event: object) -> None:
        self.fit_height()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for (label, colour, symbol), box in zip(self._entries, self._places(), strict=True):
                mirrored = self.isRightToLeft()
                _paint_symbol(
                    painter,
                    QRectF(box.right() - 15 if mirrored else box.left(), box.top() + 3, 15, 10),
                    colour,
                    symbol,
                )
                painter.setPen(QColor(self._muted))
                text = self.fontMetrics().elidedText(label, Qt.TextElideMode.ElideRight, _LONGEST_LABEL)
                room = box.adjusted(0, 0, -_SYMBOL, 0) if mirrored else box.adjusted(_SYMBOL, 0, 0, 0)
                painter.drawText(room, Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignLeading, text)


def _paint_symbol(painter: QPainter, box: QRectF, colour: str, symbol: str) -> None:
    if symbol in ("ribbon", "patch"):
        painter.fillRect(box, faded(colour, 0.3 if symbol == "ribbon" else 0.9))
    painter.setPen(
        QPen(QColor(colour), 1.8, Qt.PenStyle.DotLine if symbol == "dashes" else Qt.PenStyle.SolidLine)
    )
    if symbol in ("dot", "ring"):
        painter.setBrush(QColor(colour) if symbol == "dot" else Qt.BrushStyle.NoBrush)
        painter.drawEllipse(box.center(), *[1.8 if symbol == "dot" else 4.5] * 2)
    elif symbol != "patch":
        painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()))


def paint_scale(painter: QPainter, box: QRectF, ramp: str, low: str, high: str) -> None:
    """A bar from low on the left to high on the right, in any language, with its ends' values beneath."""
    gradient = QLinearGradient(box.topLeft(), QPointF(box.right(), box.top()))
    for index, colour in enumerate(RAMPS[ramp]):
        gradient.setColorAt(index / (len(RAMPS[ramp]) - 1), QColor(colour))
    painter.fillRect(QRectF(box.left(), box.top(), box.width(), 7), gradient)
    painter.setFont(font(11))
    painter.setPen(QColor(theme().muted))
    for text, side in ((low, Qt.AlignmentFlag.AlignLeft), (high, Qt.AlignmentFlag.AlignRight)):
        painter.drawText(box.adjusted(0, 7, 0, 0), side | Qt.AlignmentFlag.AlignAbsolute, text)


class Scale(QWidget):
    def __init__(self, ramp: str) -> None:
        super().__init__()
        self._ramp, self._ends = ramp, ("", "")
        self.setFixedSize(150, 25)

    def show_ends(self, low: str, high: str) -> None:
        self._ends = low, high
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_scale(painter, QRectF(self.rect()), self._ramp, *self._ends)
