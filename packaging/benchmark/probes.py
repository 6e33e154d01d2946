"""The benchmark's measurements that need a process of their own. Linux only, for the memory.

`forecast`, `use`, `outbreak_slider` and `policy` run on release 2.0.0 too.
"""

import runpy
import sys
import time
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from pathlib import Path
from statistics import median
from typing import Any


def show_memory(name: str = "memory") -> None:
    status = dict(line.split(":") for line in Path("/proc/self/status").read_text().splitlines())
    print(name, int(status["VmHWM"].split()[0]) / 1000)


def read(path: str, _: str) -> None:
    from core._data.tables.reader import read_file

    began = time.perf_counter()
    read_file(Path(path))
    print("seconds", time.perf_counter() - began)
    show_memory()


def forecast(path: str) -> None:
    """The whole command. It tells its own memory, as `ru_maxrss` would inherit the benchmark's peak."""
    sys.argv = ["main.py", "forecast", "--file", path, "--disease", "influenza", "--json"]
    try:
        runpy.run_path("main.py", run_name="__main__")
    finally:
        show_memory()


def outbreak(places: str, weeks: str, _: str) -> None:
    """Made-up daily admissions and deaths. A first, small forecast loads the kernels."""
    from datetime import date

    import numpy as np

    from core._answers.outbreak.forecast import forecast_places
    from core._basics.dataset import Dataset, Key
    from core._basics.series import Series
    from core._basics.task import Task
    from core._data.places.figures import provinces
    from core._models.disease import diseases
    from core._project.outbreak_study import OutbreakStudy
    from core._project.project import Project

    def seconds(count: int, days: int, seed: int) -> float:
        rng, wave = np.random.default_rng(seed), np.exp(2 * np.cos((np.arange(-days, 0) + 5) / 30))
        series = {
            Key(measure, name): Series.daily(
                date(2024, 1, 6), rng.poisson(wave * share * area.population.sum())
            )
            for name, area in list(provinces().items())[:count]
            for measure, share in (("admissions", 2e-6), ("deaths", 1e-7))
        }
        study = OutbreakStudy.of(
            Project().with_new_outbreak("a", diseases()["influenza"]).with_import(Dataset("a", series))
        )
        began = time.perf_counter()
        forecast_places(study, study.places, Task())
        spent = time.perf_counter() - began
        assert all(fit.converged for place in study.places for fit in study.fits(place).made.values())
        return spent

    seconds(1, 28, 0)
    print("seconds", median(seconds(int(places), 7 * int(weeks), seed) for seed in (1, 2, 3)))
    show_memory()


def opened() -> Any:
    from gui._shell.launch import application, open_window

    application()
    window = open_window()
    window.resize(1366, 705)
    return window


def until_painted(window: Any, signal: Any = None) -> None:
    """Run the event loop until the ICU plot has been painted, after `signal` if one is given."""
    from PySide6.QtCore import QEvent, QEventLoop, QObject, QTimer

    class Watcher(QObject):
        armed = signal is None

        def arm(self) -> None:
            self.armed = True

        def eventFilter(self, watched: QObject, event: QEvent) -> bool:
            if self.armed and event.type() == QEvent.Type.Paint:
                QTimer.singleShot(0, loop.quit)  # once the whole window has been painted
            return False

    loop, watcher = QEventLoop(), Watcher()
    view = window.tabs.view()
    (view.chart if hasattr(view, "chart") else view.charts["icu"]).plot.viewport().installEventFilter(watcher)
    if signal:
        signal.connect(watcher.arm)
    loop.exec()


def launch(began: str) -> None:
    window = opened()
    until_painted(window)
    print("painted", time.time() - float(began))
    until_painted(window, window.scenarios.shown)
    print("live", time.time() - float(began))
    window.session.runner.wait_until_idle()
    show_memory()
    window.close_now()


def longest_stall(window: Any, *actions: Callable[[], object]) -> float:
    """The longest gap between ticks of a quick timer, while each action's work is done."""
    from PySide6.QtCore import Qt, QTimer

    ticks, timer = [time.perf_counter()], QTimer()
    timer.setTimerType(Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    timer.start(1)
    for action in actions:
        QTimer.singleShot(0, action)
        window.session.runner.wait_until_idle()
    timer.stop()
    return max(after - before for before, after in pairwise(ticks))


def drag(slider: Any) -> None:
    """A step every 16 ms, as from a mouse, whether or not the last one has been shown."""
    from PySide6.QtCore import QEventLoop, QTimer

    loop, timer = QEventLoop(), QTimer()
    timer.timeout.connect(
        lambda: slider.setValue(slider.value() + 1) if slider.value() < 160 else loop.quit()
    )
    timer.start(16)
    loop.exec()


def slider_seconds(window: Any) -> float:
    slider, seconds = window.side.levers["contacts"].slider, []
    for position in range(50, 90):
        began = time.perf_counter()
        slider.setValue(position)
        until_painted(window, window.scenarios.shown)
        seconds.append(time.perf_counter() - began)
    return median(seconds)


def started(project: Any, path: str, *keys: str) -> Any:
    from core._data.tables.reader import read_file
    from core._models.disease import diseases

    return project.with_new_outbreak(path, *(diseases()[key] for key in keys)).with_import(
        read_file(Path(path))
    )


def outbreak_slider(path: str, _: str) -> None:
    window = opened()
    window.session.change(started(window.session.project, path, "influenza"))
    window.session.runner.wait_until_idle()
    print("outbreak", slider_seconds(window))
    window.close_now()


def province(earlier: str, newest: str, _: str) -> None:
    """A week's file for 20 counties and three diseases, added to the weeks before."""
    from core._basics.task import Task
    from core._data.tables.reader import read_file

    window = opened()
    session = window.session
    session.change(started(session.project, earlier, "influenza", "covid", "rsv"))
    session.runner.wait_until_idle()
    began = time.perf_counter()
    session.change(session.project.with_import(read_file(Path(newest))))
    until_painted(window, window.scenarios.shown)
    print("verdict", time.perf_counter() - began)
    session.runner.wait_until_idle()
    print("counties", time.perf_counter() - began)
    # Beds for which a plan exists, though it takes a search.
    enough, place = session.analysis.enough(Task()), session.settings.place
    beds = {
        kind: round(
            now.free_beds
            + 0.9 * enough.strongest.risks.beds_to_add(kind)
            + 0.1 * enough.usual.beds_to_add(kind)
        )
        for kind, now in enough.usual.by_kind.items()
    }
    session.change(session.project.with_free_beds(place, **beds))
    session.runner.wait_until_idle()
    began = time.perf_counter()
    assert session.analysis.enough(Task()).plans
    print("plans", time.perf_counter() - began)
    print("three", slider_seconds(window))
    names = "where", "plans", "season", "counts", "trust", "now", "scenarios"
    print("province_tabs", longest_stall(window, *(partial(window.tabs.show_view, name) for name in names)))
    window.close_now()


def policy(_: str) -> None:
    from core._answers.history.country import map_of_policy
    from core._basics.task import Task
    from core._models.scenario import Scenario, preset
    from core._project.fitted_places import runnable
    from core._project.mortality_study import MortalityStudy
    from core._project.project import Project

    study = MortalityStudy.of(Project())
    try:
        from core._answers.analyses.kinds import analysis_of
    except ImportError:
        as_released: Any = map_of_policy  # release 2.0.0 has other arguments
        work = partial(as_released, study, "bed_risk", preset("B"), "age", "forecast", Task())
    else:
        work = partial(map_of_policy, analysis_of(Project()).simulator, "bed_risk", preset("B"), Task())
    runnable(study, "Kerman", "age", "published").run(Scenario(), 1)
    began = time.perf_counter()
    work()
    print("policy", time.perf_counter() - began)


def use(_: str) -> None:
    window = opened()
    session, slider = window.session, window.side.levers["contacts"].slider
    for model in ("kerman", "age"):
        session.set(model=model)
        session.runner.wait_until_idle()
        print(model, slider_seconds(window))
    print("dragging", longest_stall(window, lambda: drag(slider)))
    print("fitting", longest_stall(window, session.fit))
    show_memory()

    def show(name: str, page: int) -> None:
        window.tabs.view(name).tabs.setCurrentIndex(page) if page else window.tabs.show_view(name)

    pages = {"enough": 1, "history": 4, "excess": 3, "rt": 1, "trust": 1}
    steps = [partial(show, name, page) for name, count in pages.items() for page in range(count)]
    print("tabs", longest_stall(window, *steps))
    show_memory("memory_after_tabs")
    window.close_now()


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
