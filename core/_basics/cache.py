"""The one store of costly results, which keeps within a budget of bytes.

Anything whose size grows with the officer's data is kept here, so that it is forgotten in time. Shipped tables and
parsed words are small and never change, so they use `functools.cache` where they are made.
"""

import threading
from collections import OrderedDict
from collections.abc import Callable, Container, Hashable
from enum import Enum
from functools import wraps
from typing import Any, TypeVar, cast

import numpy as np

from .parameter import Record

Value = TypeVar("Value")
Function = TypeVar("Function", bound=Callable[..., Any])

BUDGET_BYTES = 110_000_000
_COSTLY_LIVES = (
    8  # times as long, so that a pass over 31 provinces with three diseases finds their fits again
)
_OBJECT_BYTES = 120  # assumed for each Python object, beside the data of its arrays


def bytes_in(value: object, elsewhere: Container[int] = ()) -> int:
    """Estimate the memory that a value holds. Objects whose ids are `elsewhere` have been counted already."""
    total, seen, waiting = 0, set(), [value]
    while waiting:
        each = waiting.pop()
        if id(each) in seen or id(each) in elsewhere:
            continue
        seen.add(id(each))
        total += _OBJECT_BYTES
        if isinstance(each, np.ndarray):
            if isinstance(each.base, np.ndarray):
                waiting.append(each.base)
            else:
                total += each.nbytes
        elif isinstance(each, tuple | list):
            waiting += each
        elif isinstance(each, dict):
            waiting += each.values()
        elif hasattr(each, "__dict__") and not (callable(each) or isinstance(each, Record | Enum)):
            waiting += vars(each).values()
    return total


class _Entry:
    """One result. Its lock is held while the result is being made."""

    def __init__(self) -> None:
        self.lock, self.is_made = threading.Lock(), False
        self.value: Any = None
        self.size, self.is_costly, self.last_used = 0, False, 0


class Cache:
    """It forgets the results that were used longest ago. A thread waits for a result that another is making."""

    def __init__(self, budget: int) -> None:
        self.budget, self.size = budget, 0
        self._clock = 0  # the bytes that have ever been kept, by which ages are measured
        self._lock = threading.Lock()
        self._entries: OrderedDict[Hashable, _Entry] = OrderedDict()
        self._held: dict[int, _Entry] = {}  # by the id of its value

    def get(
        self,
        key: Hashable,
        make: Callable[[], Value],
        size: Callable[[Value], int] | None = None,
        costly: bool = False,
    ) -> Value:
        """Return the result for `key`, and make it if it is not known.

        Give `size` for a value that grows after it is made. A `costly` result outlasts those that are quick to make.
        """
        with self._lock:
            if entry := self._entries.get(key):
                entry.last_used = self._clock
                self._entries.move_to_end(key)
            else:
                entry = self._entries[key] = _Entry()
        with entry.lock:
            if not entry.is_made:
                try:
                    entry.value = make()
                except BaseException:
                    with self._lock:
                        if self._entries.get(key) is entry:
                            del self._entries[key]
                    raise
                self._keep(
                    key, entry, size(entry.value) if size else bytes_in(entry.value, self._held), costly
                )
            return entry.value

    def _keep(self, key: Hashable, entry: _Entry, size: int, costly: bool) -> None:
        with self._lock:
            entry.is_made, entry.size, entry.is_costly = True, size, costly
            if self._entries.get(key) is not entry:
                return
            self._entries.move_to_end(key)
            self._held[id(entry.value)] = entry
            self.size += size
            entry.last_used = self._clock = self._clock + size
            while self.size > self.budget and (oldest := self._first_to_forget(entry)) is not None:
                self._forget(oldest)

    def _first_to_forget(self, newest: _Entry) -> Hashable | None:
        """Return the key of the oldest quick result, unless a costly one has outlived it many times."""
        found, greatest_age = None, -1.0
        for key, entry in self._entries.items():
            if entry.is_made and entry is not newest:
                age = (self._clock - entry.last_used) / (_COSTLY_LIVES if entry.is_costly else 1)
                if age > greatest_age:
                    found, greatest_age = key, age
                if not entry.is_costly:
                    break
        return found

    def _forget(self, key: Hashable) -> None:
        entry = self._entries.pop(key)
        if entry.is_made:
            self._held.pop(id(entry.value), None)
            self.size -= entry.size

    def clear(self) -> None:
        with self._lock:
            self._entries.clear()
            self._held.clear()
            self.size = 0


CACHE = Cache(BUDGET_BYTES)


def cached(function: Function) -> Function:
    """Keep a function's results in `CACHE`, by its arguments. They are shared, so nobody may write to them."""

    @wraps(function)
    def looked_up(*arguments: Hashable) -> Any:
        return CACHE.get((function, *arguments), lambda: function(*arguments))

    return cast(Function, looked_up)


def cached_method(method: Function) -> Function:
    """Keep a method's small results on its object, so that they are freed together.

    `functools.cache` on a bound method would make a cycle, which only a full garbage collection frees.
    """
    name = f"_results_of_{method.__name__}"

    @wraps(method)
    def looked_up(self: object, *arguments: Hashable) -> Any:
        try:
            return vars(self)[name][arguments]
        except KeyError:
            pass
        return vars(self).setdefault(name, {}).setdefault(arguments, method(self, *arguments))

    return cast(Function, looked_up)
