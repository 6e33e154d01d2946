"""Tables with a column for each hospital."""

from dataclasses import replace

from core._basics.dataset import MEASURES
from core._data.tables.common.headers import hospital_in, is_total
from core._data.tables.common.questions import Answers
from core._data.tables.layout.layout import Layout


def find_hospital_columns(layout: Layout, answers: Answers) -> None:
    """Headers must name two or more. If the user has said what else to do with them, they are no places."""
    headings = layout.headings
    names = {
        n: headings[n].hospital or hospital_in(headings[n].text)
        for n in layout.having("ignore", *MEASURES)
        if not (headings[n].reason or is_total(headings[n].text)) and layout.has_numbers(n)
    }
    names = {n: name for n, name in names.items() if name}
    if len(set(names.values())) < 2 and not any(h.hospital for h in headings):
        return
    keys = layout.key("columns"), *(layout.key("use", n) for n in names)
    given = {answers[key] for key in keys if key in answers} - {"hospitals"}
    for index, name in names.items():
        if not given:
            layout.revise(index, hospital=name, place="", age="", part="")
        else:
            layout.revise(index, hospital=name if given == {"sum"} else "", is_added=given == {"sum"})


def hospitals_apart(layout: Layout) -> Layout | None:
    """The same table with each hospital as a place, if they were added up. A title does not place their sum."""
    headings = [
        replace(h, role="hospital")
        if h.lists_hospitals and h.role == "sex"
        else replace(h, is_added=False, part="")
        if h.is_added
        else h
        for h in layout.headings
    ]
    if headings == layout.headings:
        return None
    province = layout.province if layout.having("district") else ""
    return Layout(
        layout.table,
        layout.name,
        headings,
        layout.columns,
        layout.row_numbers,
        layout.sheets,
        province=province,
        earlier=layout.earlier,
    )
