"""Known counts, written in the layouts that people use."""

import csv
import io
import random
import zipfile
from datetime import date, timedelta

import numpy as np

from core._basics.dataset import Key
from core._basics.series import Series
from core._data.checks import adjusted
from core._data.places.names import IRAN
from core._data.public import store
from core._data.tables.common.questions import Question
from core._data.tables.reader import read_file
from core._inference.baseline import BaselineOptions, regress
from core._models.disease import diseases
from core._project.file import project_bytes
from core._project.project import Project

from .test_tables import PERSIAN, read, solar

MONDAY = date(2021, 3, 1)
PERIODS = (
    lambda day: {"date": day},
    lambda day: {"تاریخ": solar(day).translate(PERSIAN)},
    lambda day: {"year": day.year, "week": day.isocalendar().week},
    lambda day: {"year_week": f"{day.year}-{day.isocalendar().week:02}"},
    lambda day: {"period": f"{day.year}W{day.isocalendar().week}"},
    lambda day: {"week ending": day + timedelta(6)},
)
SPLITS = (
    ("sex", ("m", "f"), "b"),
    ("جنس", ("مرد", "زن", "نامشخص"), "هر دو"),
    ("age", ("0-39", "40+", "unknown"), "Gesamt"),
    ("ward", ("North", "South", "East"), "Toplam"),
)


def written(rng, counts):
    """One table of the weekly `counts` of cases in Fars."""
    period, (column, parts, total) = rng.choice(PERIODS), rng.choice(SPLITS)
    split, with_total, name = (
        rng.choice(("", "rows", "columns")),
        rng.random() < 0.5,
        rng.choice(("cases", "new cases", "موارد")),
    )
    running, long, abroad, numbered = (rng.random() < 0.3 for _ in range(4))
    rows, so_far = [], 0
    for week, count in enumerate(counts):
        shares = dict(
            zip(
                parts,
                np.random.default_rng(count).multinomial(count, [1 / len(parts)] * len(parts)),
                strict=True,
            )
        )
        shares |= {total: count} if with_total else {}
        labels, so_far = period(MONDAY + timedelta(7 * week)) | {"province": "Fars"}, so_far + count
        if split == "rows":
            rows += [
                labels | {column: part} | ({"indicator": name, "value": n} if long else {name: n})
                for part, n in shares.items()
            ]
        elif split == "columns":
            rows.append(labels | {f"{name} {part}": n for part, n in shares.items()})
        else:
            rows.append(labels | {name: count} | ({"cumulative cases": so_far} if running else {}))
    if abroad:
        rows = [{"country": country} | row for country in ("Iraq", "Iran") for row in rows]
    rows = [({"no.": n} if numbered else {}) | row for n, row in enumerate(rows, 1)]
    return "\n".join(",".join(map(str, cells)) for cells in (rows[0], *(row.values() for row in rows)))


def test_any_mix_of_layouts_gives_the_counts_or_a_question_whose_answer_does():
    rng, asked = random.Random(1), 0
    for _ in range(400):
        counts = [rng.randint(60, 140) for _ in range(rng.randint(4, 9))]
        content, answers = written(rng, counts), {}
        for _ in range(3):
            try:
                found = read(content, **answers).total("cases", "Fars")
                break
            except Question as question:
                assert "sum" in question.options, (question, content)
                answers[question.key] = "sum"
        asked += bool(answers)
        assert (found.first_day, found.values.tolist()) == (MONDAY, counts), content
    assert asked < 130


def test_a_line_list_gives_counts_and_beds_in_use_and_keeps_no_name():
    dataset = read(
        "name,national id,age,province,date of admission,date of discharge,date of death\n"
        "Made Up,0012345678,70,Qom,2026-11-01,2026-11-03,\n"
        "Also Invented,0087654321,55,Qom,2026-11-01,,2026-11-02\n"
        "Third Fiction,0011223344,4,Qom,2026-11-04,,"
    )
    assert {key.measure: series.values.tolist() for key, series in dataset.series.items()} == {
        "admissions": [2, 0, 0, 1],
        "deaths": [0, 1, 0, 0],
        "ward_occupancy": [2, 1, 0, 1],
    }
    saved = zipfile.ZipFile(
        io.BytesIO(project_bytes(Project().with_new_outbreak("a", diseases()["rsv"]).with_import(dataset)))
    ).read("project.json")
    assert not any(text in saved.decode() + repr(dataset) for text in ("Invented", "87654321"))


def test_columns_for_months_and_the_downloads_of_ecdc_and_stmf():
    months = read("year,Jan,Feb,Mar\n2020,5,6,7", measure="deaths").series[Key("deaths")]
    assert (months.first_day, months.frequency, months.values.tolist()) == (
        date(2020, 1, 1),
        "monthly",
        [5, 6, 7],
    )
    rows = [
        f"{country},IRX,Asia,84000000,{what},{n + week},2021-{week:02},1.5,{100 * week},Epidemic intelligence"
        for country in ("Iran", "Iraq")
        for what, n in (("cases", 90), ("deaths", 3))
        for week in (1, 2, 3)
    ]
    ecdc = read(
        "\n".join(
            [
                "country,country_code,continent,population,indicator,weekly_count,year_week,rate_14_day,cumulative_count,source",
                *rows,
            ]
        )
    )
    assert [ecdc.total(what, IRAN).values.tolist() for what in ("cases", "deaths")] == [
        [91, 92, 93],
        [4, 5, 6],
    ]
    stmf = read(
        "CountryCode,Year,Week,Sex,D0_64,D65p,DTotal,R0_64,R65p,RTotal,Split\nAUT,2021,1,b,4,6,10,0.1,0.5,0.2,0\nAUT,2021,2,b,5,6,11,0.1,0.5,0.2,0"
    )
    assert stmf.total("all_deaths", "").values.tolist() == [10, 11]


def test_the_public_files_are_read_as_published(public, mirror):
    for name, measure in (("confirmed", "cases"), ("deaths", "deaths")):
        found = read_file(mirror / f"time_series_covid19_{name}_global.csv").total(measure, IRAN)
        assert np.nansum(found.values) == np.nansum(store.national(measure).values)
    provinces = read_file(mirror / "iran_deaths_province.csv")
    (measure,) = {key.measure for key in provinces.series}
    assert provinces.total(measure, "Kerman").values.tolist() == store.mortality("Kerman")[0].values.tolist()
    national = read_file(mirror / "iran_weekly_deaths.csv").total("all_deaths", IRAN)
    whole, late = (
        regress(series, BaselineOptions()).totals().net.median
        for series in (national, national.select(slice(157, None)))
    )
    assert whole > 200_000 and late > 100_000


def test_the_registrys_dip_at_nowruz_is_found(reference):
    dataset = read_file(path := reference / "iran_registered_deaths_1395-1396.csv")
    fars = [
        float(row["deaths"])
        for row in csv.DictReader(path.open(encoding="utf-8"))
        if row["province"] == "Fars"
    ]
    (measure,) = {key.measure for key in dataset.series}
    assert dataset.total(measure, "Fars").values.tolist() == fars
    assert any(f.series == (measure, "Fars") and f.days[0] == date(2017, 3, 18) for f in dataset.findings)


def test_plain_noise_is_no_flaw():
    rng = np.random.default_rng(1)
    for level in (1, 5, 30, 400):
        wave = level * np.exp(np.sin(np.arange(300) / 30))
        for series in (Series.daily(MONDAY, rng.poisson(wave)), Series.weekly(MONDAY, rng.poisson(wave))):
            assert not adjusted(series, "cases")[1]
