"""The benchmark's measurements that need a process of their own. Linux only, for the memory.

All run on release 4.0.0 too.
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
    status = dict(line.split(":") for line in Path("/proc/self/status").read_text("utf-8").splitlines())
    print(name, int(status["VmHWM"].split()[0]) / 1000)


def read(path: str, _: str) -> None:
    from core._data.tables.reader import read_file

    began = time.perf_counter()
    read_file(Path(path))
    print("seconds", time.perf_counter() - began)
    show_memory()


def forecast(path: str, *diseases: str) -> None:
    """The whole command. It tells its own memory, as `ru_maxrss` would inherit the benchmark's peak."""
    sys.argv = ["main.py", "forecast", "--file", path, "--json", *(f"--disease={key}" for key in diseases)]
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


def until_mapped(window: Any) -> None:
    from PySide6.QtCore import QEventLoop
    from PySide6.QtWidgets import QApplication

    channel = "view/result" if hasattr(window, "results") else "view/counties"
    if window.session.runner.is_busy(channel):
        while window.session.runner.is_busy(channel):
            QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
        QApplication.processEvents()


def result_signal(window: Any) -> Any:
    return window.results.arrived if hasattr(window, "results") else window.scenarios.shown


def launch(began: str) -> None:
    window = opened()
    until_painted(window)
    print("painted", time.time() - float(began))
    until_painted(window, result_signal(window))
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
        until_painted(window, result_signal(window))
        until_mapped(window)
        seconds.append(time.perf_counter() - began)
    return median(seconds)


def started(project: Any, path: str, *keys: str) -> Any:
    from core._data.tables.reader import read_file
    from core._models.disease import diseases

    return project.with_new_outbreak(path, *(diseases()[key] for key in keys)).with_import(
        read_file(Path(path))
    )


def province(earlier: str, newest: str, _: str) -> None:
    """A week's file for three diseases, added to the weeks before. Then the sliders, and typing."""
    from PySide6.QtCore import QEventLoop, Qt, QTimer
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from core._data.tables.reader import read_file

    window = opened()
    session = window.session
    session.change(started(session.project, earlier, "influenza", "covid", "rsv"))
    session.runner.wait_until_idle()
    began = time.perf_counter()
    session.change(session.project.with_import(read_file(Path(newest))))
    until_mapped(window)
    print("colours", time.perf_counter() - began)
    window.tabs.show_view("what-if" if "what-if" in window.tabs.titles() else "scenarios")
    session.runner.wait_until_idle()
    print("three", slider_seconds(window))
    window.tabs.show_view("counts")
    session.runner.wait_until_idle()
    grid = window.tabs.view().grid
    window.activateWindow()
    grid.setFocus()
    grid.setCurrentIndex(grid.counts.index(0, 11))
    session.runner.wait_until_idle()

    def typing() -> None:
        """A key every 120 ms."""
        loop, before = QEventLoop(), session.project
        for key in "31 29 35 33 28 30 36 32 ":
            QTest.keyClick(
                QApplication.focusWidget() or grid, Qt.Key.Key_Return if key == " " else Qt.Key(ord(key))
            )
            QTimer.singleShot(120, loop.quit)
            loop.exec()
        assert session.project != before

    print("typing", longest_stall(window, typing))
    window.close_now()


def fars(folder: str, _: str) -> None:
    """The made-up wave's fourth week, on the tab that an outbreak opens on."""
    from datetime import date

    from core._data.tables.reader import read_file
    from core._project import study

    study.date = type("date", (date,), {"today": staticmethod(lambda: date(2027, 1, 10))})  # type: ignore[misc, assignment]
    window = opened()
    first, *others = (Path(folder, f"beds-week-{week}.xlsx") for week in range(1, 5))
    project = started(window.session.project, str(first), "sari")
    for path in others:
        project = project.with_import(read_file(path))
    window.session.change(project)
    window.session.runner.wait_until_idle()
    print("fars", slider_seconds(window))
    window.close_now()


def corrections(path: str, _: str) -> None:
    """A hundred counts of three viruses are corrected in turn, and each result is waited for."""
    from core._basics.dataset import Key
    from core._data.tables.reader import assign_place, read_file
    from core._models.disease import diseases
    from core._project.typing_in import with_typed

    window, keys = opened(), ("influenza", "covid", "rsv")
    session, table = window.session, assign_place(read_file(Path(path)), "Kermanshah")
    session.change(
        session.project.with_new_outbreak("a", *(diseases()[key] for key in keys)).with_import(table)
    )
    for number in range(100):
        week = table.series[key := Key("admissions", "Kermanshah", "", keys[number % 3])].select(
            slice(-3, -2)
        )
        session.change(with_typed(session.project, {key: week.with_values(week.values + 1 + number // 3)}))
        session.runner.wait_until_idle()
    show_memory("corrections_memory")
    window.close_now()


def use(_: str) -> None:
    window = opened()
    session, slider = window.session, window.side.levers["contacts"].slider
    for model in ("kerman", "age"):
        session.set(model=model)
        session.runner.wait_until_idle()
        print(model, slider_seconds(window))
    print("dragging", longest_stall(window, lambda: drag(slider)))
    began = time.perf_counter()
    print("fitting", longest_stall(window, session.fit))
    print("fit", time.perf_counter() - began)
    show_memory()

    def show(name: str, page: int) -> None:
        window.tabs.view(name).tabs.setCurrentIndex(page) if page else window.tabs.show_view(name)

    details = "sensitivity" if "sensitivity" in window.tabs.titles() else "enough"
    pages = {details: 1, "history": 4, "excess": 3, "rt": 1, "trust": 1}
    steps = [partial(show, name, page) for name, count in pages.items() for page in range(count)]
    print("tabs", longest_stall(window, *steps))
    show_memory("memory_after_tabs")
    window.close_now()


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
