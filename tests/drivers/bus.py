"""A board that prints what is sent, as a trace."""

level = {"dc": 0}


def pin_write(pin, value):
    level[pin] = value
    if pin == "rst" and not value:
        print("\nreset", end="")


def spi_write(values):
    for value in values:
        print(f" {value:02x}" if level["dc"] else f"\n{value:02x}:", end="")
