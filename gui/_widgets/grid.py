"""A grid of counts that is typed in and pasted into, as a spreadsheet is."""

from typing import Any

import numpy as np
from PySide6.QtCore import (
    QAbstractTableModel,
    QEvent,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QLineEdit, QStyledItemDelegate, QTableView, QWidget

from core._answers.outbreak.sheet import CountSheet
from core._basics.text import latin_digits, show_number, tr, visible
from core._data.places.names import show_place

from .parts import font, plain_tip
from .table import Index
from .theme import faded, theme

_ROOT = QModelIndex()
_Role = Qt.ItemDataRole
_COLUMN_WIDTH, _ROW_HEIGHT = 74, 26
_OWN_KEYS = QKeySequence.StandardKey.Paste, QKeySequence.StandardKey.Copy


def _is_enter(event: QEvent) -> bool:
    return (
        isinstance(event, QKeyEvent)
        and event.type() == QEvent.Type.KeyPress
        and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
    )


class _Typing(QStyledItemDelegate):
    """What is in an open cell is the user's alone."""

    entered = Signal()

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """Qt would fill it again whenever the model changes."""
        if not editor.property("filled"):
            editor.setProperty("filled", True)
            super().setEditorData(editor, index)

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        """Enter closes the cell at once. Qt would queue that, and keys already waiting would join this count."""
        if not _is_enter(event):
            return super().eventFilter(editor, event)
        self.commitData.emit(editor)
        self.closeEditor.emit(editor)
        self.entered.emit()
        return True


class _Counts(QAbstractTableModel):
    typed = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.sheet: CountSheet | None = None

    def show_sheet(self, sheet: CountSheet) -> None:
        """The selection and any open cell stay with their place and period, wherever those now are."""
        old = self.sheet
        if old and old.places == sheet.places and np.array_equal(old.periods.starts, sheet.periods.starts):
            self.sheet = sheet
            differs = (old.values != sheet.values) & ~(np.isnan(old.values) & np.isnan(sheet.values))
            # Painting a cell calls Python seven times, and each call waits for any forecast that is running.
            for row, column in {*map(tuple, np.argwhere(differs).tolist()), *old.questions, *sheet.questions}:
                self.dataChanged.emit(self.index(row, column), self.index(row, column))
            return
        self.layoutAboutToBeChanged.emit()
        self.sheet = sheet
        if old:
            rows = {place: row for row, place in enumerate(sheet.places)}
            columns = {start: column for column, start in enumerate(sheet.periods.starts)}
            held = self.persistentIndexList()
            cells = [(old.places[index.row()], old.periods.starts[index.column()]) for index in held]
            moved = [self.index(rows.get(place, -1), columns.get(start, -1)) for place, start in cells]
            self.changePersistentIndexList(held, moved)
        self.layoutChanged.emit()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.sheet.places) if self.sheet else 0

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.sheet.periods) if self.sheet else 0

    def flags(self, index: Index) -> Qt.ItemFlag:
        return Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if not (sheet := self.sheet):
            return None
        at = index.row(), index.column()
        if role in (_Role.DisplayRole, _Role.EditRole):
            value = sheet.values[at]
            text = "" if np.isnan(value) else visible(show_number(value, 0 if value == round(value) else 1))
            return f"{text} ?" if role == _Role.DisplayRole and at in sheet.questions else text
        if role == _Role.BackgroundRole and at in sheet.questions:
            return faded(theme().warning, 0.3)
        if role == _Role.ToolTipRole and (lines := sheet.origin(*at)):
            return plain_tip("\n".join(lines))
        return Qt.AlignmentFlag.AlignCenter.value if role == _Role.TextAlignmentRole else None

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        if value != self.data(index, _Role.EditRole):
            self.typed.emit({(index.row(), index.column()): str(value)})
        return True

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if role != _Role.DisplayRole or not self.sheet:
            return None
        if orientation == Qt.Orientation.Vertical:
            return show_place(self.sheet.places[section])
        return "\n".join(self.sheet.title(section).rsplit("\u00a0", 1))


class CountGrid(QTableView):
    """`counts.typed` carries texts by row and column. Delete types nothing into the selected cells."""

    def __init__(self) -> None:
        super().__init__()
        self.counts = _Counts()
        self._in_view: list[QPersistentModelIndex] = []  # until the user scrolls away from them
        self._focus_is_in_a_cell = False
        self.setModel(self.counts)
        self.setItemDelegate(typing := _Typing(self))
        typing.entered.connect(self._move_down)
        self.setAccessibleName(tr("Sheet of counts"))
        self.setFont(font(13))
        self.horizontalHeader().setFont(font(11))
        self.horizontalHeader().setDefaultSectionSize(_COLUMN_WIDTH)
        self.horizontalHeader().setFixedHeight(38)
        self.verticalHeader().setDefaultSectionSize(_ROW_HEIGHT)
        self.setTabKeyNavigation(False)
        # By item, Qt leaves the last row or column cut off when a scroll bar appears.
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.selectionModel().currentChanged.connect(lambda current, _: self._keep_in_view(current))
        for bar in (self.horizontalScrollBar(), self.verticalScrollBar()):
            bar.actionTriggered.connect(lambda _: self._keep_in_view())

    def open_sheet(self, sheet: CountSheet) -> None:
        """On its first count in question, or else at the top of the period to be typed next."""
        self.reset()
        self.counts.show_sheet(sheet)
        self.setCurrentIndex(self.counts.index(*next(iter(sheet.questions), (0, sheet.next_column))))
        self._keep_in_view(self.currentIndex().siblingAtColumn(sheet.next_column), self.currentIndex())
        self.updateGeometries()

    def finish_typing(self) -> None:
        for editor in filter(QLineEdit.isVisible, self.viewport().findChildren(QLineEdit)):
            self.commitData(editor)
            self.closeEditor(editor, QStyledItemDelegate.EndEditHint.NoHint)

    def _keep_in_view(self, *cells: QModelIndex) -> None:
        self._in_view = [QPersistentModelIndex(cell) for cell in cells]

    def updateGeometries(self) -> None:
        """A sheet opens before the window has laid it out, and results change the room that it has."""
        super().updateGeometries()
        for cell in self._in_view:
            self.scrollTo(cell)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        """Qt would repaint every cell, also when the focus only moves into one of them and back."""
        self._focus_is_in_a_cell = self.isAncestorOf(QApplication.focusWidget() or self.window())
        if not self._focus_is_in_a_cell:
            super().focusOutEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        if not self._focus_is_in_a_cell:
            super().focusInEvent(event)

    def _move_down(self) -> None:
        if (below := self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)).isValid():
            self.setCurrentIndex(below)

    def event(self, event: QEvent) -> bool:
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.ShortcutOverride
            and any(map(event.matches, _OWN_KEYS))
        ):
            event.accept()  # before the window's own Paste takes it
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste()
        elif event.matches(QKeySequence.StandardKey.Copy):
            self._copy()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.strike_out()
        elif _is_enter(event):
            self._move_down()
        else:
            super().keyPressEvent(event)

    def strike_out(self) -> None:
        self.counts.typed.emit({(index.row(), index.column()): "" for index in self.selectedIndexes()})

    def paste(self) -> None:
        """From the selection's first cell. An empty cell of the block changes nothing."""
        chosen = self.selectedIndexes() or [self.currentIndex()]
        top, first = min(index.row() for index in chosen), min(index.column() for index in chosen)
        rows = (line.split("\t") for line in QApplication.clipboard().text().splitlines())
        self.counts.typed.emit(
            {
                (top + y, first + x): text
                for y, row in enumerate(rows)
                for x, text in enumerate(row)
                if text.strip()
            }
        )

    def _copy(self) -> None:
        rows: dict[int, list[str]] = {}
        for index in sorted(self.selectedIndexes(), key=lambda each: (each.row(), each.column())):
            rows.setdefault(index.row(), []).append(latin_digits(self.counts.data(index, _Role.EditRole)))
        QApplication.clipboard().setText("\n".join(map("\t".join, rows.values())))
