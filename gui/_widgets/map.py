"""The map of the provinces."""

import math
from collections.abc import Mapping
from functools import cache

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPainterPath, QTransform

from core._basics.text import show_number, tr
from core._data.places.borders import borders
from core._data.places.names import show_place

from .legend import paint_scale
from .shape_map import BORDER, ShapeMap, outline_of, round_pen
from .theme import ramp_colours, theme


@cache
def province_outlines() -> dict[str, QPainterPath]:
    return {name: outline_of(rings) for name, rings in borders().items()}


class ProvinceMap(ShapeMap):
    def __init__(self) -> None:
        super().__init__(tr("Map of the provinces"))
        self.values: Mapping[str, float] = {}
        self._measure = self._suffix = ""
        self._top, self._is_a_change = 1.0, False
        self.set_outlines(province_outlines())
        self.setAccessibleDescription(tr("The arrow keys move to a neighbouring province."))

    def show_values(
        self, measure: str, values: Mapping[str, float], top: float, suffix: str, is_a_change: bool = False
    ) -> None:
        """The colours run from 0 to `top`, or for a change from -100 to 100. A province with no value is hatched."""
        self._is_a_change = is_a_change
        before = self.values, self._top, self._suffix
        self._measure, self.values, self._suffix = measure, values, suffix
        digit = 10.0 ** math.floor(math.log10(top)) if top > 0 else 1
        self._top = math.ceil(top / digit * 5 - 1e-9) * digit / 5 or 1
        if before != (self.values, self._top, self._suffix):
            self.update()

    def colours(self, values: np.ndarray) -> np.ndarray:
        """A change is coloured by its square root, so that a small one shows on a scale that never moves."""
        if self._is_a_change:
            return ramp_colours("change", 0.5 + np.sign(values) * np.sqrt(abs(values) / 100) / 2)
        return ramp_colours("warm", values / self._top)

    def paint_shapes(self, painter: QPainter, transform: QTransform) -> None:
        if self.values:
            ramp, limits = ("change", (-100, 100)) if self._is_a_change else ("warm", (0, self._top))
            ends = (show_number(end, suffix=self._suffix) for end in limits)
            paint_scale(painter, QRectF(2, self.height() - 26, 92, 25), ramp, *ends)
        values = np.array([self.values.get(name, np.nan) for name in self.outlines])
        colours = self.colours(values).tolist()
        hatched = QBrush(QColor(theme().line), Qt.BrushStyle.Dense4Pattern)
        painter.setPen(round_pen(BORDER, 0.7))
        for path, value, rgb in zip(self.outlines.values(), values, colours, strict=True):
            painter.setBrush(hatched if np.isnan(value) else QColor(*rgb))
            painter.drawPath(transform.map(path))

    def describe(self, name: str) -> str:
        value = show_number(self.values.get(name, math.nan), suffix=self._suffix)
        return f"{show_place(name)}\n{self._measure}: {value}"
