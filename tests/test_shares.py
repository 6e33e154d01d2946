"""Saving on a network share."""

import errno
import os

from core._basics.files import write_bytes


def test_a_file_is_saved_again_where_modes_cannot_be_set(tmp_path, monkeypatch):
    def refuse(*args, **options):
        raise OSError(errno.EPERM, "not supported")

    monkeypatch.setattr(os, "chmod", refuse)
    for content in (b"first", b"second"):
        write_bytes(tmp_path / "a", content)
    assert (tmp_path / "a").read_bytes() == b"second"
