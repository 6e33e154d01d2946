"""Made-up outbreaks from a model that shares nothing with Ostan's: a branching process with individual patients.

It has no ages, gamma delays, superspreading, seasons, weekday reporting and log-normal stays, and draws every
value afresh, away from the influenza preset.
"""

from datetime import date, timedelta
from typing import NamedTuple

import numpy as np
from scipy.stats import gamma

from core._basics.series import Series

DAYS, FIRST_DAY = 420, date(2030, 9, 7)


class MadeUp(NamedTuple):
    people: float
    daily: dict  # by measure
    cut: int  # the days that are known
    weekly: bool

    def known(self, *measures):
        found = {}
        for name in measures:
            series = Series.daily(
                FIRST_DAY + timedelta(self.cut - self.days), self.daily[name][self.cut - self.days : self.cut]
            )
            found[name] = series.by_week() if self.weekly and "occupancy" not in name else series
        return found

    @property
    def days(self):
        """Reports begin with the first admissions, and at least three weeks before the cut."""
        return max((self.cut - int(np.argmax(np.cumsum(self.daily["admissions"]) >= 5))) // 7 * 7, 21)

    def coming(self, measure, weeks=4):
        ahead = self.daily[measure][self.cut : self.cut + 7 * weeks].reshape(weeks, 7)
        return ahead[:, -1] if "occupancy" in measure else ahead.sum(axis=1)


def _delay(mean, sd):
    mass = np.diff(gamma.cdf(np.arange(31) + 0.5, (mean / sd) ** 2, scale=sd**2 / mean))
    return mass / mass.sum()


def _later(counts, mass, rng):
    moved = np.zeros(DAYS + len(mass) + 1)
    for lag, column in enumerate(rng.multinomial(counts.astype(int), mass).T, 1):
        moved[lag : lag + DAYS] += column
    return moved[:DAYS]


def _in_beds(arrivals, mean, rng):
    days = np.repeat(np.arange(DAYS), arrivals.astype(int))
    leave = days + np.floor(
        rng.random(len(days)) + rng.lognormal(np.log(mean) - 0.245, 0.7, len(days))
    ).astype(int)
    return np.cumsum(arrivals) - np.cumsum(np.bincount(leave, minlength=DAYS)[:DAYS])


def made_up_outbreak(seed, phase):
    """`phase` is rising, peak or falling."""
    rng = np.random.default_rng([seed, 77])
    people, free = np.exp(rng.uniform(np.log(1.5e5), np.log(6e6))), rng.uniform(0.45, 0.95)
    generation = _delay(mean := rng.uniform(2.3, 4.2), mean * rng.uniform(0.4, 0.6))
    growth = rng.uniform(1.15, 1.55) * np.exp(
        np.repeat(np.cumsum(rng.normal(0, 0.02, DAYS // 7)), 7)
        + rng.uniform(0, 0.08) * np.sin(np.arange(DAYS) / 58 + rng.uniform(0, 3))
    )
    infections, left = np.zeros(DAYS + 30), people * free
    for day in range(DAYS):
        bed_risk = infections[day : day + 30] @ generation[::-1] + people * 2e-6
        bed_risk = rng.gamma(0.5 * bed_risk, 2)
        infections[day + 30] = new = rng.binomial(
            int(left), -np.expm1(-growth[day] * bed_risk / (people * free))
        )
        left -= new
    infections = infections[30:]
    risk = np.exp(rng.uniform(np.log(0.002), np.log(0.025))) * rng.gamma(100, 0.01, DAYS)
    admissions = _later(rng.binomial(infections.astype(int), risk), _delay(rng.uniform(4, 8), 2.5), rng)
    held_over = rng.binomial(admissions.astype(int), 0.4 * (np.arange(DAYS) % 7 == 6))
    admissions += np.roll(held_over, 1) - held_over
    critical = rng.binomial(admissions.astype(int), rng.uniform(0.08, 0.28))
    daily = {
        "admissions": admissions,
        "cases": _later(
            rng.binomial(infections.astype(int), rng.uniform(0.005, 0.1) * rng.gamma(25, 0.04, DAYS)),
            _delay(4, 2),
            rng,
        ),
        "deaths": _later(rng.binomial(admissions.astype(int), rng.uniform(0.015, 0.09)), _delay(8, 5), rng),
        "ward_occupancy": _in_beds(admissions - critical, rng.uniform(3, 7), rng),
        "icu_occupancy": _in_beds(critical, rng.uniform(4, 10), rng),
    }
    peak = int(np.convolve(admissions, np.ones(15), "same").argmax())
    shift = {"rising": rng.integers(-35, -12), "peak": rng.integers(-7, 8), "falling": rng.integers(12, 35)}[
        phase
    ]
    return MadeUp(people, daily, int(np.clip(peak + shift, 21, DAYS - 28)), bool(rng.integers(2)))
