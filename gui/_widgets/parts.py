"""Small building blocks. Labels are always plain text, so a user's words can never become markup."""

from collections.abc import Callable, Mapping
from html import escape
from typing import Any

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import (
    QBoxLayout,
    QCheckBox,
    QComboBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from core._basics.text import style, tr, visible

from .theme import theme

STRETCH = None


def font(pixels: int, bold: bool = False) -> QFont:
    result = QFont()
    result.setPixelSize(pixels)
    result.setBold(bold)
    return result


def tint(widget: QWidget, colour: str) -> None:
    palette = widget.palette()
    if palette.color(QPalette.ColorRole.WindowText) != QColor(colour):
        palette.setColor(QPalette.ColorRole.WindowText, QColor(colour))
        widget.setPalette(palette)


class Label(QLabel):
    def __init__(
        self, text: str = "", pixels: int = 13, bold: bool = False, muted: bool = False, wrap: bool = True
    ) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setFont(font(pixels, bold))
        self.setWordWrap(wrap)
        if wrap and style().language == "fa":  # Qt shifts a wrapped line left by its trailing space
            self.setContentsMargins(self.fontMetrics().horizontalAdvance(" ") + 1, 0, 0, 0)
        tint(self, theme().muted if muted else theme().text)
        self.setText(text)

    def setText(self, text: str) -> None:
        # Qt takes a paragraph's direction from its first letter, which may be Latin or absent.
        marked = "\u200f" + text.replace("\n", "\n\u200f") if text and style().language == "fa" else text
        super().setText(marked)


class OneLine(Label):
    """Of a fixed height. Text that does not fit is cut short, and whole in the tooltip."""

    def __init__(self, text: str) -> None:
        super().__init__(pixels=11, muted=True, wrap=False)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(18)
        self.show_text(text)

    def show_text(self, text: str) -> None:
        self._whole = text
        self.setToolTip(plain_tip(text))
        self.setText(self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, self.width() - 2))

    def resizeEvent(self, event: object) -> None:
        self.show_text(self._whole)


def plain_tip(text: str) -> str:
    return f"<qt>{escape(text)}</qt>".replace("\n", "<br>")


def menu_text(text: str) -> str:
    return text.replace("&", "&&")


def button(text: str, action: Callable[[], object], tip: str = "") -> QPushButton:
    result = QPushButton(text)
    result.setAutoDefault(False)
    result.clicked.connect(lambda: action())
    if tip:
        result.setToolTip(plain_tip(tip))
    return result


def check_box(text: str = "") -> QCheckBox:
    result = QCheckBox(text)
    palette = result.palette()
    palette.setColor(QPalette.ColorRole.Window, QColor(theme().muted))  # Fusion draws the box's edge from it
    result.setPalette(palette)
    return result


class Choice(QComboBox):
    """Options are given as value: label. `on_choice` hears only the user."""

    def __init__(
        self, name: str, options: Mapping[Any, str], on_choice: Callable[[Any], object] | None = None
    ) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setToolTip(plain_tip(name))
        self._values: list[Any] = []
        self.set_options(options)
        if on_choice:
            self.activated.connect(lambda index: on_choice(self._values[index]))

    def set_options(self, options: Mapping[Any, str]) -> None:
        if list(options.items()) != [(value, self.itemText(n)) for n, value in enumerate(self._values)]:
            self.clear()
            self.addItems(list(options.values()))
            self._values = list(options)

    @property
    def value(self) -> Any:
        return self._values[self.currentIndex()] if self.currentIndex() >= 0 else None

    def show_value(self, value: Any) -> None:
        self.setCurrentIndex(self._values.index(value) if value in self._values else -1)

    def choose(self, value: Any) -> None:
        """As if the user had."""
        self.show_value(value)
        self.activated.emit(self._values.index(value))


def _filled(layout: QBoxLayout, items: tuple[Any, ...], spacing: int, margin: int) -> Any:
    """Each item is a widget, a layout, `STRETCH`, or a pair of one and its stretch."""
    layout.setSpacing(spacing)
    layout.setContentsMargins(margin, margin, margin, margin)
    for entry in items:
        item, stretch = entry if isinstance(entry, tuple) else (entry, 0)
        if item is STRETCH:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item, stretch)
        else:
            layout.addWidget(item, stretch)
    return layout


def row(*items: Any, spacing: int = 8, margin: int = 0) -> QHBoxLayout:
    return _filled(QHBoxLayout(), items, spacing, margin)


def column(*items: Any, spacing: int = 8, margin: int = 0) -> QVBoxLayout:
    return _filled(QVBoxLayout(), items, spacing, margin)


def form(*fields: QWidget) -> QFormLayout:
    """Each field is labelled with its accessible name."""
    layout = QFormLayout()
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for field in fields:
        layout.addRow(field.accessibleName(), field)
    return layout


def line_edit(name: str, text: str = "") -> QLineEdit:
    result = QLineEdit(visible(text))
    result.setAccessibleName(name)
    result.setMaxLength(80)
    return result


def holder(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def scrolling(widget: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidget(widget)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return area


class Card(QWidget):
    def __init__(self, fill: str = "", edge: str = "") -> None:
        super().__init__()
        self.fill, self.edge = fill or theme().card, edge or theme().line

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(theme().accent if self.hasFocus() else self.edge))
            painter.setBrush(QColor(self.fill))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)


class Figure(Card):
    """A headline number, with its interval and a line of context."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.title = Label(title, 12, muted=True, wrap=False)
        self.value, self.detail = Label("–", 18, bold=True, wrap=False), Label("", 12)
        self.remark = Label("", 11, muted=True)
        self.remark.setAlignment(Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignLeading)
        self.top = row((self.title, 1), spacing=4)
        self.middle = row(self.value, (self.detail, 1))
        layout = column(self.top, self.middle, (self.remark, 1), spacing=0)
        layout.setContentsMargins(10, 5, 8, 5)
        self.setLayout(layout)
        self.setMinimumWidth(190)

    def show_figure(self, value: str, detail: str, remark: str = "", colour: str = "") -> None:
        self.value.setText(value)
        self.detail.setText(detail)
        self.remark.setText(remark)
        tint(self.value, colour or theme().text)
        self.setAccessibleName(f"{self.title.text()}: {value}, {detail}. {remark}")


class Notice(Card):
    """Warnings, hidden when there are none. After the first few, the rest are one click away."""

    def __init__(self) -> None:
        super().__init__(theme().notice, theme().notice)
        self.label = Label(pixels=12)
        self.lines: list[str] = []
        self.first = 3  # lines that are shown at once
        self._remedy: Callable[[], object] = self.hide
        self.remedy = button("", lambda: self._remedy())
        self.more = button("", self._write)
        self.more.setCheckable(True)
        self.line = row((self.label, 1), self.more, self.remedy)
        self.line.setContentsMargins(10, 4, 6, 4)
        self.setLayout(self.line)
        self.hide()

    def show_lines(self, lines: list[str], offer: tuple[str, Callable[[], object]] | None = None) -> None:
        """An offer is a button's label and its action."""
        self.lines = lines
        self._write()
        if offer:
            label, self._remedy = offer
            self.remedy.setText(label)
        self.remedy.setVisible(offer is not None)
        self.setVisible(bool(lines))

    def _write(self) -> None:
        hidden = len(self.lines) - self.first
        self.label.setText("\n".join(self.lines if self.more.isChecked() else self.lines[: self.first]))
        self.more.setText(tr("{count} more", count=hidden))
        self.more.setVisible(hidden > 0)

    @property
    def whole(self) -> str:
        return "\n".join(self.lines)
