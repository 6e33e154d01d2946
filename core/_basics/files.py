"""Reading and writing files so that a failure loses nothing and says why."""

import errno
import io
import os
import shutil
import uuid
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from time import sleep, time
from typing import Any

import numpy as np

from .errors import InputError
from .text import tr

MEGABYTE = 1024 * 1024
_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.0)
_ABANDONED_SECONDS = 3600


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except FileNotFoundError:
        raise InputError(tr("There is no file {name}. Check its name and folder.", name=path)) from None
    except OSError:
        raise InputError(
            tr("{name} cannot be read. Check that it is a file, and that you may open it.", name=path)
        ) from None
    if len(content) > limit:
        raise InputError(
            tr(
                "{name} is larger than {size} MB, the most that Ostan reads. Split it into smaller files.",
                name=path.name,
                size=limit // MEGABYTE,
            )
        )
    return content


def patiently(action: Callable[[], object]) -> None:
    """On Windows, antivirus, the indexer and OneDrive hold a file for a moment after it changes."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            action()
            return
        sleep(pause)
    action()


def write_bytes(path: Path, content: bytes) -> None:
    """Replace `path` in one step: whatever happens, it holds either the old content or the new."""
    draft = path.parent / f".ostan-{uuid.uuid4().hex[:12]}.tmp"
    try:
        if path.is_dir() or (path.exists() and not path.stat().st_mode & 0o222):
            raise PermissionError(errno.EACCES, "read-only")
        path = path.resolve()
        draft = path.with_name(draft.name)
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):  # it may be new, or on a share that has no modes
            shutil.copymode(path, draft)
        patiently(lambda: draft.replace(path))
    except OSError as error:
        raise InputError(_why_not_written(path, error)) from None
    finally:
        with suppress(OSError):
            if os.path.lexists(draft):
                patiently(draft.unlink)
            for left in path.parent.glob(".ostan-*.tmp"):  # by a power cut, or a block that lasted
                if time() - left.stat().st_mtime > _ABANDONED_SECONDS:
                    left.unlink()


def write_arrays(path: Path, arrays: Mapping[str, Any]) -> None:
    packed = io.BytesIO()
    np.savez_compressed(packed, **arrays)
    write_bytes(path, packed.getvalue())


def make_folder(folder: Path) -> Path:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(_why_not_written(folder, error)) from None
    return folder


def _why_not_written(path: Path, error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EFBIG, errno.EDQUOT):
        return tr(
            "{name} was not saved: the disk is full. Free some space, or save elsewhere.", name=path.name
        )
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return tr("{name} was not saved: its folder does not exist. Choose another folder.", name=path)
    return tr(
        "{name} was not saved: it is read-only, or open in another program such as Excel. "
        "Close it there, or choose another name or folder.",
        name=path.name,
    )
