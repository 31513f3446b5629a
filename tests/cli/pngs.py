"""Just enough PNG for the tests: 8-bit grey or RGB."""
import struct
import zlib


def write_png(rows, channels=1):
    def chunk(kind, data):
        return (
            struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        )

    header = struct.pack(
        ">IIBBBBB", len(rows[0]) // channels, len(rows), 8, 0 if channels == 1 else 2, 0, 0, 0
    )
    pixels = zlib.compress(b"".join(b"\0" + bytes(row) for row in rows))
    return (
        b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", pixels) + chunk(b"IEND", b"")
    )


def read_png(data):
    """The rows of samples."""
    width, height, _, colour = struct.unpack(">IIBB", data[16:26])
    step, packed, at = (3 if colour == 2 else 1), b"", 8
    while at < len(data):
        length, kind = struct.unpack(">I4s", data[at : at + 8])
        packed += data[at + 8 : at + 8 + length] if kind == b"IDAT" else b""
        at += length + 12
    raw, size = zlib.decompress(packed), width * step + 1
    assert all(raw[y * size] == 0 for y in range(height)), "lutc writes its rows unfiltered"
    return [raw[y * size + 1 : (y + 1) * size] for y in range(height)]
