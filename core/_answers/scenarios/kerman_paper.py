"""The Kerman model's scenarios beside the figures of its paper."""

import numpy as np

from core._basics.estimate import Estimate
from core._basics.table import Cell, Column, Table
from core._basics.task import Task
from core._basics.text import tr
from core._data.places.figures import rows
from core._inference.simulators.simulator import Simulator
from core._models.scenario import KERMAN_DATA_END, PAPERS_PERIOD, PRESET_NAMES, Scenario, preset

from .outlook import COUNTS, whole_epidemic


def _add_differences(table: list[list[Cell]]) -> None:
    """The calibrated past dominates the totals. So each is set against the first row that ends on its day."""
    bases: dict[Cell, np.ndarray] = {}
    for row in table:
        deaths = np.array([cell.median for cell in row[2:4] if isinstance(cell, Estimate)])
        row += (deaths - bases[row[1]]).round().tolist() if row[1] in bases else [None, None]
        bases.setdefault(row[1], deaths)


def beside_paper(model: Simulator, task: Task) -> Table:
    """The calibrated course and scenarios A to F, with the paper's figures for Kerman beside each."""
    table: list[list[Cell]] = []
    paper = rows("figures/kerman_published")
    for done, row in enumerate(paper):
        task.progress(done / len(paper))
        letter = row["scenario"]
        scenario = (
            preset(letter)
            if letter in PRESET_NAMES
            else Scenario(name=tr("Calibrated"), until=KERMAN_DATA_END)
        )
        if not scenario.until:
            scenario = scenario.but(**PAPERS_PERIOD)
        ours = whole_epidemic(model, scenario)
        table.append([scenario.name, scenario.until])
        for name in reversed(COUNTS):
            table[-1] += [ours[name], Estimate(*(float(row[name + end]) for end in ("", "_low", "_high")))]
    _add_differences(table)
    titles = [tr("Deaths"), tr("Admissions"), tr("Infections")]
    columns = [
        Column(text, decimals=0)
        for title in titles
        for text in (title, tr("{measure}, published", measure=title))
    ]
    differences = tr("Deaths added"), tr("Deaths added, published")
    return Table(
        tr("Kerman scenarios beside the paper"),
        [
            Column(tr("Scenario")),
            Column(tr("Until")),
            *columns,
            *(Column(title, decimals=0) for title in differences),
        ],
        table,
    )
