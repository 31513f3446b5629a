"""lutc play on every built-in panel, and over a serial port."""
import os

from bridge_mock import BridgeMock
from harness import FAST, Case


class Play(Case):
    def bridge(self):
        mock = BridgeMock()
        self.addCleanup(mock.close)
        return mock

    def test_every_panel_takes_a_run_of_refreshes_without_a_fault(self):
        for panel in [line.split()[0] for line in self.lutc("list", "panels").stdout.splitlines()]:
            self.assertEqual(
                self.lutc("play", FAST, "--panel", panel, "--vary", "write=12,13,14").stderr, ""
            )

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
