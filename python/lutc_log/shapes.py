"""The points of framebuf's shapes. A slanted or curved edge may be a pixel off the board's."""
from __future__ import annotations

from typing import Iterator, Tuple

Point = Tuple[int, int]


def line(start: Point, end: Point) -> Iterator[Point]:
    dx, dy = end[0] - start[0], end[1] - start[1]
    steps = max(abs(dx), abs(dy), 1)
    for step in range(steps + 1):
        yield start[0] + round(dx * step / steps), start[1] + round(dy * step / steps)


def polygon(corners: list[Point], is_filled: bool) -> Iterator[Point]:
    edges = list(zip(corners, corners[1:] + corners[:1]))
    for start, end in edges:
        yield from line(start, end)
    if not is_filled or not corners:
        return
    heights = [y for _, y in corners]
    for y in range(min(heights), max(heights)):
        crossings = sorted(
            round(x1 + (x2 - x1) * (y - y1) / (y2 - y1))
            for (x1, y1), (x2, y2) in edges
            if (y1 <= y) != (y2 <= y)
        )
        for left, right in zip(crossings[::2], crossings[1::2]):
            yield from line((left, y), (right, y))


def box(x: int, y: int, width: int, height: int) -> Iterator[Point]:
    if width > 0 and height > 0:
        right, bottom = x + width - 1, y + height - 1
        yield from polygon([(x, y), (right, y), (right, bottom), (x, bottom)], False)


def ellipse(centre: Point, xr: int, yr: int, is_filled: bool, quadrants: int) -> Iterator[Point]:
    """`quadrants` has a bit for each, anticlockwise from the top right."""

    def is_inside(x: int, y: int) -> bool:
        return (x / (xr + 0.5)) ** 2 + (y / (yr + 0.5)) ** 2 <= 1

    signs = [(1, -1), (-1, -1), (-1, 1), (1, 1)]
    wanted = [sign for bit, sign in enumerate(signs) if quadrants >> bit & 1]
    for y in range(yr + 1):
        for x in range(xr + 1):
            is_on_edge = not is_inside(x + 1, y) or not is_inside(x, y + 1)
            if is_inside(x, y) and (is_filled or is_on_edge):
                yield from ((centre[0] + x * sx, centre[1] + y * sy) for sx, sy in wanted)
