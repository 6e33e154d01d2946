"""Results on standard output; progress and warnings on standard error."""

import json
import math
import sys
from collections.abc import Iterable
from dataclasses import asdict
from datetime import date
from typing import Any

import numpy as np

from core._answers.scenarios.bed_band import Highest
from core._basics.beds import BedRisk
from core._basics.dataset import Dataset
from core._basics.estimate import Estimate
from core._basics.table import Column, Table
from core._basics.task import Task

_READABLE = 100_000  # characters. Nobody reads more, and indenting takes ten times as long


def _jsonable(value: Any) -> Any:
    if type(value) is float:
        return value if math.isfinite(value) else None
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, Estimate):
        value = asdict(value)
    if isinstance(value, dict):
        return {key: _jsonable(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_jsonable(item) for item in value]
    if isinstance(value, date):
        return value.isoformat()
    return None if isinstance(value, float) and not math.isfinite(value) else value


def emit(as_json: bool, document: dict[str, Any], tables: Iterable[Table]) -> None:
    if as_json:
        plain = _jsonable(document)
        compact = json.dumps(plain)
        print(json.dumps(plain, indent=1) if len(compact) < _READABLE else compact)
        return
    for table in tables:
        rows = [[column.title for column in table.columns], *table.shown()]
        widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
        print(table.title)
        for row in rows if any(rows[0]) else rows[1:]:
            print("  " + "  ".join(map(str.ljust, row, widths)).rstrip().replace("\u00a0", " "))


def bed_risk_json(beds: BedRisk, highest: Highest) -> dict[str, Any]:
    return {
        "free_beds": beds.free_beds,
        "all_beds": beds.all_beds,
        "peak_need": beds.peak,
        "highest": {"day": highest.day, "need": highest.need},
        "bed_days_lacking": beds.bed_days_lacking,
        "days_short": beds.days_short,
        "risk": beds.risk,
        "verdict": beds.verdict,
        "beds_to_add": beds.beds_to_add,
        "missing": list(beds.missing),
        "shortage": beds.shortage and asdict(beds.shortage),
    }


def facts(title: str, values: dict[str, str]) -> Table:
    return Table(title.replace("\u00a0", " "), [Column(""), Column("")], list(values.items()))


def warn(warnings: Iterable[str], said: tuple[str, ...] = ()) -> None:
    for warning in (each for each in warnings if not each.startswith(said)):
        print(f"warning: {warning}", file=sys.stderr)


def terminal_task(label: str) -> Task:
    """Shows progress if someone is watching."""
    if not sys.stderr.isatty():
        return Task()
    return Task(lambda done: print(f"{label} {done:4.0%}", end="\r", file=sys.stderr, flush=True))


def explain(dataset: Dataset) -> None:
    """What was set aside, and the answers that remedy the warnings."""
    for note in dataset.set_aside:
        print(f"note: {note}", file=sys.stderr)
    said = {*dataset.warnings, *dataset.set_aside}
    for key, options in {f.key: f.options for f in dataset.findings if f.message in said}.items():
        for value, label in options.items():
            print(f'  --answer "{key}={value}"  {label}', file=sys.stderr)
