"""A table's bytes. Of a large download that covers the world, only Iran's lines are read."""

import re
from contextlib import suppress
from pathlib import Path

from core._basics.files import MEGABYTE, read_bytes
from core._data.places.names import match_place
from core._data.tables.common.headers import read_heading
from core._data.tables.common.limits import LARGEST_FILE

_LARGE, _LARGEST = 8 * MEGABYTE, 1000 * MEGABYTE
_IRAN = re.compile(rb"\b(?:Iran|IRN)\b")


def _is_of_the_world(header: bytes, first: bytes) -> bool:
    names, cells = (line.decode("utf-8", "replace").split(",") for line in (header, first))
    return any(read_heading(name).says("country") for name in names) and not any(map(match_place, cells))


def table_bytes(path: Path) -> bytes:
    with suppress(OSError), path.open("rb") as file:  # `read_bytes` explains a failure
        if _LARGE < path.stat().st_size < _LARGEST:
            header, first = file.readline(MEGABYTE), file.readline(MEGABYTE)
            if _is_of_the_world(header, first):
                likely = (line for line in file if b"Ir" in line or b"IRN" in line)  # faster than the pattern
                iran = b"".join(filter(_IRAN.search, likely))
                if 0 < len(iran) < LARGEST_FILE:
                    return header + iran
    return read_bytes(path, LARGEST_FILE)
