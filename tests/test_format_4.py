"""The keys that format 4 added are saved, and the older formats open without them."""

from datetime import date

import pytest

from core._models.measures import Intervention, measures
from core._project.file import FORMAT, open_project, save_project
from tests.test_released_projects import SAMPLES, SHA256, document, leaves, lost

ADDED = {"signal", "full_risk", "sends_to"}


def test_every_new_field_survives_saving(tmp_path):
    project = open_project(SAMPLES / "format-3.ostan")
    project = project.switched_to(next(n for n, each in enumerate(project.outbreaks) if each.issued))
    entry = project.area_edit("پاوه").but(
        spellings=("Paveh", "پاوه‌شهر"),
        university="کرمانشاه",
        opened=date(2020, 1, 2),
        closed=date(2026, 3, 4),
        has_wards=True,
        has_icu=False,
        sends_to="فارابی",
    )
    old = project.outbreak.issued[0]
    issued = old.but(icu=old.icu.but(signal="amber", full_risk=0.25, sends_to="فارابی"))
    ordered = Intervention.of(next(iter(measures().values())), start=date(2026, 12, 1))
    project = project.with_area(entry).with_issued([issued]).but(university="کرمانشاه", in_force=(ordered,))
    save_project(tmp_path / "a.ostan", project)
    opened = open_project(tmp_path / "a.ostan")
    assert document(tmp_path / "a.ostan")["format"] == FORMAT
    assert (opened.area_edit("پاوه"), opened.settings) == (entry, project.settings)
    assert issued in opened.outbreak.issued


@pytest.mark.parametrize("name", [name for name in SHA256 if name.endswith(".ostan") and name < "format-4"])
def test_an_older_format_keeps_its_tables_and_its_issued_forecasts(name, tmp_path):
    save_project(tmp_path / "a.ostan", open_project(SAMPLES / name))
    before, after = document(SAMPLES / name), document(tmp_path / "a.ostan")

    def every(saved, key):
        return [each for outbreak in saved.get("outbreaks", [saved]) for each in outbreak.get(key, [])]

    def counts(saved):
        return {tuple(own["values"]) for table in every(saved, "datasets") for own in table["series"]}

    old, new = leaves(every(before, "issued")), leaves(every(after, "issued"))
    assert counts(before) and counts(before) == counts(after)
    assert old.items() <= new.items() and len(every(before, "issued")) == len(every(after, "issued"))
    assert all(leaf is None for path, leaf in new.items() if path[-1] in ADDED)


def test_the_sample_of_format_4_opens_whole(tmp_path):
    save_project(tmp_path / "a.ostan", project := open_project(SAMPLES / "format-4.ostan"))
    assert not lost(document(SAMPLES / "format-4.ostan"), document(tmp_path / "a.ostan"))
    assert project.area_edit("پاوه").has_icu is False and project.settings.in_force[0].days == 28
