"""What a column's header says, in English or Persian."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from core._basics.dataset import MEASURES, Weight
from core._basics.issue import Issue
from core._basics.place import Place
from core._basics.text import QT_TR_NOOP, latin_digits, words
from core._data.places.figures import rows
from core._data.places.names import IRAN, match_place

from .cell import Cell
from .diseases import disease_in, without_disease

ROLES = {
    "ignore": QT_TR_NOOP("Not used"),
    "date": QT_TR_NOOP("Date"),
    "end_date": QT_TR_NOOP("Period's last day"),
    "year": QT_TR_NOOP("Year"),
    "month": QT_TR_NOOP("Month"),
    "week": QT_TR_NOOP("Week"),
    "day": QT_TR_NOOP("Day of the month"),
    "place": QT_TR_NOOP("Province"),
    "district": QT_TR_NOOP("District"),
    "hospital": QT_TR_NOOP("Hospital"),
    "university": QT_TR_NOOP("University"),
    "disease": QT_TR_NOOP("Disease"),
    "age": QT_TR_NOOP("Age"),
    "sex": QT_TR_NOOP("Sex"),
    **MEASURES,
    "ward_all_causes": QT_TR_NOOP("Occupied ward beds, all causes"),
    "icu_all_causes": QT_TR_NOOP("Occupied ICU beds, all causes"),
    "population": QT_TR_NOOP("Population"),
    "percent": QT_TR_NOOP("Seroprevalence"),
    "low": QT_TR_NOOP("Lower bound"),
    "high": QT_TR_NOOP("Upper bound"),
    "samples": QT_TR_NOOP("People tested"),
    "positive": QT_TR_NOOP("Tested positive"),
}
# Sciensano's headers.
_CODES = {
    "NEW_IN": "new admissions",
    "TOTAL_IN": "inpatients including ICU",
    "TOTAL_IN_ICU": "patients in ICU",
}
UNKNOWN_AGE = "?"
EMPTY_BEDS = ("ward_empty", "icu_empty")
_LONGEST_HEADER = 200  # characters read, so that a cell of prose stays cheap
_LONGEST_AGE = 60  # the same for an age group
_WORDS_SEARCHED = 12  # for a place, as every run of them is tried
_LONGEST_PROVINCE = 5  # words, with "province"
_NOTE_LENGTH = 40  # characters: so long a text is a note, even if it says "total"
_OLDEST_OPEN_GROUP = 110  # as in life tables


_VOCABULARY = rows("header_words")  # of the roles, the first that matches wins
_PHRASES = {
    r["name"]: [f" {' '.join(words(phrase))} " for phrase in r["phrases"].split("|")] for r in _VOCABULARY
}
_NAMED_ROLES = [name.removeprefix("role:") for name in _PHRASES if name.startswith("role:")]
_EVENTS = ("event:discharged", "deaths", "event:admissions", "event:cases")


@lru_cache(maxsize=4096)
def _spaced(text: str) -> str:
    """Without "including ICU" or "excluding ICU", which do not make it a count of the ICU."""
    return _WITH_ICU.sub("", _WITHOUT_ICU.sub("", _all_words(text)))


def _all_words(text: str) -> str:
    return f" {' '.join(words(re.sub('(?<=[a-z])(?=[A-Z])', ' ', text[:_LONGEST_HEADER])))} "


def _has(spaced: str, *names: str) -> bool:
    """A phrase of one of those lists, in whole words."""
    return any(phrase in spaced for name in names for phrase in _PHRASES[name])


def says(text: str, *names: str) -> bool:
    return _has(_spaced(text), *names)


def _words_of(*names: str) -> set[str]:
    return {word for name in names for phrase in _PHRASES[name] for word in phrase.split()}


_KNOWN_WORDS = _words_of(*(row["name"] for row in _VOCABULARY if row["raises_no_doubt"]))
_SO_MANY_DAYS = re.compile(r"(?<!within) (7|14|28|30|seven|هفت) ?(?:d|days?|روزه?) ")
_ICU_NAME = (
    r"(?: (?:the|in|those|patients|بخش|های|بیماران|مراقبت|مراقبتهای|تخت))*"
    r" (?:icu|intensive(?: care)?|ویژه|ای سی یو)(?= )"
)
_WITH_ICU = re.compile(
    f" (?:including|includes|incl|inc|plus|شامل|با احتساب|به همراه|به علاوه|"
    f"(?<=ward )and|(?<=general )and|(?<=عادی )و){_ICU_NAME}"
)
_WITHOUT_ICU = re.compile(
    " (?:excluding|excludes|excl|except|without|non|not including|not|outside|other than|"
    f"بدون(?: احتساب)?|به جز|بجز|جز|(?:به )?غیر(?: از)?|منهای|خارج از){_ICU_NAME}| غیرویژه(?= )"
)
_AGE_RANGE = re.compile(r"(?<![\d.])(\d{1,2}) ?(?:-|–|_|to|تا) ?(\d{1,3})(?![\d.])", re.ASCII)
_AGE_OPEN = re.compile(
    r"(\d{1,3}) ?(?:\+|plus|p$|.*(?:over|above|older|بالا|بیشتر))|(?:\+|≥|>=|over|بالای) ?(\d{1,3})", re.ASCII
)
_STMF = re.compile(r"([DR])(\d+_\d+|\d+p|Total)")  # deaths or their rate, in the Human Mortality Database
_AGE_UNDER = re.compile(r"(?:<|under|زیر|کمتر از) ?(\d{1,2})", re.ASCII)
_BAND_SPELLINGS = (  # each with the spelling that `read_age` knows
    (r"covid.?19|کووید.?19", ""),
    (r"_", " "),
    (r"(\d) (\d)", r"\1-\2"),
    (r"\bfive\b|\bپنج\b", "5"),
    (r"(?:below|younger than|less than|کمتر از|پایین.?تر از|\bu(?=\d))", "under "),
    (r"(?:above|older than|more than|(?:بالاتر|بیشتر|بیش) از|>(?!=)) ?(?=\d)", "over "),
    (r"(?:≤|<=|up to) ?(\d+)", r"0-\1"),
    (r"(\d+)(?: years?| سال)? (?:and|or|و|به) (?:under|younger|کمتر|پایین)", r"0-\1"),
)
_AGED = re.compile(
    r" (?:aged|ages?|سن|سنین|سنی) (?:\w+ )?\d| \d\d? (?:years?|yrs?|ساله?) (?!\d)| (?:under|over) (?:five|\d\d?s?) "
)
_HOSPITAL_OF_A_GROUP = re.compile(
    r" (?:children|women)s?(?: s)? hospital | (?:بیمارستان|مرکز طبی) (?:کودکان|اطفال|زنان) "
)
_PER_HEAD = re.compile(r" (?:per|در(?: هر)?|به ازای(?: هر)?) (?:100|1000|10000|100000|100k|10 000|1 000) ")


@dataclass(frozen=True)
class Heading:
    text: str
    role: str = "ignore"
    place: str = ""
    age: str = ""
    cumulative: bool | None = False  # None: the header says "total", which could mean either
    is_rate: bool = False
    cause_stated: bool = True  # False for deaths that are not said to be all-cause or the epidemic's
    form_stated: bool = False  # the user has said whether it is cumulative
    part: str = ""  # such as a sex: columns that differ only in this are added up
    reason: str = ""  # why it is not used
    weight: Weight = "note"  # of its not being used
    issue: Issue | None = None  # where that weight is a doubt
    shown_as: str = ""  # the role from which its values were worked out
    numbers_rows: bool = False
    locality: Place | None = None  # where `place` is the key of one
    disease: str = ""
    hospital: str = ""  # the one whose counts it holds
    is_added: bool = False  # to the other hospitals', as the user chose
    lists_hospitals: bool = False  # even if its role says to add them up
    lists_wards: bool = False  # or shifts
    band_of: int | None = None  # the column of all ages, where this one counts some of them
    dates_weeks: bool = False  # its dates are known to be first days, as those of numbered weeks are

    def says(self, *names: str) -> bool:
        return says(self.text, *names)

    is_first_dose = property(lambda self: self.says("first_dose") and not self.says("later_dose"))
    is_of_children = property(lambda self: self.says("children") and not self.says("adults"))
    is_of_adults = property(lambda self: self.says("adults") and not self.says("children"))
    says_county = property(lambda self: self.says("county", "residence"))
    says_admitted = property(lambda self: self.says("moved") or "admissi" in self.text.lower())
    includes_icu = property(lambda self: bool(_WITH_ICU.search(_WITHOUT_ICU.sub("", _all_words(self.text)))))
    excludes_icu = property(lambda self: bool(_WITHOUT_ICU.search(_all_words(self.text))))
    is_derived = property(
        lambda self: (
            _is_derived(_spaced(self.text))
            or self.says("later_dose")
            or (self.says("empty") and self.role not in EMPTY_BEDS)
        )
    )
    says_university = property(lambda self: self.says("university") and not self.says("county"))
    names_dates = property(lambda self: self.says("dates") and not self.cumulative)
    may_list_diseases = property(lambda self: self.says("classifications", "agents"))

    @property
    def counts_reporters(self) -> bool:
        return _counts_reporters(_spaced(self.text))

    @property
    def days_summed(self) -> int:
        """That each value covers, or 0 if the header does not say."""
        if found := _SO_MANY_DAYS.search(_spaced(self.text)):
            return int(found[1]) if found[1].isdigit() else 7
        return 7 if self.says("weekly") else 0

    @property
    def measure(self) -> str:
        """The one that its words name, whatever use is made of it."""
        role = _kind(_spaced(self.text))
        return role if role in MEASURES else "cases" if role == "positive" else ""

    @property
    def _beside_disease(self) -> str:
        """The "severe" in SARI's name marks no subset."""
        return _spaced(without_disease(self.text) if disease_in(self.text) else self.text)

    @property
    def is_subset(self) -> bool:
        return (
            _has(self._beside_disease, "subset")
            or self.is_of_children
            or (self.says("icu") and "icu" not in self.role)
        )

    @property
    def own_hospital(self) -> str:
        """The hospital whose own series it gives."""
        return "" if self.is_added else self.hospital

    @property
    def is_coordinate(self) -> bool:
        return _spaced(self.text) in (" lat ", " long ")

    @property
    def unknown_words(self) -> list[str]:
        if self.place or self.hospital or self.age or self.form_stated or self.is_rate:
            return []
        known = _KNOWN_WORDS | (_words_of("adults", "children") if self.part else set())
        return [word for word in _SO_MANY_DAYS.sub(" ", self._beside_disease).split() if word not in known]

    @property
    def is_only_an_age(self) -> bool:
        """Whether it picks its patients by age alone. "Over 7 days" and "women 15-49" do not."""
        known = _KNOWN_WORDS | _words_of("age_words", "children", "adults")
        rest = re.sub(r"\d+", " ", self._beside_disease).split()
        is_of_others = self.says("sexes", "icu", "role:month", "role:week", "role:day", "role:doses", "beds")
        is_of_people = self.says("role:population", "role:samples", "role:recoveries")
        return bool(read_band(self.text)) and set(rest) <= known and not (is_of_others or is_of_people)

    @property
    def event(self) -> str:
        """What happened on the dates in it."""
        return next((name.removeprefix("event:") for name in _EVENTS if self.says(name)), "")


def names_a_group(text: str) -> bool:
    """As "children under 5" does in a title. A hospital's name and "adults and children" do not."""
    own = Heading(_HOSPITAL_OF_A_GROUP.sub(" ", _all_words(text)))
    spaced = own._beside_disease
    return not _has(spaced, "including") and bool(
        own.is_of_children
        or own.is_of_adults
        or _has(spaced, "subset", "other_groups")
        or _has(spaced, "men") != _has(spaced, "women")
        or _AGED.search(spaced)
    )


def names_a_rate(text: str) -> bool:
    return says(text, "rate") or bool(_PER_HEAD.search(_spaced(text))) or "%" in text or "٪" in text


def is_total(cell: Cell) -> bool:
    return (
        isinstance(cell, str) and says(cell, "total") and len(cell) < _NOTE_LENGTH and not match_place(cell)
    )


def is_unknown(cell: Cell) -> bool:
    return isinstance(cell, str) and says(cell, "unknown")


def is_shift(label: str) -> bool:
    return says(label, "shifts") or bool(re.fullmatch(r"\d\d?:\d\d(:\d\d)?", label))


def is_sex(cell: Cell) -> bool:
    return isinstance(cell, str) and says(cell, "sexes") and len(words(cell)) == 1


def is_negative(cell: Cell) -> bool:
    return isinstance(cell, str) and says(cell, "negative")


def indicates_death(heading: Heading, cell: Cell) -> bool:
    """As an outcome such as "died" does, or a yes under a header that says so."""
    text = _spaced(f"{cell:g}" if isinstance(cell, float) else str(cell))
    return _has(text, "yes") if heading.event == "deaths" else _has(text, "deaths", "fatal")


def read_age(cell: Cell, single: bool = True) -> str | None:
    """As "40-44" or "80+". With `single`, a bare number is one year of age."""
    text = f"{cell:g}" if isinstance(cell, float) else latin_digits(str(cell)[:_LONGEST_AGE]).lower()
    if found := _AGE_RANGE.search(text):
        return "{}-{}".format(*sorted(map(int, found.groups()))) if text.count("-") < 2 else None
    if found := _AGE_OPEN.search(text):
        return f"{min(int(found[1] or found[2]), _OLDEST_OPEN_GROUP)}+"
    if (found := _AGE_UNDER.search(text)) and int(found[1]):
        return f"0-{int(found[1]) - 1}"
    return f"{int(text)}-{int(text)}" if single and re.fullmatch("[0-9]{1,2}|1[01][0-9]", text) else None


@lru_cache(maxsize=4096)
def read_band(header: str) -> str:
    """Return the ages that a header names, or "".

    It knows more spellings than `Heading.age`, which helps to find the header row and so cannot change.
    """
    text = latin_digits(header[:_LONGEST_HEADER]).lower().replace("ي", "ی").replace("ك", "ک")
    for spelling, usual in _BAND_SPELLINGS:
        text = re.sub(spelling, usual, text)
    band = read_age(" ".join(text.split()), single=False)
    return "" if band in (None, "0+") else band or ""


def place_in(text: str) -> str:
    parts = words(text)[:_WORDS_SEARCHED]
    spans = (
        (begin, begin + size) for size in range(len(parts), 0, -1) for begin in range(len(parts) - size + 1)
    )
    places = (match_place(" ".join(parts[begin:end])) for begin, end in spans)
    return next((place for place in places if place), "")


def province_of(titles: list[str]) -> str:
    """The only one that they name. One called a province comes first, and a hospital's name is none."""
    named, called = set(), set()
    for parts in (words(title[:_LONGEST_HEADER]) for title in titles):
        begin = 0
        while begin < len(parts):
            spans = (parts[begin : begin + size] for size in range(_LONGEST_PROVINCE, 0, -1))
            places = (span for span in spans if span[-1] != "استان" and match_place(" ".join(span)))
            span = next(places, parts[begin : begin + 1])
            before, after = parts[max(begin - 1, 0) : begin], parts[begin + len(span) :][:1]
            if (place := match_place(" ".join(span))) and place != IRAN:
                if {"استان", "province"} & set(span):
                    called.add(place)
                elif before != ["بیمارستان"] and after != ["hospital"] and span != ["مرکزی"]:  # "central"
                    named.add(place)
            begin += len(span)
    return next(iter(called or named)) if len(called or named) == 1 else ""


def names_hospital(cell: Cell) -> bool:
    """As "Farabi Hospital" does, and "hospital admissions" does not."""
    return bool(hospital_in(cell)) if isinstance(cell, str) else False


def hospital_in(text: str) -> str:
    """The hospital that a header names, without the words for what it counts."""
    if not says(text, "hospital"):
        return ""
    if _role(_spaced(text)) in MEASURES:
        text = " ".join(
            word
            for word in text.split()
            if says(word, "hospital") or not set(words(without_disease(word))) <= _KNOWN_WORDS
        )
        if text.count("(") != text.count(")"):  # a piece of a remark, as of "(due to infection)"
            return ""
    return text if set(words(text)) - _KNOWN_WORDS - _words_of("hospital") - {"name", "نام"} else ""


def _counts_reporters(spaced: str) -> bool:
    """As "hospitals reporting" and "number of hospitals" do."""
    alone = set(spaced.split()) - {"of", "ها", "های", "reported"} <= _words_of("reporters", "generic")
    return _has(spaced, "completeness") or (
        _has(spaced, "reporters") and (_has(spaced, "reporting") or (alone and _has(spaced, "generic")))
    )


def _is_derived(spaced: str) -> bool:
    """Active cases are, but active beds are those that are staffed."""
    return _has(re.sub(" (?:active|فعال)(?= )", "", spaced) if _has(spaced, "beds") else spaced, "derived")


def _role(spaced: str) -> str:
    is_no_count = _is_derived(spaced) or _has(spaced, "later_dose") or _counts_reporters(spaced)
    return "ignore" if is_no_count else _kind(spaced)


def _kind(spaced: str) -> str:
    if _has(spaced, "empty") or (_has(spaced, "available") and _has(spaced, "beds")):
        return "icu_empty" if _has(spaced, "icu") else "ward_empty" if _has(spaced, "beds") else "ignore"
    if _has(spaced, "deaths") and not re.search(" date of |تاریخ| place of |محل", spaced):
        return "all_deaths" if _has(spaced, "all_cause") else "deaths"
    admitted = _has(spaced, "role:admissions")
    is_flow = admitted and _has(spaced, "new", "in_a_period")
    in_beds = (_has(spaced, "occupancy") and not is_flow) or (
        _has(spaced, "now") and (admitted or _has(spaced, "icu"))
    )
    if _has(spaced, "patients") and _has(spaced, "icu", "in_a_ward"):
        in_beds = in_beds or not _has(spaced, "new", "cumulative", "moved", "beds")
    if _has(spaced, "beds") or in_beds:
        return ("icu_" if _has(spaced, "icu") else "ward_") + ("occupancy" if in_beds else "beds")
    kinds = [role for role in _NAMED_ROLES if _has(spaced, f"role:{role}")] or ["ignore"]
    if kinds[:2] == ["samples", "positive"]:  # "tested positive"
        return "positive"
    if "date" in kinds and spaced.split()[0] in ("date", "تاریخ"):
        kinds = ["date"]
    is_end = kinds[0] in ("date", "week") and _has(spaced, "end") and " to date " not in spaced
    return "end_date" if is_end else kinds[0]


def _says_cumulative(spaced: str) -> bool | None:
    """None if the header could mean either."""
    if _has(spaced, "cumulative"):
        return True
    says_total = _has(spaced.replace("همه گیری", ""), "total") and not _has(spaced, "all_cause")
    return None if says_total or spaced == " people vaccinated " else False


def read_heading(text: str) -> Heading:
    if text in _CODES:
        return replace(read_heading(_CODES[text]), text=text)
    spaced = _spaced(text)
    role = _role(spaced)
    if stmf := _STMF.fullmatch(text):
        return Heading(
            text,
            "all_deaths",
            age=read_age(stmf[2], single=False) or "",
            is_rate=stmf[1] == "R",
            form_stated=True,
        )
    place, age = place_in(text), read_age(re.sub(r"(?i)covid.?19", "", text), single=False) or ""
    disease = disease_in(text)
    if role in ("place", "age", "year") and (place or age):
        role = "ignore"  # as in "Kerman province" or "0-4 years": a column of values
    return Heading(
        text,
        role,
        place,
        age,
        cumulative=_says_cumulative(spaced),
        is_rate=_has(spaced, "rate") or "%" in text or "٪" in text,
        cause_stated=role != "deaths" or _has(spaced, "epidemic", "unconfirmed") or bool(disease),
        disease=disease,
        part=text if _has(spaced, "sexes", "unknown") else "",
    )
