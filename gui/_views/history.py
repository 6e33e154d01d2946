"""The "What happened" tab: the reconstructed epidemic of a place or of the country."""

from collections.abc import Callable

import numpy as np

from core._answers.history.story import Story, story, story_tables
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import show_age, show_percent, tr
from core._data.places.figures import AGES
from core._data.places.names import show_place
from core._models.age_structured.assumptions import IFR_NAMES, SET_NAMES
from gui._state.session import Session
from gui._widgets.chart import Chart, SharedDates
from gui._widgets.layers import Dots, Layer, Line, Ribbon, Rule
from gui._widgets.parts import Choice, Figure, Label, column
from gui._widgets.table import TableView
from gui._widgets.theme import theme
from gui._widgets.tiles import Tiles

from .base import Page, Pages
from .history_checks import ChecksPage, ProvincesPage
from .projection import observed_dots


def story_layers(found: Story) -> dict[str, list[Layer]]:
    t, bands = theme(), found.bands
    layers: dict[str, list[Layer]] = {
        name: [Ribbon(band, t.accent, tr("Model"))] for name, band in bands.items()
    }
    layers["rt"] = [
        Ribbon(bands["rt"], t.series[0], tr("Without immunity")),
        Ribbon(bands["effective_rt"], t.accent, tr("With immunity")),
        Rule(1),
    ]
    if found.observed_deaths:
        layers["weekly_deaths"].append(observed_dots(found.observed_deaths, found.smoothed))
    if seen := found.observed_admissions:
        layers["admissions"].append(
            Line(seen.middles, seen.values / seen.lengths, t.text, tr("Confirmed"), width=1.1)
        )
    if seen := found.suspected_admissions:
        layers["admissions"].append(Line(seen.middles, seen.values, t.series[0], tr("Suspected"), width=1.1))
    if surveys := sorted(found.surveys, key=lambda survey: survey.start):
        days = np.array(
            [survey.start + (survey.end - survey.start) / 2 for survey in surveys], "datetime64[D]"
        )
        percent, low, high = np.array([(survey.percent, survey.low, survey.high) for survey in surveys]).T
        layers["seroprevalence"].append(Dots(days, percent, t.text, tr("Surveys"), low, high))
    for name, band in found.across_sets.items():
        layers.setdefault(name, []).append(
            Ribbon(band, t.muted, tr("Optimistic to worst"), outline_only=True)
        )
    return layers


def _ranges(found: Story, name: str) -> list[str]:
    lines = []
    if band := found.across_sets.get(name):
        lines.append(tr("Across assumption sets: {range}", range=band.at(-1).parts("%")[1]))
    if band := found.across_sources.get(name):
        lines.append(tr("Across IFR sources: {range}", range=band.at(-1).parts("%")[1]))
    return lines


class _StoryPage(Page):
    def work(self) -> Callable[[Task], Story]:
        study, place = self.session.mortality, self.pages.place
        return lambda task: story(study, place)

    def tables(self) -> list[Table]:
        return story_tables(self.result) if self.result else []


class CoursePage(_StoryPage):
    def __init__(self, parent: Pages) -> None:
        super().__init__(parent)
        self.caption = Label(pixels=12, muted=True)
        self.figures = {
            "attack_rate": Figure(tr("Attack rate")),
            "total_deaths": Figure(tr("Deaths")),
            "ifr": Figure(tr("Infection fatality ratio")),
            "reinfections": Figure(tr("Reinfections, of all infections")),
        }
        self.charts = {
            "weekly_deaths": Chart(tr("Deaths per week")),
            "total_deaths": Chart(tr("Deaths since the epidemic began")),
            "rt": Chart(tr("Reproduction number, Rt")),
            "admissions": Chart(tr("Admissions per day")),
            "attack_rate": Chart(tr("Attack rate"), "%"),
            "seroprevalence": Chart(tr("Seroprevalence"), "%"),
            "reinfections": Chart(tr("Reinfections, of all infections"), "%"),
        }
        SharedDates(list(self.charts.values()))
        grid = Tiles(*self.charts.values(), across=4)
        self.set_content(column(self.caption, Tiles(*self.figures.values()), (grid, 1), spacing=6))

    def display(self, result: Story) -> None:
        self.notice.show_lines(result.warnings)
        self.caption.setText(
            tr(
                "{place}, {people} people, until {day}. Medians with 95% intervals.",
                place=show_place(result.place),
                people=result.population,
                day=result.as_of,
            )
        )
        remarks = {name: _ranges(result, name) for name in self.figures}
        if result.finals["attack_rate"].high > 100:
            remarks["attack_rate"].append(tr("Over 100%, as some people were infected twice"))
        remarks["total_deaths"] = [tr("{share} of the population", share=result.finals["pfr"].show("%"))]
        remarks["ifr"].append(tr("Population-weighted: {share}", share=show_percent(result.weighted_ifr, 2)))
        for name, figure in self.figures.items():
            figure.show_figure(
                *result.finals[name].parts("" if name == "total_deaths" else "%"), "\n".join(remarks[name])
            )
        layers = story_layers(result)
        for name, chart in self.charts.items():
            chart.draw(layers[name])
        self.charts["rt"].show_span(result.bands["rt"].days[0].item(), result.as_of)


class AgesPage(_StoryPage):
    def __init__(self, parent: Pages) -> None:
        super().__init__(parent)
        self.attack, self.deaths = (
            Chart(tr("Attack rate by age"), "%", dated=False),
            Chart(tr("Deaths by age, for each 100,000"), dated=False),
        )
        for chart in (self.attack, self.deaths):
            chart.show_categories([show_age(age) for age in AGES])
            chart.set_captions(tr("Age"))
        self.waves = TableView(tr("Attack rate by wave"))
        self.set_content(
            column(
                (Tiles(self.attack, self.deaths), 1),
                Label(tr("Attack rate at the end of each wave"), bold=True),
                self.waves,
            )
        )

    def display(self, result: Story) -> None:
        self.notice.show_lines(result.warnings)
        x = np.arange(len(AGES))
        self.attack.draw([Dots.of(x, result.attack_by_age, theme().accent, tr("Model"))])
        observed = (
            [Dots.of(x + 0.14, result.per_100_000(result.observed_by_age), theme().text, tr("Excess deaths"))]
            if result.observed_by_age
            else []
        )
        modelled = result.per_100_000(result.deaths_by_age)
        self.deaths.draw([Dots.of(x - 0.14, modelled, theme().accent, tr("Model")), *observed])
        self.waves.show_table(story_tables(result)[0], fit_height=True)


class HistoryTab(Pages):
    def __init__(self, session: Session) -> None:
        def assume(**changes: object) -> None:
            session.set(assumptions=session.settings.assumptions.but(**changes))

        sets = {name: tr(label) for name, label in SET_NAMES.items()}
        chosen_set = Choice(
            tr("Assumption set"),
            sets,
            lambda name: session.set(assumptions=session.settings.assumptions.with_set(name)),
        )
        ifr = Choice(
            tr("Source of the IFR"),
            {name: tr(label) for name, label in IFR_NAMES.items()},
            lambda name: assume(ifr=name),
        )
        super().__init__(session, chosen_set, ifr)
        self.set, self.ifr = chosen_set, ifr
        self.set.setPlaceholderText(tr("Own"))
        self.add_page(CoursePage, tr("Course"))
        self.add_page(AgesPage, tr("Ages and waves"))
        self.add_page(ProvincesPage, tr("All provinces"))
        self.add_page(ChecksPage, tr("Checks"))
        self.tabs.currentChanged.connect(lambda index: self.scope.setEnabled(index < 2))
        session.changed.connect(self._show_assumptions)
        self._show_assumptions()

    def _show_assumptions(self) -> None:
        self.set.show_value(self.session.settings.assumptions.set_name)
        self.ifr.show_value(self.session.settings.assumptions.ifr)
