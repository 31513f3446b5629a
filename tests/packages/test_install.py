"""lutc as a stranger gets it: from a clone, and from the Debian package."""
import os
import re

from editing import Editor
from harness import ROOT, Case

APP = '#include "epd_panel.h"\n#include "wave.h"\nint main(void) { return ghost_reduce_panel.height != 296; }\n'
PROJECT = """cmake_minimum_required(VERSION 3.20)
project(app C)
find_package(lutc REQUIRED)
add_executable(app app.c)
target_link_libraries(app PRIVATE lutc::runtime)
lutc_add_waveform(app ghost_reduce.lua OUTPUT wave.h)
"""


class Installed(Case):
    def make(self, folder, *arguments):
        """Without the calling make's variables, which would name its build folder."""
        clean = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("MAKE", "MFLAGS", "BUILD"))
        }
        self.run_tool("make", "-C", folder, f"-j{os.cpu_count()}", *arguments, env=clean)

    def completions(self, prefix, *words):
        code = (
            'PATH=$0/bin:$PATH; . "$0/share/bash-completion/completions/lutc"; COMP_WORDS=(lutc "$@"); COMP_CWORD=$#\n'
            '_lutc lutc "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[*]}"'
        )
        return self.run_tool("bash", "-c", code, prefix, *words).stdout.split()

    def edits_with(self, program):
        editor = Editor(self.folder, "ghost_reduce.lua", program=program)
        self.addCleanup(editor.stop)
        page = editor.send(f"/?token={editor.token}")[1].decode()
        for path in re.findall(r'(?:src|href)="(/[^"]+)"', page):
            self.assertEqual(editor.send(path)[0], 200, path)
        self.assertTrue(editor.ask("view", text=editor.ask("open")["text"])["view"]["preview"])

    def works_from(self, prefix):
        self.run_tool(prefix / "bin/lutc", "new", "-o", "ghost_reduce.lua")
        self.run_tool(prefix / "bin/lutc", "ghost_reduce.lua", "-o", "lut.h")
        self.assertIn("ghost_reduce_lut[", self.read("lut.h"))
        self.edits_with(prefix / "bin/lutc")
        self.write("app.c", APP)
        self.write("CMakeLists.txt", PROJECT)
        self.run_tool("cmake", "-B", "out", f"-DCMAKE_PREFIX_PATH={prefix}")
        self.run_tool("cmake", "--build", "out")
        self.run_tool("out/app")
        manual = self.run_tool("man", "--warnings", "-M", prefix / "share/man", "lutc")
        self.assertEqual(manual.stderr, "")
        for word in [
            "lutc calibrate",
            "lutc import",
            "--vary NAME=A..B",
            "--impulse-map PNG",
            "--balance-limit VS",
        ]:
            self.assertIn(word, manual.stdout)
        self.assertEqual(self.completions(prefix, "cal"), ["calibrate"])
        self.assertEqual(self.completions(prefix, "tune", "--va"), ["--vary"])
        self.assertEqual(
            self.completions(prefix, "--chip", "uc82"), ["uc8251d", "uc8253", "uc8276", "uc8279"]
        )
        self.assertIn("function phase", (prefix / "share/lutc/lua/annotations.lua").read_text())
        self.run_tool(
            "xmllint",
            "--noout",
            "--schema",
            *prefix.glob("share/lutc/*.xsd"),
            ROOT / "lutc/device/panels/ed029tc1.xml",
        )

    def test_from_a_clone(self):
        self.run_tool("git", "clone", "-q", ROOT.as_uri(), "clone")
        self.make(
            "clone", "CFLAGS=-O0", "install", f"DESTDIR={self.folder}/stage", "PREFIX=/opt/e paper"
        )
        (self.folder / "clone").rename(self.folder / "moved")
        self.works_from(self.folder / "stage/opt/e paper")
        self.write("stage/opt/e paper/share/lutc/mine.lua", "")
        self.make("moved", "uninstall", f"DESTDIR={self.folder}/stage", "PREFIX=/opt/e paper")
        self.assertEqual(
            [path.name for path in (self.folder / "stage").rglob("*") if path.is_file()],
            ["mine.lua"],
        )

    def test_from_the_debian_package(self):
        package = os.environ["LUTC_DEB"]
        self.assertRegex(
            self.run_tool("dpkg-deb", "-f", package, "Depends").stdout,
            "libexif.*liblua5.4.*libmicrohttpd.*libstb.*libturbojpeg.*libxml2",
        )
        self.run_tool("dpkg-deb", "-x", package, "unpacked")
        self.works_from(self.folder / "unpacked/usr")
