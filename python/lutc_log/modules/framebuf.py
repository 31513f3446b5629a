"""MicroPython's framebuf. It has no font, so each character is drawn as a box."""
from __future__ import annotations

from typing import Any, Sequence

from .. import findings, shapes
from ..canvas import Canvas, Format

MONO_VLSB, RGB565, GS4_HMSB, MONO_HLSB, MONO_HMSB, GS2_HMSB, GS8 = map(int, Format)
MVLSB = MONO_VLSB


class FrameBuffer:
    """Drivers subclass this, so it keeps to one private name and calls none of its own methods."""

    def __init__(
        self, buffer: Any, width: int, height: int, format: int, stride: int | None = None
    ) -> None:
        self.__canvas = Canvas(buffer, width, height, Format(format), stride or width)

    def pixel(self, x: int, y: int, colour: int | None = None) -> int | None:
        if colour is None:
            return self.__canvas.get(x, y) if self.__canvas.holds(x, y) else None
        self.__canvas.put(x, y, colour)
        return None

    def fill(self, colour: int) -> None:
        self.__canvas.fill(0, 0, self.__canvas.width, self.__canvas.height, colour)

    def fill_rect(self, x: int, y: int, width: int, height: int, colour: int) -> None:
        self.__canvas.fill(x, y, width, height, colour)

    def hline(self, x: int, y: int, width: int, colour: int) -> None:
        self.__canvas.fill(x, y, width, 1, colour)

    def vline(self, x: int, y: int, height: int, colour: int) -> None:
        self.__canvas.fill(x, y, 1, height, colour)

    def rect(self, x: int, y: int, width: int, height: int, colour: int, f: bool = False) -> None:
        if f:
            self.__canvas.fill(x, y, width, height, colour)
        else:
            self.__canvas.plot(shapes.box(x, y, width, height), colour)

    def line(self, x1: int, y1: int, x2: int, y2: int, colour: int) -> None:
        self.__canvas.plot(shapes.line((x1, y1), (x2, y2)), colour)

    def ellipse(
        self, x: int, y: int, xr: int, yr: int, colour: int, f: bool = False, m: int = 15
    ) -> None:
        self.__canvas.plot(shapes.ellipse((x, y), xr, yr, f, m), colour)

    def poly(self, x: int, y: int, coords: Sequence[int], colour: int, f: bool = False) -> None:
        corners = [(x + dx, y + dy) for dx, dy in zip(coords[::2], coords[1::2])]
        self.__canvas.plot(shapes.polygon(corners, f), colour)

    def text(self, string: str, x: int, y: int, colour: int = 1) -> None:
        findings.note("the pretended framebuf has no font, so its text is boxes in the images")
        for index, character in enumerate(string):
            if character != " ":
                self.__canvas.plot(shapes.box(x + 8 * index + 1, y, 6, 7), colour)

    def scroll(self, dx: int, dy: int) -> None:
        canvas = self.__canvas
        for x, y, colour in list(canvas.pixels()):
            canvas.put(x + dx, y + dy, colour)

    def blit(
        self, source: Any, x: int, y: int, key: int = -1, palette: FrameBuffer | None = None
    ) -> None:
        picture = source if isinstance(source, FrameBuffer) else FrameBuffer(*source)
        for dx, dy, colour in picture.__canvas.pixels():
            if palette is not None:
                colour = palette.__canvas.get(colour, 0)
            if colour != key:
                self.__canvas.put(x + dx, y + dy, colour)


def FrameBuffer1(buffer: Any, width: int, height: int, stride: int | None = None) -> FrameBuffer:
    return FrameBuffer(buffer, width, height, MONO_VLSB, stride)
