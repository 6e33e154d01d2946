"""Laying out the briefing. Call it from the window's thread."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import Any

from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QWidget

from core import __version__
from core._answers.analyses.base import Details
from core._answers.briefing.gather import MOST_CAUTIONS, Briefing
from core._answers.outbreak.county_map import CountyMapping
from core._answers.scenarios.headline import bed_lines, chances_text, graver_kind
from core._answers.scenarios.projection import Projection
from core._answers.scenarios.settings_tables import levers_table
from core._answers.scenarios.wording import BASIS_NAMES, TITLES, comparison, current_name, differences
from core._basics.files import write_bytes
from core._basics.table import Table
from core._basics.text import digits, tr
from gui._views.history import story_layers
from gui._views.now import series_layers
from gui._views.projection import layers_of, plain_layers
from gui._views.trust import forecast_layers
from gui._widgets.chart import Chart
from gui._widgets.county_map import CountyMap
from gui._widgets.layers import Layer
from gui._widgets.parts import Card, column
from gui._widgets.saving import picture_of
from gui._widgets.signals import signal_colour
from gui._widgets.theme import LIGHT, on_paper

from .page import DrawnPages
from .writer import WIDTH, Writer

_SHRINK = 1.18  # charts are drawn larger than they are printed
_FRONT_HEIGHT, _PICTURE_SCALE = 255, 2


def _picture(widget: QWidget, width: float, height: float) -> QImage:
    widget.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    widget.setFixedSize(round(width * _SHRINK), round(height * _SHRINK))
    widget.show()
    for _ in range(3):  # the legend's height, then the plot's, then its axes
        QApplication.sendPostedEvents()
        widget.grab()
    image = picture_of(widget, 2.5)
    widget.close()
    widget.deleteLater()
    return image


def _chart(
    title: str,
    layers: Sequence[Layer],
    span: tuple[date, date],
    width: float = WIDTH / 2,
    height: float = 190,
    suffix: str = "",
) -> QImage:
    chart = Chart(title, suffix)
    chart.draw(layers)
    chart.show_span(*span)
    return _picture(chart, width, height)


def _rows(table: Table) -> list[list[str]]:
    """Without the columns that hold nothing."""
    used = [n for n in range(len(table.columns)) if any(row[n] is not None for row in table.rows)]
    return [
        [table.columns[n].title for n in used],
        *([row[n].replace(" (", "\n(") if n else row[n] for n in used] for row in table.shown()),
    ]


def _table(pages: Writer, table: Table) -> None:
    pages.heading(table.title, 50 + 34 * min(len(table.rows), 7))
    pages.table(_rows(table), 84)


def write_briefing(path: Path, material: Briefing) -> None:
    BriefingLayout(material).save(path, material.issuer, material.note)


class BriefingLayout:
    """Its charts are drawn once, however often it is previewed or saved."""

    def __init__(self, material: Briefing) -> None:
        self.material, self._charts, self._drawn = material, list[QImage](), 0
        self._county_picture: QImage | None = None
        self.title = material.title
        self._footer = tr("Made with Ostan {version} on {day}", version=digits(__version__), day=date.today())
        if basis := material.usual.outlook.basis:
            self._footer = f"{tr(BASIS_NAMES[basis])}. {self._footer}"

    def preview(self, issuer: str, note: str, scale: float) -> list[QImage]:
        self._write(pages := DrawnPages(self.title, self._footer, scale), issuer, note)
        return pages.images

    def save(self, path: Path, issuer: str, note: str) -> None:
        from .word import WordPages

        if path.suffix.lower() == ".png":
            buffer = QBuffer()
            buffer.open(QBuffer.OpenModeFlag.WriteOnly)
            self.preview(issuer, note, _PICTURE_SCALE)[0].save(buffer, "PNG")  # type: ignore[call-overload]
            write_bytes(path, bytes(buffer.data().data()))
            return
        kind = WordPages if path.suffix.lower() == ".docx" else DrawnPages
        write_bytes(path, self._write(kind(self.title, self._footer), issuer, note))

    def _chart(self, *arguments: Any, **options: Any) -> QImage:
        if (drawn := self._drawn) == len(self._charts):
            self._charts.append(_chart(*arguments, **options))
        self._drawn += 1
        return self._charts[drawn]

    def _write(self, pages: Writer, issuer: str, note: str) -> bytes:
        material, self._drawn = self.material, 0
        with on_paper():
            try:
                if issuer:
                    pages.text(
                        tr("Issued by {issuer}, {day}", issuer=issuer, day=date.today()), colour=LIGHT.muted
                    )
                pages.text(self.title, 19, bold=True)
                self._front(pages, material, note)
                pages.end_first_page()
                if material.places:
                    _table(pages, material.places)
                pages.heading(tr("Since last week") if material.details.situation else tr("So far"))
                pages.bullets([*material.details.changes, *material.cautions[MOST_CAUTIONS:]], 11)
                pages.heading(tr("How far to trust it"), 30)
                pages.bullets(material.how_sure, 11)
                self._ahead(pages, material.usual.projection, material.chosen)
                self._behind(pages, material.details)
                for heading, lines in material.background.items():
                    pages.heading(heading)
                    pages.bullets(lines, 11)
            finally:
                content = pages.finish()
        return content

    def _front(self, pages: Writer, material: Briefing, note: str) -> None:
        usual, counties = material.usual.projection, material.usual.counties
        now = usual.outlook.current
        if material.counts:
            pages.heading(tr("What is so"))
        for line in material.full:
            pages.text(line, 16, bold=True, colour=signal_colour("red"))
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
            tr(TITLES[kind]), plain_layers(kind, usual), usual.near_span, width, _FRONT_HEIGHT
        )
        pages.pictures([self._map(counties), chart] if has_map else [chart])
        step = material.decision.step
        pages.heading(tr("What to do: {step}", step=step) if step else tr("Decision asked for"))
        for line in material.decision.asked:
            pages.text(line, 14, bold=True)
        pages.bullets(material.decision.reasons, 11)
        if note.strip():
            pages.heading(tr("Note"))
            for line in filter(str.strip, note.splitlines()):
                pages.text(line)

    def _map(self, counties: CountyMapping) -> QImage:
        if self._county_picture is None:
            widget = CountyMap()
            widget.show_counties(counties)
            card = Card()
            card.setLayout(column(widget, margin=6))
            self._county_picture = _picture(card, WIDTH / 2, _FRONT_HEIGHT)
        return self._county_picture

    def _ahead(self, pages: Writer, usual: Projection, projection: Projection) -> None:
        view = projection.outlook
        pages.heading(tr("What may come if nothing changes"), 200)
        pages.bullets(bed_lines(usual.outlook.current), 11)
        if not view.current.scenario.changes_nothing:
            pages.heading(tr("Only if this is done: {scenario}", scenario=current_name(view)), 200)
            pages.bullets(bed_lines(view.current), 11)
        charts = [
            self._chart(tr(title), layers_of(name, projection), projection.span, height=172)
            for name, title in TITLES.items()
            if name != "infections" and (name != "deaths" or view.has_deaths)
        ]
        pages.pictures(charts[:2])
        pages.pictures(charts[2:], 2)
        pages.text(
            tr(
                "Lines are medians; bands hold 50% and 95% of the outcomes. The grey area lies beyond the data."
            ),
            10,
            colour=LIGHT.muted,
        )
        tables = [comparison(view), differences(view), levers_table(view)]
        for table in tables if tables[1].rows else tables[:1]:
            _table(pages, table)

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
