"""The age model's equations, compiled. `tests/age_twin.py` is their readable specification.

Every quantity that is loaded from a state array holds eight runs (see `compiling/lanes.py`).
"""

from typing import Any, NamedTuple

import numpy as np
from numpy import float32

from core._models.compiling.jit import kernel, lean_kernel, step
from core._models.compiling.lanes import least, load, most, spread, store
from core._models.compiling.packing import WIDTH, empty

from . import axes as at
from .axes import (
    CASE1,
    CASE2,
    E1,
    E2,
    MILD,
    NEVER_INFECTED,
    R1,
    R2,
    Compartments,
    Constants,
    Inputs,
    Outputs,
    S,
    Transmission,
)

Array = np.ndarray
Lanes = Any

_TINY = 1e-12  # guards divisions, and keeps empty stages clear of slow denormal numbers
_ONE = float32(1)
_STAGES = 3
_GREATEST_FORCE = 1.25  # infections per susceptible in a step; much more would overshoot below zero
# Rows of the scratch array, each by age.
_INFECTIOUS, _ARRIVALS, _WEIGHT, _EIGENVECTOR, _PRODUCT, _INFECTED = range(6)


class Today(NamedTuple):
    """What drives the model on one day. Read once, as any store could overwrite an array for all that LLVM knows."""

    c: Constants
    ve_infection: Any
    ve_disease: Any
    waning_rate: Any
    severity: Any
    ward_beds: Any
    icu_beds: Any
    doses: Array  # by age


class Stage(NamedTuple):
    """One Runge-Kutta stage of a part of the state: new = start + dt · f(now). `new` may be `now`."""

    start: Array
    now: Array
    new: Array
    dt: Any


class Workspace(NamedTuple):
    trial: Compartments
    scratch: Array
    vaccinating: Array  # by age: until its first dose, an age needs only the unvaccinated state


class Group(NamedTuple):
    """One age in one vaccine state."""

    start: Array
    now: Array
    earlier: Array  # the vaccine state before it, now
    new: Array


class Progression(NamedTuple):
    """The share of each stage of the disease that leaves it in `dt`."""

    latent: Lanes
    recovery: Lanes
    worsening: Lanes
    waning: Lanes


class Fate(NamedTuple):
    """Of one age: its force of infection, and the share of its severe cases who survive hospital."""

    force: Lanes
    survives: Lanes


class Vaccination(NamedTuple):
    """The shares that go on to the next vaccine state in `dt`. The ill are not given first doses."""

    well: Lanes
    ill: Lanes


class Care(NamedTuple):
    """The shares of arrivals who get a bed, and the flows in and out of hospital per day."""

    gets_ward: Lanes
    gets_icu: Lanes
    severe_cases: Lanes
    admissions: Lanes
    deaths: Lanes


@step
def _today(c: Constants, inputs: Inputs, day: int) -> Today:
    return Today(
        c,
        inputs.ve_infection[day],
        inputs.ve_disease[day],
        inputs.waning_rate[day],
        inputs.severity[day],
        inputs.ward_beds[day],
        inputs.icu_beds[day],
        inputs.doses[day],
    )


@step
def _vaccine_states(people: Array) -> int:
    """Only the unvaccinated one, where no dose is ever given."""
    return people.shape[1]


@step
def _protected(vaccine: int) -> bool:
    return at.PROTECTED1 <= vaccine <= at.PROTECTED2


@step
def _risks(today: Today, age: int, vaccine: int) -> tuple[Any, Any, Any]:
    """Relative susceptibility, the chance of needing hospital, and relative infectiousness."""
    p_hospital = min(today.c.p_hospital[age] * today.severity, _ONE)
    if _protected(vaccine):
        p_hospital *= _ONE - today.ve_disease
        return _ONE - today.ve_infection, p_hospital, today.c.vaccinated_infectiousness
    return _ONE, p_hospital, _ONE


@step
def _mix(c: Constants, scratch: Array, row: int) -> None:
    """The mixing matrix times one row of the scratch array, into its `_PRODUCT` row."""
    last = at.AGE_GROUPS - 1
    for age in range(0, last, 4):
        # Four ages at once share each load, and no multiply-add waits for the one before.
        first = second = third = fourth = spread(0)
        for other in range(at.AGE_GROUPS):
            value = load(scratch, (row, other))
            first += c.mixing[age, other] * value
            second += c.mixing[age + 1, other] * value
            third += c.mixing[age + 2, other] * value
            fourth += c.mixing[age + 3, other] * value
        store(scratch, (_PRODUCT, age), first)
        store(scratch, (_PRODUCT, age + 1), second)
        store(scratch, (_PRODUCT, age + 2), third)
        store(scratch, (_PRODUCT, age + 3), fourth)
    oldest = spread(0)
    for other in range(at.AGE_GROUPS):
        oldest += c.mixing[last, other] * load(scratch, (row, other))
    store(scratch, (_PRODUCT, last), oldest)


@step
def _immunity_factor(today: Today, people: Array, scratch: Array, rounds: int) -> Lanes:
    """Effective Rt ÷ Rt: the next-generation matrix's leading eigenvalue, by warm-started power iteration."""
    c = today.c
    for age in range(at.AGE_GROUPS):
        weight = spread(_TINY)
        for vaccine in range(_vaccine_states(people)):
            susceptibility, p_hospital, infectiousness = _risks(today, age, vaccine)
            duration = (1 - p_hospital) / c.mild_rate + p_hospital * 2 / c.case_rate
            weight += load(people, (age, vaccine, S)) * (susceptibility * infectiousness * duration)
        store(scratch, (_WEIGHT, age), weight)
    eigenvalue = spread(1)
    for _ in range(rounds):
        _mix(c, scratch, _EIGENVECTOR)
        eigenvalue = spread(_TINY)
        for age in range(at.AGE_GROUPS):
            eigenvalue += load(scratch, (_WEIGHT, age)) * load(scratch, (_PRODUCT, age))
        scale = 1 / eigenvalue
        for age in range(at.AGE_GROUPS):
            value = load(scratch, (_WEIGHT, age)) * load(scratch, (_PRODUCT, age)) * scale
            store(scratch, (_EIGENVECTOR, age), value)
    return eigenvalue


@step
def _in_stay(wards: Array, stay: int) -> Lanes:
    return load(wards, (stay, 0)) + load(wards, (stay, 1))


@step
def _leaving(c: Constants, wards: Array, stay: int) -> Lanes:
    return c.stay_rates[stay] * load(wards, (stay, 1))


@step
def _occupancy(wards: Array) -> tuple[Lanes, Lanes]:
    ward = _in_stay(wards, at.WARD_LIVES) + _in_stay(wards, at.WARD_DIES) + _in_stay(wards, at.STEP_DOWN)
    return ward, _in_stay(wards, at.ICU_LIVES) + _in_stay(wards, at.ICU_DIES)


@step
def _move_stay(c: Constants, wards: Stage, stay: int, inflow: Lanes) -> None:
    start, now, new, dt = wards
    onward, leaving = c.stay_rates[stay] * load(now, (stay, 0)), _leaving(c, now, stay)
    store(new, (stay, 0), load(start, (stay, 0)) + dt * (inflow + _TINY - onward))
    store(new, (stay, 1), load(start, (stay, 1)) + dt * (onward - leaving))


@step
def _hospital(today: Today, wards: Stage, scratch: Array) -> Care:
    """Move the patients."""
    c, now = today.c, wards.now
    need_ward = need_icu = would_die_ward = would_die_icu = spread(0)
    for age in range(at.AGE_GROUPS):
        arrivals = load(scratch, (_ARRIVALS, age))
        to_icu = arrivals * c.p_icu[age]
        need_icu += to_icu
        need_ward += arrivals - to_icu
        would_die_icu += to_icu * c.p_death_icu[age]
        would_die_ward += (arrivals - to_icu) * c.p_death_ward[age]

    in_ward, in_icu = _occupancy(now)
    stepping_down = _leaving(c, now, at.ICU_LIVES)
    ward_deaths, icu_deaths = _leaving(c, now, at.WARD_DIES), _leaving(c, now, at.ICU_DIES)
    discharged = _leaving(c, now, at.WARD_LIVES) + _leaving(c, now, at.STEP_DOWN)
    free_ward = today.ward_beds - in_ward + discharged + ward_deaths - stepping_down
    free_icu = today.icu_beds - in_icu + stepping_down + icu_deaths
    gets_ward = least(most(free_ward, 0) / (need_ward + _TINY), 1)
    gets_icu = least(most(free_icu, 0) / (need_icu + _TINY), 1)
    no_ward, no_icu = need_ward * (1 - gets_ward), need_icu * (1 - gets_icu)
    deaths = ward_deaths + icu_deaths + _leaving(c, now, at.NO_WARD_DIES) + _leaving(c, now, at.NO_ICU_DIES)

    _move_stay(c, wards, at.WARD_LIVES, gets_ward * (need_ward - would_die_ward))
    _move_stay(c, wards, at.WARD_DIES, gets_ward * would_die_ward)
    _move_stay(c, wards, at.ICU_LIVES, gets_icu * (need_icu - would_die_icu))
    _move_stay(c, wards, at.ICU_DIES, gets_icu * would_die_icu)
    _move_stay(c, wards, at.STEP_DOWN, stepping_down)
    _move_stay(c, wards, at.NO_WARD_LIVES, no_ward * (1 - at.DEATH_WITHOUT_WARD))
    _move_stay(c, wards, at.NO_WARD_DIES, no_ward * at.DEATH_WITHOUT_WARD)
    _move_stay(c, wards, at.NO_ICU_LIVES, no_icu * (1 - at.DEATH_WITHOUT_ICU))
    _move_stay(c, wards, at.NO_ICU_DIES, no_icu * at.DEATH_WITHOUT_ICU)

    _move_stay(c, wards, at.NEEDS_STEP_DOWN, _leaving(c, now, at.NEEDS_ICU_LIVES))
    _move_stay(c, wards, at.NEEDS_WARD, need_ward)
    _move_stay(c, wards, at.NEEDS_ICU_LIVES, need_icu - would_die_icu)
    _move_stay(c, wards, at.NEEDS_ICU_DIES, would_die_icu)
    return Care(
        gets_ward, gets_icu, need_ward + need_icu, need_ward * gets_ward + need_icu * gets_icu, deaths
    )


@step
def _infectious(group: Array) -> Lanes:
    return load(group, MILD) + load(group, CASE1) + load(group, CASE2)


@step
def _count_infectious(c: Constants, people: Array, age: int, vaccinating: bool, scratch: Array) -> None:
    group = people[age, at.UNVACCINATED]
    infectious, arriving = _infectious(group), load(group, CASE2)
    if vaccinating:
        for vaccine in range(at.WAITING1, at.VACCINE_STATES):
            weight = c.vaccinated_infectiousness if _protected(vaccine) else _ONE
            infectious += weight * _infectious(people[age, vaccine])
            arriving += load(people[age, vaccine], CASE2)
    store(scratch, (_INFECTIOUS, age), infectious)
    store(scratch, (_ARRIVALS, age), arriving * c.case_rate)


@step
def _vaccination_rate(today: Today, now: Array, age: int) -> Lanes:
    """The rate that spends the day's doses for one age on those who are unvaccinated and not ill."""
    group = now[age, at.UNVACCINATED]
    eligible = load(group, S) + (load(group, E1) + load(group, E2)) + (load(group, R1) + load(group, R2))
    return least(today.doses[age] / (eligible + _TINY), 1)


@step
def _move(group: Group, compartment: int, inflow: Lanes, share: Lanes, across: tuple[Lanes, Lanes]) -> Lanes:
    """Update a compartment, of which `share` goes on with the disease. Returns those who do.

    `across` holds the share that goes to the next vaccine state, and the share of the one before that arrives.
    """
    present = load(group.now, compartment)
    onward = share * present
    total = _without_leavers(load(group.start, compartment), across[0], present) + (inflow - onward)
    store(group.new, compartment, _with_arrivals(total, across[1], group.earlier, compartment))
    return onward


@step
def _without_leavers(total: Lanes, share: Lanes | None, present: Lanes) -> Lanes:
    return total if share is None else total - share * present


@step
def _with_arrivals(total: Lanes, share: Lanes | None, earlier: Array, compartment: int) -> Lanes:
    return total if share is None else total + share * load(earlier, compartment)


@step
def _disease(
    group: Group, shares: Progression, risks: tuple[Lanes, Any, Lanes], out: Vaccination, into: Vaccination
) -> Lanes:
    """Move one age in one vaccine state through the disease. Returns its infections."""
    exposure, p_hospital, survives = risks
    well, ill = (out.well, into.well), (out.ill, into.ill)
    infected = _move(group, S, shares.waning * load(group.now, R2), exposure, well)
    incubating = _move(group, E1, infected, shares.latent, well)
    onset = _move(group, E2, incubating, shares.latent, well)
    severe = onset * p_hospital
    recovered = _move(group, MILD, onset - severe, shares.recovery, ill)
    worse = _move(group, CASE1, severe, shares.worsening, ill)
    arriving = _move(group, CASE2, worse, shares.worsening, ill)
    # Those who will survive hospital start their immunity on arrival: ten days early, of 365.
    fading = _move(group, R1, recovered + survives * arriving, shares.waning, well)
    _move(group, R2, fading, shares.waning, well)
    return infected


@step
def _group(people: Stage, age: int, vaccine: int, earlier: int) -> Group:
    start, now, new, _ = people
    return Group(start[age, vaccine], now[age, vaccine], now[age, earlier], new[age, vaccine])


@step
def _progression(today: Today, dt: Any) -> Progression:
    c = today.c
    return Progression(
        spread(dt * c.latent_rate),
        spread(dt * c.mild_rate),
        spread(dt * c.case_rate),
        spread(dt * today.waning_rate),
    )


@step
def _unvaccinated(today: Today, people: Stage, age: int, fate: Fate, first_doses: Lanes | None) -> Lanes:
    """Move one age's unvaccinated through the disease. Returns their infections in `dt`."""
    return _disease(
        _group(people, age, at.UNVACCINATED, at.UNVACCINATED),
        _progression(today, people.dt),
        (fate.force * people.dt, _risks(today, age, at.UNVACCINATED)[1], fate.survives),
        Vaccination(first_doses, None),
        Vaccination(None, None),
    )


@step
def _vaccinating(today: Today, people: Stage, age: int, fate: Fate) -> Lanes:
    """Move one age group through disease and vaccine states. Returns its infections in `dt`."""
    c, dt, shares = today.c, people.dt, _progression(today, people.dt)
    infections = first_doses = spread(0)
    if today.doses[age] > 0:
        first_doses = dt * _vaccination_rate(today, people.now, age)
    # Last state first, as `new` may be `now` and each state reads the one before.
    for vaccine in range(at.WANED, at.UNVACCINATED, -1):
        susceptibility, p_hospital, _ = _risks(today, age, vaccine)
        leaving, arriving = spread(dt * c.vaccine_rates[vaccine]), spread(dt * c.vaccine_rates[vaccine - 1])
        infections += _disease(
            _group(people, age, vaccine, vaccine - 1),
            shares,
            (fate.force * (dt * susceptibility), p_hospital, fate.survives),
            Vaccination(leaving, leaving),
            Vaccination(first_doses if vaccine == at.WAITING1 else arriving, arriving),
        )
    return infections + _unvaccinated(today, people, age, fate, first_doses)


@step
def _never_infected(today: Today, people: Stage, age: int, force: Lanes) -> Lanes:
    """Move one age group's never-infected. Returns its first infections per day."""
    start, now, new, dt = people
    first_infections = inflow = spread(0)
    for vaccine in range(_vaccine_states(now)):
        cell = (age, vaccine, NEVER_INFECTED)
        never = load(now, cell)
        move = spread(today.c.vaccine_rates[vaccine])
        if vaccine == at.UNVACCINATED:
            move = _vaccination_rate(today, now, age)
        infected = force * _risks(today, age, vaccine)[0] * never
        store(new, cell, load(start, cell) + dt * (inflow - infected - move * never))
        inflow = move * never
        first_infections += infected
    return first_infections


@step
def _add(array: Array, index: Any, amount: Lanes) -> None:
    store(array, index, load(array, index) + amount)


@step
def _dies(c: Constants, care: Care, age: int) -> Lanes:
    """The share of one age's severe cases who die, given the shares who get a bed."""
    in_ward = at.DEATH_WITHOUT_WARD + care.gets_ward * (c.p_death_ward[age] - float32(at.DEATH_WITHOUT_WARD))
    in_icu = at.DEATH_WITHOUT_ICU + care.gets_icu * (c.p_death_icu[age] - float32(at.DEATH_WITHOUT_ICU))
    return in_ward + c.p_icu[age] * (in_icu - in_ward)


@step
def _fate(c: Constants, rt: Lanes, care: Care, scratch: Array, age: int) -> Fate:
    force = least(rt * load(scratch, (_PRODUCT, age)), _GREATEST_FORCE * c.steps_per_day)
    return Fate(force, 1 - _dies(c, care, age))


@step
def _community(today: Today, rt: Lanes, care: Care, people: Stage, work: Workspace) -> None:
    """Move everyone outside hospital, and count the infectious while they are in the cache.

    The ages without doses have a loop of their own, which fits in the processor's registers.
    """
    c, scratch = today.c, work.scratch
    for age in range(at.AGE_GROUPS):
        if not work.vaccinating[age]:
            fate = _fate(c, rt, care, scratch, age)
            store(scratch, (_INFECTED, age), _unvaccinated(today, people, age, fate, None))
            _count_infectious(c, people.new, age, False, scratch)
    for age in range(at.AGE_GROUPS):
        if work.vaccinating[age]:
            fate = _fate(c, rt, care, scratch, age)
            store(scratch, (_INFECTED, age), _vaccinating(today, people, age, fate))
            _count_infectious(c, people.new, age, True, scratch)


@step
def _one_step(today: Today, rt: Lanes, state: Compartments, work: Workspace, out: Outputs, row: int) -> None:
    """A three-stage Runge-Kutta step, y ← y₀ + h·f(y)/k for k = 3, 2, 1.

    It is third order for linear equations, which these nearly are within a day, and stores no slopes.
    """
    c, scratch, detail = today.c, work.scratch, out.by_age.shape[0] > 0
    for k in range(_STAGES, 0, -1):
        dt, last = float32(1 / (k * c.steps_per_day)), k == 1
        now = state if k == _STAGES else work.trial
        new = state if last else work.trial
        people = Stage(state.people, now.people, new.people, dt)
        _mix(c, scratch, _INFECTIOUS)
        care = _hospital(today, Stage(state.wards, now.wards, new.wards, dt), scratch)
        for age in range(at.AGE_GROUPS if detail else 0):
            first = _never_infected(today, people, age, _fate(c, rt, care, scratch, age).force)
            if last:
                _add(out.daily, (at.FIRST_INFECTIONS, row), dt * first)
                _add(out.by_age, (at.AGE_SEVERE_CASES, age), dt * load(scratch, (_ARRIVALS, age)))
                _add(
                    out.by_age,
                    (at.AGE_DEATHS, age),
                    dt * _dies(c, care, age) * load(scratch, (_ARRIVALS, age)),
                )
        _community(today, rt, care, people, work)
        if last:
            infections = spread(0)
            for age in range(at.AGE_GROUPS):
                infections += load(scratch, (_INFECTED, age))
                if detail:
                    _add(out.by_age, (at.AGE_INFECTIONS, age), load(scratch, (_INFECTED, age)))
            _add(out.daily, (at.INFECTIONS, row), infections)
            _add(out.daily, (at.SEVERE_CASES, row), dt * care.severe_cases)
            _add(out.daily, (at.ADMISSIONS, row), dt * care.admissions)
            _add(out.daily, (at.DEATHS, row), dt * care.deaths)


@step
def _record_beds(wards: Array, out: Array, row: int) -> None:
    in_ward, in_icu = _occupancy(wards)
    without_ward = _in_stay(wards, at.NO_WARD_LIVES) + _in_stay(wards, at.NO_WARD_DIES)
    without_icu = _in_stay(wards, at.NO_ICU_LIVES) + _in_stay(wards, at.NO_ICU_DIES)
    store(out, (at.WARD_OCCUPANCY, row), in_ward)
    store(out, (at.WARD_DEMAND, row), in_ward + without_ward)
    store(out, (at.ICU_OCCUPANCY, row), in_icu)
    store(out, (at.ICU_DEMAND, row), in_icu + without_icu)
    store(out, (at.WARD_NEED, row), _in_stay(wards, at.NEEDS_WARD) + _in_stay(wards, at.NEEDS_STEP_DOWN))
    store(out, (at.ICU_NEED, row), _in_stay(wards, at.NEEDS_ICU_LIVES) + _in_stay(wards, at.NEEDS_ICU_DIES))


@step
def _susceptible(people: Array) -> Lanes:
    total = spread(0)
    for age in range(at.AGE_GROUPS):
        for vaccine in range(_vaccine_states(people)):
            total += load(people, (age, vaccine, S))
    return total


@step
def _steer(people: Array, feedback: float, growth: Array, segment: int, scratch: Array) -> Lanes:
    """Settle a segment's growth rate per generation, and return the effective Rt that gives it."""
    infected = spread(_TINY)
    for age in range(at.AGE_GROUPS):
        for vaccine in range(_vaccine_states(people)):
            group = people[age, vaccine]
            infected += load(group, E1) + load(group, E2) + load(group, MILD)
    store(scratch, (_PRODUCT, 0), most(infected, _TINY))
    for lane in range(WIDTH if segment > 0 else 0):
        growth[segment, lane] -= feedback * np.log(scratch[_PRODUCT, 0, lane])
    per_stage = 1 + most(load(growth, segment), at.LOWEST_GROWTH) / 3  # a generation has three stages
    return per_stage * per_stage * per_stage


@step
def _reset(c: Constants, state: Compartments, work: Workspace) -> None:
    for age in range(at.AGE_GROUPS):
        work.vaccinating[age] = False
        _count_infectious(c, state.people, age, _vaccine_states(state.people) > 1, work.scratch)
        store(work.scratch, (_EIGENVECTOR, age), 1 / at.AGE_GROUPS)
        for vaccine in range(_vaccine_states(state.people)):
            for compartment in range(at.COMPARTMENTS):
                store(work.trial.people, (age, vaccine, compartment), 0)


@lean_kernel
def advance(
    c: Constants,
    inputs: Inputs,
    course: Transmission,
    first_day: int,
    batches: tuple[Compartments, Outputs],
    work: Workspace,
) -> None:
    """Run each batch from `first_day` for as many days as the outputs hold, updating its state in place."""
    states, outputs = batches
    segments, detail = course.segments, outputs.by_age.shape[1] > 0
    for batch in range(states.people.shape[0]):
        state = Compartments(states.people[batch], states.wards[batch])
        out, level = Outputs(outputs.daily[batch], outputs.by_age[batch]), course.levels[batch]
        _reset(c, state, work)
        for day in range(first_day + outputs.daily.shape[2]):
            for age in range(at.AGE_GROUPS):
                if inputs.doses[day, age] > 0:
                    work.vaccinating[age] = True
            if day < first_day:
                continue
            today, row, segment = _today(c, inputs, day), day - first_day, segments[day]
            matching_factors = course.growths.shape[1] > 0 and (day == 0 or segments[day - 1] != segment)
            factor = spread(1)
            if matching_factors or detail:
                factor = _immunity_factor(today, state.people, work.scratch, 40 if row == 0 else 4)
            if matching_factors:
                wanted = _steer(state.people, course.feedback, course.growths[batch], segment, work.scratch)
                store(level, segment, least(wanted / factor, 50))
            rt = load(level, segment) * inputs.transmission[day]
            for _ in range(c.steps_per_day):
                _one_step(today, rt, state, work, out, row)
            _record_beds(state.wards, out.daily, row)
            if detail:
                store(out.daily, (at.EFFECTIVE_R, row), rt * factor)
                store(out.daily, (at.SUSCEPTIBLE, row), _susceptible(state.people))


def workspace(states: Compartments) -> Workspace:
    people, wards = empty(*states.people.shape[1:-1]), empty(*states.wards.shape[1:-1])
    return Workspace(Compartments(people, wards), empty(6, at.AGE_GROUPS), np.zeros(at.AGE_GROUPS, np.bool_))


@kernel
def allocate_doses(doses: Array, population: Array, targets: Array, given: Array) -> None:
    """Fill `given` (day, age): the first unmet row of `targets` is served, at one rate across its ages."""
    vaccinated = np.zeros(at.AGE_GROUPS, np.float64)
    row = 0
    for day in range(len(doses)):
        left = doses[day]
        while left > 1e-6 and row < len(targets):
            pool, share = 0.0, 1.0
            for age in range(at.AGE_GROUPS):
                short = targets[row, age] - vaccinated[age]
                if short > 1e-6:
                    pool += population[age] - vaccinated[age]
                    share = min(share, short / (population[age] - vaccinated[age]))
            if pool == 0:
                row += 1
                continue
            share = min(share, left / pool)  # stop exactly where a group reaches its target
            for age in range(at.AGE_GROUPS):
                if targets[row, age] - vaccinated[age] > 1e-6:
                    amount = share * (population[age] - vaccinated[age])
                    given[day, age] += amount
                    vaccinated[age] += amount
            left -= share * pool
