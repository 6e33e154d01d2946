"""What a column's header says, in English or Persian."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from core._basics.dataset import MEASURES, Weight
from core._basics.place import Place
from core._basics.text import QT_TR_NOOP, latin_digits, words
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


class _Vocabulary:
    """Phrases, separated by bars, that match whole words."""

    def __init__(self, phrases: str) -> None:
        self._phrases = [f" {' '.join(words(phrase))} " for phrase in phrases.split("|")]

    def words(self) -> set[str]:
        return set(" ".join(self._phrases).split())

    def __contains__(self, text: str) -> bool:
        return any(phrase in text for phrase in self._phrases)


_DEATHS = _Vocabulary(
    ""
    "death|deaths|dead|died|fatalities|mortality|فوت|فوتی|فوتیها|مرگ|متوفی|متوفیات|متوفیان|درگذشتگان|جانباختگان"
)
_ALL_CAUSE = _Vocabulary(
    "all cause|all causes|allcause|all deaths|registered|همه علل|تمام علل|کل علل|ثبت احوال"
)
_EVERY_CAUSE = _Vocabulary("all cause|all causes|any cause|همه علل|تمام علل|کل علل|هر علت")
_EPIDEMIC = _Vocabulary(
    "covid|covid19|corona|epidemic|outbreak|confirmed|reported|excess|کرونا|کرونایی|کووید|اپیدمی|همه گیری"
)
_ICU = _Vocabulary("icu|icu1|icu2|icu3|picu|nicu|micu|sicu|ccu|critical care|intensive|ویژه|ای سی یو")
_OCCUPANCY = _Vocabulary("occupancy|occupied|in use|used|filled|inpatients|in hospital|patients|اشغال|اشغالی")
_BEDS = _Vocabulary("bed|beds|capacity|تخت|تختها|ظرفیت")
_EMPTY = _Vocabulary("free|empty|vacant|خالی")
_AVAILABLE = _Vocabulary("available|unoccupied|not occupied|unused|spare|اشغال نشده|آزاد|در دسترس")
_PATIENTS = _Vocabulary("بیمار|بیماران")
_IN_A_WARD = _Vocabulary("در بخش")
_MOVED = _Vocabulary("پذیرش|ترخیص|انتقال|منتقل|اعزام|بهبود|شده")
_HOSPITAL = _Vocabulary(
    "hospital|hospitals|facility|medical center|medical centre|"
    "بیمارستان|بیمارستانها|مرکز درمانی|مراکز درمانی|آموزشی درمانی"
)
_CUMULATIVE = _Vocabulary(
    "cumulative|cum|cumul|accumulated|to date|running|since|ytd|از ابتدای|از اغاز|تجمعی|تجمیعی|تاکنون"
)
_RATE = _Vocabulary(
    "rate|rates|per 1|per 100|per 1000|per 100000|per 100k|per million|per capita|per thousand|per "
    "hundred|per case|lakh|ratio|pct|perc|percent|percentage|proportion|share|fraction|utilisation|"
    "utilization|نرخ|درصد|هزار|صدهزار|ضریب|نسبت|سهم|میزان اشغال|شاخص اشغال"
)
_TOTAL = _Vocabulary("total|totals|subtotal|sum|all|overall|both|جمع|مجموع|کل|همه")
_SHIFTS = _Vocabulary("shift|morning|afternoon|evening|night|شیفت|صبح|ظهر|عصر|شب")
_NEW = _Vocabulary("new|daily|weekly|monthly|incident|جدید|روزانه|هفتگی")
_IN_A_PERIOD = _Vocabulary("this week|last week|during|این هفته|طی|در هفته")
_RESIDENCE = _Vocabulary("residence|resident|home|سکونت|اقامت")
_LICENSED = _Vocabulary("licensed|approved|مصوب|ثابت")
_NOW = _Vocabulary("current|currently|census|فعلی|موجود|حاضر|کنونی")
_SEXES = _Vocabulary(
    "male|males|men|female|females|women|boys|girls|m|f|آقایان|بانوان|پسران|دختران|مرد|مردان|زن|زنان|مذکر|مونث"
)
_UNKNOWN = _Vocabulary("unknown|unk|unspecified|not stated|missing|نامشخص|نامعلوم|اظهار نشده")
_SUBSET = _Vocabulary(
    ""
    "severe|critical|serious|mild|ventilated|intubated|pregnant|staff|outpatient|outpatients|سرپایی|negative|بدحال|شدید|وخیم|خفیف|باردار|منفی"
)
_CHILDREN = _Vocabulary("child|children|paediatric|pediatric|paediatrics|pediatrics|peds|کودک|کودکان|اطفال")
_ADULTS = _Vocabulary("adult|adults|بزرگسال|بزرگسالان|بالغین")
_FIRST_DOSE = _Vocabulary("first|1st|dose 1|dose1|dose one|people vaccinated|اول|دوز 1|دز 1|نوبت 1|دوز یک")
_LATER_DOSE = _Vocabulary(
    "2nd|3rd|third|dose 2|dose 3|dose 4|dose2|dose3|dose two|دوز 2|دوز 3|دز 2|دز 3|نوبت 2|نوبت 3|دوز دو|یادآور"
)
_MEAN = _Vocabulary("mean|avg|average|averaged|smoothed|میانگین|متوسط|معدل")
_DAILY = _Vocabulary("daily|per day|روزانه")
_WEEKLY = _Vocabulary("weekly|week|rolling|moving|هفتگی|هفته|متحرک")
_SO_MANY_DAYS = re.compile(r"(?<!within) (7|14|28|30|seven|هفت) ?(?:d|days?|روزه?) ")
_REPORTERS = _Vocabulary(
    "hospitals|facilities|sites|centers|centres|providers|بیمارستان|بیمارستانها|بیمارستانهای|مراکز"
)
_REPORTING = _Vocabulary("reporting|responding|submitting|دهنده|دهندگان|گزارشدهنده|کننده|داده")
_COMPLETENESS = _Vocabulary(
    "completeness|reporting rate|reports received|کامل بودن|پوشش گزارش|گزارشدهی|گزارش دهی"
)
_START = _Vocabulary("start|starting|beginning|begin|commencing|from|first|شروع|اغاز|ابتدای|اول|از")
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
_UNCONFIRMED = _Vocabulary("probable|suspected|suspect|possible|excess|مشکوک|محتمل")
_PREFERRED = _Vocabulary("confirmed|قطعی|تایید")
_GENERIC = _Vocabulary("value|values|count|counts|number|num|n|no|freq|frequency|تعداد|مقدار|فراوانی|نفر")
_IDENTIFIER = _Vocabulary(
    "id|code|mrn|phone|mobile|record|row|lat|lon|long|latitude|longitude|کد|ملی|شماره|ردیف|تلفن|پرونده"
)
_COUNTRY = _Vocabulary("country|countries|location|entity|nation|iso3|iso3c|کشور")
_SUNDAY_WEEKS = _Vocabulary("mmwr|epiweek|epi|cdc")
_EVENTS = {
    "discharged": _Vocabulary("discharge|discharged|outcome|ترخیص|پیامد"),
    "deaths": _DEATHS,
    "admissions": _Vocabulary("admission|admitted|admit|hospitalisation|hospitalization|بستری|پذیرش"),
    "cases": _Vocabulary("onset|symptom|symptoms|diagnosis|علایم|تشخیص|ابتلا"),
}
_DERIVED = _Vocabulary(
    ""
    "mean|median|avg|density|index|expected|baseline|predicted|smoothed|average|active|second|fully|booster|contacts|code|id|انتظار|میانگین|فعال|دوم|سوم|کد"
)
_NOTES = _Vocabulary("note|notes|comment|comments|remark|remarks|توضیح|توضیحات|ملاحظات|یادداشت")
_DATES = _Vocabulary("date|تاریخ")
_END = _Vocabulary("end|ending|ended|last|to|پایان|منتهی|تا|لغایت|الی")
# In order: the first that matches wins.
_KINDS = {
    "percent": _Vocabulary("seroprevalence|prevalence|seropositive|شیوع"),
    "samples": _Vocabulary("samples|sample|tested|نمونه"),
    "recoveries": _Vocabulary("recovered|recoveries|recovery|بهبود|بهبودی|بهبودیافته|بهبودیافتگان"),
    "admissions": _Vocabulary(
        ""
        "admissions|admission|admitted|hospitalisations|hospitalizations|hospitalised|hospitalized|بستری|پذیرش"
    ),
    "doses": _Vocabulary(
        "dose|dose1|doses|vaccinated|vaccinations|vaccination|shots|دوز|دز|واکسن|واکسیناسیون"
    ),
    "cases": _Vocabulary(
        ""
        "case|cases|confirm|confirmed|inf|incidence|infections|infected|موارد|مورد|ابتلا|مبتلا|مبتلایان|بیماران"
    ),
    "positive": _Vocabulary("positive|positives|مثبت"),
    "population": _Vocabulary("population|pop|جمعیت"),
    "date": _Vocabulary("date|start|starting|beginning|period|تاریخ|شروع|اغاز"),
    "district": _Vocabulary("district|county|city|university|دانشگاه|شهرستان|شهر"),
    "place": _Vocabulary("province|organisation unit|orgunit|ostan|region|state|location|country|استان"),
    "age": _Vocabulary("age|ages|agegroup|سن|سنی"),
    "sex": _Vocabulary("sex|gender|جنس|جنسیت"),
    "week": _Vocabulary("week|wk|epiweek|yearweek|هفته"),
    "month": _Vocabulary("month|ماه"),
    "year": _Vocabulary("year|yr|سال"),
    "day": _Vocabulary("day|روز"),
    "low": _Vocabulary("low|lower|پایین"),
    "high": _Vocabulary("high|upper|بالا"),
}
_UNIVERSITY, _COUNTY = _Vocabulary("university|دانشگاه"), _Vocabulary("district|county|city|شهرستان|شهر")
_CLASSIFICATIONS = _Vocabulary(
    "result|classification|cause|diagnosis|disease|pathogen|pcr|نتیجه|علت|بیماری|تشخیص"
)
_AGENTS = _Vocabulary("virus|agent|organism|infection|ویروس|عامل|پاتوژن")
_NEGATIVE = _Vocabulary("negative|not a case|not detected|discarded|منفی")
_FATAL = _Vocabulary("expired|deceased|فوت شده")
_YES = _Vocabulary("yes|y|1|true|بله|بلی")
_NEUTRAL = _Vocabulary(
    "care|unit|units|today|this|vacc|vaccine|inpatient|patient|wards|respiratory|newly|staffed|at|on|"
    "مراقبت|مراقبتهای|امروز|این|جاری|طی|امار|"
    "of|the|in|and|by|for|with|due|from|per|19|people|persons|hospital|hosp|ward|general|lab|laboratory|tests|flu|"
    "influenza|rsv|sari|ili|و|در|از|با|به|ناشی|اثر|شده|شدگان|یافتگان|های|ها|افراد|بخش|عادی|بیمارستان|بیمارستانی|"
    "ثبت|گزارش|آزمایش|تست|آنفلوانزا|آنفلوآنزا|آنفولانزا|تنفسی"
)
_KNOWN_WORDS = {
    word
    for vocabulary in (
        *(_DEATHS, _ALL_CAUSE, _EPIDEMIC, _ICU, _OCCUPANCY, _BEDS, _CUMULATIVE, _TOTAL, _NEW, _NOW, _SEXES),
        *(
            _EMPTY,
            _AVAILABLE,
            _PATIENTS,
            _UNKNOWN,
            _UNCONFIRMED,
            _PREFERRED,
            _FIRST_DOSE,
            _GENERIC,
            _NEUTRAL,
            *_KINDS.values(),
        ),
    )
    for word in vocabulary.words()
}
_AGE_RANGE = re.compile(r"(?<![\d.])(\d{1,2}) ?(?:-|–|_|to|تا) ?(\d{1,3})(?![\d.])", re.ASCII)
_AGE_OPEN = re.compile(
    r"(\d{1,3}) ?(?:\+|plus|p$|.*(?:over|above|older|بالا|بیشتر))|(?:\+|≥|>=|over|بالای) ?(\d{1,3})", re.ASCII
)
_STMF = re.compile(r"([DR])(\d+_\d+|\d+p|Total)")  # deaths or their rate, in the Human Mortality Database
_AGE_UNDER = re.compile(r"(?:<|under|زیر|کمتر از) ?(\d{1,2})", re.ASCII)
_OTHER_GROUPS = _Vocabulary(
    "infants|newborns|neonates|neonatal|elderly|seniors|نوزادان|شیرخواران|سالمند|سالمندان"
)
_MEN, _WOMEN = _Vocabulary("men|male|males|مردان|آقایان"), _Vocabulary("women|female|females|زنان|بانوان")
_INCLUDING = _Vocabulary("including|includes|all ages|شامل|با احتساب|همه سنین")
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
    shown_as: str = ""  # the role from which its values were worked out
    numbers_rows: bool = False
    locality: Place | None = None  # where `place` is the key of one
    disease: str = ""
    hospital: str = ""  # the one whose counts it holds
    is_added: bool = False  # to the other hospitals', as the user chose
    lists_hospitals: bool = False  # even if its role says to add them up
    dates_weeks: bool = False  # its dates are known to be first days, as those of numbered weeks are

    def _says(self, vocabulary: _Vocabulary) -> bool:
        return _spaced(self.text) in vocabulary

    def _is_computed(self) -> bool:
        return _is_derived(_spaced(self.text))

    says_new = property(lambda self: self._says(_NEW))
    says_note = property(lambda self: self._says(_NOTES))
    says_total = property(lambda self: self._says(_TOTAL))
    says_icu = property(lambda self: self._says(_ICU))
    is_unconfirmed = property(lambda self: self._says(_UNCONFIRMED))
    is_preferred = property(lambda self: self._says(_PREFERRED))
    is_first_dose = property(lambda self: self._says(_FIRST_DOSE) and not self._says(_LATER_DOSE))
    is_of_children = property(lambda self: self._says(_CHILDREN) and not self._says(_ADULTS))
    is_of_adults = property(lambda self: self._says(_ADULTS) and not self._says(_CHILDREN))
    is_mean = property(lambda self: self._says(_MEAN))
    says_daily = property(lambda self: self._says(_DAILY))
    says_start = property(lambda self: self._says(_START))
    says_residence = property(lambda self: self._says(_RESIDENCE))
    says_licensed = property(lambda self: self._says(_LICENSED))
    says_province = property(lambda self: self._says(_KINDS["place"]))
    says_all_causes = property(lambda self: self._says(_EVERY_CAUSE))
    says_sex = property(lambda self: self._says(_KINDS["sex"]))
    says_county = property(lambda self: self._says(_COUNTY) or self._says(_RESIDENCE))
    says_end = property(lambda self: self._says(_END))
    says_admitted = property(lambda self: self._says(_MOVED) or "admissi" in self.text.lower())
    includes_icu = property(lambda self: bool(_WITH_ICU.search(_WITHOUT_ICU.sub("", _all_words(self.text)))))
    excludes_icu = property(lambda self: bool(_WITHOUT_ICU.search(_all_words(self.text))))
    is_generic = property(lambda self: self._says(_GENERIC))
    is_derived = property(
        lambda self: (
            self._is_computed()
            or self._says(_LATER_DOSE)
            or (self._says(_EMPTY) and self.role not in EMPTY_BEDS)
        )
    )
    says_empty = property(lambda self: self._says(_EMPTY))
    says_hospital = property(lambda self: self._says(_HOSPITAL))
    says_university = property(lambda self: self._says(_UNIVERSITY) and not self._says(_COUNTY))
    is_identifier = property(lambda self: self._says(_IDENTIFIER))
    is_of_countries = property(lambda self: self._says(_COUNTRY))
    has_sunday_weeks = property(lambda self: self._says(_SUNDAY_WEEKS))
    names_dates = property(lambda self: self._says(_DATES) and not self.cumulative)
    names_weeks = property(lambda self: self._says(_KINDS["week"]))
    is_classification = property(lambda self: self._says(_CLASSIFICATIONS))
    may_list_diseases = property(lambda self: self.is_classification or self._says(_AGENTS))

    @property
    def counts_reporters(self) -> bool:
        return _counts_reporters(_spaced(self.text))

    @property
    def days_summed(self) -> int:
        """That each value covers, or 0 if the header does not say."""
        if found := _SO_MANY_DAYS.search(_spaced(self.text)):
            return int(found[1]) if found[1].isdigit() else 7
        return 7 if self._says(_WEEKLY) else 0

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
            self._beside_disease in _SUBSET
            or self.is_of_children
            or (self.says_icu and "icu" not in self.role)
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
        known = _KNOWN_WORDS | (_ADULTS.words() | _CHILDREN.words() if self.part else set())
        return [word for word in _SO_MANY_DAYS.sub(" ", self._beside_disease).split() if word not in known]

    @property
    def event(self) -> str:
        """What happened on the dates in it."""
        return next((name for name, vocabulary in _EVENTS.items() if self._says(vocabulary)), "")


@lru_cache(maxsize=4096)
def _spaced(text: str) -> str:
    """Without "including ICU" or "excluding ICU", which do not make it a count of the ICU."""
    return _WITH_ICU.sub("", _WITHOUT_ICU.sub("", _all_words(text)))


def _all_words(text: str) -> str:
    return f" {' '.join(words(re.sub('(?<=[a-z])(?=[A-Z])', ' ', text[:_LONGEST_HEADER])))} "


def names_a_group(text: str) -> bool:
    """As "children under 5" does in a title. A hospital's name and "adults and children" do not."""
    own = Heading(_HOSPITAL_OF_A_GROUP.sub(" ", _all_words(text)))
    spaced = own._beside_disease
    return spaced not in _INCLUDING and bool(
        own.is_of_children
        or own.is_of_adults
        or spaced in _SUBSET
        or spaced in _OTHER_GROUPS
        or (spaced in _MEN) != (spaced in _WOMEN)
        or _AGED.search(spaced)
    )


def names_a_rate(text: str) -> bool:
    return _spaced(text) in _RATE or bool(_PER_HEAD.search(_spaced(text))) or "%" in text or "٪" in text


def is_total(cell: Cell) -> bool:
    return (
        isinstance(cell, str)
        and _spaced(cell) in _TOTAL
        and len(cell) < _NOTE_LENGTH
        and not match_place(cell)
    )


def is_unknown(cell: Cell) -> bool:
    return isinstance(cell, str) and _spaced(cell) in _UNKNOWN


def is_shift(label: str) -> bool:
    return _spaced(label) in _SHIFTS or bool(re.fullmatch(r"\d\d?:\d\d(:\d\d)?", label))


def is_sex(cell: Cell) -> bool:
    return isinstance(cell, str) and _spaced(cell) in _SEXES and len(words(cell)) == 1


def is_negative(cell: Cell) -> bool:
    return isinstance(cell, str) and _spaced(cell) in _NEGATIVE


def indicates_death(heading: Heading, cell: Cell) -> bool:
    """As an outcome such as "died" does, or a yes under a header that says so."""
    text = _spaced(f"{cell:g}" if isinstance(cell, float) else str(cell))
    return text in _YES if heading.event == "deaths" else text in _DEATHS or text in _FATAL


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
    if _spaced(text) not in _HOSPITAL:
        return ""
    if _role(_spaced(text)) in MEASURES:
        text = " ".join(
            word
            for word in text.split()
            if _spaced(word) in _HOSPITAL or not set(words(without_disease(word))) <= _KNOWN_WORDS
        )
    return text if set(words(text)) - _KNOWN_WORDS - _HOSPITAL.words() - {"name", "نام"} else ""


def _counts_reporters(spaced: str) -> bool:
    """As "hospitals reporting" and "number of hospitals" do."""
    alone = set(spaced.split()) <= _REPORTERS.words() | _GENERIC.words() | {"of", "ها", "های", "reported"}
    return spaced in _COMPLETENESS or (
        spaced in _REPORTERS and (spaced in _REPORTING or (alone and spaced in _GENERIC))
    )


def _is_derived(spaced: str) -> bool:
    """Active cases are, but active beds are those that are staffed."""
    return (re.sub(" (?:active|فعال)(?= )", "", spaced) if spaced in _BEDS else spaced) in _DERIVED


def _role(spaced: str) -> str:
    return (
        "ignore"
        if _is_derived(spaced) or spaced in _LATER_DOSE or _counts_reporters(spaced)
        else _kind(spaced)
    )


def _kind(spaced: str) -> str:
    if spaced in _EMPTY or (spaced in _AVAILABLE and spaced in _BEDS):
        return "icu_empty" if spaced in _ICU else "ward_empty" if spaced in _BEDS else "ignore"
    if spaced in _DEATHS and not re.search(" date of |تاریخ| place of |محل", spaced):
        return "all_deaths" if spaced in _ALL_CAUSE else "deaths"
    admitted = spaced in _KINDS["admissions"]
    is_flow = admitted and (spaced in _NEW or spaced in _IN_A_PERIOD)
    in_beds = (spaced in _OCCUPANCY and not is_flow) or (spaced in _NOW and (admitted or spaced in _ICU))
    if spaced in _PATIENTS and (spaced in _ICU or spaced in _IN_A_WARD):
        in_beds = in_beds or not any(spaced in other for other in (_NEW, _CUMULATIVE, _MOVED, _BEDS))
    if spaced in _BEDS or in_beds:
        return ("icu_" if spaced in _ICU else "ward_") + ("occupancy" if in_beds else "beds")
    kinds = [role for role, vocabulary in _KINDS.items() if spaced in vocabulary] or ["ignore"]
    if kinds[:2] == ["samples", "positive"]:  # "tested positive"
        return "positive"
    if "date" in kinds and spaced.split()[0] in ("date", "تاریخ"):
        kinds = ["date"]
    return (
        "end_date"
        if kinds[0] in ("date", "week") and spaced in _END and " to date " not in spaced
        else kinds[0]
    )


def _says_cumulative(spaced: str) -> bool | None:
    """None if the header could mean either."""
    if spaced in _CUMULATIVE:
        return True
    says_total = spaced.replace("همه گیری", "") in _TOTAL and spaced not in _ALL_CAUSE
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
        is_rate=spaced in _RATE or "%" in text or "٪" in text,
        cause_stated=role != "deaths" or spaced in _EPIDEMIC or spaced in _UNCONFIRMED or bool(disease),
        disease=disease,
        part=text if spaced in _SEXES or spaced in _UNKNOWN else "",
    )
