#!/bin/sh
# Fails if a folder of lutc/ includes one that is not on a lower line of this list.
set -eu
floors='base
model
device
layout
pack
compile
ink controller
picture
check
view
driver
script import emit tune
link patch revise
job
edit
cli'

status=0
below=
for folder in lutc/*/; do
    name=$(basename "$folder")
    if ! echo "$floors" | grep -qw "$name"; then
        echo "$folder is not in the list of $0" >&2
        status=1
    fi
done
while read -r floor; do
    for room in $floor; do
        [ -d "lutc/$room" ] || continue
        allowed=$(echo "$room $below ports examples" | tr -s ' ' '|')
        if grep -rnE --include='*.[ch]' '#include "[a-z]+/' "lutc/$room" | grep -vE "#include \"($allowed)/"; then
            echo "lutc/$room may include only itself and: $below" >&2
            status=1
        fi
    done
    below="$below $floor"
done <<END
$floors
END

# The parts of driver/ are floors too.
above='evaluate|bus|calls'
for part in syntax evaluate bus; do
    if grep -rnE "#include \"driver/($above)/" "lutc/driver/$part"; then
        echo "lutc/driver/$part may not include: $above" >&2
        status=1
    fi
    above=${above#*|}
done
exit $status
