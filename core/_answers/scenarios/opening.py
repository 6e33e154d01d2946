"""The opening result, stored so that the very first launch has something to show while the kernels compile."""

from datetime import date
from typing import Any

import numpy as np
from pydantic import TypeAdapter

from core._basics.beds import KINDS, BedRisk
from core._basics.calendar import day_range
from core._basics.estimate import NOTHING, Band, Estimate
from core._basics.files import write_arrays
from core._basics.paths import DATA
from core._data.places.figures import provinces
from core._models.scenario import Present, Scenario

from .outlook import COUNTS, PLOTTED, Outcome, Outlook

_FILE = DATA / "fits" / "opening.npz"


def _adapter() -> TypeAdapter[Any]:
    dates = tuple[date, date, date, date, date]
    return TypeAdapter(
        tuple[str, float, dates, Present, dict[str, Estimate], BedRisk, BedRisk, dict[str, float]]
    )


def save_preview(view: Outlook, on_the_map: dict[str, float]) -> None:
    now = view.current
    dates = view.first_day, view.data_end, view.last_day, now.start, now.until
    facts = _adapter().dump_json(
        (view.place, view.population, dates, view.present, now.totals, now.ward, now.icu, on_the_map)
    )
    write_arrays(
        _FILE,
        {"facts": facts, "bands": np.array([now.bands[name].quantiles for name in PLOTTED], np.float32)},
    )


def load_preview() -> tuple[Outlook, dict[str, float]]:
    """The opening project's outlook, and each province's deaths for each 100,000."""
    with np.load(_FILE) as arrays:
        place, people, dates, present, totals, ward, icu, on_the_map = _adapter().validate_json(
            arrays["facts"].item()
        )
        quantiles = arrays["bands"]
    first_day, data_end, last_day, start, until = dates
    days = day_range(first_day, quantiles.shape[-1])
    bands = {name: Band(days, values) for name, values in zip(PLOTTED, quantiles, strict=True)}
    now = Outcome(Scenario(), start, until, bands, totals, dict.fromkeys(COUNTS, NOTHING), ward, icu)
    beds = {kind: provinces()[place].beds(kind, first_day, len(days)) for kind in KINDS}
    return Outlook(
        place, people, first_day, data_end, last_day, start, present, {}, beds, now, now, ()
    ), on_the_map
