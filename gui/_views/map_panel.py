"""The map, with its measure and the date slider that replays the epidemic."""

import numpy as np
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QSlider, QToolButton, QWidget

from core._answers.history.country import THROUGH_TIME, MapValues
from core._answers.outbreak.places import OF_OUTBREAK
from core._answers.scenarios.policy_map import OF_POLICY
from core._basics.errors import Cancelled, InputError
from core._basics.text import show_date, tr
from core._data.places.names import IRAN
from gui._state.runner import Job
from gui._state.session import Session
from gui._widgets.map import ProvinceMap
from gui._widgets.parts import Choice, Label, OneLine, column, font, holder, row
from gui._widgets.veil import Veil

_QUANTITIES = THROUGH_TIME | OF_OUTBREAK | OF_POLICY
_FRAME_MS, _DAYS_A_FRAME = 60, 3
_HIGHEST_RT = 3


class MapPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.map = session, ProvinceMap()
        self.veil = Veil(self.map)
        self.found: MapValues | None = None
        self._requested: object = None
        self._top, self._outbreak = 1.0, (0, 0)
        self.quantity = Choice(
            tr("Measure on the map"),
            {},
            lambda _: self.refresh(),
        )
        self.quantity.setMaxVisibleItems(len(_QUANTITIES))
        self.days, self.play, self.day = (
            QSlider(Qt.Orientation.Horizontal),
            QToolButton(),
            Label(pixels=11, wrap=False),
        )
        self.days.setAccessibleName(tr("Date shown on the map"))
        self.days.setLayoutDirection(Qt.LayoutDirection.LeftToRight)  # as time runs on the plots
        self.days.setRange(0, 0)
        self.days.setPageStep(30)
        self.days.valueChanged.connect(self._paint)
        self.day.setMinimumWidth(96)
        self.play.setCheckable(True)
        self.play.setAutoRaise(True)
        self.play.setText(tr("Replay"))
        self.play.setFont(font(11))
        self.play.setAccessibleName(tr("Replay the epidemic"))
        self.play.setToolTip(tr("Replay the epidemic"))
        self.play.toggled.connect(self._toggle_replay)
        self._replay = QTimer(self)
        self._replay.timeout.connect(self._next_frame)
        self.map.chosen.connect(lambda place: session.set(place=place))
        self._timeline = holder(row(self.play, (self.days, 1), self.day, spacing=4))
        self.remark = OneLine("")
        self._offer_quantities()
        self.setLayout(column(self.quantity, (self.map, 1), self._timeline, self.remark, spacing=2))
        session.changed.connect(self.refresh)

    def _offer_quantities(self) -> None:
        quantities = self.session.analysis.map_quantities
        self.quantity.set_options({name: tr(quantity.label) for name, quantity in quantities.items()})
        self._timeline.setVisible(self.quantity.value in THROUGH_TIME)
        self.remark.setVisible(self.quantity.value in OF_POLICY)

    def refresh(self) -> None:
        self._offer_quantities()
        if self._requested and self._outbreak != (self.session.loads, self.session.project.current):
            self.show_values(MapValues(None, {}))
        self._outbreak = self.session.loads, self.session.project.current
        analysis, s, quantity = self.session.analysis, self.session.settings, self.quantity.value
        self.map.select(self.session.project.province)
        key = (
            quantity,
            analysis.study,
            (s.scenario, s.model, s.projection, s.weeks_ahead) if quantity in (*OF_POLICY, "risk") else None,
        )
        self._paint()
        if key == self._requested or not self.isVisible():
            return
        if self._requested:
            self.veil.lower_soon()
        self._requested = key

        job = Job(
            "view/map", lambda task: analysis.map_values(quantity, task), self.show_values, self._failed
        )
        self.session.runner.submit(job)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def picture_subject(self) -> str:
        quantity = _QUANTITIES[(self.found and self.found.instead) or self.quantity.value]
        return ". ".join(
            filter(None, [self.session.subject_words(IRAN), tr(quantity.label), self.day.text()])
        )

    def _failed(self, error: Exception) -> None:
        self.show_values(MapValues(None, {}))
        if not isinstance(error, InputError | Cancelled):
            self.session.failed.emit(error)

    def show_values(self, found: MapValues) -> None:
        self.veil.lift()
        self.found = found
        values = np.concatenate([np.zeros(1), *found.values.values()])
        name = self.quantity.value
        self._top = (
            100 if name == "risk" else min(np.nanmax(values), _HIGHEST_RT if name.endswith("rt") else np.inf)
        )
        if found.days is not None and self.days.maximum() == 0:
            self.days.setRange(0, len(found.days) - 1)
            self.days.setValue(len(found.days) - 1)
        for control in (self.days, self.play):
            control.setEnabled(found.days is not None)
        self._paint()

    def _paint(self, *_: object) -> None:
        if self.found:
            index, quantity = (
                0 if self.found.days is None else self.days.value(),
                _QUANTITIES[self.found.instead or self.quantity.value],
            )
            values = {
                place: float(v[index])
                for place, v in self.found.values.items()
                if place not in self.session.awaited
            }
            self.map.show_values(tr(quantity.label), values, self._top, quantity.suffix, quantity.is_a_change)
            no_change = {
                "future_deaths": tr("No change yet, so it shows deaths per 100,000."),
                "future_admissions": tr("No change yet, so it shows admissions per 100,000."),
            }
            self.remark.show_text(
                no_change.get(self.found.instead, tr("The same scenario in every province."))
            )
            self.day.setText("" if self.found.days is None else show_date(self.found.days[index].item()))

    def _toggle_replay(self, playing: bool) -> None:
        if playing and self.days.value() == self.days.maximum():
            self.days.setValue(0)
        self._replay.start(_FRAME_MS) if playing else self._replay.stop()

    def _next_frame(self) -> None:
        self.days.setValue(self.days.value() + _DAYS_A_FRAME)
        self.play.setChecked(self.days.value() < self.days.maximum() and self.play.isEnabled())
