"""The only place that asks what kind an outbreak is."""

from core._project.project import Project

from .base import Analysis
from .disease import DiseaseAnalysis
from .exercise import ExerciseAnalysis
from .mortality import MortalityAnalysis, PublishedAnalysis


def analysis_of(project: Project) -> Analysis:
    if project.outbreak.is_exercise:
        return ExerciseAnalysis(project)
    if project.settings.diseases:
        return DiseaseAnalysis(project)
    return PublishedAnalysis(project) if project.outbreak.is_built_in else MortalityAnalysis(project)
