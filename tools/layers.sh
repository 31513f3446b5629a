#!/bin/sh
# Fails if a folder of lutc/ includes one that comes after it in this list.
set -eu
layers="base model device codec sim check emit import script tune link cli"

status=0
later=$layers
for layer in $layers; do
    [ "$later" != "$layer" ] || break
    later=${later#* }
    if grep -nE "#include \"($(echo "$later" | tr ' ' '|'))/" "lutc/$layer"/*.[ch]; then
        echo "lutc/$layer may include only the folders before it in: $layers" >&2
        status=1
    fi
done
exit $status
