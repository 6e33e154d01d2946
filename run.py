"""Set Ostan up in `.venv`, then open it. It needs only Python 3.11 or later.

python run.py               open the window
python run.py test [...]    run the tests
python run.py setup         only install, with the development tools
python run.py fit Kerman    any other command goes to Ostan
"""

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

_ROOT = Path(__file__).resolve().parent
_PYTHON = _ROOT / ".venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# What Qt needs from a Linux system, and the Debian or Ubuntu package that has it.
_QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
}


def _can_load(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _install_qt_libraries() -> None:
    missing = {library: package for library, package in _QT_LIBRARIES.items() if not _can_load(library)}
    if not missing:
        return
    if os.geteuid() != 0 or not shutil.which("apt-get"):
        sys.exit(
            f"Qt needs {', '.join(missing)}. On Debian or Ubuntu:\n  sudo apt-get install {' '.join(missing.values())}"
        )
    quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    subprocess.run(["apt-get", "update", "-qq"], check=True, env=quiet, stdout=sys.stderr)
    subprocess.run(
        ["apt-get", "install", "-y", "-qq", *missing.values()], check=True, env=quiet, stdout=sys.stderr
    )


def _make_the_path_ascii() -> None:
    """Python 3.11 reads a `.pth` in the system's code page, and dies on a Persian folder's name."""
    for path in (_ROOT / ".venv").glob("[Ll]ib/**/site-packages/*ostan.pth"):
        path.write_text(os.path.relpath(_ROOT, path.parent) + "\n", "ascii")


def _install(for_development: bool) -> None:
    """Again only when the dependencies have changed."""
    stamps = [_ROOT / ".venv" / name for name in ("installed-dev", "installed")[: 2 - for_development]]
    wanted = hashlib.sha256((_ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if any(stamp.exists() and stamp.read_text("utf-8") == wanted for stamp in stamps):
        return
    print("Installing into .venv. This takes a few minutes, once.", file=sys.stderr)
    _make_the_path_ascii()
    venv.create(_ROOT / ".venv", with_pip=True, symlinks=os.name != "nt")
    # Compiling every library's modules takes most of the time, and is worth it only for a quick first launch.
    target = ["--no-compile", "--editable", ".[dev]"] if for_development else ["--editable", "."]
    subprocess.run(
        [_PYTHON, "-m", "pip", "install", "--prefer-binary", *target],
        check=True,
        cwd=_ROOT,
        stdout=sys.stderr,
    )
    _make_the_path_ascii()
    stamps[-1].write_text(wanted, "utf-8")


def _main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Ostan needs Python 3.11 or later.")
    command = arguments[0] if arguments else ""
    try:
        if sys.platform == "linux":
            _install_qt_libraries()
        _install(for_development=command in ("test", "setup"))
    except subprocess.CalledProcessError:
        sys.exit("The installation failed, and the reason is above. Mend that, and run this again.")
    if command == "test":
        os.environ.pop(
            "PYTHONDONTWRITEBYTECODE", None
        )  # or each process that a test starts compiles every module
        os.environ["PYTHONWARNDEFAULTENCODING"] = (
            "1"  # text that assumes this computer's encoding fails a test
        )
        return subprocess.run([_PYTHON, "-m", "pytest", *arguments[1:]], cwd=_ROOT).returncode
    return 0 if command == "setup" else subprocess.run([_PYTHON, _ROOT / "main.py", *arguments]).returncode


if __name__ == "__main__":
    sys.exit(_main(sys.argv[1:]))
