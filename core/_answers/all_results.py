"""All of a project's results as tables, with the settings that produced them."""

from core._answers.analyses.kinds import analysis_of
from core._answers.result import Extras
from core._answers.scenarios.ages import ages_table
from core._answers.scenarios.comparison import Comparison
from core._answers.scenarios.comparison_words import comparison_table
from core._answers.scenarios.settings_tables import levers_table
from core._answers.scenarios.wording import as_exercise, beds_table, daily_table
from core._basics.table import Table
from core._basics.task import Task
from core._project.project import Project


def scenario_tables(comparison: Comparison) -> list[Table]:
    view, ages = comparison.outlook, comparison.ages
    tables = [
        comparison_table(comparison),
        *([ages_table(ages, view.has_deaths)] if ages else []),
        *(table(view) for table in (beds_table, levers_table, daily_table)),
    ]
    return [*map(as_exercise, tables)] if view.is_exercise else tables


def all_results(project: Project, task: Task) -> list[Table]:
    analysis = analysis_of(project)
    result = analysis.result(task, Extras(comparison=True, ages=True))
    return [*scenario_tables(result.compared), analysis.weekly_needs(task), *analysis.result_tables(task)]
