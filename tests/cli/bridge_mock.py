"""The far end of the bridge protocol on a pseudo-terminal. It notes what a panel would receive."""
import binascii
import os
import select
import threading
import tty

HELLO, COMMAND, DATA, BUSY, DELAY, RESET, READ, BUSY_LEVEL, OTP_LIST = range(9)
NEEDS_HELLO = 2


def frame(*payload):
    body = bytes(payload) + binascii.crc_hqx(bytes(payload), 0xFFFF).to_bytes(2, "big")
    return b"\xc0" + body.replace(b"\xdb", b"\xdb\xdd").replace(b"\xc0", b"\xdb\xdc") + b"\xc0"


class BridgeMock:
    """`sent` lists (command, data), and "reset" for each pulse. The panel is never busy."""

    def __init__(self):
        self.near, self.far = os.openpty()
        tty.setraw(self.far)
        self.port = os.ttyname(self.far)
        self.sent, self.answers = [], {}
        self.clock_ms, self.idle_level, self.is_open = 0, 0, True
        self.last_request = self.last_reply = self.otp_list = None
        self.thread = threading.Thread(target=self.serve)
        self.thread.start()

    def close(self):
        self.is_open = False
        self.thread.join()
        os.close(self.near)
        os.close(self.far)

    def serve(self):
        pending = b""
        while self.is_open:
            if not select.select([self.near], [], [], 0.05)[0]:
                if not self.last_request:  # as a sketch does when it starts
                    os.write(self.near, frame(0, NEEDS_HELLO, 0, 0, 0, 0))
                continue
            *frames, pending = (pending + os.read(self.near, 4096)).split(b"\xc0")
            for wire in filter(None, frames):
                request = wire.replace(b"\xdb\xdc", b"\xc0").replace(b"\xdb\xdd", b"\xdb")[:-2]
                if request != self.last_request:
                    self.last_request, self.last_reply = request, self.reply_to(request)
                os.write(self.near, self.last_reply)

    def reply_to(self, request):
        data = self.act(request[1], request[2:])
        return frame(request[0], 0, *self.clock_ms.to_bytes(4, "little"), *data)

    def act(self, kind, data):
        if kind == HELLO:
            self.idle_level = 0 if data[1] else 1
        elif kind == BUSY_LEVEL:
            self.idle_level = 1 - data[0]
        elif kind == OTP_LIST:
            self.otp_list = data[0]
        elif kind == COMMAND:
            self.sent.append((data[0], bytearray()))
        elif kind == DATA:
            self.sent[-1][1].extend(data)
        elif kind == BUSY:
            return [self.idle_level]
        elif kind == DELAY:
            self.clock_ms += data[0]
        elif kind == RESET and not data[0]:
            self.sent.append(("reset", bytearray()))
        elif kind == READ and data[0]:
            return self.answers.get(data[1], bytes(32))[: data[0]]
        return []

    def values(self, command):
        return [data.hex(" ") for code, data in self.sent if code == command]
