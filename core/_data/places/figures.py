"""The published figures that ship in `data/`."""

import csv
from dataclasses import dataclass
from datetime import date
from functools import cache

import numpy as np

from core._basics.beds import FREE_SHARE, Beds
from core._basics.calendar import days_since
from core._basics.dataset import Survey
from core._basics.paths import DATA
from core._basics.series import Series

IRAN = "Iran"
AGES = (*(f"{age}-{age + 4}" for age in range(0, 80, 5)), "80+")


@cache
def rows(name: str) -> tuple[dict[str, str], ...]:
    with (DATA / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(file))


@cache
def matrix(name: str) -> np.ndarray:
    """A table of figures without its first column."""
    values = np.array([list(row.values())[1:] for row in rows(f"figures/{name}")], float)
    values.flags.writeable = False
    return values


def published(name: str, province: str) -> dict[str, float]:
    """A province's row in one of Ghafari et al.'s tables."""
    row = next(row for row in rows(f"figures/published_{name}") if row["province"] == province)
    return {key: float(value) for key, value in row.items() if key != "province"}


@dataclass(frozen=True, eq=False)
class Area:
    """A province or district. A series, where given, overrides the figure that it stands for."""

    name: str
    population: np.ndarray
    ward_beds: float
    icu_beds: float
    share_of_first_doses: float
    contact_matrix: str
    doses: Series | None = None
    ward_beds_by_date: Series | None = None
    icu_beds_by_date: Series | None = None
    free_ward_beds: float | None = None
    free_icu_beds: float | None = None

    def beds(self, kind: str, first_day: date, days: int, free_share: float = FREE_SHARE) -> Beds:
        """Each report holds until the next; the stated figure holds before the first."""
        stated, reports = getattr(self, f"{kind}_beds"), getattr(self, f"{kind}_beds_by_date")
        every = np.full(days, float(stated))
        if reports is not None:
            known = ~np.isnan(reports.values)
            index = np.searchsorted(days_since(reports.starts[known], first_day), np.arange(days), "right")
            every = np.append(stated, reports.values[known])[index]
        own = getattr(self, f"free_{kind}_beds")
        free = np.round(free_share * every) if own is None else np.full(days, float(own))
        return Beds(free, np.maximum(every, free))


@cache
def provinces() -> dict[str, Area]:
    """All 31, in alphabetical order."""
    people = {row["province"]: [row[age] for age in AGES] for row in rows("figures/population")}
    table = sorted(rows("figures/provinces"), key=lambda row: row["province"])
    doses = sum(float(row["first_doses_2021_10_26"]) for row in table)
    return {
        row["province"]: Area(
            row["province"],
            np.array(people[row["province"]], float),
            float(row["ward_beds"]),
            float(row["icu_beds"]),
            float(row["first_doses_2021_10_26"]) / doses,
            row["contact_matrix"],
        )
        for row in table
    }


def national_population() -> np.ndarray:
    return matrix("population").sum(axis=0)


@cache
def nation() -> Area:
    every = provinces().values()
    ward_beds, icu_beds = sum(a.ward_beds for a in every), sum(a.icu_beds for a in every)
    matrices = [a.contact_matrix for a in every]
    return Area("Iran", national_population(), ward_beds, icu_beds, 1, max(matrices, key=matrices.count))


@cache
def serosurveys() -> tuple[Survey, ...]:
    return tuple(
        Survey(
            row["province"],
            date.fromisoformat(row["date_start"]),
            date.fromisoformat(row["date_end"]),
            float(row["percent"]),
            float(row["low"]),
            float(row["high"]),
            float(row["samples"] or "nan"),
            float(row["positive"] or "nan"),
            row["source"],
        )
        for row in rows("figures/serosurveys")
    )
