"""UC8151C, 64 x 16. Its tables are strings, and its old plane is always white."""

import bus

DC, RST = "dc", "rst"
WIDTH, HEIGHT = 64, 16


class Panel:
    LUT_VCOM = b"\x00\x0e\x0e\x00\x00\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00"
    LUT_WW = b"\x60\x0e\x0e\x00\x00\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00"
    LUT_BB = b"\x90\x0e\x0e\x00\x00\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00"
    LUT_BW = LUT_WW
    LUT_WB = LUT_BB

    def _send(self, code, values=None):
        bus.pin_write(DC, 0)
        bus.spi_write([code])
        if values is not None:
            bus.pin_write(DC, 1)
            bus.spi_write(values)

    def init(self):
        bus.pin_write(RST, 0)
        bus.pin_write(RST, 1)
        for code, values in ((0x01, [3, 0, 0x2B, 0x2B]), (0x00, [0xBF]), (0x30, [0x3C])):
            self._send(code, values)
        self._send(0x61, [WIDTH, HEIGHT >> 8, HEIGHT & 0xFF])
        self._send(0x82, [int(100 / 15 * 3)])
        self._send(0x50, b"\x17")
        self._send(0x20, self.LUT_VCOM)
        self._send(0x21, self.LUT_WW)
        self._send(0x22, self.LUT_BW)
        self._send(0x23, self.LUT_WB)
        self._send(0x24, self.LUT_BB)
        self._send(0x04)

    def show(self, image):
        self._send(0x10, [0xFF] * int(WIDTH / 8 * HEIGHT))
        self._send(0x13, image)
        self._send(0x12)
