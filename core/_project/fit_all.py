"""Fitting many places, one per core."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from core._basics.errors import Cancelled, InputError
from core._basics.log import log_error
from core._basics.task import Result, Task, in_parallel
from core._basics.text import tr
from core._inference.deaths.fit import Fit, Method

from .mortality_study import MortalityStudy


class Failure(NamedTuple):
    place: str
    message: str


def for_each_place(
    work: Callable[[str], Result], places: Sequence[str], task: Task, at_once: bool = True
) -> list[Result | Failure]:
    """One place's failure does not stop the others. Each result is handed over as soon as it is ready."""
    finished: list[str] = []

    def guarded(place: str) -> Result | Failure:
        task.check()
        result: Result | Failure
        try:
            result = work(place)
        except Cancelled:
            raise
        except InputError as error:
            result = Failure(place, str(error))
        except Exception as error:
            log_error(error)
            result = Failure(place, tr("The fit failed unexpectedly. The log has the details."))
        task.partial(result)
        finished.append(place)
        task.progress(len(finished) / len(places))
        return result

    return list(in_parallel(guarded, places) if at_once else map(guarded, places))


def fit_all(
    study: MortalityStudy, places: Sequence[str], method: Method, task: Task, quick: bool = False
) -> list[Fit | Failure]:
    return for_each_place(lambda place: study.fit(place, method, task.silent(), quick), places, task)
