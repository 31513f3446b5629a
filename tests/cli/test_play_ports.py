"""lutc play on every built-in panel, and over a serial port."""
import os

from bridge_mock import BridgeMock
from harness import PANEL_DOUBTS, FAST, ROOT, Case, script
from pngs import write_png


class Play(Case):
    def bridge(self):
        mock = BridgeMock()
        self.addCleanup(mock.close)
        return mock

    def test_every_panel_takes_a_run_of_refreshes_without_a_fault(self):
        for panel, *_ in self.panel_rows():
            played = self.lutc(
                "play", FAST, "--panel", panel, "--vary", "write=12,13", PANEL_DOUBTS
            )
            self.assertNotRegex(played.stderr, "warning|error")

    def test_a_link_to_the_port_is_followed_and_the_chip_is_left_asleep(self):
        for panel, sleep in [("depg0290bns800", (0x10, b"\x01")), ("ed029tc1", (0x07, b"\xa5"))]:
            mock = self.bridge()
            os.symlink(mock.port, self.folder / panel)
            self.lutc("play", FAST, "--panel", panel, "--port", self.folder / panel)
            self.assertEqual(mock.sent[-1], sleep)

    def test_vcom_is_read_after_an_otp_load(self):
        mock = self.bridge()
        mock.answers[0x2D] = bytes([0x00, 0x3C])
        said = self.lutc(
            "play", "--read", "vcom", "--panel", "depg0290bns800", "--port", mock.port
        ).stdout
        self.assertIn("code 0x3c, -1.5 V", said)
        self.assertIn("b1", mock.values(0x22))
        self.assertEqual(mock.values(0x2C), [])

    def test_a_vcom_that_cannot_be_read_is_not_made_up(self):
        blank = self.lutc(
            "play",
            "--read",
            "vcom",
            "--panel",
            "depg0290bns800",
            "--port",
            self.bridge().port,
            status=2,
        )
        self.assertIn("reads as 0x00", blank.stderr)
        self.assertIn(
            "--read otp",
            self.lutc("play", "--read", "vcom", "--panel", "ed029tc1", status=1).stderr,
        )

    def played(self, *arguments):
        mock = self.bridge()
        self.lutc("play", *arguments, "--port", mock.port)
        return mock

    def test_each_colour_goes_to_its_own_plane(self):
        self.write("p.xml", '<panel id="p" chip="ssd1680" width="8" height="2" colors="bwr"/>')
        black, white, red = [0, 0, 0], [255, 255, 255], [220, 0, 0]
        self.write("a.png", write_png([black * 2 + white * 2 + red * 4, white * 8], 3))
        mock = self.played(ROOT / "waveforms/red.lua", "--panel", "p.xml", "--image", "a.png")
        self.assertEqual((mock.values(0x24)[-1], mock.values(0x26)[-1]), ("3f ff", "0f 00"))

    def test_the_power_goes_off_after_every_update_even_with_keep_power(self):
        kept = self.write("a.lua", script('panel = "ed029tc1", keep_power = true'))
        steps = [code for code, _ in self.played(kept).sent if code in (0x12, 0x02, "reset")]
        after_refreshes = [steps[i + 1] for i, code in enumerate(steps) if code == 0x12]
        self.assertEqual(after_refreshes, [0x02] * 3)

    def test_a_board_that_inverts_busy_is_described_and_the_bridge_is_told(self):
        self.write("c.xml", '<chip id="c" like="ssd1680" busy="low"/>')
        self.write("p.xml", '<panel id="p" chip="c.xml" width="8" height="2" colors="bw"/>')
        header = self.lutc(FAST, "--panel", "p.xml", "-Werror").stdout
        self.assertIn("LUTC_WAIT_WHILE(LOW", header)
        self.assertNotIn("LUTC_WAIT_WHILE(HIGH", header)
        self.assertEqual(self.lutc("play", FAST, "--panel", "p.xml").stderr, "")
        self.assertEqual(self.played(FAST, "--panel", "p.xml").idle_level, 1)
