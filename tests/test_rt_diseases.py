"""`ostan rt` estimates the disease that is meant, with that disease's serial interval, and says so."""

from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pytest

from core._answers.rt import study_counts, study_diseases
from core._basics.dataset import Dataset, Key
from core._basics.series import Series
from core._models.disease import diseases
from main import main

SAMPLES = Path(__file__).parent / "samples" / "what-if"
BOTH, INFLUENZA = SAMPLES / "influenza-rises-covid-falls.csv", SAMPLES / "influenza-alone.csv"
GROWTH = 0.05  # a day


def growing(folder, header, first=date(2026, 9, 1), shares=(1,)):
    """Write a table whose columns all grow at `GROWTH`."""
    rows = [
        [first + timedelta(n), *(round(500 * share * np.exp(GROWTH * n)) for share in shares)]
        for n in range(70)
    ]
    path = folder / "counts.csv"
    path.write_text("\n".join([f"date,{header}", *(",".join(map(str, row)) for row in rows)]), "utf-8")
    return path


def latest(found):
    return found["rows"][-1]["median"]


def test_a_file_of_several_diseases_asks_which(ostan):
    question = ostan("rt", "--file", BOTH, code=2)
    assert all(
        part in question for part in ("Influenza", "COVID-19", "--disease influenza", "--disease covid")
    )


def test_the_flag_chooses_among_the_diseases(ostan):
    influenza, covid = (ostan("rt", "--file", BOTH, "--disease", key) for key in ("influenza", "covid"))
    assert (influenza["disease"], covid["disease"]) == ("influenza", "covid")
    assert latest(influenza) > 1 > latest(covid)
    assert influenza["rows"] == ostan("rt", "--file", INFLUENZA)["rows"]


@pytest.mark.parametrize("method", ["cori", "wallinga-teunis"])
def test_the_disease_in_the_file_sets_the_interval(ostan, method):
    command = "rt", "--file", INFLUENZA, "--method", method
    found, given = ostan(*command), ostan(*command, "--si-mean", 2.6, "--si-sd", 1.5)
    assert found["serial_interval"] == {"mean": 2.6, "sd": 1.5, "source": "disease"}
    assert found["rows"] == given["rows"]
    assert given["serial_interval"]["source"] == "given"


@pytest.mark.parametrize("key", diseases())
def test_each_disease_gives_the_rt_that_its_interval_implies(ostan, tmp_path, key):
    """Cori's interval is one day plus a gamma, for which steady growth gives Rt in closed form."""
    found = ostan("rt", "--file", growing(tmp_path, "new cases"), "--disease", key)
    mean, sd = diseases()[key].latent_days + diseases()[key].infectious_days, found["serial_interval"]["sd"]
    implied = np.exp(GROWTH) * (1 + GROWTH * sd**2 / (mean - 1)) ** ((mean - 1) ** 2 / sd**2)
    assert latest(found) == pytest.approx(implied, rel=0.003)
    assert 0.5 < sd / mean < 0.65
    assert found["disease"] == key and not any("names no disease" in each for each in found["warnings"])


def test_each_flag_replaces_only_its_own_figure(ostan):
    for flag, mean, sd in (("--si-mean", 3, 1.5), ("--si-sd", 2.6, 3)):
        found = ostan("rt", "--file", INFLUENZA, flag, 3)["serial_interval"]
        assert found == {"mean": mean, "sd": sd, "source": "given"}
    assert "between" in ostan("rt", "--file", INFLUENZA, "--si-mean", 0, code=2)


def test_a_file_that_names_no_disease_keeps_the_studys_interval_with_a_warning(ostan, tmp_path):
    file = growing(tmp_path, "new cases")
    found = ostan("rt", "--file", file)
    assert (found["disease"], found["serial_interval"]) == (None, {"mean": 6.7, "sd": 3.9, "source": "study"})
    assert any("--disease" in each for each in found["warnings"])
    assert not any("--disease" in each for each in ostan("rt", "--file", file, "--si-mean", 5)["warnings"])


@pytest.mark.parametrize(("first", "mean"), [(date(2020, 9, 1), 6.7), (date(2026, 9, 1), 4)])
def test_covid_of_the_studys_years_is_not_given_omicrons_interval(ostan, tmp_path, first, mean):
    found = ostan("rt", "--file", growing(tmp_path, "COVID-19 cases", first))
    assert (found["disease"], found["serial_interval"]["mean"]) == ("covid", mean)


def test_a_disease_that_the_counts_lack_is_refused(ostan):
    assert "of Influenza, not of RSV" in ostan("rt", "--file", INFLUENZA, "--disease", "rsv", code=2)
    assert "of COVID-19, not of Influenza" in ostan("rt", "Qom", "--disease", "influenza", code=2)
    assert "pandemic-influenza" in ostan("rt", "--file", INFLUENZA, "--disease", "measles", code=2)
    found = ostan("rt", "--file", INFLUENZA, "--disease", "pandemic-influenza")
    assert found["serial_interval"]["mean"] == 2.8


def test_the_printed_table_names_the_disease_and_the_interval(capsys):
    assert main(["rt", "--file", str(INFLUENZA)]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert lines[0] == "Rt of Influenza"
    assert "2.6 days with an assumed sd of 1.5" in lines[-1]


def test_a_method_with_the_delays_of_covid_says_so(ostan, tmp_path):
    header = "influenza cases,influenza recoveries,influenza deaths"
    command = "rt", "--file", growing(tmp_path, header, shares=(1, 0.5, 0.03)), "--method", "sird"
    found = ostan(*command)
    assert found["serial_interval"] is None
    assert any("may not suit Influenza" in each for each in found["warnings"])
    assert not any("may not suit" in each for each in ostan(*command, "--as-reported")["warnings"])


def test_one_diseases_cases_are_never_paired_with_anothers_deaths(study):
    a, b, c = (Series.daily(date(2021, 1, 1), np.full(30, n)) for n in (1, 2, 3))

    def holding(*tables):
        keyed = ({Key(m, "Qom", "", disease): s for m, disease, s in table} for table in tables)
        return replace(study, datasets=tuple(Dataset("made up", series) for series in keyed))

    mixed = holding([("cases", "influenza", a), ("deaths", "covid", b), ("recoveries", "", c)])
    assert study_diseases(mixed, "Qom") == ["covid", "influenza"]
    assert study_counts(mixed, "Qom", "influenza").series == {"cases": a}
    assert study_counts(mixed, "Qom").series == {"deaths": b}
    apart = holding([("deaths", "", b)], [("cases", "influenza", a), ("recoveries", "", c)])
    assert study_diseases(apart, "Qom") == ["influenza", ""]
    assert study_counts(apart, "Qom").series == {"cases": a, "recoveries": c}
    assert study_counts(apart, "Qom", "").series == {"deaths": b}
    alike = holding([("deaths", "", b)], [("cases", "covid", a)])
    assert study_diseases(alike, "Qom") == ["covid"]
    assert study_counts(alike, "Qom").series == {"cases": a, "deaths": b}
