import io
import json
import random
import subprocess
import sys
import time
import zipfile
from contextlib import suppress
from datetime import date
from pathlib import Path

import numpy as np
import pytest

from core._answers.analyses.kinds import analysis_of
from core._answers.doubts import doubt_lines
from core._answers.scenarios.outlook import outlook
from core._basics.dataset import Dataset, Key
from core._basics.doubt import Cause
from core._basics.errors import InputError
from core._basics.series import Series
from core._basics.task import Task
from core._inference.baseline import BaselineOptions
from core._inference.deaths.practice import made_up_deaths
from core._models.age_structured.assumptions import Assumptions, Variant
from core._models.scenario import Scenario
from core._project.file import open_project, project_bytes, save_project
from core._project.fitted_places import prepare
from core._project.mortality_study import MortalityStudy, NeedsFit
from core._project.outbreak_study import OutbreakStudy
from core._project.project import Project
from core._project.settings import AreaEdit
from tests.test_released_projects import lost

from .conftest import ROOT
from .test_tables import mutated

FORMAT_1 = Path(__file__).parent / "samples" / "format-1.ostan"


def document(content):
    return json.loads(zipfile.ZipFile(io.BytesIO(content)).read("project.json"))


def holds_all_of(new, old):
    if isinstance(old, dict):
        return all(key in new and holds_all_of(new[key], value) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds_all_of, new, old))
    return new == old


def packed(text):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("project.json", text)
    return content.getvalue()


def fitted(project, place, method="forecast"):
    return MortalityStudy.of(
        project.with_fit(MortalityStudy.of(project).fit(place, method, Task(), quick=True))
    )


def test_a_format_1_file_opens_whole():
    project = open_project(FORMAT_1)
    s, (dataset,) = project.settings, project.datasets
    assert (s.place, s.kept[0].name, s.events[0].text, s.seed) == ("بم", "=1+1", "<b>x</b>", 7)
    assert np.isnan(dataset.total("deaths", "بم").values[20])
    assert MortalityStudy.of(project).find_fit("بم", "forecast").exact
    assert (
        outlook(prepare(MortalityStudy.of(project), "بم", "age", "forecast").model, s.scenario)
        .current.averted["deaths"]
        .median
        > 0
    )


@pytest.mark.parametrize("name", ["format-1", "format-1-every-field"])
def test_nothing_of_a_format_1_file_is_lost_and_the_file_is_untouched(name):
    content = (path := FORMAT_1.with_stem(name)).read_bytes()
    before, after = document(content), document(project_bytes(open_project(path)))
    old, outbreaks = before["settings"], after["outbreaks"]
    settings = [outbreak["settings"] for outbreak in outbreaks]
    for key, there in (
        ("datasets", outbreaks),
        ("fits", outbreaks),
        ("kept", settings),
        ("events", settings),
    ):
        for item in (before | old)[key]:
            assert any(holds_all_of(new, item) for each in there for new in each[key]), key
    current = settings[after["current"]]
    assert all(holds_all_of(current[key], old[key]) for key in old if key not in ("areas", "kept", "events"))
    assert holds_all_of(after["areas"], old["areas"])
    assert path.read_bytes() == content


def test_each_part_of_a_format_1_file_lands_in_its_own_outbreak():
    project = open_project(FORMAT_1.with_stem("format-1-every-field"))
    study, later = project.outbreaks
    assert [[d.name for d in each.datasets] for each in (study, later)] == [
        ["made-up 2020.csv"],
        ["made-up 2026.csv"],
    ]
    assert (study.settings.assumptions, len(study.fits), len(study.settings.kept)) == (Assumptions(), 2, 2)
    assert MortalityStudy.of(project.switched_to(0)).find_fit("Yazd", "forecast").exact
    assert later.settings.diseases[0].ward_days == pytest.approx(8.1)
    view = outlook(OutbreakStudy.of(project).forecast("Bam"), project.settings.scenario)
    assert view.data_end == date(2026, 11, 27) and view.current.averted["admissions"].median > 0


def test_a_format_2_file_opens_whole():
    project = open_project(path := FORMAT_1.with_stem("format-2"))
    assert OutbreakStudy.of(project).own("admissions", "Yazd").values[-7:].sum() == 423
    assert (project.settings.free_beds[0].icu, project.outbreak.issued[0].as_of) == (50, date(2026, 12, 18))
    assert not lost(document(path.read_bytes()), document(project_bytes(project)))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (packed('{"kind":"ostan-project","format":6}'), "newer Ostan"),
        (b"", "damaged"),
        (packed("[]"), "damaged"),
        (packed("[" * 99999), "damaged"),
    ],
    ids=["newer", "empty", "list", "deep"],
)
def test_a_damaged_or_newer_file_is_refused_and_left_alone(tmp_path, content, message):
    (path := tmp_path / "a.ostan").write_bytes(content)
    with pytest.raises(InputError, match=message):
        open_project(path)
    assert path.read_bytes() == content


@pytest.mark.parametrize("name", ["format-1", "format-2"])
def test_fuzzed_projects_end_in_a_result_or_a_refusal(tmp_path, name):
    rng, good, opened = random.Random(1), FORMAT_1.with_stem(name).read_bytes(), 0
    for turn in range(250):
        tree = node = document(good)
        while (
            isinstance(
                child := node[key := rng.choice(list(node) if isinstance(node, dict) else range(len(node)))],
                dict | list,
            )
            and child
            and rng.random() < 0.9
        ):
            node = child
        node[key] = rng.choice(
            [None, -1, 0, 1e300, 2**70, "x", "", [], {}, True, "0001-01-01", "2099-01-01", 0.5]
        )
        (tmp_path / "a.ostan").write_bytes(packed(json.dumps(tree)) if turn % 4 else mutated(good, rng))
        with suppress(InputError):
            project = open_project(tmp_path / "a.ostan")
            s = project.settings
            outlook(analysis_of(project).fitted().model, s.scenario, s.kept)
            opened += 1
    assert 10 < opened < 200


def test_killing_the_process_while_it_saves_leaves_a_good_file(tmp_path):
    path = tmp_path / "a.ostan"
    script = (
        "import sys; from pathlib import Path; from core._project.file import *\n"
        "project = open_project(Path(sys.argv[1])); save_project(Path(sys.argv[2]), project); print(flush=True)\n"
        "content = project_bytes(project)\n"
        "while True: write_bytes(Path(sys.argv[2]), content)"
    )
    for delay in (0.011, 0.023, 0.037, 0.052):
        with subprocess.Popen(
            [sys.executable, "-c", script, FORMAT_1, path], cwd=ROOT, stdout=subprocess.PIPE
        ) as process:
            process.stdout.readline()
            time.sleep(delay)
            process.kill()
        assert open_project(path).settings.seed == 7


def test_a_write_that_runs_out_of_room_leaves_the_last_good_file(tmp_path):
    resource = pytest.importorskip("resource", reason="limits on file size are a Unix feature")
    save_project(path := tmp_path / "a.ostan", Project())
    larger, limits = open_project(FORMAT_1), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (1000, limits[1]))
    try:
        with pytest.raises(InputError, match="disk is full"):
            save_project(path, larger)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert open_project(path) == Project()
    assert list(tmp_path.iterdir()) == [path]


def test_all_cause_deaths_past_2021_flow_through_baseline_fit_and_scenarios(study):
    first = date(2015, 3, 21)
    course = prepare(study, "Kerman", "age", "published").model
    weekly = course.run(Scenario(until=date(2021, 10, 29)), 1).deaths[:, 0]
    epidemic = Series.daily(course.first_day, weekly).by_week()
    values = np.full(400, 300.0)
    values[(epidemic.first_day - first).days // 7 :][: len(epidemic)] += epidemic.values
    values += 150 * np.exp(-(((np.arange(400) - 362) / 4) ** 2))
    dataset = Dataset(
        "made up",
        {Key("all_deaths", "Kerman"): Series.weekly(first, np.random.default_rng(1).poisson(values))},
    )
    omicron = Variant(name="Omicron", arrives=date(2022, 1, 1), escape=60, severity=0.4)
    project = (
        Project()
        .with_import(dataset)
        .but(assumptions=Assumptions(variants=(*Assumptions().variants, omicron)))
    )
    with pytest.raises(NeedsFit):
        MortalityStudy.of(project).find_fit("Kerman", "forecast")
    model = prepare(fitted(project, "Kerman"), "Kerman", "age", "forecast").model
    assert model.data_end == date(2022, 11, 18)
    assert model.fit.label.follows_data
    modelled = Series.daily(model.first_day, model.run(Scenario(until=model.data_end)).deaths[:, 0]).by_week()
    truth = values[-len(modelled) :] - 300
    assert modelled.values[truth > 20].sum() == pytest.approx(truth[truth > 20].sum(), rel=0.1)
    assert modelled.values[-42:-34].sum() == pytest.approx(truth[-42:-34].sum(), rel=0.25)  # the wave of 2022


def test_a_new_outbreak_in_a_district_with_its_own_figures(study):
    deaths = made_up_deaths(study.area("Semnan"), date(2031, 3, 1), 3)
    occupancy = Series.daily(date(2031, 6, 1), [10, 44, 12])
    project = Project().with_import(
        Dataset("made up", {Key("deaths", "Bam"): deaths, Key("icu_occupancy", "Bam"): occupancy})
    )
    project = project.with_area(AreaEdit(name="Bam", province="Kerman", population=400_000, icu_beds=30))
    flu = Assumptions(latent_days=2, mild_days=3, basic_r=1.8, admission_factor=2)
    project = project.but(assumptions=flu, baseline=BaselineOptions(outbreak_start=date(2031, 4, 1)))
    prepared = prepare(fitted(project, "Bam"), "Bam", "age", "forecast")
    view = outlook(prepared.model, Scenario(contacts=4))
    assert (view.population, view.current.icu.all_beds, view.present.doses, view.present.escape) == (
        pytest.approx(400_000),
        30,
        0,
        None,
    )
    assert view.current.averted["deaths"].median > 0
    assert prepared.model.fit.label.follows_data
    assert any(
        "44 on 2\xa0Jun\xa02031, above the 30 beds" in warning
        for warning in doubt_lines(prepared.model.doubts)
    )
    with pytest.raises(InputError, match="Use the age model"):
        prepare(MortalityStudy.of(project), "Bam", "kerman", "forecast")


def test_a_fit_under_other_assumptions_is_labelled_a_what_if(study):
    other = prepare(study.assuming(Assumptions(immunity_days=200)), "Qom", "age", "forecast")
    shipped = prepare(study.assuming(study.assumptions.with_set("worst")), "Qom", "age", "forecast").model
    assert [doubt.cause for doubt in shipped.doubts] == [Cause.BEDS_ASSUMED]
    assert "what-if" in doubt_lines(other.model.doubts)[-1]
