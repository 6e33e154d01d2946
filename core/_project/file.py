"""The project file: a zip archive of one JSON document. `docs/project-file.md` describes it."""

import io
import json
import zipfile
import zlib
from datetime import date
from pathlib import Path
from typing import Any, Literal

from pydantic import ValidationError

from core import __version__
from core._basics.errors import InputError
from core._basics.files import MEGABYTE, read_bytes, write_bytes
from core._basics.parameter import Record
from core._basics.text import tr
from core._data.places.figures import provinces
from core._data.places.names import IRAN

from .census import CensusEntry
from .format_1 import from_format_1
from .format_2 import as_format_3
from .format_4 import as_format_5
from .issued import IssuedForecast
from .project import Outbreak, Project
from .settings import AreaEdit, Settings
from .stored import StoredDataset, StoredFit, dataset_from, dataset_json, fit_from, fit_json

FORMAT = 5
SUFFIX = ".ostan"
_DOCUMENT = "project.json"
_LARGEST = 400 * MEGABYTE


class _Outbreak(Record):
    name: str
    settings: Settings
    datasets: list[StoredDataset]
    fits: list[StoredFit]
    issued: list[IssuedForecast]


class _Document(Record):
    kind: Literal["ostan-project"]
    format: Literal[5]
    version: str
    areas: tuple[AreaEdit, ...]
    census: tuple[CensusEntry, ...] = ()
    current: int
    outbreaks: list[_Outbreak]


def project_bytes(project: Project) -> bytes:
    document = {
        "kind": "ostan-project",
        "format": FORMAT,
        "version": __version__,
        "areas": [edit.model_dump(mode="json") for edit in project.areas],
        "census": [entry.model_dump(mode="json") for entry in project.census_to_save()],
        "current": project.current,
        "outbreaks": [
            {
                "name": outbreak.name,
                "settings": outbreak.settings.model_dump(mode="json"),
                "datasets": [dataset_json(dataset) for dataset in outbreak.datasets],
                "fits": [fit_json(fit) for fit in outbreak.fits],
                "issued": [forecast.model_dump(mode="json") for forecast in outbreak.issued],
            }
            for outbreak in project.outbreaks
        ],
    }
    # In pieces, as one call would hold the interpreter's lock for long enough to stall the window.
    content = io.BytesIO()
    with (
        zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive,
        io.TextIOWrapper(archive.open(_DOCUMENT, "w"), "ascii") as text,
    ):
        encoder, size = json.JSONEncoder(default=date.isoformat, allow_nan=False, separators=(",", ":")), 0
        for piece in encoder.iterencode(document):
            size += text.write(piece)
            if size > _LARGEST:
                raise InputError(
                    tr(
                        "The project was not saved: it holds more than {size} MB, the most that Ostan opens. "
                        "Remove an outbreak or some tables, and save again.",
                        size=_LARGEST // MEGABYTE,
                    )
                )
    return content.getvalue()


def save_project(path: Path, project: Project) -> None:
    write_bytes(path, project_bytes(project))


def _project(document: _Document) -> Project:
    outbreaks = (
        Outbreak(
            o.name,
            o.settings,
            tuple(map(dataset_from, o.datasets)),
            tuple(map(fit_from, o.fits)),
            tuple(o.issued),
        )
        for o in document.outbreaks
    )
    return Project(tuple(outbreaks), document.current, document.areas, document.census)


def _of_any_format(raw: Any) -> Project:
    if raw["format"] == 1:
        return from_format_1(raw)
    if raw["format"] == 2:
        raw = as_format_3(raw)
    if raw["format"] in (3, 4):  # the second only adds keys
        raw = as_format_5(raw)
    return _project(_Document.model_validate(raw))


def _checked(project: Project) -> Project:
    regions = {*provinces(), IRAN}
    places = {*regions, *(edit.name for edit in project.areas)}
    if not (
        0 <= project.current < len(project.outbreaks)
        and all(outbreak.is_built_in == (index == 0) for index, outbreak in enumerate(project.outbreaks))
        and project.outbreaks[0].settings.diseases == ()
        and all(outbreak.settings.place in places for outbreak in project.outbreaks)
        and all(edit.province in regions for edit in project.areas)
        and all(project.area_edit(e.county).level == "county" for e in project.areas if e.county)
    ):
        raise ValueError("outbreaks or places")
    return project


def open_project(path: Path) -> Project:
    content = read_bytes(path, _LARGEST)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            is_too_large = archive.getinfo(_DOCUMENT).file_size > _LARGEST
            raw = {} if is_too_large else json.loads(archive.read(_DOCUMENT))
        if not (is_too_large or (raw["kind"] == "ostan-project" and raw["format"] > FORMAT)):
            return _checked(_of_any_format(raw))
    except (
        *(
            zipfile.BadZipFile,
            zlib.error,
            EOFError,
            NotImplementedError,
            RuntimeError,
            OSError,
        ),  # the archive
        *(ValidationError, InputError, ValueError, KeyError, TypeError, OverflowError),  # its content
    ):
        raise InputError(
            tr(
                "{name} is damaged, or is not an Ostan project. It was left as it is. Open a backup copy.",
                name=path.name,
            )
        ) from None
    if is_too_large:
        raise InputError(
            tr(
                "{name} holds more than {size} MB, the most that Ostan opens. It was left as it is. Open a "
                "backup copy.",
                name=path.name,
                size=_LARGEST // MEGABYTE,
            )
        )
    raise InputError(
        tr(
            "{name} was saved by a newer Ostan. It was left as it is. Update Ostan to open it.",
            name=path.name,
        )
    )
