"""Each verdict's colour and shape. The shapes tell them apart without colour."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPaintEvent, QPen, QPixmap, QPolygonF
from PySide6.QtWidgets import QWidget

from core._basics.beds import Signal

from .theme import theme

_OUTLINES = {
    "amber": ((0, -1), (1.1, 0.9), (-1.1, 0.9)),
    "red": ((-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)),
    "grey": ((0, -1), (1, 0), (0, 1), (-1, 0)),
}
# Of areas, in either theme. They darken with the danger.
FILLS: dict[Signal, str] = {
    "green": "#b5e3cf",
    "grey": "#c4c9d0",
    "amber": "#f4b84a",
    "red": "#b3261e",
}


def signal_colour(signal: Signal) -> str:
    """Of text and marks."""
    t = theme()
    return {"green": t.good, "grey": t.muted, "amber": t.warning, "red": t.danger}[signal]


def paint_mark(painter: QPainter, signal: Signal, centre: QPointF, radius: float, colour: str = "") -> None:
    path, ink = QPainterPath(), QColor(colour or signal_colour(signal))
    if signal in _OUTLINES:
        path.addPolygon(QPolygonF([centre + QPointF(x, y) * radius for x, y in _OUTLINES[signal]]))
        path.closeSubpath()
    else:
        path.addEllipse(QRectF(centre - QPointF(radius, radius), centre + QPointF(radius, radius)))
    if signal == "grey":
        painter.strokePath(path, QPen(ink, max(radius / 3.5, 1.2), j=Qt.PenJoinStyle.MiterJoin))
    else:
        painter.fillPath(path, ink)


def mark_picture(signal: Signal, pixels: int = 12) -> QPixmap:
    picture = QPixmap(2 * pixels, 2 * pixels)
    picture.setDevicePixelRatio(2)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint_mark(painter, signal, QPointF(pixels, pixels) / 2, pixels * 0.4)
    return picture


class Mark(QWidget):
    """A verdict's shape, beside its words."""

    def __init__(self, pixels: int) -> None:
        super().__init__()
        self.signal: Signal | None = None
        self.setFixedSize(pixels, pixels)

    def show_signal(self, signal: Signal) -> None:
        if signal != self.signal:
            self.signal = signal
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.signal:
            with QPainter(self) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                paint_mark(painter, self.signal, QRectF(self.rect()).center(), self.width() * 0.38)
