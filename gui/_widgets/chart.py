"""A titled pyqtgraph plot with a legend, a crosshair with read-out, and export."""

from collections.abc import Sequence
from datetime import date
from html import escape
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QFontMetrics, QKeyEvent, QPainter
from PySide6.QtWidgets import QBoxLayout, QGraphicsGridLayout, QSizePolicy, QWidget

from core._basics.text import show_date, tr

from .axes import DateAxis, NumberAxis, day_at
from .guard import guarded
from .layers import Frame, Layer, x_of
from .legend import Legend
from .parts import Card, Label, column, font, row
from .saving import picture_menu
from .theme import faded, theme

_HEADROOM, _ROOM_TO_GROW = 1.08, 1.3


class _Canvas(pg.GraphicsObject):
    def __init__(self, box: pg.ViewBox) -> None:
        super().__init__()
        self.layers: Sequence[Layer] = ()
        self._box = box
        self.setParentItem(box)
        self.setZValue(-10)
        box.sigResized.connect(self.prepareGeometryChange)

    def boundingRect(self) -> QRectF:
        return QRectF(self._box.rect())

    @guarded
    def paint(self, painter: QPainter, *_: Any) -> None:
        frame = Frame(self._box.viewRect(), self.boundingRect())
        if frame.pixels.width() > 1 and frame.pixels.height() > 1:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setClipRect(frame.pixels, Qt.ClipOperation.IntersectClip)
            for layer in self.layers:
                layer.paint(painter, frame)


class Chart(Card):
    hovered = Signal(object)  # a position along x, or None
    clicked = Signal(float, float)

    def __init__(
        self, title: str, suffix: str = "", dated: bool = True, corner: QWidget | None = None
    ) -> None:
        super().__init__()
        self.title, self.legend, self.dated = Label(title, bold=True, wrap=False), Legend(), dated
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.left, self.bottom = NumberAxis("left"), (DateAxis if dated else NumberAxis)("bottom")
        self.left.suffix = suffix
        self.ceiling, self.from_zero = np.inf, True
        self._fixed_y = False
        self._build_plot()
        self._readout, self._reading = Card(), Label(pixels=11, wrap=False)
        self._readout.setLayout(column(self._reading, margin=4))
        self._readout.setParent(self)
        self._readout.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._readout.hide()
        self._top = row((self.title, 1), self.legend, *([corner] if corner else []))
        self._column = layout = column(self._top, (self.plot, 1), spacing=0)
        layout.setContentsMargins(8, 4, 8, 2)
        self.setLayout(layout)
        self.setMinimumSize(250, 150)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAccessibleName(title)
        self.hovered.connect(self.show_reading)

    def _build_plot(self) -> None:
        """From pyqtgraph's parts: its PlotItem also builds a menu of options, which is most of its cost."""
        self.plot, item = pg.GraphicsView(background=theme().card), pg.GraphicsWidget()
        self.box = pg.ViewBox(enableMenu=False)
        self._grid = grid = QGraphicsGridLayout(item)
        grid.setContentsMargins(0, 6, 4, 0)
        grid.setSpacing(0)
        for part, y, x in ((self.left, 0, 0), (self.box, 0, 1), (self.bottom, 1, 1)):
            grid.addItem(part, y, x)
        for axis in (self.left, self.bottom):
            axis.linkToView(self.box)
        self.plot.setCentralItem(item)
        for part in (self.plot, item):  # both, or right-to-left breaks the axes
            part.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.plot.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.plot.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.plot.setAcceptDrops(False)
        self.left.setGrid(110)
        self.left.setZValue(-1000)
        self.bottom.setHeight(20)
        self.box.disableAutoRange()
        self.box.setMouseEnabled(x=self.dated, y=False)
        if self.dated:
            self.box.setLimits(minXRange=10, maxXRange=40_000, xMin=-18_000, xMax=48_000)
        self.box.sigXRangeChanged.connect(self._fit_height)
        # Left to itself the view paints a second time for each change, after the rest of the window.
        self.plot.setViewportUpdateMode(pg.GraphicsView.ViewportUpdateMode.NoViewportUpdate)
        for signal in (self.box.sigRangeChanged, self.box.sigResized):
            signal.connect(self.redraw)
        self.canvas = _Canvas(self.box)
        self._crosshair = pg.InfiniteLine(pen=faded(theme().text, 0.45))
        self._crosshair.hide()
        self.box.addItem(self._crosshair, ignoreBounds=True)
        self.plot.scene().sigMouseMoved.connect(self._mouse_moved)
        self.plot.scene().sigMouseClicked.connect(self._mouse_clicked)

    def add_controls(self, *controls: QWidget) -> None:
        """Put small controls beside the title. The legend then has a line of its own."""
        self._top.removeWidget(self.title)
        self._column.insertLayout(0, row((self.title, 1), *controls, spacing=4))
        for control in controls:
            control.setFont(font(11))
            control.setFixedHeight(21)

    def add_below(self, widget: QWidget) -> None:
        """Put a widget under the axis of dates, as a part of the chart's picture."""
        self._column.addWidget(widget)
        self.setMinimumHeight(0)  # so that its parts decide

    def draw(self, layers: Sequence[Layer]) -> None:
        self.canvas.layers = layers
        self.legend.show_layers(layers)
        self._place_legend()
        self._fit_height()
        # Settle the new scale now; left to the paint, it would ask for a second one.
        self._grid.activate()
        self.plot.scene().prepareForPaint()
        self.redraw()

    def redraw(self, *_: object) -> None:
        self.plot.viewport().update()

    def _place_legend(self) -> None:
        """Beside the title if both fit, else under it."""
        needed = (
            self.title.fontMetrics().horizontalAdvance(self.title.text()) + self.legend.sizeHint().width()
        )
        beside = needed + 40 <= self.width()
        direction = QBoxLayout.Direction.LeftToRight if beside else QBoxLayout.Direction.TopToBottom
        if direction != self._top.direction():
            self._top.setDirection(direction)
            self._top.setSpacing(8 if beside else 0)
            self._top.setStretch(0, int(beside))

    def resizeEvent(self, event: object) -> None:
        self._place_legend()

    def set_title(self, title: str) -> None:
        self.title.setText(title)
        self.setAccessibleName(title)

    def set_captions(self, along: str, up: str = "") -> None:
        """What the axes measure, where the title does not say."""
        for axis, text in ((self.bottom, along), (self.left, up)):
            if text:
                axis.setLabel(escape(text), **{"color": theme().muted, "font-size": "12px"})
        self.bottom.setHeight(40)

    def show_span(self, first: date | float, last: date | float) -> None:
        self.box.setXRange(float(x_of(first)), float(x_of(last)), padding=0)

    @property
    def period(self) -> tuple[date, date] | None:
        view = self.box.viewRect()
        return (day_at(view.left()), day_at(view.right())) if self.dated else None

    def show_categories(self, names: Sequence[str]) -> None:
        """Along x, at 0, 1, 2 and so on."""
        self.bottom.names, self.bottom.picture = dict(enumerate(names)), None
        self.show_span(-0.7, len(names) - 0.3)

    def show_rows(self, names: dict[float, str], low: float, high: float, pixels: int = 11) -> None:
        """Fixed labels down the side, in place of a scale."""
        self._fixed_y = True
        self.left.setGrid(False)
        self.left.setStyle(tickFont=font(pixels))
        self.left.setTicks([list(names.items())])
        self.left.setWidth(
            max(QFontMetrics(font(pixels)).horizontalAdvance(name) for name in names.values())
            + 12
            + (20 if self.left.labelText else 0)
        )
        self.box.setYRange(low, high, padding=0)

    def _fit_height(self, *_: object) -> None:
        if self._fixed_y:
            return
        left, right = self.box.viewRange()[0]
        values = np.concatenate([np.empty(0), *(layer.heights(left, right) for layer in self.canvas.layers)])
        values = values[np.isfinite(values)]
        low, high = (float(values.min()), min(float(values.max()), self.ceiling)) if len(values) else (0, 1)
        low = min(low, 0) if self.from_zero else low
        span = (high - low or 1) * (_HEADROOM - 1)
        least, low, high = low, low - span * (1 if low else 0.02), high + span
        shown_low, shown_high = self.box.viewRange()[1]
        # The scale stays put while it still fits, so that a drag moves the curve and not the axis.
        if not (
            shown_low < least
            and high <= shown_high + span * 0.9
            and high - low > 0.7 * (shown_high - shown_low)
        ):
            growing = 0 < high - shown_high < shown_high / 2  # a drag will want more, so leave it room
            self.box.setYRange(low, high := high * (_ROOM_TO_GROW if growing else 1), padding=0)
            widest = self.left.tickStrings([high, low], 1, (high - low) / 8)
            width = max(42, *(QFontMetrics(font(11)).horizontalAdvance(text) + 10 for text in widest))
            if width > (self.left.fixedWidth or 0):
                self.left.setWidth(width)

    def show_reading(self, position: float | None) -> None:
        lines = []
        if position is not None:
            readings = {
                layer.label: layer.reading(position)
                for layer in self.canvas.layers
                if layer.reading(position)
            }
            lines = [
                f"{tr('{name}', name=label[:40])}: {text}" if label else text
                for label, text in readings.items()
            ]
        self.redraw()
        self._crosshair.setVisible(bool(lines))
        self._readout.setVisible(bool(lines))
        if lines and position is not None:
            self._crosshair.setPos(position)
            self._reading.setText(
                "\n".join(
                    [
                        show_date(day_at(position))
                        if self.dated
                        else self.bottom.names.get(round(position), ""),
                        *lines,
                    ]
                )
            )
            self._readout.adjustSize()
            on_left = position > self.box.viewRect().center().x()
            x = int(self.left.width()) + 12 if on_left else self.width() - self._readout.width() - 10
            self._readout.move(x, self.plot.y() + 2)
            self._readout.raise_()
            self.setAccessibleDescription(self._reading.text())

    def _mouse_moved(self, point: QPointF) -> None:
        inside = self.box.sceneBoundingRect().contains(point)
        self.hovered.emit(self.box.mapSceneToView(point).x() if inside else None)

    def _mouse_clicked(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self.box.sceneBoundingRect().contains(
            event.scenePos()
        ):
            point = self.box.mapSceneToView(event.scenePos())
            self.clicked.emit(point.x(), point.y())

    def leaveEvent(self, event: QEvent) -> None:
        self.hovered.emit(None)

    def focusOutEvent(self, event: Any) -> None:
        self.hovered.emit(None)
        super().focusOutEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The arrows move the crosshair; plus and minus zoom; Page Up and Page Down move along the dates."""
        view = self.box.viewRect()
        if step := {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}.get(Qt.Key(event.key())):
            now = self._crosshair.value() if self._crosshair.isVisible() else view.center().x()
            self.hovered.emit(min(max(now + step * (7 if self.dated else 1), view.left()), view.right()))
        elif self.dated and (zoom := {"+": 0.7, "=": 0.7, "-": 1.4}.get(event.text())):
            self.box.scaleBy(x=zoom, y=1)
        elif self.dated and (
            pages := {Qt.Key.Key_PageUp: -1, Qt.Key.Key_PageDown: 1}.get(Qt.Key(event.key()))
        ):
            self.box.translateBy(x=pages * view.width() / 2)
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self.hovered.emit(None)
        picture_menu(self, self.title.text(), event.globalPos())


class SharedDates(QObject):
    """Gives charts one date axis and one crosshair."""

    def __init__(self, charts: Sequence[Chart]) -> None:
        super().__init__(charts[0])
        self._charts, self._busy = charts, False
        for chart in charts:
            chart.box.sigXRangeChanged.connect(self._follow)
            for other in charts:
                if other is not chart:
                    chart.hovered.connect(other.show_reading)

    def _follow(self, source: pg.ViewBox, span: tuple[float, float]) -> None:
        if not self._busy:
            self._busy = True
            for chart in self._charts:
                if chart.box is not source:
                    chart.show_span(*span)
            self._busy = False
