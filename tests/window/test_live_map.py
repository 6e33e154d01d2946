"""The map beside the sliders. All counts are made up."""

from datetime import date

from PySide6.QtCore import QPoint

from core._data.tables.reader import read_file
from tests.test_province import project_of

from .test_typing import FARS


def test_dragging_a_slider_changes_the_counties_colours(counties, user, on_day):
    on_day(date(2027, 1, 3))
    weeks = [read_file(FARS / f"beds-week-{n}.xlsx") for n in (1, 2, 3)]
    user.launch().session.change(project_of("sari", *weeks))
    side = user.wait().window.side

    def colours():
        return {
            each.place: each.signal for each in user.wait() and side.zoom.counties.mapping.counties.values()
        }

    def drag_to(share):
        slider = side.levers["contacts"].slider
        start = slider.width() * (slider.value() - slider.minimum()) / (slider.maximum() - slider.minimum())
        middle = slider.height() // 2
        user.drag(slider, QPoint(round(start), middle), QPoint(round(share * slider.width()), middle))
        return list(colours().values()).count("red")

    usual = list(colours().values()).count("red")
    assert drag_to(0.05) <= usual < drag_to(0.6)
    user.session.set(place="شیراز")
    assert colours()["شیراز"] == user.outlook.current.graver.signal == "red"
    drag_to(0.05)
    assert colours()["شیراز"] == user.outlook.current.graver.signal != "red"
