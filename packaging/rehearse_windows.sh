#!/usr/bin/env bash
# Rehearse the Windows build under Wine: freeze, package, upgrade release 3.0.0, self-test, open a project, uninstall.
# Needs Debian's wine, wine64, nsis, binutils-mingw-w64-x86-64, xvfb, xdotool and imagemagick, and micromamba:
#   xvfb-run -s "-screen 0 1366x768x24" bash packaging/rehearse_windows.sh
# It uses conda-forge's Python and the older libraries that Wine 8 can run, so never hand out its installer.
set -euo pipefail
cd "$(dirname "$0")/.."
work="$PWD/build/wine"
export WINEPREFIX="$work/prefix" WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" LANG=C.UTF-8 USER="کارشناس بهداشت"
export USERNAME="$USER" WINEUSERNAME="$USER"
unset OSTAN_HOME PYTHONPATH QT_QPA_PLATFORM NUMBA_CACHE_DIR
step() { echo "== $*"; }
win() { wine "$@" </dev/null 2>&1 | cat; } # Python under Wine needs pipes for its streams

if [ ! -d "$work/python/Lib/site-packages/PyInstaller" ]; then
  step "Windows Python and libraries"
  rm -rf "$work/python"
  micromamba create --yes --quiet --prefix "$work/python" --platform win-64 --channel conda-forge python=3.11
  rm "$work"/python/{api-ms-win-*,ucrtbase}.dll # Wine has its own
  cp "$work"/python/Library/bin/{ffi*,lib{bz2,crypto*,expat,lzma,ssl*},sqlite3}.dll "$work/python/DLLs"
  grep -v -E '^(#|numpy|pandas|numba|llvmlite|pyside6|shiboken6|macholib)' packaging/requirements.txt | cut -d';' -f1 >"$work/pins.txt"
  grep -E '^(numba|llvmlite).*!=' packaging/requirements.txt | cut -d';' -f1 >>"$work/pins.txt"
  python3 -m pip install --quiet --platform win_amd64 --python-version 3.11 --only-binary :all: --no-deps --no-compile \
    --target "$work/python/Lib/site-packages" -r "$work/pins.txt" numpy==1.26.4 pandas==2.2.3 pytz==2025.2 \
    PySide6-Essentials==6.4.3 shiboken6==6.4.3
fi
wineboot --init
wine winecfg -v win10
# Wine 8 lacks the random-number function that libraries written in Rust call. Forward it to its older twin.
printf 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >"$work/forward.def"
x86_64-w64-mingw32-as -o "$work/empty.o" /dev/null
x86_64-w64-mingw32-ld --shared --entry 0 -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll" "$work/empty.o" "$work/forward.def"

package() { # the checkout in this folder, into the given one
  OSTAN_MIRROR="$mirror" win "$work/python/python.exe" packaging/build.py --freeze-only --work "$(winepath -w "$1")"
  python3 packaging/build.py --package-for win32 --work "$1"
  rm -f "$1"/Ostan-*-windows-*
  mv dist/Ostan-*-windows-* "$1"
}
mirror="${OSTAN_MIRROR:+$(winepath -w "$OSTAN_MIRROR")}"
unset OSTAN_MIRROR

step "Freeze and package"
package "$work"
installer="$(echo "$work"/Ostan-*-setup.exe)"
if [ ! -e "$work/release/Ostan-3.0.0-windows-setup.exe" ]; then
  mkdir -p "$work/release"
  git archive e308b11 | tar -x -C "$work/release"
  (cd "$work/release" && package "$work/release")
fi

step "Too old a Windows is refused"
wine winecfg -v win7
if win "$installer" /S; then echo "The installer ran on Windows 7" && exit 1; fi
wine winecfg -v win10

step "Install release 3.0.0, and work in it"
win "$work/release/Ostan-3.0.0-windows-setup.exe" /S
program="$(dirname "$(find "$WINEPREFIX/drive_c/users" -name Ostan.exe)")"
preferences="$program/../../Ostan/preferences.ini"
win "$program/ostan-cli.exe" simulate Kerman
mkdir -p "$(dirname "$preferences")"
printf '[General]\nlanguage=fa\ntour=seen\n' >"$preferences"
cp tests/samples/format-3.ostan "$program/پروژه من.ostan"
touch "$program/_internal/from-an-older-version"

step "Upgrade in place"
win "$installer" /S
test ! -e "$program/_internal/from-an-older-version"
cmp tests/samples/format-3.ostan "$program/پروژه من.ostan"
test -n "$(find "$WINEPREFIX/drive_c/users" -name Ostan.lnk)"

step "Self-test, a file of counties, and a Persian briefing"
win "$program/ostan-cli.exe" self-test
win "$program/ostan-cli.exe" forecast Fars --disease sari --file tests/samples/fars-weeks/beds-week-1.xlsx
win "$program/ostan-cli.exe" report Kerman --language fa --out build/wine/briefing.pdf
test -z "$(find "$program/../../Ostan" -name '*.kernel')" # nothing had to be compiled

step "Open a project as a double click does, and take a screenshot"
for key in .ostan Ostan.Project; do # Windows looks in the user's file types too; Wine 8 does not
  win reg copy "HKCU\\Software\\Classes\\$key" "HKLM\\Software\\Classes\\$key" /s /f
done
win start /unix "$program/پروژه من.ostan" &
timeout 90 xdotool search --sync --name "پروژه من.*استان" >/dev/null # in Persian, as it was left
sleep 15
import -window root "$work/screenshot.png"
if win "$installer" /S; then echo "The installer ran over an open Ostan" && exit 1; fi
wineserver --kill || true
wait || true

step "The portable copy"
python3 -m zipfile -e "$work"/Ostan-*-portable.zip "$work/نسخه همراه"
win "$work/نسخه همراه/Ostan/Ostan.exe" self-test

step "Uninstall"
win "$program/Uninstall.exe" /S
wineserver --wait
test "$(ls "$program")" = "پروژه من.ostan"
test -z "$(find "$WINEPREFIX/drive_c/users" -name Ostan.lnk)"
grep -q language=fa "$preferences"
if win reg query 'HKCU\Software\Classes\.ostan' >/dev/null; then echo "The file type was left behind" && exit 1; fi
rm -r "$(dirname "$(realpath "$preferences")")" "$program"
step "The rehearsal passed. See build/wine/screenshot.png"
