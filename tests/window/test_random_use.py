"""A hurried officer, who edits, switches, saves and reopens at random and waits for nothing. All is made up."""

import random
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from core._basics.cache import CACHE
from core._project.file import open_project
from core._project.outbreak_study import OutbreakStudy
from tests.test_colours import three_counties
from tests.test_measures import TODAY

from .test_nothing_lost import empty_beds, third_week

PLACES = "Centre", "Town", "Village"
STEPS = 45


class HurriedOfficer:
    """It notes what each edit was meant for, from what is selected and not from what is drawn."""

    def __init__(self, user, seed, path):
        self.user, self.random, self.path = user, random.Random(seed), path
        self.meant = {}
        self.outbreak = 1

    def choose_place(self):
        self.user.window.side.place.choose(self.random.choice((*PLACES, "Fars")))

    def switch_outbreak(self):
        self.outbreak = 3 - self.outbreak
        self.user.window.bar.chooser.choose(self.outbreak)

    def view(self, name):
        self.user.window.tabs.show_view(name)
        return self.user.window.tabs.view()

    def look_elsewhere(self):
        self.view(self.random.choice(["where", "season", "plans", "scenarios"]))

    def type_into(self, box, number):
        """It ends with Enter, or with a shortcut that leaves the editor open."""
        box.setFocus()
        box.selectAll()
        self.user.bot.keyClicks(box, str(number))
        self.end_typing(box)

    def end_typing(self, editor):
        if self.random.random() < 0.5:
            self.user.bot.keyClick(editor, Qt.Key.Key_Return)
        else:
            self.save()

    def type_beds(self):
        box, place = self.view("week").cards["ward"].empty, self.user.session.settings.place
        if self.random.random() < 0.6:
            self.user.bot.waitUntil(box.isEnabled, timeout=60_000)
        if box.isEnabled() and box.isVisible() and place in PLACES:
            self.type_into(box, beds := self.random.randrange(100, 130))
            self.meant[self.outbreak, "ward_empty", place] = beds

    def type_count(self):
        view = self.view("counts")
        if self.random.random() < 0.6:
            self.user.bot.waitUntil(lambda: bool(view.sheet) and view.grid.isEnabled(), timeout=60_000)
        if view.sheet and view.grid.isEnabled() and view.grid.isVisible():
            row = view.sheet.places.index(place := self.random.choice(PLACES))
            self.user.focus(view.grid)
            view.grid.setCurrentIndex(view.grid.counts.index(row, week := third_week(view.sheet)))
            self.user.press(str(count := int(view.sheet.values[row, week]) + 1))
            self.end_typing(self.user.window.focusWidget())
            self.meant[self.outbreak, "admissions", place] = count

    def move_slider(self):
        self.view("week")
        self.user.window.side.levers["isolation"].slider.setValue(share := self.random.randrange(41, 90))
        self.meant[self.outbreak, "isolation", ""] = share

    def save(self):
        self.user.menu("Save")

    def reopen(self):
        loads = self.user.session.loads
        self.save()
        self.user.window.open_path(self.path)
        self.user.bot.waitUntil(lambda: self.user.session.loads > loads, timeout=60_000)

    def act(self):
        edits = self.type_beds, self.type_count, self.move_slider
        moves = self.choose_place, self.switch_outbreak, self.look_elsewhere, self.save, self.reopen
        self.random.choices((*edits, *moves), (5, 3, 2, 4, 2, 1, 1, 1))[0]()
        if self.random.random() < 0.3:
            self.user.bot.wait(self.random.randrange(40))


def entries(project):
    found = {}
    for outbreak in (1, 2):
        own = project.switched_to(outbreak)
        found[outbreak, "isolation", ""] = own.settings.scenario.isolation
        for place in PLACES:
            found[outbreak, "ward_empty", place] = empty_beds(own, place)
            found[outbreak, "admissions", place] = OutbreakStudy.of(own).own("admissions", place).values[2]
    return found


def on_screen(user):
    week = user.tab("week")
    labels = [label.text() for label in week.findChildren(QLabel) if label.isVisible()]
    boxes = [card.empty.number for card in week.cards.values()]
    sliders = [lever.box.value() for lever in user.window.side.levers.values() if lever.isVisible()]
    return labels, boxes, sliders, user.tab("where").places.table.shown()


@pytest.mark.parametrize("seed", [1, 2])
def test_every_edit_lands_where_it_was_meant_and_the_window_equals_a_fresh_one(user, on_day, tmp_path, seed):
    on_day(TODAY)
    first = three_counties()
    project = replace(first, outbreaks=(*first.outbreaks, replace(first.outbreak, name="Second")))
    user.launch().session.change(project)
    user.wait().will_choose(path := tmp_path / "a.ostan")
    user.will_answer(0)
    officer = HurriedOfficer(user, seed, path)
    for _ in range(STEPS):
        officer.act()
    user.wait().menu("Save").wait()
    assert len(officer.meant) >= 3 and entries(open_project(path)) == entries(project) | officer.meant

    seen = on_screen(user)
    CACHE.clear()
    user.launch().window.open_path(path)
    assert on_screen(user.wait()) == seen
