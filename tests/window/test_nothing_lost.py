"""An edit lands where it was meant, and is never lost. All counts are made up."""

from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest

from core._project import study as studies
from core._project.file import open_project, save_project
from core._project.outbreak_study import OutbreakStudy
from core._project.project import opening_project
from gui._state import session
from tests.test_colours import three_counties
from tests.test_measures import TODAY, rising


@pytest.fixture
def province(user, on_day):
    on_day(TODAY)
    user.launch().session.change(three_counties())
    return user.wait()


def empty_beds(project, place):
    return OutbreakStudy.of(project).own("ward_empty", place).trimmed().values[-1]


def third_week(sheet):
    return int(np.isfinite(sheet.values[0]).argmax()) + 2


def test_beds_typed_straight_after_a_switch_are_not_stored_for_the_last_place(province, user):
    user.window.side.place.choose("Centre")
    box, before = user.tab("week").cards["ward"].empty, empty_beds(user.session.project, "Centre")
    user.window.side.place.choose("Town")
    assert not box.isEnabled()
    user.type(box, "77")
    assert empty_beds(user.wait().session.project, "Centre") == before
    user.type(box, "77")
    assert empty_beds(user.wait().session.project, "Town") == 77


def test_the_last_outbreaks_measures_cannot_be_ordered_in_the_next(user, on_day):
    grave, calm = rising(on_day, 220, 900), rising(on_day, 9000, 900)
    both = replace(grave, outbreaks=(*grave.outbreaks, replace(calm.outbreak, name="Calm")))
    user.launch().session.change(both)
    order = user.tab("week").order
    assert order.isVisible() and order.isEnabled()
    user.window.bar.chooser.choose(2)
    user.click(order)
    assert not any(each.settings.in_force for each in user.wait().session.project.outbreaks)


def test_forecasts_stay_as_they_were_issued_however_long_the_window_is_open(
    province, user, on_day, monkeypatch
):
    issued = user.session.project.outbreak.issued
    assert "green" in {each.ward.signal for each in issued}
    on_day(TODAY + timedelta(12))
    monkeypatch.setattr(session, "date", studies.date)
    user.window.side.place.choose("Town")
    assert user.outlook.current.ward.signal == "grey" and user.session.project.outbreak.issued == issued
    user.type(user.tab("week").cards["ward"].empty, "77")
    assert user.wait().session.project.outbreak.issued == issued


def half_type(user, where):
    """Leave 77 in an open editor, and return a look-up of it in a project."""
    if where == "beds":
        user.window.side.place.choose("Town")
        user.focus(box := user.tab("week").cards["ward"].empty)
        box.selectAll()
        user.press("77")
        return lambda project: empty_beds(project, "Town")
    if where == "slider":
        user.focus(box := user.window.side.levers["isolation"].box)
        box.selectAll()
        user.press("77")
        return lambda project: project.settings.scenario.isolation
    view = user.tab("counts")
    place = view.sheet.places[0]
    user.focus(view.grid)
    view.grid.setCurrentIndex(view.grid.counts.index(0, third_week(view.sheet)))
    user.press("77")
    return lambda project: OutbreakStudy.of(project).own("admissions", place).values[2]


@pytest.mark.parametrize("where", ["counts", "beds", "slider"])
def test_saving_and_quitting_at_once_takes_in_an_open_editor(province, user, tmp_path, where):
    user.will_choose(path := tmp_path / "a.ostan")
    user.will_answer(1)
    typed = half_type(user, where)
    user.menu("Save").menu("Quit")
    user.bot.waitUntil(lambda: not user.window.isVisible(), timeout=60_000)
    assert typed(open_project(path)) == 77


@pytest.mark.parametrize("where", ["counts", "beds"])
def test_a_change_of_language_takes_in_an_open_editor(province, user, where):
    typed = half_type(user, where)
    user.window.prefer("language", "fa")
    assert typed(user.wait().session.project) == 77


def test_opening_a_project_by_its_name_offers_its_own_unsaved_work(user, tmp_path):
    for name in "ab":
        save_project(tmp_path / f"{name}.ostan", opening_project())
    crashed = user.launch().window
    crashed.open_path(path := tmp_path / "a.ostan")
    user.wait().window.side.levers["isolation"].box.setValue(77)
    crashed.documents.autosave()
    user.wait().will_answer(0)
    crashed.documents._autosave_lock.unlock()  # as when its process dies
    user.launch().window.open_path(tmp_path / "b.ostan")
    assert user.outlook.current.scenario.isolation is None
    user.window.open_path(path)
    assert user.outlook.current.scenario.isolation == 77 and user.session.path == path.resolve()
    user.menu("Save").wait()
    assert open_project(path).settings.scenario.isolation == 77
