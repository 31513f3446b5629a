#!/bin/sh
# Prints the first Python that has pytest, xdist and Pillow. The one on the path may not be the system's.
for python in python3 /usr/bin/python3; do
    if "$python" -c 'import pytest, xdist, PIL' 2>/dev/null; then
        echo "$python"
        exit
    fi
done
echo python3
exit 1
