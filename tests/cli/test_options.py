"""Every option, with every command and kind of input, either changes the result or is refused."""
import re
import shutil
import subprocess

from harness import LUTC, Case, format_regs, needs
from pngs import write_png

PANEL = ["--panel", "small.xml"]
# Slightly unbalanced, so that there is a warning for options to act on.
SCRIPT = """local n = param("n", 6)
return waveform { panel = "small.xml",
  group { name = "shake", times = 2, phase { frames = 2, all = VSH }, phase { frames = 2, all = VSL } },
  group { name = "write", phase { frames = n, kw = VSL, wk = VSH }, phase { frames = 1, ww = VSL } },
}"""
# What an option is tried with. It must act with this value, or be refused.
VALUES = {
    "-o": "out.svg",
    "-f": "regs",
    "--force": None,
    "--panel": "other.xml",
    "--chip": "ssd1681",
    "--mode": "gray4",
    "--to": "ed029tc1",
    "-D": "n=9",
    "--only": "nothing",
    "--temperature": "2",
    "--allow": "dc-balance",
    "--balance-limit": "0.1",
    "-Werror": None,
    "--json": None,
    "-MD": None,
    "-MF": "rule.d",
    "--array": "nothing",
    "--reg": "04=3c,a8,2e",
    "--from": "otp",
    "--pins": "clk=1,mosi=0",
    "--gray-order": "3,1,2,0",
    "--bytes": None,
    "--updates": "50",
    "--spi": "100000",
    "--image": "card.png",
    "--preview": "seen.png",
    "--impulse-map": "map.png",
    "--rounds": "3",
    "--vary": "m=1,2",
    "--margin": "0.2",
    "--port": "nowhere",
    "--group": "0",
    "--mute": "1",
    "--repay": None,
    "--read": "otp",
    "--first-panel": None,
    "--every": "60s",
    "--update-current": "4",
    "--sleep-current": "2",
    "--ghost": "0",
    "--history": "2",
    "--ghost-preview": "ghost.png",
    "--overlay": None,
    "--for": "peer.lua",
    "--over": "card.png",
    "--card": "corner",
    "--dither": "ordered",
    "--crop": None,
    "--turn": "180",
}
# These have tests of their own: one never ends, and a search path acts only when a file is there.
ELSEWHERE = {"--watch", "--class", "--trace", "-I", "--help", "--version"}
ELSEWHERE |= {"--refreshes", "--time-limit"}  # in test_log.py
ELSEWHERE |= {"--verbose"}  # in test_refreshes.py


class Options(Case):
    def setUp(self):
        super().setUp()
        for name, rails in [
            ("small", ""),
            ("other", '<rail name="vsh" default="12" max="12"/><rail name="vsl" default="-12"/>'),
        ]:
            self.write(
                f"in/{name}.xml",
                f'<panel id="{name}" chip="ssd1680" width="16" height="12" colors="bw">{rails}</panel>',
            )
        self.write("in/card.png", write_png([[255 * (x % 3 == 0) for x in range(16)]] * 12))
        self.write("in/a.lua", SCRIPT)
        self.write("in/peer.lua", SCRIPT.replace('param("n", 6)', "5"))
        registers = self.regs("in/a.lua")
        table = registers[0x32]
        words = [
            (index > 0, byte)
            for command in [[0x32, *table], [0x22, 0xC7], [0x20]]
            for index, byte in enumerate(command)
        ]
        samples = [
            f"{clock},{byte >> bit & 1},{int(is_data)}"
            for is_data, byte in words
            for bit in range(7, -1, -1)
            for clock in (0, 1)
        ]
        self.write("in/a.regs", format_regs(registers))
        self.write("in/a.bin", table)
        self.write("in/a.hex", table.hex(" "))
        self.write("in/a.c", f"const unsigned char lut[] = {{ {', '.join(map(str, table))} }};")
        self.write("in/a.py", f"lut = {list(table)}")
        self.write("in/a.csv", "clk,mosi,dc\n" + "\n".join(samples))

    def outcome(self, arguments):
        """The exit status, both streams and every file, from a fresh copy of the inputs."""
        work = self.folder / "work"
        shutil.rmtree(work, ignore_errors=True)
        shutil.copytree(self.folder / "in", work)
        done = subprocess.run(
            [LUTC, *arguments], cwd=work, capture_output=True, stdin=subprocess.DEVNULL, timeout=300
        )
        self.assertIn(done.returncode, (0, 1, 2), done.stderr)
        return (
            done.returncode,
            done.stdout,
            done.stderr,
            {path: path.read_bytes() for path in work.rglob("*") if path.is_file()},
        )

    def options(self):
        helps = [
            self.lutc(command, "--help").stdout
            for command in "compile check show sim diff import log image tune calibrate play new list".split()
        ]
        return set(re.findall(r"^  (-[-\w]+)", "".join(helps), re.M))

    def none_is_idle(self, *base, but=()):
        plain = self.outcome(base)
        self.assertEqual(plain[0], int(base[0] == "diff"), plain[2])
        for name, value in VALUES.items():
            if name in but:
                continue
            changed = list(base)
            if name in changed and name != "--vary":
                del changed[changed.index(name) : changed.index(name) + 2]
            with self.subTest(command=base, option=name):
                self.assertTrue(
                    self.outcome([*changed, name, *([value] if value else [])]) != plain,
                    f"{name} does nothing to {base}",
                )

    def test_the_table_is_whole(self):
        self.assertEqual(self.options(), set(VALUES) | ELSEWHERE)

    def each_input(self, *command):
        self.none_is_idle(*command, "a.lua")
        for name in ["a.regs", "a.bin", "a.hex", "a.c", "a.py", "a.csv"]:
            self.none_is_idle(*command, name, *PANEL)

    def test_compile(self):
        self.each_input("compile")

    def test_check(self):
        self.each_input("check")

    def test_show(self):
        self.each_input("show")

    def test_sim(self):
        self.each_input("sim")

    def test_import(self):
        self.each_input("import")

    def test_diff(self):
        self.each_input("diff", "peer.lua")

    def test_play(self):
        self.each_input("play")

    def test_image(self):
        """Black and white planes are the same for any length of pulse, at any temperature."""
        self.write("in/ramp.png", write_png([range(y, 250 + y, 5) for y in range(5)]))
        self.none_is_idle("image", "ramp.png", "--for", "a.lua", but=["--temperature", "-D"])

    @needs("gnuplot")
    def test_the_outputs_of_sim(self):
        for kind in ["csv", "vcd", "gp", "html"]:
            self.none_is_idle("sim", "a.lua", "-f", kind)

    @needs("gnuplot")
    def test_the_other_commands(self):
        self.write(
            "in/b.lua",
            SCRIPT.replace(
                "times = 2, phase { frames = 2, all = VSH }, phase { frames = 2, all = VSL }",
                "phase { frames = 1 }",
            ),
        )
        self.none_is_idle(
            "tune",
            "b.lua",
            "--vary",
            "n=5..30",
            "--allow",
            "dc-balance",
            but=["--allow", "-Werror", "--history"],
        )
        self.none_is_idle("new")
        self.none_is_idle("list", "chips")
        self.none_is_idle("calibrate", *PANEL, "-o", "wedge", but=["--force"])

    def test_refusals_say_why(self):
        for arguments, phrase in [
            (["a.lua", "--reg", "04=41"], "registers = {"),
            (["a.lua", "--gray-order", "3,1,2,0"], "gray_order = {"),
            (["a.lua", "--array", "lut"], "from driver source"),
            (["a.regs", *PANEL, "-I", "."], "only scripts and C"),
            (["a.c", *PANEL, "-D", "FAST"], "no C source reads it"),
            (["diff", "a.lua", "peer.lua", "-D", "m=1"], "did you mean 'n'"),
            (["tune", "a.lua", "--vary", "n=1,2", "-D", "n=3"], "both set"),
            (["sim", "-", "--watch"], "only once"),
            (["play", "a.lua", "--group", "0", "--mute", "1"], "--mute would have no effect"),
            (["play", "a.lua", "--read", "otp", *PANEL, "-o", "a.out"], "takes no input"),
            (
                ["play", "--read", "otp", *PANEL, "-o", "a.out", "--repay"],
                "--repay would have no effect",
            ),
            (["calibrate", "a.csv", *PANEL, "--temperature", "5"], "column celsius"),
            (["a.lua", "--json", "-o", "-"], "takes standard output"),
        ]:
            status, _, said, _ = self.outcome(arguments)
            self.assertEqual(status, 2, arguments)
            self.assertIn(phrase, said.decode())

    def test_an_option_needs_only_one_input_to_act_on(self):
        self.write("in/b.c", "#ifdef FAST\n" + self.read("in/a.c") + "\n#endif")
        self.assertEqual(
            self.outcome(
                ["check", "a.lua", "b.c", *PANEL, "--array", "lut", "-D", "FAST", "-D", "n=6"]
            )[0],
            0,
        )

    def test_an_overridden_value_is_a_warning(self):
        for again in [["-D", "n=7", "-D", "n=8"], ["--mode", "gray4", "--mode", "bw"]]:
            status, _, said, _ = self.outcome(["check", "a.lua", *again])
            self.assertEqual((status, said.count(b"is given twice")), (0, 1))
        self.assertNotIn(b"twice", self.outcome(["check", "a.lua", "-Dn=7", "-Dn=7"])[2])
