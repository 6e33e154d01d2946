"""How often the guard questions real counts, and catches spoilt ones: `python packaging measure.guard`."""

from collections.abc import Iterable
from datetime import timedelta

import numpy as np

from core._basics.series import Series
from core._inference.outbreak.guard import suspects
from core._models.disease import diseases
from generate.trees.sources import Source, sources

FEWEST = 30


def shares(chosen: Iterable[Source], every: int = 5) -> list[float]:
    """Questioned as they are; and of those from 30 up, cut to a third, and times ten."""
    found: dict[float, list[bool]] = {1: [], 1 / 3: [], 10: []}
    for source in chosen:
        for measure, panel in source.panels.items():
            first = panel.days[0].item() - timedelta(6)
            for week in range(4, panel.values.shape[1], every) if measure != "cases" else ():
                for factor, results in found.items():
                    series = {
                        str(n): Series.weekly(
                            first, np.append(row[:week], round(factor * row[week]))
                        ).trimmed()
                        for n, row in enumerate(panel.values)
                        if np.isfinite(row[week - 3 : week + 1]).all()
                        and (factor == 1 or row[week] >= FEWEST)
                    }
                    questioned = suspects(series, measure, diseases()[source.family])
                    results += [place in questioned for place in series]
    return [float(np.mean(results)) for results in found.values()]


if __name__ == "__main__":
    counted = [source for source in sources() if source.are_counts]
    groups = {
        "FluSight, on which its thresholds were chosen": ["FluSight"],
        "The others": ["Europe", "US hospitals", "California", "Belgium"],
    }
    for title, names in groups.items():
        figures = shares([source for source in counted if source.name in names])
        print("{}: questions {:.1%}; catches {:.1%} of thirds and {:.1%} of tenfolds".format(title, *figures))
