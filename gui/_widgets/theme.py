"""Light and dark colours. The series' colours are Okabe and Ito's, which colour-blind readers can tell apart."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication


@dataclass(frozen=True)
class Theme:
    window: str
    card: str
    text: str
    muted: str
    line: str
    accent: str
    on_accent: str
    bad: str
    good: str
    notice: str
    warning: str  # of a risk
    danger: str  # of a shortage
    series: tuple[str, ...]  # after the accent


LIGHT = Theme(
    "#f2f4f7", "#ffffff", "#1b2430", "#5a6675", "#d6dce4", "#0072b2", "#ffffff", "#b84a00", "#00795a", "#fff4d9",
    "#9a6200", "#b3261e",
    ("#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#7a5c00", "#5d3a9b"),
)  # fmt: skip
DARK = Theme(
    "#171b21", "#222831", "#e7ebf0", "#a3aebb", "#3a4350", "#56b4e9", "#10151b", "#ff9452", "#3fcfa5", "#463a1a",
    "#f4b84a", "#ff7b72",
    ("#e69f00", "#2bc49a", "#cc79a7", "#f0e442", "#c9b38c", "#a98ff0"),
)  # fmt: skip
_WARM = ("#fff7e0", "#fed98e", "#fe9929", "#d95f0e", "#993404", "#551a00")
_CHANGE = ("#a04000", "#f0a35e", "#f7f7f5", "#7cc7b0", "#00664f")
RAMPS = {"warm": _WARM, "change": _CHANGE}
_current = LIGHT


def theme() -> Theme:
    return _current


@contextmanager
def on_paper() -> Iterator[None]:
    """Charts made within are light, whatever the window is."""
    global _current
    before, _current = _current, LIGHT
    try:
        yield
    finally:
        _current = before


def faded(colour: str, opacity: float) -> QColor:
    result = QColor(colour)
    result.setAlphaF(opacity)
    return result


def ramp_colours(ramp: str, shares: np.ndarray) -> np.ndarray:
    """RGB bytes, on a new last axis, for shares from 0 to 1."""
    stops = np.array([QColor(colour).getRgb()[:3] for colour in RAMPS[ramp]])  # type: ignore[index]
    positions = np.linspace(0, 1, len(stops))
    return np.stack([np.interp(np.nan_to_num(shares), positions, part) for part in stops.T], axis=-1).astype(
        np.uint8
    )


@cache
def _system_is_dark() -> bool:
    """Asked once, before Ostan's own palette hides the system's. Windows 10 keeps a light palette in the dark."""
    if (scheme := QApplication.styleHints().colorScheme()) != Qt.ColorScheme.Unknown:
        return scheme == Qt.ColorScheme.Dark
    return QApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128


def apply_theme(name: str) -> None:
    global _current
    dark = _system_is_dark()
    _current = t = DARK if name == "dark" or (name == "system" and dark) else LIGHT
    if QApplication.style().objectName() != "fusion":
        QApplication.setStyle("Fusion")
    palette, role = QPalette(QColor(t.card), QColor(t.window)), QPalette.ColorRole
    for roles, colour in (
        ((role.Base, role.Button, role.ToolTipBase), t.card),
        ((role.AlternateBase,), t.window),
        ((role.WindowText, role.Text, role.ButtonText, role.ToolTipText), t.text),
        ((role.PlaceholderText,), t.muted),
        ((role.Highlight, role.Link), t.accent),
        ((role.HighlightedText,), t.on_accent),
        ((role.Mid,), t.line),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, faded(t.muted, 0.55))
    QApplication.setPalette(palette)
