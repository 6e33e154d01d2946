"""What every tab shares: computing in the background when it is seen, and saying why when it cannot."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QLayout, QStackedLayout, QTabWidget, QWidget

from core._answers.analyses.base import Topic
from core._answers.outbreak.remedies import Offer
from core._basics.doubt import Doubt
from core._basics.errors import Cancelled, DataMissing, InputError
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import tr
from core._data.places.names import IRAN
from core._project.mortality_study import NeedsFit
from core._project.study import NeedsPopulation
from gui._dialogs.places import ask_for_population
from gui._state.runner import Job
from gui._state.session import Session
from gui._widgets.lazy import LazyTab
from gui._widgets.parts import STRETCH, Choice, Label, Notice, button, column, holder, row, scrolling
from gui._widgets.saving import ask_open_path
from gui._widgets.veil import Veil


def get_data_from_folder(session: Session, parent: QWidget) -> None:
    if folder := ask_open_path(parent, tr("The folder with the public data"), None):
        session.get_public_data(folder)


class View(QWidget):
    """A subclass says what it depends on (`key`), how to compute it (`work`) and how to show it (`display`)."""

    live = False
    needs_fit = False

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.notice = session, Notice()
        self.result: Any = None
        self.channel = f"view/{type(self).__name__}"
        self.progress_label = ""
        self._requested: object = None
        self.veil = Veil(self)
        self.message = Label(pixels=15)
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        download = button(tr("Download the public data"), session.get_public_data)
        copy = button(tr("Copy them from a folder…"), lambda: get_data_from_folder(session, self))
        self.offer = holder(row(STRETCH, download, copy, STRETCH))
        self.retry = button(tr("Try again"), self._try_again)
        self.remedy = button("", lambda: self._remedy())
        self._remedy: Callable[[], object] = session.file_wanted.emit
        self._pages = QStackedLayout()
        self._frame = column((self._pages, 1), spacing=0)
        self.setLayout(self._frame)
        self._pages.addWidget(
            holder(
                column(
                    STRETCH,
                    self.message,
                    self.offer,
                    row(STRETCH, self.retry, self.remedy, STRETCH),
                    STRETCH,
                    margin=60,
                )
            )
        )
        self._say(tr("Working…"))
        session.changed.connect(self.refresh)

    def set_content(self, layout: QLayout, holds_the_notice: bool = False) -> None:
        top = () if holds_the_notice else (self.notice,)
        self._pages.addWidget(scrolling(holder(column(*top, (layout, 1), margin=6))))

    def set_controls(self, layout: QLayout) -> None:
        """They stay in reach when the view has only a message to show."""
        self._frame.insertLayout(0, layout)

    def key(self) -> Hashable:
        return self.session.study, self.session.settings.place

    def work(self) -> Callable[[Task], Any]:
        """Called in the window's thread. What it returns runs in the background."""
        raise NotImplementedError

    def display(self, result: Any) -> None:
        raise NotImplementedError

    def tables(self) -> list[Table]:
        return []

    @property
    def is_showing_result(self) -> bool:
        return self._pages.currentIndex() == 1

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        if (self.isVisible() or self.live) and (
            key := (self.key(), self.session.data_version)
        ) != self._requested:
            # The stored opening result is the first request's own.
            if self.is_showing_result and not (self.live and self._requested is None):
                self.veil.lower_soon()
            self._requested = key
            self.session.runner.submit(
                Job(
                    self.channel,
                    self.work(),
                    self.show_result,
                    self._failed,
                    label=self.progress_label,
                    live=self.live,
                )
            )

    def show_result(self, result: Any) -> None:
        self.veil.lift()
        if self.live and self.session.runner.is_busy(self.channel):
            self.veil.lower_soon()
        self.result = result
        self._pages.setCurrentIndex(1)
        self.display(result)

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
        self.remedy.setVisible(isinstance(error, NeedsPopulation) or self.session.offers(Topic.OWN_OUTBREAK))

    def _try_again(self) -> None:
        self._requested = None
        if self.needs_fit:
            self.session.fit()
        self.refresh()

    def _failed(self, error: Exception) -> None:
        self.veil.lift()
        self.result, self.needs_fit = None, isinstance(error, NeedsFit)
        if self.needs_fit:
            self._requested = None  # ask again when the fit ends, however it ends
            fitting = self.session.fit_new_data()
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
        return (
            IRAN if self.scope.value and self.session.offers(Topic.COUNTRY) else self.session.settings.place
        )

    @property
    def current(self) -> View:
        return self._pages[self.tabs.currentIndex()].content()

    def add_page(self, kind: Callable[["Pages"], View], title: str) -> None:
        self._pages.append(LazyTab(partial(kind, self)))
        self.tabs.addTab(self._pages[-1], title)

    def keep_to_the_outbreak(self) -> None:
        """The whole country, and the pages after the second, belong to the published study."""
        published = self.session.offers(Topic.COUNTRY)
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
