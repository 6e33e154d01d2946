"""An area and assumptions on a calendar: the daily inputs that drive the kernel."""

import math
from dataclasses import dataclass
from datetime import date
from functools import cached_property

import numpy as np

from core._basics.beds import KINDS
from core._data.places.figures import Area

from . import vaccination
from .assumptions import DELTA, Assumptions, Variant
from .axes import Constants, Inputs
from .constants import constants

ESCAPE_DAYS = 60


def escaping(percent: float, arrival: int, days: int, over: int = ESCAPE_DAYS) -> np.ndarray:
    """The daily rate at which a variant makes the recovered susceptible again."""
    since = np.arange(days) - arrival
    return ((since >= 0) & (since < over)) * -math.log(1 - percent / 100) / over


@dataclass(frozen=True, eq=False)
class Setup:
    area: Area
    assumptions: Assumptions
    first_day: date
    known_until: date  # doses are held at their last rate after this day

    @cached_property
    def constants(self) -> Constants:
        return constants(self.area, self.assumptions)

    @property
    def variants(self) -> list[Variant]:
        """Those that arrive during this outbreak."""
        return [variant for variant in self.assumptions.variants if variant.arrives >= self.first_day]

    @property
    def delta(self) -> Variant | None:
        return next((variant for variant in self.variants if variant.name == DELTA), None)

    def first_doses(self, days: int) -> np.ndarray:
        return vaccination.first_doses(self.area, self.first_day, days, self.known_until)

    def beds(self, days: int) -> tuple[np.ndarray, np.ndarray]:
        """The ward and ICU beds past which patients go without, on each day."""
        share = self.assumptions.bed_factor * (1 - self.assumptions.other_patients / 100)
        ward, icu = (share * self.area.beds(kind, self.first_day, days).all for kind in KINDS)
        return ward, icu

    def inputs(self, days: int, doses: np.ndarray | None = None) -> Inputs:
        a = self.assumptions
        waning, severity = np.full(days, 1 / a.immunity_days), np.ones(days)
        for variant in self.variants:
            arrival = (variant.arrives - self.first_day).days
            waning += escaping(variant.escape, arrival, days)
            severity[arrival:] *= variant.severity
        efficacy = vaccination.efficacy(a, self.delta, self.first_day, days, self.known_until)
        given = vaccination.allocate(self.area, a, self.first_doses(days))
        if doses is not None:
            given = vaccination.queued(vaccination.allocate(self.area, a, doses), given, self.area.population)
        return as_inputs(np.ones(days), *efficacy, 2 * waning, severity, *self.beds(days), given)

    def without_news(self, days: int) -> Inputs:
        """As if nothing changed after `known_until`: no doses, no variant at work, and efficacy held."""
        inputs, known = self.inputs(days), (self.known_until - self.first_day).days + 1
        for held in (inputs.ve_infection, inputs.ve_disease, inputs.severity):
            held[known:] = held[known - 1]
        inputs.waning_rate[known:], inputs.doses[known:] = 2 / self.assumptions.immunity_days, 0
        return inputs


def as_inputs(*columns: np.ndarray) -> Inputs:
    return Inputs(*(np.array(column, np.float32) for column in columns))
