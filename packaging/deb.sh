#!/bin/sh
# deb.sh FOLDER: packs what `make install` put in FOLDER/root as FOLDER/../lutc_VERSION_ARCH.deb.
set -eu
cd "$1"
version=$(root/usr/bin/lutc --version | cut -d' ' -f2)
architecture=$(dpkg --print-architecture)

strip root/usr/bin/lutc
gzip -9n root/usr/share/man/man1/lutc.1
mv root/usr/share/doc/lutc/LICENSE root/usr/share/doc/lutc/copyright
# CodeMirror is built into the program.
cat /usr/share/doc/libjs-codemirror/copyright >>root/usr/share/doc/lutc/copyright 2>/dev/null ||
    echo 'lutc includes CodeMirror, by Marijn Haverbeke and others, under the MIT licence.' >>root/usr/share/doc/lutc/copyright

# dpkg-shlibdeps wants to be in a source package. FOLDER/all_libraries links what lutc loads on demand.
mkdir debian root/DEBIAN
touch debian/control
depends=$(dpkg-shlibdeps -O root/usr/bin/lutc all_libraries | sed 's/^shlibs:Depends=//')
[ -n "$depends" ]

cat >root/DEBIAN/control <<END
Package: lutc
Version: $version
Architecture: $architecture
Maintainer: The lutc authors
Installed-Size: $(du -sk root/usr | cut -f1)
Depends: $depends
Recommends: gnuplot-nox | gnuplot, python3
Section: electronics
Priority: optional
Description: compiler, importer and simulator for e-paper waveforms
 Turns Lua scripts into checked tables for Solomon Systech and UltraChip
 controllers, and ships a small C runtime that uploads them.
END
chmod -R go-w,a+rX root
dpkg-deb --root-owner-group --build root "../lutc_${version}_$architecture.deb"
