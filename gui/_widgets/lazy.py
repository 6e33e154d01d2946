"""A tab whose content is made when it is first seen, so that the window opens quickly."""

from collections.abc import Callable
from typing import Any

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from .parts import column


class LazyTab(QWidget):
    def __init__(self, make: Callable[[], QWidget]) -> None:
        super().__init__()
        self._make = make
        self._content: QWidget | None = None

    def content(self) -> Any:
        if self._content is None:
            self._content = self._make()
            self.setLayout(column(self._content))
            self._content.show()  # the layout would wait for the event loop, and the view's work with it
        return self._content

    def showEvent(self, event: QShowEvent) -> None:
        self.content()
