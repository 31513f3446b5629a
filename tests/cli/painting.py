"""Plays a script's refreshes on pixels, with the tests' own ink equation: their expected values."""
import csv
import io
import math

from harness import ROOT, Case

GRAYS, SOFTEN, FULL, RED = (
    ROOT / f"waveforms/{name}.lua" for name in "grays soften full red".split()
)


def driven(lightness, pulses, swing=100, softness=0.5):
    """The equation of docs/ink.md, for pulses of (volts, ms)."""
    for volts, ms in pulses:
        if volts:
            dose = (abs(volts) / 15) ** 1.6 * ms / swing
            gap = lightness if volts > 0 else 1 - lightness
            steady = min(dose, max(gap - softness, 0))
            gap = (gap - steady) * math.exp((steady - dose) / softness)
            lightness = gap if volts > 0 else 1 - gap
    return lightness


def bits(plane):
    return [byte >> shift & 1 for byte in plane for shift in range(7, -1, -1)]


class Painting(Case):
    def panel(self, width, height, chip="ssd1680", colors="bw", more=""):
        described = f'<panel id="p" chip="{chip}" width="{width}" height="{height}" colors="{colors}" {more}/>'
        return ["--panel", self.write("p.xml", described)]

    def pulses(self, *arguments):
        """For each refresh, the pulses of each of the four RAM values."""
        refreshes = {}
        for line in csv.DictReader(io.StringIO(self.lutc("sim", *arguments, "-f", "csv").stdout)):
            rows = refreshes.setdefault(line["waveform"], {})
            ms = float(line["end_ms"]) - float(line["start_ms"])
            rows.setdefault(line["row"], []).append((float(line["pixel_volts"]), ms))
        return [list(rows.values())[:4] for rows in refreshes.values()]

    def planes(self, picture, script, size, *arguments):
        self.lutc("image", picture, "--for", script, *arguments, "-o", "a.bin")
        data = (self.folder / "a.bin").read_bytes()
        return [data[at : at + size] for at in range(0, len(data), size)]

    def pulses_by_pixel(self, picture, script, size, *arguments):
        """For each pixel, its pulses in each refresh, going by the planes that lutc writes."""
        planes = [bits(plane) for plane in self.planes(picture, script, size, *arguments)]
        refreshes = self.pulses(script, *arguments)
        self.assertEqual(len(planes), 2 * len(refreshes))
        return [
            [
                rows[2 * planes[2 * i][at] + planes[2 * i + 1][at]]
                for i, rows in enumerate(refreshes)
            ]
            for at in range(8 * size)
        ]
