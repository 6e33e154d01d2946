"""Training examples: the outside series, made over into what officers bring."""

from datetime import timedelta

import numpy as np

from core._inference.statistical.features import OFFSET, Context, features
from core._inference.statistical.member import LEADS
from core._inference.statistical.panel import Panel
from core._inference.statistical.trees import HORIZONS, horizon_scale
from core._models.hospital.patients import in_beds

from .sources import BEDS, PANDEMIC, Source, sources
from .splits import Split

PLACES_AT_ONCE = 12
MOST_WEEKS = 240
PEAKS = 6, 4000  # admissions a week, between which a series is rescaled
SHARE_POOLED, SHARE_SHORT, SHARE_OF_BEDS, SHARE_WITH_LEAD = 0.45, 0.45, 0.25, 0.7
SHARE_OUT_OF_SEASON, SHARE_UNDATED, SHARE_UNNAMED = 0.33, 0.12, 0.1
SHARE_OUT_OF_STEP, MOST_WEEKS_APART = 0.15, 9  # of pooled places, whose wave is not the others'
SHARE_SMOOTH = 0.15  # given as a moving mean, or of so many people that chance is lost in them
SHARE_WITH_GAPS, SHARE_LATE = 0.2, 0.2


def _days(panel: Panel) -> np.ndarray:
    return panel.days.astype(object)


def _visible(source: Source, split: Split) -> dict[str, Panel]:
    """Without what the split leaves out."""
    kept = np.array([country not in split.countries_left_out for country in source.countries])
    panels = {}
    for measure, panel in source.panels.items():
        hidden = _days(panel) >= split.until
        panels[measure] = panel._replace(
            **{
                name: np.where(hidden, np.nan, getattr(panel, name))[kept]
                for name in ("values", "late_in_week")
            }
        )
    return panels


def _chances(source: Source, split: Split, admissions: Panel) -> np.ndarray:
    """Of each week as an origin. The busy weeks matter most."""
    values, days = admissions.values, _days(admissions)
    if not np.isfinite(values).any():
        return np.zeros(len(days))
    level = np.nansum(values, axis=0) / np.maximum(np.isfinite(values).sum(axis=0), 1)
    chances = np.sqrt(np.minimum(level / np.quantile(level[level > 0], 0.9), 1))
    for period in filter(None, (split.period_left_out, None if source.family == "covid" else PANDEMIC)):
        chances[(days >= period[0] - timedelta(7 * HORIZONS)) & (days < period[1])] = 0
    return chances


def _window(panel: Panel, places: np.ndarray, weeks: np.ndarray) -> Panel:
    """Each place's past until its own week, and then the weeks to forecast."""
    columns = weeks[:, None] + 1 + np.arange(MOST_WEEKS + HORIZONS)

    def cut(values: np.ndarray) -> np.ndarray:
        padded = np.pad(values[places], ((0, 0), (MOST_WEEKS, HORIZONS)), constant_values=np.nan)
        return np.take_along_axis(padded, columns, axis=1)

    return panel._replace(values=cut(panel.values), late_in_week=cut(panel.late_in_week))


def _resampled(panel: Panel, factors: np.ndarray, are_counts: bool, rng: np.random.Generator) -> Panel:
    """Real counts are thinned, so that they keep their own noise. Rates get a count's."""
    known, means = np.isfinite(panel.values), np.nan_to_num(panel.values).clip(0)
    drawn = (
        rng.binomial(means.round().astype(int), np.minimum(factors, 1))
        if are_counts
        else rng.poisson(means * factors)
    )
    values = np.where(known, drawn, np.nan)
    untouched = np.minimum(factors, 1) == 1 if are_counts else np.zeros(factors.shape, bool)
    return panel._replace(
        values=values,
        late_in_week=np.where(untouched, panel.late_in_week, np.nan if panel.is_stock else values),
    )


def _smoothed(panel: Panel, rng: np.random.Generator) -> Panel:
    """Where counts are this smooth, a change is news and not noise."""
    side = rng.uniform(0.12, 0.3)
    padded = np.pad(panel.values, ((0, 0), (1, 1)), "edge")
    values = side * (padded[:, :-2] + padded[:, 2:]) + (1 - 2 * side) * panel.values
    return panel._replace(values=values, late_in_week=values)


def _patients(admissions: Panel, measure: str, rng: np.random.Generator) -> Panel:
    """Those that the admissions would put in beds, where nobody counted them."""
    weeks = np.nan_to_num(admissions.values[:, -60:])
    share, stay = (
        (1, rng.uniform(3, 9))
        if measure == "ward_occupancy"
        else (rng.uniform(0.08, 0.3), rng.uniform(4, 11))
    )
    growth = np.diff(np.log(weeks + OFFSET), prepend=np.log(weeks[:, :1] + OFFSET)).clip(-0.7, 0.7)
    within = np.exp(
        growth[..., None] * np.arange(7) / 7
    )  # from the week before, as the next is not known yet
    daily = (weeks[..., None] * within / within.sum(axis=2, keepdims=True)).reshape(len(weeks), -1)
    mean = in_beds(daily.T * share, np.full(len(daily), stay)).present[6::7].T
    drift = np.exp(np.cumsum(rng.normal(0, 0.03, mean.shape), axis=1) + rng.normal(0, 0.04, mean.shape))
    counted = (mean * drift + rng.standard_normal(mean.shape) * np.sqrt(0.7 * mean)).round().clip(0)
    values = np.pad(
        counted, ((0, 0), (admissions.values.shape[1] - weeks.shape[1], 0)), constant_values=np.nan
    )
    return Panel(admissions.last_day, values + 0 * admissions.values, np.full(values.shape, np.nan), True)


def _as_reported(panels: list[Panel], is_pooled: bool, rng: np.random.Generator) -> list[Panel]:
    """Their past alone: short or long, with gaps, late, or with the earlier seasons out of step."""
    places = len(panels[0].values)
    hidden, order = np.zeros((places, MOST_WEEKS), bool), np.arange(MOST_WEEKS)
    lengths = np.exp(rng.uniform(np.log(3), np.log(26), 1 if is_pooled else places)).round()
    longer = rng.integers(26, 2 * MOST_WEEKS, lengths.shape)
    hidden |= MOST_WEEKS - order > np.where(rng.random(lengths.shape) < SHARE_SHORT, lengths, longer)[:, None]
    if rng.random() < SHARE_WITH_GAPS:
        hidden[:, :-1] |= rng.random((places, MOST_WEEKS - 1)) < 0.06
        hidden[:, -rng.integers(30, 48) : -rng.integers(4, 20)] = True  # last winter's file, then this one's
    shift = int(rng.integers(4, 49)) if rng.random() < SHARE_OUT_OF_SEASON else 0
    if shift and rng.random() < 0.5:
        order[:-22] = np.maximum(order[:-22] - shift, 0)
    late = rng.uniform(0.8, 1, places) if rng.random() < SHARE_LATE else np.ones(places)
    found = []
    for panel in panels:
        values, recent = (
            np.where(hidden, np.nan, each[:, order]) for each in (panel.values, panel.late_in_week)
        )
        for each in () if panel.is_stock else (values, recent):
            each[:, -1] *= late
        found.append(
            panel._replace(last_day=panel.last_day + timedelta(7 * shift), values=values, late_in_week=recent)
        )
    return found


def _batch(
    source: Source, panels: dict[str, Panel], week: int, rng: np.random.Generator
) -> tuple[np.ndarray, np.ndarray]:
    admissions = panels["admissions"]
    known = np.flatnonzero(np.isfinite(admissions.values[:, week]))
    is_pooled = len(known) >= 5 and source.name != "Europe" and rng.random() < SHARE_POOLED
    places = rng.permutation(known)[: rng.integers(5, 50)] if is_pooled else rng.choice(known, PLACES_AT_ONCE)
    tops = np.nanquantile(admissions.values[places], 0.95, axis=1)[:, None]
    lowest, highest = np.log(PEAKS)
    peaks = np.exp(
        rng.uniform(lowest, highest, (1 if is_pooled else len(places), 1)) + rng.normal(0, 0.5, tops.shape)
    )
    factors = np.where(source.are_counts and rng.random() < 0.4, 1, peaks / np.maximum(tops, 0.1))
    last_day = admissions.days[week].item()
    apart = rng.integers(-MOST_WEEKS_APART, MOST_WEEKS_APART + 1, len(places))
    weeks = (week + apart * is_pooled * (rng.random(len(places)) < SHARE_OUT_OF_STEP)).clip(
        0, len(admissions.days) - 1
    )
    own = {}
    for measure, panel in panels.items():
        window = _window(panel, places, weeks)._replace(last_day=last_day)
        if measure == "cases":
            own[measure] = _resampled(
                window,
                4 * peaks / (np.nanmax(window.values[:, :MOST_WEEKS], axis=1, initial=1)[:, None]),
                False,
                rng,
            )
        else:
            own[measure] = _resampled(window, factors, source.are_counts, rng)
    is_of_beds = rng.random() < (0.7 if "ward_occupancy" in own else SHARE_OF_BEDS)
    measure = rng.choice(list(BEDS)) if is_of_beds else "admissions"
    target = own.get(measure) or _patients(own["admissions"], measure, rng)
    if not is_of_beds and rng.random() < SHARE_SMOOTH:
        target = _smoothed(target, rng)
    lead = own.get(LEADS[measure]) if rng.random() < (SHARE_WITH_LEAD if is_of_beds else 0.3) else None
    panel, *leads = _as_reported([target, *([lead] if lead else [])], is_pooled, rng)
    family = "" if rng.random() < SHARE_UNNAMED else source.family
    context = Context(measure, family, source.family != "covid" and rng.random() > SHARE_UNDATED, is_pooled)
    rows = features(panel, leads[0] if leads else None, context)[:PLACES_AT_ONCE]
    changes = np.log(target.values[:PLACES_AT_ONCE, MOST_WEEKS:] + OFFSET) - rows[:, :1]
    horizons = rng.integers(1, HORIZONS + 1, (2, len(rows)))
    picked = np.concatenate([changes[np.arange(len(rows)), each - 1] for each in horizons])
    return np.column_stack([np.tile(rows, (2, 1)), horizons.ravel()]), picked / horizon_scale(
        horizons.ravel()
    )


def examples(split: Split, batches: int, seed: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Rows of features, the scaled changes that followed, and their weights."""
    rng, usable = np.random.default_rng(seed), []
    for source in sources():
        panels = _visible(source, split)
        chances = _chances(source, split, panels["admissions"])
        if chances.any():
            whole = np.isfinite(source.panels["admissions"].values).any(axis=0).sum()
            usable.append(
                (source, panels, chances / chances.sum(), source.share * ((chances > 0).sum() / whole) ** 0.5)
            )
    shares = np.array([share for *_, share in usable])
    found = []
    for index in rng.choice(len(usable), batches, p=shares / shares.sum()):
        source, panels, chances, _ = usable[index]
        found.append(_batch(source, panels, rng.choice(len(chances), p=chances), rng))
    rows, changes = (np.concatenate(part) for part in zip(*found, strict=True))
    known = np.isfinite(changes)
    counts = np.exp(rows[known, 0]) - OFFSET
    return rows[known].astype(np.float32), changes[known], (counts + 2) / (counts + 20)
