"""Each kind of refresh of a driver or a log, from OTP too, and how findings are printed."""
import json

from harness import Case

UC8179 = ["--chip", "uc8179"]
SSD1681 = ["--chip", "ssd1681"]


def calls(*writes):
    text = ""
    for command, *data in writes:
        text += f"send_command({command});" + "".join(f"send_data({byte});" for byte in data)
    return text


def uc_driver(power=0x17, after="", more=""):
    setup = calls((0x01, 7, power, 0x3F, 0x3F), (0x06, 0x17, 0x17, 0x27), (0x04,), (0x00, 0x1F))
    return (
        f"void begin(void) {{ epd_reset(); {setup} }}\n"
        "void show(const uint8_t *image) { send_command(0x13); send_buffer(image, 48000);\n"
        f"send_command(0x12); {after} }}\n{more}"
    )


def ssd_driver(update):
    return (
        f"void init(void) {{ epd_reset(); {calls((0x12,), (0x01, 199, 0, 0))} }}\n"
        f"void show(const uint8_t *image) {{ {calls((0x1A, 100), (0x22, 0x91), (0x20,))}\n"
        f"send_command(0x24); send_buffer(image, 5000); {calls((0x22, update), (0x20,))} }}\n"
    )


def wake_log(sleep, old=""):
    full = "reset\n24: ff*5000\n26: ff*5000\n22: f7\n20:\n"
    return f"{full}10: {sleep}\nreset\n{old}24: 00*5000\n22: ff\n20:\n"


class Refreshes(Case):
    def report(self, name, content, chip):
        done = self.lutc("check", "--json", self.write(name, content), *chip)
        report = json.loads(done.stdout)
        self.found = [(one["severity"], one["check"]) for one in report["diagnostics"]]
        return report["refreshes"]

    def test_a_driver_without_a_table_passes_but_does_not_compile(self):
        [only] = self.report("a.c", uc_driver(after="send_command(2);"), UC8179)
        self.assertEqual(self.found, [])
        self.assertEqual((only["name"], only["source"]), ("full", "otp"))
        self.assertEqual(only["registers"], {"00": "1f", "01": "07173f3f", "06": "171727"})
        self.assertEqual(only["afterwards"], "rails-off")
        self.lutc("a.c", *UC8179, "-o", "a.h", status=1)

    def test_a_byte_that_is_not_known_is_not_given(self):
        [only] = self.report("a.c", uc_driver(power="BOARD_POWER"), UC8179)
        self.assertEqual(only["unknown"], ["01"])
        self.assertNotIn("01", only["registers"])

    def test_rails_left_on(self):
        self.report("a.c", uc_driver(), UC8179)
        self.assertEqual(self.found, [("warning", "rails-left-on")])
        self.report("a.c", uc_driver(more="void off(void) { send_command(2); }"), UC8179)
        self.assertEqual(self.found, [("note", "rails-left-on")])
        self.report("a.trace", "reset\n04:\n00: 1f\n12:\n12:\n", UC8179)
        self.assertEqual(self.found, [("warning", "rails-left-on")])

    def test_a_forced_temperature(self):
        [only] = self.report("a.c", ssd_driver(0xC7), SSD1681)
        self.assertEqual((only["name"], only["forced_celsius"], self.found), ("fast", 100, []))
        [only] = self.report("a.c", ssd_driver(0xF7), SSD1681)
        self.assertNotIn("forced_celsius", only)
        self.assertEqual(self.found, [("warning", "protocol")])

    def test_a_partial_refresh_after_a_sleep(self):
        full, partial = self.report("a.trace", wake_log("03"), SSD1681)
        self.assertEqual((full["afterwards"], partial["name"]), ("sleep-without-ram", "partial"))
        self.assertEqual(self.found, [("warning", "protocol")])
        for log in [wake_log("01"), wake_log("03", old="26: ff*5000\n")]:
            self.report("a.trace", log, SSD1681)
            self.assertEqual(self.found, [])

    def test_diff(self):
        self.write("a.c", uc_driver())
        self.write("b.c", uc_driver(power=7, after="send_command(2);"))
        said = self.lutc("diff", "a.c", "b.c", *UC8179, status=1).stdout
        self.assertRegex(said, "0x01, power setting.*: 07 17 3f 3f -> 07 07 3f 3f")
        self.assertIn("-> the chip powers off", said)
        self.assertNotIn("0x06", said)
        self.assertEqual(self.lutc("diff", "b.c", "b.c", *UC8179).stdout, "")


class Printing(Case):
    SCRIPT = """
        local function topped(name)
          return waveform { name = name, panel = "depg0213bn",
            phase { frames = 14, kw = VSL, wk = VSH }, phase { frames = 3, kk = VSH } }
        end
        return { topped("one"), topped("two") }
    """

    def said(self, *more):
        return self.lutc("check", self.write("a.lua", self.SCRIPT), *more, status=1).stderr

    def test_each_finding_once_and_the_worst_first(self):
        lines = [line for line in self.said().splitlines() if line.startswith(("a.lua", "lutc"))]
        self.assertRegex(lines[0], r"a.lua:\d: error: in one, two: kk nets")
        self.assertEqual(self.said().count("kk nets"), 1)
        self.assertRegex(lines[-1], r"lutc: 1 error, \d warnings? in all")

    def test_verbose_gives_each_by_itself(self):
        self.assertEqual(self.said("--verbose").count("kk nets"), 2)

    def test_a_top_up_is_known_for_one(self):
        # Three frames of 15 V at 50 Hz.
        self.assertRegex(self.said(), "top-up.*100 updates add up to 90 V·s")


class Starters(Case):
    def test_a_name_stands_for_a_starter_unless_a_file_has_it(self):
        panel = ["--panel", "waveshare-2in13-v3"]
        self.assertIn("frames", self.lutc("diff", "fast", "full", *panel, status=1).stdout)
        self.assertTrue(
            self.lutc("sim", "fast", *panel, "--every", "60").stdout.startswith("A day")
        )
        self.write("fast", "nothing that lutc can read")
        self.lutc("sim", "fast", *panel, status=1)
        self.lutc("check", "full", *panel, status=2)
