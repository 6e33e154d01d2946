"""The table with a column for each scenario."""

from PySide6.QtCore import Qt
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QFontMetrics,
    QKeyEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from core._answers.scenarios.comparison import Compared, Comparison
from core._answers.scenarios.comparison_words import comparison_table
from core._basics.table import Marked, Table
from core._basics.text import tr
from core._models.scenario import Scenario
from gui._dialogs.prompts import ask_name
from gui._state.session import Session
from gui._views.projection import scenario_colour
from gui._widgets.parts import button, font, holder, plain_tip, row
from gui._widgets.signals import signal_colour
from gui._widgets.table import copied_by, table_menu

_ROW_HEIGHT, _NARROWEST = 18, 96


class CompareTable(QTableWidget):
    """Its first row names the scenarios, so that long names can wrap. `buttons` act on the selected column."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.table = session, Table("", [], [])
        self._columns: tuple[Compared, ...] = ()
        self._kept: tuple[Scenario, ...] = ()  # that the columns were made from
        self.setAccessibleName(tr("Scenarios"))
        self.setFont(font(12))
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.hide()
        self.verticalHeader().setMinimumSectionSize(_ROW_HEIGHT)
        self.horizontalHeader().setMinimumSectionSize(_NARROWEST)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectColumns)
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.load, self.rename, self.remove = (
            button(
                tr("Load"), self._load, tr("Put the selected scenario back on the sliders and the timeline")
            ),
            button(tr("Rename…"), self._rename),
            button(tr("Remove"), self._remove),
        )
        self.buttons = holder(row(self.load, self.rename, self.remove, spacing=4))
        self.itemSelectionChanged.connect(self._enable_buttons)
        self.doubleClicked.connect(self._load)
        session.changed.connect(self._enable_buttons)

    def show_comparison(self, comparison: Comparison, kept: tuple[Scenario, ...]) -> None:
        self._columns, self._kept, self.table = (
            comparison.columns,
            kept,
            (table := comparison_table(comparison)),
        )
        lines = [[column.title for column in table.columns], *table.shown()]
        self.setRowCount(len(lines))
        self.setColumnCount(len(table.columns))
        for y, line in enumerate(lines):
            for x, text in enumerate(line):
                self.setItem(y, x, self._item(text, y, x))
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Fixed)
        self.setColumnWidth(
            0, min(max(self.fontMetrics().horizontalAdvance(line[0]) for line in lines) + 16, 270)
        )
        self._fit_rows()
        self._enable_buttons()

    def _item(self, text: str, y: int, x: int) -> QTableWidgetItem:
        item = QTableWidgetItem(text)
        item.setToolTip(plain_tip(text))
        if x:
            item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
        if x and not y:
            item.setFont(font(12, bold=True))
            item.setForeground(QColor(scenario_colour(self._columns[x - 1].number)))
        elif y and isinstance(cell := self.table.rows[y - 1][x], Marked) and cell.signal != "green":
            item.setForeground(QColor(signal_colour(cell.signal)))
        return item

    def _fit_rows(self) -> None:
        """The table is as tall as its rows. They are closer than Qt would set them, to leave the chart room."""
        wrap = Qt.TextFlag.TextWordWrap.value
        for y in range(self.rowCount()):
            metrics = QFontMetrics(font(12, bold=not y))
            items = ((self.item(y, x), self.columnWidth(x) - 12) for x in range(self.columnCount()))
            heights = (
                metrics.boundingRect(0, 0, width, 999, wrap, item.text()).height()
                for item, width in items
                if item
            )
            self.setRowHeight(y, max(_ROW_HEIGHT, *heights))
        bar = self.horizontalScrollBar().sizeHint().height() * (
            self.horizontalHeader().length() > self.viewport().width()
        )
        self.setFixedHeight(self.verticalHeader().length() + bar + 2 * self.frameWidth())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_rows()

    def _selected(self) -> Compared | None:
        """Return the selected column if it is of a kept scenario, and those have not changed since it was drawn."""
        columns = [index.column() - 1 for index in self.selectionModel().selectedColumns()]
        found = self._columns[columns[0]] if columns and 0 <= columns[0] < len(self._columns) else None
        return (
            found if found and found.kept is not None and self._kept == self.session.settings.kept else None
        )

    def _enable_buttons(self) -> None:
        self.buttons.setVisible(bool(self.session.settings.kept))
        self.buttons.setEnabled(self._selected() is not None)

    def _with_kept(self, index: int, *scenarios: Scenario) -> None:
        self.session.set(kept=(*self._kept[:index], *scenarios, *self._kept[index + 1 :]))

    def _load(self, *_: object) -> None:
        if (chosen := self._selected()) and chosen.kept is not None:
            self.session.set(scenario=self._kept[chosen.kept])

    def _rename(self) -> None:
        if (
            (chosen := self._selected())
            and chosen.kept is not None
            and (name := ask_name(self, tr("Scenario's name"), chosen.name))
        ):
            self._with_kept(chosen.kept, self._kept[chosen.kept].but(name=name))

    def _remove(self) -> None:
        if (chosen := self._selected()) and chosen.kept is not None:
            self._with_kept(chosen.kept)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not copied_by(event, self.table):
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        table_menu(self, self.table).popup(event.globalPos())
