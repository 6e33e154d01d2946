"""Kill the window at random moments while it saves, imports, takes typed counts and fits.

`python packaging benchmark.kills [200]`. Afterwards the project must open and hold the last save that the window
reported, with its tables and typed count. It needs `fork` and the public data.
"""

import json
import os
import random
import shutil
import signal
import sys
import tempfile
import time
import traceback
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from core._basics.task import Task
from core._project.mortality_study import MortalityStudy
from core._project.project import Project

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from core._basics.paths import home
from core._data.tables.reader import read_file
from core._inference.deaths.practice import PRACTICE_OUTBREAK
from core._models.disease import diseases
from core._project.file import open_project, save_project
from core._project.project import opening_project
from gui._dialogs.importer import ImportDialog
from gui._shell.launch import application, open_window
from measure.public import require_public_data

SECONDS = {"saving": 0.3, "importing": 1.0, "typing": 1.0, "fitting": 1.5}
OUTBREAK = {"saving": 0, "importing": 1, "typing": 2, "fitting": 0}


def new_project() -> Project:
    flu = diseases()["influenza"]
    project = opening_project("Kerman").with_new_outbreak("imported", flu).with_new_outbreak("typed", flu)
    return project.with_import(read_file(PRACTICE_OUTBREAK))


def progress(project: Project) -> tuple[int, int, int]:
    """The newest note, the tables imported and the count typed. Work only ever raises them."""
    typed = [table for table in project.outbreaks[OUTBREAK["typing"]].datasets if table.typed]
    return (
        max(int(each.settings.note or 0) for each in project.outbreaks),
        len(project.outbreaks[OUTBREAK["importing"]].datasets),
        int(sum(series.values.sum() for table in typed for series in table.series.values())),
    )


def type_a_higher_count(window: Any) -> None:
    before, counts = progress(window.session.project), window.tabs.view("counts").grid.counts
    counts.setData(counts.index(0, 0), str(int(counts.sheet.values[0, 0]) + 1))
    assert progress(window.session.project) > before


def work_until_killed(path: Path, doing: str, report: Callable[[str], object]) -> None:
    application()
    window = open_window()
    session, settle = window.session, window.session.runner.wait_until_idle
    window.documents.open(path)
    settle()
    session.change(replace(session.project, current=OUTBREAK[doing]))
    if doing == "typing":
        window.tabs.show_view("counts")
        settle()
    report("ready")
    while True:
        if doing == "importing":
            window.work.import_file(PRACTICE_OUTBREAK)
            settle()
            next(dialog for dialog in window.findChildren(ImportDialog) if dialog.isVisible()).ok.click()
        elif doing == "typing":
            type_a_higher_count(window)
        elif doing == "fitting":
            session.fit()
        session.set(note=str(time.time_ns()))
        window.documents.autosave()
        window.documents.save(then=partial(report, json.dumps(progress(session.project))))
        settle()


def kill_once(path: Path, doing: str, rng: random.Random) -> list[list[int]]:
    """The progress at each save that the window reported."""
    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            work_until_killed(path, doing, lambda text: os.write(writing, f"{text}\n".encode()))
        except Exception:
            traceback.print_exc()
        finally:
            os._exit(1)
    os.close(writing)
    with os.fdopen(reading) as said:
        assert said.readline() == "ready\n"
        time.sleep(rng.uniform(0, SECONDS[doing]))
        os.kill(child, signal.SIGKILL)
        assert os.waitpid(child, 0)[1] == signal.SIGKILL
        return [json.loads(line) for line in said]


def main(kills: int) -> None:
    require_public_data()
    MortalityStudy.of(opening_project("Kerman")).fit(
        "Kerman", "published", Task(), True
    )  # each child inherits the kernel
    rng, seen = random.Random(1), Counter[str]()
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(home() / "public", Path(folder, "public"))
        os.environ["OSTAN_HOME"], path = folder, Path(folder, "a.ostan")
        for number in range(kills):
            if not number % (3 * len(SECONDS)):
                save_project(path, new_project())
            before, doing = progress(open_project(path)), list(SECONDS)[number % len(SECONDS)]
            saved, after = kill_once(path, doing, rng), progress(open_project(path))
            for earlier in (before, *saved):
                assert all(now >= then for now, then in zip(after, earlier, strict=True)), (
                    doing,
                    after,
                    earlier,
                )
            for autosave in Path(folder).glob("recovery/*.ostan"):
                seen["autosaves left, all readable"] += bool(open_project(autosave))
                autosave.unlink()
            seen[doing] += 1
            seen[f"{doing}, after a save"] += bool(saved)
            print(f"{number + 1} of {kills}", end="\r", file=sys.stderr)
        assert not Path(folder, "ostan.log").exists(), Path(folder, "ostan.log").read_text("utf-8")
        print(
            f"No project was lost in {kills} kills: {dict(seen)}; {len(list(Path(folder).rglob('*.tmp')))} in mid-write"
        )


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 200)
