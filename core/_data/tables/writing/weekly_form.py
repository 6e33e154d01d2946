"""A blank form for the coming week, for hospitals to fill in. It is in Persian, whatever the window's language."""

import io
import re
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from core._basics.calendar import split_date
from core._basics.dataset import SARI
from core._basics.files import write_bytes
from core._basics.place import Place
from core._data.places.figures import rows
from core._data.places.names import persian_name
from core._data.tables.common.own_form import DEFINITION, WEEK_HEADER

_LEVELS = {"province": "استان", "county": "شهرستان", "hospital": "بیمارستان"}
_NO_ICU = "ندارد"
_IF_NO_ICU = f" اگر ICU ندارید، بنویسید «{_NO_ICU}»."
# By measure, in the form's order: its header, and its definition with a gap for the disease.
_COLUMNS = {
    "admissions": ("بستری جدید", "فقط بیمارانی که در این هفته به علت {} بستری شدند، نه همهٔ بستری‌ها."),
    "deaths": ("فوت جدید", "فقط کسانی که در این هفته به علت {} فوت کردند."),
    "cases": ("موارد جدید", "کسانی که در این هفته ابتلای آن‌ها به {} تشخیص داده شد، بستری یا سرپایی."),
    "recoveries": ("بهبودی جدید", "کسانی که در این هفته از {} بهبود یافتند."),
    "all_deaths": ("فوت همه علل", "همهٔ کسانی که در این هفته فوت کردند، به هر علت."),
    "doses": ("دوز اول جدید", "کسانی که در این هفته دوز اول واکسن {} را گرفتند."),
    "ward_occupancy": (
        "بیماران بستری در بخش",
        "فقط بیماران {} که در روز پایان هفته در بخش بستری‌اند، بدون بیماران ICU.",
    ),
    "icu_occupancy": (
        "بیماران بستری در ICU",
        "فقط بیماران {} که در روز پایان هفته در ICU بستری‌اند." + _IF_NO_ICU,
    ),
    "ward_empty": ("تخت خالی بخش", "تخت‌های فعال بخش که در روز پایان هفته هیچ بیماری ندارند، بدون ICU."),
    "icu_empty": ("تخت خالی ICU", "تخت‌های فعال ICU که در روز پایان هفته هیچ بیماری ندارند." + _IF_NO_ICU),
    "ward_beds": ("تخت فعال بخش", "همهٔ تخت‌های فعال بخش، پر یا خالی، بدون ICU."),
    "icu_beds": ("تخت فعال ICU", "همهٔ تخت‌های فعال ICU، پر یا خالی." + _IF_NO_ICU),
}
_FAMILIES = {
    "influenza": "آنفلوانزا",
    "covid": "کووید-19",
    "rsv": "ویروس سنسیشیال تنفسی",
    SARI: "عفونت حاد تنفسی شدید",
}
_ONLY_COUNTS = {
    "validate": "integer",
    "criteria": ">=",
    "value": 0,
    "error_title": "فقط تعداد",
    "error_message": "یک عدد صحیح بنویسید. اگر نمی‌دانید، خانه را خالی بگذارید.",
}
_COLUMN_WIDTH = 26  # characters
_LINE_HEIGHT = 16  # points
_SPARE_LINES = 3  # in the header: for the line break, and for words that wrap early


class Form(NamedTuple):
    """What a form asks for."""

    diseases: Sequence[str]  # the outbreak's keys
    columns: Sequence[tuple[str, str]]  # each measure, and the family that its series names, or ""


def _name(place: Place | None) -> str:
    return (persian_name(place.key) or place.name) if place else ""


def _outbreak_name(diseases: Sequence[str]) -> str:
    """Name the diseases as a clerk knows them: influenza, without "seasonal" or "like 1918's"."""
    names = {
        row["key"]: _FAMILIES["influenza"] if "influenza" in row["key"] else row["fa"]
        for row in rows("diseases")
    }
    return " یا ".join(dict.fromkeys(names[key] for key in diseases if key in names)) or "بیماری این طغیان"


def _header(measure: str, family: str, outbreak: str) -> tuple[str, str, str, str]:
    """Return the column's name, and its definition before, at and after the disease."""
    name, definition = _COLUMNS[measure]
    before, gap, after = definition.partition("{}")
    disease = _FAMILIES.get(family, outbreak) if gap else ""
    return f"{name} {_FAMILIES.get(family, '')}".strip(), f"\n{DEFINITION} {before}", disease, after


def _rule(measure: str, cell: str) -> dict[str, object]:
    """Return what a column accepts. `cell` is the address of its first cell."""
    if not measure.startswith("icu_"):
        return dict(_ONLY_COUNTS)
    return {
        "validate": "custom",
        "value": f'=IF(ISNUMBER({cell}),AND({cell}>=0,{cell}=INT({cell})),TRIM({cell})="{_NO_ICU}")',
        "error_title": _ONLY_COUNTS["error_title"],
        "error_message": f"{_ONLY_COUNTS['error_message']}{_IF_NO_ICU}",
    }


def _workbook(places: Sequence[Place], last_day: date, form: Form) -> bytes:
    import xlsxwriter
    from xlsxwriter.utility import xl_rowcol_to_cell

    outbreak, content = _outbreak_name(form.diseases), io.BytesIO()
    columns = sorted(form.columns, key=lambda column: list(_COLUMNS).index(column[0]))
    headers = [_header(measure, family, outbreak) for measure, family in columns]
    lines = [{str(each.level): each for each in (place, *place.ancestors)} for place in places]
    levels = [level for level in _LEVELS if any(level in line for line in lines)]
    day = "{}/{:02}/{:02}".format(*split_date(last_day, "solar"))
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet, blank = book.add_worksheet("فرم"), book.add_format({"locked": False, "border": 1})
        style = {"text_wrap": True, "valign": "top", "reading_order": 2, "border": 1}
        bold, plain = book.add_format(style | {"bold": True}), book.add_format(style)
        sheet.right_to_left()
        sheet.freeze_panes(1, 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
        sheet.set_header(f"&Cفرم هفتگی {outbreak}")
        sheet.set_column(0, len(levels) + len(columns), _COLUMN_WIDTH)
        longest = max(len("".join(parts)) for parts in headers)
        sheet.set_row(0, _LINE_HEIGHT * (longest // _COLUMN_WIDTH + _SPARE_LINES))
        sheet.write_row(0, 0, [*map(_LEVELS.__getitem__, levels), WEEK_HEADER], bold)
        for x, ((measure, _), parts) in enumerate(zip(columns, headers, strict=True), len(levels) + 1):
            runs = zip((bold, plain, bold, plain), parts, strict=True)
            sheet.write_rich_string(0, x, *(each for run in runs if run[1] for each in run), plain)
            sheet.data_validation(1, x, len(lines), x, _rule(measure, xl_rowcol_to_cell(1, x)))
        for y, line in enumerate(lines, 1):
            for x, label in enumerate([*(_name(line.get(level)) for level in levels), day]):
                sheet.write_string(y, x, label)
            sheet.write_row(y, len(levels) + 1, [None] * len(columns), blank)
        sheet.protect()
    return content.getvalue()


def write_form(path: Path, places: Sequence[Place], last_day: date, form: Form) -> None:
    write_bytes(path, _workbook(places, last_day, form))


def write_forms(folder: Path, places: Sequence[Place], last_day: date, form: Form) -> None:
    """One for each place. A file that is there already may have been filled in, so it is left alone."""
    for number, place in enumerate(places, 1):
        name = re.sub(r'[\\/:*?"<>|.\s]+', " ", _name(place)).strip()[:80]
        if not (path := folder / f"{last_day} {number:02} {name}.xlsx").exists():
            write_form(path, [place], last_day, form)
