"""Compiled kernels on disk. Whatever is wrong with a file, the kernel is simply compiled again.

numba's own cache has an index that can disagree with its files, and trusts whatever it finds.
"""

import hashlib
import os
import pickle
import platform
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numba
from llvmlite import binding

from core._basics.files import make_folder, write_bytes
from core._basics.paths import DATA, home

SHIPPED = DATA / "kernels"  # only the installers have it
# The installers bundle these sources too, so the stamp works the same way there.
_KERNEL_FILES = ("jit", "kernel", "axes", "levers", "lanes", "packing")
_X86_64_V3 = ("avx", "avx2", "bmi", "bmi2", "f16c", "fma", "lzcnt", "movbe", "sse4.2", "xsave")
_DIGEST_BYTES = 32


@cache
def _stamp() -> str:
    """Changes when any kernel does: numba alone would miss edits to a function inlined from another file."""
    models = Path(__file__).parents[1]
    sources = [path for name in _KERNEL_FILES for path in sorted(models.rglob(f"{name}.py"))]
    digest = hashlib.sha256(b"".join(source.read_bytes() for source in sources)).hexdigest()[:16]
    return f"{digest}-numba{numba.__version__}-{sys.implementation.cache_tag}-{platform.machine()}"


def shipped_processor() -> str:
    """The quickest of those that `packaging/build.py` compiles for, that this one can stand in for."""
    if platform.machine().lower() not in ("x86_64", "amd64"):
        return "generic"
    with suppress(RuntimeError):
        if all(map(binding.get_host_cpu_features().get, _X86_64_V3)):
            return "x86-64-v3"
    return "x86-64"


def kernel_cache(name: str) -> Any:
    from numba.core.caching import NullCache

    return type("KernelCache", (KernelFiles, NullCache), {})(name)


class KernelFiles:
    """One file for each kernel, signature and processor, which starts with its own checksum."""

    def __init__(self, name: str) -> None:
        self._name = name

    def _places(self, signature: Any, codegen: Any) -> tuple[Path, Path]:
        _, *processor = codegen.magic_tuple()  # the first names the system's very release
        key = hashlib.sha256(repr((str(signature), processor)).encode()).hexdigest()[:16]
        name = Path(_stamp(), f"{self._name}-{key}.kernel")
        return Path(os.environ.get("NUMBA_CACHE_DIR") or home() / "kernels") / name, SHIPPED / name

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        with suppress(Exception):
            from numba.core.compiler import CompileResult
            from numba.core.runtime import rtsys

            # numba's own `refresh` also imports all that compiling needs, with SciPy, which takes half a second.
            rtsys.initialize(target_context)
            for path in filter(Path.is_file, self._places(sig, target_context.codegen())):
                content = path.read_bytes()
                if hashlib.sha256(body := content[_DIGEST_BYTES:]).digest() == content[:_DIGEST_BYTES]:
                    return CompileResult._rebuild(target_context, *pickle.loads(body))
        return None

    def save_overload(self, sig: Any, cres: Any) -> None:
        with suppress(Exception):  # it is compiled at the next launch too
            from numba.core.serialize import dumps

            path, body = self._places(sig, cres.codegen)[0], dumps(cres._reduce())
            write_bytes(make_folder(path.parent) / path.name, hashlib.sha256(body).digest() + body)
