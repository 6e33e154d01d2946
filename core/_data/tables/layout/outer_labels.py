"""Labels that stand outside the rows, in a title, a heading between rows or a sheet's name, made into columns."""

import re
from collections.abc import Mapping, Sequence

from core._basics.text import latin_digits, tr
from core._data.places.counties import match_counties
from core._data.places.names import match_place
from core._data.tables.cells.dates import is_date
from core._data.tables.common.cell import Cell, cell_text
from core._data.tables.common.diseases import disease_named
from core._data.tables.common.headers import Heading, names_hospital, read_heading

from .layout import PLACE_ROLES, TIME_ROLES, Layout

_DAY = re.compile(r"(?<![\d/.-])\d{1,4}([-/.])\d{1,2}\1\d{1,4}(?![\d/-])")
_LONGEST_TITLE = 300  # characters


def _dating(row: Sequence[Cell]) -> tuple[dict[str, str], bool]:
    """The day or two that a heading gives, by role, and whether it speaks of a week."""
    text = latin_digits(" ".join(map(cell_text, row))[:_LONGEST_TITLE])
    days, words = (
        [found[0] for found in _DAY.finditer(text) if is_date(found[0])],
        read_heading(_DAY.sub("", text)),
    )
    if len(days) == 2 and words.says_end:
        return dict(zip(("date", "end_date"), days, strict=True)), words.names_weeks
    return {"end_date" if words.says_end else "date": days[0]} if len(days) == 1 else {}, words.names_weeks


def _add(layout: Layout, heading: Heading, cells: Sequence[Cell]) -> None:
    layout.headings.append(heading)
    layout.columns.append(tuple(cells))


def add_dates(layout: Layout, headings: Mapping[int, Sequence[Cell]]) -> None:
    """Each row takes those of the last heading above it, by row number, or else of the sheet's name."""
    if layout.having(*TIME_ROLES):
        return
    dated = {
        number: found for number, row in {0: [layout.name], **headings}.items() if (found := _dating(row))[0]
    }
    # Others may be the days on which it was signed or printed.
    dated = {number: found for number, found in dated.items() if found[1]} or dated
    above = [max((n for n in dated if n < number), default=None) for number in layout.row_numbers]
    used = [dated[n] for n in above if n is not None]
    if len(used) == len(above) and len({tuple(days) for days, _ in used}) == 1:
        if not used[0][1] and above[0]:
            day = next(iter(used[0][0].values()))
            layout.warnings.append(
                tr("The rows have no date, so {day} was taken from a title. Check it.", day=day)
            )
        for role in used[0][0]:
            name = ("week " if used[0][1] else "") + ("ending" if role == "end_date" else "date")
            _add(layout, Heading(name, role), [days[role] for days, _ in used])


def add_sheet_name(layout: Layout) -> None:
    """As one of several sheets, it may be named after a disease, a hospital or a county."""
    name, cells = layout.name, [layout.name] * len(layout.row_numbers)
    if disease_named(name) and not layout.having("disease") and not any(h.disease for h in layout.headings):
        _add(layout, Heading("disease", "disease"), cells)
    elif names_hospital(name) and not layout.having("hospital"):
        _add(layout, Heading("hospital", "hospital", lists_hospitals=True), cells)
    elif not (layout.having(*PLACE_ROLES) or match_place(name)) and match_counties(name):
        _add(layout, Heading("county", "district"), cells)
