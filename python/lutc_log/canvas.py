"""Pixels in a buffer, in each of framebuf's formats."""
from __future__ import annotations

import enum
from typing import Any, Iterable, Iterator


class Format(enum.IntEnum):
    MONO_VLSB = 0
    RGB565 = 1
    GS4_HMSB = 2
    MONO_HLSB = 3
    MONO_HMSB = 4
    GS2_HMSB = 5
    GS8 = 6


BITS = {Format.RGB565: 16, Format.GS8: 8, Format.GS4_HMSB: 4, Format.GS2_HMSB: 2}
# Whatever their names suggest, only these have the leftmost pixel in a byte's highest bits.
LEFT_IS_HIGH = (Format.MONO_HLSB, Format.GS4_HMSB)


class Canvas:
    def __init__(self, buffer: Any, width: int, height: int, form: Format, stride: int) -> None:
        self.width, self.height = width, height
        self._bits = BITS.get(form, 1)
        self._mask = (1 << self._bits) - 1
        # An item is a byte, or the two bytes of a colour pixel.
        self._rows_in_an_item = 8 if form is Format.MONO_VLSB else 1
        across = 1 if form is Format.MONO_VLSB else max(8 // self._bits, 1)
        self._items_in_a_row = -(-stride // across)
        slots = range(across)[:: -1 if form in LEFT_IS_HIGH else 1]
        self._columns = [(x // across, slots[x % across] * self._bits) for x in range(width)]
        self._rows = [
            (y // self._rows_in_an_item * self._items_in_a_row, y % self._rows_in_an_item)
            for y in range(height)
        ]
        raw = memoryview(buffer).cast("B")
        self._items = raw[: len(raw) // 2 * 2].cast("H") if form is Format.RGB565 else raw
        if width < 1 or height < 1 or self._place(width - 1, height - 1)[0] >= len(self._items):
            raise ValueError("the buffer does not hold a picture of that size")

    def _place(self, x: int, y: int) -> tuple[int, int]:
        """The item that holds a pixel, and the pixel's lowest bit in it."""
        column, row = self._columns[x], self._rows[y]
        return column[0] + row[0], column[1] + row[1]

    def holds(self, x: int, y: int) -> bool:
        return 0 <= x < self.width and 0 <= y < self.height

    def get(self, x: int, y: int) -> int:
        index, shift = self._place(x, y)
        return self._items[index] >> shift & self._mask

    def put(self, x: int, y: int, colour: int) -> None:
        if self.holds(x, y):
            index, shift = self._place(x, y)
            value = int(colour != 0) if self._bits == 1 else colour & self._mask
            self._items[index] = self._items[index] & ~(self._mask << shift) | value << shift

    def plot(self, points: Iterable[tuple[int, int]], colour: int) -> None:
        for x, y in points:
            self.put(x, y, colour)

    def pixels(self) -> Iterator[tuple[int, int, int]]:
        return ((x, y, self.get(x, y)) for y in range(self.height) for x in range(self.width))

    def fill(self, x: int, y: int, width: int, height: int, colour: int) -> None:
        """A column of items at a time, as a pixel at a time takes seconds on a large panel."""
        top, bottom = max(y, 0), min(y + height, self.height)
        value = int(colour != 0) if self._bits == 1 else colour & self._mask
        rows_in_an_item = self._rows_in_an_item
        while top < bottom:
            # The next rows that all touch their items in the same bits.
            whole_rows = (bottom - top) // rows_in_an_item * rows_in_an_item
            rows = whole_rows if whole_rows and top % rows_in_an_item == 0 else 1
            masks: dict[int, int] = {}
            for column in range(max(x, 0), min(x + width, self.width)):
                for row in range(top, top + min(rows, rows_in_an_item)):
                    index, shift = self._place(column, row)
                    masks[index] = masks.get(index, 0) | 1 << shift
            for first, lowest_bits in masks.items():
                kept, filled = ~(lowest_bits * self._mask), lowest_bits * value
                for step in range(-(-rows // rows_in_an_item)):
                    index = first + step * self._items_in_a_row
                    self._items[index] = self._items[index] & kept | filled
            top += rows
