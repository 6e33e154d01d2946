"""A doubt's remedy as a button."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from core._basics.doubt import Doubt
from core._basics.text import tr
from core._models.disease import Disease
from core._project.outbreak_study import OutbreakStudy
from core._project.overlap import joined_with_overlaps
from core._project.project import Project


class Offer(NamedTuple):
    label: str
    change: Callable[[Project], Project] | None = None  # or else it leads to the sheet of counts


def _with_diseases(more: list[Disease], project: Project) -> Project:
    return project.but(diseases=(*project.settings.diseases, *more))


def offer(study: OutbreakStudy, place: str, doubts: Sequence[Doubt]) -> Offer | None:
    remedies = {doubt.cause.remedy: doubt for doubt in doubts}
    if whole := next((each for each in study.overlaps_in(place) if each.holds_all), None):
        return Offer(tr("Open the joined outbreak"), lambda project: project.switched_to(whole.number))
    if left_out := remedies.get("add-diseases"):
        return Offer(tr("Add these diseases"), partial(_with_diseases, left_out.facts["diseases"]))
    if "join-outbreaks" in remedies:
        return Offer(tr("Join the outbreaks"), joined_with_overlaps)
    if "change-basis" in remedies and "check-counts" not in remedies:
        return Offer(tr("Treat it as a pandemic"), lambda project: project.but(chosen_basis="scenario"))
    return Offer(tr("Check the counts")) if "check-counts" in remedies else None
