"""The named measures, each ticked on with a first day and a length."""

from datetime import date

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QSizePolicy, QWidget

from core._answers.scenarios.measure_words import effect_text, evidence_text
from core._basics.text import tr
from core._models.measures import AMOUNT, BED_TARGETS, LENGTH, ControlMeasure, Intervention
from gui._dialogs.measure import MeasureDialog
from gui._state.session import Session
from gui._widgets.fields import DateField, NumberBox
from gui._widgets.parts import (
    STRETCH,
    Label,
    button,
    check_box,
    column,
    font,
    holder,
    menu_text,
    plain_tip,
    row,
    scrolling,
)

_USUAL_DAYS = 28


class MeasureRow(QWidget):
    def __init__(self, session: Session, measure: ControlMeasure) -> None:
        super().__init__()
        self.session, self.measure = session, measure
        self.tick = check_box(menu_text(measure.title))
        self.tick.setFont(font(13, bold=True))
        self.start, self.days, self.amount = (
            DateField(tr("First day")),
            NumberBox.of(LENGTH),
            NumberBox.of(AMOUNT),
        )
        self.days.setValue(_USUAL_DAYS)
        self.amount.setValue(measure.amount)
        self._first_day: date | None = None
        self.change = button(tr("Source…"), lambda: MeasureDialog(session, self.window(), measure).open())
        self.change.setFlat(True)
        self.change.setFont(font(11))
        self.change.setAccessibleName(tr("Source and effect of {measure}", measure=measure.title))
        about = Label(
            ". ".join(
                filter(None, [effect_text(measure), evidence_text(measure, session.settings.diseases)])
            ),
            11,
            muted=True,
        )
        self.setToolTip(plain_tip(tr("Source: {source}", source=measure.source)))
        unit = Label(tr("beds") if measure.acts_on in BED_TARGETS else tr("% a week"), wrap=False)
        number = [] if measure.cuts_transmission else [self.amount, unit]
        words = [Label(text, wrap=False) for text in (tr("From"), tr("for"), tr("days"))]
        self.choices = holder(
            row(words[0], self.start, words[1], self.days, words[2], *number, STRETCH, spacing=4)
        )
        self.setLayout(column(row((self.tick, 1), self.change), about, self.choices, spacing=0))
        self.choices.hide()
        self.tick.toggled.connect(self._apply)
        self.start.chosen.connect(self._start_on)
        for box in (self.days, self.amount):
            box.setFixedWidth(64)
            box.valueChanged.connect(self._apply)

    def _start_on(self, day: date | None) -> None:
        self._first_day = day
        self._apply()

    def _apply(self, *_: object) -> None:
        s, key = self.session.settings, self.measure.key
        place = s.place if self.measure.acts_on in BED_TARGETS else ""
        step = Intervention(
            measure=self.measure,
            start=self._first_day,
            days=self.days.value(),
            amount=self.amount.value(),
            place=place,
        )
        scenario = s.scenario.with_measure(key, step if self.tick.isChecked() else None)
        self.session.change(self.session.project.but(scenario=scenario), key)

    def show_step(self, step: Intervention | None, period: tuple[date, date] | None) -> None:
        """Beds that were added in another place are not this one's."""
        step = step if step and step.counts_in(self.session.settings.place) else None
        self.choices.setVisible(step is not None)
        with QSignalBlocker(self.tick):
            self.tick.setChecked(step is not None)
        if step:
            self._first_day = step.start
            self.days.show_number(LENGTH.high if step.days is None else step.days)
            self.amount.show_number(step.amount)
        if period:
            self.start.limits = period
            self.start.show_day(max(self._first_day or period[0], period[0]))


class MeasureList(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self._area = session, scrolling(QWidget())
        self.rows: dict[str, MeasureRow] = {}
        self.period: tuple[date, date] | None = None  # in which one can start
        self._shown: object = None
        self.add = button(tr("Add your own measure…"), lambda: MeasureDialog(session, self.window()).open())
        self.setLayout(column((self._area, 1), row(self.add, STRETCH), spacing=4))
        self.setMinimumSize(410, 170)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
        session.changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        s = self.session.settings
        if (s.measures, s.diseases) != self._shown:
            self._shown = s.measures, s.diseases
            self.rows = {each.key: MeasureRow(self.session, each) for each in s.measures}
            self._area.setWidget(holder(column(*self.rows.values(), STRETCH, spacing=4, margin=2)))
        steps = {step.measure.key: step for step in s.scenario.measures}
        for key, each in self.rows.items():
            each.show_step(steps.get(key), self.period)
