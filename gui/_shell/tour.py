"""What the tour says of the outbreak that is open."""

from PySide6.QtWidgets import QWidget

from core._basics.text import tr
from gui._views.side_panel import SidePanel

from .outbreak_bar import OutbreakBar
from .tabs import Tabs


def tour_stops(bar: OutbreakBar, side: SidePanel, tabs: Tabs) -> list[tuple[QWidget, str]]:
    card = tabs.view(tabs.home).cards["icu"]
    if tabs.home == "week":
        opening = [
            (bar.add, tr("Each week, add the newest file here, or type the counts under Counts.")),
            (side.zoom, tr("The map shows where the beds hold. Click a place to see it.")),
            (card, tr("These cards say whether the beds hold. Type today's empty beds into them.")),
        ]
    elif side.session.kind == "exercise":
        opening = [(side.pandemic, tr("Change the pandemic, its day, its spread and its severity here."))]
    else:
        opening = [
            (bar.new, tr("This is the study of COVID-19 in 2020–21. For this winter, press New outbreak.")),
            (side.zoom, tr("Click a province on the map to see its outbreak.")),
            (card, tr("These cards say whether the free beds hold, and if not, by how many and from when.")),
        ]
    return [
        *opening,
        (
            side.levers["contacts"],
            tr("Drag a slider, and the cards and plots answer at once. The small mark is the present value."),
        ),
        (tabs.tabBar(), tr("Under What if, draw measures on the timeline, keep scenarios and compare them.")),
        (bar.briefing, tr("Briefing makes a document to hand over, as PDF or for Word.")),
    ]
