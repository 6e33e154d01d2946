"""Tables and fits as they stand in a project file."""

from typing import Annotated, Any

import numpy as np
from pydantic import AfterValidator, Field

from core._basics.dataset import MEASURES, Dataset, Key, Survey, ages_are_alike
from core._basics.form import Form
from core._basics.issue import Code, Issue
from core._basics.parameter import Day, Record
from core._basics.series import Frequency, Series
from core._data.places.figures import AGES
from core._inference.deaths.fit import Fit, FitLabel

_Count = Annotated[float, Field(ge=-1e12, le=1e12)]


def _whole(issue: Issue) -> Issue:
    """Refuse an issue that could not be judged or put into words."""
    if issue.measure not in ("", *MEASURES) or (issue.code is Code.NOT_COME_YET and not issue.day):
        raise ValueError("issue")
    return issue


_Issue = Annotated[Issue, AfterValidator(_whole)]


class _Series(Record):
    measure: str
    place: str
    age: Annotated[str, Field(pattern=r"^([0-9]{1,3}(-[0-9]{1,3}|\+))?$")]
    disease: str = ""
    frequency: Frequency
    first_day: Day
    steps: list[Annotated[int, Field(ge=1, le=31)]]  # days from each period's start to the next
    values: list[_Count | None]


class _Survey(Record):
    place: str
    start: Day
    end: Day
    numbers: tuple[float, float | None, float | None, float | None, float | None]
    source: str


class StoredDataset(Record):
    name: str
    series: list[_Series]
    populations: dict[
        str,
        Annotated[
            list[Annotated[float, Field(ge=0, le=1e9)]], Field(min_length=len(AGES), max_length=len(AGES))
        ],
    ]
    surveys: list[_Survey]
    warnings: list[str]
    sizes: dict[str, Annotated[float, Field(ge=1000, le=1e9)]] = Field(default_factory=dict)
    breakdown: list[_Series] = Field(default_factory=list)
    unknown: list[_Series] = Field(default_factory=list)
    vouched: list[_Series] = Field(default_factory=list)
    typed: bool = False
    doubts: tuple[_Issue, ...] = ()
    unread: dict[str, _Issue] = Field(default_factory=dict)
    layout: str = ""
    answers: dict[str, str] = Field(default_factory=dict)
    forms: tuple[Form, ...] = ()
    confirmed: tuple[Day, ...] = ()


class StoredFit(Record):
    label: FitLabel
    knots: list[Annotated[int, Field(ge=0, le=10_000)]]
    rt: list[list[_Count]]
    seeds: list[_Count]


def _nullable(values: Any) -> list[float | None]:
    return [None if value != value else value for value in np.asarray(values, float).tolist()]


def _series_json(every: dict[Key, Series]) -> list[dict[str, Any]]:
    return [
        {
            **key._asdict(),
            "frequency": series.frequency,
            "first_day": series.first_day,
            "steps": np.diff(series.starts).astype(int).tolist(),
            "values": _nullable(series.values),
        }
        for key, series in every.items()
    ]


def _issue_json(issue: Issue) -> dict[str, Any]:
    return issue.model_dump(mode="json", exclude_defaults=True)


def dataset_json(dataset: Dataset) -> dict[str, Any]:
    """Its localities are left out, as the project's own places have taken them in."""
    return {
        "name": dataset.name,
        "series": _series_json(dataset.series),
        "breakdown": _series_json(dataset.breakdown),
        "unknown": _series_json(dataset.unknown),
        "vouched": _series_json(dataset.vouched),
        "typed": dataset.typed,
        "doubts": [_issue_json(issue) for issue in dataset.doubts],
        "unread": {place: _issue_json(issue) for place, issue in dataset.unread.items()},
        "populations": {place: people.tolist() for place, people in dataset.populations.items()},
        "surveys": [
            {
                "place": s.place,
                "start": s.start,
                "end": s.end,
                "numbers": _nullable(s[3:8]),
                "source": s.source,
            }
            for s in dataset.surveys
        ],
        "warnings": dataset.warnings,
        "sizes": dataset.sizes,
        "layout": dataset.layout,
        "answers": dataset.answers,
        "forms": [form.model_dump(mode="json", exclude_defaults=True) for form in dataset.forms],
        "confirmed": dataset.confirmed,
    }


def _series(stored: _Series) -> Series:
    if (
        stored.measure not in MEASURES
        or len(stored.values) != len(stored.steps) + 1
        or sum(stored.steps) > 70_000
    ):
        raise ValueError("series")
    starts = np.datetime64(stored.first_day) + np.cumsum([0, *stored.steps])
    return Series(starts, np.array(stored.values, float), stored.frequency)


def _every_series(stored: list[_Series]) -> dict[Key, Series]:
    series = {Key(s.measure, s.place, s.age, s.disease): _series(s) for s in stored}
    if not ages_are_alike(series):
        raise ValueError("ages of different lengths")
    return series


def dataset_from(stored: StoredDataset) -> Dataset:
    surveys = (
        Survey._make((s.place, s.start, s.end, *np.array(s.numbers, float).tolist(), s.source))
        for s in stored.surveys
    )
    populations = {place: np.array(people) for place, people in stored.populations.items()}
    return Dataset(
        stored.name,
        _every_series(stored.series),
        populations,
        tuple(surveys),
        tuple(stored.warnings),
        stored.sizes,
        layout=stored.layout,
        answers=stored.answers,
        forms=stored.forms,
        confirmed=stored.confirmed,
        breakdown=_every_series(stored.breakdown),
        unknown=_every_series(stored.unknown),
        vouched=_every_series(stored.vouched),
        typed=stored.typed,
        doubts=stored.doubts,
        unread=stored.unread,
    )


def fit_json(fit: Fit) -> dict[str, Any]:
    label = fit.label.model_dump(mode="json")
    return {"label": label, "knots": fit.knots.tolist(), "rt": fit.rt.tolist(), "seeds": fit.seeds.tolist()}


def fit_from(stored: StoredFit) -> Fit:
    return Fit(
        stored.label,
        np.array(stored.knots),
        np.array(stored.rt, np.float32),
        np.array(stored.seeds, np.float32),
    )
