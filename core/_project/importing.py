"""Taking a table into a project. Every import comes this way."""

from collections.abc import Sequence
from datetime import timedelta

from core._basics.dataset import Dataset
from core._data.tables.memory import Memory, recall
from core._data.tables.opening.sheets import Sheet

from .name_changes import AND, days_reported, name_changes
from .places import county_of
from .project import Project


def remembered(
    project: Project, name: str, sheets: Sequence[Sheet], for_new_outbreak: bool = False
) -> Memory:
    """Return what the project's tables of the same form say about this file."""
    own = () if for_new_outbreak else project.datasets
    others = [table for outbreak in project.outbreaks for table in outbreak.datasets if table not in own]
    return recall(name, sheets, own, others)


def with_table(project: Project, dataset: Dataset) -> Project:
    """Add the table, and put its answers about changed names into the register.

    A county keeps the name that the public data know.
    """
    project, answers = project.with_import(dataset), dataset.answers
    for finding in list(name_changes(project)) if any(key.startswith("same:") for key in answers) else ():
        if (answer := answers.get(finding.key, "new")) == "new" or answer not in finding.options:
            continue
        new = project.place(finding.key.removeprefix("same:"))
        if answer.startswith("closed:"):
            first = days_reported(project.datasets)[new.key][0].item()
            project = project.with_area(project.area_edit(new.key).but(opened=first))
            for key in answer.removeprefix("closed:").split(AND):
                project = project.with_area(
                    project.area_edit(key).but(closed=first - timedelta(1), sends_to=new.key)
                )
        else:
            kept, other = (new, project.place(answer)) if county_of(new) else (project.place(answer), new)
            edit = project.area_edit(kept.key)
            project = project.with_area(edit.but(spellings=(*edit.spellings, other.name)))
    return project
