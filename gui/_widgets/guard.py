"""Keeping errors out of Qt's painting, where PySide turns them into a crash."""

import sys
from collections.abc import Callable
from functools import wraps
from typing import Any

from PySide6.QtCore import QTimer


def guarded(paint: Callable[..., None]) -> Callable[..., None]:
    """The error is reported afterwards, and once, as showing it causes another paint."""
    reported: set[str] = set()

    @wraps(paint)
    def safely(*arguments: Any) -> None:
        try:
            paint(*arguments)
        except Exception as error:
            if repr(error) not in reported:
                reported.add(repr(error))
                details = type(error), error, error.__traceback__
                QTimer.singleShot(0, lambda: sys.excepthook(*details))

    return safely
