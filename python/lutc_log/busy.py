"""A BUSY line for a driver whose polarity is not known."""
from __future__ import annotations

LONGEST_STATUS_REQUEST = 16


class BusyLine:
    """Keeps its level until it is polled in a loop, and then changes.

    So it comes to rest at the level that the driver waits for, and a later single check, such as
    `if busy(): raise`, finds the panel idle. Within one wait each level lasts a read longer than
    the last, which also ends loops that read several times a round, or that debounce.
    """

    def __init__(self) -> None:
        self._level = 0
        self._reads = 0
        self._patience = 2
        self._bytes_sent = 0
        self._request = (0, 0)

    def read(self, bytes_sent: int, last_byte: int) -> int:
        """The arguments say what the program has sent so far."""
        count = bytes_sent - self._bytes_sent
        if count:
            # UltraChip drivers send 0x71 before each read of one wait.
            is_same_wait = (count, last_byte) == self._request and count <= LONGEST_STATUS_REQUEST
            if not is_same_wait:
                self._reads, self._patience = 0, 2
            self._bytes_sent, self._request = bytes_sent, (count, last_byte)
        if self._reads == self._patience:
            self._level ^= 1
            self._reads = 0
            self._patience += 1
        self._reads += 1
        return self._level
