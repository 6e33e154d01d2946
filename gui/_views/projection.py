"""A projection as chart layers and colours, for the window and the briefing alike."""

from collections.abc import Mapping
from datetime import date, timedelta

from core._answers.scenarios.comparison import Comparison
from core._answers.scenarios.outlook import Outcome
from core._answers.scenarios.projection import Projection
from core._answers.scenarios.wording import current_name
from core._basics.calendar import day_range
from core._basics.series import Series
from core._basics.text import show_list, tr
from core._models.disease import Disease
from core._models.measures import BED_TARGETS
from gui._widgets.layers import Badges, Captions, Dots, Layer, Limit, Line, Ribbon, Shade, x_of
from gui._widgets.theme import theme

_SCENARIO_COLOURS = 1, 5, 0, 2, 4, 3  # after the accent
_DISEASE_COLOURS = 1, 3, 4, 5, 2
_FAR_OFF = 3  # times the need; a line of beds above that would flatten the curve


def observed_dots(observed: Series, smoothed: bool = False) -> Dots:
    return Dots(
        observed.middles,
        observed.per_week(),
        theme().text,
        tr("Observed, 4-week mean")
        if smoothed
        else tr("Excess deaths; below 0 is fewer than usual")
        if (observed.values < 0).any()
        else tr("Observed"),
    )


def provisional_dots(raised: Series) -> Dots:
    return Dots(raised.starts, raised.values, theme().bad, tr("Estimated, for late or missing reports"))


def scenario_colour(number: int) -> str:
    """No change is grey. The diseases' own lines are drawn only while there is no scenario to take them for."""
    t = theme()
    return (t.muted, t.accent, *(t.series[n] for n in _SCENARIO_COLOURS))[number]


def _scenario_lines(name: str, comparison: Comparison) -> list[Layer]:
    """The scenario that is being tried has its band."""
    if not comparison.scenarios:
        return [Ribbon(comparison.usual.outcome.bands[name], theme().accent, tr("No change"))]
    lines: list[tuple[Line, int]] = []
    for each in comparison.columns:
        band, colour = each.outcome.bands[name], scenario_colour(each.number)
        line = (
            Ribbon(band, colour, each.title)
            if each.number == comparison.tried
            else Line(band.days, band.median, colour, each.title)
        )
        line.width, line.dashed = (2.6, False) if each.number else (1.8, True)
        lines.append((line, each.number))
    return [*(line for line, _ in lines), Badges(lines)]


def layers_of(name: str, projection: Projection, comparison: Comparison) -> list[Layer]:
    view, t = projection.outlook, theme()
    lines = _order_layers(projection)
    if name in view.beds:
        lines += _bed_layers(name, comparison)
    lines += _past_waves(name, projection)
    if not comparison.scenarios:
        lines += disease_lines(projection.parts.get(name, {}))
    if seen := projection.observed.get(name):
        lines.append(
            Dots(seen.edges[1:] - 1, seen.values, t.text, tr("Observed"))
            if name in view.beds
            else observed_dots(seen, projection.smoothed and name == "deaths")
        )
    if raised := projection.observed.get(f"{name} raised"):
        lines.append(provisional_dots(raised))
    if projection.span[1] > (tested_until := view.data_end + timedelta(weeks=projection.tested_weeks)):
        lines.append(Limit(tested_until, tr("It arrives") if view.is_exercise else tr("Not tested beyond")))
    return [Shade(float(x_of(view.data_end)) + 1), *lines, *_scenario_lines(name, comparison)]


def plain_layers(kind: str, projection: Projection) -> list[Layer]:
    """The need against the usable beds, with each line named on it and nothing else."""
    view, t = projection.outlook, theme()
    band, changed = view.current.bands[kind], not view.current.scenario.changes_nothing
    need = Ribbon(band, t.accent, current_name(view) if changed else tr("Patients expected"))
    usable = view.beds[kind].free
    beds = Line(band.days, usable, t.text, tr("Usable beds: {beds}", beds=round(usable[-1])), width=1.6)
    beds.sets_scale = usable[-1] < _FAR_OFF * getattr(view.unchanged, kind).peak.high
    named: list[tuple[Line, float]] = [
        (beds, 0 if usable[0] == usable[-1] else 1),
        (need, 1 if changed else 0.55),
    ]
    if changed:
        usual = view.unchanged.bands[kind]
        named.append((Line(usual.days, usual.median, t.muted, tr("No change"), dashed=True, width=1.4), 1))
    named += [(line, 1) for line in _past_waves(kind, projection)]
    for line, _ in named:
        line.in_legend = False
    seen = projection.observed.get(kind)
    dots = [Dots(seen.edges[1:] - 1, seen.values, t.text)] if seen else []
    return [
        Shade(float(x_of(view.data_end)) + 1),
        *(line for line, _ in reversed(named)),
        *dots,
        *_order_layers(projection),
        Captions(named),
    ]


def _past_waves(name: str, projection: Projection) -> list[Line]:
    """On the scenario basis the forecast is a thin line."""
    if not (median := projection.past_waves.get(name)):
        return []
    return [Line(median.starts, median.values, theme().muted, tr("Past waves, where people acted"), width=1)]


def _order_layers(projection: Projection) -> list[Layer]:
    """The measures in force, each shaded over its days. Those that began together share a caption."""
    layers: list[Layer] = []
    orders = [step for step in projection.outlook.in_force if step.measure.acts_on not in BED_TARGETS]
    for line, day in enumerate(sorted({step.start for step in orders if step.start})):
        steps = [step for step in orders if step.start == day]
        end, names = (
            float(x_of(max(step.last_day or date.max for step in steps))) + 1,
            show_list(step.measure.title for step in steps),
        )
        if (averted := projection.achieved.get(day)) and averted.high >= 0.5:
            names = tr(
                "{measures}: {count} admissions averted", measures=names, count=averted.show(whole=True)
            )
        layers += [
            Shade(float(x_of(day)), end, colour=theme().series[2], opacity=0.1),
            Limit(day, names, 1 + line % 3),
        ]
    return layers


def _bed_layers(kind: str, comparison: Comparison) -> list[Layer]:
    """The beds with no change, and in its own colour those of each scenario that adds any."""
    t, beds, usual = theme(), comparison.usual.beds[kind], getattr(comparison.usual.outcome, kind)
    days, near = day_range(comparison.outlook.first_day, len(beds.free)), _FAR_OFF * usual.peak.median
    free = tr("Usable beds: {beds}", beds=round(usual.free_beds))
    lines: list[Layer] = [Line(days, beds.free, t.text, free, width=1.4, sets_scale=usual.free_beds < near)]
    if usual.free_beds < usual.all_beds < near / 2:
        every = tr("All beds: {beds}", beds=round(usual.all_beds))
        lines.append(Line(days, beds.all, t.danger, every, dashed=True, width=1.2))
    for each in comparison.scenarios:
        if (own := each.beds[kind].free).max() > beds.free.max():
            label = tr("Beds in scenario {number}", number=each.number)
            lines.append(Line(days, own, scenario_colour(each.number), label, True, 1.2, own.max() < near))
    return lines


def disease_lines(parts: Mapping[Disease, Series]) -> list[Layer]:
    colours = (theme().series[n] for n in _DISEASE_COLOURS)
    return [
        Line(median.starts, median.values, colour, disease.title, width=1.2)
        for (disease, median), colour in zip(parts.items(), colours, strict=False)
    ]


def difference_colour(now: Outcome, count: str) -> str:
    averted = now.averted[count]
    return theme().good if averted.low > 0 else theme().bad if averted.high < 0 else ""
