"""A grid that takes fewer columns on a narrow screen, so that nothing needs scrolling sideways."""

from PySide6.QtCore import QEvent, QSize
from PySide6.QtWidgets import QGridLayout, QWidget

_SPACING = 6


class Tiles(QWidget):
    """Equal cells, at most `across` to a row. Hidden widgets leave no gap."""

    def __init__(self, *widgets: QWidget, across: int = 4) -> None:
        super().__init__()
        self._widgets, self._most = widgets, across
        self._placed: tuple[int, list[QWidget]] = (0, [])
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(_SPACING)
        self._grid.setSizeConstraint(QGridLayout.SizeConstraint.SetNoConstraint)
        self._place(min(across, len(widgets)), list(widgets))

    def _cell_width(self) -> int:
        return max(widget.minimumWidth() or widget.minimumSizeHint().width() for widget in self._widgets)

    def minimumSizeHint(self) -> QSize:
        return QSize(self._cell_width(), super().minimumSizeHint().height())

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            shown = [widget for widget in self._widgets if widget.isVisibleTo(self)]
            fits = min((self.width() + _SPACING) // (self._cell_width() + _SPACING), self._most, len(shown))
            self._place(2 if (fits, len(shown)) == (3, 4) else max(fits, 1), shown)
        return super().event(event)

    def _place(self, across: int, shown: list[QWidget]) -> None:
        if (across, shown) == self._placed:
            return
        self._placed = across, shown
        for index, widget in enumerate(self._widgets):
            self._grid.removeWidget(widget)
            self._grid.setColumnStretch(index, int(index < across))
            self._grid.setRowStretch(index, int(index * across < len(shown)))
        for widget in self._widgets:
            self._grid.addWidget(widget, *divmod(shown.index(widget) if widget in shown else 0, across))
