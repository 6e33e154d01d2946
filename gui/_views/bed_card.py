"""The verdict on one kind of bed, with the beds that it was judged against."""

from collections.abc import Callable

from core._answers.outbreak.week import patients_text
from core._answers.result import Result
from core._answers.scenarios.outlook import Outlook
from core._answers.scenarios.wording import (
    BED_NAMES,
    need_lines,
    usable_text,
    with_added_beds,
)
from core._answers.verdicts import hub_text, risk_text, verdict_text
from core._basics.beds import BedRisk
from core._basics.doubt import Cause
from core._basics.text import tr
from core._project.project import Project
from core._project.settings import EMPTY_BEDS, FreeBeds
from core._project.typing_in import with_empty_beds
from gui._state.results import Results
from gui._state.session import Session
from gui._widgets.fields import NumberBox, OptionalBox
from gui._widgets.parts import Figure, Label, font, plain_tip
from gui._widgets.signals import Mark, signal_colour


class BedCard(Figure):
    """It asks for today's empty beds. Where there is no today, as in the study, it asks for the free ones."""

    def __init__(self, session: Session, results: Results, kind: str, brief: bool = False) -> None:
        super().__init__(tr(BED_NAMES[kind]))
        self._brief, self.mark = brief, Mark(18)
        self.middle.insertWidget(0, self.mark)
        self._session, self._results, self._kind = session, results, kind
        self._shown: Result | None = None
        free, empty = FreeBeds.parameters()[kind], EMPTY_BEDS[kind]
        self.free, self.empty = NumberBox.of(free), OptionalBox(empty, "?")
        self.free_label = Label("", 11, muted=True, wrap=False)
        self.top.addWidget(self.free_label)
        for box, parameter in ((self.free, free), (self.empty, empty)):
            box.setFont(font(11))
            box.setFixedSize(66, 21)
            box.setToolTip(plain_tip(f"{tr(parameter.explanation)}\n{tr(parameter.source)}".strip()))
            self.top.addWidget(box)
        self.empty.hide()
        self.free.valueChanged.connect(self._set_free)
        self.empty.valueChanged.connect(self._set_empty)
        results.state_changed.connect(self._enable_boxes)

    def _enable_boxes(self) -> None:
        for box in (self.free, self.empty):
            box.setEnabled(self._results.is_of_this_place)

    def _change(self, edit: Callable[[Project, Outlook], Project]) -> None:
        """Edit the outbreak and place that the card shows. Half-typed text is taken in as the officer leaves them."""
        session, shown = self._session, self._shown
        if shown and self._results.is_of_this_outbreak:
            session.change(edit(session.project, shown.outlook), self._kind)

    def _set_free(self, beds: float) -> None:
        self._change(lambda project, view: project.with_free_beds(view.place, **{self._kind: beds}))

    def _set_empty(self, *_: object) -> None:
        if (beds := self.empty.number) is not None:
            self._change(
                lambda project, view: with_empty_beds(project, view.place, self._kind, beds, view.data_end)
            )

    def _follows_results(self, box: NumberBox) -> bool:
        """A result from before the last step of an arrow key would take that step back."""
        return self._results.is_current or not box.hasFocus()

    def show_result(self, result: Result) -> None:
        view, now = result.outlook, result.projection.beds_now.get(self._kind)
        bed_risk: BedRisk = getattr(view.current, self._kind)
        self._shown = result
        self._enable_boxes()
        self.free.setVisible(now is None)
        self.empty.setVisible(now is not None)
        lines, signal = need_lines(bed_risk, view.current.highest(self._kind)), bed_risk.signal
        if now:
            self.free_label.setText(tr("Empty today"))
            usual = getattr(view.unchanged, self._kind)
            lines.insert(0, with_added_beds(usable_text(usual, now), usual, bed_risk))
            if self._follows_results(self.empty):
                self.empty.show_number(now.empty)
        else:
            self.free_label.setText(
                tr("Free (assumed)") if bed_risk.has(Cause.BEDS_ASSUMED) else tr("Free beds")
            )
            if self._follows_results(self.free):
                self.free.show_number(bed_risk.free_beds)
        if self._brief and now:
            patients = with_added_beds(patients_text(now), usual, bed_risk)
            lines = [". ".join(filter(None, [patients, hub_text(bed_risk)]))]
        self.mark.show_signal(signal)
        self.show_figure(verdict_text(bed_risk), risk_text(bed_risk), "\n".join(lines), signal_colour(signal))
        # So that a drag does not make the plots jump.
        room = 1 if self._brief else 3 + (1 if now else 0)
        self.remark.setMinimumHeight(room * self.remark.fontMetrics().lineSpacing())
