"""A hurried officer, who edits, switches, saves and reopens at random and waits for nothing. All is made up."""

import random
from dataclasses import replace
from datetime import timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from core._answers.scenarios.horizon import HORIZONS
from core._basics.cache import CACHE
from core._models.scenario import MOST_KEPT
from core._project.file import open_project
from core._project.outbreak_study import OutbreakStudy
from tests.test_colours import three_counties
from tests.test_measures import TODAY

from .test_nothing_lost import empty_beds, third_week

PLACES = "Centre", "Town", "Village"
MEASURES = "schools", "masks", "gatherings"
STEPS = 70


class HurriedOfficer:
    """It notes what each edit was meant for, from what is selected and not from what is drawn."""

    def __init__(self, user, seed, path):
        self.user, self.random, self.path = user, random.Random(seed), path
        self.meant = {}
        self.outbreak = 1
        self.done = set()  # on the timeline

    def choose_place(self):
        self.user.window.side.place.choose(self.random.choice((*PLACES, "Fars")))

    def switch_outbreak(self):
        self.outbreak = 3 - self.outbreak
        self.user.window.bar.chooser.choose(self.outbreak)

    def view(self, name):
        self.user.window.tabs.show_view(name)
        return self.user.window.tabs.view()

    def look_elsewhere(self):
        self.view(self.random.choice(["where", "season", "what-if", "now"]))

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

    def what_if(self):
        """Its timeline takes no input until it is of the selected place."""
        view = self.view("what-if")
        self.user.bot.waitUntil(
            lambda: view.timeline.isEnabled() and view.timeline.isVisible(), timeout=60_000
        )
        self.user.bot.wait(20)  # nobody aims before it is laid out
        assert view.timeline.isEnabled(), "a result for the last view has locked this one"
        return view

    def plan(self):
        """The first and last day that are meant for each measure."""
        return self.meant.get((self.outbreak, "plan", ""), {})

    def mean(self, action, key, *days):
        others = {other: own for other, own in self.plan().items() if other != key}
        self.meant[self.outbreak, "plan", ""] = others | ({key: days} if days else {})
        self.done.add(action)

    def drag_between(self, key, first, last):
        """The pointer follows the dates, as a result that comes in can change the chart's width."""
        timeline, bot = self.what_if().timeline, self.user.bot
        lane = timeline.keys.index(key)
        bot.mousePress(timeline, Qt.MouseButton.LeftButton, pos=timeline.point_at(lane, first))
        for step in range(1, 5):
            bot.wait(15)
            assert timeline.isEnabled(), "it was locked during a drag"
            bot.mouseMove(timeline, point := timeline.point_at(lane, first + (last - first) * step / 4))
        bot.mouseRelease(timeline, Qt.MouseButton.LeftButton, pos=point)

    def draw_bar(self):
        if free := [key for key in MEASURES if key not in self.plan()]:
            first = TODAY + timedelta(self.random.randrange(1, 6))
            days = first, first + timedelta(self.random.randrange(10, 15))
            self.drag_between(key := self.random.choice(free), *days)
            self.mean("draw", key, *days)

    def some_bar(self):
        """A measure, its days and the day in their middle. One is drawn if there is none."""
        if not self.plan():
            self.draw_bar()
        key, (first, last) = self.random.choice(list(self.plan().items()))
        return key, first, last, first + (last - first) / 2

    def drag_bar(self):
        key, first, last, middle = self.some_bar()
        shift = timedelta(4 if first <= TODAY + timedelta(4) else -4)
        self.drag_between(key, middle, middle + shift)
        self.mean("drag", key, first + shift, last + shift)

    def press_on_bar(self):
        key, first, last, middle = self.some_bar()
        timeline, day = self.what_if().timeline, timedelta(1)
        self.user.click(timeline, timeline.point_at(timeline.keys.index(key), middle))
        pressed, modifier, days = self.random.choice(
            [
                (Qt.Key.Key_Right, Qt.KeyboardModifier.NoModifier, (first + day, last + day)),
                (Qt.Key.Key_Right, Qt.KeyboardModifier.ShiftModifier, (first, last + day)),
                (Qt.Key.Key_Delete, Qt.KeyboardModifier.NoModifier, ()),
            ]
        )
        self.user.bot.keyClick(timeline, pressed, modifier)
        self.mean("keys", key, *days)

    def keep(self):
        self.some_bar()
        kept = self.meant.get((self.outbreak, "kept", ""), [])
        tried = self.meant.get((self.outbreak, "isolation", "")), self.plan()
        if tried not in kept and len(kept) < MOST_KEPT:
            self.user.click(self.what_if().keep)
            self.meant[self.outbreak, "kept", ""] = [*kept, tried]
            self.done.add("keep")

    def choose_horizon(self):
        """Not a year, in which a day is less than a pixel. The chart follows before anything more is aimed at."""
        view = self.what_if()
        view.horizon.choose(weeks := self.random.choice(HORIZONS[:3]))
        self.meant[self.outbreak, "weeks", ""] = weeks
        self.done.add("horizon")
        self.user.bot.waitUntil(lambda: self.user.window.results.is_current, timeout=60_000)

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
        plans = self.draw_bar, self.drag_bar, self.press_on_bar, self.keep, self.choose_horizon
        self.random.choices((*edits, *moves, *plans), (5, 3, 2, 4, 2, 1, 1, 1, 2, 2, 3, 2, 2))[0]()
        if self.random.random() < 0.3:
            self.user.bot.wait(self.random.randrange(40))


def plan_in(scenario):
    plan = {step.measure.key: (step.start, step.last_day) for step in scenario.measures}
    assert len(plan) == len(scenario.measures)
    return plan


def entries(project):
    found = {}
    for outbreak in (1, 2):
        own = project.switched_to(outbreak)
        found[outbreak, "isolation", ""] = own.settings.scenario.isolation
        found[outbreak, "plan", ""] = plan_in(own.settings.scenario)
        found[outbreak, "kept", ""] = [(each.isolation, plan_in(each)) for each in own.settings.kept]
        found[outbreak, "weeks", ""] = own.settings.weeks_ahead
        for place in PLACES:
            found[outbreak, "ward_empty", place] = empty_beds(own, place)
            found[outbreak, "admissions", place] = OutbreakStudy.of(own).own("admissions", place).values[2]
    return found


def on_screen(user):
    week = user.tab("week")
    labels = [label.text() for label in week.findChildren(QLabel) if label.isVisible()]
    boxes = [card.empty.number for card in week.cards.values()]
    sliders = [lever.box.value() for lever in user.window.side.levers.values() if lever.isVisible()]
    view = user.tab("what-if")
    what_if = view.sentence.text(), view.horizon.value, view.timeline.blocks, view.table.table.shown()
    return labels, boxes, sliders, what_if, user.tab("where").places.table.shown()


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
    assert officer.done == {"draw", "drag", "keys", "keep", "horizon"}
    assert len(officer.meant) >= 3
    meant = entries(project) | officer.meant
    for key, entry in entries(open_project(path)).items():
        assert entry == meant[key], key

    seen = on_screen(user)
    CACHE.clear()
    user.launch().window.open_path(path)
    assert on_screen(user.wait()) == seen
