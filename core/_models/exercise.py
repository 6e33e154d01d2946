"""A pandemic that has not come, as the officer supposes it."""

from typing import Annotated

from core._basics.parameter import Day, Parameter, Record
from core._basics.text import QT_TR_NOOP

from .disease import AGE_BANDS, Disease

PANDEMICS = {
    "influenza-2009": QT_TR_NOOP("Influenza like 2009's"),
    "pandemic-influenza": QT_TR_NOOP("Influenza like 1957's"),
    "influenza-1918": QT_TR_NOOP("Influenza like 1918's"),
    "new-virus": QT_TR_NOOP("A new virus like 2020's"),
}
SPREAD = Parameter(
    QT_TR_NOOP("Spread"),
    QT_TR_NOOP("people"),
    1.1,
    8,
    0.01,
    QT_TR_NOOP("How many people each case infects, before anyone is immune."),
)
SEVERITY = Parameter(
    QT_TR_NOOP("Severity"),
    QT_TR_NOOP("percent"),
    10,
    300,
    10,
    QT_TR_NOOP("The risk of admission, in percent of the pandemic's own."),
)


class Exercise(Record):
    """It holds only until the outbreak has counts, and changes nothing after that."""

    arrives: Day
    spread: Annotated[float | None, SPREAD] = None  # None is the disease's own
    severity: Annotated[float, SEVERITY] = 100

    def supposed(self, disease: Disease) -> Disease:
        names = [f"admission_{band}" for band in AGE_BANDS]
        highest = Disease.parameters()[names[0]].high
        lowest = Disease.parameters()[names[0]].low
        risks = {
            name: min(max(getattr(disease, name) * self.severity / 100, lowest), highest) for name in names
        }
        return disease.but(basic_r=self.spread or disease.basic_r, **risks)
