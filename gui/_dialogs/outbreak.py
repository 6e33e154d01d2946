"""Starting an outbreak, and renaming or deleting one."""

from collections.abc import Callable, Collection
from functools import partial
from typing import cast

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from core._basics.dataset import SARI, Dataset
from core._basics.errors import InputError
from core._basics.text import show_date, show_list, show_number, tr, visible
from core._data.places.names import show_place
from core._models.disease import Disease, diseases
from core._project.importing import with_table
from core._project.project import Project
from core._project.settings import EMPTY_BEDS
from core._project.typing_in import with_empty_beds
from gui._state.session import Session
from gui._widgets.fields import OptionalBox
from gui._widgets.parts import (
    Label,
    button,
    check_box,
    column,
    form,
    holder,
    line_edit,
    menu_text,
    row,
)

from .disease import close_contact_note
from .exercise import ExerciseDialog
from .places import ask_for_population
from .prompts import Dialog, ask

FileChooser = Callable[[QWidget, Callable[[Dataset], None]], None]


def _title(disease: Disease) -> str:
    """An outbreak keeps the values that it began with, though a later release may ship others."""
    is_earlier = not disease.name and disease not in diseases().values()
    return tr("{disease}, earlier values", disease=disease.title) if is_earlier else disease.title


class DiseaseTicks(QWidget):
    """An outbreak's diseases. Of two with one key, such as the user's own copy, only one can be ticked."""

    changed = Signal()

    def __init__(self, project: Project) -> None:
        super().__init__()
        self.boxes = {disease: check_box(menu_text(_title(disease))) for disease in project.diseases()}
        for disease, box in self.boxes.items():
            box.toggled.connect(partial(self._toggled, disease))
        self.setAccessibleName(tr("Diseases"))
        self.setLayout(column(*self.boxes.values(), spacing=2))

    def _toggled(self, disease: Disease, on: bool) -> None:
        for other, box in self.boxes.items():
            if on and other != disease and other.key == disease.key:
                box.setChecked(False)
        self.changed.emit()

    @property
    def ticked(self) -> tuple[Disease, ...]:
        return tuple(disease for disease, box in self.boxes.items() if box.isChecked())

    def tick(self, chosen: Collection[Disease]) -> None:
        for disease, box in self.boxes.items():
            box.setChecked(disease in chosen)


def _check_diseases(project: Project) -> None:
    measures = {key.measure for dataset in project.datasets for key in dataset.series}
    if not project.settings.diseases and not measures & {"all_deaths", "deaths"}:
        raise InputError(tr("Tick at least one disease. Only a table of deaths can be studied without any."))


class NewOutbreakDialog(Dialog):
    def __init__(
        self, session: Session, parent: QWidget, choose_file: FileChooser, dataset: Dataset | None = None
    ) -> None:
        super().__init__(parent, tr("New outbreak"))
        self.session, self.dataset = session, dataset
        self.name, self.diseases = line_edit(tr("Name")), DiseaseTicks(session.project)
        self.diseases.changed.connect(self._suggest_name)
        self.file_name = Label(tr("Or leave it, and type the counts"), muted=True)
        self.choose = button(tr("Choose…"), lambda: choose_file(self, self._take))
        file_row = holder(row((self.file_name, 1), self.choose))
        file_row.setAccessibleName(tr("File"))
        self.empty = {
            kind: OptionalBox(parameter, tr("Not counted")) for kind, parameter in EMPTY_BEDS.items()
        }
        self.whose = Label(pixels=11, muted=True)
        self.whose.hide()
        self._form = form(file_row, self.diseases, self.name, *self.empty.values())
        self.plan = button(tr("Plan for a pandemic, with no counts…"), self._plan)
        self.set_content(column(self._form, self.whose, close_contact_note()), self.plan)
        self.plan.setVisible(not dataset)
        self.setMinimumWidth(480)
        if dataset:
            self._take(dataset)
        else:
            self.diseases.tick([diseases()[SARI]])
            for box in self.empty.values():
                self._form.setRowVisible(box, False)

    def _plan(self) -> None:
        self.reject()
        ExerciseDialog(self.session, cast(QWidget, self.parentWidget())).open()

    def _take(self, dataset: Dataset) -> None:
        self.dataset, measures = dataset, {key.measure for key in dataset.series}
        self.file_name.setText(dataset.name)
        if measures == {"all_deaths"}:
            self.diseases.tick([])
        elif dataset.diseases or not self.diseases.ticked:
            self.diseases.tick([diseases()[key] for key in dataset.diseases or [SARI]])
        asked = [kind for kind in self.empty if f"{kind}_empty" not in measures and self.diseases.ticked]
        for kind, box in self.empty.items():
            self._form.setRowVisible(box, kind in asked)
        place = show_place(self._started("-").settings.place)
        self.whose.setText(tr("The beds in which nobody lies today, in all of {place}.", place=place))
        self.whose.setVisible(bool(asked))
        self._suggest_name()

    def _suggest_name(self) -> None:
        span = self.dataset.span if self.dataset else None
        name = show_list(disease.title for disease in self.diseases.ticked) or tr("Outbreak")
        name = visible(show_list([name, show_date(span[0], with_day=False)]) if span else name).replace(
            "\u00a0", " "
        )
        taken = [outbreak.title for outbreak in self.session.project.outbreaks]
        self.name.setPlaceholderText(f"{name} ({show_number(len(taken))})" if name in taken else name)

    def _started(self, name: str) -> Project:
        project = self.session.project.with_new_outbreak(name, *self.diseases.ticked)
        return with_table(project, self.dataset) if self.dataset else project

    def commit(self) -> None:
        project = self._started(
            self.session.project.checked_name(self.name.text().strip() or self.name.placeholderText())
        )
        _check_diseases(project)
        span = project.outbreak.span
        for kind, box in self.empty.items():
            if span and box.number is not None:
                project = with_empty_beds(project, project.settings.place, kind, box.number, span[1])
        self.session.change(project)
        ask_for_population(self.session, self.parentWidget())
        if not self.dataset:
            self.session.view_wanted.emit("counts")


class EditOutbreakDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent, tr("Outbreak"))
        self.session = session
        self.name = line_edit(tr("Name"), session.project.outbreak.name)
        self.diseases = DiseaseTicks(session.project)
        self.diseases.tick(session.settings.diseases)
        self.delete = button(tr("Delete…"), self._delete)
        self.set_content(column(form(self.name, self.diseases), close_contact_note()), self.delete)
        self.setMinimumWidth(440)

    def _delete(self) -> None:
        project = self.session.project
        question = tr(
            "Delete “{name}”, with its tables and forecasts? Undo brings it back.", name=project.outbreak.name
        )
        if ask(self, question, (tr("Delete"), tr("Cancel"))) == 0:
            self.session.change(project.without_outbreak())
            self.reject()

    def commit(self) -> None:
        project = self.session.project
        name = project.checked_name(self.name.text(), of_current=True)
        project = project.with_outbreak(name=name).but(diseases=self.diseases.ticked)
        _check_diseases(project)
        self.session.change(project.but(model="age") if self.diseases.ticked else project)
