"""The province as the officer sees it. Every file is made up."""

from datetime import date, timedelta

import pytest
from PySide6.QtCore import Qt

from core._basics.text import visible
from gui._dialogs.importer import ImportDialog
from gui._dialogs.outbreak import NewOutbreakDialog
from gui._dialogs.populations import PopulationsDialog
from tests.test_outbreaks import RISING
from tests.test_province import CAPITAL, FULL, HOSPITALS, MISSING, VIRUSES, WEEKS

from .test_language_and_export import pdf_pages
from .test_outbreaks import start
from .test_own_data import drop


def add(user, path):
    user.will_choose(path)
    user.click(user.window.bar.add)
    user.click(user.dialog(ImportDialog).ok)


def places(user):
    table = user.tab("where").places.table
    titles = [column.title for column in table.columns]
    return {visible(row[0]): dict(zip(titles, map(visible, row), strict=True)) for row in table.shown()}


def usable_beds(user, kind):
    """As the chart names its line."""
    user.what_if.quantity.choose(kind)
    labels = (visible(layer.label) for layer in user.wait().what_if.chart.canvas.layers)
    (label,) = (each for each in labels if each.startswith("Usable beds: "))
    return int(label.removeprefix("Usable beds: "))


def weekly(path, header, *columns):
    rows = (
        f"Fars,{date(2026, 10, 24) + timedelta(7 * n)},{','.join(f'{c[n]:g}' for c in columns)}\n"
        for n in range(8)
    )
    path.write_text(f"province,week starting,{header}\n" + "".join(rows), "utf-8")
    return path


def test_a_county_file_reaches_the_provinces_verdict_in_four_clicks_and_the_next_in_two(
    counties, user, tmp_path
):
    user.launch("fa").will_choose(WEEKS[0])
    user.click(user.window.bar.new)
    user.click(user.dialog(NewOutbreakDialog).choose)
    user.click(user.dialog(ImportDialog).ok)
    user.click(user.dialog(NewOutbreakDialog).ok)
    assert (user.outlook.place, user.outlook.data_end) == ("Kermanshah", date(2026, 12, 4))
    assert not user.window.findChildren(PopulationsDialog) and user.window.side.zoom.is_zoomed
    add(user, WEEKS[1])
    assert (user.outlook.place, user.outlook.data_end) == ("Kermanshah", date(2026, 12, 11))
    assert user.tab("what-if").cards["icu"].value.text().strip("\u200f") == "احتمالاً پر می‌شود"


def test_the_files_own_empty_beds_count_and_old_counts_are_not_green(counties, user, tmp_path):
    cards = start(user, WEEKS[0])
    assert cards["ward"].empty.number == 208
    patients = int(visible(cards["ward"].remark.text()).split(" + ")[1].split()[0])
    assert usable_beds(user, "ward") == pytest.approx(208 + patients, abs=1)
    user.type(cards["ward"].empty, "900")
    assert user.wait() and cards["ward"].value.text() == "Data too old"
    assert "17 days old" in user.tab("what-if").notice.whole


def test_green_needs_counted_beds_and_fresh_counts_on_the_card_and_in_the_briefing(user, tmp_path):
    cards = start(user, weekly(tmp_path / "a.csv", "new admissions", RISING[::-1] // 10))
    assert {card.value.text() for card in cards.values()} == {"Beds not counted"}
    user.brief(tmp_path / "a.pdf")
    assert "Beds not counted. It cannot be said" in " ".join(pdf_pages(tmp_path / "a.pdf")[0].split())
    for card in cards.values():
        user.type(card.empty, "80")
        user.wait()
    assert {card.value.text() for card in cards.values()} == {"Beds hold"}


def test_a_silent_county_is_neither_safest_nor_green_and_the_map_shows_it(counties, user, tmp_path):
    start(user, WEEKS[0])
    for path in (WEEKS[1], MISSING):
        add(user, path)
    rows, county_map = places(user), user.window.side.zoom.counties
    own = rows["Kermanshah County"]
    assert int(own["ICU: chance of filling"].strip("%")) > 50 and own["Admissions"] == "Not reported"
    assert own["Verdict"] == "Likely to fill"
    silent = [each.place for each in county_map.mapping.counties.values() if each.is_silent]
    assert silent == [CAPITAL] and len(county_map.outlines) == 14
    user.brief(tmp_path / "a.pdf")
    assert "Not reported:" in pdf_pages(tmp_path / "a.pdf")[0]
    user.click(county_map, county_map.position_of(county_map.code_of("پاوه")).toPoint())
    assert user.outlook.place == "پاوه"
    user.click(user.window.side.zoom.whole)
    user.click(user.window.side.zoom.out)
    assert user.outlook.place == "Kermanshah" and not user.window.side.zoom.is_zoomed


def test_todays_patients_are_not_counted_against_the_empty_beds(counties, user):
    cards = start(user, WEEKS[0])
    for path in (WEEKS[1], FULL):
        add(user, path)
    user.wait().window.side.place.choose(CAPITAL)
    icu = user.outlook.current.icu
    assert cards["icu"].empty.number == 0
    assert visible(cards["icu"].remark.text()).startswith("24 usable: 0 empty + 24 in use now")
    assert usable_beds(user, "icu") == 24
    assert icu.shortage.beds == pytest.approx(icu.peak.median - 24)
    assert cards["icu"].value.text() == places(user)["Kermanshah County"]["Verdict"] == "Full now"


def test_one_silent_hospital_leaves_the_week_and_is_named(user):
    drop(user.launch().window, HOSPITALS)
    assert "Hospital" in [role.currentText() for role in user.dialog(ImportDialog).roles]
    user.answer("last")
    user.click(user.dialog(ImportDialog).ok)
    user.click(user.dialog(NewOutbreakDialog).ok)
    latest = user.wait().tab("now").latest
    assert "امام رضا" in latest.remark.text()
    assert float(visible(latest.value.text()).removeprefix("about ")) > 200
    assert places(user)["امام رضا"]["Verdict"] != "Beds hold"


def test_three_viruses_are_judged_together_and_drawn_apart(user):
    cards = start(user, VIRUSES, "last")
    together = user.outlook.current.ward.risk
    assert len(user.session.settings.diseases) == 3 and cards["icu"].value.text() in ("At risk", "Beds short")
    user.what_if.quantity.choose("ward")
    labels = {layer.label for layer in user.wait().what_if.chart.canvas.layers}
    assert {disease.title for disease in user.session.settings.diseases} <= labels
    user.session.set(diseases=user.session.settings.diseases[:1])
    assert user.outlook.current.ward.risk < together and cards["ward"].value.text() == "Diseases left out"
    user.click(user.tab("what-if").notice.remedy)
    assert user.outlook.current.ward.risk == pytest.approx(together, abs=0.05)


def test_outbreaks_that_share_beds_warn_and_are_joined(user, tmp_path):
    peaks = []
    for name in ("influenza", "RSV"):
        path = weekly(tmp_path / f"{name}.csv", f"new {name} admissions", RISING[::-1])
        (user if user.windows else user.launch()).will_choose(path)
        user.click(user.window.bar.new)
        user.click(user.dialog(NewOutbreakDialog).choose)
        user.click(user.dialog(ImportDialog).ok)
        user.click(user.dialog(NewOutbreakDialog).ok)
        peaks.append(user.outlook.current.totals["admissions"].median)
    notice = user.tab("what-if").notice
    assert "need the same beds" in notice.whole and notice.remedy.text() == "Join the outbreaks"
    assert user.tab("what-if").cards["ward"].value.text() == "Diseases left out"
    user.click(notice.remedy)
    assert user.outlook.current.totals["admissions"].median == pytest.approx(sum(peaks), rel=0.1)
    assert "need the same beds" not in user.tab("what-if").notice.whole


def test_without_the_public_data_one_table_takes_every_population(user):
    start(user, WEEKS[0])
    dialog = user.dialog(PopulationsDialog)
    assert len(dialog.people) == 8 and dialog.download.isVisible()
    for _ in range(8):
        user.bot.keyClicks(dialog.focusWidget(), "120000")
        user.bot.keyClick(dialog.focusWidget(), Qt.Key.Key_Return)
    assert round(user.outlook.population) == 960_000
    assert "Unknown" not in {row["Verdict"] for row in places(user).values()}


def test_the_download_button_makes_the_table_needless(user, mirror, monkeypatch):
    start(user, WEEKS[0])
    monkeypatch.setenv("OSTAN_MIRROR", str(mirror))
    user.click(user.dialog(PopulationsDialog).download)
    assert user.wait().window.side.zoom.is_zoomed and not user.session.study.lacking_a_population()
