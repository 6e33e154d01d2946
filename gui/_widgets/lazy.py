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
        self._layout = column()
        self.setLayout(self._layout)

    def content(self) -> Any:
        if self._content is None:
            self._content = self._make()
            self._layout.addWidget(self._content)
            # Left to the layout, both would wait for the event loop, and the view's work with them.
            self._content.setGeometry(self.rect())
            self._content.show()
        return self._content

    def showEvent(self, event: QShowEvent) -> None:
        self.content()
