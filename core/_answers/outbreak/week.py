"""What is so in one place this week: its counts as they were counted."""

import numpy as np

from core._answers.scenarios.wording import BED_NAMES
from core._basics.beds import BedsNow
from core._basics.dataset import MEASURES
from core._basics.text import QT_TR_NOOP, show_list, tr
from core._data.places.listing import show_places
from core._inference.forecast.simulator import OutbreakSimulator
from core._inference.outbreak.growth import is_growing
from core._project.outbreak_study import OutbreakStudy

from .forecast import PlaceStatus
from .situation import last_week_text

_AGAINST_LAST_WEEK = {
    1: QT_TR_NOOP("{measure}: {count}, up from {before} last week."),
    0: QT_TR_NOOP("{measure}: {count}, near last week's {before}."),
    -1: QT_TR_NOOP("{measure}: {count}, down from {before} last week."),
}


def count_lines(study: OutbreakStudy, own: PlaceStatus) -> list[str]:
    """This week against the last, and who has not reported."""
    values = {"measure": tr(MEASURES[own.measure]), "count": last_week_text(own.last_week)}
    if np.isfinite(own.week_before + own.last_week.best):
        lines = [tr(_AGAINST_LAST_WEEK[own.trend], before=round(own.week_before), **values)]
    else:
        lines = [tr("{measure}: {count}.", **values)] if np.isfinite(own.last_week.best) else []
    if silent := [own.place] if own.is_silent else study.counts.tree.not_reported(own.place):
        lines.append(tr("Not reported: {places}.", places=show_places(silent)))
    return lines


def patients_text(now: BedsNow) -> str:
    if now.are_counted:
        return tr("Patients: {count}", count=now.patients)
    return tr("Patients: about {count}", count=now.patients)


def bed_count_lines(own: PlaceStatus) -> list[str]:
    return [
        tr(
            "{kind}. {patients}. Empty beds: {empty}.",
            kind=tr(BED_NAMES[kind]),
            patients=patients_text(now),
            empty=tr("not counted") if now.empty is None else now.empty,
        )
        for kind, now in own.now.items()
    ]


def rising_diseases(model: OutbreakSimulator) -> list[str]:
    """Where some are, and others are not."""
    led = {model.forecasts[key].disease: own for key, own in model.reports.items() if own.leading}
    growing = [
        disease.title for disease, own in led.items() if is_growing(own.series[own.leading], own.leading)
    ]
    is_mixed = 0 < len(growing) < len(model.forecasts)
    return [tr("Seemingly on the rise: {diseases}.", diseases=show_list(growing))] if is_mixed else []
