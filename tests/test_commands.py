import json
import os
import runpy
import subprocess
import sys

import pytest

from core._commands import commands
from main import main

from .conftest import ROOT
from .interface import RELEASES, keys


def test_simulate_needs_no_data_and_takes_either_calendar(ostan):
    gregorian = ostan("simulate", "Kerman", "--contacts", 9, "--from", "2021-08-31", "--until", "2021-12-31")
    assert gregorian == ostan(
        "simulate", "كرمان", "--contacts", 9, "--from", "۱۴۰۰/۰۶/۰۹", "--until", "1400/10/10"
    )
    for name in ("infections", "admissions", "deaths", "peak_icu_demand"):
        assert 0 < gregorian[name]["low"] < gregorian[name]["median"] < gregorian[name]["high"]
    assert (
        gregorian["deaths"]["median"]
        > ostan("simulate", "Kerman", "--until", "2021-12-31")["deaths"]["median"]
    )


def test_simulate_runs_the_kerman_presets(ostan):
    found = ostan("simulate", "Kerman", "--model", "kerman", "--preset", "B")
    assert (found["from"], found["until"]) == ("2021-08-31", "2021-12-31")
    assert 2800 < found["deaths"]["median"] < 8000


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("simulate Atlantis", "not a province"),
        ("simulate Kermn", "Kerman"),
        ("simulate Iran", "one province"),
        ("simulate Kerman --contacts -1", "between 1 and 20"),
        ("simulate Kerman --isolation nan", "between 0 and 95"),
        ("simulate Kerman --doses inf", "between 0 and"),
        ("simulate Kerman --from yesterday", "not a date"),
        ("simulate Kerman --from 2021-09-01 --until 2021-08-01", "start before it ends"),
        ("simulate Kerman --until 2080-01-01", "lie between"),
        ("simulate Kerman --preset D", "Kerman model"),
        ("fit Kerman --seed -1", "seed"),
        ("fit Kerman --deaths nowhere.csv", "no file"),
        ("inspect .", "holds no Excel or CSV file"),
        ("replay Kerman pyproject.toml", "these columns"),
        ("excess", "Name a province"),
        ("excess Kerman", "data get"),
        ("excess Kerman --train-until 2019-01-01", "published baseline"),
        ("rt --si-mean 0.5", "between"),
        ("backtest Kerman", "data get"),
    ],
)
def test_bad_input_exits_with_2_and_names_the_cause(ostan, arguments, message):
    assert message in ostan(*arguments.split(), code=2)


def test_every_command_prints_a_table_for_people(public, capsys):
    for arguments, expected in (
        ("simulate Qom", "Peak ICU need"),
        ("fit Qom --quick --assumptions worst --ifr odriscoll", "Attack rate"),
        ("excess Qom", "Positive weeks only  5,500"),
        ("rt --method seird --until 2020-04-20", "provisional"),
        ("inspect tests/samples/awkward/clean.csv", "1,325"),
    ):
        assert main(arguments.split()) == 0
        assert expected in capsys.readouterr().out


def test_an_unexpected_error_goes_to_the_log_not_the_user(ostan, home, monkeypatch):
    monkeypatch.setitem(commands.COMMANDS, "simulate", lambda args: 1 / 0)
    assert "ostan.log" in ostan("simulate", "Qom", code=1)
    assert "ZeroDivisionError" in (home / "ostan.log").read_text("utf-8")


def test_self_test_passes_with_no_public_data_from_another_folder(tmp_path):
    done = subprocess.run(
        [sys.executable, ROOT / "main.py", "self-test", "--json"],
        cwd=tmp_path,
        env=os.environ,
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stdout + done.stderr
    steps = dict.fromkeys(("data", "fit", "slider", "views", "export"), True)
    found = json.loads(done.stdout)
    assert found["ok"] and steps.items() <= found["steps"].items()
    assert not set(RELEASES["2.0.0"]["self_test_keys"]) - keys(found)


def test_the_parameter_page_follows_the_declarations():
    page = runpy.run_path(str(ROOT / "packaging" / "generate" / "parameter_page.py"))["page"]()
    assert (ROOT / "docs" / "parameters.md").read_text("utf-8") == page
