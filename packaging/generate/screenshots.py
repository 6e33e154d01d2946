"""Take the pictures in the README and the guides from the practice outbreak. It needs the public data."""

import os
import shutil
import tempfile
from datetime import timedelta
from pathlib import Path

from PySide6.QtGui import QImage
from PySide6.QtTest import QTest

from core._basics.paths import RESOURCES, home
from core._models.measures import measures
from gui._shell.launch import application, open_window
from gui._shell.window import MainWindow
from gui._widgets.memory import remember

_PROVINCE = "Kermanshah"
_SIZE = 1366, 768
_SETTLE_MS = 100  # a view asks for more once its first result is in


def _picture(window: MainWindow, view: str) -> QImage:
    window.tabs.show_view(view)
    for _ in range(3):
        window.session.runner.wait_until_idle()
        QTest.qWait(_SETTLE_MS)
    return window.grab().toImage()


def _take(language: str) -> None:
    remember("language", language)
    remember("theme", "light")
    application()
    window, folder = open_window(), RESOURCES / "help" / language
    window.resize(*_SIZE)
    window.session.set(place=_PROVINCE)
    window.work.practise()
    _picture(window, "week").save(str(folder / "week.png"))
    _picture(window, "what-if")
    view = window.tabs.view()
    view.timeline.add(measures()["masks"])
    view.keep.click()
    window.side.reset.click()
    for week in (0, 4):
        start = view.timeline.limits[0] + timedelta(weeks=week)
        view.timeline.add(measures()["schools"], start, start + timedelta(13))
    window.session.set_scenario(contacts=6)
    what_if = _picture(window, "what-if")
    what_if.save(str(folder / "what-if.png"))
    if language == "en":
        what_if.save(str(RESOURCES.parent / "docs" / "window.png"))
    window.close_now()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:  # leave the user's preferences alone
        shutil.copytree(home() / "public", Path(scratch) / "public")
        os.environ["OSTAN_HOME"] = scratch
        _take("en")
        _take("fa")
