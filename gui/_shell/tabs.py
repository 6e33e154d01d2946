"""The views, in the order of an officer's questions. Each kind of outbreak has its own set."""

from functools import partial
from typing import Any, NamedTuple

from PySide6.QtWidgets import QMenu, QPushButton, QTabWidget, QWidget

from core._answers.analyses.base import Kind
from core._basics.text import tr
from gui._state.results import Results
from gui._state.session import Session
from gui._views.counts import CountsView
from gui._views.excess import ExcessTab
from gui._views.history import HistoryTab
from gui._views.now import NowView
from gui._views.rt import RtTab
from gui._views.season import SeasonView
from gui._views.sensitivity import SensitivityView
from gui._views.trust import TrustView
from gui._views.week import WeekView
from gui._views.what_if.view import WhatIfView
from gui._views.where import WhereView
from gui._widgets.lazy import LazyTab


class TabSet(NamedTuple):
    shown: tuple[str, ...]  # the first opens
    details: tuple[str, ...]  # They have a tab only while they are open.


_OF_DEATHS = TabSet(("what-if", "history", "excess", "rt", "trust"), ("sensitivity",))
_SETS: dict[Kind, TabSet] = {
    "study": _OF_DEATHS,
    "deaths": _OF_DEATHS,
    "exercise": TabSet(("what-if",), ("sensitivity",)),
    "outbreak": TabSet(("week", "where", "what-if", "season", "trust", "counts"), ("now", "sensitivity")),
}


def kinds_with(view: str) -> list[Kind]:
    return [kind for kind, tabs in _SETS.items() if view in (*tabs.shown, *tabs.details)]


class Tabs(QTabWidget):
    def __init__(self, session: Session, results: Results) -> None:
        super().__init__()
        self.session, self._set = session, _SETS[session.kind]
        self._outbreak: object = None
        self.setDocumentMode(True)
        self.setAccessibleName(tr("Views"))

        def lazy(kind: type, *more: object) -> LazyTab:
            return LazyTab(partial(kind, session, *more))

        self._pages: dict[str, tuple[QWidget, str]] = {
            "week": (lazy(WeekView, results), tr("This week")),
            "where": (lazy(WhereView, results), tr("Where")),
            "what-if": (WhatIfView(session, results), tr("What if")),
            "season": (lazy(SeasonView), tr("Season")),
            "history": (lazy(HistoryTab), tr("What happened")),
            "excess": (lazy(ExcessTab), tr("Excess deaths")),
            "rt": (lazy(RtTab), tr("Rt and reporting")),
            "now": (lazy(NowView), tr("The counts and the model")),
            "sensitivity": (lazy(SensitivityView), tr("What matters most")),
            "trust": (lazy(TrustView), tr("How far to trust it")),
            "counts": (lazy(CountsView), tr("Counts")),
        }
        for page, title in self._pages.values():
            self.addTab(page, title)
        self.details = QPushButton(tr("Details"))
        self.details.setFlat(True)
        self._details_menu = QMenu(self)
        self.details.setMenu(self._details_menu)
        self.setCornerWidget(self.details)
        self.show_view("what-if")
        self.currentChanged.connect(self._show_tabs)
        session.view_wanted.connect(self.show_view)

    @property
    def name(self) -> str:
        return list(self._pages)[self.currentIndex()]

    @property
    def home(self) -> str:
        return self._set.shown[0]

    @property
    def uses_sliders(self) -> bool:
        return self.name in ("week", "where", "what-if", "sensitivity")

    def titles(self) -> dict[str, str]:
        return {name: title for name, (_, title) in self._pages.items()}

    def show_view(self, name: str) -> None:
        self.setTabVisible(list(self._pages).index(name), True)
        self.setCurrentWidget(self._pages[name][0])

    def view(self, name: str = "") -> Any:
        """The current one by default. A view is made when it is first wanted."""
        page = self._pages[name or self.name][0]
        return page.content() if isinstance(page, LazyTab) else page

    def keep_to_the_outbreak(self) -> None:
        """Another outbreak chooses its set of tabs, and opens on the first."""
        outbreak = self.session.subject.outbreak, self.session.kind
        if outbreak != self._outbreak:
            self._outbreak, self._set = outbreak, _SETS[self.session.kind]
            self._details_menu.clear()
            for name in self._set.details:
                self._details_menu.addAction(self._pages[name][1], partial(self.show_view, name))
            self.show_view(self.home)
            self._show_tabs()

    def _show_tabs(self, *_: object) -> None:
        for index, name in enumerate(self._pages):
            if self.isTabVisible(index) != (shown := name == self.name or name in self._set.shown):
                self.setTabVisible(index, shown)
