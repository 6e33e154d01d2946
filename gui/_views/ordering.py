"""The button that records the advice as followed."""

from PySide6.QtWidgets import QPushButton

from core._answers.advice.ladder import Advice
from core._basics.text import tr
from core._project.orders import with_lifted, with_ordered
from gui._state.results import Results
from gui._state.session import Session
from gui._widgets.parts import plain_tip


class OrderButton(QPushButton):
    def __init__(self, session: Session, results: Results) -> None:
        super().__init__()
        self._session = session
        self._advice: Advice | None = None
        self.setToolTip(
            plain_tip(
                tr("Ostan then keeps its dates, and says each week whether to keep, extend or lift it.")
            )
        )
        self.clicked.connect(self._follow)
        self._results = results
        results.state_changed.connect(self._enable)
        self.hide()

    def _enable(self) -> None:
        self.setEnabled(self._results.is_current)

    def show_advice(self, advice: Advice) -> None:
        self._enable()
        self._advice = advice
        self.setText(tr("Mark as ordered") if advice.to_record else tr("Mark as lifted"))
        self.setVisible(bool(advice.to_record or advice.lift))

    def _follow(self) -> None:
        if advice := self._advice:
            project = with_ordered(self._session.project, advice.to_record, advice.soonest)
            for step in advice.lift:
                project = with_lifted(project, step.measure.key, advice.soonest)
            self.hide()
            self._session.change(project)
