"""What changes the meaning of counts from outside their header: titles, units, percent signs and ages."""

from collections import defaultdict

from core._basics.dataset import MEASURES, Dataset, Finding, age_bounds
from core._basics.issue import Code, Issue
from core._basics.text import tr
from core._data.tables.common.cell import Cell
from core._data.tables.common.diseases import OF_A_DISEASE
from core._data.tables.common.headers import names_a_group, names_a_rate
from core._data.tables.common.issues import doubted
from core._data.tables.layout.layout import Layout

from .entries import Entries, picked

_OLDEST_CHILD, _YOUNGEST_ELDER = 14, 60  # years: all patients include some of each


def _texts(layout: Layout, index: int, entries: Entries) -> list[str]:
    cells: dict[Cell, None] = dict.fromkeys(picked(layout.columns[index], entries.rows))
    return [cell for cell in cells if isinstance(cell, str) and cell]


def _of_one_group(issue: Issue, key: str) -> Finding:
    return doubted(issue, key, {"keep": tr("These are all the patients")})


def doubt_surroundings(layout: Layout, entries: Entries) -> None:
    counts = layout.having(*MEASURES)
    headers = " ".join(heading.text for heading in layout.headings)
    titles = [title for title in layout.titles if title not in headers]  # not a header's upper row
    labels = [
        _texts(layout, n, entries) for n in layout.having("ignore") if not layout.headings[n].says("hospital")
    ]
    alone = [texts[0] for texts in labels if len(texts) == 1]
    if group := next(filter(names_a_group, (*titles, *alone)), ""):
        layout.findings.append(_of_one_group(Issue(code=Code.ONE_GROUP, text=group), "check:group"))
    has_own_rates = any(h.is_rate for h in layout.headings)  # which a title may speak of
    rates = [
        *(title for title in titles if names_a_rate(title) and not has_own_rates),
        *(text for texts in labels for text in texts if names_a_rate(text) and not _is_a_percentage(text)),
        *(text for n in counts for text in _texts(layout, n, entries) if _is_a_percentage(text)),
    ]
    if rates:
        issue = Issue(code=Code.SAYS_RATES, text=rates[0])
        layout.doubt(issue, "check:unit", {"keep": tr("It is a number, not a rate")})


def _is_a_percentage(text: str) -> bool:
    return bool({"%", "٪"} & set(text)) and any(map(str.isdigit, text))


def narrow_ages(dataset: Dataset) -> list[Finding]:
    """Counts by age that have no total, and leave out the young or the old."""
    strata = defaultdict(list)
    for key in dataset.series:
        if key.measure in OF_A_DISEASE:
            strata[key.measure, key.place, key.disease].append(key.age)
    for ages in (ages for ages in strata.values() if all(ages)):
        firsts, lasts = zip(*map(age_bounds, ages), strict=True)
        if min(firsts) > _OLDEST_CHILD or max(lasts) < _YOUNGEST_ELDER or (len(ages) == 1 and firsts[0]):
            return [_of_one_group(Issue(code=Code.SOME_AGES, items=tuple(ages)), "check:ages")]
    return []
