"""Counts that are typed in the window. They are a table like any other, so the later one stands."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date

import numpy as np

from core._basics.dataset import STOCKS, Dataset, Key
from core._basics.joining import joined, struck_out
from core._basics.series import Series

from .project import Project

Cells = Mapping[Key, Series]  # NaN where a cell is left alone


def _merged(old: dict[Key, Series], new: Cells) -> dict[Key, Series]:
    return old | {
        key: joined(old[key], each, key.measure in STOCKS) if key in old else each
        for key, each in new.items()
    }


def _sheet(project: Project) -> tuple[tuple[Dataset, ...], Dataset]:
    """The earlier tables, and the one that takes what is typed now."""
    if project.datasets and project.datasets[-1].typed:
        return project.datasets[:-1], project.datasets[-1]
    return project.datasets, Dataset("", typed=True)


def with_typed(project: Project, counts: Cells, unknown: Cells | None = None) -> Project:
    earlier, sheet = _sheet(project)
    unknown = unknown or {}
    kept = {
        key: struck_out(each, unknown[key]).trimmed() if key in unknown else each
        for key, each in sheet.series.items()
    }
    series = _merged({key: each for key, each in kept.items() if each}, counts)
    return project.with_datasets(
        (*earlier, replace(sheet, series=series, unknown=_merged(sheet.unknown, unknown)))
    )


def with_vouched(project: Project, counts: Cells) -> Project:
    earlier, sheet = _sheet(project)
    return project.with_datasets((*earlier, replace(sheet, vouched=_merged(sheet.vouched, counts))))


def with_empty_beds(project: Project, place: str, kind: str, beds: float, day: date) -> Project:
    """They take the place of any free beds that were typed."""
    typed = with_typed(project, {Key(f"{kind}_empty", place): Series.daily(day, np.array([beds]))})
    has_free_beds = any(each.place == place for each in project.settings.free_beds)
    return typed.with_free_beds(place, **{kind: None}) if has_free_beds else typed
