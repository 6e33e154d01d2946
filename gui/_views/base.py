"""What every tab shares: showing its result when it is seen, and saying why when there is none."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QLayout, QStackedLayout, QTabWidget, QWidget

from core._answers.outbreak.remedies import Offer
from core._answers.result import NO_EXTRAS, Extras, Result
from core._basics.doubt import Doubt
from core._basics.errors import Cancelled, DataMissing, InputError
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import tr
from core._data.places.names import IRAN
from core._project.mortality_study import NeedsFit
from core._project.study import NeedsPopulation
from gui._dialogs.places import ask_for_population
from gui._state.results import Results
from gui._state.runner import Job
from gui._state.session import Session
from gui._widgets.lazy import LazyTab
from gui._widgets.parts import STRETCH, Choice, Label, Notice, button, column, holder, row, scrolling
from gui._widgets.saving import ask_open_path
from gui._widgets.veil import Veil


def get_data_from_folder(session: Session, parent: QWidget) -> None:
    if folder := ask_open_path(parent, tr("The folder with the public data"), None):
        session.get_public_data(folder)


class Pane(QWidget):
    """A tab's frame: its content, or else a message that says why there is none and offers the remedy."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.notice = session, Notice()
        self.veil = Veil(self)
        self.message = Label(pixels=15)
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        download = button(tr("Download the public data"), session.get_public_data)
        copy = button(tr("Copy them from a folder…"), lambda: get_data_from_folder(session, self))
        self.offer = holder(row(STRETCH, download, copy, STRETCH))
        self.retry = button(tr("Try again"), self._try_again)
        self.remedy = button("", lambda: self._remedy())
        self._remedy: Callable[[], object] = session.file_wanted.emit
        self._needs_fit = False
        self._pages = QStackedLayout()
        self._frame = column((self._pages, 1), spacing=0)
        self.setLayout(self._frame)
        buttons = row(STRETCH, self.retry, self.remedy, STRETCH)
        self._pages.addWidget(holder(column(STRETCH, self.message, self.offer, buttons, STRETCH, margin=60)))
        self._say(tr("Working…"))

    def set_content(self, layout: QLayout, holds_the_notice: bool = False) -> None:
        top = () if holds_the_notice else (self.notice,)
        self._pages.addWidget(scrolling(holder(column(*top, (layout, 1), margin=6))))

    def set_controls(self, layout: QLayout) -> None:
        """They stay in reach when the view has only a message to show."""
        self._frame.insertLayout(0, layout)

    def tables(self) -> list[Table]:
        return []

    @property
    def is_showing_result(self) -> bool:
        return self._pages.currentIndex() == 1

    def show_warnings(self, lines: list[str], doubts: Sequence[Doubt]) -> None:
        """Of the selected place, with any remedy."""
        offer = self.session.analysis.offer(doubts)
        self.notice.show_lines(lines, offer and (offer.label, partial(self._take, offer)))

    def _take(self, offer: Offer) -> None:
        if offer.change:
            self.session.change(offer.change(self.session.project))
        else:
            self.session.view_wanted.emit("counts")

    def _say(self, text: str, offer: bool = False, retry: bool = False) -> None:
        self.message.setText(text)
        self.offer.setVisible(offer)
        self.retry.setVisible(retry)
        self.remedy.hide()
        self._pages.setCurrentIndex(0)

    def _offer_remedy(self, error: InputError) -> None:
        if isinstance(error, NeedsPopulation):
            self.remedy.setText(tr("Type the population…"))
            self._remedy = lambda: ask_for_population(self.session, self.window())
        else:
            self.remedy.setText(tr("Add a file…"))
            self._remedy = self.session.file_wanted.emit
        self.remedy.setVisible(isinstance(error, NeedsPopulation) or self.session.kind != "study")

    def _enable_content(self, enabled: bool) -> None:
        if content := self._pages.widget(1):
            content.setEnabled(enabled)

    def _ask_again(self) -> None:
        raise NotImplementedError

    def _try_again(self) -> None:
        if self._needs_fit:
            self.session.fit()
        self._ask_again()

    def _explain(self, error: Exception) -> None:
        self.veil.lift()
        self._needs_fit = isinstance(error, NeedsFit)
        if self._needs_fit:
            fitting = self.session.runner.is_busy("fit/one")
            self._say(tr("Fitting the model to your data…") if fitting else str(error), retry=not fitting)
        elif isinstance(error, DataMissing):
            self._say(tr("This view needs the public data, which are not on this computer yet."), offer=True)
        elif isinstance(error, InputError):
            self._say(str(error))
            self._offer_remedy(error)
        elif isinstance(error, Cancelled):
            self._say(tr("Cancelled."), retry=True)
        else:
            self._say(tr("This view could not be computed."), retry=True)


class ResultView(Pane):
    """A view that only draws the window's one result. A subclass says how, in `display`."""

    needs_projection = True

    def __init__(self, session: Session, results: Results) -> None:
        super().__init__(session)
        self.results = results
        self.result: Result | None = None  # the one that is drawn
        results.arrived.connect(self.draw)
        session.changed.connect(self._show_state)
        results.state_changed.connect(self._show_state)

    def extras(self) -> Extras:
        return NO_EXTRAS

    def display(self, result: Result) -> None:
        raise NotImplementedError

    def showEvent(self, event: QShowEvent) -> None:
        self.results.want(self.extras())
        self.draw()
        self._show_state()

    def _is_of_its_period(self, result: Result) -> bool:
        """A result that was made for another view may look further ahead, or less far."""
        return result.extras.comparison == self.extras().comparison

    def draw(self) -> None:
        result, error = self.results.shown, self.results.error
        if not self.isVisible():
            return
        if error and (self.needs_projection or not result):
            self.result = None
            self._explain(error)
        elif result and self._is_of_its_period(result):
            self.result = result
            self._pages.setCurrentIndex(1)
            self.display(result)
            self.veil.lift()

    def _show_state(self) -> None:
        if not self.isVisible():
            return
        shown = self.results.shown
        self._enable_content(
            self.results.is_of_this_outbreak and (not shown or self._is_of_its_period(shown))
        )
        if not self.results.is_current and self.is_showing_result:
            self.veil.lower_soon()
        else:
            self.veil.lift()
        if self._needs_fit and isinstance(self.results.error, NeedsFit):
            self._explain(self.results.error)  # the fit may have been cancelled

    def _ask_again(self) -> None:
        self.results.ask_again()


class View(Pane):
    """A view with a question of its own, such as the season or the record.

    A subclass says what it depends on (`key`), how to compute it (`work`) and how to show it (`display`).
    """

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.result: Any = None
        self.channel = f"view/{type(self).__name__}"
        self.progress_label = ""
        self._requested: object = None
        self._outbreak: object = None  # whose result is shown
        session.changed.connect(self.refresh)

    def key(self) -> Hashable:
        return self.session.study, self.session.settings.place

    def work(self) -> Callable[[Task], Any]:
        """Called in the window's thread. What it returns runs in the background."""
        raise NotImplementedError

    def display(self, result: Any) -> None:
        raise NotImplementedError

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        outbreak = self.session.subject.outbreak
        if (key := (self.key(), self.session.data_version, outbreak)) != self._requested:
            if self.is_showing_result:
                self.veil.lower_soon()
            self._requested = key
            self._enable_content(outbreak == self._outbreak)
            arrived = partial(self._arrived, outbreak)
            self.session.runner.submit(
                Job(self.channel, self.work(), arrived, self._failed, label=self.progress_label)
            )

    def _arrived(self, outbreak: object, result: Any) -> None:
        self.veil.lift()
        self.result, self._outbreak = result, outbreak
        self._enable_content(True)
        self._pages.setCurrentIndex(1)
        self.display(result)

    def _ask_again(self) -> None:
        self._requested = None
        self.refresh()

    def _failed(self, error: Exception) -> None:
        self.result = None
        if isinstance(error, NeedsFit):
            self._requested = None  # ask again when the fit ends, however it ends
            self.session.fit_new_data()
        self._explain(error)
        if not isinstance(error, InputError | Cancelled):
            self.session.failed.emit(error)


class Pages(QWidget):
    """A tab with pages of its own, which can show the selected place or the whole country."""

    def __init__(self, session: Session, *controls: QWidget) -> None:
        super().__init__()
        self.session, self.tabs = session, QTabWidget()
        self._pages: list[LazyTab] = []
        options = {False: tr("Selected place"), True: tr("Whole country")}
        self.scope = Choice(tr("Place shown"), options, lambda _: self.refresh())
        self.tabs.setDocumentMode(True)
        self.tabs.tabBar().setDrawBase(False)
        self.tabs.setAccessibleName(tr("Pages"))
        self.tabs.setCornerWidget(holder(row(self.scope, *controls, spacing=4, margin=2)))
        layout = column(self.tabs)
        layout.setContentsMargins(0, 4, 4, 0)
        self.setLayout(layout)
        session.changed.connect(self.keep_to_the_outbreak)

    @property
    def place(self) -> str:
        return IRAN if self.scope.value and self.session.kind == "study" else self.session.settings.place

    def picture_subject(self) -> str:
        return self.session.subject_words(self.place)

    @property
    def current(self) -> View:
        return self._pages[self.tabs.currentIndex()].content()

    def add_page(self, kind: Callable[["Pages"], View], title: str) -> None:
        self._pages.append(LazyTab(partial(kind, self)))
        self.tabs.addTab(self._pages[-1], title)

    def keep_to_the_outbreak(self) -> None:
        """The whole country, and the pages after the second, belong to the published study."""
        published = self.session.kind == "study"
        self.scope.setVisible(published)
        for index in range(2, self.tabs.count()):
            self.tabs.setTabVisible(index, published)

    def showEvent(self, event: QShowEvent) -> None:
        self.keep_to_the_outbreak()

    def refresh(self) -> None:
        self.current.refresh()

    def tables(self) -> list[Table]:
        return self.current.tables()


class Page(View):
    def __init__(self, parent: Pages) -> None:
        super().__init__(parent.session)
        self.pages = parent

    def key(self) -> Hashable:
        return self.session.study, self.pages.place
