"""Builds and runs the small drivers of tests/drivers, to see what they really send."""
import shutil
import sys

from harness import ROOT, Case

DRIVERS = ROOT / "tests/drivers"
# For each: its chip, and the calls that show four images.
C_IMAGES = "static uint8_t images[4][4000]; for (int i = 0; i < 16000; i++) images[i / 4000][i % 4000] = i / 4000 * 0x35 + 0x0f;"
CALLS = {
    "record.c": (
        "ssd1680",
        "panel_init(0); panel_show(images[0]); for (int i = 1; i < 4; i++) panel_show_partial(images[i]);"
        "panel_init(1); panel_show_gray(images[0]);",
    ),
    "classy.cpp": (
        "uc8176",
        "Glass glass; glass.begin(); for (int i = 0; i < 4; i++) glass.draw(images[i], i > 0);",
    ),
    "listed.c": ("ssd1608", "paper_begin(); for (int i = 0; i < 4; i++) paper_draw(images[i]);"),
    "plain.c": ("ssd1680", "plain_init(); for (int i = 0; i < 4; i++) plain_show(images[i]);"),
    "module.py": (
        "uc8151c",
        "panel = Panel(); panel.init(); [panel.show([i * 0x35] * 128) for i in range(4)]",
    ),
}


def chip_of(name):
    return ["--chip", CALLS[name][0]]


def refreshes(trace):
    """The latest bytes of each command, at each refresh."""
    held, found = {}, []
    for line in trace.split("\n"):
        code, colon, data = line.partition(":")
        if colon and not data and code in ("20", "12") and ("24" in held or "13" in held):
            found.append(dict(held))
        elif colon:
            held[code] = data.replace(" ", "")
        else:
            held = {}
    return found


class DriverCase(Case):
    def setUp(self):
        super().setUp()
        shutil.copytree(DRIVERS, self.folder, dirs_exist_ok=True)

    def sent(self, name):
        """Runs the driver as it now stands in the folder; its trace is also saved as sent.trace."""
        calls = CALLS[name][1]
        if name.endswith(".py"):
            command = [sys.executable, "-B", "-c", f"from module import *; {calls}"]
        else:
            main = self.write(
                f"main_{name}",
                f'#include "{name}"\nint main(void) {{ {C_IMAGES} {calls} return 0; }}\n',
            )
            self.run_tool("c++" if name.endswith(".cpp") else "cc", "-w", main, "-o", "driver")
            command = ["./driver"]
        trace = self.run_tool(*command).stdout + "\n"
        self.write("sent.trace", trace)
        return trace

    def waves(self, *arguments):
        return {wave["name"]: wave for wave in self.report(*arguments)["waveforms"]}
