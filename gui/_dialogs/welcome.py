"""The first launch: the language, the province, and the ways in."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtWidgets import QWidget

from core._basics.text import style, tr
from core._data.places.figures import provinces
from core._data.places.names import place_options
from gui._widgets.parts import STRETCH, Choice, Label, button, column, font, form, row

from .prompts import Dialog


class WelcomeDialog(Dialog):
    """`start` hears the province and the way in: "own", "plan", "project", "practice" or "study"."""

    def __init__(
        self,
        parent: QWidget,
        province: str,
        choose_language: Callable[[str, str], None],
        start: Callable[[str, str], None],
    ) -> None:
        super().__init__(parent, tr("Welcome to Ostan"))
        self._start = start
        self.province = Choice(tr("Your province"), place_options(provinces()))
        self.province.setPlaceholderText(tr("Choose…"))
        self.province.show_value(province)
        languages: Mapping[str, str] = {"fa": "فارسی", "en": "English"}
        self.language = Choice("Language / زبان", languages, lambda code: self._switch(code, choose_language))
        self.language.show_value(style().language)
        ways = {
            "own": (tr("Start with my own counts"), tr("From an Excel file, or typed in.")),
            "plan": (tr("Plan for a pandemic"), tr("An exercise that needs no counts.")),
            "project": (tr("Open a colleague's project"), tr("A file that was saved with Ostan.")),
            "practice": (
                tr("Try a practice outbreak"),
                tr("Made-up counts for this week, in your province's counties."),
            ),
            "study": (
                tr("See the COVID-19 study"),
                tr("Iran in 2020–21, as three published papers found it."),
            ),
        }
        self.ways = {way: button(title, partial(self._enter, way)) for way, (title, _) in ways.items()}
        lines = []
        for way, each in self.ways.items():
            each.setFont(font(14, bold=True))
            each.setMinimumSize(250, 42)
            lines.append(row(each, (Label(ways[way][1], muted=True), 1), spacing=12))
        question = Label(
            tr("Ostan tells you whether your province's hospital beds will hold."), 16, bold=True
        )
        self.set_content(column(question, form(self.language, self.province), *lines, STRETCH, spacing=12))
        self.ok.hide()
        self.cancel.hide()
        self.setMinimumWidth(620)

    def _switch(self, language: str, choose_language: Callable[[str, str], None]) -> None:
        choose_language(language, self.province.value or "")
        self.reject()

    def _enter(self, way: str) -> None:
        if not self.province.value and way != "project":
            self.show_problem(tr("Choose your province first."))
            return
        self.accept()
        self._start(self.province.value or "", way)
