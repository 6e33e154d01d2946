"""The README's headline figures are those of the docs' records, caveats included. No figure is written here."""

import re

import pytest

from .conftest import ROOT

_SCORE = r"\b\d\.\d{2,3}\b(?!%)"
_SHARE = r"[\d.]+%"


def bullet(page, opening):
    """The first item of a list that holds these words, on one line."""
    items = re.findall(r"^- .*(?:\n  .*)*", (ROOT / page).read_text("utf-8"), re.MULTILINE)
    return next(" ".join(item.split()) for item in items if opening in item)


def scores(text):
    return [float(figure) for figure in re.findall(_SCORE, text)]


def record(first_cell, page="forecasts.md"):
    """The other cells of the record's rows that begin so."""
    lines = (ROOT / "docs" / page).read_text("utf-8").splitlines()
    return [line.split("|")[2:-1] for line in lines if line.startswith(f"| {first_cell}")]


def rounded(figures):
    return pytest.approx(figures, abs=0.00501)


def test_the_readmes_flusight_figures_are_the_records():
    ours, ensemble = ([scores(cells[column])[0] for cells in record("FluSight")] for column in (0, 1))
    assert scores(bullet("README.md", "FluSight")) == rounded([*ours, *ensemble])


@pytest.mark.parametrize(
    ("words", "rows"),
    [
        ("Iran's influenza", "Iran's influenza"),
        ("Iran's own beds", "Iran's 16"),
        ("Iran's provinces", "Iran's provinces"),
    ],
)
def test_the_readmes_figures_for_iran_are_the_records(words, rows):
    measured = [scores(cells[0])[0] for cells in record(rows)]
    assert measured and scores(bullet("README.md", words)) == rounded(measured)


def test_the_readmes_verdict_figures_are_the_records():
    (cells,) = record("All |", "verdicts.md")
    measured = [re.search(_SHARE, cells[n])[0] for n in (-4, -2)]
    assert re.findall(_SHARE, bullet("README.md", "no empty bed")) == measured


def test_both_pages_say_how_often_the_data_were_scored():
    pages = ((ROOT / page).read_text("utf-8") for page in ("README.md", "docs/forecasts.md"))
    said, recorded = (re.search(r"scored (\w+) times", page)[1] for page in pages)
    assert said == recorded
