"""A disease that spreads by close contact, as a row of data. None of the shipped values is Iranian."""

from collections.abc import Iterable
from functools import cache
from typing import Annotated, Literal

import numpy as np

from core._basics.parameter import Parameter, Record
from core._basics.text import QT_TR_NOOP, digits, show_age, style, tr
from core._data.places.figures import rows

AGE_BANDS = {"0_4": "0-4", "5_19": "5-19", "20_49": "20-49", "50_64": "50-64", "65": "65+"}

# A forecast says what usually happens next. A scenario says what happens if people go on as now, but for the plan.
Basis = Literal["forecast", "scenario"]
_GROUPS_IN_BAND = 1, 3, 6, 3, 4

_HALF_A_WEEK = 3.5
_DAYS, _TIMES, _PERCENT = QT_TR_NOOP("days"), QT_TR_NOOP("times"), QT_TR_NOOP("percent")


def _days(label: str, explanation: str, low: float = 1, high: float = 30) -> Parameter:
    return Parameter(label, _DAYS, low, high, 0.1 if high < 100 else 1, explanation)


def _percent(label: str, explanation: str, low: float = 0, high: float = 100, step: float = 1) -> Parameter:
    return Parameter(label, _PERCENT, low, high, step, explanation)


_Admission = Annotated[
    float, _percent(QT_TR_NOOP("Risk of admission"), QT_TR_NOOP("Of those infected."), 0.01, 60, 0.01)
]
_Fatality = Annotated[
    float, _percent(QT_TR_NOOP("Risk of death"), QT_TR_NOOP("Of those admitted."), 0.1, 90, 0.1)
]
_Uptake = Annotated[
    float,
    _percent(QT_TR_NOOP("Vaccine uptake"), QT_TR_NOOP("Those offered it who accept. 0 leaves the age out.")),
]


class Disease(Record):
    """Its values are priors, which the officer's data overrule."""

    key: str  # the shipped disease that it is, or was copied from
    name: str = ""  # of the user's own copy
    seasonal: bool = False
    basic_r: Annotated[
        float,
        Parameter(
            QT_TR_NOOP("Basic reproduction number"),
            _TIMES,
            1.1,
            15,
            0.1,
            QT_TR_NOOP("How many people one case infects where nobody is immune."),
        ),
    ]
    immune: Annotated[
        float,
        _percent(QT_TR_NOOP("Immune at the start"), QT_TR_NOOP("From earlier seasons and vaccines."), 0, 90),
    ]
    immunity_days: Annotated[
        float,
        _days(QT_TR_NOOP("Immunity after infection"), QT_TR_NOOP("How long it lasts on average."), 30, 3650),
    ]
    latent_days: Annotated[
        float,
        _days(QT_TR_NOOP("Latent period"), QT_TR_NOOP("From infection until a person is infectious."), 0.5),
    ]
    infectious_days: Annotated[
        float,
        _days(QT_TR_NOOP("Infectious period"), QT_TR_NOOP("How long a mild case spreads infection."), 0.5),
    ]
    admission_days: Annotated[
        float,
        _days(QT_TR_NOOP("Time to admission"), QT_TR_NOOP("How long a severe case spreads infection."), 0.5),
    ]
    ward_days: Annotated[
        float, _days(QT_TR_NOOP("Ward stay"), QT_TR_NOOP("The mean stay in a ward bed."), 1, 60)
    ]
    icu_share: Annotated[
        float, _percent(QT_TR_NOOP("Share needing ICU"), QT_TR_NOOP("Of those admitted."), 1, 90)
    ]
    icu_days: Annotated[
        float, _days(QT_TR_NOOP("ICU stay"), QT_TR_NOOP("The mean stay in an ICU bed."), 1, 60)
    ]
    without_bed: Annotated[
        float,
        Parameter(
            QT_TR_NOOP("Risk of death without a bed"),
            _TIMES,
            1,
            10,
            0.1,
            QT_TR_NOOP("Against a patient who gets one."),
        ),
    ]
    reported: Annotated[
        float,
        _percent(
            QT_TR_NOOP("Infections reported as cases"),
            QT_TR_NOOP("Only a rough start: the fit allows ten times more or fewer."),
            0.1,
            100,
            0.1,
        ),
    ]
    vaccine_infection: Annotated[
        float,
        _percent(QT_TR_NOOP("Vaccine, against infection"), QT_TR_NOOP("From two weeks after the dose.")),
    ]
    vaccine_admission: Annotated[
        float,
        _percent(
            QT_TR_NOOP("Vaccine, against admission"), QT_TR_NOOP("In those who are infected all the same.")
        ),
    ]
    vaccine_days: Annotated[
        float,
        _days(
            QT_TR_NOOP("Length of vaccine protection"), QT_TR_NOOP("How long it lasts on average."), 30, 3650
        ),
    ]
    admission_0_4: _Admission
    admission_5_19: _Admission
    admission_20_49: _Admission
    admission_50_64: _Admission
    admission_65: _Admission
    fatality_0_4: _Fatality
    fatality_5_19: _Fatality
    fatality_20_49: _Fatality
    fatality_50_64: _Fatality
    fatality_65: _Fatality
    uptake_0_4: _Uptake
    uptake_5_19: _Uptake
    uptake_20_49: _Uptake
    uptake_50_64: _Uptake
    uptake_65: _Uptake

    @classmethod
    def label(cls, parameter: str) -> str:
        ages = AGE_BANDS.get(parameter.partition("_")[2])
        return tr(cls.parameters()[parameter].label) + (f" {show_age(ages)}" if ages else "")

    def by_age(self, name: str) -> np.ndarray:
        """`admission`, `fatality` or `uptake` as a fraction, in the model's 17 ages."""
        return np.repeat([getattr(self, f"{name}_{band}") for band in AGE_BANDS], _GROUPS_IN_BAND) / 100

    @staticmethod
    def by_band(by_age: np.ndarray) -> np.ndarray:
        """Sums of the model's 17 ages."""
        return np.add.reduceat(by_age, np.cumsum([0, *_GROUPS_IN_BAND[:-1]]))

    @staticmethod
    def by_model_age(by_band: np.ndarray) -> np.ndarray:
        """Repeat each band's values for the model's ages within it."""
        return np.repeat(by_band, _GROUPS_IN_BAND, axis=0)

    @property
    def generation_days(self) -> float:
        return self.latent_days + self.infectious_days

    @property
    def days_to_show(self) -> int:
        """Return the days until a change in transmission shows in a week's admissions."""
        return round(self.latent_days + self.admission_days + _HALF_A_WEEK)

    @property
    def family(self) -> str:
        """Return what a table calls it."""
        return _row("diseases", self.key).get("family", self.key)

    @property
    def title(self) -> str:
        return self.name or digits(_row("diseases", self.key).get(style().language, self.key))

    def source(self, parameter: str) -> str:
        """Empty where the value is the user's own."""
        value, _, source = _row("diseases", self.key).get(parameter, "nan").partition(" ")
        unchanged = float(value) == getattr(self, parameter)
        return digits(_row("disease_sources", source)[style().language]) if unchanged else ""


def _row(table: str, key: str) -> dict[str, str]:
    return next((row for row in rows(table) if row["key"] == key), {})


@cache
def diseases() -> dict[str, Disease]:
    """Each cell of the table holds a value, then the key of its source."""
    return {
        row["key"]: Disease.model_validate(
            {"key": row["key"], "seasonal": row["seasonal"] == "1"}
            | {name: float(row[name].split()[0]) for name in Disease.parameters()}
        )
        for row in rows("diseases")
    }


def usual_basis(of: Iterable[Disease]) -> Basis:
    """Past waves slowed because people acted or were immune, so a pandemic is not forecast from them."""
    return (
        "scenario"
        if any(_row("diseases", each.key).get("basis") == "scenario" for each in of)
        else "forecast"
    )
