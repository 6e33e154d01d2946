"""What a chart can draw. Layers paint in pixels, which keeps wide antialiased lines quick."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPaintEngine, QPainter, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from core._basics.estimate import Band, Estimate
from core._basics.text import show_number

from .parts import font
from .theme import faded, ramp_colours, theme

_FAR = 5000  # pixels; Qt slows down on coordinates far outside the picture


def x_of(days: np.ndarray | date | float) -> np.ndarray:
    """Dates are drawn as days since 1970; other positions as they are."""
    values = np.asarray(days, "datetime64[D]") if isinstance(days, date) else np.asarray(days)
    return values.astype(float)


class Frame(NamedTuple):
    """From a chart's units to pixels."""

    view: QRectF
    pixels: QRectF

    def x(self, values: np.ndarray | float) -> np.ndarray:
        return (
            self.pixels.left()
            + (np.asarray(values) - self.view.left()) * self.pixels.width() / self.view.width()
        )

    def y(self, values: np.ndarray | float) -> np.ndarray:
        above = (np.asarray(values) - self.view.top()) * self.pixels.height() / self.view.height()
        return np.clip(self.pixels.bottom() - above, -_FAR, _FAR)

    def stretches(self, x: np.ndarray, y: np.ndarray) -> list[np.ndarray]:
        """The visible positions, split at gaps, and thinned to about two pixels apart."""
        first, last = np.searchsorted(x, (self.view.left(), self.view.right()))
        seen = np.arange(max(first - 1, 0), min(last + 1, len(x)))
        seen = seen[np.isfinite(y[seen])]
        every = max(int(2 * len(seen) / self.pixels.width()), 1)
        parts = np.split(seen, np.flatnonzero(np.diff(seen) > 1) + 1)
        return [np.append(part[:-1:every], part[-1]) for part in parts if len(part)]


def _polygon(x: np.ndarray, y: np.ndarray) -> QPolygonF:
    return pg.functions.arrayToQPolygonF(x, y) if len(x) else QPolygonF()


def _pen(colour: str | QColor, width: float = 1, dashed: bool = False) -> QPen:
    pen = QPen(QColor(colour), width, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    return pen


def _stroke(painter: QPainter, line: QPolygonF, pen: QPen) -> None:
    """On screen a wide line is a few hairlines side by side, which Qt draws ten times quicker."""
    if (
        not isinstance(screen := painter.device(), QWidget)
        or painter.paintEngine().type() != QPaintEngine.Type.Raster
    ):
        painter.setPen(pen)
        painter.drawPolyline(line)
        return
    ratio = screen.devicePixelRatioF()
    reach, hairlines = max(pen.widthF() - 1 / ratio, 0) / 2, math.ceil(pen.widthF() * ratio)
    if pen.style() != Qt.PenStyle.SolidLine:
        pen.setDashPattern([5 * ratio, 3 * ratio])
    pen.setWidth(0)
    painter.setPen(pen)
    for shift in np.linspace(-reach, reach, hairlines).tolist():
        painter.drawPolyline(line.translated(shift, shift))
        if shift:
            painter.drawPolyline(line.translated(shift, -shift))


def _nearest(x: np.ndarray, position: float) -> int | None:
    if not len(x):
        return None
    index = int(np.abs(x - position).argmin())
    return index if abs(x[index] - position) <= (np.diff(x).max() / 2 if len(x) > 1 else 0) + 0.5 else None


class Layer:
    label = ""
    colour = ""
    symbol = "line"
    in_legend = True  # if it has a label

    def paint(self, painter: QPainter, frame: Frame) -> None:
        raise NotImplementedError

    def heights(self, left: float, right: float) -> np.ndarray:
        """The values that the chart should make room for."""
        return np.empty(0)

    def reading(self, position: float) -> str:
        return ""


@dataclass
class Line(Layer):
    x: np.ndarray
    y: np.ndarray
    colour: str
    label: str = ""
    dashed: bool = False
    width: float = 1.8
    sets_scale: bool = True

    def __post_init__(self) -> None:
        self.x, self.symbol = x_of(self.x), "dashes" if self.dashed else "line"

    def paint(self, painter: QPainter, frame: Frame) -> None:
        for part in frame.stretches(self.x, self.y):
            line = _polygon(frame.x(self.x[part]), frame.y(self.y[part]))
            _stroke(painter, line, _pen(self.colour, self.width, self.dashed))

    def heights(self, left: float, right: float) -> np.ndarray:
        return self.y[(self.x >= left) & (self.x <= right) & self.sets_scale]

    def reading(self, position: float) -> str:
        index = _nearest(self.x, position)
        return "" if index is None or np.isnan(self.y[index]) else show_number(float(self.y[index]))


class Ribbon(Line):
    """A median with its 50% and 95% bands."""

    def __init__(self, band: Band, colour: str, label: str = "", outline_only: bool = False) -> None:
        super().__init__(band.days, band.median, colour, label)
        self.band, self.symbol, self._outline_only = (
            band,
            "dashes" if outline_only else "ribbon",
            outline_only,
        )

    def paint(self, painter: QPainter, frame: Frame) -> None:
        q = self.band.quantiles
        if self._outline_only:
            for edge in (q[0], q[4]):
                Line(self.x, edge, self.colour, dashed=True, width=1).paint(painter, frame)
            return
        painter.save()
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)  # too pale for steps to show
        for part in frame.stretches(self.x, self.y):
            x = frame.x(self.x[part])
            for low, high, opacity in ((0, 4, 0.16), (1, 3, 0.24)):
                painter.setBrush(faded(self.colour, opacity))
                painter.drawPolygon(
                    _polygon(np.append(x, x[::-1]), frame.y(np.append(q[low, part], q[high, part][::-1])))
                )
        painter.restore()
        super().paint(painter, frame)

    def heights(self, left: float, right: float) -> np.ndarray:
        """A long upper tail may leave the picture rather than flatten the rest."""
        q = self.band.quantiles[:, (self.x >= left) & (self.x <= right)]
        tail = 2.5 * np.nanmax(abs(q[3]), initial=0)
        return np.concatenate([q[0], np.minimum(q[4], tail)])

    def reading(self, position: float) -> str:
        index = _nearest(self.x, position)
        if index is None or np.isnan(self.y[index]):
            return ""
        return self.band.at(index).show(whole=self.y[index] > 20)


class Dots(Line):
    """Points, each with an interval if `low` and `high` are given."""

    def __init__(
        self,
        x: np.ndarray,
        y: np.ndarray,
        colour: str,
        label: str = "",
        low: np.ndarray | None = None,
        high: np.ndarray | None = None,
    ) -> None:
        super().__init__(x, np.asarray(y, float), colour, label)
        self.low, self.high, self.symbol = low, high, "dot"

    @classmethod
    def of(cls, x: np.ndarray, values: Sequence[Estimate], colour: str, label: str = "") -> "Dots":
        median, low, high = (
            np.array([getattr(v, name) for v in values]) for name in ("median", "low", "high")
        )
        return cls(x, median, colour, label, low, high)

    def paint(self, painter: QPainter, frame: Frame) -> None:
        seen = np.isfinite(self.y) & (self.x >= frame.view.left()) & (self.x <= frame.view.right())
        x = frame.x(self.x[seen])
        size = 6.5 if self.low is not None else 4.5 if len(x) < 120 else 3
        if self.low is not None and self.high is not None:
            painter.setPen(_pen(self.colour, 1.4))
            for each, low, high in zip(x, frame.y(self.low[seen]), frame.y(self.high[seen]), strict=True):
                if np.isfinite(low + high):
                    painter.drawLine(QLineF(each, low, each, high))
        painter.setPen(QPen(QColor(self.colour), size, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap))
        painter.drawPoints(_polygon(x, frame.y(self.y[seen])))

    def heights(self, left: float, right: float) -> np.ndarray:
        seen = (self.x >= left) & (self.x <= right)
        return np.concatenate([part[seen] for part in (self.y, self.low, self.high) if part is not None])

    def reading(self, position: float) -> str:
        index = _nearest(self.x, position) if self.low is None else None
        if self.low is not None and self.high is not None and len(self.x):
            index = int(np.abs(self.x - position).argmin())
            near = abs(self.x[index] - position) <= (15 if position > 1000 else 0.5)  # days, or categories
            return Estimate(self.y[index], self.low[index], self.high[index]).show() if near else ""
        return super().reading(position) if index is not None else ""


@dataclass
class Rule(Layer):
    """A thin reference line across the whole chart."""

    value: float
    upright: bool = False

    def paint(self, painter: QPainter, frame: Frame) -> None:
        painter.setPen(_pen(theme().muted, 1, dashed=True))
        box, x, y = frame.pixels, float(frame.x(self.value)), float(frame.y(self.value))
        painter.drawLine(
            QLineF(x, box.top(), x, box.bottom()) if self.upright else QLineF(box.left(), y, box.right(), y)
        )

    def heights(self, left: float, right: float) -> np.ndarray:
        return np.array([] if self.upright else [self.value])


@dataclass
class Limit(Layer):
    """An upright line at a date, with its caption on the later side."""

    day: date
    caption: str
    line: int = 0  # of the caption, from the top

    def paint(self, painter: QPainter, frame: Frame) -> None:
        Rule(x := float(x_of(self.day)), upright=True).paint(painter, frame)
        painter.setFont(font(10))
        box = QRectF(float(frame.x(x)) + 4, frame.pixels.top() + 14 * self.line, 600, 16)
        if box.left() + painter.fontMetrics().horizontalAdvance(self.caption) > frame.pixels.right():
            box.moveLeft(frame.pixels.right() - painter.fontMetrics().horizontalAdvance(self.caption) - 2)
        if frame.pixels.left() < frame.x(x) < frame.pixels.right():
            flags = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute
            painter.fillRect(painter.boundingRect(box, flags, self.caption), faded(theme().card, 0.75))
            painter.drawText(box, flags, self.caption)


@dataclass
class Shade(Layer):
    left: float
    right: float = 1e6
    label: str = ""
    colour: str = ""
    opacity: float = 0.35
    symbol = "patch"

    def __post_init__(self) -> None:
        self.colour = self.colour or theme().line

    def paint(self, painter: QPainter, frame: Frame) -> None:
        left, right = np.clip(frame.x(np.array([self.left, self.right])), -_FAR, _FAR)
        painter.fillRect(
            QRectF(left, frame.pixels.top(), max(right - left, 3), frame.pixels.height()),
            faded(self.colour, self.opacity),
        )


@dataclass
class Flags(Layer):
    """Numbered marks at dates. Numbers step down where they would collide."""

    x: np.ndarray

    def paint(self, painter: QPainter, frame: Frame) -> None:
        painter.setFont(font(10, bold=True))
        taken: list[float] = []
        for number, x in enumerate(frame.x(x_of(self.x)).tolist(), 1):
            if frame.pixels.left() <= x <= frame.pixels.right():
                level = next((n for n, right in enumerate(taken) if right < x - 8), len(taken))
                taken[level : level + 1] = [x + 9]
                box = QRectF(x - 8, frame.pixels.top() + 1 + 17 * level, 16, 16)
                painter.setPen(_pen(faded(theme().muted, 0.4)))
                painter.drawLine(QLineF(x, box.bottom(), x, frame.pixels.bottom()))
                painter.setBrush(QColor(theme().window))
                painter.drawEllipse(box)
                painter.setPen(QColor(theme().text))
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, show_number(number))


@dataclass
class Bars(Layer):
    """Level bars from `base`, one per row, each with a caption at its end."""

    base: float
    ends: np.ndarray
    captions: Sequence[str]
    offset: float
    colour: str
    label: str
    symbol = "patch"

    def paint(self, painter: QPainter, frame: Frame) -> None:
        painter.setFont(font(10))
        painter.setPen(QColor(theme().text))
        for position, (end, caption) in enumerate(zip(self.ends, self.captions, strict=True)):
            top, bottom = frame.y(-position + self.offset + np.array([0.17, -0.17]))
            begin, tip = frame.x(np.array([self.base, end]))
            painter.fillRect(
                QRectF(QPointF(begin, top), QPointF(tip + 0.5, bottom)).normalized(), QColor(self.colour)
            )
            side = Qt.AlignmentFlag.AlignLeft if tip >= begin else Qt.AlignmentFlag.AlignRight
            box = QRectF(tip + 4 if tip >= begin else tip - 104, top - 8, 100, bottom - top + 16)
            painter.drawText(
                box, side | Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignAbsolute, caption
            )


@dataclass
class Spans(Layer):
    """Estimates with level intervals, one per row."""

    values: Sequence[Estimate]
    colour: str
    label: str = ""
    offset: float = 0
    symbol = "dot"

    def paint(self, painter: QPainter, frame: Frame) -> None:
        painter.setPen(_pen(self.colour, 1.4))
        painter.setBrush(QColor(self.colour))
        for position, value in enumerate(self.values):
            y, (low, median, high) = (
                float(frame.y(self.offset - position)),
                frame.x(np.array([value.low, value.median, value.high])),
            )
            painter.drawLine(QLineF(low, y, high, y))
            painter.drawEllipse(QPointF(median, y), 2, 2)


@dataclass
class Cells(Layer):
    """A heat map of `shares` shaped (row, column), the first row at the top of `box`."""

    box: QRectF
    shares: np.ndarray
    ramp: str
    captions: np.ndarray | None = None
    emphasised: np.ndarray | None = None

    def paint(self, painter: QPainter, frame: Frame) -> None:
        rows, columns = self.shares.shape
        left, right = frame.x(np.array([self.box.left(), self.box.right()]))
        top, bottom = frame.y(np.array([self.box.bottom(), self.box.top()]))
        rgb = np.ascontiguousarray(ramp_colours(self.ramp, self.shares))
        painter.drawImage(
            QRectF(left, top, right - left, bottom - top),
            QImage(rgb.data, columns, rows, 3 * columns, QImage.Format.Format_RGB888),
        )
        if self.captions is None or self.emphasised is None:
            return
        width, height = (right - left) / columns, (bottom - top) / rows
        painter.setBrush(Qt.BrushStyle.NoBrush)
        safe = np.pad(self.emphasised, 1, mode="edge")
        for (y, x), caption in np.ndenumerate(self.captions):
            cell = QRectF(left + x * width, top + y * height, width, height)
            painter.setFont(font(10, bold=bool(self.emphasised[y, x])))
            painter.setPen(_pen("#1b2430", 2))
            painter.drawText(cell, Qt.AlignmentFlag.AlignCenter, caption)
            if safe[y + 1, x + 1] != safe[y + 1, x + 2]:
                painter.drawLine(cell.topRight(), cell.bottomRight())
            if safe[y + 1, x + 1] != safe[y + 2, x + 1]:
                painter.drawLine(cell.bottomLeft(), cell.bottomRight())


@dataclass
class Ring(Layer):
    """Marks where the sliders stand."""

    x: float
    y: float
    label: str
    symbol = "ring"
    colour = "#5d3a9b"

    def paint(self, painter: QPainter, frame: Frame) -> None:
        painter.setPen(_pen(self.colour, 2.5))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawEllipse(QPointF(float(frame.x(self.x)), float(frame.y(self.y))), 13, 13)


@dataclass
class Captions(Layer):
    """Each line's name, on the line. `at` is how far along the chart, from 0 to 1."""

    lines: Sequence[tuple[Line, float]]

    def paint(self, painter: QPainter, frame: Frame) -> None:
        painter.setFont(font(12, bold=True))
        taken: list[QRectF] = []
        # The highest line is named first, as a caption that collides moves down.
        for line, at in sorted(
            self.lines,
            key=lambda each: (
                -np.interp(frame.view.left() + each[1] * frame.view.width(), each[0].x, each[0].y)
            ),
        ):
            x = float(np.clip(frame.view.left() + at * frame.view.width(), line.x[0], line.x[-1]))
            y, width = (
                float(frame.y(np.interp(x, line.x, line.y))),
                painter.fontMetrics().horizontalAdvance(line.label) + 6,
            )
            left = min(
                max(float(frame.x(x)) - at * width, frame.pixels.left() + 2), frame.pixels.right() - width - 2
            )
            box = QRectF(left, min(max(y - 21, frame.pixels.top()), frame.pixels.bottom() - 19), width, 18)
            while any(box.intersects(other) for other in taken):
                box.translate(0, 19)
            taken.append(box)
            painter.fillRect(box, faded(theme().card, 0.75))
            painter.setPen(QColor(line.colour))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, line.label)


@dataclass
class Columns(Layer):
    """Upright bars from zero, one for each category."""

    x: np.ndarray
    y: Sequence[float]
    colour: str
    label: str
    offset: float = 0
    symbol = "patch"

    def paint(self, painter: QPainter, frame: Frame) -> None:
        for x, y in zip(self.x + self.offset, self.y, strict=True):
            (left, right), (top, bottom) = frame.x(x + np.array([-0.18, 0.18])), frame.y(np.array([y, 0]))
            painter.fillRect(QRectF(left, top, right - left, bottom - top), QColor(self.colour))

    def heights(self, left: float, right: float) -> np.ndarray:
        return np.array(self.y)

    def reading(self, position: float) -> str:
        index = _nearest(self.x, position)
        return "" if index is None else show_number(self.y[index], 0, "%")


@dataclass
class Badges(Layer):
    """Each line's number on the line, around the day on which they lie furthest apart."""

    lines: Sequence[tuple[Line, int]]

    def paint(self, painter: QPainter, frame: Frame) -> None:
        days = np.linspace(frame.view.left(), frame.view.right(), 60)[2:-2]
        heights = np.array([frame.y(np.interp(days, line.x, line.y)) for line, _ in self.lines])
        gaps = np.diff(np.sort(heights, axis=0), axis=0)
        best = int(np.sqrt(gaps).sum(axis=0).argmax())
        painter.setFont(font(11, bold=True))
        taken: list[QRectF] = []
        for row, (line, number) in enumerate(self.lines):
            nearest_first = sorted(range(len(days)), key=lambda index: abs(index - best))
            boxes = [
                QRectF(
                    float(frame.x(days[n])) - 8, min(heights[row, n] - 8, frame.pixels.bottom() - 17), 16, 16
                )
                for n in nearest_first
            ]
            taken.append(
                box := next((each for each in boxes if not any(map(each.intersects, taken))), boxes[0])
            )
            if number:
                painter.setPen(_pen(theme().card))
                painter.setBrush(QColor(line.colour))
                painter.drawEllipse(box)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, show_number(number))
