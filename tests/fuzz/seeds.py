"""seeds.py LUTC FOLDER: writes each fuzz target's first inputs, from the project's own files."""
import binascii
import io
import pathlib
import shutil
import subprocess
import sys

from PIL import Image
from xml.etree import ElementTree

HERE = pathlib.Path(__file__).resolve().parent
ROOT = HERE.parents[1]
sys.path.insert(0, str(ROOT / "tests/cli"))
from harness import GHOST, parse_regs, tables_of  # noqa: E402

LUTC, OUT = sys.argv[1], pathlib.Path(sys.argv[2])
SOURCE_FORMATS = {
    "python": ".py",
    "rust": ".rs",
    "zephyr": ".overlay",
    "waveshare": ".c",
    "gxepd2": ".c",
    "circuitpython": ".py",
    "bb_epaper": ".inl",
}
HELLO, COMMAND, DATA, BUSY, DELAY, RESET, READ = range(7)


def save(target, choices, content):
    content = (
        choices.encode() + b"\n" + (content if isinstance(content, bytes) else content.encode())
    )
    (OUT / target).mkdir(exist_ok=True)
    (OUT / target / f"{binascii.crc32(content):08x}").write_bytes(content)


def compiled(script, form, *arguments):
    """Empty where the format cannot express the waveform."""
    return subprocess.run(
        [LUTC, script, "-f", form, "-o", "-", *arguments], capture_output=True
    ).stdout


def hexdump(data):
    return "".join(
        f"{at:08x}  {data[at:at + 16].hex(' ')}  |.|\n" for at in range(0, len(data), 16)
    )


def save_otp(chip, description, table):
    """An image with this table in its first two slots, under each way of giving their ranges."""
    otp = description.find("otp")
    if otp is None:
        return
    ranges_at, records_at, stride, count = (
        int(otp.get(key)) for key in ("ranges-at", "records-at", "stride", "count")
    )
    ranges = {"sixteenths": "000014400128", "degrees": "00141428"}.get(otp.get("ranges"), "14287f")
    image = bytearray(
        max(records_at + stride * count, ranges_at + 4 * count, 2 * int(otp.get("second-bank", 0)))
    )
    image[0] = 0xA5
    image[records_at : records_at + 2 * stride] = 2 * table[:stride].ljust(stride, b"\0")
    image[ranges_at : ranges_at + len(ranges) // 2] = bytes.fromhex(ranges)
    save("dump", f"{chip} - otp", bytes(image))


def vcd(words):
    lines = [
        f"$var wire 1 {code} {name} $end" for code, name in zip("cdes", ["CLK", "MOSI", "DC", "CS"])
    ]
    lines.append("$enddefinitions $end")
    for is_data, byte in words:
        lines.append(
            f"{is_data}e "
            + " ".join(f"0c {byte >> shift & 1}d # 1c #" for shift in range(7, -1, -1))
        )
    return "\n".join(lines)


def save_captures(chip, registers):
    start = (
        [[0x12], [0x24, 0xFF], [0x20]] if chip.startswith("ssd") else [[0x04], [0x13, 0xFF], [0x12]]
    )
    commands = [start[0], *([code, *value] for code, value in registers.items()), *start[1:]]
    words = [(int(index > 0), byte) for command in commands for index, byte in enumerate(command)]
    save(
        "capture",
        f"{chip} - -",
        "MOSI,DC\n" + "".join(f"0x{byte:02x},{dc}\n" for dc, byte in words),
    )
    save(
        "capture",
        f"{chip} - -",
        "reset\n"
        + "".join(f"{code:02x}: {bytes(data).hex(' ')}\n" for code, *data in commands)
        + "wait\n10: ff*9",
    )
    save("capture", f"{chip} - words", b"".join(map(bytes, words)))
    if chip == "ssd1608":  # the shortest table, for the longest formats
        save("capture", f"{chip} - -", vcd(words))
        save(
            "capture",
            f"{chip} - -",
            "".join(f"spi-1: {byte:02X}\nspi-2: {dc * 255:02X}\n" for dc, byte in words),
        )
        save(
            "capture",
            f"{chip} - dc=none",
            "clk,mosi\n"
            + "".join(
                f"{clock},{(dc << 8 | byte) >> shift & 1}\n"
                for dc, byte in words
                for shift in range(8, -1, -1)
                for clock in (0, 1)
            ),
        )


def on_the_wire(frame):
    frame += binascii.crc_hqx(frame, 0xFFFF).to_bytes(2, "big")
    return b"\xc0" + frame.replace(b"\xdb", b"\xdb\xdd").replace(b"\xc0", b"\xdb\xdc") + b"\xc0"


def save_requests(family, registers):
    requests = [[HELLO, 1, family == "ssd"], [RESET, 0], [DELAY, 10], [RESET, 1]]
    for code, value in registers.items():
        requests += [[COMMAND, code], [DATA, *value[:8]]]
    requests += [[BUSY], [READ, 4, 0x33], [READ, 0]]
    frames = [bytes([number, *request]) for number, request in enumerate(requests)]
    save("bridge", f"{family} framed", b"".join(bytes([len(frame)]) + frame for frame in frames))
    save("bridge", f"{family} raw", b"".join(map(on_the_wire, frames)))


def save_chip(path):
    chip = path.stem
    dump, table = (compiled(GHOST, form, "--chip", chip) for form in ("regs", "bin"))
    if not dump:
        sys.exit(f"{GHOST} does not compile for {chip}")
    registers = parse_regs(dump.decode())
    save("dump", "- - regs", dump)
    save("dump", f"{chip} - bin", table)
    save("dump", f"{chip} - .txt", hexdump(table))
    save_otp(chip, ElementTree.parse(path).getroot(), table)
    save_captures(chip, registers)
    for mode in ("bw", "bwr", "gray4"):
        save("decoders", f"{chip} {mode}", b"".join(tables_of(registers).values()))
    if chip in ("ssd1680", "uc8176"):
        save_requests(chip.rstrip("0123456789"), registers)
    if chip in ("ssd1608", "ssd1680", "uc8176", "uc8179"):
        for form, extension in SOURCE_FORMATS.items():
            content = compiled(GHOST, form, "--chip", chip)
            save("source", f"{chip} - {extension} -", content)
            save(
                "source", f"{chip} - {extension} -", content.replace(b"lutc", b"some")
            )  # without its label


shutil.rmtree(OUT, ignore_errors=True)
shutil.copytree(HERE / "seeds", OUT)
for description in sorted(ROOT.glob("lutc/device/chips/*.xml")):
    save_chip(description)
for header in sorted(ROOT.glob("generated/*.h")):
    save("source", "- - .c -", header.read_bytes())
for script in sorted(ROOT.glob("waveforms/*.lua")):
    save("dump", "- - .regs", compiled(script, "regs"))
    save("text", "waveform name", script.read_bytes())
    (OUT / "revise").mkdir(exist_ok=True)
    for choice in range(10):
        (OUT / f"revise/{script.stem}{choice}").write_bytes(
            bytes([choice, choice + 4, 5]) + script.read_bytes()
        )
for encoding in ("utf-16", "utf-16-be", "utf-8-sig", "gbk"):
    save(
        "text",
        "volts vsh",
        "volts\tms\tlightness\n15\u3000\t20\t30\n# °C \U0001f321\n".encode(encoding, "replace"),
    )
for driver in sorted(ROOT.glob("tests/drivers/*.[cp]*")):
    for chip in ["ssd1680", "uc8176", "ssd1608", "-"]:
        save("source", f"{chip} - {driver.suffix} -", driver.read_bytes())
for kind, modes in {"png": "1 P LA RGBA I;16", "jpeg": "L RGB CMYK", "bmp": "1 P RGB RGBA"}.items():
    for index, mode in enumerate(modes.split()):
        exif = Image.Exif()
        exif[0x0112] = 2 * index + 1
        encoded = io.BytesIO()
        ramp = Image.linear_gradient("L").resize((9, 7)).convert(mode)
        ramp.save(encoded, kind, exif=exif, progressive=index == 1)
        (OUT / "picture").mkdir(exist_ok=True)
        (OUT / f"picture/{kind}{index}").write_bytes(bytes([index * 21]) + encoded.getvalue())
