"""An outbreak's assumptions: its place's figures, and its disease with the source of each value."""

from PySide6.QtWidgets import QTabWidget, QWidget

from core._basics.errors import InputError
from core._basics.text import tr, visible
from core._data.places.names import show_place
from core._models.disease import AGE_BANDS, Disease, diseases
from core._models.measures import FOLLOWED, USUALLY_FOLLOWED
from core._project.settings import LARGEST_SEED
from gui._state.session import Session
from gui._widgets.fields import NumberBox
from gui._widgets.parts import (
    STRETCH,
    Choice,
    Label,
    button,
    column,
    holder,
    line_edit,
    menu_text,
    row,
    scrolling,
)

from .forms import PlaceForm, parameter_grid
from .prompts import Dialog


def close_contact_note() -> Label:
    return Label(
        tr(
            "The model is for infections that spread by close contact. A disease's values are not Iranian: "
            "they are only a start, which your data overrule."
        ),
        11,
        muted=True,
    )


class DiseaseDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent, tr("Assumptions"))
        self._diseases, self._index = list(session.settings.diseases), 0
        disease = self._diseases[0]
        self.which = Choice(
            tr("Disease"), {n: each.title for n, each in enumerate(self._diseases)}, self._switch
        )
        self.session, self._disease, declared = session, disease, Disease.parameters()
        self.boxes: dict[str, NumberBox] = {}
        self.name, self.seed = (
            line_edit(tr("Disease"), disease.title),
            NumberBox(tr("Random seed"), 0, LARGEST_SEED),
        )
        self.seed.setValue(session.settings.seed)
        self.local, self.tabs = PlaceForm(session.project, self.boxes, {}), QTabWidget()
        by_age = [name for name in declared if name.partition("_")[2] in AGE_BANDS]
        vaccine = [name for name in declared if name.startswith(("vaccine", "uptake"))]
        pages = {
            tr("Disease"): [name for name in declared if name not in (*by_age, *vaccine)],
            tr("Severity by age"): [name for name in by_age if name not in vaccine],
            tr("Vaccine"): vaccine,
        }
        sources = {name: disease.source(name) or tr("Your own value") for name in declared}
        for title, names in pages.items():
            grid = parameter_grid(
                {name: declared[name] for name in names},
                self.boxes,
                {name: Disease.label(name) for name in names},
                sources,
            )
            self.tabs.addTab(scrolling(holder(column(grid, STRETCH, margin=10))), title)
        following = parameter_grid({"followed": FOLLOWED}, self.boxes)
        self.boxes["followed"].setValue(session.settings.followed)
        self.tabs.addTab(scrolling(holder(column(following, STRETCH, margin=10))), tr("Measures"))
        self.tabs.addTab(
            scrolling(holder(column(self.local, STRETCH, margin=10))),
            menu_text(show_place(session.settings.place)),
        )
        top = row(
            Label(tr("Disease"), wrap=False),
            self.which,
            (self.name, 1),
            Label(tr("Random seed"), wrap=False),
            self.seed,
        )
        copying = Label(
            tr(
                "A changed value or name makes your own copy of the disease, which other outbreaks can use "
                "too."
            ),
            11,
            muted=True,
        )
        supposed = Label(
            tr(
                "In a plan, Spread replaces this R0 until you change it here, and Severity multiplies these risks."
            ),
            12,
        )
        if not session.project.outbreak.is_exercise:
            supposed.hide()
        self.set_content(
            column(top, close_contact_note(), supposed, (self.tabs, 1), copying),
            button(tr("Restore defaults"), self._restore),
        )
        self.which.setVisible(len(self._diseases) > 1)
        self._show(disease)
        self.fit_screen(900, 620)

    def _show(self, disease: Disease) -> None:
        self._disease = disease
        self.name.setText(visible(disease.title))
        for name in Disease.parameters():
            self.boxes[name].setValue(getattr(disease, name))
        self._shown = {name: self.boxes[name].value() for name in Disease.parameters()}

    def _restore(self) -> None:
        self._show(diseases().get(self._disease.key, self._disease))
        self.boxes["followed"].setValue(USUALLY_FOLLOWED)
        self.local.restore(self.session.project)

    def _edited(self) -> Disease:
        disease, name = self._disease, " ".join(self.name.text().split())
        changed = {
            key: self.boxes[key].value() for key, old in self._shown.items() if self.boxes[key].value() != old
        }
        if name and name != visible(disease.title):
            disease = disease.but(name=name)
        elif changed and not disease.name:
            disease = disease.but(name=visible(tr("{disease}, own values", disease=disease.title)))
        return disease.but(**changed)

    def _switch(self, index: int) -> None:
        try:
            self._diseases[self._index] = self._edited()
        except InputError as error:
            self.show_problem(str(error))
            self.which.show_value(self._index)
            return
        self._index = index
        self._show(self._diseases[index])

    def commit(self) -> None:
        self._diseases[self._index] = self._edited()
        project = self.local.applied_to(self.session.project)
        s = project.settings
        if s.exercise and self._diseases[0].basic_r != s.diseases[0].basic_r:  # The newer of the two holds.
            project = project.but(exercise=s.exercise.but(spread=None))
        self.session.change(
            project.but(
                diseases=tuple(self._diseases),
                seed=int(self.seed.value()),
                followed=self.boxes["followed"].value(),
            )
        )
