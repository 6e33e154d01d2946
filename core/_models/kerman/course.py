"""From a scenario and parameters to runs of the Kerman kernel."""

from datetime import date
from typing import NamedTuple

import numpy as np

from core._data.places.figures import Area
from core._models.age_structured.setup import escaping
from core._models.compiling import packing
from core._models.levers import DailyLevers, plan, relative_transmission, with_effect
from core._models.scenario import KERMAN_DELTA_ARRIVES, Scenario, kerman_population, kerman_schedule

from . import kernel as k

FIRST_DAY = date(2020, 2, 4)
ESCAPE_PERCENT = 27
MONTH = 30
_ALPHA_ARRIVES = date(2021, 2, 1)
_CAMPAIGN_START = date(2021, 2, 18)
_TAKEOVER_DAYS = 45
_LAMBDA_TRANSMISSION = 1.1
_EARLY_COVERAGE = 0.7
_FIRST_DOSE_SHARE = 1_945_600 / (1_945_600 + 1_260_475)  # Kerman's doses by 3 November 2021

# Calibrated parameters, as logs. Monthly adjustments of transmission follow them.
LOG_SEED, LOG_TRANSMISSION, SEASON_COS, SEASON_SIN, ALPHA, DELTA = range(6)
FIRST_ADJUSTMENT = 6

_IFR = 0.0046  # Kerman's, in Ghafari et al.
_DEATHS_PER_ADMISSION = 4263 / 35873  # reported in Kerman by 30 August 2021
_DEATHS_OUTSIDE = 0.1
CLINICAL = np.empty(7)
CLINICAL[k.P_HOSPITAL] = _IFR / _DEATHS_PER_ADMISSION
CLINICAL[k.P_DEATH_OUTSIDE] = _IFR * _DEATHS_OUTSIDE
CLINICAL[k.P_DEATH_HOSPITAL] = _DEATHS_PER_ADMISSION * (1 - _DEATHS_OUTSIDE)
CLINICAL[[k.STAY_DAYS, k.MILDER, k.ONE_DOSE, k.TWO_DOSES]] = 9, 0.3, 0.5, 0.7


class KermanCourse(NamedTuple):
    """Everything daily that the draws share."""

    basis: np.ndarray  # (day, parameter): log transmission is linear in the parameters
    contacts: np.ndarray  # (day, draw), or one column for all
    daily: np.ndarray  # (day, kernel input)


def usual_plan(area: Area, days: int) -> DailyLevers:
    """Contacts, isolation and shots by the paper's schedule."""
    paper = Scenario(schedule=kerman_schedule(), doses_population=kerman_population()).scaled_to(area)
    return plan(DailyLevers(*np.zeros((3, days))), paper, FIRST_DAY, FIRST_DAY)


def course(
    area: Area, scenario: Scenario, start: date, days: int, adjustments: int, effect: float = 1
) -> KermanCourse:
    """`effect` multiplies what the scenario's doses and escape achieve."""
    time = np.arange(days)

    def share(arrives: date) -> np.ndarray:
        return np.clip((time - (arrives - FIRST_DAY).days) / _TAKEOVER_DAYS, 0, 1)

    usual = usual_plan(area, days)
    changed = plan(usual, scenario.scaled_to(area), start, FIRST_DAY)
    # A change of isolation acts on transmission alone. In the equations it would also hasten admissions.
    contacts, isolation = usual.contacts * relative_transmission(usual, changed, 1)[:, 0], usual.isolation
    doses, delta = (
        with_effect(usual.doses, changed.doses, effect) * _FIRST_DOSE_SHARE,
        share(KERMAN_DELTA_ARRIVES),
    )
    arrival = (KERMAN_DELTA_ARRIVES - FIRST_DAY).days
    delta_escape = ESCAPE_PERCENT if scenario.escape is None else scenario.escape
    escape = with_effect(
        escaping(ESCAPE_PERCENT, arrival, days), escaping(delta_escape, arrival, days), effect
    )
    if scenario.counterfactual == "no_vaccine":
        doses[:] = 0
    elif scenario.counterfactual == "early_vaccine":
        begin = (_CAMPAIGN_START - FIRST_DAY).days
        doses[begin:arrival] = _EARLY_COVERAGE * area.population.sum() / (arrival - begin)
        delta, escape = np.zeros((2, days))
    elif scenario.counterfactual == "lambda":
        contacts = contacts * _LAMBDA_TRANSMISSION**delta

    angle = 2 * np.pi * time / 365.25
    months = [np.interp(time / MONTH, np.arange(adjustments), row) for row in np.eye(adjustments)]
    basis = [
        np.zeros(days),
        np.ones(days),
        np.cos(angle),
        np.sin(angle),
        share(_ALPHA_ARRIVES),
        delta,
        *months,
    ]
    escape = escape + effect * escaping(scenario.variant_escape or 0, (start - FIRST_DAY).days, days)
    daily = np.column_stack([isolation / 100, doses, escape, np.ones(days)])
    return KermanCourse(np.column_stack(basis), contacts[:, None], daily.astype(np.float32))


def simulate(
    people: float, days: KermanCourse, points: np.ndarray, clinical: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The kernel's outputs shaped (output, day, draw), and the last state shaped (compartment, draw)."""
    draws = points.shape[1]
    # Draw by draw in double precision, so that a draw's result does not depend on how many run with it.
    chance = np.exp(np.minimum(days.basis @ points, 0).astype(np.float32))
    transmission = packing.pack(chance * (days.contacts / people).astype(np.float32))
    start = np.zeros((k.COMPARTMENTS, draws))
    start[k.E] = np.minimum(np.exp(np.minimum(points[LOG_SEED], 20)), people / 2)
    start[k.S] = people - start[k.E]
    states = packing.pack(start)
    out = packing.empty(len(states), 4, len(days.daily))
    k.advance(
        states, packing.pack(np.broadcast_to(clinical, (len(clinical), draws))), transmission, days.daily, out
    )
    return packing.unpack(out, draws), packing.unpack(states, draws)
