# PyInstaller's recipe for the one-folder bundle. Run it through build.py, which prepares the staged files.
import os
import runpy
import sys
from pathlib import Path

here = Path(SPECPATH)
root, staged = here.parent, Path(os.environ["OSTAN_STAGED"])
version = runpy.run_path(str(root / "core" / "__init__.py"))["__version__"]
kernel_sources = [path for name in ("jit", "kernel", "axes", "levers", "lanes", "packing") for path in root.glob(f"core/_models/**/{name}.py")]

analysis = Analysis(
    [str(root / "main.py")],
    pathex=[str(root)],
    datas=[
        (str(root / "data"), "data"),
        (str(root / "resources"), "resources"),
        (str(staged / "home" / "public" / "tables-*.npz"), "data/public"),
        (str(staged / "home" / "public" / "counties-*.npz"), "data/public"),
        (str(staged / "kernels"), "data/kernels"),
        *((str(path), str(path.parent.relative_to(root))) for path in kernel_sources),
    ],
    # The first finds its templates by a path through that folder. The second is LGPL, so it must be replaceable.
    module_collection_mode={"docx.parts": "pyz+py", "jalali_core": "py"},
    excludes=[
        *("tkinter", "matplotlib", "IPython", "pytest", "hypothesis", "openpyxl", "setuptools"),
        *("PySide6.QtNetwork", "PySide6.QtQml", "PySide6.QtQuick", "PySide6.QtDBus"),
        *("statsmodels", "scipy.signal", "scipy.io", "sqlite3", "pydoc_data", "pydantic.v1"),
    ],
)

# What the hooks gather but Ostan never loads. The thread pools of numba are for `parallel=True`.
UNUSED = ("opengl32sw", "Qt6Quick", "Qt6Qml", "Qt6Pdf", "Qt6VirtualKeyboard", "libqgtk3", "libgtk-3", "tbbpool", "omppool")


def wanted(entry):
    name = entry[0].replace("\\", "/")
    other_language = name.endswith(".qm") and not name.endswith("_fa.qm")
    return not other_language and not any(part in name for part in UNUSED)


def program(name, console):
    return EXE(
        PYZ(analysis.pure),
        analysis.scripts,
        exclude_binaries=True,
        name=name,
        console=console,
        upx=False,
        icon=str(here / "ostan.ico") if sys.platform == "win32" else None,
        codesign_identity=os.environ.get("OSTAN_MAC_IDENTITY") or None,
        entitlements_file=str(here / "entitlements.plist"),
    )


# A Windows program is either windowed or has a console, so there are two.
programs = {"win32": [("Ostan", False), ("ostan-cli", True)], "darwin": [("Ostan", False)]}.get(sys.platform, [("ostan", True)])
folder = COLLECT(
    *(program(*each) for each in programs),
    list(filter(wanted, analysis.binaries)),
    list(filter(wanted, analysis.datas)),
    name="Ostan",
    upx=False,
)

if sys.platform == "darwin":
    BUNDLE(
        folder,
        Tree(str(staged / "licences"), prefix="licences"),  # before it is signed
        name="Ostan.app",
        icon=str(here / "ostan.icns"),
        bundle_identifier="org.ostan.Ostan",
        version=version,
        info_plist={
            "NSHighResolutionCapable": True,
            "LSMinimumSystemVersion": "12.3",
            "CFBundleLocalizations": ["en", "fa"],
            "CFBundleDocumentTypes": [
                {"CFBundleTypeName": "Ostan project", "CFBundleTypeExtensions": ["ostan"], "CFBundleTypeRole": "Editor"}
            ],
        },
    )
