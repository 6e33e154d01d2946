"""Flattening a workbook: its blocks become tables in which each row carries all its labels, and twins are joined."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest

from core._basics.dataset import SARI, STOCKS
from core._basics.errors import InputError
from core._basics.text import tr
from core._data.places.counties import match_counties
from core._data.places.names import match_place
from core._data.tables.cells.dates import is_date
from core._data.tables.common.cell import cell_text
from core._data.tables.common.headers import Heading, is_total, province_of, read_heading
from core._data.tables.common.limits import MOST_CELLS, too_large
from core._data.tables.common.questions import Answers
from core._data.tables.opening.sheets import Sheet

from .blocks import Block, blocks_of, dates_across
from .header_labels import header_parts, stacked, transposed
from .initial_roles import initial_heading
from .labels import DATES, Labels
from .layout import PLACE_ROLES, TIME_ROLES, Layout, joined
from .reshape import add_year_and_month, reshaped

_MOST_COLUMNS = 20_000
_BY_COLUMN = ("role", "cumulative", "use", "among", "columns", "per", "codes")


def find_layouts(sheets: Sequence[Sheet], answers: Answers, file_name: str) -> list[Layout]:
    blocks = [
        (str(number), sheet, block)
        for number, sheet in enumerate(sheets, 1)
        if answers.get(f"skip:{number}") != "yes"
        for block in blocks_of(sheet)
    ]
    if sum(_width(block) * len(block.rows) for *_, block in blocks) > MOST_CELLS:
        raise too_large()
    labels = Counter(name for name, _ in {pair for *_, block in blocks for pair in block.labels.items()})
    varying = {name for name, count in labels.items() if count > 1}
    twins = defaultdict(list)
    for number, sheet, block in blocks:
        layout = _layout(number, sheet, block, answers, file_name)
        if "measure" in varying and "measure" in block.labels:
            layout = replace(layout, context=read_heading(block.labels["measure"]))
        is_form = _add_labels(layout, block.labels, varying) or sheet.file
        names = tuple(heading.text for heading in layout.headings)
        where = layout.province, match_place(layout.name)
        twins[names, where, layout.context.role, "" if is_form else number].append(layout)
    layouts, seen = [], Counter[str]()
    for layout in map(joined, twins.values()):
        seen[layout.table] += 1
        layouts.append(replace(layout, table=f"{layout.table}.{seen[layout.table]}".removesuffix(".1")))
    return layouts


def _width(block: Block) -> int:
    """Short rows are filled up to the header's width. Only its empty cells may be cut off."""
    top = block.header[-1] if block.header else ()
    named = next((n for n in range(len(top), 0, -1) if top[n - 1] != ""), 0)
    return max(max(map(len, block.rows)), named, min(len(top), _MOST_COLUMNS))


def _layout(number: str, sheet: Sheet, block: Block, answers: Answers, file_name: str) -> Layout:
    top, titles = block.header[-1] if block.header else (), block.titles
    # Saved answers count the columns as releases up to 3.0.0 laid them out.
    is_answered = any(key.split(":")[1:2] == [number] and key.startswith(_BY_COLUMN) for key in answers)
    is_across = len(block.header) == 1 and dates_across(top)
    corner = [read_heading(cell) for cell in top if is_across and isinstance(cell, str) and not is_date(cell)]
    named = [h for h in corner if h.text and not (h.says("identifier") or is_total(h.text))]
    is_download, rows = any(h.says("country") for h in corner), len(block.rows)
    is_plain = (
        len(named) < 2
        and not any(h.role == "district" for h in named)
        and not any(
            match_counties(cell_text(row[0])) and not match_place(cell_text(row[0])) for row in block.rows[:1]
        )
        and not block.labels.keys() - {"measure", "province"}
    )
    if is_across and (is_answered or is_download or is_plain):
        block = transposed(block)
    elif not is_answered and (flat := stacked(block)):
        block, number, named = flat, f"{number}h", []
    width = _width(block)
    if width > _MOST_COLUMNS or width * len(block.rows) > MOST_CELLS:
        raise too_large()
    columns = list(zip_longest(*block.rows, fillvalue=""))
    columns += [("",) * len(block.rows)] * (width - len(columns))
    texts = (" ".join(filter(None, parts)) for parts in header_parts(block, width))
    layout = Layout(
        number, sheet.name, [*map(initial_heading, texts, columns)], columns, block.numbers, (sheet.title,)
    )
    if len(top) > 1:
        _refuse_extra_fields(layout, max(map(len, block.header)))
    layout.leave_out(len(block.notes), tr("notes or repeated headers."))
    if is_download and rows >= width:  # such downloads say what they count only in their name
        layout.leave_out(rows - width + 1, tr("other countries."))
        titles = [*titles, file_name]
    for n, heading in enumerate(layout.headings):
        if len(named) == 1 and named[0].says("hospital") and n and not is_total(heading.text):
            layout.revise(n, hospital=heading.text)
    context = read_heading(" ".join(titles))
    context = replace(context, cumulative=any(h.is_coordinate for h in corner) or context.cumulative)
    layout = replace(
        layout, province=province_of(titles), titles=tuple(filter(None, titles)), context=context
    )
    return reshaped(layout, answers)


def _add_labels(layout: Layout, labels: Labels, varying: set[str]) -> bool:
    """A dated table takes only a place that tells it from another, as its title may name the sender."""
    is_undated = not layout.having(*TIME_ROLES)
    wanted = [*DATES, "month"] if is_undated else []
    places = {"province", "county", "hospital"} & (
        varying | ({"county", "hospital"} if is_undated else set())
    )
    if "county" in labels and "province" in labels:  # as "Kerman" is both
        places -= {
            "province" if len(varying & {"county", "province"}) == 1 and "county" in varying else "county"
        }
    has_hospitals = layout.having("hospital") or any(
        h.says("hospital") and h.unknown_words for h in layout.headings
    )
    if not (layout.having("place") or match_place(layout.name) or any(h.place for h in layout.headings)):
        wanted += places & {"province"}
    if not layout.having("district", "place"):
        wanted += places & {"county"}
    if not has_hospitals and ("hospital" in varying or not layout.having(*PLACE_ROLES)):
        wanted += places & {"hospital"}
    has_diseases = layout.having("disease", "all_deaths", "doses") or any(h.disease for h in layout.headings)
    if not has_diseases and ("disease" in varying or labels.get("disease") != SARI):
        wanted.append("disease")
    if not any(h.says("icu") or h.lists_wards for h in layout.headings) and layout.having(*STOCKS):
        wanted += ["ward"] if "ward" in varying or labels.get("ward") == "ICU" else []
    added = [name for name in wanted if name in labels]
    for name in added:
        role = {"ending": "end_date", "ward": "sex", "hospital": name, "disease": name}.get(
            name
        ) or read_heading(name).role
        layout.add(
            Heading(name, role, lists_hospitals=role == "hospital", lists_wards=name == "ward"), labels[name]
        )
    if "date" in added and "ending" not in added and "date" not in varying:
        layout.warnings.append(
            tr("The rows have no date, so {day} was taken from a title. Check it.", day=labels["date"])
        )
    if "ward" in added and "ward" not in varying:
        layout.warnings.append(tr("A title names the ICU, so the beds and patients were read as the ICU's."))
    add_year_and_month(layout)
    return bool(set(added) - ({"disease"} - varying))


def _refuse_extra_fields(layout: Layout, header_width: int) -> None:
    """An unquoted 1,040 in a comma-separated file spills into a column that has no header."""
    for cells in layout.columns[header_width:]:
        if (entry := next((n for n, cell in enumerate(cells) if cell != ""), None)) is not None:
            raise InputError(
                tr(
                    "{where} has more values than the header has columns. Remove the commas from its "
                    "numbers, or name the column.",
                    where=layout.where(entry),
                )
            )
