"""Made-up tables whose headers change what their counts mean."""

from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pytest

from core._data.tables.common.questions import Question, circumstances
from core._data.tables.opening.sheets import read_sheets
from core._data.tables.preview import in_one_sentence, preview
from core._data.tables.reader import read_file, read_table
from core._models.disease import diseases
from core._project.importing import remembered
from core._project.project import Project

SAMPLES = Path(__file__).parent / "samples"
HOSPITALS = SAMPLES / "hospitals"
LAST_DATE = date(2026, 12, 5)


def table(header, *newest, step=1, **answers):
    """Eight rows that end in `newest`, on the last date."""
    rows = (
        ",".join(map(str, (LAST_DATE - timedelta(step * back), *(n + back % 3 for n in newest))))
        for back in reversed(range(8))
    )
    return read_table("made-up.csv", read_sheets("\n".join([header, *rows]).encode()), answers)


def answers_to_doubts(dataset):
    """As the command prints them."""
    doubted = [f for f in dataset.findings if f.issue in dataset.doubts and f.message in dataset.warnings]
    return [f"{finding.key}={value}" for finding in doubted for value in finding.options]


def newest(dataset):
    return {f"{key.measure} {key.disease}".strip(): s.values[-1] for key, s in dataset.series.items()}


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        (
            "all-cause-total-displaces-disease-beds",
            {"ward_beds": 2796, "ward_empty": 688, "ward_occupancy covid": 208},
        ),
        ("all-cause-total-displaces-disease-persian", {"admissions influenza": 266}),
        ("another-diseases-column", {"admissions influenza": 884, "admissions covid": 9}),
        ("another-diseases-deaths", {"admissions influenza": 887, "deaths influenza": 40, "deaths covid": 0}),
        ("empty-beds-question-has-no-right-answer", {"admissions": 60, "icu_empty": 78}),
        ("empty-beds-question-has-no-right-answer-unoccupied", {"admissions": 59, "icu_empty": 46}),
        ("icu-column-dropped", {"ward_occupancy": 266, "icu_occupancy": 54}),
        ("icu-word-in-ward-header", {"ward_occupancy": 260, "icu_occupancy": 52}),
        ("icu-word-in-ward-header-excluding", {"ward_occupancy": 212}),
    ],
)
def test_the_newest_figures_are_of_the_right_columns(name, figures):
    dataset = read_file(HOSPITALS / f"{name}.csv")
    assert newest(dataset) == figures and not dataset.doubts


@pytest.mark.parametrize(
    ("name", "total"),
    [
        ("children-column-dropped", 1023),
        ("all-doses-taken-as-first-doses", 56873),
        ("all-doses-taken-as-first-doses-daily", 56525),
    ],
)
def test_the_counts_add_up(name, total):
    (series,) = read_file(HOSPITALS / f"{name}.csv").series.values()
    assert np.nansum(series.values) == total


@pytest.mark.parametrize(
    ("header", "values", "figures"),
    [
        ("بستری بزرگسالان,بستری کودکان", (30, 12), {"admissions": 42}),
        ("adult ICU patients,pediatric ICU patients", (30, 12), {"icu_occupancy": 42}),
        ("Dose 1,Dose 2", (30, 12), {"doses": 30}),
        ("دوز ۱,دوز ۲,کل دوز", (30, 12, 42), {"doses": 30}),
        ("بستری فعلی با احتساب ICU,بیماران ICU", (30, 12), {"ward_occupancy": 30, "icu_occupancy": 12}),
        ("بستری فعلی به جز بخش ویژه", (30,), {"ward_occupancy": 30}),
        ("non-ICU patients,ICU", (30, 12), {"ward_occupancy": 30, "icu_occupancy": 12}),
        ("تخت خالی غیر ICU", (30,), {"ward_empty": 30}),
        ("all admissions,flu admissions,other admissions", (900, 30, 870), {"admissions influenza": 30}),
    ],
)
def test_other_headers_of_these_kinds(header, values, figures):
    dataset = table(f"date,{header}", *values)
    assert newest(dataset) == figures and not dataset.doubts


@pytest.mark.parametrize(
    ("header", "values"),
    [
        ("adult admissions", (30,)),
        ("بستری سرخک", (30,)),
        ("admissions,admissions of children", (30, 12)),
        ("empty beds including ICU", (30,)),
        ("admissions 7-day average", (30,)),
        ("کل بستری,بستری ریوی", (900, 30)),
        ("بستری جدید,بستری ICU", (30, 12)),
    ],
)
def test_a_doubt_names_the_answer_that_settles_it(header, values):
    dataset = table(f"date,{header}", *values)
    (doubt,) = (finding for finding in dataset.findings if finding.weight == "doubt")
    value = next(iter(doubt.options))
    assert dataset.doubts == (doubt.issue,) and doubt.message in dataset.warnings
    assert not table(f"date,{header}", *values, **{doubt.key: value}).doubts


def test_an_unused_column_can_be_added_or_used_instead():
    for answer, count in (("add", 42), ("admissions", 12), ("ignore", 30)):
        dataset = table("date,admissions,admissions of children", 30, 12, **{"role:1:3": answer})
        assert newest(dataset) == {"admissions": count}


def test_the_outbreaks_disease_chooses_the_column():
    header = "date,admissions,covid admissions"
    assert newest(table(header, 90, 9, **circumstances(["covid"], None))) == {"admissions covid": 9}
    other = table(header, 90, 9, **circumstances(["influenza"], None))
    assert newest(other) == {"admissions": 90} and other.doubts and not other.answers


def test_a_new_outbreak_does_not_inherit_a_choice_of_column():
    dataset = table("date,admissions,covid admissions", 90, 9, **{"role:1:2": "admissions", "dated": "last"})
    project = Project().with_new_outbreak("a", diseases()["influenza"]).with_import(dataset)
    later = read_sheets(b"date,admissions,covid admissions\n2026-12-06,95,10")
    assert remembered(project, "", later).answers == dataset.answers
    assert remembered(project, "", later, for_new_outbreak=True).answers == {"dated": "last"}
    assert remembered(project.with_new_outbreak("b", diseases()["rsv"]), "", later).answers == {
        "dated": "last"
    }


@pytest.mark.parametrize(
    ("name", "answer", "count", "last_day"),
    [
        ("daily-mean-in-weekly-rows-persian", "day", 7 * 38, date(2026, 12, 11)),
        ("seven-day-sum-in-daily-rows", "week", 264, date(2026, 12, 11)),
    ],
)
def test_means_and_rolling_sums_are_asked_about_and_become_weeks(name, answer, count, last_day):
    with pytest.raises(Question) as asked:
        read_file(HOSPITALS / f"{name}.csv", {"expected": "admissions"})
    (series,) = read_file(HOSPITALS / f"{name}.csv", {asked.value.key: answer}).series.values()
    assert (series.frequency, series.values[-1], series.last_day) == ("weekly", count, last_day)


def test_occupancy_in_percent_is_not_taken_for_patients():
    with pytest.raises(Question, match="rate"):
        read_file(HOSPITALS / "occupancy-rate-header-persian.csv")
    for header in ("ICU occupancy percentage", "اشغال تخت ٪"):
        with pytest.raises(Question, match="rate"):
            table(f"date,{header}", 60)


def test_weeks_that_are_dated_by_their_last_day():
    assert read_file(HOSPITALS / "week-end-read-as-week-start.csv").span[1] == date(2026, 12, 11)
    assert read_file(HOSPITALS / "week-end-read-as-week-start-who.csv").span[1] == date(2026, 12, 6)
    for header in ("WEEKEND", "تاریخ آخر هفته"):
        assert table(f"{header},admissions", 30, step=7).span[1] == LAST_DATE


def test_a_week_that_is_not_over_is_in_doubt():
    told = circumstances([], LAST_DATE + timedelta(2))
    assert answers_to_doubts(table("date,admissions", 30, step=7, **told)) == ["dated=last"]
    mended = table("date,admissions", 30, step=7, dated="last", **told)
    assert mended.span[1] == LAST_DATE and not mended.doubts


def test_fewer_hospitals_reporting_cannot_give_holds(ostan):
    path = HOSPITALS / "fewer-hospitals-reporting.csv"
    beds = ("--ward-beds", 9000, "--icu-beds", 9000)
    (place,) = ostan("forecast", "--file", path, "--disease", "influenza", *beds)["places"]
    assert any("from 21 to 11" in warning for warning in place["warnings"])
    assert "holds" not in (place["ward"]["verdict"], place["icu"]["verdict"])
    assert not read_file(path, {"check:reporting": "keep"}).doubts
    persian = path.read_text("utf-8").replace("hospitals_reporting", "تعداد بیمارستان‌های گزارش‌دهنده")
    assert read_table("a.csv", read_sheets(persian.encode()), {}).doubts


def test_the_reading_in_one_sentence():
    sentence = in_one_sentence(read_file(SAMPLES / "province" / "counties-w3-full.xlsx"))
    for part in ("the week ending 18", "183 new admissions (SARI)", "24 in ICU", "0 ICU beds empty"):
        assert part in sentence.replace("\u00a0", " ")


@pytest.mark.parametrize(
    "path",
    [path for kind in ("awkward", "outbreak", "province") for path in sorted((SAMPLES / kind).iterdir())],
    ids=lambda path: path.name,
)
def test_a_clean_table_needs_at_most_one_question_in_the_window(path):
    sheets, answers = read_sheets(path.read_bytes()), {"expected": ""} | circumstances([], date(2026, 12, 21))
    found = preview(path.name, sheets, answers)
    if isinstance(found.problem, Question):
        found = preview(path.name, sheets, answers | {found.problem.key: next(iter(found.problem.options))})
    assert not isinstance(found.problem, Question)
    assert path.name == "rates-not-counts.csv" or not (found.dataset and found.dataset.doubts)


def test_belgiums_hospitals_take_one_question_and_keep_their_admissions_and_icu(reference):
    found = read_file(reference / "belgium_hospitals.csv", {"places": "districts"})
    assert {key.measure for key in found.series} == {"admissions", "ward_occupancy", "icu_occupancy"}


RISING = (13, 20, 27, 38, 52, 75, 104, 140, 198, 266)


def weeks(title="", column="", label="", last=None, sign="", counts=RISING, **answers):
    labels = [label] * (len(counts) - 1) + [last or label]
    rows = (f"{LAST_DATE + timedelta(7 * n)},{count}{sign},{labels[n]}" for n, count in enumerate(counts))
    text = "\n".join([title, f"week_start,admissions,{column}", *rows]).strip()
    return read_table("made-up.csv", read_sheets(text.encode()), answers)


@pytest.mark.parametrize(
    ("key", "parts"),
    [
        *(("unit", {"sign": sign}) for sign in "%٪"),
        *(("unit", {"column": "unit", "label": unit}) for unit in ("per 100000", "در صد هزار نفر", "%")),
        ("unit", {"title": "بستری در ۱۰۰۰۰۰ نفر"}),
        *(
            ("group", {"title": title})
            for title in ("Children only", "Patients aged 65+", "بستری زیر ۵ سال", "زنان باردار", "سالمندان")
        ),
        ("group", {"column": "group", "label": "کودکان"}),
        *(("ages", {"column": "age group", "label": age}) for age in ("0-4", "۶۵ سال و بالاتر")),
        ("note", {"column": "note", "last": "3 days only"}),
        ("note", {"last": "فقط سه روز"}),
    ],
)
def test_meaning_outside_the_header_is_in_doubt_until_answered(key, parts):
    assert answers_to_doubts(weeks(**parts)) == [f"check:{key}=keep"]
    assert not weeks(**parts, **{f"check:{key}": "keep"}).doubts


@pytest.mark.parametrize(
    "parts",
    [
        {"title": "Severe acute respiratory infection in adults and children"},
        {"title": "گزارش بیمارستان کودکان هفته ۳۸ سال ۱۴۰۵"},
        {"column": "unit", "label": "نفر"},
        {"column": "توضیحات", "last": "نهایی"},
    ],
)
def test_harmless_titles_and_notes_raise_no_doubt(parts):
    assert not weeks(**parts).doubts


def test_a_short_quickening_rise_is_not_called_a_running_total():
    assert not weeks().warnings
    assert "hardly ever falls" in weeks(counts=range(100, 400, 30)).warnings[0]


def test_a_column_of_children_alone_names_the_safe_remedy():
    with pytest.raises(Question, match="Add a column of the other patients"):
        table("date,بستری جدید کودکان", 30)
