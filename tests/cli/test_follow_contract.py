"""Following a driver gives the true value, or says what it could not follow."""
import json
import subprocess
import unittest

from harness import CORPUS, LUTC, Case

SSD1608 = ["--chip", "ssd1608"]
GAP = "could not follow everything"


def table(frames):
    return f"0x66, 0x99{', 0' * 18}, 0x{frames}{', 0' * 9}"


def table_hex(frames):
    return "6699" + "00" * 18 + frames + "00" * 9


def refresh(update="0xc4"):
    return (
        "send_command(0x24); send_data(image, 5000);"
        f"send_command(0x22); send_data({update}); send_command(0x20);"
    )


def show(array, name="show", first=""):
    return (
        f"void {name}(const uint8_t *image) {{ {first}\n"
        f"send_command(0x32); send_data({array}, 30); {refresh()} }}\n"
    )


def array(name, frames):
    return f"const uint8_t {name}[] = {{ {table(frames)} }};\n"


class Following(Case):
    def check(self, path, *arguments):
        """Keeps the waveforms, the diagnostics and all their text. Returns the exit status."""
        done = subprocess.run(
            [LUTC, "check", "--json", path, *arguments],
            cwd=self.folder,
            capture_output=True,
            timeout=300,
        )
        report = json.loads(done.stdout)
        self.waves, self.found = report.get("waveforms", []), report["diagnostics"]
        self.refreshes = report.get("refreshes", [])
        self.said = "\n".join(f"{one['message']}\n{one['hint'] or ''}" for one in self.found)
        return done.returncode

    def only_wave(self, path, *arguments):
        self.assertEqual(self.check(path, *arguments), 0, self.said)
        [wave] = self.waves
        return wave

    def messages(self, severity):
        return "\n".join(one["message"] for one in self.found if one["severity"] == severity)


class Classes(Following):
    def setUp(self):
        super().setUp()
        text = ""
        for name, frames, gates in [("Square", "77", 200), ("Tall", "55", 296)]:
            size = f"send_command(0x01); send_data({gates - 1} & 255); send_data({gates - 1} >> 8); send_data(0);"
            text += array(f"w{frames}", frames)
            text += f"struct {name} {{ {show(f'w{frames}', first=size)} }};\n"
        self.write("a.cpp", text)

    def test_class_picks_one(self):
        for name, frames in [("Square", "77"), ("Tall", "55")]:
            wave = self.only_wave("a.cpp", *SSD1608, "--class", name)
            self.assertEqual(wave["registers"]["32"], table_hex(frames))

    def test_the_choices_are_listed_when_several_remain(self):
        self.assertEqual(self.check("a.cpp", *SSD1608), 1)
        self.assertIn("2 classes here suit ssd1608", self.messages("error"))
        self.assertIn("--class takes one of: Square, Tall", self.said)
        self.assertEqual(self.waves, [])

    def test_an_unknown_name(self):
        self.assertNotEqual(self.check("a.cpp", *SSD1608, "--class", "Wide"), 0)
        self.assertIn("no class called 'Wide'", self.messages("error"))
        self.assertIn("--class takes one of: Square, Tall", self.said)

    def test_a_panel_picks_by_its_gates(self):
        for panel, name, frames in [
            ("waveshare-1in54-v1", "Square", "77"),
            ("waveshare-2in9", "Tall", "55"),
        ]:
            wave = self.only_wave("a.cpp", "--panel", panel)
            self.assertEqual(wave["registers"]["32"], table_hex(frames))
            self.assertIn(f"reads the class {name}", self.messages("note"))


class Alternatives(Following):
    def border(self, setter, *arguments):
        edge = "send_command(0x3c); send_data(edge);"
        text = array("w", "77") + f"static int edge = 0x33;\n{setter}\n" + show("w", first=edge)
        return self.only_wave(self.write("a.c", text), *SSD1608, *arguments)

    def test_a_setter_gives_another_value(self):
        wave = self.border("void darken(void) { edge = 0x03; }")
        said = "0x3C is read as 33, but can also be 03 after darken()"
        self.assertEqual(wave["registers"]["3c"], "33")
        self.assertEqual(wave["driver"]["alternatives"], [said])
        self.assertIn(said, self.messages("warning"))

    def test_a_setter_that_takes_any_value(self):
        wave = self.border("void choose(int value) { edge = value; }")
        self.assertEqual(wave["registers"]["3c"], "33")
        self.assertIn(
            "33, but can also be what the caller's 'value' makes it", self.messages("warning")
        )

    def test_one_value_has_none(self):
        self.assertFalse(self.border("")["driver"].get("alternatives"))
        self.assertNotIn("can also be", self.said)

    def test_reg_settles_it(self):
        wave = self.border("void darken(void) { edge = 0x03; }", "--reg", "3c=03")
        self.assertEqual(wave["registers"]["3c"], "03")
        self.assertNotIn("can also be", self.said)


class Gaps(Following):
    def otp_driver(self, before="", call=""):
        text = f"{before}\nvoid show(const uint8_t *image) {{ send_command(0x12);\n{call}\n{refresh('0xf7')} }}\n"
        self.check(self.write("a.c", text), "--chip", "ssd1680")

    def test_otp_is_said_when_all_was_followed(self):
        self.otp_driver()
        self.assertEqual(([one["source"] for one in self.refreshes], self.said), (["otp"], ""))

    def test_a_gap_names_the_call_and_the_header(self):
        self.otp_driver('#include "glass.h"', "glass_tune();")
        for phrase in [
            "as far as lutc could follow it",
            "a.c:3: the source of glass_tune() is not here",
            'not found: "glass.h"',
            "--trace",
        ]:
            self.assertIn(phrase, self.said)
        self.assertNotRegex(self.said, "only (the waveform in the panel's )?OTP")

    def test_the_header_closes_the_gap(self):
        self.write(
            "glass.h", "static void glass_tune(void) { send_command(0x3c); send_data(5); }\n"
        )
        self.otp_driver('#include "glass.h"', "glass_tune();")
        self.assertEqual(([one["source"] for one in self.refreshes], self.said), (["otp"], ""))

    def test_tables_are_called_unsent_only_without_gaps(self):
        tables = "const uint8_t lut[153] = { [12] = 0x80, [24] = 0x40, [60] = 10, [144] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22 };"
        self.otp_driver(tables)
        self.assertIn("plays only OTP and never sends these tables", self.said)
        self.otp_driver(f'#include "glass.h"\n{tables}', "glass_tune();")
        for phrase in [
            GAP,
            "a.c:4: the source of glass_tune() is not here",
            'not found: "glass.h"',
        ]:
            self.assertIn(phrase, self.said)
        self.assertNotRegex(self.said, "plays only OTP|never sends")


class Families(Following):
    def test_a_uc_driver_with_an_ssd_chip(self):
        tables = "".join(f"send_command({code}); send_data(w, 42);" for code in range(0x20, 0x25))
        text = (
            "const uint8_t w[42] = { 0x60, 5, 5, 0, 0, 1 };\n"
            "void show(const uint8_t *image) { send_command(0x00); send_data(0x3f); send_command(0x04);\n"
            f"send_command(0x50); send_data(0x97); {tables}\n"
            "send_command(0x13); send_data(image, 15000); send_command(0x12); }\n"
        )
        self.assertEqual(self.check(self.write("a.c", text), "--panel", "waveshare-4in2-v2"), 1)
        self.assertRegex(self.messages("error"), "a driver for a UC chip, but .* SSD1683")

    def test_an_ssd_driver_with_a_uc_chip(self):
        first = "send_command(0x11); send_data(3); send_command(0x4e); send_data(0); send_command(0x4f); send_data(0); send_data(0);"
        self.write("a.c", array("w", "77") + show("w", first=first))
        self.assertEqual(self.check("a.c", "--chip", "uc8176"), 1)
        self.assertRegex(self.messages("error"), "a driver for an SSD chip, but .*(uc|UC)8176")


class Names(Following):
    def setUp(self):
        super().setUp()
        text = array("warm_room", "77") + array("cold_room", "55")
        self.write("a.c", text + show("warm_room", "show_one") + show("cold_room", "show_other"))

    def test_a_second_of_a_kind_has_the_drivers_words(self):
        self.check("a.c", *SSD1608)
        self.assertEqual(
            {wave["name"]: wave["registers"]["32"] for wave in self.waves},
            {"full": table_hex("77"), "full_cold": table_hex("55")},
        )

    def test_only_takes_the_number_too(self):
        for name in ["full_cold", "full_2"]:
            wave = self.only_wave("a.c", *SSD1608, "--only", name)
            self.assertEqual(wave["registers"]["32"], table_hex("55"))


@unittest.skipUnless(CORPUS and (CORPUS / "../cases").exists(), "needs the corpus and its cases")
class SharedCases(Following):
    def case(self, name):
        return CORPUS / "../cases/drivers" / name

    def wave_of(self, name, chip):
        return self.only_wave(self.case(name), "--chip", chip)


class MustBeReadRightly(SharedCases):
    def test_name_hides_body(self):
        text = self.case("name-hides-body.c").read_text()
        self.assertIn("preset_timing", text)
        for name in ["preset_timing", "use_timing", "hardware_reset", "wait_busy"]:
            with self.subTest(name):
                self.assertEqual(
                    self.check(self.write("a.c", text.replace("preset_timing", name)), *SSD1608), 1
                )
                self.assertEqual(
                    {one["check"] for one in self.found if one["severity"] == "error"},
                    {"dc-balance"},
                )
                self.assertRegex(self.messages("error"), r"nets 2\.9\d* V·s")

    def test_struct_through_pointer(self):
        self.assertEqual(
            self.wave_of("struct-through-pointer.c", "ssd1608")["registers"]["2c"], "68"
        )

    def test_default_of_a_setter(self):
        self.assertEqual(self.wave_of("default-of-a-setter.py", "ssd1608")["registers"]["3c"], "33")

    def test_method_alias(self):
        wave = self.wave_of("method-alias.py", "uc8176")
        self.assertEqual((wave["frames"], wave["volts"]["vsh"]), (30, 11))

    def test_first_refresh_full(self):
        wave = self.wave_of("first-refresh-full.cpp", "uc8151c")
        self.assertEqual(
            (wave["name"], wave["frames"], wave["driver"]["calls"]), ("partial", 21, "refresh")
        )
        self.assertNotRegex(self.said, "never sends|no refresh that plays")

    def test_type_test(self):
        self.assertEqual(self.wave_of("type-test.py", "uc8176")["frames"], 30)

    def test_two_panels(self):
        wave = self.wave_of("two-panels.cpp", "uc8179")
        self.assertEqual(wave["frames"], 30)
        self.assertIn("reads the class Large", self.said)
        picked = self.only_wave(self.case("two-panels.cpp"), "--chip", "uc8179", "--class", "Large")
        self.assertEqual(picked["registers"], wave["registers"])

    def test_dc_flag(self):
        self.assertIn(self.only_wave(self.case("dc-flag.c"))["chip"], ["ssd1619a", "ssd1675a"])
        for chip in ["ssd1619a", "ssd1675a"]:
            wave = self.wave_of("dc-flag.c", chip)
            self.assertEqual((wave["frames"], wave["volts"]["vcom"]), (20, -2))

    def test_other_family(self):
        self.assertEqual(self.check(self.case("other-family.c"), "--panel", "waveshare-4in2-v2"), 1)
        self.assertRegex(self.messages("error"), "a driver for a UC chip, but .* SSD1683")

    def test_default_size(self):
        wave = self.only_wave(self.case("default-size.py"), "--panel", "inky-phat")
        self.assertEqual(wave["frames"], 20)
        self.assertNotIn("301 gates", self.said)

    def test_include_folder(self):
        self.assertEqual(self.wave_of("include-folder/src/paper.c", "uc8176")["waveform_ms"], 400)

    def test_base_class(self):
        wave = self.wave_of("base-class/glass/tables.cpp", "ssd1608")
        self.assertEqual((wave["driver"]["calls"], wave["registers"]["22"]), ("show", "04"))
        self.assertNotIn("no refresh that plays", self.said)

    def test_old_image_kept(self):
        self.assertEqual(
            self.wave_of("old-image-kept.cpp", "ssd1680")["driver"]["planes"], "old and new"
        )
        self.assertNotIn("do not supply", self.said)

    def test_fifteen_bytes(self):
        self.assertEqual(self.check(self.case("fifteen-bytes.c")), 1)
        self.assertIn("suits no supported chip", self.messages("error"))


class RightOrNotFollowed(SharedCases):
    def right_or_admitted(self, name, arguments, **expected):
        """Each key is a field of a waveform, one of its volts, or a register such as x2c."""
        self.check(self.case(name), *arguments)
        for wave in self.waves:
            facts = {
                **wave,
                **wave["volts"],
                **{f"x{code}": sent for code, sent in wave["registers"].items()},
            }
            if all(facts.get(key) == value for key, value in expected.items()):
                return
        self.assertIn(GAP, self.said)
        self.assertRegex(self.said, r"\w\.\w+:\d+: ")
        self.assertIn("--trace", self.said)

    def test_rails_before_otp(self):
        self.right_or_admitted("rails-before-otp.c", ["--chip", "ssd1680"], x04="4ba83a", x2c="78")

    def test_board_config(self):
        self.right_or_admitted("board-config/paper.c", SSD1608, frames=14, x2c="9b")

    def test_const_generics(self):
        self.right_or_admitted("const-generics/src/driver.rs", SSD1608, frames=14)

    def test_const_fn(self):
        self.right_or_admitted("const-fn.rs", ["--chip", "uc8251d"], frames=30)

    def test_macros_only(self):
        self.right_or_admitted("macros-only.h", SSD1608, frames=14, x2c="9b", x22="c4")

    def test_dict_entry(self):
        self.right_or_admitted("dict-entry.py", ["--panel", "inky-phat"], frames=20)

    def test_model_tuples(self):
        self.right_or_admitted("model-tuples.py", ["--chip", "ssd1680"], vsh=14, vsl=-14, vcom=-1.2)
