"""Measures and sliders in an officer's words."""

from collections.abc import Sequence

from core._basics.text import show_percent, tr
from core._inference.simulators.simulator import Simulator
from core._models.disease import Disease, diseases
from core._models.measure_effects import central_cut
from core._models.measures import BED_TARGETS, ControlMeasure, Intervention, all_as_followed, as_followed
from core._models.scenario import Scenario
from core._project.settings import Settings

from .names import step_name

_MOST_MEASURED = 0.52  # closing businesses and banning gatherings together, in Sharma et al. 2021
_NOTICEABLE = 0.005


def effect_text(measure: ControlMeasure) -> str:
    values = {
        "cut": show_percent(measure.cut),
        "low": round(measure.low),
        "high": round(measure.high),
        "days": measure.ramp_days,
    }
    if measure.acts_on in BED_TARGETS:
        return tr("Give the day on which they are ready")
    if measure.acts_on == "admissions":
        return tr("Cuts their admissions by {cut} ({low} to {high}), after {days} days", **values)
    if measure.acts_on == "isolation":
        return tr("{cut} more of the ill stay home ({low} to {high}), within {days} days", **values)
    return tr("Cuts transmission by {cut} ({low} to {high}), within {days} days", **values)


def evidence_text(measure: ControlMeasure, of: Sequence[Disease]) -> str:
    """Empty unless the outbreak holds a disease that it was not measured in."""
    if not measure.evidence or measure.family or all(each.family == measure.evidence for each in of):
        return ""
    return (
        tr("The evidence is from COVID-19")
        if measure.evidence == "covid"
        else tr("The evidence is from influenza")
    )


def step_words(step: Intervention) -> str:
    """For one with a start."""
    if step.last_day:
        return tr(
            "{measure}, {start} to {until}", measure=step_name(step), start=step.start, until=step.last_day
        )
    return tr("{measure}, from {start}", measure=step_name(step), start=step.start)


def cut_text(cut: float) -> str:
    """What a slider stands for."""
    if abs(cut) < _NOTICEABLE:
        return ""
    if cut < 0:
        return tr("Raises transmission by {share}.", share=show_percent(-100 * cut))
    if cut > _MOST_MEASURED:
        return tr(
            "Cuts transmission by {share}: beyond anything but a lockdown.", share=show_percent(100 * cut)
        )
    return tr("Cuts transmission by {share}.", share=show_percent(100 * cut))


def slider_marks(settings: Settings) -> dict[str, dict[float, str]]:
    """By slider, the settings that equal each measure, and the ticked ones together."""
    scenario, disease = settings.scenario, (*settings.diseases, diseases()["new-virus"])[0]
    contacts, isolation = scenario.usual_behaviour
    marks: dict[str, dict[float, str]] = {"contacts": {}, "isolation": {}}
    for each in (as_followed(measure, settings.followed) for measure in settings.measures):
        if each.acts_on == "isolation":
            marks["isolation"][isolation + each.cut] = each.title
        elif each.cuts_transmission:
            marks["contacts"][contacts * (1 - each.cut / 100)] = each.title
    ticked = [
        step.measure
        for step in all_as_followed(scenario.measures, settings.followed)
        if step.measure.cuts_transmission
    ]
    if len(ticked) > 1:
        marks["contacts"][contacts * (1 - central_cut(ticked, disease, isolation))] = tr("Your plan")
    return marks


def lever_notes(model: Simulator, scenario: Scenario) -> dict[str, str]:
    """By lever: why it cannot matter, or what else to know of it."""
    (start, until), arrives, notes = model.timeline.period(scenario), model.timeline.delta_arrives, {}
    if not arrives or arrives > until or scenario.counterfactual == "early_vaccine":
        notes["escape"] = tr("No effect: Delta does not arrive in this period.")
    elif scenario.escape is not None and arrives < start and not scenario.from_delta_eve:
        notes["escape"] = tr("It acts from Delta's arrival, on {day}.", day=arrives)
    if scenario.counterfactual == "no_vaccine":
        notes["doses"] = tr("No effect: scenario D has no vaccine.")
    elif model.counts_all_shots:
        notes["doses"] = tr("Here these are all shots; three in five are first doses.")
    elif day := model.vaccinated_by(scenario):
        notes["doses"] = tr("Everyone willing is vaccinated by {day}.", day=day)
        if day < start:
            notes["doses"] += " " + tr("To see an effect, start earlier or raise the uptake.")
    if reasons := _why_doses_can_be_worse(model, scenario):
        notes["doses"] = " ".join(filter(None, (notes.get("doses"), *reasons)))
    return notes


def _why_doses_can_be_worse(model: Simulator, scenario: Scenario) -> list[str]:
    """Explain how a setting that looks faster than no change can still cost lives."""
    shortfall, reasons = model.dose_shortfall(scenario), []
    is_shifted = (
        scenario.relative and scenario.doses is not None
    )  # A slider that was lowered needs no reason.
    if shortfall.fewer_vaccinated and not is_shifted:
        reasons.append(
            tr(
                "The usual rate is higher than this at times, so from {day} fewer people are vaccinated "
                "than with no change. Deaths can be higher.",
                day=shortfall.fewer_vaccinated,
            )
        )
    if shortfall.more_waned:
        reasons.append(
            tr(
                "Earlier doses wane earlier, and there is no booster, so from {day} fewer people are "
                "protected than with no change. A later wave can be worse.",
                day=shortfall.more_waned,
            )
        )
    return reasons
