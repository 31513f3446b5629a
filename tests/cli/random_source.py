"""Writes small random drivers that use their language freely.

A driver's init() sends a row of commands, each with one byte that its code has worked out. In a
template, $E is any expression, $I an index below 8, $V a variable, $C a condition, $B a few
statements and $N a small number. A name that starts with @ is a helper, or belongs to one driver.
"""
import random
import re

BYTES_SENT = 12
FIRST_COMMAND = 0xC0
# What comes from outside the driver, or is not modelled. Every second driver has none of it.
UNKNOWABLE = re.compile(r"u[01]|scramble|overlay|stream|sort|reverse\(|insert|del |\*rest")
MISLEADING_NAMES = (
    "send_command send_data preset_timing hw_reset set_dc dc_low read_busy wait_until_idle delay_ms "
    "log_value spi_write write_register set_lut gpio_write cs_high sleep_mode clear_screen get_pin "
    "send_command_list transfer power_off print_debug"
).split()


class Language:
    """Subclasses give the templates."""

    suffix = ""
    helpers = ()
    variables = atoms = expressions = conditions = simple = compound = ()
    frame = ""

    def __init__(self, seed, misleads=False):
        self.random = random.Random(seed)
        self.tag = f"d{seed}"
        self.loops = 0
        self.has_unknowns = seed % 2 == 1
        names = random.Random(seed).sample(MISLEADING_NAMES, len(self.helpers))
        self.names = dict(zip(self.helpers, names if misleads else self.helpers))

    def choose(self, templates):
        while True:
            template = self.random.choice(templates)
            if self.has_unknowns or not UNKNOWABLE.search(template):
                return template

    def expression(self, depth):
        if depth <= 0 or self.random.random() < 0.2:
            return self.fill(self.choose(self.atoms), 0)
        return self.fill(self.choose(self.expressions), depth - 1)

    def statement(self, depth):
        is_compound = depth > 0 and self.random.random() < 0.35
        self.loops += 1
        template = self.choose(self.compound if is_compound else self.simple)
        return self.fill(template.replace("$K", f"k{self.loops}"), depth - 1, expression_depth=2)

    def block(self, depth):
        return "\n".join(self.statement(depth) for _ in range(self.random.randint(1, 2)))

    def hole(self, letter, depth, expression_depth):
        if letter == "E":
            return self.expression(expression_depth)
        if letter == "I":
            return self.index(expression_depth)
        if letter == "C":
            return self.fill(self.choose(self.conditions), min(expression_depth, 1))
        if letter == "V":
            return self.random.choice(self.variables)
        if letter == "N":
            return str(self.random.choice([0, 1, 2, 3, 5, 7, 9, 12, 100, 127, 128, 200, 255]))
        return self.block(depth)

    def index(self, depth):
        return str(self.random.randrange(8))

    def fill(self, template, depth, expression_depth=None):
        if expression_depth is None:
            expression_depth = depth

        def replace(found):
            text = self.hole(found[2], depth, expression_depth)
            indent = found[1] or ""
            return indent + text.replace("\n", "\n" + indent)

        return re.sub(r"(?m)(^ +)?\$([EICVNB])", replace, template)

    def source(self):
        steps = []
        for number in range(BYTES_SENT):
            steps.append(self.statement(2))
            steps.append(self.send(FIRST_COMMAND + number, self.expression(2)))
        head, tail = self.fill(self.frame, 0).split("$STEPS")
        indent = head[len(head.rstrip(" ")) :]
        text = head + "\n".join(steps).replace("\n", "\n" + indent) + tail
        return re.sub(r"@(\w+)", lambda found: self.own_name(found[1]), text)

    def own_name(self, name):
        return self.names.get(name, name)

    def send(self, command, byte):
        raise NotImplementedError
