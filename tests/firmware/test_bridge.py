"""lutc play, over a pseudo-terminal, to the bridge sketch under simavr, wired to the model."""
import binascii
import json
import os
import re
import select
import subprocess
import tty

from boards import ARDUINO, BOARD, BoardCase
from harness import GHOST
from pngs import write_png

HELLO, COMMAND, DATA, BUSY, DELAY = range(5)
MEGA_BOOTLOADER = ARDUINO / "arduino/avr/bootloaders/stk500v2/stk500boot_v2_mega2560.hex"


def frame(*payload):
    body = bytes(payload) + binascii.crc_hqx(bytes(payload), 0xFFFF).to_bytes(2, "big")
    return b"\xc0" + body.replace(b"\xdb", b"\xdb\xdd").replace(b"\xc0", b"\xdb\xdc") + b"\xc0"


class Bridge(BoardCase):
    def boot(self, panel, *otp, is_mega=False):
        self.copy_example("Bridge")
        firmware = self.build_sketch("Bridge", "mega:cpu=atmega2560" if is_mega else "uno")
        environment = {**os.environ, "MEGA_BOOTLOADER": str(MEGA_BOOTLOADER)} if is_mega else None
        self.board = subprocess.Popen(
            [BOARD, firmware, panel, "--pty", *otp],
            cwd=self.folder,
            env=environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
        )
        self.addCleanup(self.board.kill)
        return self.board.stdout.readline().strip()

    def seen(self):
        return json.loads(self.board.communicate(timeout=60)[0])

    def test_a_first_panel_check_measures_the_chip_and_not_its_description(self):
        """The board's chip plays code 2 at 70 Hz, where lutc's SSD1680 says 50."""
        rates = '<rates><codes from="00" to="0f" values="70"/></rates>'
        self.write("real_chip.xml", f'<chip id="real" like="ssd1680">{rates}</chip>')
        for name, chip in [("real", "real_chip.xml"), ("mine", "ssd1680")]:
            self.write(
                f"{name}.xml",
                f'<panel id="p" chip="{chip}" width="16" height="16" colors="bw" blank-otp="true"/>',
            )
        port = self.boot("./real.xml")
        self.lutc(
            "play",
            "--first-panel",
            "--panel",
            "mine.xml",
            "--port",
            port,
            "-o",
            "out",
            stdin="1\n1\n1\n1\n",
        )
        self.assertEqual(self.seen()["fault"], "")
        wave = self.wave(GHOST, "--panel", "out/panel.xml")
        self.assertAlmostEqual(
            wave["rate_hz"], 70, delta=10
        )  # the board's clock runs on while lutc is not scheduled
        self.assertFalse(wave["estimate"])

    def plays(self, panel, table, is_mega=False):
        rows = [[255 * ((x // 5 + y // 3) % 2) for x in range(128)] for y in range(296)]
        said = self.lutc(
            "play",
            GHOST,
            "--panel",
            panel,
            "--port",
            self.boot(panel, is_mega=is_mega),
            "--image",
            self.write("a.png", write_png(rows)),
        ).stdout
        measured, predicted = map(
            int, re.search(r"BUSY (\d+) ms measured, (\d+) ms predicted", said).groups()
        )
        self.assertTrue(
            0.5 < measured / predicted < 2, said
        )  # the board's clock runs on while lutc is not scheduled
        seen = self.seen()
        self.assertTrue(
            seen.pop("image") == "".join("kw"[value // 255] for row in rows for value in row)
        )
        self.assertEqual(
            seen,
            {
                "printed": "",
                "refreshes": 2,
                "powered": 0,
                "asleep": 1,
                "fault": "",
                "table": self.regs(GHOST, "--panel", panel)[table].hex(" "),
            },
        )

    def test_ssd_panel(self):
        self.plays("depg0290bns800", 0x32)

    def test_uc_panel(self):
        self.plays("ed029tc1", 0x22)

    def test_a_mega_with_its_stock_bootloader_and_a_panel_with_a_power_pin(self):
        self.plays("waveshare-2in9-v2", 0x32, is_mega=True)

    def test_the_chip_stays_asleep_when_the_host_has_gone(self):
        port = self.boot("ed029tc1")
        self.lutc("play", GHOST, "--panel", "ed029tc1", "--port", port)
        wire = os.open(port, os.O_RDWR | os.O_NOCTTY)
        self.addCleanup(os.close, wire)
        self.wait_for_the_watchdog(wire)
        self.assertEqual(self.seen()["asleep"], 1)

    def test_an_otp_is_read_back_and_imports(self):
        regs, image = self.regs(GHOST, "--chip", "uc8176"), bytearray(b"\xff" * 4096)
        image[:3] = b"\xa5\x00\x7f"
        image[256:474] = bytes.fromhex("3c 00 2b 2b 03 12") + b"".join(
            regs[code] for code in range(0x20, 0x25)
        )
        port = self.boot("waveshare-4in2", self.write("otp.bin", bytes(image)))
        self.lutc(
            "play", "--read", "otp", "--panel", "waveshare-4in2", "--port", port, "-o", "read.bin"
        )
        self.assertEqual((self.folder / "read.bin").read_bytes()[1:], image)
        self.assertEqual(self.regs("read.bin", "--panel", "waveshare-4in2")[0x22], regs[0x22])
        self.assertEqual(self.seen()["fault"], "")

    def test_a_first_panel_check_finds_vcom_in_a_uc_chips_otp(self):
        """By the datasheet, code 0x12 is -1 V. The chip is given one rate, to keep this short."""
        regs, image = self.regs(GHOST, "--chip", "uc8176"), bytearray(b"\xff" * 4096)
        image[:3] = b"\xa5\x00\x7f"
        image[256:474] = bytes.fromhex("3c 00 2b 2b 03 12") + b"".join(
            regs[code] for code in range(0x20, 0x25)
        )
        rates = '<rates register="30" mask="3f"><codes from="3c" values="50"/></rates>'
        self.write("one.xml", f'<chip id="one" like="uc8176">{rates}</chip>')
        self.write(
            "p.xml",
            '<panel id="p" chip="one.xml" width="16" height="16" colors="bw" blank-otp="true"/>',
        )
        port = self.boot("./p.xml", self.write("otp.bin", bytes(image)))
        self.lutc("play", "--first-panel", "--panel", "p.xml", "--port", port, "-o", "out")
        self.assertIn("code 0x12, -1 V", self.read("out/report.txt"))
        self.assertEqual(self.regs(GHOST, "--panel", "out/panel.xml")[0x82], b"\x12")

    def test_a_table_is_read_back(self):
        table = self.regs(GHOST, "--panel", "xingtai-2in9")[0x32]
        self.lutc(
            "play",
            "--read",
            "table",
            "--panel",
            "xingtai-2in9",
            "--port",
            self.boot("xingtai-2in9", self.write("otp.bin", table)),
            "-o",
            "read.bin",
        )
        self.assertEqual((self.folder / "read.bin").read_bytes(), table)
        self.assertEqual(self.seen()["fault"], "")

    def ask(self, wire, request):
        """The sequence number and status of the next reply, passing over the sketch's announcement."""
        os.write(wire, request)
        while True:
            reply = b""
            while reply.count(b"\xc0") < 2:
                self.assertTrue(select.select([wire], [], [], 60)[0])
                reply += os.read(wire, 1)
                # Making the line raw may discard the start of the announcement.
                if reply[0] != 0xC0:
                    reply = b""
                elif reply == b"\xc0\xc0":
                    reply = b"\xc0"
            if reply[1]:
                return reply[1], reply[2]

    def wait_for_the_watchdog(self, wire):
        """Any request resets the watchdog, so each silence is longer."""
        tty.setraw(wire)
        for attempt, seconds in enumerate([2, 4, 8, 16, 32]):
            select.select([], [], [], seconds)
            if self.ask(wire, frame(100 + attempt, BUSY))[1] == 2:
                return
        self.fail("the bridge never gave up on the host")

    def test_a_jadard_chip_has_a_longer_list_of_forbidden_commands(self):
        wire = os.open(self.boot("gdew0154m09"), os.O_RDWR | os.O_NOCTTY)
        self.addCleanup(os.close, wire)
        tty.setraw(wire)
        otp_list, uc, jadard = 8, 0, 2
        self.assertEqual(self.ask(wire, frame(1, HELLO, 1, 0)), (1, 0))
        self.assertEqual(self.ask(wire, frame(2, otp_list, jadard)), (2, 0))
        self.assertEqual(self.ask(wire, frame(3, otp_list, uc)), (3, 1))
        for number, command in enumerate([0x68, 0xE1, 0xA0, 0xA1], 4):
            self.assertEqual(self.ask(wire, frame(number, COMMAND, command)), (number, 1))
        self.assertEqual(self.seen()["fault"], "")

    def test_damage_repeats_and_a_pulled_cable(self):
        wire = os.open(self.boot("ed029tc1"), os.O_RDWR | os.O_NOCTTY)
        self.addCleanup(os.close, wire)
        tty.setraw(wire)
        self.assertEqual(self.ask(wire, frame(1, COMMAND, 0x04)), (1, 2))
        self.assertEqual(self.ask(wire, frame(2, HELLO, 1, 0)), (2, 0))
        self.assertEqual(self.ask(wire, frame(3, COMMAND, 0xA0)), (3, 1))
        damaged = frame(4, COMMAND, 0x04).replace(b"\x01\x04", b"\x01\x12")
        self.assertEqual(self.ask(wire, damaged + frame(5, COMMAND, 0x04)), (5, 0))
        self.ask(wire, frame(6, DELAY, 200))
        for _ in range(2):  # sent again, as if the reply were lost
            self.assertEqual(self.ask(wire, frame(7, COMMAND, 0x12)), (7, 0))
        self.wait_for_the_watchdog(wire)  # in the middle of the refresh
        seen = self.seen()
        self.assertEqual((seen["refreshes"], seen["powered"], seen["fault"]), (1, 0, ""))

    def test_lutc_reports_a_bridge_that_does_not_answer(self):
        mute, port = os.openpty()
        self.addCleanup(os.close, mute)
        self.addCleanup(os.close, port)
        self.assertIn(
            "does not answer", self.lutc("play", GHOST, "--port", os.ttyname(port), status=2).stderr
        )
