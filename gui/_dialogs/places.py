"""The register of places: a list of the counties and hospitals, and a form for the one that is selected."""

import re
from collections import defaultdict
from functools import partial
from typing import Any

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtWidgets import QComboBox, QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from core._basics.errors import InputError
from core._basics.text import alphabetical, show_number, style, tr, visible
from core._data.places.figures import provinces
from core._data.places.names import IRAN, place_options
from core._project.locating import relocated
from core._project.places import county_of
from core._project.register import listed, with_a_place_in_the_area
from core._project.settings import AreaEdit
from gui._state.session import Session
from gui._widgets.fields import DateField, OptionalBox
from gui._widgets.parts import STRETCH, Choice, Label, button, column, form, holder, line_edit, row

from .populations import PopulationsDialog
from .prompts import Dialog

_KEY = Qt.ItemDataRole.UserRole
_FORM_WIDTH, _ROW_HEIGHT = 420, 24


class PlacesDialog(Dialog):
    """Nothing changes until OK. Several places can be selected, to give them one university."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent, tr("Places"))
        self.session = session
        self._places = {place.key: place for place in listed(session.project)}
        self._changes: dict[str, dict[str, Any]] = defaultdict(dict)
        self._area = session.settings.university
        self.area = Choice(tr("Your area"), {}, lambda name: setattr(self, "_area", name))
        self.area.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        about = Label(tr("Choose a university to count only its places."), 12, muted=True)
        top = holder(row(form(self.area), (about, 1), spacing=12))
        self._make_list()
        self._make_form()
        self.set_content(column(top, (row((self.list, 1), self._form, spacing=16), 1), spacing=12))
        top.setVisible(bool(session.settings.diseases))
        self._show_list()
        if self.items:
            self.list.setCurrentItem(
                self.items.get(session.settings.place) or next(iter(self.items.values()))
            )
        else:
            self.title.setText(tr("This outbreak has no counties or hospitals yet."))
            self._form.setEnabled(False)
        self.list.setFocus()
        self.fit_screen(960, 580)

    def _make_list(self) -> None:
        self.list = QTreeWidget()
        self.list.setAccessibleName(tr("Places"))
        self.list.setHeaderLabels([tr("Place"), tr("Population"), tr("University")])
        self.list.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.list.setRootIsDecorated(False)
        self.list.setItemsExpandable(False)
        self.list.setAlternatingRowColors(True)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.items: dict[str, QTreeWidgetItem] = {}
        places = sorted(self._places.values(), key=lambda each: (each.level, alphabetical(each.name)))
        for place in places:
            within = self.items.get(place.parent.key) if place.parent else None
            item = QTreeWidgetItem(
                within or self.list.invisibleRootItem(), [place.name if within else place.key]
            )
            item.setData(0, _KEY, place.key)
            item.setSizeHint(0, QSize(0, _ROW_HEIGHT))
            self.items[place.key] = item
        self.list.expandAll()
        self.list.itemSelectionChanged.connect(self._show_form)

    def _make_form(self) -> None:
        def choice(field: str, name: str, options: dict[Any, str]) -> Choice:
            return Choice(name, options, partial(self._set, field))

        self.title = Label(pixels=15, bold=True)
        self.population = OptionalBox(AreaEdit.parameters()["population"])
        self.population.valueChanged.connect(lambda: self._set("population", self.population.number))
        self.more = {
            name: OptionalBox(AreaEdit.parameters()[name], tr("Half of its size"))
            for name in ("more_ward_beds", "more_icu_beds")
        }
        for name, box in self.more.items():
            box.valueChanged.connect(lambda _, name=name: self._set(name, self.more[name].number))
        self.university = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.university.setAccessibleName(tr("University"))
        self.university.editTextChanged.connect(lambda text: self._set("university", " ".join(text.split())))
        self.to_all = button(tr("Give it to every place that has none"), self._give_to_all)
        either = {None: tr("As the tables show"), True: tr("Yes"), False: tr("No")}
        self.choices = {
            "province": choice(
                "province", tr("Province"), {IRAN: tr("Not stated")} | place_options(provinces())
            ),
            "has_wards": choice("has_wards", tr("Has wards"), either),
            "has_icu": choice("has_icu", tr("Has an ICU"), either),
            "sends_to": choice("sends_to", tr("Judged with"), {}),
        }
        self.spellings = line_edit(tr("Other spellings"))
        self.spellings.setMaxLength(1000)
        self.spellings.setPlaceholderText(tr("As in your tables, with commas between"))
        self.spellings.textEdited.connect(lambda text: self._set("spellings", _names_in(text)))
        self.days: dict[str, DateField] = {}
        for field, name, usual in (
            ("opened", tr("Opened on"), tr("Before the counts began")),
            ("closed", tr("Closed or merged on"), tr("Still open")),
        ):
            self.days[field] = DateField(name, usual)
            self.days[field].setAccessibleName(name)
            self.days[field].chosen.connect(partial(self._set, field))
        province, *care = self.choices.values()
        fields = (
            self.population,
            province,
            self.university,
            self.to_all,
            *care,
            *self.more.values(),
            self.spellings,
            *self.days.values(),
        )
        layout = form(*fields)
        layout.setVerticalSpacing(6)
        self._form = holder(column(self.title, layout, STRETCH, spacing=12))
        self._form.setFixedWidth(_FORM_WIDTH)
        self._of_one = [each for each in fields if each not in (self.university, self.to_all)]

    @property
    def _selected(self) -> list[str]:
        return [item.data(0, _KEY) for item in self.list.selectedItems()]

    def _value(self, key: str, field: str) -> Any:
        return self._changes[key].get(field, getattr(self.session.project.area_edit(key), field))

    def _set(self, field: str, value: object) -> None:
        keys = self._selected
        if field == "university":  # hospitals that had their county's keep in step with it
            keys += [
                key
                for key in self._places
                if (within := self._value(key, "county")) in keys
                and self._value(key, field) == self._value(within, field)
            ]
        for key in keys:
            self._changes[key][field] = value
        self._show_list()
        if field == "province":
            self._show_form()

    def _university(self, key: str) -> str:
        within = self._value(key, "county")
        return self._value(key, "university") or (self._value(within, "university") if within else "")

    def _universities(self) -> list[str]:
        return sorted(set(map(self._university, self._places)) - {""}, key=alphabetical)

    def _give_to_all(self) -> None:
        name = self._university(self._selected[0])
        for key in self._places:
            if not (self._university(key) or self._value(key, "county")):  # hospitals follow their county
                self._changes[key]["university"] = name
        self._show_list()

    def _is_estimate(self, key: str) -> bool:
        public = county_of(self._places[key])
        is_own = self._value(key, "population") or self.session.study.has_own_population(key)
        return bool(public and public.estimated and not is_own)

    def _people(self, key: str) -> str:
        """A hospital's are a share of its county's, unless they are typed."""
        study, people = self.session.study, self._value(key, "population")
        if not (people or study.has_population(key)):
            return "" if self._value(key, "county") else tr("Needed")
        if not people and self._places[key].level == "hospital":
            return ""
        people = people or study.area(key).population.sum()
        text = visible(show_number(people, 0))
        return tr("{number} (estimate)", number=text) if self._is_estimate(key) else text

    def _show_list(self) -> None:
        for key, item in self.items.items():
            item.setText(1, self._people(key))
            item.setText(2, self._university(key))
        names, selected = self._universities(), self._selected
        self.area.set_options({"": tr("All the places in the tables")} | {name: name for name in names})
        self.area.show_value(self._area if self._area in names else "")
        self.to_all.setEnabled(
            bool(selected and self._university(selected[0])) and not all(map(self._university, self._places))
        )

    def _show_form(self) -> None:
        keys = self._selected
        self._form.setEnabled(bool(keys))
        if not keys:
            return
        key, place = keys[0], self._places[keys[0]]
        self.title.setText(key if len(keys) == 1 else tr("{count} places", count=len(keys)))
        for field in self._of_one:
            field.setEnabled(len(keys) == 1)
        self.population.show_number(self._value(key, "population"))
        for name, box in self.more.items():
            box.show_number(self._value(key, name))
        self.population.lineEdit().setPlaceholderText(self._people(key) or tr("Its share, by its counts"))
        names = set(map(self._university, keys))
        with QSignalBlocker(self.university):
            self.university.clear()
            self.university.addItems(self._universities())
            self.university.setCurrentIndex(-1)
            self.university.setEditText(names.pop() if len(names) == 1 else "")
        peers = (
            other.key
            for other in self._places.values()
            if other.key != key
            and other.level == place.level
            and self._province(other.key) == self._province(key)
        )
        self.choices["sends_to"].set_options({"": tr("The largest place")} | place_options(peers))
        for name, choice in self.choices.items():
            choice.show_value(self._province(key) if name == "province" else self._value(key, name))
        self.choices["province"].setEnabled(len(keys) == 1 and not self._value(key, "county"))
        self.spellings.setText(
            ("، " if style().language == "fa" else ", ").join(self._value(key, "spellings"))
        )
        for name, day in self.days.items():
            day.show_day(self._value(key, name))
        self._show_list()

    def _province(self, key: str) -> str:
        return self._value(self._value(key, "county") or key, "province")

    def commit(self) -> None:
        project = self.session.project
        edits = dict(project.places.edits)
        for key in self._places:
            try:
                edits[key] = edit = edits[key].but(**self._changes[key])
                if edit.opened and edit.closed and edit.closed < edit.opened:
                    raise InputError(tr("It cannot close before it opened. Correct one of the dates."))
            except InputError as error:
                self.list.setCurrentItem(self.items[key])
                raise InputError(f"{key}: {error}") from None
        project = project.with_areas(relocated(tuple(edits.values()))).but(university=self.area.value)
        self.session.change(with_a_place_in_the_area(project))


def _names_in(text: str) -> tuple[str, ...]:
    return tuple(filter(None, (" ".join(name.split()) for name in re.split("[,،;؛]", text))))


def ask_for_population(session: Session, parent: QWidget | None) -> None:
    """If any place has none."""
    if parent and session.study.lacking_a_population():
        PopulationsDialog(session, parent).open()
