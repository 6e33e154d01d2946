"""The "Rt and reporting" tab."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from datetime import date

import numpy as np

from core._answers.rt import (
    FIRST_WAVE_END,
    METHOD_NAMES,
    NATIONAL_EVENTS,
    RtView,
    disease_name,
    icu_need,
    interval_text,
    reports_of,
    rt_table,
    rt_view,
    study_counts,
    study_diseases,
)
from core._basics.beds import FREE_SHARE
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import show_date, show_number, tr
from core._data.places.names import IRAN, show_place
from core._inference.rt.analysis import RtOptions
from core._inference.rt.interval import SerialInterval, study_interval
from gui._dialogs.editors import EventsDialog
from gui._state.session import Session
from gui._widgets.chart import Chart, SharedDates
from gui._widgets.fields import DateField, NumberBox
from gui._widgets.layers import Dots, Flags, Layer, Line, Ribbon, Rule, Shade, x_of
from gui._widgets.parts import STRETCH, Choice, Figure, Label, button, check_box, column, holder, row
from gui._widgets.theme import theme
from gui._widgets.tiles import Tiles

from .base import View

_HIGHEST_RT = 6


class RtTab(View):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.scope = Choice(
            tr("Place shown"), {True: tr("Whole country"), False: tr("Selected place")}, self._scope_chosen
        )
        self.disease = Choice(tr("Disease"), {}, self._disease_chosen)
        self._chosen_disease: str | None = None
        self._usual = study_interval()  # of the disease that is shown
        self.window_days = Choice(
            tr("Window"),
            {days: tr("{days}-day windows", days=days) for days in (7, 14)},
            lambda _: self.refresh(),
        )
        self.until = DateField(tr("Last day"), tr("The end"))
        self.until.show_day(FIRST_WAVE_END)
        self.until.setFixedWidth(125)
        self.until.chosen.connect(lambda _: self.refresh())
        self.interval = {name: NumberBox.of(parameter) for name, parameter in RtOptions.parameters().items()}
        for name, box in self.interval.items():
            box.setValue(getattr(RtOptions(), name))
            box.setToolTip(box.accessibleName())
            box.valueChanged.connect(lambda _: self.refresh())
        self.seird = check_box(tr("Details: SEIRD"))
        self.seird.toggled.connect(lambda _: self.refresh())
        events = button(tr("Events…"), lambda: EventsDialog(session, self).open())
        series = row(
            self.scope,
            self.disease,
            self.window_days,
            Label(tr("Until"), wrap=False),
            self.until,
            self.seird,
            STRETCH,
            spacing=6,
        )
        interval = row(
            Label(tr("Serial interval: mean, sd"), wrap=False),
            *self.interval.values(),
            STRETCH,
            events,
            spacing=6,
        )
        self.set_controls(row(Tiles(holder(series), holder(interval)), margin=6))
        self.latest, self.crude = Figure(tr("Latest settled Rt")), Figure(tr("Crude CFR"))
        self.corrected, self.share = (
            Figure(tr("CFR corrected for the delay")),
            Figure(tr("Share of cases reported")),
        )
        self.rt, self.cfr = Chart(tr("Reproduction number, Rt")), Chart(tr("Case fatality ratio"), "%")
        self.icu = Chart(tr("ICU need, if 5% of active cases"))
        self.active = Chart(tr("Active reported cases"))
        self.rt.ceiling, self.cfr.ceiling = _HIGHEST_RT, 120
        SharedDates([self.rt, self.cfr])
        self.events, self.notes = Label(pixels=11), Label(pixels=11, muted=True)
        figures = Tiles(self.latest, self.crude, self.corrected, self.share)
        self.set_content(
            column(
                figures,
                (self.rt, 5),
                self.events,
                (Tiles(self.cfr, self.active, self.icu), 4),
                self.notes,
                spacing=4,
            )
        )

    @property
    def place(self) -> str:
        return IRAN if self.scope.value and self.session.kind == "study" else self.session.settings.place

    def _scope_chosen(self, country: bool) -> None:
        self.until.show_day(
            FIRST_WAVE_END if country and not self.session.mortality.own("cases", IRAN) else None
        )
        self.refresh()

    def _disease_chosen(self, disease: str) -> None:
        self._chosen_disease = disease
        self.refresh()

    def refresh(self) -> None:
        if self.isVisible():
            self._follow_the_disease()
        super().refresh()

    def _follow_the_disease(self) -> None:
        """Offer the diseases of the user's tables. An interval that was typed stays until the disease's changes."""
        study = self.session.mortality
        offered = study_diseases(study, self.place)
        self.disease.set_options({key: disease_name(key) for key in offered})
        shown = self._chosen_disease if self._chosen_disease in offered else next(iter(offered), None)
        self.disease.show_value(shown)
        self.disease.setVisible(any(offered))
        usual = study_counts(study, self.place, shown).interval
        if usual != self._usual:
            self._usual = usual
            self.interval["si_mean"].show_number(usual.mean)
            self.interval["si_sd"].show_number(usual.sd)

    def _interval(self) -> SerialInterval:
        typed = self.interval["si_mean"].value(), self.interval["si_sd"].value()
        return self._usual if typed == (self._usual.mean, self._usual.sd) else self._usual.overridden(*typed)

    def _options(self) -> RtOptions:
        stale = self.until.day == FIRST_WAVE_END and self.session.kind != "study"
        return RtOptions(window=self.window_days.value, until=None if stale else self.until.day).but(
            **{n: box.value() for n, box in self.interval.items()}
        )

    def key(self) -> Hashable:
        return (
            self.session.mortality.without_fits(),
            self.place,
            self.disease.value,
            self._options(),
            self.seird.isChecked(),
            self.session.settings.events,
        )

    def work(self) -> Callable[[Task], RtView]:
        self.scope.setVisible(self.session.kind == "study")
        study, place, options = self.session.mortality, self.place, self._options()
        disease, interval, with_seird = self.disease.value, self._interval(), self.seird.isChecked()

        def work(task: Task) -> RtView:
            view = rt_view(reports_of(study, place, disease), options, study.seed, task, with_seird)
            return replace(view, notes=[interval_text(interval, view.disease), *view.notes])

        return work

    def display(self, result: RtView) -> None:
        self._show_rt(result)
        self._show_fatality(result)
        self._show_icu(result)
        self.notes.setText(" ".join(result.notes))

    def _events(self, first: date, last: date) -> list[tuple[date, str]]:
        events = [
            *((day, tr(text)) for day, text in NATIONAL_EVENTS),
            *((e.day, e.text) for e in self.session.settings.events),
        ]
        return sorted(event for event in events if first <= event[0] <= last)

    def _show_rt(self, result: RtView) -> None:
        t, counts = theme(), result.counts
        (name, leading), *others = result.estimates.items()
        settled = [index for index in leading.shown if not leading.is_provisional(index)] or list(
            leading.shown
        )
        day = leading.band.days[settled[-1]].item()
        self.latest.show_figure(
            *leading.band.at(settled[-1]).parts(), tr("{place}, {day}", place=show_place(self.place), day=day)
        )
        events = self._events(counts.first_day, counts.last_day)
        self.events.setText(
            "   ".join(
                f"{show_number(n)}\u00a0·\u00a0{tr('{name}', name=text)}".replace(" ", "\u00a0")
                for n, (_, text) in enumerate(events, 1)
            )
        )
        lines = [
            Line(
                e.band.days,
                e.band.median,
                colour,
                label,
                dashed=label in (tr(METHOD_NAMES["seird"]), tr(METHOD_NAMES["seird-as-reported"])),
                width=1.4,
            )
            for (label, e), colour in zip(others, t.series, strict=False)
        ]
        colours = {line.label: line.colour for line in lines}
        lines += [
            Dots(stated.starts, stated.values, colours[label], "" if number else tr("Stated in the paper"))
            for number, (label, stated) in enumerate(result.published.items())
            if label in colours
        ]
        provisional = Shade(
            float(x_of(counts.last_day)) - leading.provisional_days + 0.5, label=tr("Provisional")
        )
        flags = Flags(np.array([day for day, _ in events], "datetime64[D]"))
        self.rt.draw([provisional, flags, Rule(1), Ribbon(leading.band, t.accent, name), *lines])
        self.rt.show_span(counts.first_day, counts.last_day)

    def _show_fatality(self, result: RtView) -> None:
        for widget in (self.crude, self.corrected, self.share, self.cfr):
            widget.setVisible(result.fatality is not None)
        if not (fatality := result.fatality):
            return
        until = show_date(fatality.curves["crude"].last_day)
        self.crude.show_figure(*fatality.crude.parts("%"), tr("Deaths ÷ cases, until {day}", day=until))
        self.corrected.show_figure(*fatality.corrected.parts("%"), tr("Deaths ÷ cases with a known outcome"))
        share = fatality.share_reported.parts("%") if fatality.share_reported else ("–", "")
        self.share.show_figure(*share, tr("If the true CFR is 1.4%"))
        labels = {
            "crude": tr("Crude"),
            "brief": tr("5-day delay"),
            "fixed": tr("10-day delay"),
            "corrected": tr("Delay distribution"),
        }
        colours = theme().text, theme().series[1], theme().series[0], theme().accent
        self.cfr.draw(
            [
                Line(s.starts, s.values, colour, labels[name], width=1.4)
                for (name, s), colour in zip(fatality.curves.items(), colours, strict=True)
            ]
        )

    def _show_icu(self, result: RtView) -> None:
        for chart in (self.icu, self.active):
            chart.setVisible(result.active is not None)
        if not (active := result.active):
            return
        t, past, ahead = theme(), icu_need(active), result.active_ahead[1.0]
        self.active.draw(
            [
                Shade(float(x_of(active.last_day))),
                Line(active.starts, active.values, t.text, tr("Reported"), width=1.4),
                Line(ahead.starts, ahead.values, t.accent, tr("Unchanged")),
            ]
        )
        last_day = ahead.last_day
        self.active.show_span(past.starts[-90:][0].item(), last_day)
        looks = (
            (t.series[1], tr("Rt 20% lower")),
            (t.accent, tr("Unchanged")),
            (t.series[0], tr("Rt 20% higher")),
        )
        layers: list[Layer] = [
            Shade(float(x_of(past.last_day))),
            Line(past.starts, past.values, t.text, width=1.4),
        ]
        layers += [
            Line(series.starts, series.values, *look)
            for series, look in zip(map(icu_need, result.active_ahead.values()), looks, strict=True)
        ]
        days = np.arange(past.starts[0], np.datetime64(last_day) + 1)
        beds = (FREE_SHARE, t.series[0], tr("Free beds")), (1, t.bad, tr("All beds"))
        layers += [
            Line(days, np.full(len(days), share * result.icu_beds), colour, label, dashed=True)
            for share, colour, label in beds
        ]
        self.icu.draw(layers)
        self.icu.show_span(past.starts[-90:][0].item(), last_day)

    def tables(self) -> list[Table]:
        return [rt_table(self.result.estimates, self.result.disease)] if self.result else []
