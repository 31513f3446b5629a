#!/bin/sh
# manpage.sh LUTC: writes the man page from the program's own help, so that the two cannot differ.
set -eu
lutc=$1

# Turns each "  TERM  meaning" line into a tagged paragraph.
tagged() {
    sed -n -e 's/\\/\\e/g; s/-/\\-/g; s/·/\\(pc/g' -e 's/^  *\([^ ].*[^ ]\)   *\([^ ].*\)$/.TP\
.B \1\
\\\&\2/p'
}

cat <<END
.TH LUTC 1 "" "$("$lutc" --version)"
.SH NAME
lutc \\- compile, edit, check, import and simulate e\\-paper waveforms
.SH SYNOPSIS
.B lutc
[\\fICOMMAND\\fP] \\fIINPUT\\fP... [\\fIOPTIONS\\fP]
.SH DESCRIPTION
lutc compiles Lua scripts into checked tables for Solomon Systech and UltraChip e\\-paper controllers.
An input is a script, a register dump, driver source, hex, a bus capture or an OTP dump;
\\- is standard input.
Nothing that lutc writes has been run on a physical panel.
.SH COMMANDS
END
"$lutc" --help | sed -n '/^Commands:/,/^$/p' | tagged
printf '.SH OPTIONS\n.B lutc COMMAND \\-\\-help\nlists the options that a command takes.\n'
for command in compile $("$lutc" --help | sed -n '/^Commands:/,/^$/s/^  lutc \([a-z][a-z]*\).*/\1/p'); do
    "$lutc" "$command" --help | sed -n '/^Common options:/,/^Exit status/p' | grep '^  '
done | awk '!seen[$0]++' | tagged
cat <<'END'
.SH EXIT STATUS
0 when done, 1 when an input is rejected, 2 on bad usage or an I/O error.
.B lutc diff
exits with 1 when the waveforms play differently.
.SH ENVIRONMENT
.TP
.B NO_COLOR
turns colour off.
.SH EXAMPLE
.nf
lutc new \-o ghost_reduce.lua
lutc edit ghost_reduce.lua
lutc ghost_reduce.lua \-o lut.h
.fi
.SH SEE ALSO
The manual in share/doc/lutc, under the prefix that lutc is installed in.
END
