"""The named measures, each ticked on with a first day and a length."""

from datetime import date, timedelta

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QSizePolicy, QWidget

from core._answers.scenarios.measure_words import effect_text, evidence_text
from core._basics.text import tr
from core._data.places.names import show_place
from core._models.measures import (
    AMOUNT,
    BED_TARGETS,
    LENGTH,
    ControlMeasure,
    Intervention,
    as_followed,
    still_in_force,
)
from core._project.orders import with_lifted, with_ordered, without_order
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
_ORDERED_SINCE = timedelta(365)  # an order may be recorded late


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
        self._place = ""  # of its beds, once it is ticked
        self.change = button(tr("Source…"), lambda: MeasureDialog(session, self.window(), measure).open())
        self.change.setFlat(True)
        self.change.setFont(font(11))
        self.change.setAccessibleName(tr("Source and effect of {measure}", measure=measure.title))
        about = Label(
            ". ".join(
                filter(
                    None,
                    [
                        effect_text(as_followed(measure, session.settings.followed)),
                        evidence_text(measure, session.settings.diseases),
                    ],
                )
            ),
            11,
            muted=True,
        )
        self.setToolTip(plain_tip(tr("Source: {source}", source=measure.source)))
        unit = Label(tr("beds") if measure.acts_on in BED_TARGETS else tr("% a week"), wrap=False)
        number = [] if measure.cuts_transmission else [self.amount, unit]
        self.ordered, self._soonest = check_box(tr("Ordered")), date.today()
        words = [Label(text, wrap=False) for text in (tr("From"), tr("for"), tr("days"))]
        self.choices = holder(
            row(
                words[0], self.start, words[1], self.days, words[2], *number, STRETCH, self.ordered, spacing=4
            )
        )
        self.setLayout(column(row((self.tick, 1), self.change), about, self.choices, spacing=0))
        self.choices.hide()
        self.tick.toggled.connect(self._apply)
        self.ordered.toggled.connect(self._apply)
        self.start.chosen.connect(self._start_on)
        for box in (self.days, self.amount):
            box.setFixedWidth(64)
            box.valueChanged.connect(self._apply)

    def _start_on(self, day: date | None) -> None:
        self._first_day = day
        self._apply()

    def _apply(self, *_: object) -> None:
        """Unticking an ordered measure lifts it. Unticking “Ordered” takes back the order, as if never given."""
        project, key = self.session.project, self.measure.key
        place = (self._place or project.settings.place) if self.measure.acts_on in BED_TARGETS else ""
        step = Intervention(
            measure=self.measure,
            start=self._first_day,
            days=self.days.value(),
            amount=self.amount.value(),
            place=place,
        )
        if not self.tick.isChecked():
            project = with_lifted(project, key, self._soonest)
            project = project.but(scenario=project.settings.scenario.with_measure(key, None))
        elif self.ordered.isChecked():
            project = with_ordered(project, [step], self._soonest)
        else:
            project = without_order(project, key, self._soonest)
            project = project.but(scenario=project.settings.scenario.with_measure(key, step))
        self.session.change(project, key)

    def show_step(
        self, step: Intervention | None, is_ordered: bool, period: tuple[date, date] | None
    ) -> None:
        self.choices.setVisible(step is not None)
        with QSignalBlocker(self.tick), QSignalBlocker(self.ordered):
            self.tick.setChecked(step is not None)
            self.ordered.setChecked(is_ordered)
        self._place, self._first_day = (step.place, step.start) if step else ("", None)
        title = tr("{measure} in {place}", measure=self.measure.title, place=show_place(self._place))
        self.tick.setText(menu_text(title if self._place else self.measure.title))
        if step:
            self.days.show_number(LENGTH.high if step.days is None else step.days)
            self.amount.show_number(step.amount)
        if period:
            self._soonest, earliest = period[0], period[0] - _ORDERED_SINCE * is_ordered
            self.start.limits = earliest, period[1]
            self.start.show_day(max(self._first_day or period[0], earliest))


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
        if (s.measures, s.diseases, s.followed) != self._shown:
            self._shown = s.measures, s.diseases, s.followed
            self.rows = {each.key: MeasureRow(self.session, each) for each in s.measures}
            self._area.setWidget(holder(column(*self.rows.values(), STRETCH, spacing=4, margin=2)))
        steps = {step.measure.key: step for step in s.scenario.measures}
        ordered = still_in_force(s.in_force, self.period[0] if self.period else date.today())
        for key, each in self.rows.items():
            each.show_step((steps | ordered).get(key), key in ordered, self.period)
