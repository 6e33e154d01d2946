"""Laying out the briefing. Call it from the window's thread."""

from pathlib import Path

from PySide6.QtGui import QImage

from core._answers.analyses.base import Details
from core._answers.briefing.gather import MOST_CAUTIONS, Briefing, message
from core._answers.outbreak.county_map import CountyMapping
from core._answers.scenarios.comparison_words import supplies_table
from core._answers.scenarios.headline import bed_lines, chances_text, graver_kind, is_alarmingly_full
from core._answers.scenarios.wording import BASIS_NAMES, TITLES
from core._basics.table import Table
from core._basics.text import tr
from gui._views.history import story_layers
from gui._views.now import series_layers
from gui._views.projection import plain_layers
from gui._views.trust import forecast_layers
from gui._widgets.county_map import CountyMap
from gui._widgets.parts import Card, column
from gui._widgets.signals import signal_colour
from gui._widgets.theme import LIGHT, on_paper

from .document import Document, picture_on_paper, rows_of
from .page import DrawnPages
from .writer import WIDTH, Writer

_FRONT_SIZES = (255, 14), (215, 13), (180, 12), (150, 11)  # of the chart, and of the advice's letters


def _table(pages: Writer, table: Table) -> None:
    pages.heading(table.title, 50 + 34 * min(len(table.rows), 7))
    pages.table(rows_of(table), 84)


def write_briefing(path: Path, material: Briefing) -> None:
    BriefingLayout(material).save(path, material.issuer, material.note)


class BriefingLayout(Document):
    def __init__(self, material: Briefing) -> None:
        super().__init__(material.outbreak, material.title, material.usual.outlook.basis)
        self.material = material
        self._county_picture: QImage | None = None
        for size in _FRONT_SIZES:  # The largest that keeps page 1 on one page.
            self._size, self._charts, self._county_picture = size, [], None
            if self._front_fits():
                break

    def _front_fits(self) -> bool:
        pages, self._drawn = DrawnPages(self.title, "", 0.1), 0
        with on_paper():
            try:
                pages.text("-")  # for its issuer
                pages.text(self.title, 19, bold=True)
                self._front(pages, self.material, self.material.note)
            finally:
                pages.finish()
        return pages.number == 1

    def message(self) -> str:
        return message(self.material)

    def _content(self, pages: Writer, note: str) -> None:
        material = self.material
        self._front(pages, material, note)
        pages.end_first_page()
        if material.places:
            _table(pages, material.places)
        pages.heading(tr("Since last week") if material.details.situation else tr("So far"))
        pages.bullets([*material.details.changes, *material.cautions[MOST_CAUTIONS:]], 11)
        pages.heading(tr("How far to trust it"), 30)
        pages.bullets(material.how_sure, 11)
        pages.heading(tr("What may come if nothing changes"), 40)
        pages.bullets(bed_lines(material.usual.outlook.current), 11)
        if material.what_if.comparison.scenarios:
            pages.heading(tr("What if"), 700)
            self._what_if(pages, material.what_if)
        else:
            _table(pages, supplies_table(material.what_if.comparison))
        pages.text(material.ratios, 9, colour=LIGHT.muted)
        self._behind(pages, material.details)
        for heading, lines in material.background.items():
            pages.heading(heading)
            pages.bullets(lines, 11)

    def _front(self, pages: Writer, material: Briefing, note: str) -> None:
        usual, counties = material.usual.projection, material.usual.counties
        now = usual.outlook.current
        if material.counts:
            pages.heading(tr("What is so"))
        for line in material.full:
            if is_alarmingly_full(now, material.usual.strained):
                pages.text(line, 15, bold=True, colour=signal_colour("red"))
            else:
                pages.text(line)
        pages.bullets(material.counts, 13)
        for warning in material.cautions[:MOST_CAUTIONS]:
            pages.text(warning, 11, colour=LIGHT.bad)
        pages.heading(tr(BASIS_NAMES[basis]) if (basis := usual.outlook.basis) else tr("What is likely"))
        pages.banner(material.likely, signal_colour(material.signal))
        period = tr(
            "Data until {day}. The outlook covers {start} to {until}, if nothing changes.",
            day=usual.outlook.data_end,
            start=now.start,
            until=now.until,
        )
        pages.text(f"{period} {chances_text(now, usual.outlook.place)}", 11, colour=LIGHT.muted)
        kind, has_map = graver_kind(now), bool(counties.counties)
        width = WIDTH / 2 if has_map else WIDTH
        chart = self._chart(
            tr(TITLES[kind]), plain_layers(kind, usual), usual.near_span, width, self._size[0]
        )
        pages.pictures([self._map(counties), chart] if has_map else [chart])
        step = material.decision.step
        pages.heading(tr("What to do: {step}", step=step) if step else tr("Decision asked for"))
        for line in material.decision.asked:
            pages.text(line, self._size[1], bold=True)
        pages.bullets(material.decision.reasons, min(self._size[1] - 2, 11))
        self._note(pages, note)
        if usual.footnote:
            pages.text(usual.footnote, 10, colour=LIGHT.muted)

    def _map(self, counties: CountyMapping) -> QImage:
        if self._county_picture is None:
            widget = CountyMap()
            widget.show_counties(counties)
            card = Card()
            card.setLayout(column(widget, margin=6))
            self._county_picture = picture_on_paper(card, WIDTH / 2, self._size[0])
        return self._county_picture

    def _behind(self, pages: Writer, details: Details) -> None:
        if now := details.situation:
            days = now.series[now.leading].band.days
            charts = [
                self._chart(each.title, series_layers(now, measure), (days[0].item(), days[-1].item()))
                for measure, each in now.series.items()
            ]
            pages.heading(tr("The counts, and the model over them"), 190)
            for first in range(0, len(charts), 2):
                pages.pictures(charts[first : first + 2], 2)
        if past := details.story:
            layers, span = story_layers(past), (past.bands["rt"].days[0].item(), past.as_of)
            pages.heading(tr("What happened"), 190)
            pages.pictures(
                [
                    self._chart(tr("Deaths per week"), layers["weekly_deaths"], span),
                    self._chart(tr("Attack rate"), layers["attack_rate"], span, suffix="%"),
                ]
            )
        if test := details.backtest:
            pages.heading(tr("Forecast record"), 200)
            pages.text(" ".join(details.trust), 11)
            span = test.observed.first_day, test.observed.last_day
            pages.pictures(
                [
                    self._chart(
                        tr("Four-week forecasts over what happened"), forecast_layers(test), span, WIDTH, 160
                    )
                ]
            )
