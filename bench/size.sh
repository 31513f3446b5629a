#!/bin/sh
# size.sh ELF: the flash and static RAM that lutc adds to the program of size.c.
set -eu
most_flash=1099

# The summed sizes of the symbols for which an awk condition holds.
symbols() {
    arm-none-eabi-nm -S -t d "$elf" | awk "NF == 4 && $1 { sum += \$2 } END { print sum + 0 }"
}

elf=$1
linked=$(arm-none-eabi-size "$elf" | awk 'NR == 2 { print $1 + $2 }')
# shellcheck disable=SC2016 # these are awk's variables
{
    flash=$((linked - $(symbols '$4 == "show"')))
    data=$(symbols '$3 ~ /[rR]/')
    ram=$(symbols '$3 ~ /[bBdD]/')
}
echo "Flash: $flash bytes, of which $data are the table, steps and panel (limit $most_flash)"
echo "Static RAM: $ram bytes (limit 0)"
[ "$flash" -le "$most_flash" ] && [ "$ram" -eq 0 ]
