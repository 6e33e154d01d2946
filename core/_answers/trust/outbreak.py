"""An outbreak's forecasts made again for its own past weeks."""

from datetime import timedelta

import numpy as np

from core._basics.cache import cached
from core._basics.dataset import STOCKS, spans_of
from core._basics.errors import InputError
from core._basics.series import Series
from core._basics.task import Task, in_parallel
from core._basics.text import tr
from core._inference.backtest.record import MOST_ORIGINS, Backtest, Past, score
from core._inference.statistical.panel import Panel
from core._models.scenario import Scenario
from core._project.outbreak_study import OutbreakStudy

from .wording import verdict

_FIRST_WEEKS = 3


@cached
def _forecast(study: OutbreakStudy, place: str, measure: str, weeks_ago: int) -> Past | None:
    origin = study.counts.tree.judged_from(place) - timedelta(7 * weeks_ago)
    try:
        model = study.as_known_on(origin).forecast(place)
    except InputError:
        return None
    parts = model.by_disease(Scenario())
    weeks = model.weeks(parts)[0].get(measure.replace("_occupancy", "_need"))
    return Past(weeks) if model.data_end == origin and weeks is not None else None


def outbreak_backtest(study: OutbreakStudy, place: str, task: Task) -> Backtest:
    """Of the leading series, from each of the last weeks."""
    measure, as_of = study.fits(place).leading, study.counts.tree.judged_from(place)
    (values,) = Panel.of([study.own(measure, place)], as_of, measure in STOCKS).values
    weeks = [n for n in range(len(values)) if np.isfinite(values[:n]).sum() >= _FIRST_WEEKS][-MOST_ORIGINS:]
    found: dict[int, Past] = {}
    made = in_parallel(lambda week: _forecast(study, place, measure, len(values) - week), weeks)
    for done, (week, past) in enumerate(zip(weeks, made, strict=True)):
        task.progress(done / len(weeks))
        if past and np.isfinite(values[week : week + len(past.weeks)]).any():
            found[week] = past
    if not found:
        raise InputError(
            tr("There is no record yet: testing a forecast needs at least four weeks of counts.")
        )
    return Backtest.of(
        Series.weekly(as_of - timedelta(7 * len(values) - 1), values), list(found), list(found.values())
    )


def record_lines(study: OutbreakStudy, test: Backtest) -> list[str]:
    lines, ends = verdict(score([test]), test), {last for _, last in spans_of(study.datasets)}
    if 2 * len(ends & set(test.origins)) < len(test.origins):
        lines.append(
            tr("Most were made afterwards, from corrected counts, so this record may flatter the model.")
        )
    return lines
