"""Saved projects find their answers by these fingerprints and keys. Never record them again."""

from pathlib import Path

import pytest

from core._data.tables.opening.several import sheets_of
from core._data.tables.reader import fingerprint, read_file
from core._project.file import open_project, save_project

SAMPLES = Path(__file__).parent / "samples"
PROJECTS = {
    "format-1-every-field.ostan": [("", {}), ("", {})],
    "format-1.ostan": [("", {})],
    "format-2-every-field.ostan": [
        ("e66312190f13e16f", {}),
        ("07d5ed056d936bb8", {}),
        ("13b401da952ee276", {}),
        ("c4547063bd3e503d", {}),
        ("1a5f4d09aa66c86d", {}),
        ("6d8f24cc780d9d90", {}),
        ("1a5f4d09aa66c86d", {}),
        ("05cf226b32103526", {"group:1:2": "sum"}),
        ("043162bb976b133d", {}),
    ],
    "format-2.ostan": [("", {}), ("", {})],
    "format-3.ostan": [
        ("", {}),
        ("", {}),
        ("1a6c6696655dc7c9", {}),
        ("", {}),
        ("97b2c3b6e849744a", {"group:1:2": "sum"}),
        ("", {}),
    ],
    "format-4.ostan": [
        ("", {}),
        ("", {}),
        ("1a6c6696655dc7c9", {}),
        ("", {}),
        ("97b2c3b6e849744a", {"group:1:2": "sum"}),
        ("", {}),
    ],
    "isfahan-winter/falling.ostan": [
        ("e3997b8db410b146", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
    ],
    "isfahan-winter/peak.ostan": [
        ("e3997b8db410b146", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
    ],
    "isfahan-winter/rising.ostan": [
        ("e3997b8db410b146", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
        ("ca7d88b39460d14f", {}),
    ],
}
FILES = {
    "awkward/clean.csv": "1498afbf4b484dee",
    "awkward/windows-1256.csv": "3c4bca9eff0997e7",
    "awkward/title-and-total.csv": "d21f900e40f42250",
    "awkward/a-column-per-province.csv": "784a985bc1f52065",
    "fars-weeks/beds-week-1.xlsx": "f817af7e02557480",
    "fars-weeks/beds-week-2.xlsx": "f817af7e02557480",
    "forms/a-sheet-per-week.xlsx": "a0b14a843b88770c",
    "forms/hidden-sheet.xlsx": "d2e1250ab41c6d2f",
    "forms/weeks-above-measures-in-the-header.xlsx": "2925e1cc9f9fffe9",
    "forms/html-with-colspan.xls": "073c6af71bed2cd6",
    "forms/xml-spreadsheet-saved-as.xls": "0c48b50f67e627d8",
    "exports/html-line-break-in-header.xls": "65ad1ea1cc5bc381",
    "exports/same-form-five-weeks/week-1.csv": "15e2aebf19b092ea",
    "isfahan-winter/counts.csv": "3dcd48b8ca36dfc0",
}


def tables(project):
    return [(table.layout, table.answers) for outbreak in project.outbreaks for table in outbreak.datasets]


@pytest.mark.parametrize("name", PROJECTS)
def test_a_released_project_keeps_its_fingerprints_and_answers(name, tmp_path):
    save_project(tmp_path / "a.ostan", project := open_project(SAMPLES / name))
    assert tables(project) == tables(open_project(tmp_path / "a.ostan")) == PROJECTS[name]


@pytest.mark.parametrize("name", FILES)
def test_a_file_keeps_its_fingerprint(name):
    assert fingerprint(sheets_of([SAMPLES / name])) == FILES[name]


def test_files_of_one_form_have_its_fingerprint_together():
    folder = "exports/same-form-five-weeks"
    assert fingerprint(sheets_of([SAMPLES / folder])) == FILES[f"{folder}/week-1.csv"]


def test_a_table_keeps_only_the_answers_that_hold_for_its_form():
    name = "exports/same-form-five-weeks/week-1.csv"
    lasting = {"role:1:4": "ward_occupancy", "cumulative:1:3": "no", "dated": "last"}
    table = read_file(SAMPLES / name, lasting | {"check": "keep", "today": "2026-12-25", "codes:1:3": "keep"})
    assert (table.layout, table.answers) == (FILES[name], lasting)
    assert table.total("ward_occupancy", "Ilam").values.tolist() == [240]
