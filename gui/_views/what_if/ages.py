"""Who is hit, and who is vaccinated first."""

import numpy as np
from PySide6.QtWidgets import QWidget

from core._answers.scenarios.ages import ages_table, counted_text
from core._answers.scenarios.comparison import Comparison
from core._answers.scenarios.names import FIRST_VACCINATED
from core._basics.text import show_age, tr
from core._models.scenario import STOCK
from gui._state.session import Session
from gui._widgets.chart import Chart
from gui._widgets.fields import OptionalBox
from gui._widgets.layers import Columns
from gui._widgets.parts import STRETCH, Choice, Label, column, row
from gui._widgets.table import TableView
from gui._widgets.theme import theme


class AgesPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.table, self.remark = (
            session,
            TableView(tr("Who is hit")),
            Label(pixels=12, muted=True),
        )
        self.chart = Chart(tr("Share of admissions"), "%", dated=False)
        self.chart.setFixedWidth(250)
        orders = {key: tr(name) for key, name in FIRST_VACCINATED.items()}
        self.first = Choice(
            tr("Who is vaccinated first"), orders, lambda first: session.set_scenario(first_vaccinated=first)
        )
        self.stock = OptionalBox(STOCK, tr("No limit"))
        self.stock.valueChanged.connect(lambda _: session.set_scenario(stock=self.stock.number))
        controls = row(
            Label(tr("The vaccination slider's doses go to"), wrap=False),
            self.first,
            Label(tr("and stop at a stock of"), wrap=False),
            self.stock,
            STRETCH,
        )
        self.setLayout(
            column(
                row(column(controls, self.table, STRETCH, spacing=3), self.chart, spacing=6),
                self.remark,
                spacing=3,
            )
        )
        session.changed.connect(self._show_choices)
        self._show_choices()

    def _show_choices(self) -> None:
        scenario = self.session.settings.scenario
        self.first.show_value(scenario.first_vaccinated)
        self.stock.show_number(scenario.stock)

    def show_comparison(self, comparison: Comparison) -> None:
        ages = comparison.ages
        for part in (self.table, self.chart):
            part.setVisible(ages is not None)
        if not ages:
            self.remark.setText(tr("The Kerman model has no ages. Choose the age model under Model."))
            return
        self.table.show_table(ages_table(ages, comparison.outlook.has_deaths), fit_height=True)
        self.remark.setText(counted_text(ages))
        names, modelled, counted = ages.shares()
        along, t = np.arange(len(names)), theme()
        layers = [Columns(along, modelled, t.accent, tr("Model"), -0.19 * bool(counted))]
        if counted:
            layers.append(Columns(along, counted, t.text, tr("Counted"), 0.19))
        self.chart.draw(layers)
        self.chart.show_categories([show_age(name) for name in names])
