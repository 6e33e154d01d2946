"""Cells are read as a person sees them. All counts are made up."""

from datetime import date
from pathlib import Path

import pytest

from core._basics.errors import InputError
from core._data.tables.cells.dates import read_dates
from core._data.tables.cells.numbers import is_number
from core._data.tables.opening.sheets import read_sheets
from core._data.tables.preview import preview
from core._data.tables.reader import fingerprint, read_file, read_table

EXPORTS = Path(__file__).parent / "samples" / "exports"


def html_cell(content, attributes=""):
    return read_sheets(f"<table><tr><td {attributes}>{content}<td>next</table>".encode())[0].rows[0]


@pytest.mark.parametrize(
    ("content", "shown"),
    [
        ("empty<br>beds", "empty beds"),
        ("<p>empty</p><p>beds</p>", "empty beds"),
        ("<b>2</b>0<br/>", "20"),
        ("20<sup><a href='#n'>1</a></sup>", "20"),
        ("20<span style='vertical-align: super'>1</span>", "20"),
        ("1<sup>st</sup> doses", "1st doses"),
        ("<span style='display: none'><span>0</span>7</span>20", "20"),
        ("<input hidden value=3>20<script>n = 1</script>", "20"),
        ("20<sup>1", "20"),
    ],
)
def test_an_html_cell_is_read_as_it_is_shown(content, shown):
    assert html_cell(content) == (shown, "next")


def test_numbers_on_two_lines_do_not_become_one():
    assert not is_number(html_cell("20<br>100")[0])


def test_an_html_cell_with_a_percent_format():
    assert html_cell("0.95", "style='mso-number-format:Percent'") == ("95%", "next")


def worksheet(name, rows, options=""):
    return f'<Worksheet ss:Name="{name}"><Table>{rows}</Table>{options}</Worksheet>'


def xml_row(*cells):
    return "<Row>" + "".join(f'<Cell><Data ss:Type="String">{c}</Data></Cell>' for c in cells) + "</Row>"


def test_percent_formats_in_xml():
    styles = (
        '<Styles><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style><Style ss:ID="q" ss:Parent="p"/>'
        '<Style ss:ID="label"><NumberFormat ss:Format="0&quot;%&quot;"/></Style><Style ss:ID="plain"/></Styles>'
    )
    own = ('ss:StyleID="q"', 'ss:StyleID="label"', "", 'ss:StyleID="plain"', "")
    cells = "".join(f'<Cell {style}><Data ss:Type="Number">0.5</Data></Cell>' for style in own)
    sheet = worksheet("a", f'<Column ss:Index="3" ss:Span="1" ss:StyleID="p"/><Row>{cells}</Row>')
    (found,) = read_sheets(f"<Workbook>{styles}{sheet}</Workbook>".encode())
    assert found.rows == [("50%", "0.5%", "50%", "0.5", "0.5")]


def test_a_hidden_xml_sheet_is_named_and_not_read_and_keeps_its_number():
    def book(options):
        old = worksheet("old", xml_row("date", "cases") + xml_row("2026-12-01", 99), options)
        new = worksheet("new", xml_row("date", "cases") + xml_row("2026-12-01", 5))
        return read_sheets(f"<Workbook>{old}{new}</Workbook>".encode())

    hidden = book("<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>")
    table = read_table("a", hidden, {"role:2:2": "admissions"})
    assert [(key.measure, *series.values) for key, series in table.series.items()] == [("admissions", 5)]
    assert any("“old” is hidden" in note for note in table.set_aside)
    assert table.layout == fingerprint(book(""))


@pytest.mark.parametrize("name", ["html-footnote-mark.xls", "xml-spreadsheet-with-cdata.xls"])
def test_exports_with_footnotes_and_cdata(name):
    assert read_file(EXPORTS / name).total("admissions", "").values.sum() == 255


def test_a_header_on_two_lines_is_understood():
    assert read_file(EXPORTS / "html-line-break-in-header.xls").total("ward_empty", "").values[-1] == 126


@pytest.mark.parametrize(
    ("text", "day"),
    [
        ("2026-11-21T20:30:00.000Z", "2026-11-22"),
        ("2026-11-21T20:29:59Z", "2026-11-21"),
        ("2026-11-21T00:00:00+03:30", "2026-11-21"),
        ("2026-11-21T00:00:00+0800", "2026-11-20"),
        ("2026-11-21 18:00:00-05", "2026-11-22"),
        ("Sat, 21 Nov 2026 20:30:00 GMT", "2026-11-22"),
        ("21/11/2026 8:30 PM UTC", "2026-11-22"),
        ("2021-07-01T19:30:00Z", "2021-07-02"),
        ("2026-07-01T19:30:00Z", "2026-07-01"),
        ("2026-11-21 23:30", "2026-11-21"),
        ("2026-11-21 08:00-14:00", "2026-11-21"),
    ],
)
def test_a_time_with_an_offset_gives_tehrans_date(text, day):
    assert read_dates([text], {"dates": "day-first"}).days == {text: date.fromisoformat(day)}


@pytest.mark.parametrize("header", ["date", "week", "period"])
@pytest.mark.parametrize("rows", ["2027-W01,5", "2026-W53,7\n2027-W01,5"])
def test_a_numbered_week_needs_no_question(header, rows):
    found = preview("a", read_sheets(f"{header},admissions\n{rows}".encode()), {"today": "2027-01-12"})
    assert found.problem is None and found.dataset.span[1] == date(2027, 1, 10)


@pytest.mark.parametrize(("columns", "rows", "sheets"), [(30_000, 900, 1), (15_000, 900, 2)])
def test_cells_that_short_rows_lack_count_towards_the_limit(columns, rows, sheets):
    text = "date,cases," + ",".join(f"c{n}" for n in range(columns)) + "\n2026-12-01,5" * rows
    with pytest.raises(InputError, match="too large"):
        read_table("a", read_sheets(text.encode()) * sheets, {})
