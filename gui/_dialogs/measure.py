"""Changing a measure's effect, or adding one's own."""

from PySide6.QtWidgets import QWidget

from core._basics.errors import InputError
from core._basics.text import show_percent, tr, visible
from core._models.measures import BED_TARGETS, ControlMeasure, measures
from gui._state.session import Session
from gui._widgets.fields import NumberBox
from gui._widgets.parts import Label, button, column, form, line_edit

from .prompts import Dialog

_EFFECT = "cut", "low", "high"


class MeasureDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget, measure: ControlMeasure | None = None) -> None:
        super().__init__(parent, tr("Measure"))
        self.session = session
        self._measure = measure or ControlMeasure(
            key=f"own-{len(session.settings.own_measures) + 1}", cut=10, low=0, high=20
        )
        self.name = line_edit(tr("Name"), measure.title if measure else "")
        names = ("ramp_days",) if self._measure.acts_on in BED_TARGETS else (*_EFFECT, "ramp_days")
        self.boxes = {name: NumberBox.of(ControlMeasure.parameters()[name]) for name in names}
        about = (
            tr("Source: {source}", source=measure.source)
            if measure
            else tr("Give its cut in transmission, in percent.")
        )
        share = show_percent(session.settings.followed)
        followed = Label(
            tr("Ostan expects {share} of this effect here. Change that under Assumptions.", share=share), 12
        )
        if not self._measure.cuts_transmission:
            followed.hide()
        restore = button(tr("Restore defaults"), lambda: self._show(measures()[self._measure.key]))
        self.set_content(
            column(form(self.name, *self.boxes.values()), Label(about, 12, muted=True), followed), restore
        )
        restore.setVisible(self._measure.key in measures())
        self.setMinimumWidth(460)
        self._show(self._measure)

    def _show(self, measure: ControlMeasure) -> None:
        self._measure = measure
        for name, box in self.boxes.items():
            box.setValue(getattr(measure, name))

    def commit(self) -> None:
        if not (name := " ".join(self.name.text().split())):
            raise InputError(tr("Give the measure a name."))
        measure = self._measure.but(**{field: box.value() for field, box in self.boxes.items()})
        measure = measure if name == visible(measure.title) else measure.but(name=name)
        project = self.session.project
        self.session.change(project.with_outbreak(settings=project.settings.with_own_measure(measure)))
