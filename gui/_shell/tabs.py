"""The views, in the order of an officer's questions. Those that do not apply to the outbreak are hidden."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu, QPushButton, QTabWidget, QWidget

from core._answers.analyses.base import Topic
from core._basics.text import tr
from gui._state.results import Results
from gui._state.session import Session
from gui._views.counts import CountsView
from gui._views.decide import DecideView
from gui._views.excess import ExcessTab
from gui._views.history import HistoryTab
from gui._views.now import NowView
from gui._views.plans import PlansView
from gui._views.rt import RtTab
from gui._views.scenarios import ScenariosView
from gui._views.season import SeasonView
from gui._views.trust import TrustView
from gui._views.week import WeekView
from gui._views.where import WhereView
from gui._widgets.lazy import LazyTab

TOPICS = dict.fromkeys(
    ("week", "where", "plans", "season", "counts", "now"), Topic.SITUATION
) | dict.fromkeys(("history", "excess", "rt"), Topic.MORTALITY)
_DETAILS = "scenarios", "now", "enough"  # of an outbreak: they have a tab only while they are open


class Tabs(QTabWidget):
    def __init__(self, session: Session, results: Results) -> None:
        super().__init__()
        self.session, self.scenarios = session, ScenariosView(session, results)
        self._outbreak: object = None
        self.setDocumentMode(True)
        self.setAccessibleName(tr("Views"))

        def lazy(kind: type, *more: object) -> LazyTab:
            return LazyTab(partial(kind, session, *more))

        self._pages: dict[str, tuple[QWidget, str]] = {
            "week": (lazy(WeekView, results), tr("This week")),
            "where": (lazy(WhereView, results), tr("Where")),
            "plans": (lazy(PlansView, results), tr("What is enough")),
            "season": (lazy(SeasonView), tr("Season")),
            "history": (lazy(HistoryTab), tr("What happened")),
            "excess": (lazy(ExcessTab), tr("Excess deaths")),
            "rt": (lazy(RtTab), tr("Rt and reporting")),
            "scenarios": (self.scenarios, tr("What comes next")),
            "now": (lazy(NowView), tr("The counts and the model")),
            "enough": (lazy(DecideView), tr("How far to move the sliders")),
            "trust": (lazy(TrustView), tr("How far to trust it")),
            "counts": (lazy(CountsView), tr("Counts")),
        }
        for page, title in self._pages.values():
            self.addTab(page, title)
        self.details = QPushButton(tr("Details"))
        self.details.setFlat(True)
        self.details.setMenu(menu := QMenu(self))
        for name in _DETAILS:
            menu.addAction(self._pages[name][1], partial(self.show_view, name))
        self.setCornerWidget(self.details)
        self.show_view("scenarios")
        self.currentChanged.connect(self._show_tabs)
        session.view_wanted.connect(self.show_view)

    @property
    def name(self) -> str:
        return list(self._pages)[self.currentIndex()]

    @property
    def home(self) -> str:
        return "week" if self.offers("week") else "scenarios"

    @property
    def uses_sliders(self) -> bool:
        return self.name in ("week", "where", "scenarios", "plans", "enough")

    def titles(self) -> dict[str, str]:
        return {name: title for name, (_, title) in self._pages.items()}

    def offers(self, name: str) -> bool:
        return name not in TOPICS or self.session.offers(TOPICS[name])

    def show_view(self, name: str) -> None:
        self.setTabVisible(list(self._pages).index(name), True)
        self.setCurrentWidget(self._pages[name][0])

    def view(self, name: str = "") -> Any:
        """The current one by default. A view is made when it is first wanted."""
        page = self._pages[name or self.name][0]
        return page.content() if isinstance(page, LazyTab) else page

    def keep_to_the_outbreak(self) -> None:
        """Another outbreak opens on its first view."""
        outbreak = self.session.loads, self.session.project.current, self.home
        if outbreak != self._outbreak:
            self._outbreak = outbreak
            self.show_view(self.home)
            self._show_tabs()

    def _show_tabs(self, *_: object) -> None:
        has_details = self.offers("week")
        self.details.setVisible(has_details)
        for index, name in enumerate(self._pages):
            shown = name == self.name or (self.offers(name) and not (has_details and name in _DETAILS))
            if self.isTabVisible(index) != shown:
                self.setTabVisible(index, shown)
