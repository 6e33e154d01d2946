"""Build the installers for this platform into `dist/`. `docs/installers.md` has the details.

python packaging/build.py
"""

import argparse
import os
import platform
import runpy
import shutil
import subprocess
import sys
import time
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

_HERE = Path(__file__).resolve().parent
_ROOT = _HERE.parent
_DIST = _ROOT / "dist"
_VERSION = runpy.run_path(str(_ROOT / "core" / "__init__.py"))["__version__"]
_MAKENSIS = Path(os.environ.get("PROGRAMFILES(X86)", "")) / "NSIS" / "makensis.exe"
_SECONDS_BETWEEN_TRIES = 5


def _run(*command: object, tries: int = 1, **variables: str) -> None:
    """A failure names only the program, as the arguments may hold passwords."""
    for attempt in range(tries):
        time.sleep(_SECONDS_BETWEEN_TRIES * attempt)
        if not subprocess.run(
            [str(part) for part in command], env=os.environ | variables, cwd=_ROOT
        ).returncode:
            return
    sys.exit(f"{command[0]} failed; its own message is above.")


def _pinned_python(work: Path) -> Path:
    _run(sys.executable, "-m", "venv", work / "venv")
    python = work / "venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    pins: list[object] = ["--quiet", "--only-binary=:all:", "--requirement", _HERE / "requirements.txt"]
    if sys.platform == "darwin":  # pip would take the wheels that need this Mac's own system
        _run(
            python,
            "-m",
            "pip",
            "download",
            *pins,
            f"--platform=macosx_12_0_{platform.machine()}",
            "--dest",
            work / "wheels",
        )
        pins += ["--no-index", "--find-links", work / "wheels"]
    _run(python, "-m", "pip", "install", *pins)
    return python


def _compile_kernels(python: Path, work: Path) -> None:
    """The self-test uses every kernel. `core/_models/compiling/cache.py` chooses among these processors."""
    shutil.rmtree(work / "kernels", ignore_errors=True)
    x86 = platform.machine().lower() in ("x86_64", "amd64")
    for processor in ("x86-64-v3", "x86-64") if x86 else ("generic",):
        _run(
            *(python, _ROOT / "main.py", "self-test"),
            OSTAN_HOME=str(work / "home"),
            NUMBA_CACHE_DIR=str(work / "kernels"),
            NUMBA_CPU_NAME=processor,
            NUMBA_CPU_FEATURES="+64bit" * x86,
        )


def _freeze(python: Path, work: Path) -> None:
    _run(python, _ROOT / "main.py", "data", "get", OSTAN_HOME=str(work / "home"))
    _compile_kernels(python, work)
    _run(python, _HERE / "licences.py", work / "licences")
    folders = "--distpath", work / "bundle", "--workpath", work / "pyinstaller"
    _run(
        python,
        "-m",
        "PyInstaller",
        "--noconfirm",
        "--log-level=WARN",
        *folders,
        _HERE / "ostan.spec",
        OSTAN_STAGED=str(work),
    )
    shutil.copytree(work / "licences", work / "bundle" / "Ostan" / "licences")


def _sign_for_windows(*programs: Path) -> None:
    """Publicly trusted keys stay on a token or with a service, which shows them in the certificate store."""
    if thumbprint := os.environ.get("OSTAN_WINDOWS_THUMBPRINT"):
        key = ["/sha1", thumbprint]
    elif certificate := os.environ.get("OSTAN_WINDOWS_CERTIFICATE"):
        key = ["/f", certificate, "/p", os.environ.get("OSTAN_WINDOWS_PASSWORD", "")]
    else:
        return
    kits = sorted(Path(os.environ["PROGRAMFILES(X86)"]).glob("Windows Kits/10/bin/*/x64/signtool.exe"))
    stamp = ["/tr", server, "/td", "SHA256"] if (server := os.environ.get("OSTAN_TIMESTAMP_URL")) else []
    _run(kits[-1] if kits else "signtool", "sign", "/fd", "SHA256", *key, *stamp, *programs)


def _windows(bundle: Path) -> list[Path]:
    name = f"Ostan-{_VERSION}-windows"
    installer = _DIST / f"{name}-setup.exe"
    _sign_for_windows(*(bundle / "Ostan").glob("*.exe"))
    defines = [f"-DVERSION={_VERSION}", f"-DBUNDLE={bundle / 'Ostan'}", f"-DOUTPUT={installer}"]
    defines += [] if os.name == "nt" else ["-DAMD64"]  # a 64-bit Wine cannot run the usual 32-bit installer
    _run(
        shutil.which("makensis") or _MAKENSIS,
        "-V2",
        "-INPUTCHARSET",
        "UTF8",
        *defines,
        _HERE / "installer.nsi",
    )
    _sign_for_windows(installer)
    return [installer, _portable(bundle, _DIST / f"{name}-portable.zip")]


def _portable(bundle: Path, archive: Path) -> Path:
    """Without the console program, which holds a second copy of all the Python code."""
    with ZipFile(archive, "w", ZIP_DEFLATED, compresslevel=9, strict_timestamps=False) as zipped:
        for path in sorted((bundle / "Ostan").rglob("*")):
            if path.name != "ostan-cli.exe":
                zipped.write(path, path.relative_to(bundle))
    return archive


def _macos(bundle: Path) -> list[Path]:
    image, contents = _DIST / f"Ostan-{_VERSION}-macos-{platform.machine()}.dmg", bundle / "image"
    shutil.rmtree(contents, ignore_errors=True)
    contents.mkdir()
    _run("ditto", bundle / "Ostan.app", contents / "Ostan.app")
    (contents / "Applications").symlink_to("/Applications")
    # On GitHub's Macs it often finds the folder busy.
    _run(
        "hdiutil",
        "create",
        "-ov",
        "-volname",
        "Ostan",
        "-format",
        "ULMO",
        "-srcfolder",
        contents,
        image,
        tries=5,
    )
    if identity := os.environ.get("OSTAN_MAC_IDENTITY"):  # PyInstaller has signed the program with it
        _run("codesign", "--timestamp", "--sign", identity, image)
        if profile := os.environ.get("OSTAN_NOTARY_PROFILE"):
            _run("xcrun", "notarytool", "submit", image, "--keychain-profile", profile, "--wait")
            _run("xcrun", "stapler", "staple", image)
    return [image]


def _linux(bundle: Path) -> list[Path]:
    path = _DIST / f"Ostan-{_VERSION}-linux-{platform.machine()}.tar.xz"
    options = "--threads=0 " + "--x86 " * (platform.machine() == "x86_64") + "--lzma2=preset=8"
    _run("tar", "--owner=0", "--group=0", "-cJf", path, "-C", bundle, "Ostan", XZ_OPT=options)
    return [path]


def _main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--work", type=Path, default=_ROOT / "build" / sys.platform)
    parser.add_argument(
        "--freeze-only", action="store_true", help="stop at the bundle, made with this Python's packages"
    )
    parser.add_argument("--package-for", choices=["win32"], help="package a bundle that is already in --work")
    args = parser.parse_args()
    work = args.work.resolve()
    if not args.package_for:
        _freeze(Path(sys.executable) if args.freeze_only else _pinned_python(work), work)
    if not args.freeze_only:
        _DIST.mkdir(exist_ok=True)
        for path in {"win32": _windows, "darwin": _macos}.get(args.package_for or sys.platform, _linux)(
            work / "bundle"
        ):
            print(f"{path.name}: {path.stat().st_size / 1e6:.0f} MB")


if __name__ == "__main__":
    _main()
