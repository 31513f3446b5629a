#!/bin/sh
# library_name.sh PACKAGE NAME: what dlopen calls libNAME, of that pkg-config package.
set -eu
folder=$("${PKG_CONFIG:-pkg-config}" --variable=libdir "$1")
if [ -e "$folder/lib$2.dylib" ]; then
    echo "$folder/lib$2.dylib"
    exit
fi
file=$folder/lib$2.so
[ -e "$file" ] || file=$("${CC:-cc}" -print-file-name="lib$2.so")
objdump -p "$file" | awk '$1 == "SONAME" { print $2 }'
