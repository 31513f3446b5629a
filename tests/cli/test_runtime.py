"""The runtime as users build it: names, old programs and headers, and what the bus then carries."""
import re

from harness import FAST, GHOST, ROOT, Case, parse_regs, script

RUNTIME, RELEASED = ROOT / "runtime", ROOT / "tests/released"
SOURCES = [RUNTIME / f"epd_{name}.c" for name in ["lut", "panel", "bands"]]

# Callbacks that print the bus as a trace. BUSY changes at every look, so any wait ends.
LOGGING_BUS = r"""
#include <stdio.h>
static int put(void *c, int is_data, const uint8_t *bytes, size_t count) {
    while (count--) printf(is_data ? " %02x" : "\n%02x:", *bytes++);
    return 0;
}
static int busy(void *c) { static int level; return level ^= 1; }
static void pause_ms(void *c, unsigned ms) {}
static int reset(void *c, int level) { if (!level) printf("\nreset"); return 0; }
static const uint8_t image[4736] = {0xf0};
"""
OLD_PROGRAM = (
    """
#include "epd_panel.h"
#include "epd_bands.h"
#include "lut.h"
"""
    + LOGGING_BUS
    + """
int main(void) {
    epd display = EPD_INIT(put, busy, pause_ms, reset, NULL);
    const epd_panel *panel = &ghost_reduce_panel;
    const epd_waveform *wave = &ghost_reduce_waveform;
    int result = epd_panel_init(&display, panel) | epd_panel_window(&display, panel, 0, 0, 128, 296);
    for (epd_plane plane = EPD_OLD; plane <= EPD_NEW; plane++)
        result |= epd_panel_begin(&display, panel, plane) | epd_panel_write(&display, image, sizeof image);
    int polled = epd_start(&display, wave);
    while (polled == EPD_BUSY) polled = epd_poll(&display, 1);
    result |= epd_refresh(&display, &ghost_reduce_otp) | epd_panel_power_off(&display, panel);
    return result | polled | epd_panel_sleep(&display, panel);
}
"""
)


class RuntimeCase(Case):
    def trace_of(self, program):
        self.run_tool("cc", "-I", RUNTIME, self.write("main.c", program), *SOURCES, "-o", "main")
        return self.run_tool("./main").stdout + "\n"

    def run_main(self, body):
        head = '#include "lutc.h"\n#include "lut.h"\n' + LOGGING_BUS
        return self.trace_of(
            head
            + f"int main(void) {{ lutc_display d = LUTC_INIT(put, busy, pause_ms, reset, NULL); {body} }}"
        )


class Names(RuntimeCase):
    def test_every_name_that_lutc_h_declares_has_the_prefix(self):
        self.write("before.c", "#include <stddef.h>\n#include <stdint.h>\n")
        self.write("after.c", '#include "lutc.h"\n')
        before, after = (
            set(
                re.findall(
                    r"#define (\w+)", self.run_tool("cc", "-I", RUNTIME, "-E", "-dM", name).stdout
                )
            )
            for name in ["before.c", "after.c"]
        )
        self.assertEqual({name[:5] for name in after - before}, {"LUTC_"})
        self.assertEqual(
            re.findall(
                r"\b(?:epd|EPD)\w*",
                self.run_tool("cc", "-I", RUNTIME, "-E", "-P", "after.c").stdout,
            ),
            [],
        )

    def test_it_builds_beside_the_names_of_other_drivers(self):
        self.lutc(GHOST, "-o", "lut.h")
        theirs = "#define EPD_BUSY 7\nenum { EPD_RED };\nint epd; struct epd_panel {int a;} epd_panel;\n#define HIGH 1\n#define LOW 0\n"
        self.write("a.cpp", theirs + '#include "lutc.h"\n#include "lut.h"\n')
        self.run_tool("c++", "-Wall", "-Werror", "-I", RUNTIME, "-c", "a.cpp")

    def test_old_programs_play_old_and_regenerated_headers(self):
        for stored, panel, table in [("ssd.h", "depg0290bns800", 0x32), ("uc.h", "ed029tc1", 0x22)]:
            old_header = (RELEASED / stored).read_text()
            array = re.search(
                r"ghost_reduce_lut(?:_kw)?\[\d+\] LUTC_DATA = \{(.*?)\};", old_header, re.S
            )[1]
            expected = bytes(int(byte, 16) for byte in re.findall(r"0x(\w\w),", array))
            for header in [old_header, self.lutc(GHOST, "--panel", panel).stdout]:
                self.write("lut.h", header)
                trace = self.write("sent.trace", self.trace_of(OLD_PROGRAM))
                self.assertEqual(self.regs(trace, "--panel", panel, "-Werror")[table], expected)

    def test_a_runtime_older_than_the_header_stops_the_build(self):
        self.lutc(GHOST, "-o", "lut.h")
        for older in ["EPD_LUT_FORMAT 1", "LUTC_FORMAT 1"]:
            self.write("a.c", f'#define {older}\n#include "lut.h"\n')
            self.assertIn("copy runtime/", self.run_tool("cc", "-c", "a.c", status=1).stderr)

    def test_on_the_esp8266_tables_are_marked_for_flash_and_read_from_it(self):
        self.write(
            "pgmspace.h",
            '#define PROGMEM __attribute__((section(".irom")))\n'
            "unsigned char pgm_read_byte(const void *); unsigned pgm_read_word(const void *); void *pgm_read_ptr(const void *);",
        )
        self.lutc(GHOST, "-o", "lut.h")
        self.write(
            "a.c",
            '#include "lutc.h"\n#include "lut.h"\nconst void *used = &ghost_reduce_waveform;\n',
        )
        self.run_tool(
            "cc",
            "-fno-pic",
            "-DARDUINO_ARCH_ESP8266",
            "-I.",
            "-I",
            RUNTIME,
            "-c",
            "a.c",
            SOURCES[0],
        )
        self.assertRegex(
            self.run_tool("objdump", "-t", "a.o").stdout, r"\.irom\s+\w+ ghost_reduce_lut\n"
        )
        self.assertIn("pgm_read_byte", self.run_tool("nm", "-u", "epd_lut.o").stdout)


class Headers(RuntimeCase):
    def test_editing_any_array_changes_what_is_sent(self):
        for panel in ["waveshare-2in9-v2", "waveshare-7in5-v2", "waveshare-2in7"]:
            header = self.lutc(FAST, "--panel", panel).stdout
            commands = re.findall(r"_COMMAND 0x(\w\w)\n.*\nstatic const uint8_t (\w+)\[", header)
            self.assertGreater(len(commands), 6)
            play = "lutc_set_host(&d, 0x0f, 0x17); return lutc_upload(&d, &fast_waveform);"
            self.write("lut.h", header)
            before = parse_regs(self.run_main(play))
            # Bit 5 of the panel setting and bit 7 of the data interval are the waveform's.
            flip = {"fast_psr": 0x20, "fast_cdi": 0x80}
            self.write(
                "lut.h",
                re.sub(
                    r"(uint8_t (\w+)\[\d+\] LUTC_DATA = \{\s*)0x(\w\w)",
                    lambda m: f"{m[1]}{int(m[3], 16) ^ flip.get(m[2], 1)}",
                    header,
                ),
            )
            after = parse_regs(self.run_main(play))
            for code, name in commands:
                self.assertEqual(
                    before[int(code, 16)][0] ^ after[int(code, 16)][0], flip.get(name, 1), name
                )

    def test_every_step_has_a_remark_in_the_datasheets_terms(self):
        for panel, *_ in self.panel_rows():
            steps = re.findall(r"^    LUTC_.*", self.lutc(FAST, "--panel", panel).stdout, re.M)
            self.assertGreater(len(steps), 40)
            for step in steps:
                self.assertRegex(
                    step, r"/\* .*\d+ ms \*/$" if "WAIT" in step else r"/\* +\S.* \*/$"
                )
                if not re.search("0x(4d|aa|b6|d2|e1|e9|f3|f8)", step, re.I):  # in no datasheet
                    self.assertNotIn("from the description", step)

    def test_a_guessed_rate_gets_a_longer_timeout(self):
        for rate, margin in [(50, 1.5), (100, 4)]:
            header = self.lutc(
                self.write("a.lua", script(f'chip = "ssd1680", rate = {rate}'))
            ).stdout
            busy, timeout = (
                int(re.search(rf"A_{name}_MS (\d+)", header)[1]) for name in ["BUSY", "TIMEOUT"]
            )
            self.assertEqual(timeout, int(busy * margin) + 1000)

    def test_a_refresh_waits_for_a_busy_pin_that_rises_late(self):
        late_pin = """static unsigned now_ms;
            static void count_ms(void *c, unsigned ms) { now_ms += ms; }
            static int late(void *c) { return now_ms >= 1 && now_ms < 300; }
        """
        self.write("lut.h", self.lutc(FAST).stdout + late_pin)
        self.run_main(
            "d.busy = late; d.delay_ms = count_ms; return lutc_refresh(&d, &fast_waveform) || now_ms != 300;"
        )

    def test_any_positive_busy_level_is_high(self):
        self.lutc(FAST, "-o", "lut.h")
        self.write("lut.h", self.read("lut.h") + "static int masked(void *c) { return 0x80; }\n")
        self.assertEqual(
            self.run_main(
                "d.busy = masked; return lutc_refresh(&d, &fast_waveform) != LUTC_ERR_TIMEOUT;"
            ),
            "\n",
        )


class Quirks(RuntimeCase):
    def test_uploads_to_a_uc8253_exchange_two_tables_as_waveshares_driver_does(self):
        self.lutc(FAST, "--panel", "waveshare-3in52", "-o", "lut.h")
        sent = self.run_main(
            "lutc_set_host(&d, 0xff, 0xb7);" + "lutc_upload(&d, &fast_waveform);" * 3
        )
        to_white, to_black = (
            self.regs(FAST, "--panel", "waveshare-3in52")[code].hex(" ") for code in [0x22, 0x23]
        )
        self.assertEqual(re.findall(r"^22: (.*)", sent, re.M), [to_white, to_black, to_white])
        self.assertEqual(re.findall(r"^23: (.*)", sent, re.M), [to_black, to_white, to_black])

    def test_an_ssd1683_gets_0x21_for_each_kind_of_refresh(self):
        self.lutc(FAST, "--panel", "waveshare-4in2-v2", "-o", "lut.h")
        sent = self.run_main(
            "lutc_upload(&d, &fast_waveform); lutc_upload(&d, &fast_otp); lutc_upload(&d, &fast_waveform);"
        )
        self.assertEqual(re.findall(r"^21: (.*)", sent, re.M), ["00 00", "40 00", "00 00"])

    def test_a_script_that_bypasses_the_old_image_is_warned_of(self):
        write = "phase { frames = 10, kw = VSL, wk = VSH }"
        for value, expected in [("40 00", ["old-image"]), ("00 00", [])]:
            found = self.findings(
                script(f'chip = "ssd1683", registers = {{ [0x21] = "{value}" }}', write)
            )
            self.assertEqual([item["check"] for item in found], expected)

    def test_the_badger_scans_as_bb_epaper_does(self):
        self.assertEqual(self.regs(FAST, "--panel", "badger2040")[0x00], b"\xbf")

    def test_vcom_is_the_drivers_or_else_the_modules_own(self):
        for panel, code in [
            ("1in54-v2", 0x20),
            ("2in13-v2", 0x55),
            ("2in13-v3", 0x36),
            ("2in9-v2", 0x36),
        ]:
            self.assertEqual(self.regs(FAST, "--panel", f"waveshare-{panel}")[0x2C], bytes([code]))
        for panel, loads in [("depg0290bns800", 1), ("waveshare-2in9-v2", 0)]:
            self.lutc(FAST, "--panel", panel, "-o", "lut.h")
            sent = self.run_main(
                "lutc_panel_init(&d, &fast_panel);" + "lutc_refresh(&d, &fast_waveform);" * 2
            )
            self.assertEqual(
                (sent.count("22: b1\n20:"), sent.count("\n2c:")), (loads, 2 - 2 * loads)
            )


class PowerBetweenPasses(RuntimeCase):
    """GxEPD2 and the UC8279's drivers send 0x04 only while the rails are off."""

    PAGE = "lutc_refresh(&d, &soften_page_waveform);"
    EDGES = "lutc_refresh(&d, &soften_edges_waveform);"
    INIT = "lutc_panel_init(&d, &soften_panel);"

    @staticmethod
    def power_and_refreshes(trace):
        return " ".join(re.findall("^(02|04|12):", trace, re.M))

    def played(self, body):
        return self.power_and_refreshes(self.run_main(body))

    def test_one_power_on_for_all_the_passes(self):
        for panel in ["ed029tc1", "waveshare-3in52", "xteink-x3-v2"]:
            with self.subTest(panel=panel):
                arguments = [ROOT / "waveforms/grays.lua", "--panel", panel]
                wanted = "04 12 12 12 12 12 12 02"
                trace = self.lutc(*arguments, "-f", "trace").stdout
                self.assertEqual(self.power_and_refreshes(trace), wanted)
                self.lutc(*arguments, "-o", "lut.h")
                passes = "for (int i = 0; i < 6; i++) lutc_refresh(&d, grays_passes[i].waveform);"
                self.assertEqual(
                    self.played("lutc_panel_init(&d, &grays_panel);" + 2 * passes),
                    f"{wanted} {wanted}",
                )

    def test_a_pass_powers_on_whenever_the_rails_are_off(self):
        self.lutc(ROOT / "waveforms/soften.lua", FAST, "--panel", "ed029tc1", "-o", "lut.h")
        self.assertEqual(self.played(self.INIT + self.EDGES), "04 12 02")
        for between, sent in [
            (self.INIT, ""),
            ("lutc_panel_power_off(&d, &soften_panel);", "02 "),
            ("lutc_refresh(&d, &fast_waveform);", "04 12 02 "),
            ("lutc_refresh(&d, &soften_otp);", "04 12 02 "),
            (self.EDGES, "12 02 "),
        ]:
            with self.subTest(between=between):
                self.assertEqual(
                    self.played(self.INIT + self.PAGE + between + self.EDGES),
                    f"04 12 {sent}04 12 02",
                )

    def test_a_second_pass_after_a_page_that_keeps_the_power(self):
        page = script('name = "page", keep_power = true')
        edges = script(
            'name = "edges", mode = "gray4", holds = "gray0, gray2, gray3"',
            "phase { frames = 2, gray1 = VSH }, phase { frames = 2, gray1 = VSL }",
        )
        scripts = [self.write("page.lua", page), self.write("edges.lua", edges)]
        self.lutc(*scripts, "--panel", "ed029tc1", "-o", "lut.h")
        body = """lutc_panel_init(&d, &page_panel);
            lutc_refresh(&d, &page_waveform); lutc_refresh(&d, &edges_waveform);"""
        self.assertEqual(self.played(body), "04 12 12 02")
