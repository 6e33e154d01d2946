"""One place's record, for any kind of outbreak."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from core._answers.doubts import doubt_lines
from core._answers.outbreak.situation import checked
from core._answers.verdicts import issued_text
from core._basics.beds import KINDS
from core._basics.dataset import MEASURES
from core._basics.series import Series
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import show_number, tr
from core._inference.backtest.record import Backtest, past_verdicts, score
from core._inference.deaths.fit import METHOD_NAMES
from core._inference.sampling.diagnostics import RHAT_LIMIT
from core._inference.simulators.simulator import Simulator
from core._models.scenario import Scenario
from core._project.fitted_places import prepare
from core._project.issued import IssuedForecast
from core._project.mortality_study import MortalityStudy, NeedsFit
from core._project.outbreak_study import OutbreakStudy

from .colours import colours_table
from .deaths import record
from .outbreak import outbreak_backtest, record_lines
from .wording import issued_table, score_table, verdict, verdicts_table


@dataclass(frozen=True, eq=False)
class Trust:
    backtest: Backtest
    measure: str  # in words
    lines: list[str]  # the headline first
    notes: list[str]
    scores: Table
    verdicts: Table | None
    issued: Table | None
    warnings: tuple[str, ...] = ()

    @property
    def tables(self) -> list[Table]:
        return [table for table in (self.scores, self.verdicts, self.issued) if table and table.rows]


def trust_in_outbreak(
    study: OutbreakStudy, place: str, issued: Sequence[IssuedForecast], task: Task
) -> Trust:
    test, fits = outbreak_backtest(study, place, task), study.fits(place)
    warnings = doubt_lines(doubt for fit in fits.made.values() for doubt in fit.doubts(place, {}))
    draws = min(fit.effective_draws for fit in fits.made.values())
    converged = tr("The fit converged, and is worth {count} independent draws.", count=round(draws))
    notes = [
        *([] if warnings else [converged]),
        tr("Colours are counted as they were issued. Beds may also have been full between two counts."),
    ]
    own = [each for each in issued if each.place == place]
    weeks = [week for each in own for week in checked(study, each) if week.measure == fits.leading]
    return Trust(
        test,
        tr(MEASURES[fits.leading]),
        record_lines(study, test),
        notes,
        score_table([test]),
        colours_table(study, place, issued),
        issued_table(weeks, {each.as_of: issued_text(each) for each in own}),
        tuple(warnings),
    )


def trust_in_deaths(study: MortalityStudy, place: str, task: Task, afresh: bool, is_chosen: bool) -> Trust:
    """The record is of the age model's forecast, whether or not that `is_chosen`."""
    test, verdicts = record(study, place, task, afresh), None
    warnings = (
        [] if is_chosen else [tr("This record is for the tested forecast. Another projection is chosen now.")]
    )
    with suppress(NeedsFit):
        warnings += doubt_lines(study.find_fit(place, "forecast").fit.label.doubts)
        model = prepare(study, place, "age", "forecast").model
        verdicts = verdicts_table(past_verdicts(test, fitted_needs(model), free_beds(model)))
    return Trust(
        test,
        tr("Deaths"),
        verdict(score([test]), test),
        _diagnostics(study, place, test),
        score_table([test]),
        verdicts,
        None,
        tuple(warnings),
    )


def fitted_needs(model: Simulator) -> list[Series]:
    runs = model.run(Scenario(start=model.data_end, until=model.data_end))
    return [Series.daily(model.first_day, np.median(getattr(runs, kind), axis=1)) for kind in KINDS]


def free_beds(model: Simulator) -> list[float]:
    return [float(model.beds(kind, (model.data_end - model.first_day).days + 1).free[-1]) for kind in KINDS]


def _diagnostics(study: MortalityStudy, place: str, test: Backtest) -> list[str]:
    lines = []
    for method, name in METHOD_NAMES.items():
        with suppress(NeedsFit):
            label = study.find_fit(place, method).fit.label
            converged = tr(
                "The fit converged (R-hat {rhat}), and is worth {count} independent draws.",
                rhat=show_number(label.rhat_max or 0, 3),
                count=round(label.ess_min or 0),
            )
            lines.append(f"{tr(name)}: {' '.join(doubt_lines(label.doubts)) or converged}")
    good = int((test.rhat <= RHAT_LIMIT).sum())
    return [
        *lines,
        tr(
            "Of the {count} shorter fits behind these forecasts, {good} converged.",
            count=len(test.rhat),
            good=good,
        ),
        tr("Where patients were not counted, a shortage is judged from the admissions."),
    ]
