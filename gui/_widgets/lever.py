"""One slider, with its number box, unit, explanation, mark at the present value, and reset."""

from collections.abc import Mapping

from PySide6.QtCore import QPointF, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QSlider, QStyle, QStyleOptionSlider, QToolButton, QWidget

from core._basics.parameter import Parameter
from core._basics.text import show_number, tr

from .fields import NumberBox
from .parts import STRETCH, Label, OneLine, column, font, plain_tip, row, tint
from .theme import theme


class _MarkedSlider(QSlider):
    mark = 0

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.named: dict[int, str] = {}  # measures, by the position that equals each

    def _x_of(self, position: int) -> int:
        option = QStyleOptionSlider()
        self.initStyleOption(option)
        option.sliderPosition = position  # type: ignore[attr-defined]
        control = QStyle.ComplexControl.CC_Slider
        return (
            self.style().subControlRect(control, option, QStyle.SubControl.SC_SliderHandle, self).center().x()
            + 1
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        x, y = self._x_of(self.mark), self.height()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(theme().muted))
            painter.drawPolygon([QPointF(x, y - 5), QPointF(x - 4, y), QPointF(x + 4, y)])
            for position in self.named:
                painter.fillRect(self._x_of(position) - 1, y - 5, 2, 5, QColor(theme().accent))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class Lever(QWidget):
    """`moved` carries the new value, or None for "as at present"."""

    moved = Signal(object)

    def __init__(self, parameter: Parameter) -> None:
        super().__init__()
        self._parameter, self._step, self.present = parameter, parameter.step, 0.0
        self._shown: tuple[object, ...] = ()
        name = tr(parameter.label)
        self.slider, self.box, self.reset = (
            _MarkedSlider(),
            NumberBox.of(parameter),
            QToolButton(),
        )
        self.slider.setAccessibleName(name)
        self.slider.setAccessibleDescription(tr(parameter.explanation))
        self.slider.setFixedHeight(24)
        self.box.setFixedWidth(82)
        self.reset.setText(tr("Reset"))
        self.reset.setFont(font(11))
        self.reset.setAutoRaise(True)
        self.reset.setAccessibleName(tr("Reset {name}", name=name))
        self.about = OneLine(tr(parameter.explanation))  # so that a note moves no slider
        self.footer = row((self.about, 1), spacing=4)
        self.change = Label("", 12, bold=True, wrap=False)
        tint(self.change, theme().accent)
        self.setToolTip(plain_tip(tr(parameter.explanation)))
        title = row(
            Label(name, bold=True, wrap=False),
            Label(tr(parameter.unit), 11, muted=True, wrap=False),
            STRETCH,
            self.change,
            self.reset,
            spacing=6,
        )
        self.setLayout(column(title, row((self.slider, 1), self.box), self.footer, spacing=0))
        self.slider.valueChanged.connect(lambda position: self.moved.emit(round(position * self._step, 6)))
        self.box.valueChanged.connect(self.moved.emit)
        self.reset.clicked.connect(lambda: self.moved.emit(None))

    def show_range(self, low: float, high: float, step: float) -> None:
        self._step = step
        with QSignalBlocker(self.slider):
            self.slider.setRange(round(low / step), round(high / step))
        self.slider.setPageStep(max(round((high - low) / step / 19), 1))
        if step != self.box.singleStep():
            self.box.setSingleStep(step)

    def show_value(self, value: float | None, change: str, scheduled: bool = False) -> None:
        for control in (self.slider, self.box):
            control.setEnabled(not scheduled)
        self.change.setText(tr("By the schedule") if scheduled else change)
        shown = self.present if value is None else value
        with QSignalBlocker(self.slider):
            self.slider.setValue(round(shown / self._step))
        self.box.show_number(shown)
        self.reset.setEnabled(value is not None or scheduled)

    def show_present(
        self, present: float | None, note: str, meaning: str, marks: Mapping[float, str]
    ) -> None:
        """A `note` says why it cannot matter. Otherwise the line beneath gives the `meaning` of its setting."""
        if (present, note, meaning, marks, self._step) == self._shown:
            return
        self._shown, self.present = (present, note, meaning, marks, self._step), present or 0
        self.slider.mark = round(self.present / self._step)
        self.slider.named = {round(value / self._step): name for value, name in marks.items()}
        named = (
            f"{name}: {show_number(value, self._parameter.decimals)}" for value, name in sorted(marks.items())
        )
        self.slider.setToolTip(
            plain_tip(
                "\n".join([tr("The mark shows the present value: {value}", value=self.present), *named])
            )
        )
        self.slider.update()
        like = self.slider.named.get(self.slider.value())
        meaning = " ".join([meaning, tr("Like: {measure}", measure=like)]) if meaning and like else meaning
        self.about.show_text(note or meaning or tr(self._parameter.explanation))
        tint(self.about, theme().bad if note else theme().text if meaning else theme().muted)
