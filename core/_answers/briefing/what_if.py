"""What the governor's page holds: up to four scenarios, against no change."""

from dataclasses import dataclass, replace
from datetime import date, timedelta

from core._answers.analyses.kinds import analysis_of
from core._answers.doubts import doubt_lines
from core._answers.result import Extras
from core._answers.scenarios.comparison import Comparison
from core._answers.scenarios.comparison_words import (
    best_for_the_beds,
    delay_warning,
    difference_sentence,
    ranked_plans,
)
from core._answers.scenarios.measure_words import effect_text, step_words
from core._answers.scenarios.projection import Projection
from core._answers.scenarios.supplies import supply_name
from core._answers.scenarios.wording import BASIS_NAMES, added_beds_lines
from core._basics.beds import FREE_SHARE
from core._basics.doubt import Cause
from core._basics.task import Task
from core._basics.text import show_list, show_number, show_percent, tr
from core._data.places.names import show_place
from core._models.measures import BED_TARGETS, as_followed
from core._project.project import Project

MOST_SCENARIOS, _MOST_CAUTIONS = 4, 2


@dataclass(frozen=True, eq=False)
class WhatIf:
    outbreak: str
    title: str
    period: str
    projection: Projection
    comparison: Comparison
    cautions: list[str]
    assumptions: list[str]
    issuer: str
    note: str


def _assumptions(project: Project, projection: Projection, comparison: Comparison) -> list[str]:
    view, usual = projection.outlook, projection.outlook.unchanged
    used = {
        step.measure.key: step.measure
        for each in comparison.scenarios
        for step in each.outcome.scenario.measures
    }
    effects = [
        tr(
            "{measure}: {effect}",
            measure=each.title,
            effect=effect_text(as_followed(each, project.settings.followed)),
        )
        for each in used.values()
        if each.acts_on not in BED_TARGETS
    ]
    no_change = {
        "forecast": tr("“No change” assumes that the wave slows as past ones did."),
        "scenario": tr(
            "“No change” assumes that people go on as now, however grave it gets. They seldom do."
        ),
        None: tr(
            "“No change” is the course fitted to the deaths. Under a plan, people are no less careful than they were."
        ),
    }
    beds = tr(
        "A bed-day lacking is one patient without a usable bed for one day. {place} has {ward} usable ward beds and "
        "{icu} ICU beds for these patients.",
        place=show_place(view.place),
        ward=round(usual.ward.free_beds),
        icu=round(usual.icu.free_beds),
    )
    typed = project.settings.supplies_in(view.place)
    stocks = [
        f"{supply_name(name)}: {show_number(stock)}"
        for name, stock in typed
        if name != "place" and stock is not None
    ]
    tested_until = view.data_end + timedelta(weeks=projection.tested_weeks)
    lines = [
        no_change[view.basis],
        tr(
            "These orders are in force in every column: {orders}.",
            orders="; ".join(map(step_words, standing)),
        )
        if (standing := [step for step in view.in_force if (step.last_day or date.max) >= usual.start])
        else "",
        beds,
        projection.footnote,
        tr(
            "Where they were not counted, {share} of all beds are assumed to be free.",
            share=show_percent(100 * FREE_SHARE),
        )
        if usual.graver.has(Cause.BEDS_ASSUMED) and view.basis
        else "",
        tr(
            "Supplies are the need at the peak, and antivirals that of the whole period. Their ratios are not Iranian."
        ),
        tr("In stock: {supplies}.", supplies="; ".join(stocks)) if stocks else "",
        tr(
            "A pupil-day is one child aged 6 to 17 kept from school for one day. Holidays are not allowed for."
        )
        if "schools" in used
        else "",
        tr(
            "{effects}. These are assumed, or from studies abroad. A wave can return once they end.",
            effects=". ".join(effects),
        )
        if effects
        else "",
        tr(
            "Each figure is a model's median, with its 95% interval, so they need not add up. "
            "What a plan achieves has not been tested in Iran."
        ),
        tr("Forecasts have not been tested beyond {day}.", day=tested_until)
        if usual.until > tested_until and not view.is_exercise
        else "",
    ]
    return list(filter(None, lines))


def gather_what_if(project: Project, task: Task) -> WhatIf:
    analysis = analysis_of(project)
    result = analysis.result(task, Extras(comparison=True))
    projection, whole, s = result.projection, result.compared, project.settings
    plans = ranked_plans(whole)
    needed = {whole.tried, *(each.number for each in (*plans[:1], best_for_the_beds(whole, plans)) if each)}
    newest = sorted(whole.scenarios, key=lambda each: (each.number not in needed, -each.number))[
        :MOST_SCENARIOS
    ]
    comparison = replace(whole, columns=(whole.usual, *sorted(newest, key=lambda each: each.number)))
    left_out = [
        show_number(each.number)
        for each in whole.scenarios
        if each.number not in {one.number for one in newest}
    ]
    view, doubts = (
        result.outlook,
        (
            each
            for each in projection.doubts
            if not (each.is_minor or each.is_footnote)
            and each.cause is not Cause.MENDED
            and (projection.beds_now or each.cause is not Cause.BEDS_ASSUMED)
        ),
    )
    subject = show_list(disease.title for disease in s.diseases) or project.outbreak.title
    period = tr(
        "{start} to {until}. Data until {day}.",
        start=view.current.start,
        until=view.current.until,
        day=view.data_end,
    )
    title = tr("What if: {outbreak} in {place}", outbreak=subject, place=show_place(view.place))
    if view.is_exercise:
        title = tr("Exercise: {outbreak} in {place}", outbreak=subject, place=show_place(view.place))
        period = tr("{start} to {until}", start=view.current.start, until=view.current.until)
    return WhatIf(
        project.outbreak.title,
        title,
        f"{tr(BASIS_NAMES[view.basis])}. {period}" if view.basis else period,
        projection,
        comparison,
        [
            *doubt_lines(doubts, with_remedy=False)[:_MOST_CAUTIONS],
            *delay_warning(comparison),
            *added_beds_lines(view),
            *(
                [tr("The page holds four scenarios. Left out: {numbers}.", numbers=show_list(left_out))]
                if left_out
                else []
            ),
        ],
        [*analysis.page_assumptions(view), *_assumptions(project, projection, comparison)],
        s.issuer,
        project.outbreak.note,
    )


def what_if_message(page: WhatIf) -> str:
    """Return the page, short enough for a messenger."""
    names = (each.title for each in page.comparison.scenarios)
    lines = (
        page.title,
        page.period,
        *names,
        difference_sentence(page.comparison, in_full=True),
        *page.cautions,
    )
    return "\n".join(lines).replace("\u00a0", " ")
