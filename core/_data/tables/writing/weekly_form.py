"""A blank form for the coming week, for hospitals to fill in. It is in Persian, whatever the window's language."""

import io
import re
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from core._basics.calendar import split_date
from core._basics.files import write_bytes
from core._basics.place import Place
from core._data.places.figures import rows
from core._data.places.names import persian_name

_LEVELS = {"province": "استان", "county": "شهرستان", "hospital": "بیمارستان"}
_WEEK, _ADMISSIONS = "تاریخ پایان هفته", "بستری جدید"
_BEDS = "بیماران بستری در بخش", "بیماران بستری در ICU", "تخت خالی بخش", "تخت خالی ICU"
_ONLY_COUNTS = {
    "validate": "integer",
    "criteria": ">=",
    "value": 0,
    "error_title": "فقط تعداد",
    "error_message": "یک عدد صحیح بنویسید. اگر نمی‌دانید، خانه را خالی بگذارید.",
}


def _name(place: Place | None) -> str:
    return (persian_name(place.key) or place.name) if place else ""


def _form(places: Sequence[Place], last_day: date, diseases: Sequence[str]) -> bytes:
    import xlsxwriter

    names = {row["key"]: row["fa"] for row in rows("diseases")}
    family_of = {row["key"]: row.get("family") or row["key"] for row in rows("diseases")}
    families = list(dict.fromkeys(family_of[key] for key in diseases if key in names))
    admitted = [f"{_ADMISSIONS} {names[key]}" for key in families] if families[1:] else [_ADMISSIONS]
    lines = [{str(each.level): each for each in (place, *place.ancestors)} for place in places]
    levels = [level for level in _LEVELS if any(level in line for line in lines)]
    header, content = [*map(_LEVELS.__getitem__, levels), _WEEK, *admitted, *_BEDS], io.BytesIO()
    day = "{}/{:02}/{:02}".format(*split_date(last_day, "solar"))
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet, blank = book.add_worksheet("فرم"), book.add_format({"locked": False, "border": 1})
        sheet.right_to_left()
        sheet.freeze_panes(1, 0)
        sheet.set_column(0, len(header) - 1, 22)
        sheet.write_row(0, 0, header, book.add_format({"bold": True, "text_wrap": True, "bottom": 1}))
        for y, line in enumerate(lines, 1):
            for x, label in enumerate([*(_name(line.get(level)) for level in levels), day]):
                sheet.write_string(y, x, label)
            sheet.write_row(y, len(levels) + 1, [None] * (len(admitted) + len(_BEDS)), blank)
        sheet.data_validation(1, len(levels) + 1, len(lines), len(header) - 1, dict(_ONLY_COUNTS))
        sheet.protect()
    return content.getvalue()


def write_form(path: Path, places: Sequence[Place], last_day: date, diseases: Sequence[str]) -> None:
    write_bytes(path, _form(places, last_day, diseases))


def write_forms(folder: Path, places: Sequence[Place], last_day: date, diseases: Sequence[str]) -> None:
    """One for each place. A file that is there already may have been filled in, so it is left alone."""
    for number, place in enumerate(places, 1):
        name = re.sub(r'[\\/:*?"<>|.\s]+', " ", _name(place)).strip()[:80]
        if not (path := folder / f"{last_day} {number:02} {name}.xlsx").exists():
            write_form(path, [place], last_day, diseases)
