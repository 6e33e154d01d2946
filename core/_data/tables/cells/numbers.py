"""Numbers as people type them. The decimal mark is settled for a whole column at once."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache

from core._basics.text import latin_digits, tr
from core._data.tables.common.cell import Cell
from core._data.tables.common.questions import Answers, Question

_MISSING = {"", "-", "--", "–", "—", "_", ".", "..", "...", "…", "?", "؟", "na", "n/a", "n.a.", "#n/a", "nan"}
_MISSING |= {"null", "none", "missing", "unknown", "نامشخص", "نامعلوم", "ثبت نشده"}
_NUMBER = re.compile(r"[-+]?(?:\d[\d.,]{0,24}|[.,]\d{1,20})(?:e[-+]?\d{1,2})?", re.ASCII)
_GROUPED = {mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+") for mark in ".,"}
_POINTED_PERCENT = re.compile(r"-?\d+\.\d+%", re.ASCII)  # 12.345% has no thousands
_LARGEST = 1e10  # more than the world's people, so a code
_GROUP_DIGITS = 3  # a longer number without a mark shows that thousands are not grouped


def _plain(text: str) -> str:
    text = latin_digits(text).lower().strip("%٪ ").replace("،", ",")
    text = text.removesuffix("نفر").removesuffix("تخت").strip()
    if text.endswith("99-"):  # the code -99, typed from right to left
        text = "-" + text[:-1]
    return re.sub(r"(?<=\d)[ ٬'’](?=\d{3}(?!\d))", "", text)


def _persian_decimal(text: str) -> str | None:
    """These marks are never a thousands separator."""
    return re.sub("[٫/]", ".", text) if re.fullmatch(r"[-+]?\d+٫\d+|\d{1,3}/\d+", text, re.ASCII) else None


def is_missing(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.lower() in _MISSING


@lru_cache(maxsize=4096)
def is_number(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return isinstance(cell, float)
    text = _plain(cell)
    return bool(_NUMBER.fullmatch(text) or _persian_decimal(text))


def is_percentage(cell: Cell) -> bool:
    return isinstance(cell, str) and ("%" in cell or "٪" in cell) and is_number(cell)


def _decimal_mark(texts: list[str], header: str, answers: Answers) -> str:
    votes, unclear = set(), []
    for text in texts:
        marks = [char for char in text if char in ".,"]
        if len(set(marks)) == 2:
            votes.add(marks[-1])
        elif len(marks) > 1:
            votes.add("." if marks[0] == "," else ",")
        elif marks and _GROUPED[marks[0]].fullmatch(text):
            unclear.append(text)
        elif marks:
            votes.add(marks[0])
    if votes or not unclear:
        return "," if votes == {","} else "."
    mark = "." if "." in unclear[0] else ","
    unmarked = [len(text) for text in texts if text.isdigit()]
    # Beside a plain 980, "1.040" is a grouped thousand: as a decimal it would have lost its zero.
    if mark == "," or (
        unmarked and max(unmarked) <= _GROUP_DIGITS and any(text.endswith("0") for text in unclear)
    ):
        return "." if mark == "," else ","
    if unmarked and max(unmarked) > _GROUP_DIGITS:
        return mark
    if answers.get("decimal") in (".", ","):
        return answers["decimal"]
    raise Question(
        tr(
            "In the column “{column}”, {value} could have a decimal point or a thousands mark. Which is it?",
            column=header,
            value=unclear[0],
        ),
        "decimal",
        {".": tr("A decimal point"), ",": tr("A thousands mark")},
    )


def read_numbers(cells: Iterable[Cell], header: str, answers: Answers) -> dict[Cell, float]:
    """The value of each distinct cell: NaN if it is missing, and absent if it is no number."""
    values: dict[Cell, float] = {}
    texts = {}
    for cell in dict.fromkeys(cells):
        if isinstance(cell, float):
            values[cell] = cell
        elif is_missing(cell):
            values[cell] = math.nan
        elif isinstance(cell, str):
            text = _plain(cell)
            if decimal := _persian_decimal(text):
                values[cell] = float(decimal)
            elif _POINTED_PERCENT.fullmatch(cell):
                values[cell] = float(text)
            elif _NUMBER.fullmatch(text):
                texts[cell] = text
    mark = _decimal_mark(list(texts.values()), header, answers)
    group = "," if mark == "." else "."
    for cell, text in texts.items():
        whole, _, fraction = text.partition(mark)
        if (group not in whole or _GROUPED[group].fullmatch(whole)) and not set(fraction) & {".", ","}:
            values[cell] = float(whole.replace(group, "") + ("." + fraction if fraction else ""))
    return {cell: value for cell, value in values.items() if not abs(value) > _LARGEST}
