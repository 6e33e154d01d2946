"""What patients take besides a bed: ventilators, oxygen, staff and antivirals."""

from collections.abc import Collection, Iterable
from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from core._basics.errors import InputError
from core._basics.parameter import Parameter, Record
from core._basics.text import QT_TR_NOOP, digits, style, tr
from core._data.places.figures import rows

_M3_A_DAY = 60 * 24 / 1000  # for one litre a minute
_DIVISORS = "cylinder", "working-week"
_ABOUT = QT_TR_NOOP("What this outbreak's patients can have. Leave it empty if you do not know.")


def _stock(label: str, unit: str) -> Parameter:
    return Parameter(label, unit, 0, 1e8, 1, _ABOUT)


class Supplies(Record):
    """What one place has. None is not known, and gives no verdict."""

    place: str
    ventilators: Annotated[float | None, _stock(QT_TR_NOOP("Ventilators"), "")] = None
    oxygen_m3_per_day: Annotated[float | None, _stock(QT_TR_NOOP("Oxygen, cubic metres a day"), "")] = None
    nurses: Annotated[float | None, _stock(QT_TR_NOOP("Nurses on the roster"), "")] = None
    doctors: Annotated[float | None, _stock(QT_TR_NOOP("Doctors on the roster"), "")] = None
    antiviral_courses: Annotated[float | None, _stock(QT_TR_NOOP("Antiviral courses"), "")] = None


class Ratio(NamedTuple):
    key: str
    value: float
    low: float
    high: float
    title: str
    source: str


def shipped_ratios(families: Collection[str]) -> dict[str, Ratio]:
    """Of two rows with one key, the first is for its own family of diseases and the second for all others."""
    found: dict[str, Ratio] = {}
    for row in rows("supplies"):
        if row["family"] in ("", *families):
            key, texts = (
                row["key"],
                (digits(row[name]) for name in (style().language, f"source_{style().language}")),
            )
            found.setdefault(
                key, Ratio(key, float(row["value"]), int(key in _DIVISORS), float(row["high"]), *texts)
            )
    return found


class OwnRatio(Record):
    """The officer's value in place of a shipped one."""

    key: str
    value: float

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if not (ratio := shipped_ratios(()).get(self.key)):
            raise InputError(tr("Ostan knows of no ratio named “{name}”. Remove it.", name=self.key))
        if not ratio.low <= self.value <= ratio.high:
            raise InputError(
                tr(
                    "{name} must lie between {low} and {high}.",
                    name=ratio.title,
                    low=ratio.low,
                    high=ratio.high,
                )
            )
        return self


def ratios_of(families: Collection[str], own: Iterable[OwnRatio]) -> dict[str, Ratio]:
    found = shipped_ratios(families)
    return found | {
        each.key: found[each.key]._replace(value=each.value, source=tr("Your own value")) for each in own
    }


class Rates(NamedTuple):
    """What a patient takes, as (in a ward, in ICU)."""

    ventilators: tuple[float, float]
    oxygen_m3_per_day: tuple[float, float]
    nurses: tuple[float, float]
    doctors: tuple[float, float]


class Demand(NamedTuple):
    """All that turns patients into supplies."""

    rates: Rates
    cylinder: float  # cubic metres
    treated: float  # the share of influenza's infections that get an antiviral

    @classmethod
    def of(cls, ratios: dict[str, Ratio]) -> "Demand":
        r = {key: each.value for key, each in ratios.items()}
        severe, on_roster = r["severe"] / 100, 7 / r["working-week"]

        def staff(work: str) -> tuple[float, float]:
            in_ward = (1 - severe) * r[f"moderate-{work}"] + severe * r[f"severe-{work}"]
            return in_ward * on_roster, r[f"icu-{work}"] * on_roster

        oxygen = severe * r["ward-oxygen"] * _M3_A_DAY, r["icu-oxygen"] * _M3_A_DAY
        return cls(
            Rates((0, r["ventilated"] / 100), oxygen, staff("nursing"), staff("doctors")),
            r["cylinder"],
            r["treated"] / 100,
        )
