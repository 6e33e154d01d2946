"""The map of one province's counties, coloured and marked by verdict."""

from functools import cache
from itertools import product

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPainterPath, QTransform

from core._answers.outbreak.county_map import CountyMapping, MappedCounty
from core._answers.verdicts import SIGNAL_NAMES
from core._basics.beds import Signal
from core._basics.text import style, tr

from .map import province_outlines
from .parts import font
from .shape_map import BORDER, ShapeMap, outline_of, round_pen
from .signals import FILLS, paint_mark
from .theme import LIGHT, theme

_LEGEND_LINE, _SWATCH = 17, 13  # pixels
_ISLAND = 0.12  # degrees: the radius of one that is too small for the country's outline
_LARGER = QTransform.fromScale(1000, 1000)  # Qt intersects paths coarsely at the size of degrees
_GRID = np.linspace(0.1, 0.9, 9)


@cache
def _land() -> QPainterPath:
    land = QPainterPath()
    for outline in province_outlines().values():
        land = land.united(_LARGER.map(outline))
    return land


def _clipped(county: MappedCounty) -> QPainterPath:
    """The published borders include sea. The provinces' are coarser, so only the country's outline cuts them."""
    whole = outline_of(county.rings)
    inside = _LARGER.inverted()[0].map(_LARGER.map(whole).intersected(_land()))
    if inside.isEmpty():
        inside.addEllipse(whole.boundingRect().center(), _ISLAND, _ISLAND)
    return inside


def _innermost(path: QPainterPath) -> QPointF:
    """A bent county's middle may lie outside it."""
    box, edge = path.boundingRect(), np.array([point.toTuple() for point in path.toFillPolygon().toList()])
    points = (
        QPointF(box.left() + x * box.width(), box.top() + y * box.height()) for x, y in product(_GRID, _GRID)
    )
    inside = [point for point in points if path.contains(point)]
    return max(inside, key=lambda p: np.hypot(*(edge - p.toTuple()).T).min(), default=box.center())


def _ink(signal: Signal | None) -> str:
    return theme().muted if signal is None else LIGHT.card if signal == "short" else LIGHT.text


def _fill(painter: QPainter, path: QPainterPath, signal: Signal | None, is_silent: bool) -> None:
    painter.fillPath(path, QColor(FILLS[signal] if signal else theme().card))
    if is_silent:
        painter.fillPath(path, QBrush(QColor(_ink(signal)), Qt.BrushStyle.BDiagPattern))
    painter.strokePath(path, round_pen(BORDER, 0.8))


class CountyMap(ShapeMap):
    """Its shapes are named by the counties' codes."""

    def __init__(self) -> None:
        super().__init__(tr("Map of the counties"))
        self.mapping = CountyMapping("", {})
        self._centres: dict[str, QPointF] = {}

    def show_counties(self, mapping: CountyMapping) -> None:
        if list(mapping.counties) != list(self.outlines):
            self.set_outlines({code: _clipped(each) for code, each in mapping.counties.items()})
            self._centres = {code: _innermost(path) for code, path in self.outlines.items()}
        self.mapping = mapping
        self.update()

    def code_of(self, place: str) -> str:
        return next((code for code, each in self.mapping.counties.items() if each.place == place), "")

    def centre_of(self, name: str) -> QPointF:
        return self._centres[name]

    def can_choose(self, name: str) -> bool:
        return name in self.mapping.counties and bool(self.mapping.counties[name].place)

    def describe(self, name: str) -> str:
        return f"{self.mapping.counties[name].name}\n{self.mapping.counties[name].remark}"

    def _legend(self) -> list[tuple[QRectF, str, Signal | None, bool]]:
        """Of what is on the map, in lines from the top. Each entry has its box, words, signal and hatching."""
        counties = self.mapping.counties.values()
        shown = {each.signal for each in counties}
        entries: list[tuple[str, Signal | None, bool]] = [
            (tr(name), signal, False) for signal, name in reversed(SIGNAL_NAMES.items()) if signal in shown
        ]
        if any(each.is_silent for each in counties):
            entries.append((tr("Not reported"), None, True))
        if None in shown:
            entries.append((tr("No counts"), None, False))
        found, x, y = [], 2.0, 0.0
        for words, signal, is_silent in entries:
            width = _SWATCH + 12 + self.fontMetrics().horizontalAdvance(words) * 0.9
            if x + width > self.width():
                x, y = 2.0, y + _LEGEND_LINE
            left = self.width() - x - width if style().language == "fa" else x
            found.append((QRectF(left, y, width, _LEGEND_LINE), words, signal, is_silent))
            x += width
        return found

    def room(self) -> QRectF:
        return super().room().adjusted(0, 0, 0, -max((box.bottom() for box, *_ in self._legend()), default=0))

    def paint_shapes(self, painter: QPainter, transform: QTransform) -> None:
        painter.setFont(font(11))
        for code, county in self.mapping.counties.items():
            _fill(painter, transform.map(self.outlines[code]), county.signal, county.is_silent)
        self._paint_names(painter, transform)
        self._paint_legend(painter)

    def _paint_names(self, painter: QPainter, transform: QTransform) -> None:
        """Of the counties with counts, wherever there is room."""
        judged = [
            (self.position_of(code), each) for code, each in self.mapping.counties.items() if each.signal
        ]
        taken = [QRectF(at.x() - 4, at.y() - 9, 8, 8) for at, _ in judged]
        for at, county in judged:
            paint_mark(painter, county.signal or "unknown", at - QPointF(0, 5), 3.6, _ink(county.signal))
            width = painter.fontMetrics().horizontalAdvance(county.name) + 4
            box = QRectF(min(max(at.x() - width / 2, 0), self.width() - width), at.y(), width, 14)
            if not any(box.intersects(other) for other in taken):
                taken.append(box)
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor(255, 255, 255, 215))
                painter.drawRoundedRect(box, 3, 3)
                painter.setPen(QColor(LIGHT.text))
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, county.name)

    def _paint_legend(self, painter: QPainter) -> None:
        for box, words, signal, is_silent in self._legend():
            box.translate(0, self.room().bottom() + 4)
            left = box.right() - _SWATCH if style().language == "fa" else box.left()
            swatch = QPainterPath()
            swatch.addRect(left, box.top() + 2, _SWATCH, _SWATCH)
            _fill(painter, swatch, signal, is_silent)
            if signal:
                paint_mark(painter, signal, swatch.boundingRect().center(), 3.4, _ink(signal))
            painter.setPen(QColor(theme().muted))
            text = box.translated(-_SWATCH - 3 if style().language == "fa" else _SWATCH + 3, 0)
            painter.drawText(text, Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignLeading, words)
