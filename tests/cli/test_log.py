"""lutc log: small drivers on each pretended library, and the bytes that they plainly send."""
import os
import signal
import subprocess
import time
from textwrap import dedent

from harness import FAST, LUTC, Case, needs

# Each defines dc(level), rst(level), busy() and write(list), on the pins 25, 17 and 24.
LIBRARIES = {
    "RPi.GPIO": """
        import spidev, RPi.GPIO as GPIO
        GPIO.setmode(GPIO.BCM); GPIO.setup([25, 17], GPIO.OUT); GPIO.setup(24, GPIO.IN)
        spi = spidev.SpiDev(); spi.open(0, 0); write = spi.writebytes
        dc, rst = (lambda v: GPIO.output(25, v)), (lambda v: GPIO.output(17, v))
        busy = lambda: GPIO.input(24)""",
    "gpiozero": """
        import spidev, gpiozero
        a, b, c = gpiozero.LED("GPIO25"), gpiozero.LED(17, active_high=False), gpiozero.Button(24)
        dc, rst = (lambda v: a.on() if v else a.off()), (lambda v: b.off() if v else b.on())
        busy, write = (lambda: c.value), spidev.SpiDev(0, 0).xfer3""",
    "gpiod 2": """
        import spidev, gpiod
        from gpiod.line import Direction, Value
        lines = gpiod.request_lines("/dev/gpiochip0", consumer="test", config={
            (25, 17): gpiod.LineSettings(direction=Direction.OUTPUT),
            24: gpiod.LineSettings(direction=Direction.INPUT)})
        dc = lambda v: lines.set_value(25, Value(v))
        rst = lambda v: lines.set_value(17, Value(v))
        busy, write = (lambda: lines.get_value(24).value), spidev.SpiDev(0, 0).writebytes2""",
    "gpiod 1": """
        import spidev, gpiod
        a, b, c = map(gpiod.Chip("gpiochip0").get_line, (25, 17, 24))
        for line in a, b: line.request(consumer="test", type=gpiod.LINE_REQ_DIR_OUT)
        c.request(consumer="test", type=gpiod.LINE_REQ_DIR_IN)
        dc, rst, busy, write = a.set_value, b.set_value, c.get_value, spidev.SpiDev(0, 0).xfer2""",
    "machine": """
        import machine
        from machine import Pin, SPI
        dc, rst, busy = Pin(25, Pin.OUT), Pin(17, Pin.OUT, value=1), Pin(24, Pin.IN)
        write = lambda data: SPI(1).write(bytearray(data))""",
    "digitalio": """
        import board, digitalio
        a, b, c = map(digitalio.DigitalInOut, (board.D25, board.GP17, board.IO24))
        a.switch_to_output(); b.direction = digitalio.Direction.OUTPUT
        dc, rst = (lambda v: setattr(a, "value", v)), (lambda v: setattr(b, "value", v))
        busy, write = (lambda: c.value), (lambda data: board.SPI().write(bytes(data)))""",
}
DRIVER = """
import os, sys, time
def send(code, *data):
    dc(0); write([code])
    if data: dc(1); write(list(data))
def refresh():
    send(0x22, 0xC7); send(0x20)
"""
REFRESH = ["22: c7", "20:"]


@needs("python3")
class Log(Case):
    def program(self, body, library="machine"):
        return self.write("main.py", dedent(LIBRARIES[library]) + DRIVER + dedent(body))

    def log(self, body, *options, library="machine", **more):
        """The lines of the trace, or None if there is none. `self.said` is standard error."""
        trace = self.folder / "bus.trace"
        trace.unlink(missing_ok=True)
        done = self.lutc("log", self.program(body, library), "-o", trace.name, *options, **more)
        self.printed, self.said = done.stdout, done.stderr
        return trace.read_text().splitlines()[1:] if trace.exists() else None

    def test_each_library_with_each_polarity(self):
        body = """
            rst(1); rst(0); time.sleep(100); rst(1)
            send(0x12)
            while busy() == {}: time.sleep(100)
            send(0x24, 1, *[0xFF] * 4000, 2, 2); refresh()"""
        for library in LIBRARIES:
            for level in 0, 1:
                with self.subTest(library=library, level=level):
                    self.assertEqual(
                        self.log(body.format(level), library=library),
                        ["reset", "12:", "wait", "24: 01 ff*4000 02 02", *REFRESH],
                    )
                    self.assertIn("1 refresh, with dc=25, reset=17, busy=24", self.said)
                    self.assertNotIn("warning", self.said)

    def test_a_table_comes_back_from_the_log(self):
        sent = self.regs(FAST, "--chip", "ssd1680")
        body = "".join(f"send({code}, *{value})\n" for code, value in sent.items() if code != 0x22)
        self.log(body + "send(0x24, *[0] * 64); refresh()")
        self.assertEqual(self.regs("bus.trace", "--chip", "ssd1680")[0x32], sent[0x32])

    def test_waits_of_every_shape_end(self):
        for wait in [
            "while busy() == L: busy()",
            "while busy() == L: send(0x71)",
            "while not all([busy() != L for _ in range(10)]): pass",
        ]:
            for level in 0, 1:
                with self.subTest(wait=wait, level=level):
                    lines = self.log(f"L = {level}\nrefresh()\n{wait}\nsend(0x10, 1)")
                    self.assertEqual(lines[-1], "10: 01")

    def test_busy_rests_at_the_level_that_was_waited_for(self):
        for level in 0, 1:
            body = f"refresh()\nwhile busy() == {level}: pass\nsend(0x4E, 0)\nsend(0x4F, busy())"
            self.assertEqual(self.log(body)[-1], f"4f: 0{1 - level}")

    def test_a_button_rests_once_busy_is_named(self):
        body = """
            key = Pin(5, Pin.IN, Pin.PULL_UP)
            refresh(); busy(); send(0x4E, min(key() for _ in range(20)))"""
        self.assertEqual(self.log(body)[-1], "4e: 00")
        self.assertIn("inputs 5, 24 all changed", self.said)
        self.assertEqual(self.log(body, "--pins", "busy=GP24"), [*REFRESH, "wait", "4e: 01"])
        self.assertNotIn("warning", self.said)

    def test_an_interrupt_of_busy(self):
        body = """
            done = []
            busy.irq(done.append, Pin.IRQ_FALLING)
            refresh(); time.sleep(1); send(0x4E, len(done))"""
        self.assertEqual(self.log(body, "--pins", "busy=24"), [*REFRESH, "wait", "4e: 01"])
        self.assertEqual(self.log(body)[-1], "4e: 00")
        self.assertIn("--pins busy=24", self.said)

    def test_sleeps_move_the_clocks(self):
        body = """
            import utime, uasyncio
            start, ticks = time.time(), utime.ticks_ms()
            time.sleep(1000); utime.sleep_ms(2000_000); uasyncio.run(uasyncio.sleep_ms(4000_000))
            send(0x4E, int(time.time() - start) // 1000)
            send(0x4F, utime.ticks_diff(utime.ticks_ms(), ticks) // 1000_000)"""
        self.assertEqual(self.log(body), ["4e: 07", "4f: 07"])
        self.assertIn("saw no refresh", self.said)

    def test_power_and_a_lamp_are_not_reset(self):
        body = """
            power, lamp = Pin(18, Pin.OUT), Pin(2, Pin.OUT)
            power(0); power(1)
            rst(0); rst(1)
            for _ in range(5):
                lamp(0); lamp(1)
            refresh()"""
        self.assertEqual(self.log(body), ["reset", *REFRESH])
        self.assertIn("reset=17", self.said)

    def test_a_doubtful_reset_is_not_guessed(self):
        body = "for p in Pin(3, Pin.OUT), Pin(4, Pin.OUT): p(0); p(1)\nrefresh()"
        self.assertEqual(self.log(body), REFRESH)
        self.assertIn("which of the pins 3, 4 is reset", self.said)
        self.assertEqual(self.log(body, "--pins", "reset=4"), ["reset", *REFRESH])

    def test_a_doubtful_dc_is_not_guessed(self):
        body = """
            twin, one = Pin(6, Pin.OUT), dc
            dc = lambda v: (one(v), twin(v))
            refresh()"""
        self.assertIsNone(self.log(body, status=1))
        self.assertIn("which of the pins 6, 25 is D/C", self.said)
        self.assertEqual(self.log(body, "--pins=dc=25"), REFRESH)
        for body, pins, phrase in [
            ("write([1]); write([2])", [], "cannot tell which pin is D/C"),
            ("refresh()", ["--pins", "dc=9"], "its outputs are: 17, 25"),
            ("refresh()", ["--pins", "dc=17"], "high for every byte"),
            ("pass", [], "sent nothing over SPI"),
        ]:
            self.assertIsNone(self.log(body, *pins, status=1))
            self.assertIn(phrase, self.said)

    def test_other_devices_are_left_out(self):
        body = """
            cs, card, plain = Pin(8, Pin.OUT, value=1), Pin(9, Pin.OUT, value=1), send
            def send(*words): cs(0); plain(*words); cs(1)
            for _ in range(3): send(0x4E, 0)
            card(0); write([0x40, 0, 0]); card(1)
            SPI(2).write(b"ab")
            refresh()"""
        self.assertEqual(self.log(body), ["4e: 00"] * 3 + REFRESH)
        self.assertIn("3 bytes sent while chip select, pin 8, was high", self.said)
        self.assertIn("2 bytes sent on SPI(2)", self.said)

    def test_the_limit_of_refreshes(self):
        """Neither a soft reset, a power-on, a table nor an image's bytes count."""
        solomon = "send(0x12); send(0x22, 0xC0); send(0x20); send(0x24, 0x20); refresh()"
        ultrachip = "send(0x04); send(0x20, 1, 2); send(0x13, 0x12); send(0x12); send(0x02)"
        for calls, lines in [
            (solomon, ["12:", "22: c0", "20:", "24: 20", *REFRESH]),
            (ultrachip, ["04:", "20: 01 02", "13: 12", "12:", "02:"]),
        ]:
            body = f"while True:\n try: rst(0); rst(1); {calls}; print('round')\n except: pass"
            self.assertEqual(self.log(body, "--refreshes", "3"), ["reset", *lines] * 3)
            self.assertIn("stopped after 3 refreshes", self.said)
            self.assertEqual(self.printed, "round\n" * 3)
        self.assertEqual(self.log("refresh(); send(0x10, 1)", "--refreshes=1")[-1], "10: 01")
        self.assertNotIn("stopped", self.said)

    def test_the_limit_of_time(self):
        for loop in "while True: pass", "input()", "send(0x32, 1)\nwhile True: write([1])":
            with self.subTest(loop):
                body = f"sys.stdin = open(os.pipe()[0])\nrefresh()\n{loop}"
                self.assertEqual(self.log(body, "--time-limit", "2"), REFRESH)
                self.assertIn("stopped after 2 s", self.said)

    def test_a_log_is_cut_to_what_lutc_reads(self):
        body = """
            while True:
                send(0x24, 0); SPI(1).write(bytes(range(250)) * 4000); refresh()"""
        self.assertEqual(self.log(body, "--refreshes=3", "--time-limit=200").count("20:"), 2)
        self.assertIn("cut after 2 refreshes", self.said)

    def test_a_failed_program_keeps_its_log(self):
        for ending, phrase in [
            ("{}['key']", "raised KeyError"),
            ("sys.exit(3)", "exited with status 3"),
            ("os._exit(4)", "exited with status 4"),
            ("import threading; threading.Thread(target=lambda: 1 / 0).start()", "raised Zero"),
        ]:
            self.assertEqual(self.log(f"refresh()\n{ending}", status=1), REFRESH)
            self.assertRegex(self.said, f"{phrase}.*the log up to there is kept")
        self.assertIsNone(self.log("import no_such_library", status=1))
        self.assertRegex(self.said, r'Traceback.*\n  File ".*main.py", line 12')
        self.assertIn("neither pretended nor installed", self.said)
        self.assertIsNone(self.log("refresh(); os.kill(os.getpid(), 9)", status=1))
        self.assertIn("died of signal 9", self.said)

    def test_other_endings(self):
        self.assertEqual(self.log("while True: refresh(); machine.deepsleep(1000)"), REFRESH)
        self.assertEqual(self.log("import atexit; atexit.register(refresh); sys.exit()"), REFRESH)

    def test_an_interrupt_keeps_the_log_and_leaves_nothing_behind(self):
        self.program("refresh(); open('ready', 'w').close()\nwhile True: pass")
        (self.folder / "temporary").mkdir()
        with subprocess.Popen(
            [LUTC, "log", "main.py", "-o", "bus.trace"],
            cwd=self.folder,
            env={**os.environ, "TMPDIR": str(self.folder / "temporary")},
            stderr=subprocess.PIPE,
        ) as running:
            while running.poll() is None and not (self.folder / "ready").exists():
                time.sleep(0.02)
            self.assertEqual(len(os.listdir(self.folder / "temporary")), 1)
            running.send_signal(signal.SIGINT)
            self.assertIn(b"was interrupted", running.communicate()[1])
        self.assertEqual(self.read("bus.trace").splitlines()[1:], REFRESH)
        self.assertEqual(os.listdir(self.folder / "temporary"), [])

    def test_arguments_and_streams_are_the_programs(self):
        words = ["-o", "$(touch x); a b", "--help", ""]
        self.log("refresh(); print(__name__, sys.argv, input())", "--", *words, stdin="typed\n")
        self.assertEqual(self.printed, f"__main__ {['main.py', *words]} typed\n")

    def test_pretended_modules_win(self):
        for name in "installed/spidev.py", "installed/RPi/__init__.py", "installed/lgpio.py":
            self.write(name, "raise SystemExit('the real one')")
        self.write("spidev.py", "raise SystemExit('its own')")
        environment = {**os.environ, "PYTHONPATH": str(self.folder / "installed")}
        lines = self.log("import lgpio; refresh()", library="RPi.GPIO", env=environment)
        self.assertEqual(lines, REFRESH)
        self.assertIn("the pretended spidev was used", self.said)

    def test_it_passes_for_a_raspberry_pi(self):
        body = """
            import subprocess
            found = subprocess.check_output("cat /proc/cpuinfo | grep -c Raspberry", shell=True)
            send(0x4E, int(found), "Raspberry" in open("/proc/device-tree/model").read())"""
        self.assertEqual(self.log(body, library="gpiozero"), ["4e: 01 01"])

    def test_what_is_not_pretended_is_reported(self):
        for use, phrase in [
            ("machine.WDT().feed()", "note: machine.WDT is not pretended"),
            ("machine.ADC(0).read_u16() * 3.3", r"warning: machine.ADC\(\).read_u16\(\) .* be 0"),
            ("machine.UART(0).write(b'a')", "warning: .* data given to it is not logged"),
            (
                "import ctypes\ntry: ctypes.CDLL('./DEV_Config.so')\nexcept OSError: pass",
                "warning: the program loads ./DEV_Config.so",
            ),
            ("machine.Timer(0).init(callback=lambda timer: 0)", "warning: .* never runs"),
            ("SPI(1).read(1)", "warning: the program read from SPI"),
            ("import spidev; spidev.SpiDev(0, 1).xfer2([0])[0]", "the program read from SPI"),
            (
                "import smbus2\ntry: smbus2.SMBus(1).read_byte(80)\nexcept OSError: pass",
                "warning: the program used I2C",
            ),
        ]:
            self.assertEqual(self.log(f"{use}\nrefresh()"), REFRESH)
            self.assertRegex(self.said, phrase)

    def test_micropythons_dialect(self):
        self.write(
            "lib/panel.py",
            dedent(
                """
                class Panel:
                    _WRITE = const(0x24)
                    def code(self) -> NeverImported: return _WRITE
                @micropython.viper
                def invert(data: ptr8, count: int):
                    for i in range(count): data[i] = ~data[i]"""
            ),
        )
        body = """
            import panel, ustruct
            data = bytearray([~1, 0x102, 0]); data[2] = -3
            panel.invert(data, 2)
            send(panel.Panel().code(), *data, *ustruct.pack("<H", 296))"""
        self.assertEqual(self.log(body), ["24: 01 fd fd 28 01"])
        self.assertEqual(list(self.folder.rglob("__pycache__")), [])

    def test_framebuf_formats(self):
        """Pixel (1, 0) and then the whole of row 1, in a picture of 8 x 2."""
        for name, size, colour, expected in [
            ("MONO_HLSB", 2, 1, "40 ff"),
            ("MONO_HMSB", 2, 1, "02 ff"),
            ("MONO_VLSB", 8, 1, "fe ff fe fe fe fe fe fe"),  # rows 2 to 7 stay as they were
            ("GS2_HMSB", 4, 2, "08 00 aa aa"),
            ("GS4_HMSB", 8, 7, "07 00 00 00 77 77 77 77"),
            ("GS8", 16, 9, "00 09 00 00 00 00 00 00 09*8"),
        ]:
            body = f"""
                import framebuf
                data = bytearray([255] * {size})
                f = framebuf.FrameBuffer(data, 8, 2, framebuf.{name})
                f.fill(0); f.pixel(1, 0, {colour}); f.hline(-3, 1, 20, {colour}); f.pixel(8, 0, 1)
                send(0x24, *data)"""
            self.assertEqual(self.log(body), [f"24: {expected}"], name)

    def test_framebuf_drawing(self):
        drawings = {
            "f.rect(1, 0, 4, 3, 1)": "78 48 78 00",
            "f.line(0, 0, 3, 3, 1)": "80 40 20 10",
            "f.poly(0, 0, [0, 0, 3, 3, 0, 3], 1, True)": "80 c0 e0 f0",
            "f.ellipse(3, 0, 0, 2, 1)": "10 10 10 00",
            "f.vline(0, 0, 2, 1); f.scroll(2, 1)": "80 a0 20 00",
            "f.fill(1); f.blit((bytearray([0x80]), 2, 1, MONO_HLSB), 1, 1, 1)": "ff df ff ff",
        }
        body = "from framebuf import *\n" + "".join(
            f"d = bytearray(4); f = FrameBuffer(d, 8, 4, MONO_HLSB); {call}; send(0x24, *d)\n"
            for call in drawings
        )
        self.assertEqual(self.log(body), [f"24: {rows}" for rows in drawings.values()])

    def test_displayio(self):
        body = r"""
            import displayio
            bus = displayio.FourWire(board.SPI(), command=board.D1, chip_select=board.D2)
            displayio.EPaperDisplay(
                bus, b"\x04\x80\xc8\x20\x02\x0a\x0b", b"\x02\x00", width=8, height=16, rotation=90,
                write_black_ram_command=0x13, refresh_display_command=0x12).refresh()"""
        self.assertEqual(
            self.log(body, library="digitalio"), ["04:", "20: 0a 0b", "13: ff*16", "12:", "02:"]
        )
        self.assertIn("images in the log are blank", self.said)

    def test_it_replaces_only_its_own_log(self):
        self.log("refresh()")
        self.lutc("log", self.program("send(0x4E, 1)"), "-o", "bus.trace")
        self.lutc("log", self.program("pass"), "-o", "bus.trace", status=1)
        self.assertEqual(self.read("bus.trace").splitlines()[1:], ["4e: 01"])
        self.program("refresh()")
        self.lutc("log", "main.py", "-o", self.write("notes.trace", "mine\n"), status=2)
        self.lutc("log", "main.py", "-o", "main.py", "--force", status=2)
        self.assertEqual(self.read("notes.trace"), "mine\n")
        self.assertIn("def refresh", self.read("main.py"))

    def test_bad_usage_runs_nothing(self):
        self.program("open('ran', 'w')")
        self.write("epd.c", "int x;")
        for arguments, phrase in [
            ("main.py", "needs -o"),
            ("main.py -o -", "needs -o"),
            ("-o a.trace", "name one program"),
            ("main.py more -o a.trace", "after --"),
            ("gone.py -o a.trace", "gone.py"),
            ("epd.c -o a.trace", "not a Python program"),
            ("main.py -o a.trace --pins clk=1", "--pins takes"),
            ("main.py -o a.trace --pins dc=", "--pins takes"),
            ("main.py -o a.trace --pins dc=1,busy=1", "repeats"),
            ("main.py -o a.trace --refreshes 0", "whole number from 1"),
            ("main.py -o a.trace --time-limit soon", "takes a number"),
        ]:
            self.assertIn(phrase, self.lutc("log", *arguments.split(), status=2).stderr)
        said = self.lutc("log", "main.py", "-o", "a.trace", status=2, env={"PATH": "none"}).stderr
        self.assertIn("needs python3", said)
        self.assertEqual(sorted(os.listdir(self.folder)), ["epd.c", "main.py"])
        self.assertIn("no sandbox", self.lutc("log", "--help").stdout)
