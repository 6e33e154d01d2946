"""Bars in lanes under a chart, on its axis of dates. They are drawn, dragged and stretched by mouse or keyboard."""

from collections.abc import Sequence
from datetime import date, timedelta
from typing import Literal, NamedTuple

from PySide6.QtCore import QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from core._basics.text import tr

from .axes import day_at
from .chart import Chart
from .guard import guarded
from .layers import x_of
from .parts import font, plain_tip
from .shape_map import round_pen
from .theme import faded, theme

_LANE, _GRIP, _DRAG = 16, 5, 4  # pixels: a lane's height, a bar's end, and the least that is no click
_DAY = timedelta(1)
_STEPS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}
_LANE_STEPS = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}

Grip = Literal["start", "whole", "end"]


class Lane(NamedTuple):
    title: str
    can_be_drawn_in: bool


class Block(NamedTuple):
    lane: int
    start: date
    last_day: date | None  # None runs to the end
    earliest: date
    label: str
    colour: str
    description: str
    is_idle: bool = False  # it changes nothing yet


class _Drag(NamedTuple):
    lane: int
    number: int | None  # of its block; None while a new one is drawn
    block: Block | None  # as it was when it was taken
    grip: Grip
    x: float
    day: date  # under the pointer, as the chart may move before it is let go


class Timeline(QWidget):
    """Time runs from left to right in every language, as on the chart. Signals name a block by its index."""

    drawn = Signal(int, object, object)  # a lane, the first day, and the last or None for the usual length
    moved = Signal(int, object, object, bool)  # a block, its first and last day, and whether it was let go
    opened = Signal(int)
    repeated = Signal(int)
    removed = Signal(int)
    menu_wanted = Signal(int, QPoint)

    def __init__(self, chart: Chart) -> None:
        super().__init__()
        self._chart = chart
        self.lanes: Sequence[Lane] = ()
        self.blocks: Sequence[Block] = ()
        self.limits = date.min, date.max  # of a block that is drawn
        self._lane = 0
        self._chosen: int | None = None
        self._drag: _Drag | None = None
        self._sketch: tuple[date, date | None] | None = None  # the days under the pointer during a drag
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.setAccessibleName(tr("Timeline of the plan"))
        self._help = tr(
            "Drag in a lane to add a measure. Drag a bar to move it, or its end to stretch it. Double-click it to "
            "type its dates. By keyboard: Up and Down choose, Left and Right move, Shift stretches, Enter adds or "
            "edits, Insert repeats and Delete removes."
        )
        self.setAccessibleDescription(self._help)
        for signal in (chart.box.sigXRangeChanged, chart.box.sigResized):
            signal.connect(self._follow_the_chart)

    def _follow_the_chart(self, *_: object) -> None:
        self.update()

    @property
    def is_dragging(self) -> bool:
        return self._drag is not None

    def show_plan(self, lanes: Sequence[Lane], blocks: Sequence[Block], limits: tuple[date, date]) -> None:
        if (lanes, blocks, limits) == (self.lanes, self.blocks, self.limits):
            return
        if len(blocks) != len(self.blocks):
            new = [index for index, block in enumerate(blocks) if block not in self.blocks]
            self._chosen = new[-1] if new and self.blocks else None
            self._drag = self._sketch = None
        self.lanes, self.blocks, self.limits = lanes, blocks, limits
        self._lane = min(self._lane, len(lanes) - 1) if self._chosen is None else blocks[self._chosen].lane
        self.setFixedHeight(_LANE * len(lanes) + 2)
        self.update()

    def _plot(self) -> tuple[float, float]:
        """Return the left edge and the width of the chart's plot, in this widget's pixels."""
        box, plot = self._chart.box.sceneBoundingRect(), self._chart.plot
        return self.mapFromGlobal(plot.mapToGlobal(plot.mapFromScene(box.topLeft()))).x(), max(box.width(), 1)

    def x_at(self, day: date) -> float:
        """Return where the day begins."""
        (left, width), view = self._plot(), self._chart.box.viewRect()
        return left + (float(x_of(day)) - view.left()) * width / view.width()

    def _day_at(self, x: float) -> date:
        (left, width), view = self._plot(), self._chart.box.viewRect()
        return day_at(view.left() + (x - left) * view.width() / width - 0.5)

    def point_at(self, lane: int, day: date) -> QPoint:
        return QPoint(round((self.x_at(day) + self.x_at(day + _DAY)) / 2), round(_LANE * (lane + 0.5)))

    def _box(self, lane: int, start: date, last_day: date | None) -> QRectF:
        left, width = self._plot()
        right = min(self.x_at(last_day + _DAY), left + width) if last_day else left + width
        begin = max(self.x_at(start), left)
        return QRectF(
            begin,
            _LANE * lane + 2,
            max(right - begin, 3) * (begin < left + width and right > left),
            _LANE - 3,
        )

    def _under(self, point: QPointF) -> tuple[int | None, Grip]:
        for index, block in reversed(list(enumerate(self.blocks))):
            box = self._box(*block[:3])
            if box.width() and box.adjusted(-2, -2, 2, 1).contains(point):
                grip = min(_GRIP, box.width() / 4)
                return (
                    index,
                    "end"
                    if point.x() > box.right() - grip
                    else "start"
                    if point.x() < box.left() + grip
                    else "whole",
                )
        return None, "whole"

    @guarded
    def paintEvent(self, event: QPaintEvent) -> None:
        t, (left, width) = theme(), self._plot()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(font(11))
            open_from = min(max(self.x_at(self.limits[0]), left), left + width) if self.lanes else left
            for number in range(len(self.lanes)):
                is_chosen = self.hasFocus() and number == self._lane and self._chosen is None
                strip = QRectF(open_from, _LANE * number + 2, left + width - open_from, _LANE - 3)
                painter.fillRect(strip, faded(t.accent, 0.16) if is_chosen else faded(t.line, 0.4))
            for index, block in enumerate(self.blocks):
                days = (
                    self._sketch if self._drag and self._drag.number == index and self._sketch else block[1:3]
                )
                self._paint_block(
                    painter, block, self._box(block.lane, *days), index == self._chosen and self.hasFocus()
                )
            if self._drag and self._drag.number is None and self._sketch:
                painter.fillRect(self._box(self._drag.lane, *self._sketch), faded(t.accent, 0.5))
            self._paint_names(painter, open_from, left + width)

    def _paint_block(self, painter: QPainter, block: Block, box: QRectF, is_chosen: bool) -> None:
        if not box.width():
            return
        painter.setPen(round_pen(theme().text, 2) if is_chosen else round_pen(block.colour, 1))
        painter.setBrush(faded(block.colour, 0.08 if block.is_idle else 0.42))
        painter.drawRoundedRect(box, 3, 3)
        painter.setPen(QColor(theme().muted if block.is_idle else theme().text))
        room = box.adjusted(4, -2, -4, 2)
        painter.drawText(
            room,
            Qt.AlignmentFlag.AlignCenter,
            painter.fontMetrics().elidedText(block.label, Qt.TextElideMode.ElideRight, int(room.width())),
        )

    def _paint_names(self, painter: QPainter, open_from: float, right: float) -> None:
        """They stand in the past, where nothing new can be drawn."""
        painter.setPen(QColor(theme().text))
        for number, lane in enumerate(self.lanes):
            room = QRectF(2, _LANE * number + 1, max(open_from - 8, 150), _LANE)
            title = painter.fontMetrics().elidedText(
                lane.title, Qt.TextElideMode.ElideRight, int(room.width())
            )
            painter.drawText(
                room,
                Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute | Qt.AlignmentFlag.AlignVCenter,
                title,
            )
        if all(not self.lanes[block.lane].can_be_drawn_in for block in self.blocks) and not self._sketch:
            painter.setPen(QColor(theme().muted))
            first = next((n for n, each in enumerate(self.lanes) if each.can_be_drawn_in), len(self.lanes))
            room = QRectF(open_from, _LANE * first + 1, right - open_from, _LANE)
            painter.drawText(room, Qt.AlignmentFlag.AlignCenter, tr("Drag in a lane to add that measure"))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        lane, (index, grip) = int(event.position().y() // _LANE), self._under(event.position())
        if event.button() == Qt.MouseButton.LeftButton and 0 <= lane < len(self.lanes):
            self._lane, self._chosen = lane, index
            if index is not None or self.lanes[lane].can_be_drawn_in:
                self._drag = _Drag(
                    lane,
                    index,
                    None if index is None else self.blocks[index],
                    grip,
                    event.position().x(),
                    self._day_at(event.position().x()),
                )
            self.update()

    def _shifted(self, block: Block, grip: Grip, shift: timedelta) -> tuple[date, date | None]:
        end, last_day = self.limits[1], block.last_day
        if grip == "end":
            return block.start, min(max((last_day or end) + shift, block.start), max(last_day or end, end))
        latest = min(last_day or end, end) if grip == "start" else end
        start = max(min(block.start + shift, latest), min(block.earliest, block.start))
        return start, last_day and last_day + (start - block.start) * (grip == "whole")

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        x = event.position().x()
        if not (drag := self._drag):
            self._show_hint(event.position())
        elif self._sketch or abs(x - drag.x) >= _DRAG:
            taken, now = drag.day, self._day_at(x)
            if drag.block:
                self._sketch = self._shifted(drag.block, drag.grip, now - taken)
                self.moved.emit(drag.number, *self._sketch, False)
            else:
                first, last = (min(max(day, self.limits[0]), self.limits[1]) for day in sorted((taken, now)))
                self._sketch = first, last
            self.update()

    def _show_hint(self, point: QPointF) -> None:
        (index, grip), lane = self._under(point), int(point.y() // _LANE)
        if index is not None:
            self.setCursor(Qt.CursorShape.OpenHandCursor if grip == "whole" else Qt.CursorShape.SizeHorCursor)
        else:
            can_draw = 0 <= lane < len(self.lanes) and self.lanes[lane].can_be_drawn_in
            self.setCursor(Qt.CursorShape.CrossCursor if can_draw else Qt.CursorShape.ArrowCursor)
        self.setToolTip(plain_tip(self._help if index is None else self.blocks[index].description))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drag, sketch, self._drag, self._sketch = self._drag, self._sketch, None, None
        if drag and sketch and drag.block:
            self.moved.emit(drag.number, *sketch, True)
        elif drag and sketch:
            self.drawn.emit(drag.lane, *sketch)
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        index, lane = self._under(event.position())[0], int(event.position().y() // _LANE)
        if index is not None:
            self.opened.emit(index)
        elif 0 <= lane < len(self.lanes) and self.lanes[lane].can_be_drawn_in:
            self.drawn.emit(
                lane, min(max(self._day_at(event.position().x()), self.limits[0]), self.limits[1]), None
            )

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        if (index := self._under(QPointF(event.pos()))[0] if by_mouse else self._chosen) is not None:
            self.menu_wanted.emit(index, event.globalPos())

    def _choose_next(self, step: int) -> None:
        """Go through each lane's bars in their order. A lane without any is a stop of its own."""
        stops: list[tuple[int, int | None]] = []
        for lane in range(len(self.lanes)):
            own = sorted(
                (block.start, index) for index, block in enumerate(self.blocks) if block.lane == lane
            )
            stops += [(lane, index) for _, index in own] or [(lane, None)]
        if (here := (self._lane, self._chosen)) in stops:
            self._lane, self._chosen = stops[min(max(stops.index(here) + step, 0), len(stops) - 1)]
        else:
            self._lane, self._chosen = next(stop for stop in stops if stop[0] == self._lane)
        self.setAccessibleDescription(
            self.lanes[self._lane].title if self._chosen is None else self.blocks[self._chosen].description
        )
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, index, modifiers = Qt.Key(event.key()), self._chosen, event.modifiers()
        is_enter = key in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        signal = {
            Qt.Key.Key_Insert: self.repeated,
            Qt.Key.Key_Plus: self.repeated,
            Qt.Key.Key_Delete: self.removed,
            Qt.Key.Key_Backspace: self.removed,
        }.get(key)
        if key in _LANE_STEPS and self.lanes:
            self._choose_next(_LANE_STEPS[key])
        elif index is None and is_enter and self.lanes and self.lanes[self._lane].can_be_drawn_in:
            self.drawn.emit(self._lane, self.limits[0], None)
        elif index is not None and key in _STEPS:
            days = _STEPS[key] * (7 if modifiers & Qt.KeyboardModifier.ControlModifier else 1)
            grip: Grip = "end" if modifiers & Qt.KeyboardModifier.ShiftModifier else "whole"
            self.moved.emit(index, *self._shifted(self.blocks[index], grip, timedelta(days)), True)
        elif index is not None and (signal or is_enter):
            (signal or self.opened).emit(index)
        else:
            super().keyPressEvent(event)
