"""The week's news of one place, in a few sentences."""

from collections.abc import Sequence

from core._answers.verdicts import issued_text
from core._basics.dataset import MEASURES
from core._basics.estimate import Estimate
from core._basics.text import show_list, tr
from core._inference.outbreak.growth import is_growing
from core._project.issued import IssuedForecast
from core._project.outbreak_study import OutbreakStudy
from core._project.settings import Settings

from .season import season_of, season_sentence
from .situation import last_week_text, newest_week, previous, trend_text


def week_lines(study: OutbreakStudy, settings: Settings, issued: Sequence[IssuedForecast]) -> list[str]:
    model = study.forecast(place := settings.place)
    week = newest_week(study, place, model.leading)
    lines = [
        tr(
            "{measure} in the week to {day}: {count}. {trend}.",
            measure=tr(MEASURES[model.leading]),
            day=week.last_day,
            count=last_week_text(week),
            trend=trend_text(Estimate.of(100 * (model.growth() - 1))),
        )
    ]
    led = {key: own for key, own in model.reports.items() if own.leading}
    growing = [
        model.forecasts[key].disease.title
        for key, own in led.items()
        if is_growing(own.series[own.leading], own.leading)
    ]
    if 0 < len(growing) < len(model.forecasts):
        lines.append(tr("Seemingly on the rise: {diseases}.", diseases=show_list(growing)))
    if before := previous(issued, place, model.data_end):
        lines.append(
            tr("The verdict on {day} was: {verdict}.", day=before.as_of, verdict=issued_text(before))
        )
    season = season_of(study, place, settings.left_out_seasons)
    return [*lines, season_sentence(season)] if season.thresholds else lines
