"""A sortable table of results, with copy and export."""

import math
import textwrap
from datetime import date
from functools import partial
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QApplication, QMenu, QTableView, QWidget

from core._basics.estimate import Estimate
from core._basics.table import Cell, Marked, Table
from core._basics.text import alphabetical, tr
from core._data.tables.writing.export import delimited

from .parts import font, menu_text
from .saving import save_tables
from .signals import mark_picture

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_ROW_HEIGHT = 23
_MEASURED_ROWS = 40
_DISPLAY, _ALIGNMENT = Qt.ItemDataRole.DisplayRole.value, Qt.ItemDataRole.TextAlignmentRole.value
_CENTRED = Qt.AlignmentFlag.AlignCenter.value


def _sort_key(cell: Cell) -> tuple[float, str]:
    if isinstance(cell, str):
        return 0, alphabetical(cell)
    value = (
        cell.median if isinstance(cell, Estimate) else cell.toordinal() if isinstance(cell, date) else cell
    )
    return -math.inf if value is None or math.isnan(value) else value, ""


def two_lines(title: str) -> str:
    """Break at the space that makes the lines most even."""
    for width in range(max(len(title) // 2, 9), len(title) + 1):
        if len(lines := textwrap.wrap(title, width, break_long_words=False, break_on_hyphens=False)) <= 2:
            return "\n".join(lines)
    return title


def _copy(table: Table) -> None:
    QApplication.clipboard().setText(delimited([table], "\t"))


def copied_by(event: QKeyEvent, table: Table) -> bool:
    """Copy the table if these are the keys for that."""
    if is_copy := event.matches(QKeySequence.StandardKey.Copy):
        _copy(table)
    return is_copy


def table_menu(parent: QWidget, table: Table) -> QMenu:
    menu = QMenu(parent)
    menu.addAction(tr("Copy table"), partial(_copy, table))
    menu.addAction(tr("Save table…"), lambda: save_tables(parent, [table]))
    return menu


class _Model(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.table = Table("", [], [])
        self.order: list[int] = []
        self.titles: list[str] = []
        self._sorting = (-1, Qt.SortOrder.AscendingOrder)

    def show_table(self, table: Table) -> None:
        same_shape = self.has_shape_of(table)
        self.table, self.titles = table, [two_lines(column.title) for column in table.columns]
        # As during a drag: the header need not be drawn again.
        if same_shape and table.rows and self._sorting[0] < 0:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.order) - 1, len(self.titles) - 1))
        else:
            self.sort(*self._sorting)

    def has_shape_of(self, table: Table) -> bool:
        return list(table.columns) == list(self.table.columns) and len(table.rows) == len(self.table.rows)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self.beginResetModel()
        self._sorting, self.order = (column, order), list(range(len(self.table.rows)))
        if 0 <= column < len(self.table.columns):
            self.order.sort(
                key=lambda row: _sort_key(self.table.rows[row][column]),
                reverse=order == Qt.SortOrder.DescendingOrder,
            )
        self.endResetModel()

    def text(self, row: int, column: int) -> str:
        return self.table.columns[column].show(self.table.rows[self.order[row]][column])

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.order)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.titles)

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role == _DISPLAY:
            return self.text(index.row(), index.column())
        cell = self.table.rows[self.order[index.row()]][index.column()]
        if isinstance(cell, Marked):
            return mark_picture(cell.signal) if role == Qt.ItemDataRole.DecorationRole else None
        return _CENTRED if role == _ALIGNMENT and index.column() else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        return self.titles[section] if role == _DISPLAY and orientation == Qt.Orientation.Horizontal else None


class TableView(QTableView):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.rows = _Model()
        self._widths: list[int] = []
        self.setModel(self.rows)
        self.setAccessibleName(name)
        self.setFont(font(12))
        self.horizontalHeader().setFont(font(11))
        self.horizontalHeader().setFixedHeight(38)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(_ROW_HEIGHT)
        self.verticalHeader().setDefaultSectionSize(_ROW_HEIGHT)
        self.setSortingEnabled(True)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)

    @property
    def table(self) -> Table:
        return self.rows.table

    def selected_row(self) -> int | None:
        """In the table as it was given, however it is sorted."""
        rows = self.selectionModel().selectedRows()
        return self.rows.order[rows[0].row()] if rows else None

    def _selected_name(self) -> Cell:
        row = self.selected_row()
        return None if row is None else self.table.rows[row][0]

    def _select(self, name: Cell) -> None:
        """The selection follows its row into new results, without scrolling."""
        names = [self.table.rows[row][0] for row in self.rows.order]
        if name in names:
            self.setAutoScroll(False)
            self.setCurrentIndex(self.rows.index(names.index(name), 0))
            self.setAutoScroll(True)

    def show_table(self, table: Table, fit_height: bool = False, most_rows: int = 12) -> None:
        # Columns only widen while the shape stays, so that they do not jitter during a drag.
        least = self._widths if self.rows.has_shape_of(table) else [40] * len(table.columns)
        selected = self._selected_name()
        self.rows.show_table(table)
        if selected != self._selected_name():
            self._select(selected)
        cell, head = (
            self.fontMetrics().horizontalAdvance,
            self.horizontalHeader().fontMetrics().horizontalAdvance,
        )
        self._widths = [
            max(
                *(head(line) + 12 for line in title.split("\n")),
                *(
                    min(cell(self.rows.text(row, column)) + 14, 260)
                    + 18 * isinstance(table.rows[self.rows.order[row]][column], Marked)
                    for row in range(min(len(table.rows), _MEASURED_ROWS))
                ),
                least[column],
            )
            for column, title in enumerate(self.rows.titles)
        ]
        self._share_width()
        if fit_height:
            bar = self.horizontalScrollBar().sizeHint().height() * (
                sum(self._widths) > self.viewport().width()
            )
            self.setFixedHeight(
                self.horizontalHeader().height() + _ROW_HEIGHT * min(len(table.rows), most_rows) + bar + 4
            )

    def _share_width(self) -> None:
        spare = max(self.viewport().width() - sum(self._widths), 0) // max(len(self._widths), 1)
        for column, width in enumerate(self._widths):
            self.setColumnWidth(column, width + spare)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not copied_by(event, self.table):
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = table_menu(self, self.table)
        sorting = menu.addMenu(tr("Sort by"))
        for index, column in enumerate(self.table.columns):
            sorting.addAction(menu_text(column.title), partial(self._sort_by, index))
        menu.popup(event.globalPos())

    def _sort_by(self, column: int) -> None:
        """As a click on its header does: a second time turns the order round."""
        header, up = self.horizontalHeader(), Qt.SortOrder.AscendingOrder
        again = (header.sortIndicatorSection(), header.sortIndicatorOrder()) == (column, up)
        self.sortByColumn(column, Qt.SortOrder.DescendingOrder if again else up)
