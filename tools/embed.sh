#!/bin/sh
# Prints a C file that holds the named files, for lutc/base/embedded.h.
set -eu
echo '#include "base/embedded.h"'
index=0
for path; do
    echo "static const unsigned char file${index}[] = {"
    od -An -v -tu1 "$path" | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
    index=$((index + 1))
done
echo 'const embedded_file embedded_files[] = {'
index=0
for path; do
    name=${path#lutc/device/}
    case $path in "$CODEMIRROR"/*) name=lutc/edit/page/codemirror/${path##*/} ;; esac
    echo "{\"$name\", file$index, sizeof file$index - 1},"
    index=$((index + 1))
done
echo '{0, 0, 0}};'
