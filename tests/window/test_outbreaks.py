from datetime import date

import docx
import numpy as np
import pytest

from core._basics.text import visible
from core._models.disease import diseases
from gui._dialogs import outbreak as outbreak_dialogs
from gui._dialogs.disease import DiseaseDialog
from gui._dialogs.importer import ImportDialog
from gui._dialogs.outbreak import EditOutbreakDialog, NewOutbreakDialog
from gui._dialogs.populations import PopulationsDialog
from tests.test_outbreaks import EIGHT, FILES, NINTH, RISING

from .test_language_and_export import pdf_pages
from .test_own_data import drop


def start(user, path, dated=None):
    """Two clicks after choosing the file."""
    drop((user if user.windows else user.launch()).window, path)
    if dated:
        user.answer(dated)
    user.click(user.dialog(ImportDialog).ok)
    user.click(user.dialog(NewOutbreakDialog).ok)
    return user.tab("what-if").cards


def test_the_weekly_routine(user, tmp_path):
    cards = start(user, EIGHT)
    assert (cards["icu"].value.text(), user.outlook.place) == ("Beds short", "Yazd")
    assert list(user.window.side.map.map.values) == ["Yazd"]
    assert not any(map(user.is_offered, ("history", "excess", "rt")))
    user.will_choose(NINTH)
    user.click(user.window.bar.add)
    assert "New values: 14" in user.dialog(ImportDialog).news.text()
    user.click(user.dialog(ImportDialog).ok)
    assert "423, within the forecast" in user.wait().tab("now").checked.text()
    assert [each.as_of for each in user.session.project.outbreak.issued] == [
        date(2026, 12, 11),
        date(2026, 12, 18),
    ]

    record = user.tab("trust")
    assert "6 past forecasts" in record.headline.text() and record.views[2].rows.text(0, 3) == "423"
    user.brief(tmp_path / "a.pdf", tmp_path / "a.docx", issuer="Yazd <health>", note="Call the wards & ICU.")
    front, *rest = pdf_pages(tmp_path / "a.pdf")
    word = docx.Document(tmp_path / "a.docx")
    for text in (front, "".join(word.element.itertext())):
        assert "Yazd <health>" in text and "Call the wards & ICU." in text and "more ICU beds" in text
    assert len(word.inline_shapes) > 2 and user.session.settings.issuer == "Yazd <health>"
    assert "likely to fill" in front and "423, within" in rest[0]
    assert not any(word in page for page in (front, *rest) for word in ("2021", "COVID", "xcess"))

    user.will_choose(tmp_path / "a.ostan")
    user.menu("Save").wait()
    before = user.tab("week") and user.outlook.current.icu
    assert user.window.close()
    user.launch().window.documents.resume()
    assert user.outlook.current.icu == before and not user.session.is_modified


def test_the_new_outbreak_dialog_takes_a_file_a_disease_and_empty_beds(user):
    user.launch().click(user.window.bar.new)
    dialog = user.dialog(NewOutbreakDialog)
    user.will_choose(FILES / "cases-only.xlsx")
    user.click(dialog.choose)
    user.click(user.dialog(ImportDialog).ok)
    dialog.empty["icu"].setValue(12)
    user.click(dialog.ok)
    assert (user.outlook.place, user.tab("what-if").cards["icu"].empty.number) == ("Qom", 12)
    assert user.tab("what-if").cards["icu"].value.text() == "Unknown"
    assert user.outlook.current.icu.peak.median < 1000


def test_a_district_is_asked_for_its_population_on_an_empty_form(user):
    cards = start(user, FILES / "district.xlsx")
    form = user.dialog(PopulationsDialog)
    assert [box.text() for box in form.people.values()] == [""]
    user.click(form.cancel)
    user.click(user.tab("what-if").remedy)
    user.type(user.dialog(PopulationsDialog).people["میبد"], "100000")
    assert (user.outlook.place, round(user.outlook.population)) == ("میبد", 100_000)
    assert cards["icu"].value.text() == "Beds not counted"


def test_outbreaks_are_kept_apart_renamed_and_deleted(user, monkeypatch):
    study = user.launch().outlook.current.totals
    start(user, EIGHT)
    before = user.outlook.current.ward.peak.median
    dialog = user.menu("Assumptions…").dialog(DiseaseDialog)
    dialog.boxes["ward_days"].setValue(7.2)
    user.click(dialog.ok)
    assert user.outlook.current.ward.peak.median > 1.6 * before
    assert len(user.session.project.diseases()) == len(diseases()) + 1
    user.window.bar.chooser.choose(0)
    assert user.outlook.current.totals == study and len(user.window.side.map.map.values) == 31
    user.window.bar.chooser.choose(1)
    user.click(user.window.bar.edit)
    user.type(user.dialog(EditOutbreakDialog).name, "<b>Winter")
    assert user.window.bar.chooser.currentText() == "<b>Winter"
    monkeypatch.setattr(outbreak_dialogs, "ask", lambda *_: 0)
    user.click(user.window.bar.edit)
    user.click(user.dialog(EditOutbreakDialog).delete)
    assert user.window.bar.chooser.count() == 1
    assert user.menu("Undo").outlook.place == "Yazd"


def test_the_map_greys_out_provinces_without_data_and_districts_are_ranked(user, tmp_path):
    places = {("Fars", "Jahrom"): RISING[::-1] // 20, ("Fars", "Lar"): RISING, ("Qom", "Kahak"): RISING[::-1]}
    rows = (
        f"{p},{d},200000,{day},{n:g}\n"
        for (p, d), counts in places.items()
        for day, n in zip(np.datetime64("2026-10-03") + 7 * np.arange(8), counts, strict=True)
    )
    (path := tmp_path / "a.csv").write_text(
        "province,district,population,date,new admissions\n" + "".join(rows), "utf-8"
    )
    start(user, path, "first")
    panel = user.window.side.map
    panel.quantity.choose("growth")
    assert user.wait() and panel.map.values == {
        "Fars": pytest.approx(1.3, abs=0.1),
        "Qom": pytest.approx(0.77, abs=0.1),
    }
    assert [visible(row[0]) for row in user.tab("where").places.table.rows] == ["Fars", "Lar", "Jahrom"]
    user.click(panel.map, panel.map.position_of("Kerman").toPoint())
    assert "no data for Kerman" in user.tab("what-if").message.text()


def test_a_remedy_takes_one_click_and_answers_are_remembered(user, tmp_path):
    def table(name, days):
        rows = (f"Yazd,{np.datetime64('2026-10-03') + n},{400 if n == 20 else 20},5\n" for n in days)
        (tmp_path / name).write_text(
            "province,date,public admissions,private admissions\n" + "".join(rows), "utf-8"
        )
        return tmp_path / name

    drop(user.launch().window, table("a.csv", range(28)))
    dialog = user.dialog(ImportDialog)
    dialog.question.choose("sum")
    for expected in (25, 405):
        user.click(user.wait() and dialog.warnings.remedies["check:2026-10-23", "mend"])
        assert user.wait() and dialog.dataset.total("admissions", "Yazd").values[20] == expected
    assert "To check" in [layer.label for layer in dialog.chart.canvas.layers]
    user.click(dialog.ok)
    user.click(user.dialog(NewOutbreakDialog).ok)
    assert "allowed for it" in user.tab("what-if").notice.whole
    drop(user.window, table("b.csv", range(28, 35)))
    assert user.dialog(ImportDialog).dataset.total("admissions", "Yazd").values.tolist() == [25] * 7
