"""The menu bar."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Protocol, cast

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QContextMenuEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QMenu, QMenuBar, QWidget

from core._answers.analyses.base import Kind
from core._basics.table import Table
from core._basics.text import style, tr
from core._data.tables.writing.templates import TEMPLATES
from core._inference.deaths.fit import METHOD_NAMES
from core._inference.deaths.practice import PRACTICE_OUTBREAK
from core._models.scenario import Scenario
from core._project.settings import MODEL_NAMES
from gui._dialogs.district import DistrictDialog
from gui._dialogs.editors import BaselineDialog, DatasetsDialog, ScheduleDialog
from gui._dialogs.help import HelpDialog
from gui._dialogs.places import PlacesDialog
from gui._state.session import Session
from gui._views.base import get_data_from_folder
from gui._widgets.fields import finish_typing
from gui._widgets.memory import recall
from gui._widgets.parts import menu_text

from .actions import Actions
from .documents import Documents, recent_files
from .tabs import Tabs, kinds_with


class Shell(Protocol):
    """What the menus act on."""

    session: Session
    work: Actions
    documents: Documents
    tabs: Tabs

    def current_tables(self) -> list[Table]: ...

    def prefer(self, key: str, value: str) -> None: ...

    def start_tour(self) -> None: ...

    def close(self) -> bool: ...


def _carry_out(item: QAction, action: Callable[[], object]) -> None:
    """Every command acts on the project with whatever is half typed taken in."""
    owner: QObject = item
    while parent := owner.parent():
        owner = parent
    finish_typing(cast(QWidget, owner))
    action()


def _add(menu: QMenu, text: str, action: Callable[[], object], shortcut: str = "") -> QAction:
    item = menu.addAction(text)
    item.setMenuRole(QAction.MenuRole.NoRole)  # a Mac would guess from the words, and only in English
    item.triggered.connect(lambda: _carry_out(item, action))
    item.setShortcuts([QKeySequence(keys) for keys in shortcut.split()])
    return item


def _options(
    menu: QMenu, title: str, options: Mapping[str, str], current: str, choose: Callable[[str], object]
) -> QMenu:
    submenu = menu.addMenu(title)
    group = QActionGroup(submenu)
    for value, text in options.items():
        item = _add(submenu, text, partial(choose, value))
        item.setCheckable(True)
        item.setChecked(value == current)
        group.addAction(item)
    return submenu


def _show_help(window: QWidget, title: str, page: str) -> None:
    HelpDialog(window, title, page).open()


def _open_context_menu() -> None:
    """That of the plot, map or table in focus. Many keyboards have no key for it."""
    if widget := QApplication.focusWidget():
        centre = widget.rect().center()
        event = QContextMenuEvent(QContextMenuEvent.Reason.Keyboard, centre, widget.mapToGlobal(centre))
        QApplication.sendEvent(widget, event)


class _Offered(QObject):
    """Shows some menu items, and their shortcuts, only for some kinds of outbreak."""

    def __init__(self, session: Session, kinds: Sequence[Kind], *items: QAction) -> None:
        super().__init__(items[0])
        self._session, self._kinds, self._items = session, kinds, items
        session.changed.connect(self._refresh)

    def _refresh(self) -> None:
        for item in self._items:
            item.setVisible(self._session.kind in self._kinds)


def build_menus(bar: QMenuBar, shell: Shell) -> tuple[QAction, QAction]:
    """Returns Undo and Redo."""
    window, session = bar.window(), shell.session
    _file_menu(bar.addMenu(tr("&File")), shell)
    edit = bar.addMenu(tr("&Edit"))
    undo, redo = (
        _add(edit, tr("Undo"), session.undo, "Ctrl+Z"),
        _add(edit, tr("Redo"), session.redo, "Ctrl+Y Ctrl+Shift+Z"),
    )
    _add(edit, tr("Copy, save or sort…"), _open_context_menu, "Shift+F10")
    outbreak = bar.addMenu(tr("&Outbreak"))
    _add(outbreak, tr("New outbreak…"), shell.work.new_outbreak, "Ctrl+Shift+N")
    _add(outbreak, tr("Plan for a pandemic…"), shell.work.new_exercise)
    _add(outbreak, tr("Start a practice outbreak"), shell.work.practise)
    _Offered(
        session, ("deaths", "outbreak", "exercise"), _add(outbreak, tr("Edit…"), shell.work.edit_outbreak)
    )
    _data_menu(bar.addMenu(tr("&Data")), shell, window)
    _model_menu(bar.addMenu(tr("&Model")), shell, window)
    _view_menu(bar.addMenu(tr("&View")), shell)
    menu = bar.addMenu(tr("&Help"))
    for page, title, keys in (
        ("guide", tr("Officer's guide"), "F1"),
        ("glossary", tr("Glossary"), ""),
    ):
        _add(menu, title, partial(_show_help, window, title, page), keys)
    about = _add(menu, tr("About Ostan"), partial(_show_help, window, tr("About Ostan"), "about"))
    about.setMenuRole(QAction.MenuRole.AboutRole)
    _add(menu, tr("Tour"), shell.start_tour)
    wording = menu.addMenu(tr("Correct the Persian"))
    _add(wording, tr("Export all phrases to Excel…"), shell.work.export_translation)
    _add(wording, tr("Import the corrected phrases…"), partial(_import_translation, shell))
    return undo, redo


def _import_translation(shell: Shell) -> None:
    if shell.work.import_translation():
        shell.prefer("language", "fa")


def _file_menu(menu: QMenu, shell: Shell) -> None:
    documents, work = shell.documents, shell.work
    _add(menu, tr("New project"), documents.new, "Ctrl+N")
    _add(menu, tr("Open…"), documents.open, "Ctrl+O")
    recent = menu.addMenu(tr("Open recent"))

    def list_recent() -> None:
        recent.clear()
        for path in recent_files():
            _add(recent, menu_text(path.name), partial(documents.open, path))
        recent.setEnabled(not recent.isEmpty())

    menu.aboutToShow.connect(list_recent)
    _add(menu, tr("Save"), documents.save, "Ctrl+S")
    _add(menu, tr("Save as…"), lambda: documents.save(ask_name=True), "Ctrl+Shift+S")
    menu.addSeparator()
    _add(menu, tr("Briefing…"), work.briefing, "Ctrl+P")
    _add(menu, tr("Page for the governor…"), work.what_if_page, "Ctrl+Shift+P")
    _add(menu, tr("Export this view's tables…"), lambda: work.export(shell.current_tables()), "Ctrl+E")
    _add(menu, tr("Export all results…"), work.export_everything, "Ctrl+Shift+E")
    menu.addSeparator()
    _add(menu, tr("Quit"), shell.close, "Ctrl+Q").setMenuRole(QAction.MenuRole.QuitRole)


def _data_menu(menu: QMenu, shell: Shell, window: QWidget) -> None:
    session, work = shell.session, shell.work
    _add(menu, tr("Import a table…"), work.import_file, "Ctrl+I")
    _add(menu, tr("Paste a table"), work.paste, "Ctrl+V")
    for_all = _add(menu, tr("Save next week's form…"), partial(work.save_form, False))
    for_each = _add(menu, tr("Save a form for each place…"), partial(work.save_form, True))
    _Offered(session, ("outbreak",), for_all, for_each)
    templates = menu.addMenu(tr("Save a template"))
    for kind, (title, _) in TEMPLATES.items():
        _add(templates, tr(title), partial(work.save_template, kind))
    _add(menu, tr("Import the made-up practice file…"), partial(work.import_file, PRACTICE_OUTBREAK))
    _add(menu, tr("Imported tables…"), lambda: DatasetsDialog(session, window).open())
    _add(menu, tr("Places…"), lambda: PlacesDialog(session, window).open())
    _add(menu, tr("Add a district…"), lambda: DistrictDialog(session, window).open())
    menu.addSeparator()
    _add(menu, tr("Download the public data"), session.get_public_data)
    _add(menu, tr("Copy the public data from a folder…"), lambda: get_data_from_folder(session, window))


def _models(menu: QMenu, session: Session) -> QMenu:
    names = {
        f"age {method}": f"{tr(MODEL_NAMES['age'])}: {tr(name)}" for method, name in METHOD_NAMES.items()
    }
    names["kerman forecast"] = tr(MODEL_NAMES["kerman"])

    def choose(key: str) -> None:
        (model, method), scenario = key.split(), session.settings.scenario
        session.set(
            model=model, projection=method, scenario=Scenario() if scenario.counterfactual else scenario
        )

    def tick() -> None:
        s = session.settings
        submenu.actions()[
            list(names).index(f"age {s.projection}" if s.model == "age" else "kerman forecast")
        ].setChecked(True)

    submenu = _options(menu, tr("Model"), names, "", choose)
    submenu.aboutToShow.connect(tick)
    return submenu


def _model_menu(menu: QMenu, shell: Shell, window: QWidget) -> None:
    session = shell.session
    _add(
        menu, tr("Assumptions…"), shell.work.assumptions, "Ctrl+, Ctrl+و"
    )  # the same key on a Persian keyboard
    _add(menu, tr("Schedule…"), lambda: ScheduleDialog(session, window).open())
    _Offered(
        session,
        ("study", "deaths"),
        _add(menu, tr("Baseline…"), lambda: BaselineDialog(session, window).open()),
        _add(menu, tr("Fit"), session.fit, "F5"),
        _models(menu, session).menuAction(),
    )
    _Offered(
        session,
        ("study",),
        _add(menu, tr("Fit all provinces"), session.fit_all, "Shift+F5"),
        _add(menu, tr("Kerman scenarios beside the paper"), shell.work.kerman_beside_paper),
    )


def _view_menu(menu: QMenu, shell: Shell) -> None:
    now = style()
    for number, (name, title) in enumerate(shell.tabs.titles().items(), 1):
        item = _add(
            menu,
            title,
            partial(shell.tabs.show_view, name),
            f"Ctrl+{number}" if number < 10 else f"Ctrl+Shift+{number - 9}",
        )
        _Offered(shell.session, kinds_with(name), item)
    menu.addSeparator()
    # Each language is named in itself, so that anyone can find their own.
    _options(
        menu,
        "Language / زبان",
        {"en": "English", "fa": "فارسی"},
        now.language,
        partial(shell.prefer, "language"),
    )
    _options(
        menu,
        tr("Calendar"),
        {"solar": tr("Solar Hijri"), "gregorian": tr("Gregorian")},
        now.calendar,
        partial(shell.prefer, "calendar"),
    )
    kinds = {"persian": tr("Persian digits"), "latin": tr("Latin digits")}
    _options(
        menu,
        tr("Digits"),
        kinds,
        "persian" if now.persian_digits else "latin",
        partial(shell.prefer, "digits"),
    ).setEnabled(now.language == "fa")
    themes = {"system": tr("As the system"), "light": tr("Light"), "dark": tr("Dark")}
    _options(menu, tr("Theme"), themes, str(recall("theme", "system")), partial(shell.prefer, "theme"))
