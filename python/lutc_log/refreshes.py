"""Finds the refreshes among commands, without being told the chip."""
from __future__ import annotations

from .trace import Command, Step

UC_POWER_ON, UC_REFRESH, UC_AUTO, UC_PARTIAL_REFRESH, UC_VCOM_TABLE = 0x04, 0x12, 0x17, 0x16, 0x20
UC_PLANES = (0x10, 0x13)
SSD_ACTIVATE, SSD_SEQUENCE, SSD_PLANE = 0x20, 0x22, 0x24
SSD_DISPLAYS = 0x04  # a bit of the sequence

MAY_REFRESH = {UC_REFRESH, UC_AUTO, UC_PARTIAL_REFRESH, SSD_ACTIVATE}
LONGEST_SETTING = 16


def _is_ultrachip_only(command: Command) -> bool:
    """The families share codes, but not with these lengths: 0x12 is Solomon's soft reset."""
    if command.code == UC_POWER_ON:
        return not command.data
    return command.code in (*UC_PLANES, UC_VCOM_TABLE) and len(command.data) > 1


def _is_ultrachip_refresh(command: Command) -> bool:
    if command.code == UC_PARTIAL_REFRESH:
        return len(command.data) > 1  # with no window, it is a setting of the IL91874
    return command.code in (UC_REFRESH, UC_AUTO)


def find(steps: list[Step]) -> list[int]:
    """The index of each command that starts a refresh."""
    found = []
    is_ultrachip = False
    sequence: int | None = None
    for index, step in enumerate(steps):
        if isinstance(step, str):
            continue
        if _is_ultrachip_only(step):
            is_ultrachip, sequence = True, None
        elif step.code == SSD_SEQUENCE and len(step.data) == 1:
            is_ultrachip, sequence = False, step.data[0]
        elif step.code == SSD_PLANE and sequence is None and not is_ultrachip:
            sequence = SSD_DISPLAYS  # as it is after a reset
        elif is_ultrachip and _is_ultrachip_refresh(step):
            found.append(index)
        elif step.code == SSD_ACTIVATE and (sequence or 0) & SSD_DISPLAYS:
            found.append(index)
    return found


def first(steps: list[Step], count: int) -> list[Step]:
    """Keeps `count` refreshes and what winds the last one up, such as a wait and a power-off."""
    starts = find(steps)
    if len(starts) <= count:
        return steps
    for index in range(starts[count - 1] + 1, starts[count]):
        step = steps[index]
        if step == "reset" or (isinstance(step, Command) and len(step.data) > LONGEST_SETTING):
            return steps[:index]
    return steps[: starts[count]]
