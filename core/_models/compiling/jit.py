"""Compiling kernels."""

import os
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numba
from numba import extending

from .cache import SHIPPED, kernel_cache, shipped_processor

if SHIPPED.is_dir() and "NUMBA_CPU_NAME" not in os.environ:
    os.environ.update(
        NUMBA_CPU_NAME=shipped_processor(), NUMBA_CPU_FEATURES="+64bit" * (shipped_processor() != "generic")
    )
    numba.config.reload_config()  # type: ignore[attr-defined]


def _without_counting() -> dict[str, Any]:
    """The option that stops numba counting references is private. Without it the kernels are only slower."""
    with suppress(ImportError):
        from numba.core.options import DefaultOptions

        if hasattr(DefaultOptions, "_nrt"):
            return {"_nrt": False}
    return {}


def kernel(function: Callable[..., Any], **options: Any) -> Any:
    """Compile an entry point. It must live in a `kernel.py`. It runs without the GIL."""
    compiled: Any = numba.njit(nogil=True, error_model="numpy", **options)(function)
    with suppress(ImportError, AttributeError):  # numba's private parts have changed, so each launch compiles
        compiled._cache = kernel_cache(f"{function.__module__.split('.')[-2]}.{function.__name__}")
    return compiled


def lean_kernel(function: Callable[..., Any]) -> Any:
    """One that counts no references, like a step."""
    return kernel(function, **_without_counting())


def step(function: Callable[..., Any]) -> Any:
    """Compile a part of a kernel. It counts no references, so it may neither create nor return an array."""
    return extending.register_jitable(forceinline=True, error_model="numpy", **_without_counting())(function)
