import csv
import re
from datetime import date
from xml.etree import ElementTree

import openpyxl
import pypdfium2
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QTextLayout
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSlider,
    QAbstractSpinBox,
    QComboBox,
    QLabel,
    QMenu,
    QScrollBar,
    QTabBar,
    QTableView,
)

from core._basics.errors import InputError
from core._basics.estimate import Estimate
from core._basics.table import Column, Table
from core._basics.text import Style, set_style, tr, visible
from core._data.tables.writing.export import export_tables
from gui._dialogs.assumptions import AssumptionsDialog
from gui._dialogs.help import HelpDialog
from gui._shell.launch import application
from gui._state.preferences import apply_style
from gui._widgets.axes import DateAxis, day_at
from gui._widgets.chart import Chart
from gui._widgets.layers import x_of
from gui._widgets.lazy import LazyTab
from gui._widgets.memory import recall
from gui._widgets.parts import Label
from gui._widgets.saving import save_picture

VIEWS = [
    *((name, None) for name in ("what-if", "sensitivity", "rt", "trust")),
    *(("history", n) for n in range(4)),
    *(("excess", n) for n in range(3)),
]


def texts(root):
    for widget in (*root.findChildren(QLabel), *root.findChildren(QAbstractButton)):
        yield from (widget.text(), widget.accessibleName(), re.sub("<.*?>", "", widget.toolTip()))
    for box in root.findChildren(QComboBox):
        yield from map(box.itemText, range(box.count()))
    for bar in root.findChildren(QTabBar):
        yield from map(bar.tabText, range(bar.count()))
    for menu in root.findChildren(QMenu):
        yield from (item.text() for item in menu.actions())
    for chart in root.findChildren(Chart):
        yield from (layer.label for layer in chart.canvas.layers)


def pdf_pages(path):
    document = pypdfium2.PdfDocument(path)
    pages = [page.get_textpage().get_text_range() for page in document]
    document.close()
    return pages


def test_every_view_works_in_persian_with_no_english_and_named_controls(public, user):
    window = user.launch("fa").window
    assert window.layoutDirection() == Qt.LayoutDirection.RightToLeft
    shown = []
    for index, page in VIEWS:
        view = user.tab(index, page)
        window.grab()
        assert view.is_showing_result, view.message.text()
        shown += [
            text
            for table in view.tables()
            for row in [[c.title for c in table.columns], *table.shown()[:3]]
            for text in row
        ]
    AssumptionsDialog(user.session, window).open()
    allowed = {"English", "Language / زبان", "Scroll Left", "Scroll Right"}
    assert [
        text for text in (*shown, *texts(window)) if re.search("[A-Za-z]", text) and text not in allowed
    ] == []
    assert all(
        chart.plot.layoutDirection() == Qt.LayoutDirection.LeftToRight for chart in window.findChildren(Chart)
    )
    controls = [
        c
        for kind in (QAbstractSlider, QAbstractSpinBox, QComboBox, QTableView)
        for c in window.findChildren(kind)
    ]
    assert [c for c in controls if not c.accessibleName() and not isinstance(c, QScrollBar)] == []


def test_every_view_fills_its_tab(user):
    window = user.launch().window

    def filled():
        user.wait().bot.wait(20)
        return all(t.content().geometry() == t.rect() for t in window.findChildren(LazyTab) if t.isVisible())

    for index, page in VIEWS:
        user.tab(index, page)
        assert filled(), (index, page)
    user.tab("history", 0)
    window.resize(1200, 650)
    assert filled()
    user.menu("فارسی")
    assert filled()


def test_switching_language_and_theme_keeps_the_work(user):
    def first_day():
        user.tab("what-if")
        text = (dialog := user.open_bar("sliders")).first.edit.text()
        user.click(dialog.cancel)
        return text

    user.launch().window.side.levers["contacts"].box.setValue(5.5)
    deaths = user.outlook.current.totals["deaths"]
    user.tab("history", 0)
    user.menu("فارسی").wait()
    assert user.window.tabs.name == "history" and not user.window.tabs.titles()["history"].isascii()
    assert (user.window.side.levers["contacts"].box.text(), first_day()) == (
        "۵٫۵",
        "۱۴۰۰/۰۲/۱۱",
    )
    user.menu("تیره").wait().menu("میلادی").wait().menu("ارقام لاتین").wait()
    assert first_day() == "2021-05-01"
    assert user.window.palette().window().color().lightness() < 60
    assert user.outlook.current.totals["deaths"] == deaths


def test_layout_is_remembered_and_the_tour_can_be_dismissed(user):
    window = user.launch().window
    window.start_tour()
    user.click(window.tour.next)
    user.click(window.tour.dismiss)
    assert recall("tour") == "seen"
    window.splitter.setSizes([420, 900])
    width = window.splitter.sizes()[0]
    window.close()
    assert abs(user.launch().window.splitter.sizes()[0] - width) < 30


@pytest.mark.parametrize("language", ["en", "fa"])
def test_help_pages_open_offline_with_their_pictures(user, language):
    for page in ("guide", "glossary", "about"):
        dialog = HelpDialog(user.window if user.windows else user.launch(language).window, page, page)
        text = dialog.browser.toPlainText()
        assert len(text) > 800
        assert language == "en" or not re.search("[A-Za-z]", text)
        for name in re.findall(r'<img src="(.*?)"', dialog.browser.toHtml()):
            assert not dialog.browser.document().resource(2, name).isNull()


def test_ticks_fall_on_the_calendars_own_months(qapp):
    set_style(Style("en", "solar"))
    axis = DateAxis("bottom")
    ((spacing, ticks),) = axis.tickValues(float(x_of(date(2021, 3, 1))), float(x_of(date(2021, 6, 1))), 400)
    assert [day_at(tick) for tick in ticks] == [date(2021, 3, 21), date(2021, 4, 21), date(2021, 5, 22)]
    assert axis.tickStrings(ticks, 1, spacing)[0] == "Farvardin\xa01400"


def test_numbers_in_persian_are_isolated_and_ranges_are_words(qapp):
    apply_style(Style("fa", "solar", True))
    shown = Estimate(-12, -15, 180).show()
    assert visible(shown) == "−۱۲ (−۱۵ تا ۱۸۰)"
    assert "\u2066−۱۲\u2069" in shown
    assert visible(tr("By {day}", day=date(2021, 3, 21))) == "تا ۱\xa0فروردین\xa0۱۴۰۰"
    apply_style(Style())


def test_a_persian_name_does_not_turn_an_english_sentence_round(qapp):
    apply_style(Style())
    layout = QTextLayout(text := tr("{place}, {day}", place="بم", day=date(2021, 3, 21)))
    layout.beginLayout()
    line = layout.createLine()
    layout.endLayout()
    positions = [line.cursorToX(text.index(part) + 1)[0] for part in ("بم", "21", "Mar", "2021")]
    assert positions == sorted(positions)
    set_style(Style())
    assert tr("Fitting {place}", place="بم") == "Fitting بم"


@pytest.mark.parametrize(
    ("estimate", "shown"),
    [
        ((1243.7, 812.2, 1904.9), "1,200 (800 to 1,900)"),
        ((50.61, 49.52, 51.8), "50.6 (49.5 to 51.8)"),
        ((2300, 12, 9000), "2,300 (10 to 9,000)"),
        ((0, 0, 0), "0"),
        ((86.61, 86.61, 86.61), "86.6"),
    ],
)
def test_estimates_are_rounded_to_what_their_interval_supports(estimate, shown):
    assert Estimate(*estimate).show() == shown


def test_a_users_text_stays_text_everywhere(user, tmp_path):
    names = ["=1+1", "<b>x</b>"]
    for name, contacts in zip(names, (5, 9), strict=True):
        (user if user.windows else user.launch()).window.side.levers["contacts"].box.setValue(contacts)
        user.keep(name)
    user.wait()
    titles = [f"{number}. {name}" for number, name in enumerate(names, 1)]
    assert [visible(user.what_if.table.item(0, column).text()) for column in (2, 3)] == titles
    for suffix, item in (
        ("xlsx", "Export all results…"),
        ("csv", "Export this view's tables…"),
    ):
        user.will_choose(tmp_path / f"a.{suffix}")
        user.menu(item).wait()
    user.brief(tmp_path / "a.pdf")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    written = {(cell.value, cell.data_type) for sheet in book for row in sheet.rows for cell in row}
    assert {(text, "s") for text in (*titles, *names)} <= written
    assert "f" not in {kind for _, kind in written}
    assert "Assumptions" in book.sheetnames
    with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as file:
        cells = [cell for row in csv.reader(file) for cell in row]
    assert {*titles, "'=1+1", "<b>x</b>"} <= set(cells) and not any(cell.startswith("=") for cell in cells)
    assert all(name in "".join(pdf_pages(tmp_path / "a.pdf")) for name in names)
    chart = user.what_if.chart
    save_picture(chart, tmp_path / "a.svg")
    save_picture(chart, tmp_path / "a.png")
    assert set(titles) <= {
        visible(text).strip() for text in ElementTree.parse(tmp_path / "a.svg").getroot().itertext()
    }
    assert QImage(str(tmp_path / "a.png")).width() == 2 * chart.width()


def test_csv_opens_in_excel_with_persian_and_solar_dates(qapp, tmp_path):
    apply_style(Style("fa", "solar", True))
    export_tables(
        tmp_path / "a.csv",
        [Table("t", [Column("نام"), Column("روز"), Column("n")], [["کرمان", date(2021, 3, 21), -1234.5]])],
    )
    apply_style(Style())
    assert (tmp_path / "a.csv").read_bytes().decode() == "\ufeffنام,روز,n\r\nکرمان,1400/01/01,-1234.5\r\n"


def test_a_read_only_or_locked_target_gets_a_clear_message(tmp_path, monkeypatch):
    table = Table("t", [Column("a")], [[1]])
    (path := tmp_path / "a.xlsx").write_text("old", "utf-8")
    path.chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        export_tables(path, [table])
    path.chmod(0o644)

    def locked(*_):
        raise PermissionError(13, "The process cannot access the file")

    monkeypatch.setattr(type(path), "replace", locked)
    with pytest.raises(InputError, match="open in another program"):
        export_tables(path, [table])
    assert [each.read_text("utf-8") for each in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize(("language", "word"), [("en", "Forecast record"), ("fa", "کرمان")])
def test_the_report_command_writes_two_or_three_pages(public, qapp, ostan, tmp_path, language, word):
    ostan("report", "Kerman", "--out", tmp_path / "a.pdf", "--language", language)
    pages = pdf_pages(tmp_path / "a.pdf")
    application()
    assert 2 <= len(pages) <= 3
    assert word in "".join(pages)
    assert language == "en" or not re.search("[A-Za-z]", "".join(pages))


def test_a_full_line_of_persian_keeps_its_last_letter(user):
    user.launch("fa")
    user.bot.addWidget(label := Label("رشد با این تنظیمات: اوج ۸۴۰ در ۱ خرداد ۱۴۰۶؛ تخت‌ها تمام می‌شوند", 11))
    for width in range(120, 260):
        label.resize(width, 80)
        image = label.grab().toImage()
        assert len({image.pixel(0, y) for y in range(image.height())}) == 1, width
