"""The Places dialog, as the officer uses it. Every file is made up."""

from datetime import date

from PySide6.QtCore import Qt

from core._data.places.counties import counties_of
from gui._dialogs.places import PlacesDialog
from tests.test_register import DEZFUL, KHUZESTAN

from .test_outbreaks import start


def fars(tmp_path, names):
    rows = (f"Fars,{name},2026-12-{day},20\n" for name in names for day in ("05", "12"))
    (path := tmp_path / "a.csv").write_text(
        "province,county,week starting,new admissions\n" + "".join(rows), "utf-8"
    )
    return path


def register(user):
    return user.menu("Places…").dialog(PlacesDialog)


def select(user, dialog, key, modifier=Qt.KeyboardModifier.NoModifier):
    dialog.list.scrollToItem(dialog.items[key])
    dialog.list.setFocus()
    at = dialog.list.visualItemRect(dialog.items[key]).center()
    user.bot.mouseClick(dialog.list.viewport(), Qt.MouseButton.LeftButton, modifier, at)


def write(user, field, text):
    field.setFocus()
    user.bot.keyClicks(field, text)


def test_an_entry_is_corrected_and_no_other(counties, user, tmp_path):
    start(user, fars(tmp_path, ["Shiraz", "Fasa", "Jahrom"]))
    before, dialog = user.session.project, register(user)
    select(user, dialog, "Fasa")
    assert dialog.choices["sends_to"].count() == 3
    dialog.choices["has_icu"].choose(False)
    dialog.choices["sends_to"].choose("Jahrom")
    write(user, dialog.spellings, "Pasa, Fassa")
    write(user, dialog.days["opened"].edit, "2020-01-05")
    write(user, dialog.population, "250000")
    select(user, dialog, "Shiraz")
    assert (dialog.population.text(), dialog.spellings.text(), dialog.days["opened"].day) == ("", "", None)
    user.click(dialog.ok)
    assert set(user.session.project.areas) - set(before.areas) == {
        before.area_edit("Fasa").but(
            population=250_000,
            has_icu=False,
            sends_to="Jahrom",
            spellings=("Pasa", "Fassa"),
            opened=date(2020, 1, 5),
        )
    }


def test_one_university_is_given_to_all_so_no_county_is_missing(counties, user, tmp_path):
    start(user, fars(tmp_path, ["Khafr", "Fasa", "Jahrom"]))
    assert user.session.study.covered_share("Fars") < 0.2
    dialog = register(user)
    write(user, dialog.university.lineEdit(), "South Fars")
    user.click(dialog.to_all)
    user.click(dialog.ok)
    assert user.wait().session.study.covered_share("Fars") == 1


def test_several_places_get_a_university_at_once(counties, user, tmp_path):
    start(user, fars(tmp_path, ["Shiraz", "Fasa", "Jahrom"]))
    dialog = register(user)
    select(user, dialog, "Fasa")
    select(user, dialog, "Jahrom", Qt.KeyboardModifier.ControlModifier)
    write(user, dialog.university.lineEdit(), "South")
    user.click(dialog.ok)
    assert {edit.name for edit in user.session.project.areas if edit.university} == {"Fasa", "Jahrom"}


def test_an_area_is_chosen_and_given_up(counties, user):
    start(user, KHUZESTAN)
    user.session.set(place="رازی")
    dialog = register(user)
    dialog.area.choose(DEZFUL)
    user.click(dialog.ok)
    assert user.outlook.place == "Khuzestan" and "رازی" not in user.session.study.places
    dialog = register(user)
    assert "رازی" in dialog.items
    dialog.area.choose("")
    user.click(dialog.ok)
    assert "رازی" in user.wait().session.study.places


def test_a_countys_hospitals_move_with_it_to_another_university(counties, user):
    start(user, KHUZESTAN)
    dialog = register(user)
    select(user, dialog, "ایذه")
    dialog.university.setCurrentIndex(dialog.university.findText(DEZFUL))
    user.click(dialog.ok)
    assert [user.session.project.area_edit(key).university == DEZFUL for key in ("شهدا", "رازی")] == [
        True,
        False,
    ]


def test_closing_before_opening_is_refused(counties, user, tmp_path):
    start(user, fars(tmp_path, ["Shiraz", "Fasa"]))
    before, dialog = user.session.project, register(user)
    write(user, dialog.days["opened"].edit, "2026-01-05")
    write(user, dialog.days["closed"].edit, "2025-01-05")
    user.click(dialog.ok)
    assert "Fasa: It cannot close before" in dialog.problem.text() and user.session.project is before


def test_an_estimated_population_is_marked_until_it_is_typed(counties, user, tmp_path):
    new = next(each.english for each in counties_of("Fars") if each.estimated)
    start(user, fars(tmp_path, ["Jahrom", "Fasa", new]))
    dialog = register(user)
    select(user, dialog, new)
    assert "estimate" in dialog.items[new].text(1) and "estimate" not in dialog.items["Fasa"].text(1)
    write(user, dialog.population, "50000\t")
    assert dialog.items[new].text(1) == "50,000"
