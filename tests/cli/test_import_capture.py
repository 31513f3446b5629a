"""Bus captures, as the real sigrok-cli exports them and in Saleae's formats."""
from harness import GHOST, Case, needs, tables_of

CLK, MOSI, DC, CS = 1, 2, 4, 8
DECODER = "spi:clk=CLK:mosi=MOSI:cs=CS"


def words_of(commands):
    return [(index > 0, byte) for command in commands for index, byte in enumerate(command)]


def samples_of(commands, three_wire=False):
    samples = [CS]
    for is_data, byte in words_of(commands):
        for bit in [is_data] * three_wire + [byte >> shift & 1 for shift in range(7, -1, -1)]:
            level = bit * MOSI | (is_data and not three_wire) * DC
            samples += [level, level | CLK]
        samples += [samples[-2], samples[-2] | CS]
    return bytes(samples)


class Captures(Case):
    def upload(self, chip, *arguments, **changed):
        regs = self.regs(GHOST, "--chip", chip, *arguments)
        regs.update({int(code[1:], 16): bytes([value]) for code, value in changed.items()})
        return regs, [bytes([code]) + value for code, value in regs.items()]

    def sigrok(self, commands, *arguments, named=True, three_wire=False):
        self.write("raw.bin", samples_of(commands, three_wire))
        self.run_tool(
            "sigrok-cli",
            "-I",
            "binary:numchannels=4:samplerate=1000000",
            "-i",
            "raw.bin",
            "-o",
            "saved.sr",
            *(["-C", "0=CLK,1=MOSI,2=DC,3=CS"] if named else []),
        )
        return self.write(
            "capture.txt", self.run_tool("sigrok-cli", "-i", "saved.sr", *arguments).stdout
        )

    @needs("sigrok-cli")
    def test_each_export_of_sigrok(self):
        regs, commands = self.upload("ssd1680")
        commands = [b"\x12", *commands, b"\x24" + b"\xff" * 40, b"\x20"]
        for arguments in [
            ["-O", "csv"],
            ["-O", "csv:label=channel:time=true"],
            ["-O", "vcd"],
            ["-P", DECODER + ":miso=DC", "-A", "spi=mosi-data:miso-data"],
            [
                "-P",
                DECODER + ":miso=DC",
                "-A",
                "spi=mosi-data:miso-data",
                "--protocol-decoder-samplenum",
            ],
            ["-P", DECODER, "-P", "spi:clk=CLK:mosi=DC:cs=CS", "-A", "spi=mosi-data"],
        ]:
            with self.subTest(arguments):
                self.assertEqual(
                    self.regs(self.sigrok(commands, *arguments), "--chip", "ssd1680", "-Werror"),
                    regs,
                )
        self.assertEqual(
            self.regs(
                self.sigrok(commands, "-O", "csv", named=False),
                "--chip",
                "ssd1680",
                "--pins",
                "clk=0,mosi=1,dc=2,cs=3",
            ),
            regs,
        )
        self.assertIn("--pins", self.lutc("capture.txt", "--chip", "ssd1680", status=1).stderr)
        self.assertEqual(
            self.regs(
                self.sigrok(commands, "-O", "vcd", three_wire=True),
                "--chip",
                "ssd1680",
                "--pins",
                "dc=none",
            ),
            regs,
        )
        self.assertIn(
            "no D/C",
            self.lutc(
                self.sigrok(commands, "-P", DECODER, "-A", "spi=mosi-data"),
                "--chip",
                "ssd1680",
                status=1,
            ).stderr,
        )
        self.assertIn(
            "export it first", self.lutc("saved.sr", "--chip", "ssd1680", status=1).stderr
        )

    def saleae(
        self,
        commands,
        header="Time [s],Packet ID,MOSI,MISO",
        row="{time},0,0x{byte:02X},0x{dc:02X}",
    ):
        rows = [
            row.format(time=i / 1e6, byte=byte, dc=255 * is_data, bit=int(is_data))
            for i, (is_data, byte) in enumerate(words_of(commands))
        ]
        return self.write("capture.csv", "\n".join([header, *rows]) + "\n")

    def test_saleae_exports(self):
        regs, commands = self.upload("uc8179")
        commands += [b"\x04", b"\x12"]
        for form in [
            (),
            (
                'name,type,start_time,duration,"mosi","miso"\n"SPI","enable",0,1e-08,,',
                '"SPI","result",{time},1e-6,0x{byte:02X},0x{dc:02X}',
            ),
            ("My capture\nTime;MOSI;D/C", "0,5;{byte};{bit}"),
            ("mosi,dc", "{byte:02x},{bit}"),
        ]:
            self.assertEqual(
                self.regs(self.saleae(commands, *form), "--chip", "uc8179", "-Werror"), regs
            )
        rows = [
            f"{i},{s & 1},{s >> 1 & 1},{s >> 2 & 1},{s >> 3 & 1}"
            for i, s in enumerate(samples_of(commands))
        ]
        self.write(
            "digital.csv", "Time [s],Channel 0,Channel 1,Channel 2,Channel 3\n" + "\n".join(rows)
        )
        self.assertEqual(
            self.regs("digital.csv", "--chip", "uc8179", "--pins", "clk=0,mosi=1,dc=2,cs=3"), regs
        )
        self.write(
            "sheet.csv",
            "Time,CLK,MOSI,DC,CS\n"
            + "\n".join("#N/A" + row[row.index(",") :] + ".0" for row in rows),
        )
        self.assertEqual(self.regs("sheet.csv", "--chip", "uc8179"), regs)
        self.rejects(
            "Time,CLK,MOSI,DC\ns,V,V,V\n",
            "a.csv:2: error: a value in this row is not 0 or 1",
            name="a.csv",
            arguments=["--chip", "uc8179"],
        )
        self.assertIn("uc8179", self.lutc("capture.csv", status=1).stderr)

    def test_a_slip_in_pins_is_reported(self):
        self.saleae([*self.upload("uc8179")[1], b"\x04", b"\x12"])
        for pins, reported in [
            ("mosy=MOSI", True),
            ("cs=D9", True),
            ("mosi", True),
            ("mosi=MOSI,cs=none", False),
        ]:
            said = self.lutc("capture.csv", "--chip", "uc8179", "--pins", pins).stderr
            self.assertEqual(f"--pins {pins} is left out" in said, reported)

    def test_samples_without_usual_names_are_never_misread(self):
        regs, commands = self.upload("ssd1680")
        rows = "".join(
            f"{s & 1},{s >> 1 & 1},{s >> 2 & 1},{s >> 3 & 1}\n"
            for s in samples_of([*commands, b"\x20"])
        )
        for header, pins, phrase in [
            ("D0,D1,D2,D3\n", [], "no channel for clk, mosi, dc"),
            ("; CSV generated by libsigrok\na,b,c,d\n", [], "--pins"),
            ("", [], "only 0 and 1"),
            ("a,b,c,d\n", ["--pins", "clk:a"], "clk:a is left out"),
            ("D0,D1,D2,D3\n", ["--pins", "mosi=1,dc=2"], "no channel for clk;"),
            (
                "D0,D1,D2,D3\n",
                ["--pins", "clk=0,mosi=0,dc=2"],
                "clk and mosi are read from the same channel",
            ),
        ]:
            self.rejects(
                header + rows, phrase, name="a.csv", arguments=["--chip", "ssd1680", *pins]
            )
        self.assertEqual(
            self.regs("a.csv", "--chip", "ssd1680", "--pins", "clk=D0", "--pins", "mosi=D1,dc=D2"),
            regs,
        )
        self.write(
            "a.csv",
            '"; Channels (4/4): CLK"; MOSI; DC; CS\nlogic;logic;logic;logic\n'
            + rows.replace(",", ";"),
        )  # from a spreadsheet
        self.assertEqual(self.regs("a.csv", "--chip", "ssd1680"), regs)
        self.write(
            "a.csv", "clk,mosi,dc,cs\n" + "0,1,1,1\n1,1,1,1\n" * 3 + rows
        )  # another device's clocks come first
        self.assertEqual(self.regs("a.csv", "--chip", "ssd1680", "--pins", "cs=D9"), regs)

    def test_each_distinct_waveform_comes_out_once(self):
        (_, slow), (_, quick) = self.upload("ssd1675a"), self.upload("ssd1675a", "-Dwrite=5")
        self.saleae([b"\x01\xf9\0\0", *slow, b"\x20", *quick, b"\x20", b"\x20", *slow, b"\x20"])
        waves = self.report("capture.csv", "--chip", "ssd1675a")["waveforms"]
        self.assertEqual([(w["frames"], round(w["rate_hz"])) for w in waves], [(65, 58), (45, 58)])

    def test_an_auto_sequence_is_a_refresh(self):
        regs, commands = self.upload("uc8179")
        self.assertEqual(
            self.regs(self.saleae([*commands, b"\x17\xa5"]), "--chip", "uc8179", "-Werror"), regs
        )
        self.assertIn(
            "plays the OTP",
            self.lutc(
                "show", self.saleae([*commands, b"\x17\xa7", b"\x17\xa5"]), "--chip", "uc8179"
            ).stderr,
        )

    def test_why_my_table_changes_nothing(self):
        regs, commands = self.upload("ssd1680", x22=0xF7)
        done = self.lutc(
            "import", self.saleae([*commands, b"\x20"]), "--chip", "ssd1680", "-o", "a.lua"
        )
        self.assertRegex(
            done.stderr, r"capture.csv:\d+: warning: 0x22 = F7 reloads OTP.*\[protocol\]"
        )
        self.assertEqual(tables_of(self.regs("a.lua")), tables_of(regs))
        _, commands = self.upload("uc8151c", x00=0x1F)
        self.assertIn(
            "bit 5 of 0x00 is clear",
            self.lutc(
                "show", self.saleae([*commands, b"\x04", b"\x12"]), "--chip", "uc8151c"
            ).stderr,
        )
        self.assertIn(
            "only OTP",
            self.lutc(self.saleae([b"\x04", b"\x12"]), "--chip", "uc8151c", status=1).stderr,
        )
