"""Everything that one briefing holds: of one outbreak, one place and one period."""

import re
from dataclasses import dataclass

from core._answers.advice.decision import Decision
from core._answers.analyses.base import Analysis, Details
from core._answers.analyses.kinds import analysis_of
from core._answers.doubts import doubt_lines
from core._answers.outbreak.places import places_table
from core._answers.outbreak.week import bed_count_lines
from core._answers.result import Extras, Result
from core._answers.scenarios import headline
from core._answers.scenarios.outlook import Outlook
from core._answers.scenarios.wording import BASIS_NAMES, added_beds_lines
from core._basics.beds import Signal
from core._basics.doubt import Cause
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import show_list, show_number, tr, visible
from core._data.places.names import IRAN, show_place
from core._project.project import Project

from .what_if import WhatIf, gather_what_if

MOST_CAUTIONS = 3  # on page one


@dataclass(frozen=True, eq=False)
class Briefing:
    outbreak: str
    title: str
    usual: Result  # with no change, as page one judges it
    what_if: WhatIf
    ratios: str  # behind its supplies
    counts: list[str]  # this week's
    places: Table | None
    full: list[str]
    likely: str
    signal: Signal
    cautions: list[str]
    how_sure: list[str]
    decision: Decision
    details: Details
    background: dict[str, list[str]]  # by heading
    issuer: str
    note: str


def gather(whole: Project, task: Task) -> Briefing:
    analysis, s = analysis_of(whole), whole.settings
    chosen = analysis.result(task)
    period = chosen.outlook.unchanged.scenario
    no_change = s.scenario.present_behaviour().but(start=period.start, until=period.until)
    usual = analysis_of(whole.but(scenario=no_change, kept=())).result(task, Extras(every_province=True))
    now, details, week = usual.outlook.current, analysis.details(task), usual.week
    asked, tested_weeks = analysis.decision(usual, chosen, task), usual.projection.tested_weeks
    return Briefing(
        whole.outbreak.title,
        _title(whole, usual.outlook),
        usual,
        gather_what_if(whole.but(kept=tuple(analysis.scenarios_to_brief())), task),
        "; ".join(f"{each.title}: {show_number(each.value)}" for each in s.ratios.values()),
        [*week.counts, *bed_count_lines(week.status)] if week else [],
        places_table(usual.study, usual.places) if len(usual.places) > 1 else None,
        headline.full_lines(now, usual.strained),
        headline.likely_text(now, usual.strained),
        headline.likely_signal(now, usual.strained),
        doubt_lines(
            (
                each
                for each in usual.projection.doubts
                if not (each.is_minor or each.is_footnote) and each.cause is not Cause.MENDED
            ),
            with_remedy=False,
        ),
        [
            " ".join(details.trust),
            tr(
                "Forecasts have been tested to {weeks} weeks ahead. "
                "What a measure achieves has not been tested in Iran.",
                weeks=tested_weeks,
            )
            if tested_weeks
            else tr("What a measure achieves is assumed, not measured."),
        ],
        asked._replace(reasons=[*asked.reasons, *added_beds_lines(chosen.outlook)]),
        details,
        {
            tr("Assumptions"): analysis.assumptions(chosen.outlook),
            tr("Limits"): _limits(analysis),
            tr("Sources"): analysis.sources(),
        },
        s.issuer,
        whole.outbreak.note,
    )


def _title(whole: Project, view: Outlook) -> str:
    """The name that Ostan suggests ends in the month of the first file, which is left out."""
    s, name, place = whole.settings, whole.outbreak.title, show_place(view.place)
    if not s.diseases:
        return tr("{outbreak}: {place}", outbreak=name, place=place)
    diseases = visible(show_list(disease.title for disease in s.diseases))
    is_suggested = re.fullmatch(rf"{re.escape(diseases)}[,،] \w+\s\d{{4}}", visible(name))
    return tr(
        "{outbreak}: {place}, week to {day}",
        outbreak=diseases if is_suggested else name,
        place=place,
        day=view.data_end,
    )


def for_the_province(whole: Project) -> Project:
    """A county's or hospital's briefing is its province's, where the outbreak has that."""
    has_it = whole.settings.diseases and whole.province in analysis_of(whole).study.places
    return whole.but(place=whole.province) if has_it and whole.province != IRAN else whole


def message(briefing: Briefing) -> str:
    """Page one, short enough for a messenger."""
    basis = briefing.usual.outlook.basis
    lines = [
        briefing.title,
        *briefing.full,
        *(briefing.counts or [tr("Data until {day}.", day=briefing.usual.outlook.data_end)]),
        f"{tr(BASIS_NAMES[basis])}: {briefing.likely}" if basis else briefing.likely,
        tr("What to do: {step}", step=briefing.decision.step).strip(),
        *briefing.decision.asked,
        *briefing.cautions[:MOST_CAUTIONS],
    ]
    return "\n".join(filter(None, lines)).replace("\u00a0", " ")


def _limits(analysis: Analysis) -> list[str]:
    return [
        tr(
            "These are a model's estimates. Brackets are 95% intervals under the assumptions above; other "
            "assumptions give other figures."
        ),
        *analysis.limits(),
        tr(
            "The data show how much transmission there is, not why. Each slider's effect is assumed, and each "
            "measure's comes from studies elsewhere."
        ),
        tr("“No change” assumes that people go on as now, however grave it gets. They seldom do.")
        + " "
        + tr("The height of the peak rests on the assumed severity, and can well be twice or half as great.")
        if analysis.settings.basis == "scenario"
        else tr("“No change” assumes that waves go on as past ones did. A new variant can overturn it."),
    ]
