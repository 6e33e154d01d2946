"""Short questions and messages, and the frame that the other dialogs share."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QLayout, QMessageBox, QWidget

from core._basics.errors import InputError
from core._basics.text import style, tr
from gui._widgets.fields import DateField, finish_typing
from gui._widgets.parts import STRETCH, Label, button, column, line_edit, row, tint
from gui._widgets.theme import theme


class Dialog(QDialog):
    """With OK and Cancel. If `commit` refuses, the dialog says why and stays open with all that was typed."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.finished.connect(self.deleteLater)
        self.problem = Label()
        self.problem.hide()
        self.ok, self.cancel = button(tr("OK"), self.accept), button(tr("Cancel"), self.reject)
        self.ok.setDefault(True)

    def set_content(self, layout: QLayout, *buttons: QWidget) -> None:
        self.setLayout(
            column((layout, 1), self.problem, row(*buttons, STRETCH, self.ok, self.cancel), margin=12)
        )

    def fit_screen(self, width: int, height: int) -> None:
        room = self.screen().availableGeometry()
        self.resize(min(width, room.width() - 20), min(height, room.height() - 50))

    def commit(self) -> None:
        return None

    def show_problem(self, text: str, good: bool = False) -> None:
        tint(self.problem, theme().good if good else theme().bad)
        self.problem.setText(text)
        self.problem.setVisible(bool(text))

    def accept(self) -> None:
        self.ok.setFocus()  # which ends the edit in progress
        finish_typing(self)
        try:
            for field in self.findChildren(DateField):
                if refusal := field.refusal:
                    field.refusal = ""
                    raise InputError(refusal)
            self.commit()
        except InputError as error:
            self.show_problem(str(error))
        else:
            super().accept()


def ask_name(parent: QWidget, title: str, suggestion: str) -> str:
    dialog, edit = Dialog(parent, title), line_edit(title, suggestion)
    edit.setMinimumWidth(320)
    edit.selectAll()
    dialog.set_content(column(Label(title), edit))
    names: list[str] = []
    dialog.accepted.connect(lambda: names.append(" ".join(edit.text().split())))
    edit.setFocus()
    dialog.exec()
    return names[0] if names else ""


def _box(parent: QWidget | None, text: str, icon: QMessageBox.Icon) -> QMessageBox:
    box = QMessageBox(
        icon,
        tr("Ostan"),
        "\u200f" * (style().language == "fa") + text,
        QMessageBox.StandardButton.NoButton,
        parent,
    )
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box


def tell(parent: QWidget | None, text: str) -> None:
    box = _box(parent, text, QMessageBox.Icon.Information)
    box.addButton(tr("OK"), QMessageBox.ButtonRole.AcceptRole)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def ask(parent: QWidget, text: str, options: Sequence[str]) -> int:
    """The option chosen. The first is the default, and the last is what closing the box means."""
    box = _box(parent, text, QMessageBox.Icon.Question)
    buttons = [box.addButton(option, QMessageBox.ButtonRole.ActionRole) for option in options]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    box.exec()
    box.deleteLater()
    return next(
        (index for index, each in enumerate(buttons) if each is box.clickedButton()), len(options) - 1
    )
