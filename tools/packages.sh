#!/bin/sh
# packages.sh check|install SET...
# Finds the Debian or Ubuntu packages of each set that are missing, and names or installs them.
set -eu

# Each line: set, package, then a command that succeeds when the package's job is covered.
needs() {
    cat <<'END'
build gcc command -v "${CC:-cc}"
build libc6-dev echo '#include <stdio.h>' | "${CC:-cc}" -E -
build binutils command -v objdump
build pkg-config command -v pkg-config
build liblua5.4-dev pkg-config --exists lua5.4 || pkg-config --exists lua-5.4 || pkg-config --exists lua54
build libxml2-dev pkg-config --exists libxml-2.0
build libcjson-dev pkg-config --exists libcjson
build libpng-dev pkg-config --exists libpng
build libturbojpeg0-dev pkg-config --exists libturbojpeg
build libstb-dev pkg-config --exists stb
build libexif-dev pkg-config --exists libexif
build libmicrohttpd-dev pkg-config --exists libmicrohttpd
build libjs-codemirror test -f "${CODEMIRROR:-/usr/share/javascript/codemirror}/lib/codemirror.js"
build libserialport-dev pkg-config --exists libserialport
test libcmocka-dev pkg-config --exists cmocka
test python3 command -v python3
test python3-pytest sh tools/python_with_pytest.sh
test python3-pytest-xdist sh tools/python_with_pytest.sh
test python3-pil sh tools/python_with_pytest.sh
test g++ command -v c++
test gnuplot-nox command -v gnuplot
test patch command -v patch
test fonts-dejavu-core installed fonts-dejavu-core
test libxml2-utils command -v xmllint
test cmake command -v cmake
test git command -v git
firmware gcc-arm-none-eabi command -v arm-none-eabi-gcc
firmware gcc-riscv64-unknown-elf command -v riscv64-unknown-elf-gcc
firmware gcc-avr command -v avr-gcc
firmware avr-libc installed avr-libc
firmware arduino-core-avr installed arduino-core-avr
firmware arduino-builder command -v arduino-builder
firmware libsimavr-dev installed libsimavr-dev
firmware libelf-dev installed libelf-dev
ci clang command -v clang
ci libclang-rt-dev installed libclang-rt-dev
ci clang-format command -v clang-format
ci clang-tidy command -v clang-tidy
ci cppcheck command -v cppcheck
ci lua-check command -v luacheck
ci pyflakes3 command -v pyflakes3
ci black command -v black
ci mypy command -v mypy
ci shellcheck command -v shellcheck
ci rustc command -v rustc
ci device-tree-compiler command -v dtc
ci sigrok-cli command -v sigrok-cli
ci chromium command -v chromium
ci chromium-driver command -v chromedriver
ci python3-selenium installed python3-selenium
ci node-typescript command -v tsc
ci eslint command -v eslint
ci dpkg-dev command -v dpkg-shlibdeps
ci man-db command -v man
END
}

installed() {
    dpkg-query -W -f '${Status}' "$1" | grep -q 'ok installed'
}

action=$1
shift
missing=$(needs | while read -r set package test; do
    case " $* " in
    *" $set "*) (eval "$test") >/dev/null 2>&1 </dev/null || printf ' %s' "$package" ;;
    esac
done)
[ -n "$missing" ] || exit 0

if [ "$action" = check ] || ! command -v apt-get >/dev/null; then
    echo "Missing packages, by their Debian names:$missing" >&2
    echo "On Debian or Ubuntu, 'make setup' installs those for building and testing." >&2
    exit 1
fi
as_root=
[ "$(id -u)" = 0 ] || as_root=sudo
$as_root apt-get update
# shellcheck disable=SC2086 # one word for each package
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $missing
