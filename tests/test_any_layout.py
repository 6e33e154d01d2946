"""One set of made-up counts, laid out in random ways, must be read back the same."""

import random
from datetime import date, timedelta
from itertools import product

import pytest

from core._basics.calendar import split_date
from core._data.tables.opening.sheets import Sheet
from core._data.tables.reader import read_table

DAYS = [date(2026, 10, 16) + timedelta(weeks=n) for n in range(3)]
DISEASES, MEASURES = ("influenza", "rsv"), ("admissions", "deaths")
HOMES = "column", "header", "sheet", "title"
WORDS = {  # the four headers, the header of the counts, then hospitals, counties, diseases and measures
    "en": (
        ("week ending", "{}", "disease", "indicator", "count"),
        {"hospital": ["Sina Hospital", "Razi Hospital"], "county": ["Kazerun", "Lamerd"]},
        ["influenza", "RSV"],
        ["new admissions", "deaths"],
    ),
    "fa": (
        ("هفته منتهی به", "{}", "بیماری", "شاخص", "تعداد"),
        {"بیمارستان": ["بیمارستان سینا", "بیمارستان رازی"], "شهرستان": ["کازرون", "لامرد"]},
        ["آنفلوانزا", "RSV"],
        ["بستری جدید", "فوت"],
    ),
}


def laid_out(seed):
    """The date, place, disease and measure each stand in a column, the header, a sheet's name or a title."""
    rng = random.Random(seed)
    language = rng.choice([*WORDS])
    names, places, *others = WORDS[language]
    level = rng.choice([*places])
    days = [str(d) if language == "en" else "{}/{:02}/{:02}".format(*split_date(d, "solar")) for d in DAYS]
    homes = [rng.choice(HOMES) for _ in range(4)]
    if "column" not in homes:
        homes[rng.randrange(4)] = "column"
    labels = [days if homes[0] == "column" else [f"{names[0]} {day}" for day in days], places[level], *others]
    counts = {at: float(rng.randint(20, 90)) for at in product(*(range(len(each)) for each in labels))}
    axes = {
        home: [n for n in rng.sample(range(4), 4) if homes[n] == home]
        for home in ("sheet", "title", "column", "header")
    }

    def choices(home):
        return [
            dict(zip(axes[home], at, strict=True))
            for at in product(*(range(len(labels[n])) for n in axes[home]))
        ]

    def said(chosen):
        return [labels[n][at] for n, at in chosen.items()]

    corner, merges = [names[n].format(level) for n in axes["column"]], rng.random() < 0.5
    header = [[*corner, names[4]]] if not axes["header"] else []
    for line in range(len(axes["header"])):
        every = [said(each) for each in choices("header")]
        repeats = [x and own[: line + 1] == every[x - 1][: line + 1] for x, own in enumerate(every)]
        cells = ["" if merges and repeat else own[line] for own, repeat in zip(every, repeats, strict=True)]
        header.append([*(name if not line else "" for name in corner), *cells])
    sheets = []
    for sheet in choices("sheet"):
        rows = []
        for title in choices("title"):
            rows += [[" - ".join(said(title))], *header]
            for row in choices("column"):
                cells = (sheet | title | row | column for column in choices("header"))
                rows.append([*said(row), *(counts[tuple(at[n] for n in range(4))] for at in cells)])
        width = max(map(len, rows))
        sheets.append(Sheet(" - ".join(said(sheet)), [(*row, *[""] * (width - len(row))) for row in rows]))
    return sheets, counts, places[level], homes


@pytest.mark.parametrize("batch", range(4))
def test_the_same_counts_come_back_wherever_their_labels_stand(counties, batch):
    for seed in range(50 * batch, 50 * batch + 50):
        sheets, counts, places, homes = laid_out(seed)
        found = {
            (key.place, key.disease, key.measure): own
            for key, own in read_table("a", sheets, {}).series.items()
        }
        assert len(found) == 8, (seed, homes)
        for place, disease, measure in product(range(2), repeat=3):
            own = found[places[place], DISEASES[disease], MEASURES[measure]]
            expected = [counts[day, place, disease, measure] for day in range(3)]
            assert (own.values.tolist(), own.last_day) == (expected, DAYS[-1]), (seed, homes)
