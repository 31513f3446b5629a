"""Figures, lines and limits in findings that other tests do not pin down."""

from bridge_mock import HELLO, BridgeMock, frame
from harness import FAST, ROOT, Case, script

SSD = 'chip = "ssd1680"'


class Details(Case):
    def found(self, name, keys, body):
        return [item for item in self.findings(script(keys, body)) if item["check"] == name]

    def test_a_patch_reaches_only_tables_and_xon(self):
        self.rejects(script('chip = "uc8179", patch = { [0x30] = { [0] = "01" } }'), "patch")

    def test_otp_selected_can_be_allowed(self):
        self.lutc(
            self.write("a.lua", script(SSD + ", registers = { [0x22] = 0xf7 }")),
            "-Werror",
            "--allow",
            "otp-selected",
        )

    def test_a_pulse_of_just_the_limit_is_not_too_long(self):
        def pulse(frames):  # 10 V for 10 s is 100 V·s
            body = f"phase {{ frames = {frames}, all = VSH }}, phase {{ frames = {frames}, all = VSL }}"
            return self.found("long-pulse", SSD + ", volts = { vsh = 10, vsl = -10 }", body)

        self.assertEqual((len(pulse(500)), len(pulse(501))), (0, 1))

    def test_the_hint_counts_the_frames_of_a_whole_loop(self):
        [finding] = self.found(
            "dc-balance", SSD, "phase { frames = 9, kw = VSL }, phase { frames = 3, wk = VSH }"
        )
        self.assertIn("in frames that is 6:", finding["hint"])

    def test_last_drive_points_at_the_pulse(self):
        body = "phase { frames = 2, ww = VSL },\nphase { frames = 2, ww = VSH },\nphase { frames = 1 },\nphase { frames = 3 }"
        self.assertEqual([item["line"] for item in self.found("last-drive", SSD, body)], [3])

    def test_rows_keep_equal_lengths_at_another_rate(self):
        rows = {
            "20": "00 03 03 03 00 01",
            "21": "00 09 00 00 00 01",
            "22": "80 05 04 00 00 01",
            "23": "40 05 04 00 00 01",
            "24": "00 09 00 00 00 01",
        }
        self.write("a.regs", "30: 3a\n" + "".join(f"{code}: {row}\n" for code, row in rows.items()))
        wave = self.wave("a.regs", "--chip", "uc8176", "--to", "il91874")
        self.assertEqual({row["frames"] for row in wave["rows"].values()}, {wave["frames"]})
        self.assertAlmostEqual(wave["waveform_ms"], 90, delta=20)

    def test_only_a_driven_border_is_said_to_be_lost(self):
        said = self.lutc(self.write("a.lua", script('chip = "uc8179"')), "--to", "uc8176").stderr
        self.assertNotIn("border", said)

    def test_a_later_format_is_one_error_and_is_not_read(self):
        later = self.lutc(FAST, "-f", "header").stdout.replace("format=1", "format=9")
        self.assertEqual([item["check"] for item in self.findings(later, name="a.h")], ["input"])

    def test_a_chip_with_too_many_arrays_for_the_runtime_is_refused(self):
        self.write(
            "d.xml",
            (ROOT / "lutc/device/chips/ssd1680.xml")
            .read_text()
            .replace(
                "<registers>",
                "<registers>"
                + "".join(
                    f'<register code="{code:02x}" name="r{code}" reset="00" host="01"/>'
                    for code in range(0x60, 0x70)
                ),
            ),
        )
        self.assertIn(
            "too large", self.lutc(self.write("a.lua", script('chip = "d.xml"')), status=1).stderr
        )

    def test_reading_vcom_loads_otp_once(self):
        mock = BridgeMock()
        self.addCleanup(mock.close)
        mock.answers[0x2D] = bytes([0x00, 0x3C])
        self.lutc("play", "--read", "vcom", "--panel", "depg0290bns800", "--port", mock.port)
        self.assertEqual(mock.values(0x22).count("b1"), 1)

    def test_a_silent_port_is_given_up(self):
        mock = BridgeMock()
        self.addCleanup(mock.close)
        mock.reply_to = lambda request: b""
        self.assertIn("answer", self.lutc("play", FAST, "--port", mock.port, status=2).stderr)

    def test_a_start_sequence_skips_the_sources_that_are_not_wired(self):
        # The glass is 128 wide and wired from source 8: bytes 1 to 16.
        said = self.lutc(
            self.write("a.lua", script('panel = "depg0290bns800"')), "-f", "circuitpython"
        ).stdout
        self.assertRegex(said, r'# command 0x44\n +b"\\x01\\x10"')

    def test_only_packed_frame_counts_are_called_nibbles(self):
        header = self.lutc(self.write("a.lua", script('chip = "ssd1608"')), "-f", "header").stdout
        self.assertEqual(header.count("in the low nibble"), 1)
        self.assertNotIn("nibble", self.lutc(FAST, "--chip", "ssd1680", "-f", "header").stdout)

    def test_a_bridge_that_refuses_the_greeting_is_of_another_version(self):
        mock = BridgeMock()
        self.addCleanup(mock.close)
        mock.reply_to = lambda request: frame(request[0], 1, 0, 0, 0, 0)
        done = self.lutc("play", FAST, "--port", mock.port, status=2)
        self.assertIn("another version", done.stderr)

    def test_another_refusal_is_not_blamed_on_the_version(self):
        mock = BridgeMock()
        self.addCleanup(mock.close)
        mock.reply_to = lambda request: frame(request[0], int(request[1] != HELLO), 0, 0, 0, 0)
        done = self.lutc("play", FAST, "--port", mock.port, status=2)
        self.assertIn("refused a request", done.stderr)

    def test_a_missed_budget_can_be_allowed(self):
        name = self.write("a.lua", script(SSD + ", budget_ms = 1"))
        self.assertIn("[budget]", self.lutc(name, status=1).stderr)
        self.lutc(name, "--allow", "budget")
