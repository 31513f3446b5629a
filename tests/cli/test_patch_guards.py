"""What lutc patch refuses, so that it never breaks a driver and exits 0."""
import unittest

from drivers import DriverCase
from harness import CORPUS, FAST, GHOST, GRAY, ROOT, Case

FULL = ROOT / "waveforms/full.lua"
SSD1608 = ["--chip", "ssd1608"]
CLEAN = "0x66, 0x99" + ", 0" * 18 + ", 0x77" + ", 0" * 9
QUICK = "0x18, 0" + ", 0" * 18 + ", 0x09" + ", 0" * 9
SHOW = "send_command(0x24); send_buffer(image, 5000); send_command(0x22); send_data(0xc4); send_command(0x20);"


def c_driver(more="", table=CLEAN, load="send_buffer(wave, 30);"):
    """`more` stands on line 2."""
    return (
        f"static unsigned char wave[30] = {{ {table} }};\n{more}\n"
        f"void show(const unsigned char *image) {{ send_command(0x32); {load} {SHOW} }}\n"
    )


def python_driver(more):
    """`more` stands on line 3."""
    return (
        f"WAVE = bytearray([{CLEAN}])\ndef other(self, n):\n    {more}\n"
        "def show(image):\n    send_command(0x32)\n    send_data(WAVE)\n    send_command(0x24)\n"
        "    send_data(image)\n    send_command(0x22)\n    send_data(0xC4)\n    send_command(0x20)\n"
    )


def ssd1680_table(rows, timing):
    levels = "".join(f"{row}" + ", 0" * 11 + ", " for row in [*rows, 0])
    return levels + timing + ", 0" * (84 - len(timing.split(","))) + ", 0x22" * 6 + ", 0, 0, 0"


def ssd1680_driver(table, setup="", name="show"):
    return (
        f"static const unsigned char wave[153] = {{ {table} }};\n"
        f"void {name}(const unsigned char *a, const unsigned char *b) {{ {setup}\n"
        "send_command(0x32); send_buffer(wave, 153); send_command(0x26); send_buffer(a, 4000);\n"
        "send_command(0x24); send_buffer(b, 4000); send_command(0x22); send_data(0xc7); send_command(0x20); }\n"
    )


class Guards(Case):
    def patch(self, content, waveform=FULL, *arguments, name="a.c", status=1):
        self.write(name, content)
        chip = [] if "--chip" in arguments else SSD1608
        said = self.lutc("patch", name, waveform, *chip, *arguments, "--in-place", status=status)
        self.assertEqual(self.read(name) == content, status != 0)
        return said.stderr

    def test_a_write_to_the_array_is_refused_at_its_line(self):
        for write in [
            "wave[20] = n;",
            "wave[20] <<= n;",
            "wave[20]++;",
            "--wave[20];",
            "*wave = n;",
            "*(wave + 20) = n;",
            "unsigned char *p = wave; p[20] = n;",
            "unsigned char *p = &wave[20]; *p++ = n;",
            "poke(wave, n); } static void poke(unsigned char *p, int n) { p[20] = n;",
        ]:
            with self.subTest(write):
                said = self.patch(c_driver(f"void other(int n) {{ {write} }}"))
                self.assertRegex(said, "a.c:2: error: .*this line writes to")
        for write in ["WAVE[20] = n", "WAVE[20], x = n, 1", "WAVE.reverse()", "t = WAVE; t[0] = n"]:
            with self.subTest(write):
                said = self.patch(python_driver(write), name="a.py")
                self.assertRegex(said, "a.py:3: error: .*this line writes to")

    def test_a_change_that_only_following_the_code_shows(self):
        for more in [
            "static unsigned char *table(void) { return wave; } void speed(int n) { table()[20] = n; }",
            "void speed(int n) { ((unsigned char *)wave)[20] = n; }",
            "void speed(int n) { unsigned char *p = wave; scale(p, n); }",
        ]:
            with self.subTest(more):
                self.assertIn("speed() changes this table", self.patch(c_driver(more)))

    def test_a_write_in_code_that_is_not_built(self):
        for more in [
            "#define SPEED(n) (wave[20] = (n))",
            "#ifdef COLD\nvoid f() { wave[20] = 1; }\n#endif",
        ]:
            with self.subTest(more):
                self.assertIn("writes to wave where it is built", self.patch(c_driver(more)))

    def test_a_write_to_a_copy_that_is_sent_is_refused(self):
        more = "unsigned char held[30]; void speed(int n) { held[20] = n; }"
        load = "memcpy(held, wave, 30); send_buffer(held, 30);"
        self.assertIn("writes to held[20]", self.patch(c_driver(more, load=load)))

    def test_any_other_use_is_refused(self):
        for use, phrase in [
            ("scale(wave, n);", "hands wave to scale()"),
            ("scale(&wave[20]);", "hands wave to scale()"),
            ("pause(wave[20] * n);", "reads wave[20]"),
        ]:
            said = self.patch(c_driver(f"void other(int n) {{ {use} }}"))
            self.assertRegex(said, "a.c:2: error")
            self.assertIn(phrase, said)
        said = self.patch(python_driver("global WAVE; WAVE = n"), name="a.py")
        self.assertIn("gives WAVE another value", said)

    def test_uses_that_do_no_harm(self):
        for more in [
            "int size(void) { return sizeof wave + sizeof(wave[0]); }",
            "void other(unsigned char *wave) { wave[0] = 1; }",
            "void other(void) { unsigned char wave[2]; wave[0] = 1; }",
            "int is_stock(const unsigned char *p) { return p == wave; }",
        ]:
            with self.subTest(more):
                self.assertIn("this replaces 'full'", self.patch(c_driver(more), status=0))

    def test_a_table_without_code_is_guarded_too(self):
        content = f"unsigned char lut[30] = {{ {CLEAN} }};\nvoid other(int n) {{ lut[20] = n; }}\n"
        self.assertIn("writes to lut[20]", self.patch(content))

    def test_a_table_in_pieces(self):
        def pieces(between):
            return (
                f"unsigned char again = 0x99;\nconst unsigned char rows[] = {{ 0x66 }};\n"
                f"const unsigned char times[] = {{ {'0, ' * 18}0x77{', 0' * 9} }};\n"
                "void show(const unsigned char *image) { send_command(0x32); send_buffer(rows, sizeof rows);\n"
                f"send_data({between}); send_buffer(times, sizeof times); {SHOW} }}\n"
            )

        self.assertIn("the variable 'again' is part of table 0x32", self.patch(pieces("again")))
        self.patch(pieces("0x99"), status=0)
        sent = self.wave("a.c", *SSD1608)
        self.assertEqual(len(sent["registers"]["32"]), 60)
        self.assertNotIn("0x32 got", self.lutc("check", "a.c", *SSD1608).stderr)

    def test_a_register_keeps_its_length(self):
        tables = "".join(
            f"const unsigned char t{code}[] = {{ {level}, 20, 20, 0, 0, 1 }};\n"
            for code, level in enumerate([0, 0x60, 0x60, 0x90, 0x90])
        )
        sends = "".join(
            f"send_command(0x2{code}); send_buffer(t{code}, sizeof t{code});"
            f"for (int i = 0; i < {36 + 2 * (code == 0)}; i++) send_data(0);\n"
            for code in range(5)
        )
        content = (
            f"{tables}void show(const unsigned char *image) {{ send_command(0); send_data(0xbf);\n"
            f"{sends} send_command(4); send_command(0x13); send_buffer(image, 4736); send_command(0x12); }}"
        )
        said = self.patch(content, GHOST, "--chip", "uc8151c")
        self.assertRegex(said, r"0x20 would get \d+ bytes, and it takes 44")

    def test_a_table_that_makes_no_sense_in_its_mode(self):
        for rows, phrase in [
            ([0x60, 0x64, 0x61, 0x95], "ends grey"),
            ([0x60, 0x90, 0x60, 0x90], "ends in the other colour"),
            ([0x90, 0x60, 0x00, 0x60], "wk holds"),
            ([0x90, 0x60, 0x6F, 0x6F], "as for red"),
        ]:
            content = ssd1680_driver(ssd1680_table(rows, "20, 20, 0, 3, 6"))
            said = self.patch(content, GHOST, "--chip", "ssd1680", "--replace", "full")
            self.assertIn(phrase, said)
            self.assertIn("--mode bw", said)

    def test_greys_that_do_not_run_from_black_to_white(self):
        content = ssd1680_driver(ssd1680_table([0x90] * 4, "20, 20"), name="show_gray")
        self.assertIn("black to white", self.patch(content, GRAY, "--chip", "ssd1680"))

    def test_a_second_pass_is_not_replaced_by_a_whole_picture(self):
        content = ssd1680_driver(ssd1680_table([0, 0x40, 0x80, 0xA0], "2, 2"), name="show_gray")
        for more in [[], ["--replace", "gray4"]]:
            self.assertIn("second pass", self.patch(content, GRAY, "--chip", "ssd1680", *more))

    def test_kinds_are_not_exchanged_unasked(self):
        for table, waveform, name in [(CLEAN, FAST, "full"), (QUICK, FULL, "partial")]:
            self.assertIn(f"pass --replace {name}", self.patch(c_driver(table=table), waveform))
            said = self.patch(c_driver(table=table), waveform, "--replace", name, status=0)
            self.assertIn(f"this replaces '{name}'", said)

    def test_a_border_that_now_flashes(self):
        table = ssd1680_table([0, 0x80, 0x40, 0], "12")
        for border, warns in [(0x01, True), (0x00, False), (0x80, False)]:
            content = ssd1680_driver(table, f"send_command(0x3c); send_data({border});")
            said = self.patch(content, FAST, "--chip", "ssd1680", status=0)
            self.assertEqual("[border-flash]" in said, warns)

    def test_a_new_protocol_fault_is_refused(self):
        """A table that is sent short is harmless only while its missing groups cannot play."""
        rows = "".join(
            f"const unsigned char t{code}[12] = {{ {level}, 20, 20, 0, 0, 1 }};\n"
            for code, level in enumerate([0, 0x60, 0x60, 0x90, 0x90])
        )
        sends = "".join(f"send_command(0x2{code}); send_buffer(t{code}, 12);" for code in range(5))
        content = (
            f"{rows}void show(const unsigned char *image) {{ send_command(0); send_data(0xbf);\n"
            f"{sends} send_command(4); send_command(0x13); send_buffer(image, 4736); send_command(0x12); }}"
        )
        two_groups = self.write(
            "two.lua",
            "return waveform { group { times = 2, phase { frames = 9, all = VSH }, phase { frames = 9, all = VSL } },"
            "group { phase { frames = 20, white = VSH, black = VSL }, phase { frames = 20, white = VSL, black = VSH } } }",
        )
        self.assertIn("new fault", self.patch(content, two_groups, "--chip", "uc8151c"))


class OtpDrivers(DriverCase):
    PARTIAL = """
        void plain_show_partial(const uint8_t *old, const uint8_t *image) {
            send_command(0x2C); send_data(0x40); send_command(0x3C); send_data(0x80);
            send_command(0x26); for (int i = 0; i < 512; i++) send_data(old[i]);
            send_command(0x24); for (int i = 0; i < 512; i++) send_data(image[i]);
            send_command(0x22); send_data(0xFF); /* here */
            send_command(0x20);
        }"""

    def test_lines_go_to_the_refresh_of_the_same_kind_and_leave_vcom_and_border(self):
        said = self.lutc("patch", "plain.c", FAST, "--chip", "ssd1680", status=1).stderr
        self.assertIn("no partial refresh", said)
        content = self.read("plain.c") + self.PARTIAL
        self.write("plain.c", content)
        shown = self.lutc("patch", "plain.c", FAST, "--panel", "depg0290bns800").stdout
        line = content[: content.index("/* here */")].count("\n") + 1
        self.assertIn(f"before line {line}:", shown)
        self.assertIn("0xCF", shown)
        self.assertNotRegex(shown, r"send_command\(0x(2c|3c)\)")
        said = self.lutc("patch", "plain.c", GRAY, "--chip", "ssd1680", status=1).stderr
        self.assertIn("no gray4 refresh", said)

    def test_a_uc_drivers_other_refresh_is_put_back_to_otp(self):
        planes = (
            "send_command(0x10); send_buffer(a, 4736); send_command(0x13); send_buffer(b, 4736);"
        )
        self.write(
            "uc.c",
            "void init(void) { reset(); send_command(0x00); send_data(0x1f); send_command(0x04); }\n"
            f"void show(char *a, char *b) {{ {planes}\nsend_command(0x12); }}\n"
            f"void show_partial(char *a, char *b) {{ send_command(0x91); {planes}\nsend_command(0x12); }}\n",
        )
        lines = self.lutc("patch", "uc.c", FAST, "--chip", "uc8151c").stdout
        self.assertRegex(
            lines, r"(?s)still plays OTP, add these before line 3.*\(0x00\); send_data\(0x1f\)"
        )

    def test_a_border_that_follows_a_row_and_an_update_command_that_two_kinds_share(self):
        whole = self.read("plain.c")
        self.write("plain.c", whole + self.PARTIAL.replace("(0x80)", "(0x01)"))
        self.assertIn(
            "border-flash", self.lutc("patch", "plain.c", FAST, "--chip", "ssd1680").stderr
        )
        self.write(
            "plain.c",
            whole + "void plain_show_gray(const uint8_t *p) { plain_show(p); }"
            "void plain_show_too(const uint8_t *p) { plain_show(p); }",
        )
        said = self.lutc("patch", "plain.c", GHOST, "--chip", "ssd1680", status=1).stderr
        self.assertIn("shares its code", said)

    def test_lines_stay_out_of_a_function_that_all_refreshes_share(self):
        self.write(
            "a.c",
            "static void start(void) { send_command(0x12); }\n"
            "void init(void) { send_command(0); send_data(0x1f); send_command(4); }\n"
            "void show(char *image) { send_command(0x13); send_buffer(image, 48000);\nstart(); }\n"
            "void show_partial(char *image) { send_command(0x91); send_command(0x13); send_buffer(image, 100);\nstart(); }\n",
        )
        self.assertIn("before line 4:", self.lutc("patch", "a.c", GHOST, "--chip", "uc8179").stdout)


class ColourPanels(Case):
    SIZE = "send_command(0x61); send_data(3); send_data(0x20); send_data(1); send_data(0xe0);"

    def driver(self, setup, picture):
        body = f"{setup} {self.SIZE} send_command(4); send_command(0x10); {picture} send_command(0x12);"
        return self.write("a.c", f"void show(char *image, int size) {{ {body} }}")

    def test_each_sign_is_refused_in_every_command(self):
        rows = "for (int y = 0; y < 480; y++) for (int x = 0; x < %d; x++) send_data(image[x]);"
        for setup, picture, phrase in [
            ("", rows % 400, "4 bits a pixel"),
            ("", "send_buffer(image, 96000);", "2 bits a pixel"),
            ("send_command(0x4d); send_data(0x78);", "send_buffer(image, size);", "JD79661"),
        ]:
            name = self.driver(setup, picture)
            for command in [
                ["check", name],
                ["check", name, "--chip", "uc8179"],
                ["check", name, "--chip", "uc8179", "--array", "x"],
                ["patch", name, GHOST, "--chip", "uc8179"],
                ["import", name, "--chip", "uc8179", "-o", "a.xml"],
            ]:
                said = self.lutc(*command, status=1)
                self.assertRegex(said.stderr, f"colour panel.*{phrase}")
                self.assertEqual(said.stdout, "")
        self.driver("", rows % 100)
        self.assertNotIn(
            "colour", self.lutc("patch", "a.c", GRAY, "--chip", "uc8179", status=1).stderr
        )

    def test_an_unlock_sequence_that_no_followed_code_sends(self):
        self.write("big.c", "const char key[] = { 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10 };")
        self.assertIn(
            "colour panel", self.lutc("check", "big.c", "--chip", "uc8179", status=1).stderr
        )

    def test_a_driver_with_two_planes_is_not_refused(self):
        name = self.driver(
            "", "send_buffer(image, 96000); send_command(0x13); send_buffer(image, 48000);"
        )
        self.assertNotIn(
            "colour", self.lutc("patch", name, GRAY, "--chip", "uc8179", status=1).stderr
        )

    def test_a_log(self):
        self.write("a.trace", "reset\n61: 03 20 01 e0\n10: 11*192000\n12: 00\n")
        self.assertIn("4 bits", self.lutc("check", "a.trace", "--chip", "uc8179", status=1).stderr)


class NamedFile(Case):
    def test_a_patched_copy_is_read_and_not_the_original_beside_it(self):
        self.write(
            "paper.h",
            "class Paper { public: void show(const char *image); static const char wave[]; };",
        )
        self.write(
            "paper.cpp",
            f'#include "paper.h"\nconst char Paper::wave[] = {{ {CLEAN} }};\n'
            f"void Paper::show(const char *image) {{ send_command(0x32); send_buffer(wave, 30); {SHOW} }}",
        )
        self.write(
            "copy.cpp", self.read("paper.cpp").replace("0x77", "0x55").replace("0xc4", "0xc7")
        )
        [wave] = self.report("copy.cpp", *SSD1608)["waveforms"]
        self.assertEqual((wave["frames"], wave["registers"]["22"]), (10, "c7"))

        for name, frames in [("paper.cpp", "0x77"), ("copy.cpp", "0x55")]:
            table = f"static const char wave[] = {{ {CLEAN.replace('0x77', frames)} }}; send_command(0x32);"
            self.write(name, self.read(name).replace("send_command(0x32);", table))
        self.assertEqual(
            [w["frames"] for w in self.report("copy.cpp", *SSD1608)["waveforms"]], [10]
        )

    def test_a_struct_that_is_stored_through_a_pointer(self):
        self.write(
            "a.c",
            c_driver(
                "struct cfg { char vcom, b, c, d, e, f, g, h; }; const struct cfg warm = { 0x9b }, cold = { 0x68 };"
                "static void choose(struct cfg *out) { *out = cold; }",
                load="send_buffer(wave, 30); struct cfg now = warm; choose(&now); send_command(0x2c); send_data(now.vcom);",
            ),
        )
        self.assertEqual(self.wave("a.c", *SSD1608)["registers"]["2c"], "68")


@unittest.skipUnless(CORPUS and (CORPUS / "../cases").exists(), "needs the corpus and its cases")
class Cases(Case):
    def test_harm_with_exit_0(self):
        for name, waveform, chip, phrase in [
            ("grey-planes.c", GHOST, "ssd1680", "--mode gray4"),
            ("table-in-pieces.c", GHOST, "ssd1680", "'again' is part of table"),
            ("byte-set-later.c", FAST, "ssd1680", "writes to wave[60]"),
            ("name-hides-body.c", FULL, "ssd1608", "its row ww ends in the other colour"),
            ("second-pass.c", GRAY, "ssd1677", "second pass"),
            ("six-colour.py", GHOST, "uc8179", "colour panel"),
            ("zero-table.c", GHOST, "uc8151c", "blank sends zeros to 0x21"),
            ("caller-picks-table.py", FAST, "ssd1608", "--replace"),
        ]:
            path = CORPUS / "../cases/drivers" / name
            done = self.lutc("patch", path, waveform, "--chip", chip, "-o", "out", status=1)
            self.assertIn(phrase, done.stderr)
            self.assertFalse((self.folder / "out").exists())
