"""lutc image: reading, fitting and dithering pictures, and each kind of output."""
import io
import runpy
import struct
import zlib

from harness import FAST, GHOST, GRAY, needs
from painting import GRAYS, RED, Painting, bits
from PIL import Image, ImageOps


def letter(width=16, height=8):
    """No turn or mirror leaves it alike."""
    image = Image.new("L", (width, height), 255)
    image.paste(0, (0, 0, width // 2, height // 4))
    image.paste(0, (0, 0, width // 8, height * 3 // 4))
    return image


def encoded(image, kind, **options):
    out = io.BytesIO()
    image.save(out, kind, **options)
    return out.getvalue()


class Pictures(Painting):
    def shown(self, content, *arguments, size=(16, 8)):
        """The new plane of a black and white waveform."""
        planes = self.planes(
            self.write("in", content), GHOST, size[0] * size[1] // 8, *self.panel(*size), *arguments
        )
        self.assertEqual(set(planes[0]), {255})
        return planes[1]

    def test_each_kind_of_file(self):
        for kind, modes in {
            "png": "1 L P LA RGB RGBA",
            "jpeg": "L RGB CMYK",
            "bmp": "1 L P RGB RGBA",
        }.items():
            for mode in modes.split():
                with self.subTest(kind=kind, mode=mode):
                    content = encoded(letter().convert(mode), kind, quality=100)
                    self.assertEqual(
                        self.shown(content, "--dither", "none"), letter().convert("1").tobytes()
                    )

    def test_sixteen_bits_are_srgb_too(self):
        content = encoded(Image.new("I;16", (16, 8), 100 * 257), "png")
        self.assertEqual(set(self.shown(content, "--dither", "none")), {0})

    def test_what_is_transparent_is_white(self):
        image = Image.merge("LA", [Image.new("L", (16, 8)), ImageOps.invert(letter())])
        self.assertEqual(self.shown(encoded(image, "png")), letter().convert("1").tobytes())

    def test_every_exif_orientation(self):
        for kind in ["jpeg", "png"]:
            for orientation in range(1, 9):
                with self.subTest(kind=kind, orientation=orientation):
                    exif = Image.Exif()
                    exif[0x0112] = orientation
                    content = encoded(letter(32, 16), kind, exif=exif, quality=100)
                    upright = ImageOps.exif_transpose(Image.open(io.BytesIO(content)))
                    self.assertEqual(
                        self.shown(content, "--dither", "none", size=upright.size),
                        upright.convert("1", dither=0).tobytes(),
                    )

    def test_turning(self):
        content = encoded(letter(), "png")
        for options, size, clockwise in [
            ([], (8, 16), 90),
            (["--turn", "270"], (8, 16), 270),
            (["--turn", "180"], (16, 8), 180),
        ]:
            self.assertEqual(
                self.shown(content, "--dither", "none", *options, size=size),
                letter().rotate(-clockwise, expand=True).convert("1").tobytes(),
            )

    def test_margins_or_cropping(self):
        square = encoded(Image.new("L", (100, 100)), "png")
        self.assertEqual(self.shown(square), b"\xf0\x0f" * 8)
        self.assertEqual(self.shown(square, "--crop"), bytes(16))

    def test_dithering_keeps_the_lightness(self):
        """sRGB 119 is L* 50."""
        content = encoded(Image.new("L", (64, 64), 119), "png")
        for kind in ["diffusion", "ordered"]:
            white = bits(self.shown(content, "--dither", kind, size=(64, 64)))
            self.assertAlmostEqual(sum(white) / len(white), 0.5, delta=0.02)

    def test_greys_are_dithered_to_their_predicted_lightness(self):
        panel = self.panel(64, 64)
        ends = [
            level["lightness"]
            for level in self.report(GRAY, "-Dlight=1", "-Ddark=8", *panel)["updates"][0]["levels"]
        ]
        self.write("a.png", encoded(Image.new("L", (64, 64), 119), "png"))
        high, low = map(bits, self.planes("a.png", GRAY, 512, "-Dlight=1", "-Ddark=8", *panel))
        mean = sum(ends[2 * a + b] for a, b in zip(high, low)) / len(high)
        self.assertAlmostEqual(mean, (ends[0] + ends[3]) / 2, delta=0.01)

    def test_red(self):
        image = Image.new("RGB", (8, 1), "white")
        image.putdata([(0, 0, 0), (255, 0, 0), (200, 30, 30)])
        self.write("a.png", encoded(image, "png"))
        self.assertEqual(
            self.planes("a.png", RED, 1, *self.panel(8, 1, colors="bwr")), [b"\x7f", b"\x60"]
        )
        self.write("a.png", encoded(Image.new("RGB", (64, 64), (255, 180, 180)), "png"))
        light, red = map(bits, self.planes("a.png", RED, 512, *self.panel(64, 64, colors="bwr")))
        self.assertEqual(set(light), {1})
        self.assertAlmostEqual(sum(red) / len(red), 0.5, delta=0.03)

    def test_the_panels_own_row_order_and_the_scripts_grey_order(self):
        self.write(
            "a.png",
            encoded(Image.frombytes("L", (8, 2), bytes([0, 85, 170, 255] * 2 + [255] * 8)), "png"),
        )
        self.write(
            "a.lua", "local w = require('waveforms.gray4') w.gray_order = { 3, 1, 2, 0 } return w"
        )
        self.assertEqual(
            self.planes("a.png", "a.lua", 2, *self.panel(8, 2, more='bottom-up="true"')),
            [b"\x00\xaa", b"\x00\xcc"],
        )

    def test_the_old_plane(self):
        self.write("a.png", encoded(letter(), "png"))
        self.write("b.png", encoded(letter().rotate(180), "png"))
        panel = self.panel(16, 8)
        self.assertIn(
            "taken to be white", self.lutc("image", "a.png", "--for", FAST, *panel).stderr
        )
        old, _ = self.planes("a.png", FAST, 16, *panel, "--over", "b.png")
        self.assertEqual(old, letter().rotate(180).convert("1").tobytes())

    def test_bad_files_write_nothing(self):
        header = b"IHDR" + struct.pack(">IIBBBBB", 30000, 30000, 8, 0, 0, 0, 0)
        png, jpeg, bmp = (
            encoded(Image.effect_noise((64, 64), 50), kind) for kind in ["png", "jpeg", "bmp"]
        )
        size_at = jpeg.index(b"\xff\xc0") + 5
        for content, phrase in [
            (
                png[:12] + header + struct.pack(">I", zlib.crc32(header)) + png[33:],
                "the limit is 100 million",
            ),
            (jpeg[:size_at] + b"\xea\x60" * 2 + jpeg[size_at + 4 :], "60000 x 60000"),
            (bmp[:18] + struct.pack("<ii", 20000, -20000) + bmp[26:], "20000 x 20000"),
            (png[:-900], "not a readable PNG"),
            (jpeg[:-900], "not a readable JPEG"),
            (jpeg[:20], "not a readable JPEG"),
            (bmp[:-900], "cut short"),
            (b"GIF89a", "PNG, JPEG or BMP"),
        ]:
            said = self.lutc(
                "image", self.write("in", content), "--for", GHOST, "-o", "a.h", status=1
            ).stderr
            self.assertIn(phrase, said)
            self.assertFalse((self.folder / "a.h").exists())

    @needs("rustc")
    def test_every_language_holds_the_same_bytes(self):
        name = self.write("1 *⁄ my photo.png", encoded(Image.linear_gradient("L"), "png"))
        common = ["image", name, "--for", GRAY, *self.panel(24, 20)]
        wanted = b"".join(self.planes(name, GRAY, 60, *common[4:]))
        for suffix in ["h", "py", "rs"] * 2:  # the second time replaces lutc's own file
            self.lutc(*common, "-o", f"a.{suffix}")
        module = runpy.run_path(str(self.folder / "a.py"))
        old, new = (next(key for key in module if key.endswith(end)) for end in ["_OLD", "_NEW"])
        self.assertEqual(module[old] + module[new], wanted)
        self.write(
            "a.c",
            f'#include "a.h"\n#include <stdio.h>\nint main(void) {{ fwrite({old.lower()}, 1, 60, stdout); fwrite({new.lower()}, 1, 60, stdout); }}',
        )
        self.write(
            "main.rs",
            f'include!("a.rs"); use std::io::Write; fn main() {{ std::io::stdout().write_all(&[*{old}, *{new}].concat()).unwrap(); }}',
        )
        for build in ["cc -Wall -Werror a.c -o a", "rustc -Dwarnings main.rs -o a"]:
            self.run_tool("sh", "-c", f"{build} && ./a > out")
            self.assertEqual((self.folder / "out").read_bytes(), wanted)

    def test_sim_and_play_take_the_same_road(self):
        self.write("a.jpg", encoded(Image.radial_gradient("L"), "jpeg"))
        for chip in ["ssd1680", "ssd1677", "ssd1683", "uc8176", "uc8253", "jd79653a", "il91874"]:
            common = [*self.panel(40, 24, chip), "--crop", "--preview"]
            self.lutc("image", "a.jpg", "--for", GRAYS, *common, "image.png")
            for command in ["sim", "play"]:
                self.lutc(command, GRAYS, "--image", "a.jpg", *common, f"{command}.png")
            image, sim, play = (
                Image.open(self.folder / f"{name}.png").convert("L")
                for name in ["image", "sim", "play"]
            )
            self.assertGreater(len(image.getcolors()), 9)
            self.assertEqual(sim.tobytes(), image.tobytes(), chip)
            self.assertEqual(play.tobytes(), image.tobytes(), chip)
