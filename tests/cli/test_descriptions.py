"""Chip and panel descriptions, built in and users' own."""
from harness import GHOST, ROOT, Case, needs, script

DEVICE = ROOT / "lutc/device"


def panel(inside="", chip="ssd1675a", height=250):
    return f'<panel id="mine" chip="{chip}" width="122" height="{height}" colors="bw">\n{inside}\n</panel>\n'


class Descriptions(Case):
    def refuses(self, description, *phrases, option="--panel"):
        errors = self.lutc(GHOST, option, self.write("mine.xml", description), status=1).stderr
        for phrase in phrases:
            self.assertIn(phrase, errors)

    @needs("xmllint")
    def test_built_in_ones_follow_the_schema(self):
        self.run_tool(
            "xmllint", "--noout", "--schema", DEVICE / "schema.xsd", *DEVICE.glob("*/*.xml")
        )

    def test_built_in_chips_pass_the_checks_for_users_chips(self):
        for path in (DEVICE / "chips").glob("*.xml"):
            self.assertEqual(
                self.regs(GHOST, "--chip", path), self.regs(GHOST, "--chip", path.stem)
            )

    def test_an_ssd_panel_keeps_its_own_vcom(self):
        self.assertNotIn(0x2C, self.regs(GHOST, "--panel", "depg0290bns800"))
        self.assertIn("VCOM is not written", self.lutc(GHOST, "--panel", "depg0290bns800").stdout)

    def test_uc8179_waveforms_clear_the_option_that_skips_groups(self):
        self.assertEqual(self.regs(GHOST, "--chip", "uc8179")[0x2B], bytes(3))

    def test_the_7in5_v2_powers_its_border_as_its_driver_does(self):
        self.assertEqual(
            self.regs(GHOST, "--panel", "waveshare-7in5-v2")[0x01][:4].hex(" "), "17 17 3f 3f"
        )

    def test_some_chips_need_their_red_rail_below_vsh(self):
        for chip, vsh2, refused in [
            ("il91874", 9.8, False),
            ("il91874", 10, True),
            ("il91874", 11, True),
            ("uc8176", 11, False),
            ("ssd1677", 9.8, False),
            ("ssd1677", 10, True),
            ("ssd1680", 10, False),
        ]:
            found = self.findings(
                script(f'chip = "{chip}", volts = {{ vsh = 10, vsl = -10, vsh2 = {vsh2} }}')
            )
            self.assertEqual("rail-order" in [item["check"] for item in found], refused)

    def test_near_misses_of_a_name(self):
        for option, name, hint in [
            ("--panel", "GDEW042T3", "did you mean 'gdew042t2'?"),
            ("--panel", "ssd1680", "write --chip"),
            ("--chip", "ed029tc1", "write --panel"),
        ]:
            self.assertIn(hint, self.lutc(GHOST, option, name, status=2).stderr)

    def test_a_script_written_to_another_folder_finds_its_panel(self):
        self.write("parts/chip.xml", '<chip id="clone" like="ssd1680"/>')
        self.write("parts/mine.xml", panel(chip="chip.xml"))
        self.write("out/by_current_folder.lua", script('panel = "parts/mine.xml"'))
        self.lutc(GHOST, "--panel", "parts/mine.xml", "-o", "a.regs")
        self.lutc("new", "--panel", "parts/mine.xml", "-o", "out/new.lua")
        self.lutc("import", "a.regs", "--panel", "parts/mine.xml", "-o", "out/imported.lua")
        self.lutc("out/by_current_folder.lua", "-o", "out/compiled.lua")
        self.lutc(GHOST, "--chip", "parts/chip.xml", "-o", "parts/beside.lua")
        self.lutc("calibrate", "--panel", "parts/mine.xml", "-o", "wedge")
        for name in ["out/new.lua", "out/imported.lua", "out/compiled.lua", "wedge/wedge.lua"]:
            self.assertIn('panel = "../parts/mine.xml"', self.read(name))
            self.lutc("check", name)
        self.assertIn('chip = "chip.xml"', self.read("parts/beside.lua"))

    def test_a_users_panel_sets_rate_and_rails(self):
        regs = self.regs(
            GHOST, "--panel", self.write("mine.xml", panel('<rail name="vcom" default="-2"/>'))
        )
        self.assertEqual((regs[0x3A], regs[0x3B], regs[0x2C]), (b"\x2c", b"\x0b", b"\x50"))

    def test_a_users_chip_needs_one_file_and_paths_follow_their_owner(self):
        self.write(
            "sub/chip.xml",
            '<chip id="mine" like="ssd1680"><rates><codes from="05" values="50"/></rates></chip>',
        )
        self.write("sub/panel.xml", panel(chip="chip.xml"))
        self.assertEqual(
            self.regs(self.write("sub/a.lua", script('panel = "panel.xml"')))[0x32][144], 0x55
        )

    def test_a_dump_for_a_users_chip_asks_for_its_description(self):
        self.lutc(
            GHOST,
            "--chip",
            self.write("chip.xml", '<chip id="clone" like="ssd1680"/>'),
            "-o",
            "a.regs",
        )
        self.assertIn("not built in", self.lutc("show", "a.regs", status=1).stderr)
        self.lutc("show", "a.regs", "--chip", "chip.xml")

    def test_errors_are_at_their_line(self):
        self.refuses(panel('<rail name="vhs"/>'), "mine.xml:2: error", "vhs")
        self.refuses(panel("<setup>"), "mine.xml:3: error")
        self.refuses(
            panel('<setup>\n<send command="0c" data="1g"/></setup>'), "mine.xml:3: error", "'1g'"
        )
        self.refuses(panel(height=400), "mine.xml:1: error", "160 x 296")
        self.refuses(panel(chip="ssd1860"), "mine.xml:1: error", "did you mean 'ssd1680'")
        self.refuses(panel('<rail name="vsh" default="30"/>'), "mine.xml:2: error", "[rail-range]")

    def test_a_chip_that_does_not_suit_its_layout(self):
        for attributes, phrase in [
            ('like="ssd1675a" layout="ssd153" groups="12"', "cannot use layout"),
            ('layout="ssd7"', "did you mean"),
            ('like="uc8151c" groups="9"', "needs byte"),
            ('like="ssd1680" layout="uc6"', "other family"),
        ]:
            self.refuses(f'<chip id="x" {attributes}/>', phrase, option="--chip")

    def test_nothing_can_program_otp(self):
        for chip, commands in [("ssd1680", "08 16 17 2a 30 36 39"), ("uc8179", "a0 a1")]:
            for command in commands.split():
                self.refuses(
                    panel(f'<setup><send command="{command}"/></setup>', chip),
                    "mine.xml:2",
                    "[otp-program]",
                )
                self.refuses(
                    f'<chip id="x" like="{chip}"><sequence name="sleep"><send command="{command}"/></sequence></chip>',
                    "[otp-program]",
                    option="--chip",
                )
                self.refuses(
                    f'<chip id="x" like="{chip}"><read-back otp="{command}"/></chip>',
                    "[otp-program]",
                    option="--chip",
                )
        self.refuses(
            panel('<setup><send command="01" data="07 97"/></setup>', "uc8179"), "[otp-program]"
        )
        self.refuses(panel('<register code="01" default="07 97"/>', "uc8179"), "[otp-program]")
        self.rejects(script('chip = "uc8179", registers = { [1] = "07 97" }'), "[otp-program]")


class Wording(Case):
    PANEL = '<panel id="p" chip="ssd1680" width="8" height="8" colors="bw">%s</panel>'

    def test_hex_is_taken_as_people_write_it(self):
        self.write(
            "p.xml",
            self.PANEL
            % '<register code="0x04" default="0x3C, A8h, 2e"/><setup><send command="0x21" data="0x00, 0x80"/></setup>',
        )
        self.assertEqual(
            self.regs(self.write("a.lua", script('panel = "p.xml"')))[0x04].hex(), "3ca82e"
        )

    def test_errors_are_in_plain_words(self):
        self.write("a.lua", script('panel = "p.xml"'))
        for inside, phrase in [
            ('<setup><send command="21g"/></setup>', "must be one byte in hex"),
            ('<rail name="vhs"/>', "must be one of vsh, vsl"),
            ('<rail name="vsh" mx="3"/>', "did you mean 'max'"),
            ("<rial/>", "did you mean 'rail'"),
            ("<rail/>", "needs the attribute 'name'"),
            ('<rail name="vsh" max="15V"/>', "without a unit"),
            ('<ink softness="2"/>', "at most 1"),
            ("<setup>21</setup>", "loose text"),
            ("<setup><wait><wait/></wait></setup>", "cannot hold"),
        ]:
            self.write("p.xml", self.PANEL % inside)
            said = self.lutc("a.lua", status=1).stderr
            self.assertIn(phrase, said)
            self.assertNotRegex(said, "facet|atomic|Element '")

    def test_a_comment_does_not_decide_what_a_file_describes(self):
        self.write("c.xml", '<!-- for my <panel> -->\n<chip id="clone" like="ssd1680"/>')
        self.assertEqual(self.wave(self.write("a.lua", script()), "--to", "c.xml")["chip"], "clone")
