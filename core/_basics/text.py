"""Words, numbers and dates as the user reads them.

The core cannot import Qt, so the window hands it Qt's translator through `set_style`.
"""

import math
import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from numbers import Real
from typing import Literal

from .calendar import Calendar, split_date

Language = Literal["en", "fa"]


@dataclass(frozen=True)
class Style:
    language: Language = "en"
    calendar: Calendar = "gregorian"
    persian_digits: bool = False
    drawn: bool = False  # by Qt, which obeys direction marks; a terminal may print them


_style = Style()
_translate: Callable[[str], str] = str
_TO_PERSIAN = str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")
_TO_PERSIAN_NUMBER = str.maketrans("0123456789,.%", "۰۱۲۳۴۵۶۷۸۹٬٫٪")
_TO_LATIN = str.maketrans("۰۱۲۳۴۵۶۷۸۹٠١٢٣٤٥٦٧٨٩−", "01234567890123456789-")
_INVISIBLE = re.compile("[\u200b\u200d-\u200f\u202a-\u202e\u2066-\u2069\ufeff\u061c]")
_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufefc]")
_SAME_LETTER = str.maketrans(
    {"ي": "ی", "ى": "ی", "ئ": "ی", "ك": "ک", "آ": "ا", "أ": "ا", "إ": "ا", "ة": "ه", "ۀ": "ه", "ـ": None}
)

_PERSIAN_ALPHABET = "ابپتثجچحخدذرزژسشصضطظعغفقکگلمنوهی"
_IN_PERSIAN_ORDER = str.maketrans(_PERSIAN_ALPHABET, "".join(sorted(_PERSIAN_ALPHABET)))
_ARABIC_TO_PERSIAN = str.maketrans("٠١٢٣٤٥٦٧٨٩", "۰۱۲۳۴۵۶۷۸۹")
_DIGIT_GROUPS = re.compile(
    r"(?<![\w/\u2066-])\+?(?:\(\+?\d+\) ?)?\d+(?:(?:[ –-]| - | ?\(\d+\) ?)\d+)*(?![\d/])"
)
_SHORTEST_PHONE = 7  # digits; fewer are a range or a list, which read from the right


def QT_TR_NOOP(source: str) -> str:
    """Mark a string for Qt's `lupdate`. Pass it to `tr` when it is shown."""
    return source


_MONTHS = {
    "gregorian": QT_TR_NOOP("Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec"),
    "solar": QT_TR_NOOP(
        "Farvardin|Ordibehesht|Khordad|Tir|Mordad|Shahrivar|Mehr|Aban|Azar|Dey|Bahman|Esfand"
    ),
}


def set_style(new: Style, translate: Callable[[str], str] = str) -> None:
    global _style, _translate
    _style, _translate = new, translate


def style() -> Style:
    return _style


class Phrase(str):
    """A filled sentence that knows which one it is, so that many of one cause can be said once."""

    source = ""


def tr(source: str, /, **values: object) -> str:
    """Translate `source` and fill its `{placeholders}`; dates and numbers follow the user's style."""
    text = _translate(source)
    if _style.language == "fa":
        text = digits(text) if _style.persian_digits else text.replace("٫", ".")
    if not values:
        return text
    phrase = Phrase(text.format(**{name: _shown(value) for name, value in values.items()}))
    phrase.source = source
    return phrase


def _shown(value: object) -> str:
    if isinstance(value, date):
        return show_date(value)
    if isinstance(value, Real):
        return show_number(float(value))
    return _fenced(str(value))


def _fenced(text: str) -> str:
    """So that a name in the other script cannot reorder the words and numbers around it."""
    if _style.language == "fa":
        # A list of fenced names has no letter of its own to tell its direction.
        return f"\u2067{text}\u2069" if text.startswith("\u2068") else f"\u2068{text}\u2069"
    return f"\u200e\u2068{text}\u2069" if _style.drawn and _RIGHT_TO_LEFT.search(text) else text


def with_phones_in_order(text: str) -> str:
    """Right-to-left text would lay a phone number's groups of digits out backwards."""

    def isolated(found: re.Match[str]) -> str:
        number = found[0]
        if number.isdigit() or sum(map(str.isdigit, number)) < _SHORTEST_PHONE:
            return number
        return f"\u2066{number.translate(_ARABIC_TO_PERSIAN)}\u2069"  # Arabic digits run backwards even so

    return (
        _DIGIT_GROUPS.sub(isolated, text) if _style.language == "fa" or _RIGHT_TO_LEFT.search(text) else text
    )


def digits(text: str) -> str:
    return text.translate(_TO_PERSIAN) if _style.persian_digits else text


def numeral(text: str) -> str:
    """A formatted number in the user's digits, isolated so that right-to-left text cannot move its sign."""
    text = text.replace("-", "−")
    text = text.translate(_TO_PERSIAN_NUMBER) if _style.persian_digits else text
    return f"\u2066{text}\u2069" if _style.language == "fa" else text


def show_number(value: float, decimals: int | None = None, suffix: str = "", signed: bool = False) -> str:
    """Without `decimals`: whole numbers from 100 up, three significant digits below."""
    if not math.isfinite(value):
        return "–"
    if decimals is None:
        decimals = 0 if abs(value) >= 100 else len(f"{float(f'{value:.3g}'):.6f}".rstrip("0").split(".")[1])
    value = round(value, decimals) + 0.0
    return numeral(f"{value:{'+' if signed and value else ''},.{max(decimals, 0)}f}{suffix}")


def show_percent(value: float, decimals: int | None = 0) -> str:
    return show_number(value, decimals, "%")


def show_age(age: str) -> str:
    return numeral(age.replace("-", "–"))


def month_name(month: int, calendar: Calendar) -> str:
    return tr(_MONTHS[calendar]).split("|")[month - 1]


def show_date(day: date, with_day: bool = True, with_year: bool = True) -> str:
    year, month, number = split_date(day, _style.calendar)
    parts = (
        str(number) if with_day else "",
        month_name(month, _style.calendar),
        str(year) if with_year else "",
    )
    text = digits("\u00a0".join(filter(None, parts)))
    return f"\u2067{text}\u2069" if _style.language == "fa" else text


def numeric_date(day: date) -> str:
    """Year first, as typed into a date field or a spreadsheet."""
    mark = "/" if _style.calendar == "solar" else "-"
    return mark.join(f"{part:02}" for part in split_date(day, _style.calendar))


def show_list(items: Iterable[str]) -> str:
    return ("، " if _style.language == "fa" else ", ").join(items)


def visible(text: str) -> str:
    """Without direction marks and other characters that cannot be seen."""
    return _INVISIBLE.sub("", text)


def latin_digits(text: str) -> str:
    return visible(text).translate(_TO_LATIN)


def words(text: str) -> list[str]:
    """The words of typed text, in one spelling: case, digits and look-alike letters are unified."""
    return re.findall(
        r"[^\W_]+", latin_digits(unicodedata.normalize("NFKC", text)).casefold().translate(_SAME_LETTER)
    )


def alphabetical(name: str) -> str:
    """A key to sort by. Unicode puts پ, چ, ژ, ک and گ after the Arabic letters."""
    return " ".join(words(name)).translate(_IN_PERSIAN_ORDER)
