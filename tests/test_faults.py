"""What a real laptop does to a program: power cuts, busy files, regional settings and folders' names."""

import os
import runpy
import shutil
import subprocess
import sys
import time
import tomllib
from datetime import date
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from numba.core import caching, compiler, options
from packaging.requirements import Requirement

import main
from core._basics import alert, files
from core._basics.errors import InputError
from core._basics.table import Column, Table
from core._data.tables.reader import read_file
from core._data.tables.writing import export
from core._models.compiling import cache
from core._models.compiling.jit import kernel, lean_kernel

from .conftest import ROOT


def double(values):
    return 2 * values[0]


def triple(values):
    return 3 * values[0]


def launched(function=double):
    """Its result as in a new process, and whether it had to be compiled."""
    function.__name__ = "double"
    compiled = kernel(function)
    return compiled(np.ones(1)), bool(compiled.stats.cache_misses)


@pytest.fixture
def kernels(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "kernels"))
    return tmp_path / "kernels"


@pytest.fixture
def no_waits(monkeypatch):
    monkeypatch.setattr(files, "sleep", lambda _: None)


def blocked(monkeypatch, name, times):
    original, calls = getattr(Path, name), []

    def flaky(*arguments, **options):
        calls.append(arguments)
        if len(calls) <= times:
            raise PermissionError(13, "The process cannot access the file")
        return original(*arguments, **options)

    monkeypatch.setattr(Path, name, flaky)


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:-50], lambda b: b[:900] + bytes(200) + b[1100:]]
)
def test_a_damaged_kernel_is_compiled_again(kernels, damage):
    assert (launched(), launched()) == ((2, True), (2, False))
    (path,) = kernels.rglob("*.kernel")
    path.write_bytes(damage(path.read_bytes()))
    assert (launched(), launched()) == ((2, True), (2, False))


def test_a_blocked_write_never_leaves_the_old_kernel_in_use(kernels, monkeypatch, no_waits):
    launched()
    monkeypatch.setattr(cache, "_stamp", lambda: "upgraded")
    blocked(monkeypatch, "replace", 1000)
    assert launched(triple) == launched(triple) == (3, True)


def test_shipped_kernels_need_no_folder_to_write_in(kernels, monkeypatch):
    launched()
    monkeypatch.setattr(cache, "SHIPPED", kernels.rename(kernels.with_name("shipped")))
    kernels.write_text("a file in the folder's place", "utf-8")
    assert launched() == (2, False)


@pytest.mark.parametrize(
    ("lacking", "chosen"), [("avx512f", "x86-64-v3"), ("avx2", "x86-64"), ("fma", "x86-64")]
)
def test_an_old_processor_gets_the_baseline_kernels(monkeypatch, lacking, chosen):
    monkeypatch.setattr(cache.platform, "machine", lambda: "AMD64")
    features = dict.fromkeys(cache._X86_64_V3, True) | {lacking: False}
    monkeypatch.setattr(cache.binding, "get_host_cpu_features", lambda: features)
    assert cache.shipped_processor() == chosen


@pytest.mark.parametrize("platform", ["win32", "darwin", "linux"])
def test_a_window_that_cannot_start_says_so(monkeypatch, home, platform):
    shown = []
    monkeypatch.setitem(sys.modules, "gui._shell.launch", None)
    monkeypatch.setattr(alert, "sys", SimpleNamespace(platform=platform))
    box = SimpleNamespace(user32=SimpleNamespace(MessageBoxW=lambda *parts: shown.append(parts)))
    monkeypatch.setattr(alert.ctypes, "windll", box, raising=False)
    monkeypatch.setattr(alert.subprocess, "run", lambda parts, **_: shown.append(parts))
    assert main.main([]) == 1
    assert len(shown) == 1 and any(str(home / "ostan.log") in str(part) for part in shown[0])
    assert "ModuleNotFoundError" in (home / "ostan.log").read_text("utf-8")


def test_a_save_outlasts_a_brief_block(tmp_path, monkeypatch, no_waits):
    blocked(monkeypatch, "replace", 4)
    files.write_bytes(tmp_path / "a", b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"new"]


def test_a_draft_that_cannot_be_removed_goes_with_a_later_save(tmp_path, monkeypatch, no_waits):
    (path := tmp_path / "a").write_bytes(b"old")
    with monkeypatch.context() as patch, pytest.raises(InputError, match="another program"):
        blocked(patch, "replace", 1000)
        blocked(patch, "unlink", 1000)
        files.write_bytes(path, b"new")
    (draft,) = tmp_path.glob("*.tmp")
    assert path.read_bytes() == b"old"
    os.utime(draft, (time.time() - 7200,) * 2)
    files.write_bytes(path, b"new")
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(("marks", "row"), [(("؛", "/"), "2021-03-21؛12/5"), ((";", ","), "2021-03-21;12,5")])
def test_csv_follows_the_regional_settings_as_excel_does(tmp_path, monkeypatch, marks, row):
    monkeypatch.setattr(export, "_regional_marks", lambda: marks)
    rows = [[date(2021, 3, 21), 12.5], [date(2021, 3, 22), 7]]
    export.export_tables(path := tmp_path / "a.csv", [Table("t", [Column("date"), Column("deaths")], rows)])
    assert path.read_text("utf-8-sig").splitlines()[1] == row
    assert read_file(path).total("deaths", "").values.tolist() == [12.5, 7]


def test_an_intel_mac_is_given_libraries_that_have_wheels_for_it():
    intel = {"sys_platform": "darwin", "platform_machine": "x86_64"}
    lines = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    wanted = [each for each in map(Requirement, lines) if not each.marker or each.marker.evaluate(intel)]
    for name, last, next_one in (("numba", "0.62.1", "0.63"), ("llvmlite", "0.45.1", "0.46")):
        ranges = [each.specifier for each in wanted if each.name == name]
        assert all(last in each for each in ranges) and not all(next_one in each for each in ranges)


def test_only_a_qt_that_can_write_the_pdf_is_allowed():
    lines = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    (allowed,) = (each.specifier for each in map(Requirement, lines) if each.name == "PySide6-Essentials")
    assert list(allowed.filter(["6.8.0", "6.8.0.2", "6.8.2.1", "6.8.3"])) == ["6.8.3"]


def test_the_installers_pin_every_dependency():
    lines = (ROOT / "packaging" / "requirements.txt").read_text("utf-8").splitlines()
    pinned = {Requirement(line).name.lower() for line in lines if not line.startswith("#")}
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    assert {Requirement(line).name.lower() for line in declared} <= pinned


def test_a_clone_with_a_persian_name_is_installed_once_and_in_ascii(tmp_path, monkeypatch):
    (packages := tmp_path / "مصطفی" / ".venv" / "Lib" / "site-packages").mkdir(parents=True)
    root, installs = packages.parents[2], []
    for name in ("run.py", "pyproject.toml"):
        (root / name).write_bytes((ROOT / name).read_bytes())

    def pip(command, **_):
        installs.append(command)
        (packages / "_editable_impl_ostan.pth").write_text(str(root), "utf-8")

    monkeypatch.setattr(subprocess, "run", pip)
    monkeypatch.setattr("venv.create", lambda *a, **k: None)
    install = runpy.run_path(str(root / "run.py"))["_install"]
    install(for_development=True)
    install(for_development=False)
    assert len(installs) == 1 and "--prefer-binary" in installs[0] and "--quiet" not in installs[0]
    assert (packages / (packages / "_editable_impl_ostan.pth").read_text("ascii").strip()).resolve() == root


@pytest.mark.parametrize("part", ["NullCache", "_rebuild", "_reduce", "_nrt"])
def test_a_kernel_runs_when_numbas_private_parts_change(kernels, monkeypatch, part):
    assert launched() == (2, True) and launched() == (2, False)
    if part in ("_reduce", "_nrt"):
        shutil.rmtree(kernels)
    owner = {"NullCache": caching, "_nrt": options.DefaultOptions}.get(part, compiler.CompileResult)
    monkeypatch.delattr(owner, part)
    if part == "_nrt":
        assert lean_kernel(double)(np.ones(1)) == 2
    else:
        assert launched() == launched() == (2, True)
