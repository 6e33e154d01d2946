"""Whatever is in doubt, every view gives one verdict and one reason. All counts are made up."""

from datetime import date
from pathlib import Path

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from core._answers.analyses.kinds import analysis_of
from core._answers.briefing.gather import gather, message
from core._answers.doubts import doubt_lines, doubt_text
from core._answers.verdicts import reason_text, verdict_text
from core._basics.beds import KINDS
from core._basics.task import Task
from core._data.tables.reader import read_file
from core._project.file import open_project

from .test_province import project_of, table

LARGEST = "Karaj"
LEVEL = [100.0, 105, 110, 108, 115, 120, 118, 121]
FLAWS = ("tenfold", "a third", "silent", "rates", "no beds", "few beds", "old", "another disease")


def counts(flaws):
    """Of three counties, as the text of a file. The flaws are the largest's."""
    rows = [
        "province,county,week starting,disease,new admissions,ICU patients,empty ICU beds,empty ward beds"
    ]
    for name, size in ((LARGEST, 1), ("Fardis", 0.3), ("Savojbolagh", 0.2)):
        own = set(flaws) if name == LARGEST else set()
        for week, admitted in enumerate(LEVEL[: -1 if "silent" in own else None]):
            newest = week == len(LEVEL) - 1
            admitted *= size * (
                10 if newest and "tenfold" in own else 0.3 if newest and "a third" in own else 1
            )
            icu = 0.9 + week / 100 if "rates" in own else round((14 + week % 3) * size)
            empty = "," if "no beds" in own else "1,4" if "few beds" in own else "200,900"
            day = np.datetime64("2026-10-24") + 7 * week
            rows.append(f"Alborz,{name},{day},influenza,{round(admitted)},{icu},{empty}")
            if "another disease" in flaws:
                rows.append(f"Alborz,{name},{day},RSV,{5 + week % 4},,,")
    return "\n".join(rows)


@settings(max_examples=8)
@given(flaws=st.sets(st.sampled_from(FLAWS), max_size=3))
@example(flaws={"tenfold", "few beds"})
@example(flaws=set())
@example(flaws={"rates", "old"})
@example(flaws={"silent", "no beds"})
@example(flaws={"a third", "another disease"})
def test_card_map_page_one_and_json_agree(ostan, counties, on_day, tmp_path, flaws):
    on_day(date(2027, 1, 5) if "old" in flaws else date(2026, 12, 21))
    (path := tmp_path / "counts.csv").write_text(counts(flaws), "utf-8")
    (saved := tmp_path / "counts.ostan").unlink(missing_ok=True)
    printed = ostan("forecast", "--file", path, "--disease", "influenza", "--save", saved)
    for said in (printed["totals"][0], printed["places"][0]):
        project = open_project(saved).but(place=said["place"])
        card, page = analysis_of(project).projection().outlook.current, gather(project, Task())
        for kind in KINDS:
            beds = getattr(card, kind)
            assert (said[kind]["verdict"], tuple(said[kind]["missing"])) == (beds.verdict, beds.missing)
        assert card.graver.signal == said["signal"] or "old" in flaws
        assert page.signal == card.graver.signal or any(page.usual.strained)
        assert (page.signal == "green") == (not flaws)
        if reason := card.graver.reason:
            assert reason.cause.missing in (None, *said["ward"]["missing"][:1], *said["icu"]["missing"][:1])
            assert doubt_text(reason, with_remedy=False) in page.cautions[:3]
            assert reason_text(card.graver) in page.likely or any(page.usual.strained)
    (mapped,) = (each for each in page.usual.counties.counties.values() if each.place == said["place"])
    assert (mapped.signal, mapped.remark.splitlines()[0]) == (card.graver.signal, verdict_text(card.graver))


def test_page_one_says_that_a_leap_may_be_mistyped_and_orders_nothing():
    leap = read_file(Path(__file__).parent / "samples" / "hospitals" / "newest-week-tenfold.csv")
    page = gather(project_of("influenza", leap), Task())
    assert "1,220, far above the 1" in page.cautions[0] and page.cautions[0].endswith("It may be mistyped.")
    assert page.decision.asked == ["Proposed: have the counts checked before anything is ordered."]
    assert page.signal == "grey" and page.cautions[0].replace("\xa0", " ") in message(page)


@pytest.mark.parametrize("measure", ["icu_occupancy", "icu_empty", "icu_beds"])
def test_fractions_of_patients_or_beds_give_no_verdict(measure):
    shares = np.linspace(0.8, 0.95, len(LEVEL)) + 0.003
    counted = table(
        {("admissions", "Fars"): LEVEL, ("icu_empty", "Fars"): [900] * 8, (measure, "Fars"): shares}
    )
    icu = analysis_of(project_of("influenza", counted)).projection().outlook.current.icu
    assert icu.verdict == "unknown" and "look like rates" in doubt_lines(icu.doubts)[0]
