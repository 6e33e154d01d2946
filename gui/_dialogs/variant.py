"""A new variant's day of arrival, and how much more it spreads and harms."""

from PySide6.QtWidgets import QWidget

from core._basics.text import tr
from core._models.scenario import Scenario
from gui._state.session import Session
from gui._widgets.fields import DateField, NumberBox, finish_typing
from gui._widgets.parts import Label, column, form

from .prompts import Dialog

_NUMBERS = "variant_escape", "variant_spread", "variant_harm"


class VariantDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent, tr("A new variant"))
        self.session, scenario = session, session.settings.scenario
        self.arrives = DateField(tr("Arrives"), tr("When the sliders start"))
        self.arrives.show_day(scenario.variant_from)
        self.boxes = {name: NumberBox.of(Scenario.parameters()[name]) for name in _NUMBERS}
        for name, box in self.boxes.items():
            box.setValue(getattr(scenario, name) or 0)
        self.arrives.setAccessibleName(tr("Arrives"))
        about = tr(
            "All three are in percent. On the day that it arrives, it causes a tenth of the infections."
        )
        self.set_content(column(form(self.arrives, *self.boxes.values()), Label(about, 12, muted=True)))
        self.setMinimumWidth(420)

    def commit(self) -> None:
        finish_typing(self)
        numbers = {name: box.value() or None for name, box in self.boxes.items()}
        self.session.set_scenario(variant_from=self.arrives.day, **numbers)
