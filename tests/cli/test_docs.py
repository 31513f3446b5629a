"""Runs the examples of the README and the manual.

Each page runs in an empty folder, from top to bottom. A block whose first line is a comment that
holds only a file name is saved under that name; `sh` blocks are run; in `console` blocks, each
line of output that is shown must be printed. Blocks marked `sh not-run` need hardware or root."""
import os
import re

from harness import LUTC, ROOT, Case, needs

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FILE_NAME = re.compile(r"(?:--|//|#|<!--) ([\w.]+\.\w+|Makefile)(?: -->)?\n")


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


class Docs(Case):
    def shell(self, commands):
        self.write("example.sh", commands)
        outer = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("MAKE", "MFLAGS", "CFLAGS"))
        }
        return self.run_tool(
            "bash",
            "-c",
            "bash -e example.sh 2>&1",
            env={**outer, "PATH": f"{os.path.dirname(LUTC)}:{outer['PATH']}"},
        ).stdout

    def transcript(self, block):
        for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
            printed = self.shell(
                command
                + (" || [ $? = 1 ]" if re.search("error:|^lutc diff", command + shown) else "")
            )
            for line in shown.splitlines():
                self.assertIn(line.removesuffix("...").strip(), printed)

    def follow(self, page):
        (self.folder / "runtime").symlink_to(ROOT / "runtime")
        for kind, block in re.findall(r"^```(.*)\n((?:.*\n)*?)```$", page.read_text(), re.M):
            named = FILE_NAME.match(block)
            if named:
                self.write(named[1], block)
            elif kind == "sh":
                self.shell(block)
            elif kind == "console":
                self.transcript(block)
            else:
                self.assertIn(kind, ["text", "sh not-run"], f"nothing runs this example:\n{block}")

    @needs("gnuplot", "cmake")
    def test_examples(self):
        for page in PAGES:
            with self.subTest(page.name):
                self.setUp()
                self.follow(page)

    def test_links(self):
        for page in PAGES:
            for link, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)", page.read_text()):
                target = page.parent / (link or page.name)
                self.assertTrue(target.exists(), f"{page.name}: {link}")
                if anchor:
                    self.assertIn(anchor, anchors_of(target), page.name)
        for page in PAGES[1:]:
            self.assertIn(f"(docs/{page.name})", PAGES[0].read_text())
