"""What next week's form asks for, so that each of its columns continues one of the outbreak's series."""

from collections import defaultdict
from collections.abc import Sequence

from core._basics.dataset import MEASURES, SARI
from core._basics.place import Place
from core._data.tables.common.diseases import DISEASES, OF_A_DISEASE
from core._data.tables.writing.weekly_form import Form
from core._project.outbreak_study import OutbreakStudy

_ALWAYS = "admissions", "ward_occupancy", "icu_occupancy", "ward_empty", "icu_empty"


def _for_one_disease(family: str, named: set[str], is_of_another: bool) -> list[str]:
    """Choose, from the diseases that a measure's series name, those that the outbreak uses."""
    for label in (family, "", SARI):
        if label in named:
            return [label]
    return [label for label in DISEASES if label in named] if family == SARI or is_of_another else []


def _for_several(families: list[str], named: set[str], measure: str) -> list[str]:
    """Ask for each disease apart, unless the tables give only their total."""
    total = [label for label in (SARI, "") if label in named][:1]
    if not named & (set(families) - {SARI}) and (total or measure != "admissions"):
        return total or [""]
    return list(dict.fromkeys([*families, *named & {SARI}]))


def form_for(study: OutbreakStudy, places: Sequence[Place]) -> Form:
    """Ask for admissions, patients and empty beds, and for every other measure that these places have."""
    keys, measures = {place.key for place in places}, set(_ALWAYS)
    named: dict[str, set[str]] = defaultdict(set)
    for table in study.datasets:
        for key, series in table.totals.items():
            is_no_icu = key.measure == "icu_beds" and not (series.values > 0).any()
            if key.place in keys and not is_no_icu:
                measures.add(key.measure)
            if key.disease or not table.typed:
                named[key.measure].add(key.disease)
    families = list(dict.fromkeys(disease.family for disease in study.diseases))
    of_diseases = [measure for measure in dict.fromkeys((*_ALWAYS, *MEASURES)) if measure in OF_A_DISEASE]
    if len(families) > 1:
        labels = {measure: _for_several(families, named[measure], measure) for measure in of_diseases}
    else:
        is_of_another = study.counts.tables.is_of_another_disease
        found = {each: _for_one_disease(families[0], named[each], is_of_another) for each in of_diseases}
        usual = next((own for own in found.values() if len(own) == 1), [""])  # for a measure that is new
        labels = {measure: own or usual for measure, own in found.items()}
    columns = [(each, label) for each in MEASURES if each in measures for label in labels.get(each, [""])]
    return Form([disease.key for disease in study.diseases], columns)
