"""Projects that a release saved keep opening whole. Add samples for a new format; never rewrite these.

Release 2.0.0 wrote `format-2-every-field.ostan`, from made-up tables. `format-2.ostan` was written shortly before that
release, and lacks the keys that may be absent. Documents are compared, so the classes behind them are free to change.
"""

import hashlib
import json
import shutil
import zipfile
from pathlib import Path

import docx
import pytest

from core._project.file import open_project, save_project

SAMPLES = Path(__file__).parent / "samples"
EVERY_FIELD = SAMPLES / "format-2-every-field.ostan"
INFLUENZA = "آنفلوانزا ۱۴۰۵"
SHA256 = {
    "format-1-every-field.ostan": "69f8a1aca9c47b769f577c910e15112b7f7afa04caa1715e023856e3e2b4e3cd",
    "format-1.ostan": "f5c253a46536b9ba631431c68ae2ae109b93d307c8c2f99fab1cd4e1a3f03821",
    "format-2-every-field.ostan": "0eb443bd4ef03567a3e7b4476cf0a86aa355365d7cdfbb011ba2d28872a6f2c5",
    "format-2.ostan": "da3e6669ab576dd79808eb6f56fae9670b3eda15386f5e96d259cf9f2399682c",
    "format-3.ostan": "5f3914ca69078bc709a9af9ce41335b2b129c18c9c085a795e957731a836c39b",
    "format-4.ostan": "487549bce4c351763295bda5d4b51b03601bc19035924909a49a124a5510039b",
    "format-5.ostan": "8919ab455dd9762d3d89324cd012a9f7970d7dcc231e71395fc6e8594d96f045",
    "interface-1.0.0.json": "7eb4f6ffd81b27311cc1aaa919dd48f14863ff87f33a2af93b3512b85c1c060d",
    "interface-3.0.0.json": "de8d901615f86ddf615b80983d472bc7fe737dc78d88e8e950405633880ada70",
    "interface-4.0.0.json": "0ea15c2d2af5e3dc1281ad1614f7dc626cd570af362e805155564ea6225a169e",
    "interface-2.0.0.json": "bf32cd6cee6ff3e1fa50d7aadd764d031cffafa9c2646670a889814d98196ba8",
}


def document(path):
    with zipfile.ZipFile(path) as archive:
        return json.loads(archive.read("project.json"))


def leaves(value, path=()):
    """Every number, text and null of a document, by its path."""
    if not isinstance(value, dict | list):
        return {path: value}
    items = value.items() if isinstance(value, dict) else enumerate(value)
    return {where: leaf for key, item in items for where, leaf in leaves(item, (*path, key)).items()}


def in_format_3(path):
    """A table's copy of its districts' provinces has no place there: the project's areas hold them."""
    if path[2:4] == ("settings", "disease"):
        return (*path[:3], "diseases", 0, *path[4:]) if path[4:] else None
    return None if path in (("version",), ("format",)) or path[2:5:2] == ("datasets", "provinces") else path


def lost(before, after):
    """The paths of what the later document lacks or has changed."""
    kept, wanted = leaves(after).items(), {in_format_3(path): leaf for path, leaf in leaves(before).items()}
    return [path for path, leaf in wanted.items() if path and (path, leaf) not in kept]


@pytest.fixture
def copy(tmp_path):
    return shutil.copy(EVERY_FIELD, tmp_path / "a.ostan")


@pytest.mark.parametrize("name", SHA256)
def test_a_released_sample_is_unchanged(name):
    assert hashlib.sha256((SAMPLES / name).read_bytes()).hexdigest() == SHA256[name]


def test_every_field_of_format_2_opens_and_is_saved_again(copy, tmp_path):
    save_project(tmp_path / "b.ostan", open_project(copy))
    assert not lost(document(EVERY_FIELD), document(tmp_path / "b.ostan"))
    assert copy.read_bytes() == EVERY_FIELD.read_bytes()


def test_format_3_opens_and_is_saved_again(tmp_path):
    project = open_project(SAMPLES / "format-3.ostan")
    save_project(tmp_path / "b.ostan", project)
    assert not lost(document(SAMPLES / "format-3.ostan"), document(tmp_path / "b.ostan"))
    assert (project.place("فارابی").level, project.place("پاوه").region.key) == ("hospital", "Kermanshah")


def test_format_5_opens_and_is_saved_again(tmp_path):
    project = open_project(SAMPLES / "format-5.ostan")
    save_project(tmp_path / "b.ostan", project)
    assert not lost(document(SAMPLES / "format-5.ostan"), document(tmp_path / "b.ostan"))
    assert (
        project.outbreak.is_exercise and project.outbreaks[1].settings.supplies_in("Yazd").ventilators == 40
    )


def test_adding_an_outbreak_loses_nothing_of_format_2(copy, ostan):
    table = SAMPLES / "outbreak" / "cases-only.xlsx"
    ostan("forecast", "--file", table, "--disease", "covid", "--save", copy)
    before, after = document(EVERY_FIELD), document(copy)
    assert lost(before, after) == [("current",)]
    assert len(after["outbreaks"]) == len(before["outbreaks"]) + 1


@pytest.mark.parametrize(
    ("outbreak", "place", "expected"),
    [
        (INFLUENZA, "Yazd (district)", ["Made-up health office", "خط دوم", "Fewer contacts", "4 Dec 2026"]),
        (INFLUENZA, "Yazd", ["4 Dec 2026"]),
        (INFLUENZA, "Nowhere", ["27 Nov 2026"]),
        ("Own disease", "Fars", ["20 Nov 2026"]),
        ("Deaths alone", "Semnan", ["27 Jun 2025"]),
    ],
    ids=["county named as its province", "summed hospitals", "no province", "own disease", "saved fit"],
)
def test_each_kind_of_place_in_format_2_gets_its_briefing(
    qapp, copy, ostan, tmp_path, outbreak, place, expected
):
    ostan("report", place, "--project", copy, "--outbreak", outbreak, "--out", tmp_path / "a.docx")
    text = " ".join(docx.Document(tmp_path / "a.docx").element.xpath("//w:t/text()")).replace("\u00a0", " ")
    assert not [phrase for phrase in (outbreak, place, *expected) if phrase not in text], text
