"""What the File, Data and Model menus do, apart from opening and saving projects."""

from collections.abc import Callable, Sequence
from datetime import date
from pathlib import Path

from PySide6.QtWidgets import QApplication, QWidget

from core._answers.all_results import all_results
from core._answers.briefing.gather import for_the_province, gather
from core._answers.briefing.what_if import gather_what_if
from core._answers.outbreak.form import form_for
from core._answers.outbreak.news import coming_week
from core._basics.calendar import week_number, week_start
from core._basics.dataset import Dataset
from core._basics.errors import InputError
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import tr, visible
from core._data.places.figures import provinces
from core._data.places.names import show_place
from core._data.tables.opening.several import SUFFIXES, sheets_of
from core._data.tables.opening.sheets import read_sheets
from core._data.tables.wording import export_wording, import_wording
from core._data.tables.writing.export import export_tables
from core._data.tables.writing.templates import template
from core._data.tables.writing.weekly_form import write_form, write_forms
from core._project.fitted_places import kerman_model
from core._project.outbreak_study import OutbreakStudy
from core._project.practice import with_practice
from gui._dialogs.assumptions import AssumptionsDialog
from gui._dialogs.disease import DiseaseDialog
from gui._dialogs.exercise import ExerciseDialog
from gui._dialogs.help import TableDialog
from gui._dialogs.importer import ImportDialog
from gui._dialogs.outbreak import EditOutbreakDialog, NewOutbreakDialog
from gui._dialogs.prompts import tell
from gui._report.briefing import BriefingLayout
from gui._report.dialog import BriefingDialog
from gui._report.document import WhatIfLayout
from gui._state.session import Session
from gui._widgets.fields import finish_typing
from gui._widgets.saving import ask_open_path, ask_open_paths, ask_save_path, ask_table_path


class Actions:
    def __init__(self, session: Session, window: QWidget) -> None:
        self.session, self._window = session, window

    def import_file(self, *paths: Path) -> None:
        """Several files or folders make one preview, and one step of undo."""
        self._preview(self._window, self.new_outbreak, False, paths)

    def _preview(
        self,
        parent: QWidget,
        start: Callable[[Dataset], None],
        only_new: bool = True,
        paths: Sequence[Path] = (),
    ) -> None:
        kinds = tr("Tables") + f" (*{' *'.join(SUFFIXES)});;" + tr("All files") + " (*)"
        if chosen := paths or ask_open_paths(parent, tr("Import a table"), kinds):
            name = tr("{name} and {count} more", name=chosen[0].name, count=len(chosen) - 1)
            name = visible(name) if chosen[1:] else chosen[0].name
            ImportDialog(self.session, parent, name, lambda: sheets_of(chosen), start, only_new).open()

    def new_outbreak(self, dataset: Dataset | None = None) -> None:
        NewOutbreakDialog(self.session, self._window, self._preview, dataset).open()

    def new_exercise(self) -> None:
        ExerciseDialog(self.session, self._window).open()

    def practise(self) -> None:
        project = self.session.project
        province = project.province if project.province in provinces() else "Kerman"
        self.session.change(with_practice(project, province, date.today()))

    def edit_outbreak(self) -> None:
        EditOutbreakDialog(self.session, self._window).open()

    def assumptions(self) -> None:
        dialog = DiseaseDialog if self.session.settings.diseases else AssumptionsDialog
        dialog(self.session, self._window).open()

    def import_text(self, text: str) -> None:
        if not text.strip():
            raise InputError(
                tr("There is no table on the clipboard. Copy the cells in Excel first, with their headers.")
            )
        ImportDialog(
            self.session,
            self._window,
            tr("Pasted table"),
            lambda: read_sheets(text.encode("utf-8", "replace")),
            self.new_outbreak,
        ).open()

    def paste(self) -> None:
        self.import_text(QApplication.clipboard().text())

    def save_template(self, kind: str) -> None:
        place = self.session.settings.place
        table = template(
            kind, place, week_start(*week_number(date.today(), "solar"), "solar"), place not in provinces()
        )
        if path := ask_save_path(self._window, table.title, {".xlsx": tr("Excel workbook")}):
            export_tables(path, [table])
            self._saved(path)

    def save_form(self, for_each: bool) -> None:
        study = self.session.study
        if not isinstance(study, OutbreakStudy):
            return
        places, last_day = coming_week(study, self.session.project.province)
        if for_each:
            path = ask_open_path(self._window, tr("The folder for the forms"), None)
        else:
            path = ask_save_path(self._window, tr("Weekly form"), {".xlsx": tr("Excel workbook")})
        if path:
            (write_forms if for_each else write_form)(path, places, last_day, form_for(study, places))
            self._saved(path)

    def export(self, tables: list[Table]) -> None:
        if not tables:
            raise InputError(tr("This view has no results to export yet."))
        if path := ask_table_path(self._window, tables[0].title):
            export_tables(path, tables)
            self._saved(path)

    def export_everything(self) -> None:
        project = self.session.project
        if path := ask_table_path(self._window, show_place(project.settings.place)):
            self.session.start(
                "export",
                tr("Exporting"),
                lambda task: export_tables(path, all_results(project, task)),
                lambda _: self._saved(path),
            )

    def briefing(self) -> None:
        if self.session.kind == "exercise":  # It has no week to report on.
            self.what_if_page()
            return
        finish_typing(self._window)
        project = self.session.project
        self.session.start(
            "briefing",
            tr("Preparing the briefing"),
            lambda task: gather(for_the_province(project), task),
            lambda material: BriefingDialog(
                self.session, self._window, tr("Briefing"), BriefingLayout(material)
            ).open(),
        )

    def what_if_page(self) -> None:
        finish_typing(self._window)
        project, title = self.session.project, tr("Page for the governor")
        self.session.start(
            "briefing",
            tr("Preparing the page"),
            lambda task: gather_what_if(project, task),
            lambda page: BriefingDialog(self.session, self._window, title, WhatIfLayout(page)).open(),
        )

    def export_translation(self) -> None:
        if path := ask_save_path(self._window, tr("Translation"), {".xlsx": tr("Excel workbook")}):
            export_wording(path)
            self._saved(path)

    def import_translation(self) -> bool:
        if path := ask_open_path(self._window, tr("Translation"), tr("Excel workbook") + " (*.xlsx)"):
            tell(self._window, tr("Corrected phrases now in use: {count}.", count=import_wording(path)))
        return path is not None

    def kerman_beside_paper(self) -> None:
        study = self.session.mortality.public()

        def work(task: Task) -> Table:
            from core._answers.scenarios.kerman_paper import beside_paper

            return beside_paper(kerman_model(study, "Kerman", as_published=True), task)

        about = tr(
            "Totals since the epidemic began, from 10,000 draws, beside Nakhaeizadeh et al.'s. The model "
            "was calibrated to the "
            "deaths by 30 August 2021 and to the deaths of A and C; B, D, E and F are checks."
        )
        self.session.start(
            "kerman",
            tr("Running 10,000 draws"),
            work,
            lambda table: TableDialog(self._window, table, about).open(),
        )

    def _saved(self, path: Path) -> None:
        self.session.announced.emit(tr("Saved {name}.", name=path.name))
