"""Boxes for numbers and dates that take either kind of digits and either calendar."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date

from PySide6.QtCore import QCalendar, QDate, QLocale, QPoint, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QTextCharFormat, QValidator, QWheelEvent
from PySide6.QtWidgets import (
    QCalendarWidget,
    QDoubleSpinBox,
    QLineEdit,
    QMenu,
    QToolButton,
    QToolTip,
    QWidget,
    QWidgetAction,
)

from core._basics.errors import InputError
from core._basics.parameter import Parameter
from core._basics.text import digits, numeric_date, show_number, style, tr, visible
from core._data.tables.cells.dates import typed_date
from core._data.tables.cells.numbers import read_numbers

from .parts import plain_tip, row


def typed_number(text: str) -> float | None:
    value = read_numbers([text.strip()], "", {"decimal": "."}).get(text.strip())
    return value if value == value else None


def finish_typing(window: QWidget) -> None:
    """Take in the text of every open editor. A shortcut, or a button on a Mac, does not move the focus out of one."""
    for widget in window.findChildren(QWidget):
        if finish := getattr(widget, "finish_typing", None):
            finish()


@contextmanager
def _undisturbed(edit: QLineEdit) -> Iterator[None]:
    """Around a new value from the program. Half-typed text stays, and selected text stays ready to be typed over."""
    text, is_half_typed = edit.text(), edit.isModified()
    cursor, selected = edit.cursorPosition(), len(edit.selectedText())
    anchor = cursor + selected if edit.selectionStart() == cursor else cursor - selected
    yield
    if is_half_typed:
        edit.setText(text)
        edit.setSelection(anchor, cursor - anchor)
        edit.setModified(True)
    elif selected == len(text) and edit.hasFocus():
        edit.selectAll()


class NumberBox(QDoubleSpinBox):
    def __init__(self, name: str, low: float, high: float, step: float = 1, decimals: int = 0) -> None:
        super().__init__()
        self.setDecimals(decimals)
        self.setRange(low, high)
        self.setSingleStep(step)
        self.setKeyboardTracking(False)
        self.setAccessibleName(name)
        self.setCorrectionMode(QDoubleSpinBox.CorrectionMode.CorrectToPreviousValue)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        for taken in (self.valueChanged, self.editingFinished):
            taken.connect(self._end_typing)

    def _end_typing(self) -> None:
        self.lineEdit().setModified(False)

    def finish_typing(self) -> None:
        if self.lineEdit().isModified():
            self.interpretText()
            self._end_typing()

    def show_number(self, number: float) -> None:
        """Use it, not `setValue`, once the box can be typed in. It signals nothing."""
        if round(number, self.decimals()) != self.value():
            with QSignalBlocker(self), _undisturbed(self.lineEdit()):
                self.setValue(number)

    @classmethod
    def of(cls, parameter: Parameter) -> "NumberBox":
        return cls(tr(parameter.label), parameter.low, parameter.high, parameter.step, parameter.decimals)

    def textFromValue(self, value: float) -> str:
        return visible(show_number(value, self.decimals()))

    def valueFromText(self, text: str) -> float:
        value = typed_number(text)
        return self.value() if value is None else min(max(value, self.minimum()), self.maximum())

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        value = typed_number(text)
        good = value is not None and self.minimum() <= value <= self.maximum()
        return QValidator.State.Acceptable if good else QValidator.State.Intermediate, text, position

    def fixup(self, text: str) -> str:  # type: ignore[override]
        """A number past the range goes to its nearer end."""
        return self.textFromValue(self.valueFromText(text))

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling a form must not change the boxes that pass under the pointer."""
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class OptionalBox(NumberBox):
    """It may be left empty. The record that takes its number checks the range."""

    def __init__(self, parameter: Parameter, placeholder: str = "") -> None:
        super().__init__(tr(parameter.label), -1, parameter.high, parameter.step, parameter.decimals)
        self.lineEdit().setPlaceholderText(placeholder)
        self.show_number(None)

    @property
    def number(self) -> float | None:
        return None if self.value() < 0 else self.value()

    def show_number(self, number: float | None) -> None:
        super().show_number(-1 if number is None else number)

    def textFromValue(self, value: float) -> str:
        return "" if value < 0 else super().textFromValue(value)

    def valueFromText(self, text: str) -> float:
        return super().valueFromText(text) if text.strip() else -1

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        return (
            super().validate(text, position)
            if text.strip()
            else (QValidator.State.Acceptable, text, position)
        )


def date_text(day: date | None) -> str:
    return digits(numeric_date(day)) if day else ""


class DateField(QWidget):
    """`chosen` carries a date, or None when the field is cleared."""

    chosen = Signal(object)

    def __init__(self, name: str, placeholder: str = "") -> None:
        super().__init__()
        self.day: date | None = None
        self.limits: tuple[date, date] | None = None
        self.refusal = ""  # why what was typed last was not taken
        self.edit, picker = QLineEdit(), QToolButton()
        self.edit.setAccessibleName(name)
        self.edit.setPlaceholderText(placeholder)
        self.edit.setMinimumWidth(86)
        self.edit.editingFinished.connect(self._typed)
        picker.setArrowType(Qt.ArrowType.DownArrow)
        picker.setAccessibleName(tr("Pick from a calendar"))
        picker.clicked.connect(self._pick)
        self.setLayout(row((self.edit, 1), picker, spacing=1))
        self.setFocusProxy(self.edit)

    def show_day(self, day: date | None) -> None:
        if day != self.day:
            with _undisturbed(self.edit):
                self.edit.setText(date_text(day))
        self.day = day

    def finish_typing(self) -> None:
        if self.edit.isModified():
            self._typed()

    def _typed(self) -> None:
        self.edit.setModified(False)
        if self.edit.text() == date_text(self.day):
            return
        try:
            self._choose(typed_date(self.edit.text()) if self.edit.text().strip() else None)
        except InputError as error:
            self.refusal = str(error)
            QToolTip.showText(self.mapToGlobal(QPoint(0, self.height())), plain_tip(str(error)), self)
            self.edit.setText(date_text(self.day))

    def _choose(self, day: date | None) -> None:
        if day and self.limits and not self.limits[0] <= day <= self.limits[1]:
            raise InputError(
                tr("Choose a date from {first} to {last}.", first=self.limits[0], last=self.limits[1])
            )
        self.day, self.refusal = day, ""
        self.edit.setText(date_text(day))
        self.chosen.emit(day)

    def _pick(self) -> None:
        menu, calendar = QMenu(self), QCalendarWidget()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        calendar.setLocale(QLocale("fa_IR" if style().language == "fa" else "en_GB"))
        calendar.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        if style().calendar == "solar":
            calendar.setCalendar(QCalendar(QCalendar.System.Jalali))
            calendar.setFirstDayOfWeek(Qt.DayOfWeek.Saturday)
        for weekend in (
            Qt.DayOfWeek.Saturday,
            Qt.DayOfWeek.Sunday,
        ):  # Qt reddens them, but Iran works on both
            calendar.setWeekdayTextFormat(weekend, QTextCharFormat())
        shown = self.day or date.today()
        calendar.setDateRange(
            *(
                QDate(day.year, day.month, day.day)
                for day in self.limits or (date(1950, 1, 1), date(2057, 1, 1))
            )
        )
        calendar.setSelectedDate(QDate(shown.year, shown.month, shown.day))

        def picked(day: QDate) -> None:
            menu.close()
            self._choose(date(day.year(), day.month(), day.day()))

        calendar.clicked.connect(picked)
        calendar.activated.connect(picked)
        action = QWidgetAction(menu)
        action.setDefaultWidget(calendar)
        menu.addAction(action)
        menu.popup(self.mapToGlobal(QPoint(0, self.height())))
        calendar.setFocus()
