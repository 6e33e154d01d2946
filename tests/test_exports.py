"""Made-up exports that were once misread in silence. The right results in `expected.json` are model-labelled."""

from pathlib import Path

import numpy as np
import pytest

from core._data.tables.common.questions import Question
from core._data.tables.opening.sheets import read_sheets
from core._data.tables.reader import read_file, read_table

EXPORTS = Path(__file__).parent / "samples" / "exports"


def total(table, measure):
    return sum(np.nansum(series.values) for key, series in table.series.items() if key.measure == measure)


@pytest.mark.parametrize(
    ("name", "measure", "sums"),
    [
        ("total-row-a-little-above-its-parts.csv", "admissions", {"yes": 940, "no": 1891}),
        ("added-column-starts-later.csv", "icu_occupancy", {"zero": 210, "missing": 135}),
    ],
)
def test_one_question_settles_it(name, measure, sums):
    with pytest.raises(Question) as asked:
        read_file(EXPORTS / name)
    key, options = asked.value.key, asked.value.options
    assert {answer: total(read_file(EXPORTS / name, {key: answer}), measure) for answer in options} == sums


def test_a_move_between_wards_is_no_admission():
    assert total(read_file(EXPORTS / "line-list-with-wards.csv"), "admissions") == 98


@pytest.mark.parametrize("more", ["", "Lar,3,,,\n", ",,,Lar,3\n"])
def test_tables_side_by_side_keep_their_own_order(more):
    text = (EXPORTS / "weeks-side-by-side.csv").read_text("utf-8") + more
    table = read_table("a", read_sheets(text.encode()), {})
    found = {key.place: series.values.tolist() for key, series in table.series.items()}
    assert (found["Shiraz"], found["Kazerun"]) == ([20, 30], [5, 7])


def test_pieces_of_a_measures_label_are_no_hospitals():
    assert not read_file(EXPORTS / "measure-labels-become-hospitals.csv").localities


def test_unknown_names_beside_their_total_are_offered_as_places():
    path = EXPORTS / "hospital-columns-dropped-for-their-total.csv"
    table = read_file(path)
    (offer,) = (finding for finding in table.findings if finding.message in table.warnings)
    tables = {answer: read_file(path, {offer.key: answer}) for answer in offer.options}
    assert {answer: len(table.places) for answer, table in tables.items()} == {
        "districts": 3,
        "hospitals": 3,
        "5": 1,
    }
    assert len({total(table, "admissions") for table in tables.values()}) == 1
