"""Starting a pandemic plan, and changing what it supposes."""

from datetime import date, timedelta

from PySide6.QtWidgets import QWidget

from core._basics.errors import InputError
from core._basics.text import tr, visible
from core._data.places.figures import provinces
from core._data.places.names import place_options
from core._models.disease import diseases
from core._models.exercise import PANDEMICS, SEVERITY, SPREAD, Exercise
from gui._state.session import Session
from gui._widgets.fields import DateField, NumberBox, finish_typing
from gui._widgets.parts import Choice, Label, column, form, row

from .prompts import Dialog

_USUAL = "pandemic-influenza"


class ExerciseDialog(Dialog):
    """With `is_new` it starts an outbreak. Otherwise it changes the open one, which keeps its scenarios."""

    def __init__(self, session: Session, parent: QWidget, is_new: bool = True) -> None:
        super().__init__(parent, tr("Plan for a pandemic"))
        self.session, self._is_new, s = session, is_new, session.settings
        own = None if is_new else s.exercise
        self._diseases = {key: diseases()[key] for key in PANDEMICS} | (
            {s.diseases[0].key: s.diseases[0]} if own else {}
        )
        self.province = Choice(tr("Province"), place_options(provinces()))
        self.province.show_value(
            session.project.province if session.project.province in provinces() else "Kerman"
        )
        names = {
            key: each.title if each.name or key not in PANDEMICS else tr(PANDEMICS[key])
            for key, each in self._diseases.items()
        }
        self.pandemic = Choice(
            tr("Pandemic"), names, lambda key: self.spread.setValue(self._diseases[key].basic_r)
        )
        self.pandemic.show_value(s.diseases[0].key if own else _USUAL)
        self.arrives = DateField(tr("Arrives"))
        self.arrives.setAccessibleName(tr("Arrives"))
        self.arrives.show_day(own.arrives if own else date.today() + timedelta(1))
        self.spread, self.severity = NumberBox.of(SPREAD), NumberBox.of(SEVERITY)
        self.spread.setSingleStep(0.1)
        self.spread.setValue((own and own.spread) or self._diseases[self.pandemic.value].basic_r)
        self.severity.setValue(own.severity if own else 100)
        fields = form(self.province, self.pandemic, self.arrives)
        for box, parameter in ((self.spread, SPREAD), (self.severity, SEVERITY)):
            fields.addRow(
                box.accessibleName(), row(box, (Label(tr(parameter.explanation), 11, muted=True), 1))
            )
        about = tr(
            "This is an exercise, and needs no file. Add the first counts if the pandemic comes: "
            "the plan is then fitted to them, and keeps its scenarios."
        )
        self.set_content(column(fields, Label(about, 12, muted=True)))
        self.setMinimumWidth(560)

    def commit(self) -> None:
        finish_typing(self)
        if not self.arrives.day:
            raise InputError(tr("Give the day on which it arrives."))
        project, disease = self.session.project, self._diseases[self.pandemic.value]
        spread = None if self.spread.value() == disease.basic_r else self.spread.value()
        exercise = Exercise(arrives=self.arrives.day, spread=spread, severity=self.severity.value())
        if self._is_new:
            self.session.change(project.with_exercise(self.province.value, disease, exercise))
            return
        s = project.settings
        later = exercise.arrives - s.exercise.arrives if s.exercise else timedelta()
        if disease != s.diseases[0] and project.outbreak.name.startswith(visible(s.diseases[0].title)):
            project = project.with_outbreak(name=project.unused_name(visible(disease.title)))
        self.session.change(
            project.but(
                place=self.province.value,
                diseases=s.diseases if disease == s.diseases[0] else (disease,),
                exercise=exercise,
                scenario=s.scenario.put_off(later),
                kept=tuple(each.put_off(later) for each in s.kept),
            )
        )
