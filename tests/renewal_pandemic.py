"""Made-up pandemics from a stochastic renewal model with five age bands and two strains.

Nobody reacts to the outbreak: transmission changes only by chance and by the plan. The model shares no code with
Ostan's, and each seed draws its own virus, which is near one of Ostan's diseases but never equal to it.
"""

from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

FIRST_DAY = date(2025, 1, 4)  # a Saturday, on which Iran's weeks begin
PLACE = "Fars"
# The bands are 0 to 4, 5 to 19, 20 to 49, 50 to 64, and 65 or over. The numbers and the contacts are made up.
PEOPLE = 5e6 * np.array([0.08, 0.22, 0.48, 0.15, 0.07])
_ACTIVITY = np.array([0.7, 1.35, 1.1, 0.85, 0.55])
_WITHIN_BAND = 0.3  # the share of contacts that people keep for their own band
_USUAL_CONTACTS, _USUAL_ISOLATION = 7, 0.4
_SLIDER_DAYS = 5  # the days that people take to change their habits
_DAYS_TO_PROTECTION = 14
_VARIANT_SHARE = 0.1  # its share of the infections on the day of its arrival
_IMPORTED = 2.0  # infections a day
_LAGS = np.arange(1, 41)


@dataclass(frozen=True)
class Family:
    """The ranges from which a seed draws its virus. Times are means, in days."""

    basic_r: tuple[float, float]
    generation: tuple[float, float]
    incubation: tuple[float, float]
    to_admission: tuple[float, float]  # from infection
    ward_stay: tuple[float, float]
    icu_stay: tuple[float, float]
    immune: tuple[float, float]
    admitted_percent: tuple[float, ...]
    immunity_days: float = np.inf
    is_endemic: bool = False


FAMILIES = {
    "pandemic-influenza": Family(
        (1.5, 2.0), (2.4, 3.3), (1.2, 1.9), (4, 7), (4, 7), (5, 9), (0, 0.12), (0.25, 0.1, 0.4, 1.9, 12)
    ),
    "new-virus": Family(
        (2.4, 3.4), (4.7, 6.3), (4.5, 5.8), (9, 13), (6, 10), (8, 14), (0, 0), (0.15, 0.15, 1.2, 4.2, 13)
    ),
    "covid": Family(
        (2.8, 4.2),
        (3.4, 4.6),
        (3, 4),
        (6, 9),
        (4, 7),
        (4, 8),
        (0.6, 0.7),
        (0.25, 0.04, 0.3, 0.8, 2.8),
        immunity_days=330,
        is_endemic=True,
    ),
}


@dataclass(frozen=True)
class Vaccine:
    """A vaccine fully protects some people from infection, and lowers the others' risk of admission."""

    against_infection: float = 0.0
    against_admission: float = 0.0
    uptake: tuple[float, ...] = (0.0,) * 5


@dataclass(frozen=True)
class Plan:
    """What changes from `day` on. Shares are fractions, and the default changes nothing."""

    day: int = 0
    cut: float = 0.0  # the share of transmission that a measure removes
    contacts: float = _USUAL_CONTACTS
    isolation: float = _USUAL_ISOLATION
    doses: float = 0.0
    vaccine: Vaccine = Vaccine()
    escape: float = 0.0
    spread: float = 0.0
    harm: float = 0.0


NO_CHANGE = Plan()


@dataclass(frozen=True)
class Course:
    """One run. Admissions are by week, and patients are by day. Beds never limit them."""

    expected: np.ndarray  # the admissions that the run's infections imply, before the noise of each week
    admissions: np.ndarray
    ward: np.ndarray
    icu: np.ndarray

    def weeks_until(self, admissions):
        """Return how many weeks have ended when a week first counts this many admissions."""
        return int(np.flatnonzero(self.admissions >= admissions)[0]) + 1

    def table(self, weeks):
        """Return the made-up table that an officer has after so many weeks, as CSV with 16 weeks at most."""
        first = max(weeks - 16, 0)
        rows = [
            f"{day_of(7 * week)},{PLACE},{self.admissions[week]},{self.ward[7 * week + 6]},{self.icu[7 * week + 6]}"
            for week in range(first, weeks)
        ]
        return "\n".join(["week start,province,admissions,patients in ward,patients in ICU", *rows, ""])


def day_of(day):
    return FIRST_DAY + timedelta(days=int(day))


def _delay(mean, variation):
    """Return the chances of a delay of 1 to 40 days, from a gamma density with this ratio of sd to mean."""
    shape = variation**-2
    density = _LAGS ** (shape - 1) * np.exp(-_LAGS * shape / mean)
    return density / density.sum()


class Pandemic:
    """A made-up virus. Its runs share their luck, so two of them differ by their plans and little else."""

    def __init__(self, disease, seed, weeks=52):
        family = FAMILIES[disease]
        self.disease, self.weeks, self._family = disease, weeks, family
        self._seed = [seed, list(FAMILIES).index(disease)]
        rng = np.random.default_rng(self._seed)
        self.basic_r = rng.uniform(*family.basic_r)
        self.immune = rng.uniform(*family.immune)
        self._generation = _delay(rng.uniform(*family.generation), rng.uniform(0.4, 0.6))
        self._to_admission = _delay(rng.uniform(*family.to_admission), 0.4)
        self._ward_stay = _delay(rng.uniform(*family.ward_stay), 0.7)
        self._icu_stay = _delay(rng.uniform(*family.icu_stay), 0.7)
        self._icu_share = rng.uniform(0.12, 0.28)
        self.risk = np.array(family.admitted_percent) / 100 * rng.lognormal(0, 0.5) * rng.lognormal(0, 0.2, 5)

        # People isolate a day after they fall ill, and go on infecting those at home.
        isolated = np.cumsum(_delay(rng.uniform(*family.incubation) + 1, 0.4))
        self._preventable = isolated * (1 - rng.uniform(0.15, 0.3))

        activity = _ACTIVITY * rng.lognormal(0, 0.1, 5)
        met = activity * PEOPLE / (activity @ PEOPLE)
        contacts = activity[:, None] * (_WITHIN_BAND * np.eye(5) + (1 - _WITHIN_BAND) * met)
        self._contacts = contacts * self.basic_r / np.linalg.eigvals(contacts).real.max()

        self._wobble = np.repeat(rng.lognormal(0, 0.03, weeks), 7)
        self._luck = rng.standard_normal((7 * weeks, 2, 5))
        noise = rng.uniform(0.08, 0.2)
        self._weekly_noise = rng.gamma(noise**-2, noise**2, weeks)

    def run(self, plan=NO_CHANGE):
        rng = np.random.default_rng([*self._seed, 1])
        days = 7 * self.weeks
        expected = np.convolve(self._to_be_admitted(plan, rng), [0, *self._to_admission])[:days]
        admitted, ward, icu = np.zeros((3, days + 2 * len(_LAGS)), int)
        rng = np.random.default_rng([*self._seed, 2])
        for day, mean in enumerate(expected * np.repeat(self._weekly_noise, 7)):
            admitted[day] = rng.poisson(mean)
            critical = rng.binomial(admitted[day], self._icu_share)
            for beds, patients, stay in (
                (ward, admitted[day], self._ward_stay),
                (icu, critical, self._icu_stay),
            ):
                beds[day : day + len(stay)] += np.cumsum(rng.multinomial(patients, stay)[::-1])[::-1]
        by_week = (each[:days].reshape(-1, 7).sum(axis=1) for each in (expected, admitted))
        return Course(*by_week, ward[:days], icu[:days])

    def _infectiousness(self, isolation):
        """Return the weight of each day since infection. The weights add up to 1 at the usual isolation."""
        usual = self._generation @ (1 - _USUAL_ISOLATION * self._preventable)
        return self._generation * (1 - isolation * self._preventable) / usual

    def _vaccinated(self, plan, day):
        """Return the share of each band whose dose has taken effect. The oldest get theirs first."""
        given = plan.doses * max(day - plan.day - _DAYS_TO_PROTECTION + 1, 0)
        willing = PEOPLE * plan.vaccine.uptake
        older = willing.sum() - np.cumsum(willing)
        return np.clip(given - older, 0, willing) / PEOPLE

    def _to_be_admitted(self, plan, rng):
        """Return how many of each day's infected people are expected to be admitted later."""
        waning = 1 / self._family.immunity_days
        has_variant = any((plan.escape, plan.spread, plan.harm))
        recent = np.zeros((len(_LAGS), 2, 5))  # infections by day (newest first), strain and band
        if self._family.is_endemic:
            recent[:, 0] = PEOPLE * self.immune * waning
        susceptible = PEOPLE * (1 - self.immune)
        escaped = PEOPLE * self.immune * plan.escape  # those who are immune to the first strain only
        covered, result = np.zeros(5), np.zeros(7 * self.weeks)

        for day in range(len(result)):
            if has_variant and day == plan.day:
                recent[:, 1] = _VARIANT_SHARE * recent[:, 0]
                recent[:, 0] -= recent[:, 1]
            in_force = min(max((day - plan.day + 1) / _SLIDER_DAYS, 0), 1)
            isolation = _USUAL_ISOLATION + in_force * (plan.isolation - _USUAL_ISOLATION)
            level = (1 - in_force * plan.cut) * (1 + in_force * (plan.contacts / _USUAL_CONTACTS - 1))
            infectious = np.einsum("l,lsa->sa", self._infectiousness(isolation), recent)
            force = self._wobble[day] * level * (infectious / PEOPLE) @ self._contacts.T
            force[0] += _IMPORTED / PEOPLE.sum()
            force[1] *= 1 + plan.spread

            # Doses go to people whatever their past, so they protect the same share of each group.
            before, covered = covered, self._vaccinated(plan, day) if plan.doses else covered
            blocked = plan.vaccine.against_infection
            still_open = (1 - blocked * covered) / (1 - blocked * before)
            susceptible, escaped = susceptible * still_open, escaped * still_open
            milder = plan.vaccine.against_admission * covered * (1 - blocked) / (1 - blocked * covered)

            total = force.sum(axis=0)
            first_time = susceptible * -np.expm1(-total) * force / total
            again = escaped * -np.expm1(-force[1])
            mean = first_time + np.array([[0], [1]]) * again
            # Large counts take their noise from the shared luck, as Poisson draws would soon fall out of step.
            new = np.where(mean > 50, mean + np.sqrt(mean) * self._luck[day], rng.poisson(mean))
            scale = new / np.maximum(mean, 1e-12)
            susceptible = np.maximum(susceptible - (first_time * scale).sum(axis=0), 0)
            escaped = np.maximum(escaped - again * scale[1] + plan.escape * new[0], 0)
            susceptible, escaped = susceptible + waning * (PEOPLE - susceptible), escaped * (1 - waning)

            recent[1:], recent[0] = recent[:-1], new
            result[day] = (new[0] + (1 + plan.harm) * new[1]) @ (self.risk * (1 - milder))
        return result
