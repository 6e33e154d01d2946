"""Typing the days of one bar of the timeline."""

from PySide6.QtWidgets import QWidget

from core._answers.scenarios.measure_words import effect_text, evidence_text
from core._basics.errors import InputError
from core._basics.text import tr
from core._models.measures import AMOUNT, BED_TARGETS, as_followed
from core._project.bars import Bar, Days, bars_of, moved, removed, with_order_changed
from gui._state.session import Session
from gui._widgets.fields import DateField, NumberBox, finish_typing
from gui._widgets.parts import Label, button, check_box, column, form

from .measure import MeasureDialog
from .prompts import Dialog


class BarDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget, title: str, bar: Bar, days: Days) -> None:
        super().__init__(parent, title)
        self.session, self._bar, self._days, step = session, bar, days, bar.step
        self.first, self.last = DateField(tr("First day")), DateField(tr("Last day"), tr("To the end"))
        for field, day in ((self.first, bar.start), (self.last, bar.last_day)):
            field.setAccessibleName(field.edit.accessibleName())
            field.show_day(day)
        self.amount, self.ordered = NumberBox.of(AMOUNT), check_box(tr("It has been ordered"))
        self.ordered.setChecked(bar.kind == "order")
        fields: list[QWidget] = [self.first, self.last]
        lines = [tr("Type a date in either calendar, such as 1405/10/15 or 2027-01-05.")]
        buttons = [button(tr("Remove"), self._remove)]
        if step:
            s, measure = session.settings, step.measure
            self.amount.setValue(step.amount)
            self.amount.setAccessibleName(
                tr("Beds") if measure.acts_on in BED_TARGETS else tr("Percent of the group each week")
            )
            fields += [] if measure.cuts_transmission else [self.amount]
            lines += [
                effect_text(as_followed(measure, s.followed)),
                evidence_text(measure, s.diseases),
                tr("Source: {source}", source=measure.source),
            ]
            buttons.append(
                button(tr("Change its effect…"), lambda: MeasureDialog(session, self, measure).open())
            )
        if bar.kind == "vaccine":
            fields.remove(self.last)
            lines.append(
                tr(
                    "Published plans expect a vaccine after 100 to 365 days, for 1% to 3.5% of people a week, "
                    "and an uptake of 40% to 80%. The slider sets the doses, and Assumptions the uptake."
                )
            )
        can_order = bool(step) and days.is_of_outbreak
        if can_order:
            lines.insert(1, tr("An order may have begun in the past. To lift it, give it a last day."))
        about = Label("\n".join(filter(None, lines)), 12, muted=True)
        self.set_content(
            column(Label(title, 15, bold=True), form(*fields), *[self.ordered] * can_order, about), *buttons
        )
        self.setMinimumWidth(480)

    def _present_bar(self) -> Bar:
        """Its measure's effect may have been changed since the dialog opened."""
        return next(each for each in bars_of(self.session.settings, self._days) if each[:2] == self._bar[:2])

    def _remove(self) -> None:
        self.session.set_settings(removed(self.session.settings, self._bar))
        self.reject()

    def commit(self) -> None:
        finish_typing(self)
        settings, bar = with_order_changed(
            self.session.settings, self._present_bar(), self.ordered.isChecked()
        )
        first, earliest = self.first.day or self._days.soonest, bar.earliest(self._days)
        is_as_it_was = first == self._bar.start and bar.kind == self._bar.kind
        if not (is_as_it_was or earliest <= first <= self._days.until):
            raise InputError(
                tr("Choose a first day from {first} to {last}.", first=earliest, last=self._days.until)
            )
        step = bar.step and bar.step.but(amount=self.amount.value())
        self.session.set_settings(moved(settings, bar._replace(step=step), first, self.last.day))
