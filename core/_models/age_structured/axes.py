"""Names for the axes of the kernel's arrays, and the shapes of its inputs."""

from typing import NamedTuple

import numpy as np

AGE_GROUPS = 17

# Compartments outside hospital. NEVER_INFECTED is a part of S, followed to count reinfections.
S, E1, E2, MILD, CASE1, CASE2, R1, R2, NEVER_INFECTED = range(9)
COMPARTMENTS = 9

UNVACCINATED, WAITING1, WAITING2, PROTECTED1, PROTECTED2, WANED = range(6)
VACCINE_STATES = 6
VACCINATED_INFECTIOUSNESS = 0.3

# Hospital stays, each a pair of stages. A patient's fate is settled on arrival, so they need no ages.
WARD_LIVES, WARD_DIES, STEP_DOWN, ICU_LIVES, ICU_DIES = range(5)
NO_WARD_LIVES, NO_WARD_DIES, NO_ICU_LIVES, NO_ICU_DIES = range(5, 9)
# Everyone who needs a bed, followed as if there were no limit.
NEEDS_WARD, NEEDS_STEP_DOWN, NEEDS_ICU_LIVES, NEEDS_ICU_DIES = range(9, 13)
STAYS = 13
DEATH_WITHOUT_WARD = 0.5
DEATH_WITHOUT_ICU = 0.95

LOWEST_GROWTH = -2.7  # per generation; at -3 nobody would be infected

# Outputs: counts during a day, or levels at its end. The last three need `detail`.
# "Demand" is the published measure. It hardly passes the beds, as those without one soon die.
INFECTIONS, ADMISSIONS, DEATHS, WARD_OCCUPANCY, WARD_DEMAND, ICU_OCCUPANCY, ICU_DEMAND = range(7)
SEVERE_CASES, WARD_NEED, ICU_NEED = range(7, 10)  # admissions and occupancy with no limit on the beds
FIRST_INFECTIONS, SUSCEPTIBLE, EFFECTIVE_R = range(10, 13)
OUTPUTS = 13
AGE_OUTPUTS = 3
AGE_INFECTIONS, AGE_DEATHS, AGE_SEVERE_CASES = range(AGE_OUTPUTS)


class Constants(NamedTuple):
    """Rates are per day, of leaving one stage."""

    mixing: np.ndarray  # (age, age): force of infection per infectious person when Rt is 1
    p_hospital: np.ndarray
    p_icu: np.ndarray
    p_death_ward: np.ndarray
    p_death_icu: np.ndarray
    vaccine_rates: np.ndarray  # by vaccine state
    stay_rates: np.ndarray  # by hospital stay
    latent_rate: np.float32
    mild_rate: np.float32
    case_rate: np.float32
    steps_per_day: int
    vaccinated_infectiousness: np.float32


class Inputs(NamedTuple):
    """One value per day, held for that day."""

    transmission: np.ndarray  # multiplies Rt
    ve_infection: np.ndarray
    ve_disease: np.ndarray
    waning_rate: np.ndarray
    severity: np.ndarray
    ward_beds: np.ndarray
    icu_beds: np.ndarray
    doses: np.ndarray  # (day, age)


class Transmission(NamedTuple):
    """Rt on a day is `levels[segments[day]]`.

    Unless `growths` is empty, each level is first set to give that segment's growth, less `feedback` times the
    log of the number infected. The growth so reached is written back.
    """

    segments: np.ndarray
    levels: np.ndarray
    growths: np.ndarray
    feedback: float


class Compartments(NamedTuple):
    people: np.ndarray  # (age, vaccine state, compartment)
    wards: np.ndarray  # (stay, stage)


class Outputs(NamedTuple):
    daily: np.ndarray  # (output, day)
    by_age: np.ndarray  # (output, age); empty without `detail`
