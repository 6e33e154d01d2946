"""The labels in a text outside the rows: a title, a heading between rows, or the name of a sheet or file."""

import re
from itertools import takewhile

from core._basics.dataset import MEASURES
from core._basics.text import latin_digits, words
from core._data.places.counties import match_counties
from core._data.places.names import match_place
from core._data.tables.cells.dates import MONTHS, is_date
from core._data.tables.common.diseases import disease_in
from core._data.tables.common.headers import Heading, province_of, read_heading

Labels = dict[str, str]  # by the header of the column that each becomes
DATES = ("date", "ending", "week date", "week ending", "week", "day")
_LONGEST_TITLE = 300  # characters
_LONGEST_NAME = 4  # words
_MONTH = "|".join(month for month in MONTHS if month != "day")
_NUMERIC = re.compile(r"(?<![\d/.])(?:\d{1,4}([-/._])\d{1,2}\1\d{1,4}|\d{8}|\d{4}-?[wW]\d\d?)(?![\d/])")
_IN_WORDS = re.compile(
    rf"(?:\b(\d\d?) (?:({_MONTH}) )?(?:ماه )?(?:to|تا|الی|لغایت) )?"
    rf"\b(?:(\d\d?) ?({_MONTH})|({_MONTH}) (\d\d?))(?: ?ماه)?(?: سال)?(?: (\d{{4}}))?\b"
)
_WEEK = re.compile(r"\b(?:week|wk|w|هفته)(?: شماره)? ?(\d\d?)\b")
_PHRASES = re.compile(r" [-–|] |[،,;؛_]| (?=\d)")
_NAMED = {  # the words that stand before a name, and those that stand after one
    "hospital": re.compile(
        r"((?:نام )?بیمارستان|hospital(?: name)?(?= ?:)) ?:? (.+)|(.+) (hospital)\b", re.I
    ),
    "county": re.compile(r"(شهرستان|(?:county|district)(?= ?:)) ?:? (.+)|(.+) (county|district)\b", re.I),
}
_ICU = re.compile(r"\b(?:icu|intensive care|ای سی یو|(?:مراقبت|بخش|تخت) ?(?:های)? ویژه)\b")
_WARDS = re.compile(r"\b(?:wards?|general|عادی|non|and|و|excluding|including|بدون|غیر|شامل)\b")
_NO_NAME = {"report", "form", "فرم", "های", "ها", "شهرستان", "بیمارستان", "استان", "دانشگاه"}


def _dates(text: str) -> Labels:
    days = [found[0] for found in _NUMERIC.finditer(text) if is_date(found[0])]
    rest = " ".join(words(re.sub(r"(?<=\d) ?[-–] ?(?=\d\d? \D)", " to ", _NUMERIC.sub("", text))))
    for first, first_month, *last, year in _IN_WORDS.findall(rest):
        day, month = last[0] or last[3], last[1] or last[2]
        if not year:
            return {"day": day, "month": month}
        days += [f"{first} {first_month or month} {year}"] if first else []
        days.append(f"{day} {month} {year}")
    heading = read_heading(rest)
    if len(days) == 2 and (heading.says("end") or heading.says("role:week")):
        return {"week date" if heading.says("role:week") else "date": days[0], "ending": days[1]}
    if len(days) == 1:
        return {
            ("week ending" if heading.says("end") else "week date")
            if heading.says("role:week")
            else "date": days[0]
        }
    return {"week": found[1]} if not days and (found := _WEEK.search(rest)) else {}


def _is_of_a_name(word: str) -> bool:
    return word.casefold() not in _NO_NAME and not word.endswith(":") and bool(Heading(word).unknown_words)


def _place(text: str, kind: str) -> str:
    """As in "Weekly report of Razi Hospital" and «نام بیمارستان: رازی»."""
    for found in filter(None, map(_NAMED[kind].search, _PHRASES.split(text))):
        run = found[2].split() if found[2] else found[3].split()[::-1]
        own = list(takewhile(_is_of_a_name, run))[:_LONGEST_NAME]
        name = " ".join(own if found[2] else own[::-1])
        if name and kind == "county":
            return name
        if name and (found[2] or found[4].istitle()):
            return name if ":" in found[0] else f"{found[1]} {name}" if found[2] else f"{name} {found[4]}"
    alone = (phrase.strip() for phrase in _PHRASES.split(text) if kind == "county" and match_counties(phrase))
    return next(alone, "")


def _kind_of_bed(text: str) -> str:
    if _ICU.search(text):
        return "" if _WARDS.search(text) else "ICU"
    return text if re.fullmatch(r"(general )?wards?|بخش( \w+){0,2}", text) else ""


def labels_in(text: str) -> Labels:
    text = text[:_LONGEST_TITLE].strip()
    found = {
        "disease": disease_in(text),
        "hospital": _place(text, "hospital"),
        "county": _place(text, "county"),
        "province": match_place(text)
        or (province_of([text]) if read_heading(text).says("role:place") else ""),
        "ward": _kind_of_bed(" ".join(words(text))),
        "measure": text if read_heading(text).role in MEASURES else "",
    }
    return _dates(latin_digits(text)) | {name: label for name, label in found.items() if label}


def overlaid(outer: Labels, inner: Labels) -> Labels:
    """A date that speaks of no week gives way to one that does, as it may be the day of signing or printing."""
    if not inner.keys() & set(DATES):
        return outer | inner
    is_weaker = (
        "date" in inner and "ending" not in inner and outer.keys() & {"week date", "week ending", "ending"}
    )
    if is_weaker or ("week" in inner and outer.keys() & set(DATES[:4])):
        return outer | {name: label for name, label in inner.items() if name not in DATES}
    return {name: label for name, label in outer.items() if name not in DATES} | inner
