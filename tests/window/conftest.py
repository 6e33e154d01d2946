import threading

import pytest
import shiboken6
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtWidgets import QApplication, QMenu, QMessageBox

from core._basics.text import visible
from core._project import study as studies
from gui._dialogs.bar import BarDialog
from gui._dialogs.importer import ImportDialog
from gui._report import dialog as briefing
from gui._shell import actions, documents
from gui._shell.launch import application, open_window
from gui._state import session
from gui._views.what_if import compare
from gui._widgets import saving
from gui._widgets.memory import remember


class User:
    """Drives the real window. Only the system's file dialogs and the blocking prompts are stood in for."""

    def __init__(self, qtbot, monkeypatch):
        self.bot, self._patch, self.windows = qtbot, monkeypatch, []

    def launch(self, language="en"):
        remember("language", language)
        application()
        self.window = open_window()
        self.window.resize(1366, 705)
        self.windows.append(self.window)
        self.session = self.window.session
        return self.wait()

    def wait(self):
        self.session.runner.wait_until_idle(120)
        return self

    @property
    def outlook(self):
        return self.wait().window.results.shown.outlook

    @property
    def what_if(self):
        return self.window.tabs.view("what-if")

    def click(self, widget, position=None):
        self.bot.mouseClick(widget, Qt.MouseButton.LeftButton, pos=position or widget.rect().center())

    def drag(self, widget, start, end):
        self.bot.mousePress(widget, Qt.MouseButton.LeftButton, pos=start)
        for step in range(1, 7):
            self.bot.mouseMove(widget, start + (end - start) * step / 6)
            self.bot.wait(15)
        self.bot.mouseRelease(widget, Qt.MouseButton.LeftButton, pos=end)

    def type(self, field, text):
        field.setFocus()
        field.selectAll()
        self.bot.keyClicks(field, text)
        self.bot.keyClick(field, Qt.Key.Key_Return)

    def focus(self, widget):
        with self.bot.waitActive(self.window):
            self.window.activateWindow()
        widget.setFocus()
        assert widget.hasFocus()

    def press(self, keys):
        """Each goes wherever the focus then is, and nothing is waited for. A new line is Enter."""
        for key in keys:
            self.bot.keyClick(self.window.focusWidget(), Qt.Key.Key_Return if key == "\n" else key)

    def _items(self, text):
        menus = self.window.findChildren(QMenu)
        return [item for menu in menus for item in menu.actions() if item.text() == text and item.isVisible()]

    def menu(self, text):
        self._items(text)[-1].trigger()
        return self

    def is_offered(self, view):
        return bool(self._items(self.window.tabs.titles()[view]))

    def tab(self, name, page=None):
        assert self.is_offered(name)
        self.window.tabs.show_view(name)
        tab = self.window.tabs.view()
        if page is not None:
            tab.tabs.setCurrentIndex(page)
        self.wait()
        return tab if page is None else tab.current

    def dialog(self, kind):
        self.wait()
        (found,) = (each for each in self.window.findChildren(kind) if each.isVisible())
        return found

    def answer(self, value):
        """The import preview's question."""
        question = self.dialog(ImportDialog).question
        assert question.isVisible()
        question.choose(value)
        return self.wait()

    def message(self):
        box = self.dialog(QMessageBox)
        text = box.text()
        box.close()
        return text

    def will_choose(self, path):
        for module, names in (
            (actions, ("ask_save_path", "ask_open_path", "ask_table_path")),
            (briefing, ("ask_save_path",)),
            (saving, ("ask_save_path",)),
            (documents, ("ask_save_path", "ask_open_path")),
        ):
            for name in names:
                self._patch.setattr(module, name, lambda *_: path)
        self._patch.setattr(actions, "ask_open_paths", lambda *_: [path] if path else [])

    def brief(self, *paths, issuer="", note=""):
        self.menu("Briefing…")
        dialog = self.dialog(briefing.BriefingDialog)
        dialog.issuer.setText(issuer)
        dialog.note.setPlainText(note)
        for path in paths:
            self.will_choose(path)
            self.click(dialog.word if path.suffix == ".docx" else dialog.pdf)
        dialog.reject()

    def will_answer(self, choice):
        self._patch.setattr(documents, "ask", lambda *_: choice)

    def keep(self, name):
        """Keep the scenario, then select its column and rename it."""
        self.click(self.what_if.keep)
        self.select_column(1 + len(self.session.settings.kept))
        self._patch.setattr(compare, "ask_name", lambda *_: name)
        self.click(self.what_if.table.rename)
        assert self.session.settings.kept[-1].name == name

    def select_column(self, column):
        table = self.wait().what_if.table
        table.scrollToItem(item := table.item(0, column))
        self.click(table.viewport(), table.visualItemRect(item).center())

    def open_add_menu(self):
        """Return the menu, and its items by their words."""
        self.click(self.what_if.add)
        menu = self.what_if.add.menu()
        assert menu.isVisible()
        return menu, {visible(item.text()): item for item in menu.actions()}

    def add(self, words):
        """Click the first item under Add that begins with these words, and return all its words."""
        menu, items = self.wait().open_add_menu()
        text = next(text for text in items if text.startswith(words))
        self.click(menu, menu.actionGeometry(items[text]).center())
        return text

    def bar(self, lane):
        """The last bar in a lane of the timeline, and a point in the middle of it."""
        timeline = self.what_if.timeline
        bar = [each for each in timeline.bars if each.lane == lane][-1]
        middle = bar.start + (min(bar.last_day or timeline.days.until, timeline.days.until) - bar.start) / 2
        return bar, timeline.point_at(timeline.keys.index(lane), middle)

    def open_bar(self, lane):
        point = self.wait().bar(lane)[1]
        self.bot.mouseDClick(self.what_if.timeline, Qt.MouseButton.LeftButton, pos=point)
        return self.dialog(BarDialog)

    def type_dates(self, lane, **texts):
        """Into the bar's `first` and `last` fields."""
        dialog = self.open_bar(lane)
        for name, text in texts.items():
            (edit := getattr(dialog, name).edit).selectAll()
            self.bot.keyClicks(edit, text)
        self.click(dialog.ok)
        assert not dialog.isVisible(), dialog.problem.text()
        return self.wait()

    def point_in(self, chart, x, y):
        return QPoint(chart.plot.mapFromScene(chart.box.mapViewToScene(QPointF(x, y))))


@pytest.fixture
def user(qtbot, monkeypatch, home):
    driver = User(qtbot, monkeypatch)
    yield driver
    for window in driver.windows:
        window.close_now()
        QApplication.processEvents()
        shiboken6.delete(window)
    workers = ("ostan-job", "ostan-core")  # the helpers of `side_by_side` last as long as the program
    assert not [thread.name for thread in threading.enumerate() if thread.name.startswith(workers)]
    assert not (home / "ostan.log").exists(), (home / "ostan.log").read_text("utf-8")


@pytest.fixture
def live_on(on_day, monkeypatch):
    """The window too must live on that day, or the later weeks have not come."""

    def set_today(day):
        on_day(day)
        monkeypatch.setattr(session, "date", studies.date)

    return set_today
