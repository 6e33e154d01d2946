#!/usr/bin/env bash
# Run the Linux archive as an officer would: no Python on the path, no network, an empty home folder, and a
# read-only folder with a Persian name. Needs root, for the namespaces. Run it under a display, such as xvfb-run.
set -euo pipefail
work="$(mktemp -d)"
trap 'rm -rf "$work"' EXIT
mkdir "$work/برنامه من" "$work/خانه من"
tar -xJf "$(dirname "$0")"/../dist/Ostan-*-linux-*.tar.xz -C "$work/برنامه من"

cp "$(dirname "$0")/../tests/samples/province/counties-w1.xlsx" "$(dirname "$0")/../tests/samples/fars-weeks/beds-week-1.xlsx" "$work"

ostan() {
  # shellcheck disable=SC2016
  unshare --net --mount sh -c 'mount --bind -o ro "$0" "$0" && exec "$@"' "$work/برنامه من" \
    env -i HOME="$work/خانه من" PATH=/nowhere LANG=C.UTF-8 DISPLAY="${DISPLAY:-}" XAUTHORITY="${XAUTHORITY:-}" \
    "$work/برنامه من/Ostan/ostan" "$@"
}

ostan self-test
cd /
ostan fit کرمان
ostan report کرمان --language fa --out "$work/خانه من/گزارش.pdf"
test "$(head -c 4 "$work/خانه من/گزارش.pdf")" = "%PDF"
ostan simulate کرمان --model kerman
ostan forecast --disease rsv --file "$(find "$work" -name practice-made-up-admissions.csv)"
ostan forecast کرمانشاه --disease influenza --file "$work/counties-w1.xlsx" # the counties' people are built in
ostan forecast فارس --disease sari --file "$work/beds-week-1.xlsx"
test -s "$work/برنامه من/Ostan/licences/Training data.txt" -a -s "$work/برنامه من/Ostan/_internal/jalali_core/__init__.py"
test -z "$(find "$work/خانه من" -name '*.kernel')" # nothing had to be compiled
echo "The bundle passed."
