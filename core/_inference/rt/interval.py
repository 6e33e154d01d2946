"""The serial interval of each shipped disease."""

from typing import Literal, NamedTuple

from core._data.places.figures import rows
from core._models.disease import diseases

from .analysis import RtOptions


class SerialInterval(NamedTuple):
    """The mean and the sd are in days."""

    mean: float
    sd: float
    source: Literal["study", "disease", "given"]

    def overridden(self, mean: float | None, sd: float | None) -> "SerialInterval":
        """Replace whichever of the two the user has given."""
        if mean is None and sd is None:
            return self
        return SerialInterval(self.mean if mean is None else mean, self.sd if sd is None else sd, "given")


def study_interval() -> SerialInterval:
    """Return the generation time of the age model, which is that of COVID-19 in 2020 and 2021."""
    usual = RtOptions()
    return SerialInterval(usual.si_mean, usual.si_sd, "study")


def disease_interval(key: str) -> SerialInterval:
    """The mean is the latent period plus the infectious period. The sd is assumed in `data/diseases.csv`."""
    cell = next(row["interval_sd"] for row in rows("diseases") if row["key"] == key)
    return SerialInterval(round(diseases()[key].generation_days, 1), float(cell.split()[0]), "disease")
