"""Forms that the dialogs of assumptions share."""

from collections.abc import Mapping

from PySide6.QtWidgets import QGridLayout, QWidget

from core._answers.analyses.kinds import analysis_of
from core._basics.parameter import Parameter
from core._basics.text import tr
from core._data.places.figures import provinces
from core._models.scenario import CONTACTS, ISOLATION
from core._project.project import Project
from core._project.settings import AreaEdit
from gui._widgets.fields import NumberBox
from gui._widgets.parts import Label, column


def parameter_grid(
    parameters: Mapping[str, Parameter],
    boxes: dict[str, NumberBox],
    labels: Mapping[str, str] | None = None,
    sources: Mapping[str, str] | None = None,
) -> QGridLayout:
    """It adds its boxes to `boxes`."""
    grid = QGridLayout()
    grid.setColumnStretch(3, 1)
    grid.setColumnMinimumWidth(0, 240)
    for y, (name, parameter) in enumerate(parameters.items()):
        boxes[name] = box = NumberBox.of(parameter)
        box.setFixedWidth(104)
        box.setAccessibleName(label := (labels or {}).get(name) or tr(parameter.label))
        source = sources[name] if sources else tr(parameter.source)
        about = tr(parameter.explanation) + "\n" + tr("Source: {source}", source=source)
        for x, widget in enumerate(
            (Label(label), box, Label(tr(parameter.unit), 12, wrap=False), Label(about, 11, muted=True))
        ):
            grid.addWidget(widget, y, x)
    return grid


_FIGURES = {name: AreaEdit.parameters()[name] for name in ("population", "ward_beds", "icu_beds")}


class PlaceForm(QWidget):
    """The selected place's figures and usual behaviour. A figure that is not touched keeps following its source."""

    def __init__(self, project: Project, boxes: dict[str, NumberBox], more: Mapping[str, Parameter]) -> None:
        super().__init__()
        self._boxes, self._restored = boxes, False
        present = {"present_contacts": CONTACTS, "present_isolation": ISOLATION}
        labels = {
            "present_contacts": tr("Usual contact rate"),
            "present_isolation": tr("Usual self-isolation"),
        }
        self.setLayout(column(parameter_grid(_FIGURES | dict(more) | present, boxes, labels)))
        self._show(project)

    def _show(self, project: Project) -> None:
        area = analysis_of(project).study.area(project.settings.place)
        names = *_FIGURES, "present_contacts", "present_isolation"
        values = (
            area.population.sum(),
            area.ward_beds,
            area.icu_beds,
            *project.settings.scenario.usual_behaviour,
        )
        for name, value in zip(names, values, strict=True):
            self._boxes[name].setValue(value)
        self._shown = {name: self._boxes[name].value() for name in names}

    def restore(self, project: Project) -> None:
        if project.settings.place in provinces():
            self._restored = True
            self._show(_as_published(project))

    def applied_to(self, project: Project) -> Project:
        project = _as_published(project) if self._restored else project
        typed = {name: self._boxes[name].value() for name in self._shown}
        changed = {name: value for name, value in typed.items() if value != self._shown[name]}
        if figures := {name: changed.pop(name) for name in _FIGURES if name in changed}:
            project = project.with_area(project.area_edit(project.settings.place).but(**figures))
        return project.but(scenario=project.settings.scenario.but(**changed))


def _as_published(project: Project) -> Project:
    s = project.settings
    return project.without_area(s.place).but(
        scenario=s.scenario.but(present_contacts=None, present_isolation=None)
    )
