"""The import preview: how each column and date was understood, with the means to correct it."""

from collections.abc import Callable
from datetime import date, timedelta
from functools import partial
from itertools import islice

import numpy as np
from PySide6.QtWidgets import QGridLayout, QWidget

from core._answers.outbreak.news import News, news_in
from core._basics.dataset import MEASURES, STOCKS, Dataset
from core._basics.errors import InputError
from core._basics.task import Task
from core._basics.text import QT_TR_NOOP, tr
from core._data.places.figures import provinces
from core._data.places.names import IRAN, place_options, show_place
from core._data.tables.common.headers import ROLES
from core._data.tables.common.questions import Question, circumstances
from core._data.tables.opening.sheets import Sheet
from core._data.tables.preview import (
    ColumnReading,
    Preview,
    as_understood,
    has_rhythm,
    in_one_sentence,
    preview,
)
from core._data.tables.reader import assign_place
from core._project.importing import remembered, with_table
from core._project.name_changes import name_changes
from gui._state.runner import Job
from gui._state.session import Session
from gui._widgets.chart import Chart
from gui._widgets.layers import Dots, Layer, Line, Shade, x_of
from gui._widgets.parts import (
    STRETCH,
    Choice,
    Label,
    button,
    check_box,
    column,
    holder,
    row,
    scrolling,
)
from gui._widgets.table import TableView
from gui._widgets.theme import theme

from .findings import FindingsList
from .places import ask_for_population
from .prompts import Dialog

_FREQUENCIES = {
    "daily": QT_TR_NOOP("Daily"),
    "weekly": QT_TR_NOOP("Weekly"),
    "monthly": QT_TR_NOOP("Monthly"),
}


class ImportDialog(Dialog):
    def __init__(
        self,
        session: Session,
        parent: QWidget,
        name: str,
        load: Callable[[], list[Sheet]],
        start_outbreak: Callable[[Dataset], None],
        only_new: bool = False,
    ) -> None:
        """The table joins the current outbreak, or goes to `start_outbreak`: always, with `only_new`."""
        super().__init__(parent, tr("Import {name}", name=name))
        self.session, self._name, self._load = session, name, load
        self._start_outbreak, self._only_new, self._apart = start_outbreak, only_new, False
        self.answers: dict[str, str] = {}
        self.dataset: Dataset | None = None
        self.roles: list[Choice] = []
        self._sheets: list[Sheet] | None = None
        self._question_key = ""
        self.columns, self.summary, self.warnings = (
            scrolling(QWidget()),
            Label(tr("Reading…"), bold=True),
            FindingsList(self._answer),
        )
        self.question = Choice(tr("Your answer"), {}, lambda value: self._answer(self._question_key, value))
        self.question.setPlaceholderText(tr("Your answer"))
        self.question.hide()
        orders = {
            "": tr("Automatic"),
            "day-first": tr("Day, month, year"),
            "month-first": tr("Month, day, year"),
            "solar-year-first": tr("Solar year, month, day"),
        }
        self.order = Choice(tr("Order of dates"), orders, lambda value: self._answer("dates", value))
        self.place = Choice(
            tr("These data are for"),
            {
                place: show_place(place)
                for place in (
                    *place_options(provinces()),
                    *place_options(e.name for e in session.project.areas if e.level == "county"),
                    IRAN,
                )
            },
            lambda _: self._show_news(),
        )
        selected = session.project.place(session.settings.place)
        self.place.show_value((selected.at_level("county") or selected.region).key)
        self.place_row = holder(row(Label(tr("These data are for"), wrap=False), (self.place, 1)))
        self.chart, self.table = Chart(tr("Preview")), TableView(tr("As understood"))
        left = column(
            (self.columns, 1), row(Label(tr("Order of dates"), wrap=False), (self.order, 1)), self.place_row
        )
        right = column((self.chart, 1), (self.table, 1))
        self.ok.setText(tr("Import"))
        self.news, self.join = Label(), button(tr("Add to this outbreak"), self._join_anyway)
        self.join.hide()
        self.reading = Label()
        self.set_content(
            column(
                self.summary,
                self.reading,
                self.news,
                (row((left, 1), (right, 1), spacing=12), 1),
                self.warnings,
            ),
            self.question,
            self.join,
        )
        self.finished.connect(lambda: session.runner.cancel("import"))
        self.fit_screen(1080, 660)
        self._read()

    def _answer(self, key: str, value: str) -> None:
        self.answers = {name: each for name, each in (self.answers | {key: value}).items() if each}
        self._read()

    def _read(self) -> None:
        self.ok.setEnabled(False)
        answers, known, load, name = dict(self.answers), self._sheets, self._load, self._name

        project = self.session.project
        # Outside the study, a table that does not say what it counts is seldom of deaths.
        strict = {"expected": ""} if self._only_new or self.session.settings.diseases else {}

        today, only_new, place = self.session.study.today, self._only_new, self.place.value
        families = [disease.family for disease in project.settings.diseases]

        def read(sheets: list[Sheet], is_new: bool) -> tuple[list[Sheet], dict[str, str], Preview]:
            memory = remembered(project, name, sheets, is_new)
            given = answers if known else memory.answers
            is_settled = not is_new and has_rhythm(project.datasets)
            told = circumstances([] if is_new else families, today or date.today())
            return sheets, given, preview(name, sheets, strict | told | given, is_settled, memory.forms)

        def work(task: Task) -> tuple[list[Sheet], dict[str, str], Preview]:
            sheets, _, found = result = read(known or load(), only_new)
            was_told = not only_new and (families or project.datasets)
            is_apart = was_told and found.dataset and project.outbreak.is_apart_from(found.dataset)
            sheets, given, found = read(sheets, True) if is_apart else result
            if found.dataset and not found.problem:
                outbreak = project.with_datasets(()) if is_apart or only_new else project
                changes = name_changes(outbreak.with_import(assign_place(found.dataset, place)))
                if asked := next((each for each in changes if each.key not in given), None):
                    found = found._replace(problem=Question(asked.message, asked.key, asked.options))
            return sheets, given, found

        self.session.runner.submit(Job("import", work, self._show, self._failed))

    def _failed(self, error: Exception) -> None:
        self.summary.setText(tr("The table cannot be imported yet."))
        self.show_problem(str(error) if isinstance(error, InputError) else "")
        if not isinstance(error, InputError):
            self.session.failed.emit(error)

    def _show(self, result: tuple[list[Sheet], dict[str, str], Preview]) -> None:
        self._sheets, self.answers, (columns, self.dataset, problem) = result
        self._show_columns(columns)
        self.question.setVisible(isinstance(problem, Question))
        if isinstance(problem, Question):
            self._question_key = problem.key
            self.question.set_options(problem.options)
            self.question.show_value(None)
        self.warnings.show_dataset(self.dataset or Dataset(self._name), self.answers)
        for widget in (self.chart, self.table, self.ok):
            widget.setEnabled(problem is None)
        self.show_problem("")
        self._show_news()
        if problem:
            self._failed(problem)

    def _placed(self) -> Dataset:
        return assign_place(self.dataset or Dataset(self._name), self.place.value)

    def _show_news(self) -> None:
        outbreak, dataset = self.session.project.outbreak, self._placed()
        self._apart = not self._only_new and outbreak.is_apart_from(dataset)
        news = News({}, []) if self._only_new or self._apart else news_in(self.session.study, dataset)
        outside = tr(
            "These data lie outside “{name}”, so they seem to be a new outbreak.", name=outbreak.title
        )
        self.news.setText(outside if self._apart else " ".join(news.lines))
        self.news.setVisible(bool(self.news.text()))
        self.join.setVisible(self._apart and self.ok.isEnabled())
        self.ok.setText(tr("Start a new outbreak…") if self._apart else tr("Import"))
        self._show_reading(dataset)
        self._show_dataset(dataset, news)

    def _show_reading(self, dataset: Dataset) -> None:
        """Importing confirms it, so only a layout that is new to the outbreak asks to be checked."""
        sentence = in_one_sentence(dataset) if self.ok.isEnabled() else ""
        is_known = not self._only_new and any(
            d.layout == dataset.layout for d in self.session.project.datasets
        )
        request = tr("Import it only if your table says the same.")
        self.reading.setText(sentence if is_known else f"{sentence} {request}")
        self.reading.setVisible(bool(sentence))

    def _show_columns(self, columns: list[ColumnReading]) -> None:
        grid, self.roles = QGridLayout(), []
        for x, title in enumerate((tr("Column"), tr("Read as"), tr("Cumulative"))):
            grid.addWidget(Label(title, 12, bold=True, wrap=False), 0, x)
        names = {role: tr(label) for role, label in ROLES.items()}
        for y, reading in enumerate(columns, 1):
            role = Choice(
                tr("How to read “{column}”", column=reading.title),
                names,
                partial(self._answer, reading.role_key),
            )
            role.show_value(reading.role)
            self.roles.append(role)
            grid.addLayout(
                column(
                    Label(tr("{name}", name=reading.title[:80] or "–")),
                    Label(reading.reason or reading.examples, 11, muted=True),
                    spacing=0,
                ),
                y,
                0,
            )
            grid.addWidget(role, y, 1)
            if reading.role in MEASURES and reading.role not in STOCKS:
                cumulative = check_box()
                cumulative.setAccessibleName(tr("Cumulative"))
                cumulative.setChecked(reading.cumulative)
                cumulative.toggled.connect(
                    lambda on, key=reading.cumulative_key: self._answer(key, "yes" if on else "no")
                )
                grid.addWidget(cumulative, y, 2)
        grid.setColumnStretch(0, 1)
        position = self.columns.verticalScrollBar().value()
        self.columns.setWidget(holder(column(grid, STRETCH, margin=2)))
        self.columns.verticalScrollBar().setValue(position)

    def _show_dataset(self, dataset: Dataset, news: News) -> None:
        self.place_row.setVisible(self.dataset is not None and self.dataset.lacks_a_place)
        self.table.show_table(as_understood(dataset))
        flagged = [(f.series[0], f.series[1] or self.place.value) for f in dataset.findings if f.series]
        kinds = list(islice(dict.fromkeys([*flagged, *(key[:2] for key in dataset.series)]), 4))
        found = {kind: dataset.total(*kind) for kind in kinds}
        totals = [(kind, series) for kind, series in found.items() if series]
        layers: list[Layer] = [
            (Dots if len(series) < 60 else Line)(
                series.middles, series.values, colour, f"{tr(MEASURES[measure])} {show_place(place)}"
            )
            for ((measure, place), series), colour in zip(
                totals, (theme().accent, *theme().series), strict=False
            )
        ]
        earlier = [news.differences[kind] for kind in kinds[:1] if kind in news.differences]
        for _, revised, before in earlier:
            layers.insert(
                0, Line(before.middles, before.values, theme().muted, tr("Known so far"), width=1.2)
            )
            if np.isfinite(revised.values).any():
                layers.append(Dots(revised.middles, revised.values, theme().bad, tr("Revised")))
        spans = dict.fromkeys(finding.days for finding in dataset.findings if finding.days)
        marks = [
            Shade(float(x_of(a)) - 0.5, float(x_of(b)) + 0.5, tr("To check"), theme().series[0])
            for a, b in spans
        ]
        self.chart.draw([*marks, *layers])
        self.chart.setVisible(bool(totals))
        if totals:
            first, last = (
                min(s.first_day for s in dataset.series.values()),
                max(s.last_day for _, s in totals),
            )
            self.chart.show_span(
                min([first, *(each.before.first_day for each in earlier)]), last + timedelta(1)
            )
            frequency = tr(_FREQUENCIES[totals[0][1].frequency])
            self.summary.setText(
                tr(
                    "{frequency}, {start} to {until}. Places: {count}.",
                    frequency=frequency,
                    start=first,
                    until=last,
                    count=len(dataset.places),
                )
            )
        elif self.dataset:
            self.summary.setText(tr("Places: {count}.", count=len(dataset.places)))

    def _join_anyway(self) -> None:
        self._apart = False
        self.accept()

    def commit(self) -> None:
        if self._only_new or self._apart:
            self._start_outbreak(self._placed())
            return
        self.session.change(with_table(self.session.project, self._placed()))
        self.session.announced.emit(tr("{name} was imported.", name=self._name))
        ask_for_population(self.session, self.parentWidget())
