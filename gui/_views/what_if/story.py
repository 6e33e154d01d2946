"""Where the published study's scenario starts, and the Kerman paper's presets."""

from functools import partial

from PySide6.QtWidgets import QToolButton, QWidget

from core._basics.text import tr
from core._models.scenario import PAPERS_PERIOD, POLICY_PRESETS, PRESET_NAMES, Scenario, preset
from core._project.settings import from_delta_eve
from gui._state.session import Session
from gui._widgets.parts import Choice, Label, font, plain_tip, row


class StoryBar(QWidget):
    """It holds the presets. Its owner gives `start` a place of its own."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        starts = {True: tr("From the eve of Delta"), False: tr("From the data's end")}
        self.start = Choice(tr("Where the scenario starts"), starts, self._choose_start)
        self.start.setPlaceholderText(tr("The Kerman paper"))
        self.presets = {letter: QToolButton() for letter in PRESET_NAMES}
        for letter, each in self.presets.items():
            each.setText(tr(PRESET_NAMES[letter]).partition(":")[0])
            each.setFont(font(11))
            each.setFixedSize(26, 22)
            each.setAccessibleName(tr(PRESET_NAMES[letter]))
            each.setToolTip(plain_tip(tr(PRESET_NAMES[letter])))
            each.clicked.connect(partial(self._choose_preset, letter))
        self.setLayout(
            row(
                (Label(tr("The Kerman paper's scenarios"), 11, muted=True, wrap=False), 1),
                *self.presets.values(),
                spacing=2,
            )
        )
        session.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        s = self.session.settings
        self.start.show_value(s.scenario.from_delta_eve if s.model == "age" else None)

    def _choose_start(self, from_the_eve: bool) -> None:
        self.session.set(
            scenario=from_delta_eve() if from_the_eve else Scenario(), model="age", weeks_ahead=None
        )

    def _choose_preset(self, letter: str, *_: object) -> None:
        chosen = preset(letter).but(**PAPERS_PERIOD) if letter in POLICY_PRESETS else preset(letter)
        self.session.set(scenario=chosen, model="kerman", place="Kerman", weeks_ahead=None)
