"""The sub-commands that need Qt."""

import json
import os
import sys
import tempfile
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path
from typing import cast

from core._basics.task import Task
from core._basics.text import Style
from core._commands.inputs import need_public_data, showing
from core._models.measures import measures


def _without_a_screen() -> None:
    if sys.platform == "linux":  # elsewhere there is always one, and Qt finds the system's fonts through it
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


def report(args: Namespace) -> int:
    _without_a_screen()
    from core._answers.briefing.gather import gather
    from core._answers.briefing.what_if import gather_what_if
    from core._project.file import open_project
    from core._project.project import Project
    from gui._report.briefing import write_briefing
    from gui._report.document import WhatIfLayout
    from gui._state.preferences import apply_style

    from .launch import application

    project = open_project(args.project) if args.project else Project()
    project = showing(project, args.province, args.outbreak)
    need_public_data()
    application()
    apply_style(Style("fa", "solar", True) if args.language == "fa" else Style())
    if project.outbreak.is_exercise:
        WhatIfLayout(gather_what_if(project, Task())).save(
            args.out, project.settings.issuer, project.settings.note
        )
    else:
        write_briefing(args.out, gather(project, Task()))
    print(json.dumps({"file": str(args.out)}) if args.json else args.out)
    return 0


def self_test(args: Namespace) -> int:
    """Each step drives the real window. An exception in any of them, or in a slot, fails the test."""
    if not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        _without_a_screen()

    from core._answers.briefing.gather import gather
    from core._answers.result import Result
    from core._answers.scenarios.outlook import Outlook
    from core._data.public import store
    from core._data.tables.opening.sheets import read_sheets
    from core._data.tables.reader import read_file
    from core._data.tables.writing.export import export_tables
    from core._inference.deaths.practice import PRACTICE_FILE, PRACTICE_OUTBREAK
    from core._models.disease import diseases
    from core._project.file import open_project, save_project
    from core._project.project import opening_project
    from gui._dialogs.exercise import ExerciseDialog
    from gui._dialogs.welcome import WelcomeDialog
    from gui._report.briefing import write_briefing
    from gui._report.dialog import BriefingDialog
    from gui._widgets.saving import save_picture

    from .launch import application, open_window

    need_public_data()
    application()
    window = open_window()
    session = window.session
    errors: list[BaseException] = []
    session.failed.disconnect()
    session.failed.connect(errors.append)
    sys.excepthook = lambda kind, error, trace: errors.append(error)

    def settle() -> None:
        session.runner.wait_until_idle()
        if errors:
            raise errors[0]

    def outlook() -> Outlook:
        return cast(Result, window.results.shown).outlook

    def data() -> bool:
        settle()
        if not store.have_data():
            print(
                "The public data are not here, so the made-up practice file is fitted instead.",
                file=sys.stderr,
            )
            session.change(session.project.with_import(read_file(PRACTICE_FILE)))
        return len(session.mortality.evidence(session.settings.place).deaths) > 0

    def fit() -> bool:
        session.fit()
        settle()
        return len(session.project.fits) == 2 and all(fit.label.converged for fit in session.project.fits)

    def slider() -> bool:
        lever = window.side.levers["contacts"].slider
        lever.setValue(lever.value() - 20)
        settle()
        return window.isVisible() and outlook().current.averted["deaths"].low > 0

    def views() -> bool:
        shown = []
        for name in ("sensitivity", "history", *("excess", "rt") * store.have_data()):
            window.tabs.show_view(name)
            for page in range(tabs.count() if (tabs := getattr(window.tabs.view(), "tabs", None)) else 1):
                if tabs:
                    tabs.setCurrentIndex(page)
                settle()
                shown.append(bool(window.current_tables()))
        window.tabs.show_view("what-if")
        return all(shown)

    def export() -> bool:
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            export_tables(folder / "a.xlsx", window.current_tables())
            save_picture(window.tabs.view().chart, folder / "a.png")
            save_picture(window.tabs.view().chart, folder / "a.svg")
            material = gather(session.project, Task())
            for suffix in ("pdf", "docx"):
                write_briefing(folder / f"a.{suffix}", material)
            save_project(folder / "a.ostan", session.project)
            reopened = open_project(folder / "a.ostan").settings == session.settings
            return (
                reopened
                and len(read_sheets((folder / "a.xlsx").read_bytes())) == len(window.current_tables())
                and (folder / "a.pdf").stat().st_size > 10_000
            )

    def kerman() -> bool:
        session.change(opening_project("Kerman").but(model="kerman"))
        settle()
        return outlook().current.totals["deaths"].median > 0

    def forecast() -> bool:
        project = session.project.with_new_outbreak("practice", diseases()["influenza"])
        session.change(project.with_import(read_file(PRACTICE_OUTBREAK)))
        settle()
        return outlook().current.graver.verdict != "unknown"

    def province() -> bool:
        window.work.practise()
        for name in ("week", "where", "what-if"):
            window.tabs.show_view(name)
            settle()
        has_counties = len(window.tabs.view("where").tables()[0].rows) > 1
        window.tabs.view().timeline.add(measures()["gatherings"])
        settle()
        material = gather(session.project, Task())
        with tempfile.TemporaryDirectory() as name:
            write_briefing(briefing := Path(name, "a.pdf"), material)
            return (
                has_counties
                and outlook().current.averted["admissions"].median > 0
                and briefing.stat().st_size > 10_000
            )

    def plan() -> bool:
        """From the welcome to a page for Kerman. Choosing the province takes two clicks, and saving the sixth."""
        window.welcome("Kerman")
        window.findChildren(WelcomeDialog)[-1].ways["plan"].click()
        window.findChildren(ExerciseDialog)[-1].ok.click()
        settle()
        window.tabs.view().page.click()
        settle()
        dialog = window.findChildren(BriefingDialog)[-1]
        pages = dialog.document.preview("", "", 1)
        dialog.reject()
        return len(pages) == 1 and outlook().is_exercise and outlook().current.totals["admissions"].median > 0

    steps: tuple[Callable[[], bool], ...] = data, fit, slider, views, export, kerman, forecast, province, plan
    results = dict.fromkeys((step.__name__ for step in steps), False)
    try:
        for step in steps:
            results[step.__name__] = bool(step())
        if args.screenshot:
            settle()
            save_picture(window, args.screenshot)
    finally:
        window.close_now()
        lines = [f"{name}: {'ok' if passed else 'FAILED'}" for name, passed in results.items()]
        print(json.dumps({"ok": all(results.values()), "steps": results}) if args.json else "\n".join(lines))
    return 0 if all(results.values()) else 1
