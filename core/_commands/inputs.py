"""From command-line arguments to the core's objects."""

from argparse import Namespace
from contextlib import suppress
from dataclasses import replace
from datetime import date
from pathlib import Path

from core._answers.analyses.kinds import analysis_of
from core._answers.rt import disease_name
from core._basics.dataset import Dataset
from core._basics.errors import InputError
from core._basics.series import Series
from core._basics.text import show_list, tr
from core._data.places.counties import have_counties
from core._data.places.names import find_province, match_place
from core._data.public import store
from core._data.public.fetch import mirror
from core._data.tables.cells.dates import is_date, typed_date
from core._data.tables.common.questions import Answers
from core._data.tables.memory import Memory
from core._data.tables.opening.several import sheets_of
from core._data.tables.reader import read_table
from core._models.age_structured.assumptions import published_assumptions
from core._models.disease import diseases
from core._project.importing import remembered, with_table
from core._project.mortality_study import MortalityStudy
from core._project.name_changes import name_changes
from core._project.project import Project
from core._project.settings import DEFAULT_SEED, LARGEST_SEED
from core._project.study import NoData

from .output import explain, warn


def seed_from(args: Namespace) -> int:
    seed = getattr(args, "seed", DEFAULT_SEED)
    if not 0 <= seed <= LARGEST_SEED:
        raise InputError(tr("The seed must be between 0 and {largest}.", largest=LARGEST_SEED))
    return seed


def study_from(args: Namespace) -> MortalityStudy:
    assumptions = published_assumptions(
        getattr(args, "assumptions", "central"), getattr(args, "ifr", "brazeau")
    )
    return MortalityStudy.of(Project().but(assumptions=assumptions, seed=seed_from(args)))


def need_public_data() -> None:
    """A mirror is on this machine, so it is used without asking. The network never is."""
    if mirror() and not store.have_data():
        store.get_data()


def need_counties() -> None:
    """As `need_public_data`. A mirror that lacks them is no reason to stop."""
    if mirror() and not have_counties():
        with suppress(InputError):
            store.get_counties()


def day(text: str | None) -> date | None:
    return None if text is None else typed_date(text)


def dataset_from(
    path: Path,
    args: Namespace,
    expected: str = "",
    told: Answers | None = None,
    project: Project | None = None,
) -> Dataset:
    """`expected` is what a column of counts holds if the table does not say.

    A file is read like the `project`'s earlier tables of its form, and an answer follows its column if that moved.
    """
    if any("=" not in answer for answer in args.answer):
        raise InputError(tr("Give each answer as KEY=VALUE."))
    sheets = sheets_of([path])
    memory = remembered(project, path.name, sheets) if project else Memory({})
    given = dict(answer.rsplit("=", 1) for answer in args.answer)
    answers = (
        dict(told or {})
        | ({"expected": expected} if expected else {})
        | {key: value for key, value in given.items() if key not in memory.moved}
        | memory.answers
    )
    dataset = read_table(path.name, sheets, answers, earlier=memory.forms)
    warn(dataset.warnings)
    kept = [key for key, _, value in (answer.rpartition("=") for answer in args.answer) if value == "keep"]
    days = map(
        typed_date, filter(is_date, (key[len("check:") :] for key in kept if key.startswith("check:")))
    )
    dataset = replace(dataset, confirmed=tuple(dict.fromkeys([*dataset.confirmed, *days])))
    explain(dataset)
    return dataset


def imported(project: Project, dataset: Dataset) -> tuple[Project, tuple[str, ...]]:
    """And its warnings of names that may have changed."""
    project = with_table(project, dataset)
    findings = tuple(each for each in name_changes(project) if each.key not in dataset.answers)
    asked = Dataset(dataset.name, warnings=tuple(each.message for each in findings), findings=findings)
    warn(asked.warnings)
    explain(asked)
    return project, asked.warnings


def place_in(dataset: Dataset, wanted: str | None) -> str:
    places, name = dataset.places, wanted and (match_place(wanted) or wanted)
    if name in places:
        return name or ""
    if places == [""] or (len(places) == 1 and not name):
        return places[0]
    raise InputError(tr("The file holds {places}. Name one of them.", places=show_list(filter(None, places))))


def disease_among(named: list[str], wanted: str | None) -> str:
    """Choose from the diseases that the counts name. The key is empty if neither they nor the user name one."""
    if wanted is None:
        if len(named) > 1:
            raise InputError(
                tr(
                    "The file holds several diseases: {diseases}. Which one is meant? Add one of {flags}.",
                    diseases=show_list(map(disease_name, named)),
                    flags=show_list(f"--disease {key}" for key in named),
                )
            )
        return named[0] if named else ""
    if wanted not in diseases():
        raise InputError(tr("Choose the disease from {options}.", options=show_list(diseases())))
    if named and diseases()[wanted].family not in named:
        raise InputError(
            tr(
                "These counts are of {diseases}, not of {wanted}. Change --disease, or give another file.",
                diseases=show_list(map(disease_name, named)),
                wanted=disease_name(wanted),
            )
        )
    return wanted


def deaths_in(dataset: Dataset, place: str, first: str, second: str) -> Series:
    """The command says which kind of deaths it expects, so the other is used only in its absence."""
    if series := dataset.total(first, place) or dataset.total(second, place):
        return series
    raise InputError(tr("The file has no column of deaths. Name one “deaths”."))


def showing(project: Project, place: str, outbreak: str | None) -> Project:
    """With that outbreak and place selected. Without a name, an outbreak that has the place is preferred."""
    titles = [each.name or each.title for each in project.outbreaks]
    if outbreak is not None and outbreak not in titles:
        raise InputError(tr("The project holds {outbreaks}. Name one of them.", outbreaks=show_list(titles)))
    for index in [titles.index(outbreak)] if outbreak else [project.current, *reversed(range(len(titles)))]:
        places = analysis_of(project.switched_to(index)).study.places
        if found := next((name for name in (place, match_place(place)) if name in places), None):
            return project.switched_to(index).but(place=found)
    raise NoData(find_province(place))
