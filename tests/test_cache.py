"""The store of costly results."""

import threading
import time

import numpy as np
import pytest

from core._basics.cache import Cache, bytes_in

MEGABYTE = 1_000_000


def block(megabytes=1):
    return np.zeros(megabytes * MEGABYTE, np.uint8)


def is_known(cache, key):
    return cache.get(key, lambda: None) is not None


def test_the_result_that_was_used_longest_ago_is_forgotten_first():
    cache = Cache(3_500_000)
    for key in "abcad":
        cache.get(key, block)
        assert cache.size <= cache.budget
    assert [is_known(cache, key) for key in "acdb"] == [True, True, True, False]


def test_a_costly_result_outlasts_quick_ones_but_not_for_ever():
    cache = Cache(10_500_000)
    cache.get("fit", block, costly=True)
    for number in range(30):
        cache.get(number, block)
    assert is_known(cache, "fit")
    for number in range(30, 130):
        cache.get(number, block)
    assert cache.size <= cache.budget and not is_known(cache, "fit")


def test_a_view_counts_as_its_whole_array_and_a_kept_part_is_not_counted_twice():
    cache, whole = Cache(10**9), block(5)
    assert bytes_in([whole[:1], whole[1:2]]) == pytest.approx(5 * MEGABYTE, rel=0.01)
    part = cache.get("part", block)
    cache.get("holder", lambda: {"part": part})
    assert cache.size == pytest.approx(MEGABYTE, rel=0.01)


def test_threads_that_ask_together_share_one_result_and_a_failure_is_not_kept():
    cache, made = Cache(MEGABYTE), []
    with pytest.raises(ZeroDivisionError):
        cache.get("key", lambda: 1 / 0)
    threads = [
        threading.Thread(target=cache.get, args=("key", lambda: made.append(time.sleep(0.02))))
        for _ in range(4)
    ]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert len(made) == 1
