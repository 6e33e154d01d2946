"""The map of one province's counties, coloured and marked by verdict."""

import math
from functools import cache, partial
from itertools import product

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPainterPath, QTransform

from core._answers.outbreak.county_map import NO_COUNTIES, CountyMapping, MappedCounty
from core._answers.verdicts import SIGNAL_NAMES
from core._basics.text import style, tr

from .map import province_outlines
from .parts import font
from .shape_map import BORDER, ShapeMap, outline_of, round_pen
from .signals import FILLS, paint_mark
from .theme import LIGHT, theme

_LEGEND_LINE, _SWATCH = 17, 13  # pixels
_ISLAND = 0.12  # degrees: the radius of one that is too small for the country's outline
_LARGER = QTransform.fromScale(1000, 1000)  # Qt intersects paths coarsely at the size of degrees
_RATES, _PALE = "#5b8fd0", 0.28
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


def _is_dark(county: MappedCounty) -> bool:
    return county.signal == "red" and not county.is_referred


def _ink(county: MappedCounty) -> str:
    return theme().muted if county.signal is None else LIGHT.card if _is_dark(county) else LIGHT.text


def _fill(painter: QPainter, path: QPainterPath, county: MappedCounty, highest_rate: float) -> None:
    colour = QColor(FILLS[county.signal] if county.signal else theme().card)
    if county.rate is not None:
        colour = QColor(_RATES)
        colour.setAlphaF(0.08 + 0.92 * county.rate / highest_rate)
    elif county.is_referred and county.signal in ("amber", "red"):
        colour.setAlphaF(_PALE)
    painter.fillPath(path, QColor(LIGHT.card))
    painter.fillPath(path, colour)
    if county.is_silent:
        painter.fillPath(path, QBrush(QColor(_ink(county)), Qt.BrushStyle.BDiagPattern))
    painter.strokePath(path, round_pen(BORDER, 0.8))


def _has_mark(county: MappedCounty) -> bool:
    return bool(county.signal and not county.is_referred if county.rate is None else county.trend)


def _mark(painter: QPainter, county: MappedCounty, at: QPointF) -> None:
    """Its colour's shape, or else an arrow for its trend."""
    if county.rate is not None and county.trend:
        tip, arrow = at - QPointF(0, 4 * county.trend), QPainterPath()
        for x, y in ((0, 8), (-3, 3), (3, 3)):
            arrow.moveTo(tip)
            arrow.lineTo(tip + QPointF(x, y * county.trend))
        painter.strokePath(arrow, round_pen(LIGHT.text, 1.4))
    elif county.signal and _has_mark(county):
        paint_mark(painter, county.signal, at, 3.6, _ink(county))


def _arrow(painter: QPainter, line: QLineF) -> None:
    """It stops short of the mark that it points to."""
    line.setLength(max(line.length() - 4, 4))
    painter.setPen(round_pen(LIGHT.accent, 1.6))
    painter.drawLine(line)
    for turn in (155, -155):
        painter.drawLine(QLineF.fromPolar(6, line.angle() + turn).translated(line.p2()))


class CountyMap(ShapeMap):
    """Its shapes are named by the counties' codes."""

    def __init__(self) -> None:
        super().__init__(tr("Map of the counties"))
        self.mapping = NO_COUNTIES
        self._centres: dict[str, QPointF] = {}

    def show_counties(self, mapping: CountyMapping) -> None:
        if list(mapping.counties) != list(self.outlines):
            self.set_outlines({code: _clipped(each) for code, each in mapping.counties.items()})
            self._centres = {code: _innermost(path) for code, path in self.outlines.items()}
        if [each.look for each in mapping.counties.values()] != [
            each.look for each in self.mapping.counties.values()
        ]:
            self.update()
        self.mapping = mapping

    def code_of(self, place: str) -> str:
        return next((code for code, each in self.mapping.counties.items() if each.place == place), "")

    def centre_of(self, name: str) -> QPointF:
        return self._centres[name]

    def can_choose(self, name: str) -> bool:
        return name in self.mapping.counties and bool(self.mapping.counties[name].place)

    def describe(self, name: str) -> str:
        return f"{self.mapping.counties[name].name}\n{self.mapping.counties[name].remark}"

    @property
    def _highest_rate(self) -> int:
        return math.ceil(max([1, *(each.rate or 0 for each in self.mapping.counties.values())]))

    def _keys(self) -> list[MappedCounty]:
        """Of what is on the map, each as a county whose name is its meaning."""
        counties, key = self.mapping.counties.values(), partial(MappedCounty, rings=[])
        coloured = {(each.signal, each.is_referred) for each in counties if each.rate is None}
        shown = {signal for signal, _ in coloured}
        found = [
            key(tr(name), signal=signal) for signal, name in reversed(SIGNAL_NAMES.items()) if signal in shown
        ]
        for signal in ("red", "amber"):
            if (signal, True) in coloured:
                found.append(key(tr("Judged with such a place"), signal=signal, is_referred=True))
                break
        if any(each.rate is not None for each in counties):
            most = self._highest_rate
            found.append(key(tr("Darkest: {count} for each 100,000", count=most), signal="grey", rate=most))
            found.append(key(tr("Rising"), signal="grey", rate=0, trend=1))
            found.append(key(tr("Falling"), signal="grey", rate=0, trend=-1))
        if any(each.sends_to for each in counties):
            found.append(key(tr("Where there is room"), sends_to=("",)))
        if any(each.is_silent for each in counties):
            found.append(key(tr("Not reported"), is_silent=True))
        return [*found, key(tr("No counts"))] if None in shown else found

    def _legend(self) -> list[tuple[QRectF, MappedCounty]]:
        """In lines from the top."""
        found, x, y = [], 2.0, 0.0
        for key in self._keys():
            width = _SWATCH + 12 + self.fontMetrics().horizontalAdvance(key.name) * 0.9
            if x + width > self.width():
                x, y = 2.0, y + _LEGEND_LINE
            left = self.width() - x - width if style().language == "fa" else x
            found.append((QRectF(left, y, width, _LEGEND_LINE), key))
            x += width
        return found

    def room(self) -> QRectF:
        return super().room().adjusted(0, 0, 0, -max((box.bottom() for box, *_ in self._legend()), default=0))

    def paint_shapes(self, painter: QPainter, transform: QTransform) -> None:
        painter.setFont(font(11))
        highest_rate = self._highest_rate
        for code, county in self.mapping.counties.items():
            _fill(painter, transform.map(self.outlines[code]), county, highest_rate)
        self._paint_arrows(painter, transform)
        self._paint_names(painter, transform)
        self._paint_legend(painter)

    def _paint_arrows(self, painter: QPainter, transform: QTransform) -> None:
        for code, county in self.mapping.counties.items():
            for target in county.sends_to:
                _arrow(
                    painter,
                    QLineF(*(transform.map(self._centres[each]) - QPointF(0, 5) for each in (code, target))),
                )

    def _paint_names(self, painter: QPainter, transform: QTransform) -> None:
        """Of the counties with counts, wherever there is room: the gravest first."""
        judged = [
            (transform.map(self._centres[code]), each)
            for code, each in self.mapping.counties.items()
            if each.signal
        ]
        judged.sort(
            key=lambda each: (
                each[1].is_referred,
                each[1].signal == "green",
                not _is_dark(each[1]),
                -(each[1].rate or 0),
            )
        )
        taken = [QRectF(at.x() - 4, at.y() - 9, 8, 8) for at, each in judged if _has_mark(each)]
        named: list[QRectF] = []
        for at, county in judged:
            _mark(painter, county, at - QPointF(0, 5))
        for at, county in judged:
            width = painter.fontMetrics().horizontalAdvance(county.name) + 4
            box = QRectF(min(max(at.x() - width / 2, 0), self.width() - width), at.y(), width, 14)
            if not any(box.intersects(other) for other in named + taken * (not _is_dark(county))):
                named.append(box)
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor(255, 255, 255, 215))
                painter.drawRoundedRect(box, 3, 3)
                painter.setPen(QColor(LIGHT.text))
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, county.name)

    def _paint_legend(self, painter: QPainter) -> None:
        top = self.room().bottom() + 4
        for box, key in self._legend():
            box.translate(0, top)
            left = box.right() - _SWATCH if style().language == "fa" else box.left()
            swatch = QPainterPath()
            swatch.addRect(left, box.top() + 2, _SWATCH, _SWATCH)
            if key.sends_to:
                _arrow(painter, QLineF(left, box.center().y(), left + _SWATCH + 4, box.center().y()))
            else:
                _fill(painter, swatch, key, self._highest_rate)
            _mark(painter, key, swatch.boundingRect().center())
            painter.setPen(QColor(theme().muted))
            text = box.translated(-_SWATCH - 3 if style().language == "fa" else _SWATCH + 3, 0)
            painter.drawText(text, Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignLeading, key.name)
