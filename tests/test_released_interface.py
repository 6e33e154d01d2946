"""Scripts written against a release keep working: later ones may add options and keys, but never lose them.

Each sample was recorded from that release itself, and is never recorded again.
"""

import pytest

from core._commands.parser import build_parser
from main import main

from .interface import RELEASES, keys, options, write_tables

_NEED_PUBLIC_DATA = ("data get", "fit Qom", "fit --all", "excess Qom", "rt --until", "backtest")


def released_keys():
    """By command, so that one which several releases recorded runs only once."""
    found = {}
    for release in RELEASES.values():
        for command, paths in release["keys"].items():
            found.setdefault(command, set()).update(paths)
    return found


@pytest.mark.parametrize("version", RELEASES)
def test_every_command_flag_and_choice_still_exists(version):
    assert not set(RELEASES[version]["options"]) - options(build_parser())


def test_the_keys_of_every_released_command_are_recorded():
    """`replay` prints CSV, and `self-test` is run in `test_commands.py`."""
    named = {option.split()[0] for release in RELEASES.values() for option in release["options"]}
    assert named - {command.split()[0] for command in released_keys()} == {"ostan", "replay", "self-test"}


@pytest.mark.parametrize("command", released_keys())
def test_every_json_key_still_exists(command, ostan, request, tmp_path):
    mirror = None
    if command.startswith(_NEED_PUBLIC_DATA):
        mirror = request.getfixturevalue("mirror")
        request.getfixturevalue("public")
    write_tables(tmp_path)
    found = ostan(*(word.format(mirror=mirror, folder=tmp_path) for word in command.split()))
    assert not released_keys()[command] - keys(found)


def test_a_replay_keeps_its_columns_in_their_order(capsys, tmp_path):
    write_tables(tmp_path)
    assert main(["replay", "Qom", str(tmp_path / "replay.csv")]) == 0
    columns, released = (
        capsys.readouterr().out.splitlines()[0].split(","),
        RELEASES["2.0.0"]["replay_columns"],
    )
    assert columns[: len(released)] == released
