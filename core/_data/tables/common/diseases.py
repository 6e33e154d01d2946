"""The diseases that a header or a label names, in English or Persian."""

import re
from collections.abc import Collection
from functools import lru_cache
from itertools import permutations

from core._basics.dataset import MEASURES, RESOURCES, SARI
from core._basics.text import QT_TR_NOOP, words

DISEASES = {
    "influenza": QT_TR_NOOP("Influenza"),
    "covid": QT_TR_NOOP("COVID-19"),
    "rsv": QT_TR_NOOP("RSV"),
    SARI: QT_TR_NOOP("SARI"),
}
OF_A_DISEASE = frozenset(MEASURES) - {*RESOURCES, "all_deaths"}
_LONGEST_NAME = 200  # characters read, so that a cell of prose stays cheap


def _phrases(pattern: str) -> re.Pattern[str]:
    """Of whole words, with Persian spelt as `words` gives it."""
    spelt = re.sub("[\u0600-\u06ff]+", lambda found: " ".join(words(found[0])), pattern)
    return re.compile(f"(?<![^ ])(?:{spelt})(?![^ ])")


_NAMES = {
    "influenza": _phrases("influenza|flu|آنفو?لو?[اآ]?نزای?"),
    "covid": _phrases("(?:covid|کوو?ید)(?: ?19)?|sars ?cov ?2|corona(?: ?virus)?|کرونا(?:یی)?"),
    "rsv": _phrases("rsv|respiratory syncytial|آر اس وی|سی?ن ?سی?ی?شی?ال(?: تنفسی)?"),
    SARI: _phrases(
        "sari|severe acute respiratory (?:infection|illness)s?|"
        "عفونت(?: ?های)?(?:(?: حاد| شدید| و)+ تنفسی(?: حاد| شدید| و)*| تنفسی(?: حاد| شدید| و)+)"
    ),
}
_SUBTYPE = _phrases(r"[ab]|h\d(?: ?n\d)?(?: ?pdm ?(?:09)?)?|victoria|yamagata|unsubtyped|not subtyped")
_STRAIN = _phrases(r"h\d ?n\d(?: ?pdm ?(?:09)?)?")  # names influenza by itself
_FILLERS = _phrases("virus|type|subtype|lineage|ویروس|نوع|تیپ|بیماری")
_ANOTHER = _phrases(
    "non|not(?! subtyped)|without|except|other|negative|like|para|haemophilus|mers|"
    "غیر|بدون|بجز|سایر|منفی|شبه|پارا|هموفیلوس"
)
_CITY = re.compile(r"\bSari\b")  # the capital of Mazandaran


@lru_cache(maxsize=4096)
def _plain(text: str) -> str:
    text = _CITY.sub("city", text[:_LONGEST_NAME])
    return " ".join(words(re.sub("(?<=[a-z])(?=[A-Z][a-z]{2})", " ", text)))


@lru_cache(maxsize=4096)
def disease_in(text: str) -> str:
    """Empty if it names none, or several. A virus found in SARI patients is that virus."""
    plain = _plain(text)
    named = {disease for disease, name in _NAMES.items() if name.search(plain)}
    named |= {"influenza"} if _STRAIN.search(plain) else set()
    named = named - {SARI} or named
    return named.pop() if len(named) == 1 and not _ANOTHER.search(plain) else ""


def without_disease(text: str) -> str:
    """Its other words."""
    rest = _plain(text)
    for pattern in (*_NAMES.values(), _SUBTYPE, _FILLERS) if disease_in(text) else ():
        rest = pattern.sub("", rest)
    return " ".join(rest.split())


def disease_named(label: str) -> str:
    """By a label that says nothing more."""
    return "" if without_disease(label) else disease_in(label)


def subtype_in(text: str) -> str:
    """Such as "a h1n1" or "b". Every H strain is of influenza A."""
    found = " ".join(_SUBTYPE.findall(_plain(text))) if disease_in(text) else ""
    return f"a {found}" if found.startswith("h") else found


def are_nested(names: Collection[str]) -> bool:
    """One may include another, as influenza A does H1N1, so they cannot just be added up."""
    kinds = {f"{disease_in(name)} {subtype_in(name)}".strip() for name in names if disease_in(name)}
    return any(narrow.startswith(f"{wide} ") for wide, narrow in permutations(kinds, 2))
