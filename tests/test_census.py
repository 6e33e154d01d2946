"""A project carries the populations that it used. All counts are made up."""

from datetime import date

from core._answers.analyses.kinds import analysis_of
from core._answers.scenarios.headline import likely_signal
from core._basics.task import Task
from core._data.places.counties import have_counties
from core._data.tables.reader import read_file
from core._project.file import open_project, save_project

from .test_province import project_of
from .window.test_typing import FARS


def test_a_colleague_without_the_public_data_gets_the_same_result(counties, on_day, tmp_path, monkeypatch):
    on_day(date(2027, 1, 17))
    project = project_of("sari", *(read_file(FARS / f"beds-week-{n}.xlsx") for n in range(1, 6)))
    save_project(tmp_path / "a.ostan", project)

    def seen(each):
        result = analysis_of(each).result(Task())
        headline = likely_signal(result.outlook.current, result.strained)
        return headline, [(own.place, own.icu.chance, own.population) for own in result.places]

    own = seen(project)
    monkeypatch.setenv("OSTAN_HOME", str(tmp_path / "colleague"))
    assert not have_counties()
    save_project(tmp_path / "b.ostan", open_project(tmp_path / "a.ostan"))
    assert own[0] == "red" and seen(open_project(tmp_path / "b.ostan")) == own

    # An older project carries none, and says so.
    assert "for want of a population" in " ".join(analysis_of(project).projection().warnings)
