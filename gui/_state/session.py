"""The open project, its history of changes, and the long work that adds to it."""

from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path
from time import monotonic
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Signal

from core._answers.analyses.base import Analysis, Kind
from core._answers.analyses.kinds import analysis_of
from core._answers.doubts import doubt_lines
from core._basics.errors import Cancelled
from core._basics.task import Task
from core._basics.text import show_list, style, tr
from core._data.places.figures import provinces
from core._data.places.names import show_place
from core._data.public import store
from core._inference.deaths.fit import Fit, Method
from core._project.fit_all import Failure, fit_all
from core._project.locating import relocated
from core._project.mortality_study import MortalityStudy
from core._project.project import Project
from core._project.settings import Settings
from core._project.study import Study

from .runner import Job, Runner

_UNDO_STEPS = 200
_SAME_GESTURE_SECONDS = 1.0


class Subject(NamedTuple):
    """What the officer is looking at. A control that shows one subject must not act on another."""

    outbreak: tuple[int, int]  # which opening of a project, and which outbreak in it
    place: str
    files: int


class Session(QObject):
    """Call it from the window's thread. It outlives the widgets, which are rebuilt for a new language."""

    changed = Signal()
    failed = Signal(object)  # an exception that no view has a place for
    announced = Signal(str)
    fit_curve = Signal(object)  # the fit's `Progress`, or None when it ends
    places_failed = Signal(list)
    file_wanted = Signal()
    page_wanted = Signal()
    view_wanted = Signal(str)

    def __init__(self, project: Project | None = None, paused: bool = False) -> None:
        super().__init__()
        self.runner = Runner(paused)
        self.project = self._saved = project or Project()
        self.path: Path | None = None
        self.awaited: set[str] = set()  # provinces that "Fit all" has not reached
        self.data_version = 0
        self.loads = 0  # tells work that ends late whether its project is still the open one
        self._analysis: tuple[object, Analysis] | None = None
        self._past: list[Project] = []
        self._future: list[Project] = []
        self._gesture: tuple[str, float] = ("", 0)
        self._tried: tuple[MortalityStudy, str] | None = None

    @property
    def settings(self) -> Settings:
        return self.project.settings

    @property
    def subject(self) -> Subject:
        files = sum(not table.typed for table in self.project.datasets)
        return Subject((self.loads, self.project.current), self.settings.place, files)

    def subject_words(self, place: str = "") -> str:
        """Name the place and the disease, for a picture that leaves the window."""
        diseases = (
            show_list(disease.title for disease in self.settings.diseases) or self.project.outbreak.title
        )
        diseases = tr("{name} (exercise)", name=diseases) if self.project.outbreak.is_exercise else diseases
        return tr("{outbreak}: {place}", outbreak=diseases, place=show_place(place or self.settings.place))

    @property
    def analysis(self) -> Analysis:
        made_for = self.data_version, date.today(), style().language
        if (
            not self._analysis
            or self._analysis[0] != made_for
            or self._analysis[1].project is not self.project
        ):
            self._analysis = made_for, analysis_of(self.project)
        return self._analysis[1]

    @property
    def kind(self) -> Kind:
        return self.analysis.kind

    @property
    def study(self) -> Study:
        return self.analysis.study

    @property
    def mortality(self) -> MortalityStudy:
        """For the views and commands of an outbreak that is fitted to deaths."""
        return MortalityStudy.of(self.project)

    @property
    def is_modified(self) -> bool:
        """Looking at another place is not a change worth a prompt."""
        return self.project != self._saved.as_seen_in(self.project)

    def change(self, project: Project, gesture: str = "") -> None:
        """Changes that belong to one `gesture`, such as a drag, are undone together."""
        if project == self.project:
            return
        if not (
            gesture and gesture == self._gesture[0] and monotonic() - self._gesture[1] < _SAME_GESTURE_SECONDS
        ):
            self._past = [*self._past[-_UNDO_STEPS:], self.project]
        self._gesture, self._future, self.project = (gesture, monotonic()), [], project
        self.changed.emit()

    def amend(self, project: Project) -> None:
        """A change that follows from the last one, and is undone with it."""
        if project != self.project:
            self.project = project
            self.changed.emit()

    def switch_to(self, outbreak: int) -> None:
        self.runner.cancel("fit")
        self.change(self.project.switched_to(outbreak))

    def set(self, **settings: object) -> None:
        self.change(self.project.but(**settings))

    def set_settings(self, settings: Settings, gesture: str = "") -> None:
        self.change(self.project.with_outbreak(settings=settings), gesture)

    def set_scenario(self, **changes: object) -> None:
        """Doses are taken as meant for the selected place. A lever that is set leaves the schedule."""
        scenario = self.settings.scenario.scaled_to(self.study.area(self.settings.place))
        for lever in changes:
            scenario = scenario.with_own_slider(lever)
        self.change(self.project.but(scenario=scenario.with_sliders(name="", **changes)), " ".join(changes))

    def can_undo(self) -> bool:
        return bool(self._past)

    def can_redo(self) -> bool:
        return bool(self._future)

    def undo(self) -> None:
        self._travel(self._past, self._future)

    def redo(self) -> None:
        self._travel(self._future, self._past)

    def _travel(self, source: list[Project], target: list[Project]) -> None:
        if source:
            target.append(self.project)
            self.project, self._gesture = source.pop(), ("", 0)
            self.changed.emit()

    def load(self, project: Project, path: Path | None, recovered: bool = False) -> None:
        self.runner.cancel("fit")
        self.loads += 1
        self.project, self._saved, self.path = project, Project() if recovered else project, path
        self._past, self._future, self._tried = [], [], None
        self.changed.emit()

    def mark_saved(self, project: Project, path: Path) -> None:
        self._saved, self.path = project, path
        self.changed.emit()

    def start(
        self,
        channel: str,
        label: str,
        work: Callable[[Task], Any],
        on_result: Callable[[Any], None],
        **more: Any,
    ) -> None:
        """Work whose failure is shown in a dialog."""

        def on_error(error: Exception) -> None:
            if isinstance(error, Cancelled):
                self.announced.emit(tr("Cancelled. What was finished has been kept."))
            else:
                self.failed.emit(error)

        self.runner.submit(Job(channel, work, on_result, on_error, label=label, **more))

    def get_public_data(self, folder: Path | None = None) -> None:
        self._get_data(lambda task: store.get_data(folder, task))

    def get_counties(self, then: Callable[[], None] | None = None) -> None:
        self._get_data(lambda task: store.get_counties(task=task), then)

    def _get_data(self, work: Callable[[Task], object], then: Callable[[], None] | None = None) -> None:
        def done(_: object) -> None:
            self.data_version += 1
            self.project = self.project.with_areas(relocated(self.project.areas))
            self.announced.emit(tr("The public data are ready."))
            self.changed.emit()
            if then:
                then()

        self.start("data", tr("Getting the public data"), work, done)

    def fit(self) -> None:
        """Fit the selected place both ways, the one that is projected first."""
        study, place = self.mortality, self.settings.place
        methods: list[Method] = ["forecast", "published"]
        methods.sort(key=lambda method: method != self.settings.projection)
        self._tried = study.without_fits(), place

        def work(task: Task) -> list[str]:
            warnings = []
            for done, method in enumerate(methods):
                task.partial(found := study.fit(place, method, task.part(done / 2, (done + 1) / 2)))
                warnings += doubt_lines(found.label.doubts)
            return warnings

        def finished(warnings: list[str]) -> None:
            self.announced.emit(
                warnings[0]
                if warnings
                else tr("{place} is fitted, and the fit converged.", place=show_place(place))
            )

        def ended() -> None:
            self.fit_curve.emit(None)
            self.changed.emit()

        self.start(
            "fit/one",
            tr("Fitting {place}", place=show_place(place)),
            work,
            finished,
            on_partial=partial(self._arrived, self.project.outbreak.name),
            on_end=ended,
        )

    def fit_new_data(self) -> bool:
        """Start a fit unless these very data were tried already. Returns whether one is running."""
        if self._tried != (self.mortality.without_fits(), self.settings.place):
            self.fit()
        return self.runner.is_busy("fit/one")

    def fit_all(self) -> None:
        if self.runner.is_busy("fit/all"):
            return
        study, self.awaited = self.mortality, set(provinces())

        def work(task: Task) -> list[Fit | Failure]:
            study.public().evidence("Kerman")  # without the public data, say so once
            return fit_all(study, list(provinces()), "published", task)

        def finished(results: list[Fit | Failure]) -> None:
            failures = [result for result in results if isinstance(result, Failure)]
            self.announced.emit(tr("{count} provinces were fitted.", count=len(results) - len(failures)))
            if failures:
                self.places_failed.emit(failures)

        def ended() -> None:
            self.awaited = set()
            self.changed.emit()

        self.start(
            "fit/all",
            tr("Fitting all provinces"),
            work,
            finished,
            on_partial=partial(self._arrived, self.project.outbreak.name),
            on_end=ended,
        )
        self.changed.emit()

    def _arrived(self, outbreak: str, result: object) -> None:
        if self.project.outbreak.name != outbreak:
            return
        if isinstance(result, Fit):
            self.awaited.discard(result.label.place)
            self.change(self.project.with_fit(result))
        elif not isinstance(result, Failure):
            self.fit_curve.emit(result)
