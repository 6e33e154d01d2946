"""A number that a workbook shows as a percent is read as that text is in a CSV."""

from typing import NamedTuple

import openpyxl
import pytest
import xlsxwriter
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P

from core._data.tables.common.questions import Question
from core._data.tables.opening.sheets import read_sheets
from core._data.tables.reader import read_file

WEEKS = ("2021-04-05", "2021-04-12", "2021-04-19")


class Shown(NamedTuple):
    value: float
    code: str = "0%"


def write_xlsx(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for r, row in enumerate(rows, 1):
            for c, cell in enumerate(row, 1):
                value, code = cell if isinstance(cell, Shown) else (cell, "General")
                sheet.cell(r, c, value).number_format = code
    book.save(path)


def write_xls(path, sheets):
    book = xlwt.Workbook()
    for n, rows in enumerate(sheets):
        sheet = book.add_sheet(f"Sheet{n}")
        for r, row in enumerate(rows):
            for c, cell in enumerate(row):
                value, code = cell if isinstance(cell, Shown) else (cell, "General")
                sheet.write(r, c, value, xlwt.easyxf(num_format_str=code))
    book.save(path)


def ods_cell(cell):
    if isinstance(cell, str):
        made, text = TableCell(valuetype="string"), cell
    elif not isinstance(cell, Shown):
        made, text = TableCell(valuetype="float", value=cell), str(cell)
    elif cell.code.endswith(("0%", "0%)")):
        return TableCell(valuetype="percentage", value=cell.value)
    else:
        made = TableCell(valuetype="float", value=cell.value)
        text = str(cell.value) + ("" if "_" in cell.code else "%")
    made.addElement(P(text=text))
    return made


def write_ods(path, sheets):
    book = OpenDocumentSpreadsheet()
    for n, rows in enumerate(sheets):
        table = Table(name=f"Sheet{n}")
        book.spreadsheet.addElement(table)
        for row in rows:
            line = TableRow()
            table.addElement(line)
            for cell in row:
                line.addElement(ods_cell(cell))
    book.save(str(path))


@pytest.fixture(params=[write_xlsx, write_xls, write_ods])
def workbook(request, tmp_path):
    def write(*sheets):
        path = tmp_path / request.param.__name__.replace("_", ".")
        request.param(path, sheets)
        return path

    return write


def weekly(header, cells):
    return [("week starting", "new admissions", header), *zip(WEEKS, (100, 130, 120), cells, strict=True)]


def test_only_the_cells_shown_as_percents_become_text(workbook):
    row = [Shown(0.07), 3, Shown(1), Shown(0.125, "0.0%"), Shown(-0.5, "0%;(0%)"), Shown(1 / 3, "0.00%")]
    labelled = [Shown(95, '0"%"'), Shown(95, "0\\%"), Shown(95, '0"٪"'), Shown(95, "0_%")]
    sheets = read_sheets(workbook([[0.07, 1]], [row], [labelled]).read_bytes())
    assert [sheet.rows for sheet in sheets] == [
        [(0.07, 1)],
        [("7%", 3, "100%", "12.5%", "-50%", "33.33333333%")],
        [("95%", "95%", "95%", 95)],
    ]


def test_formulas_count_but_texts_and_blanks_in_a_percent_column_do_not(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet, percent = book.add_worksheet(), book.add_format({"num_format": 9})
        sheet.write_row(0, 0, ["ICU", None, 19], percent)
        sheet.write_formula(0, 3, "=19/20", percent, 0.95)
    assert read_sheets((tmp_path / "a.xlsx").read_bytes())[0].rows == [("ICU", "", "1900%", "95%")]


@pytest.mark.parametrize("values", [(0.6, 0.8, 0.95), (1, 1, 1), (0, 0, 0)])
def test_percents_of_beds_are_asked_about(workbook, values):
    path = workbook(weekly("ICU occupancy", map(Shown, values)))
    with pytest.raises(Question, match="rate or a percentage") as asked:
        read_file(path)
    assert asked.value.key == "role:1:3"
    assert [key.measure for key in read_file(path, {"role:1:3": "ignore"}).series] == ["admissions"]


def test_percents_of_beds_in_a_csv_are_asked_about(tmp_path):
    rows = weekly("empty ICU beds", ("5%", "4%", "۳٪"))
    (tmp_path / "a.csv").write_text("\n".join(",".join(map(str, row)) for row in rows), "utf-8")
    with pytest.raises(Question, match="rate or a percentage"):
        read_file(tmp_path / "a.csv")


def test_percents_of_cases_are_doubted(workbook):
    assert "100%" in read_file(workbook(weekly("cases", [Shown(1)] * 3))).doubts[0].text


def test_an_unused_column_of_percents_changes_nothing(workbook):
    plain = read_file(workbook(weekly("positivity", (0.1, 0.25, 0.2))))
    shown = read_file(workbook(weekly("positivity", map(Shown, (0.1, 0.25, 0.2)))))
    assert [list(series.values) for series in shown.series.values()] == [[100, 130, 120]]
    assert (shown.layout, shown.doubts) == (plain.layout, ())


def test_a_survey_is_read_as_it_is_shown(workbook):
    rows = [
        ("province", "date", "seroprevalence", "low", "high"),
        ("Fars", WEEKS[0], *map(Shown, (0.25, 0.20125, 0.3))),
    ]
    (survey,) = read_file(workbook(rows)).surveys
    assert (survey.percent, survey.low, survey.high) == (25, 20.125, 30)


def test_a_percent_is_not_the_number_who_tested_positive(workbook):
    rows = [("province", "date", "samples", "positive"), ("Fars", WEEKS[0], 1000, Shown(0.25))]
    with pytest.raises(Question, match="25%"):
        read_file(workbook(rows))
