"""What a new file would add to an outbreak, and what it would revise."""

from typing import NamedTuple

import numpy as np

from core._basics.dataset import STOCKS, Dataset
from core._basics.joining import Difference, difference
from core._basics.text import tr
from core._project.study import Study


class News(NamedTuple):
    differences: dict[tuple[str, str], Difference]  # by measure and place, where the outbreak has that series
    lines: list[str]


def news_in(study: Study, dataset: Dataset) -> News:
    differences, added, revised = {}, 0, []
    for measure, place in dict.fromkeys(key[:2] for key in dataset.series):
        old, new = study.own(measure, place), dataset.total(measure, place)
        if old and new:
            differences[measure, place] = found = difference(old, new, measure in STOCKS)
            revised += (found.revised.values - found.before.values)[~np.isnan(found.revised.values)].tolist()
        added += int(np.isfinite(found.added.values if old and new else new.values if new else []).sum())
    if not differences:
        return News({}, [])
    lines = [tr("New values: {count}. The earlier weeks are kept.", count=added)]
    if revised:
        up = sum(change > 0 for change in revised)
        lines.append(
            tr(
                "Revised values: {up} up and {down} down. The new ones will stand.",
                up=up,
                down=len(revised) - up,
            )
        )
    return News(differences, lines if added or revised else [tr("This file holds nothing new.")])
