"""One small driver for each special rule in driver/bus, driver/calls and evaluate/loops.c.

The rows are grouped by the file that holds the rule. What a row expects is what its code plainly
sends. Names that must give nothing away are nonsense, such as zap().
"""
import json
import subprocess

from harness import LUTC, Case


def table(frames="77"):
    return f"0x66, 0x99{', 0' * 18}, 0x{frames}{', 0' * 9}"


def table_hex(frames="77"):
    return "6699" + "00" * 18 + frames + "00" * 9


def send(command, *data):
    return f"send_command({command:#x}); " + "".join(f"send_data({byte}); " for byte in data)


def load(array="t"):
    return f"send_command(0x32); send_data({array}, 30); "


def vcom(value="0x9b"):
    return send(0x2C, value)


LOAD, VCOM = load(), vcom()
RESET = send(0x12)
IMAGE = "send_command(0x24); send_data(image, 5000); "
REFRESH = send(0x22, "0xc4") + send(0x20)
DRAW = IMAGE + REFRESH
SETTINGS = send(0x3A, "0x1a") + send(0x3B, 8)
PICTURE = "const uint8_t *image"
PY_LOAD = "send_command(0x32); send_data(t)"
OF_STEPS = ["steps", "most_steps", "has_gap"]
GAP = "could not follow everything"


def c(code, name="a.cpp"):
    return name, f"const uint8_t t[] = {{ {table()} }}, u[] = {{ {table('55')} }};\n{code}\n"


def go(body, before="", parameters="void", then=LOAD):
    """One function, which ends by loading the table."""
    return c(f"{before}\nvoid go({parameters}) {{\n{body}\n{then} }}")


def python(*lines, before="", parameters="", then=PY_LOAD):
    body = "".join(f"    {line}\n" for line in [*lines, then])
    return "a.py", f"t = [{table()}]\n{before}\ndef go({parameters}):\n{body}"


def dc(low, high, before=""):
    """Only the D/C pin tells the commands from the data."""
    body = f"{low} spi_write(0x2c); {high} spi_write(0x9b); {low} spi_write(0x32); {high}"
    return go(body, before, then="spi_write(t, 30);")


def python_dc(low, high):
    lines = [low, "spi.write([0x2c])", high, "spi.write([0x9b])", low, "spi.write([0x32])", high]
    return python(*lines, then="spi.write(t)")


def between(code, before="", parameters="void"):
    """`code` stands between the commands 0x3A and 0x3B, for `steps` to look at."""
    return go(f"{send(0x3A, 1)} {code}\n{send(0x3B, 2)} {VCOM}", before, parameters)


def python_between(*lines):
    return python(
        "send_command(0x3a, [1])", *lines, "send_command(0x3b, [2]); send_command(0x2c, [0x9b])"
    )


def aside(code, before="", parameters="void"):
    """`code` stands between VCOM's command and its byte, and must send nothing."""
    return go(f"send_command(0x2c); {code}\nsend_data(0x9b);", before, parameters)


def vcom_of(code, before="", parameters="void"):
    """`code` works out v, which is sent as VCOM."""
    return go(f"{code}\n{vcom('v')}", before, parameters)


def function(name, body, parameters="void"):
    return f"void {name}({parameters}) {{ {body} }}\n"


def drawing(name, body=DRAW):
    return function(name, body, PICTURE)


def setup(name, value="0x9b", first=RESET):
    return function(name, first + SETTINGS + vcom(value))


def functions(*all_of_them):
    return c("".join(all_of_them))


SHOW = drawing("show", LOAD + DRAW)
INIT = function("init", RESET + VCOM + LOAD)


def rule(name, source, **expected):
    """Unless `expected` says otherwise, there is one waveform, with the table t and VCOM 9b.

    tables: the frames byte of each waveform's table. vcom: each waveform's, or None if not known.
    calls: the functions that play one of them. steps: the trace's lines between 0x3A and 0x3B.
    has_gap, most_steps: of those lines. times: how often each function is called in the trace.
    says, never_says: a phrase of the diagnostics. names: of the waveforms.
    registers: stands for tables and vcom on another chip. header: the text of base.h.
    old_image: how the first waveform gets it.
    """
    return name, source, {"tables": ["77"], "vcom": "9b", **expected}


def no_table(name, source, **expected):
    return rule(name, source, tables=[], **expected)


def with_gap(code, before="", parameters="void"):
    """A driver that plays OTP, unless `code` hides a table."""
    return c(
        f"{before}\nvoid go({parameters}) {{ {RESET} {code}\n{send(0x22, '0xf7')} {send(0x20)} }}"
    )


PIN_WRITE = "static void zap(int which, int how) { gpio_put(which, how); }"

PINS = [
    rule(
        "a pin passed through a helper",
        dc("zap(DC, 0);", "zap(DC, 1);", "enum { DC = 9 };" + PIN_WRITE),
    ),
    rule("a pin from a missing header", dc("zap(PAPER_DC, 0);", "zap(PAPER_DC, 1);", PIN_WRITE)),
    rule(
        "a pin kept in another variable",
        dc("zap(p, 0);", "zap(p, 1);", "#define DC 9\nint p = DC;" + PIN_WRITE),
    ),
    rule(
        "a guard that the pin is connected",
        dc("if (dc >= 0) gpio_put(dc, 0);", "if (dc >= 0) gpio_put(dc, 1);"),
    ),
    rule("a mask as the level", dc("gpio_put(DC, 0);", "gpio_put(DC, 0x40);")),
    rule("the level in the method", dc("dc.low();", "dc.high();")),
    rule("set and clr", dc("gpio_clr(DC);", "gpio_set(DC);")),
    rule("the level as a purpose", dc("set_dc(DC_COMMAND);", "set_dc(DC_DATA);")),
    rule("true for a command", dc("cmddata(dev, true);", "cmddata(dev, false);")),
    rule(
        "levels from a missing header",
        python_dc("GPIO.output(DC, GPIO.LOW)", "GPIO.output(DC, GPIO.HIGH)"),
    ),
    rule("a pin that is called", python_dc("dc(0)", "dc(1)")),
    rule("a port before the pin", dc("gpio_write(PORTA, DC, 0);", "gpio_write(PORTA, DC, 1);")),
    rule("configuring moves nothing", dc("gpio_put(DC, 0); pinMode(DC, 1);", "gpio_put(DC, 1);")),
    rule("reading moves nothing", dc("dc.low(); dc.is_high();", "dc.high();")),
    rule("configuring with a level", dc("dc.output_low();", "dc.output_high();")),
    rule("a store to the pin", python_dc("dc.value = False", "dc.value = True")),
    rule("a store of the direction", python_dc("dc.value = 0; dc.direction = 1", "dc.value = 1")),
    rule("a store of the pin's number", dc("dc = 0; cfg.dc = 17;", "dc = 1;")),
    rule("bits of a port", dc("PORTB &= ~DC;", "PORTB |= DC;")),
    no_table(
        "a register of unknown effect", dc("dc = 0; GPIOA->BSRR = DC << 16;", "dc = 1;"), says=GAP
    ),
    rule("a low reset pin", between("gpio_put(RST, 0); gpio_put(RST, 1);"), steps=["reset"]),
    rule("a high reset pin", between("gpio_put(RST, 1);"), steps=[]),
    rule("a delay named after the pin", between("delay_ms(RESET_MS, 0);"), steps=[]),
    rule("a soft reset is no pin", between("soft_reset(0);"), steps=[]),
    rule("data after a command function", go("send_command(0x2c); spi_write(0x9b);")),
    rule(
        "a nameless pin after a command function",
        go("send_command(0x2c); gpio_put(7, 0); spi_write(0x11);"),
        vcom=None,
    ),
    rule("text is no pin", between("zap(RESET_TAG, 0);", '#define RESET_TAG "paper"'), steps=[]),
    rule(
        "the pin as the last argument",
        dc("gpio_clr(DC_PORT, DC_PIN);", "gpio_set(DC_PORT, DC_PIN);"),
    ),
    rule(
        "a level named after the pin",
        dc("zap(0);", "zap(1);", "static void zap(int dc) { gpio_put(DC, dc != 0); }"),
    ),
    rule("a handle after the level's name", dc("dc_low(dev);", "dc_high(dev);")),
    rule(
        "a level that a branch chose",
        go(
            "int n = 1; if (m) n = 2; send_command(0x2c); gpio_put(DC, n); spi_write(0x9b);",
            parameters="int m",
        ),
    ),
    no_table(
        "a guarded pin leaves no gap",
        with_gap(
            "if (dc >= 0) gpio_put(dc, 0); spi_write(0x3c); if (dc >= 0) gpio_put(dc, 1); spi_write(5);"
        ),
        never_says="could",
    ),
    rule(
        "the pin in the turns left out",
        between(
            "for (int y = 0; y < 200; y++) { dc.low(); spi_write(0x24); dc.high(); spi_write(image, 25); }",
            parameters=PICTURE,
        ),
        has_gap=False,
    ),
    rule(
        "no reset from the turns left out",
        between(
            "send_command(0x24); for (int i = 0; i < 5000; i++) { send_data(image[i]); gpio_put(RST, 1); if (i == 9999) gpio_put(RST, 0); }",
            parameters=PICTURE,
        ),
        most_steps=1,
    ),
    rule(
        "named levels through a helper",
        dc("zap(DC, GPIO_PIN_RESET);", "zap(DC, GPIO_PIN_SET);", PIN_WRITE),
    ),
    rule(
        "a flag about the pin is no level",
        go("dc.low(); spi_write(0x2c); dc.write(is_dc_set); spi_write(0x9b);"),
        vcom=None,
    ),
]

ROLES = [
    rule("a wait", between("wait_until_idle();"), steps=["wait"]),
    rule("a reset", between("hardware_reset();"), steps=["reset"]),
    rule("a reset with a handle", between("paper_reset(dev);"), steps=["reset"]),
    rule("a method for the reset", between("board.reset();"), steps=["reset"]),
    rule("the watchdog's reset", between("wdt_reset();"), steps=[]),
    rule("the watchdog's method", between("wdt.reset();"), steps=[]),
    rule("a reset pin that is called", between("reset(1);"), steps=[]),
    rule("a reset pin with named levels", between("reset(HIGH);"), steps=[]),
    rule("reset inside a name", between("reset_counter();"), steps=[]),
    rule("reading data", aside("read_data(1);")),
    rule("logging a command", aside("log_command(1);")),
    rule("preparing a command", aside("init_command(1);")),
    rule("a setting's function", between("set_vcom_register(0x11);"), steps=[]),
    rule("data at an end of the name", go("send_command(0x2c); paper_data(0x9b);")),
    rule("data inside a name", aside("on_data_ready(1);")),
    rule("a serial port", aside("Serial.write(1);")),
    rule("a pin's write", dc("dc.write(0);", "dc.write(1);")),
    rule("the bus's write that also reads", go("send_command(0x2c); spi.write_read(0x9b);")),
    rule("a busy callback", between("setBusyCallback(0); board.setBusyCallback(0);"), steps=[]),
    rule("the pin, by both its words", dc("board.data_command(0);", "board.data_command(1);")),
    rule("both words with a word for writing", go("board.write_cmddata(0x2c, 0x9b);")),
    rule("a table's function", between("write_lut_data(1);"), steps=["unread"]),
    rule("a soft reset", between("board.soft_reset();"), steps=[]),
    rule(
        "any other object's write",
        go("dc.low(); device.write(0x2c); dc.high(); device.write(0x9b);"),
    ),
    rule(
        "the bus's write beside the driver's",
        go(
            "put(0x2c, v, 1);",
            "const uint8_t v[] = { 0x9b };\nstatic void put(int c, const uint8_t *p, int n) { dc.low(); spi.put(c); dc.high(); spi.put(p, n); }",
            then="put(0x32, t, 30);",
        ),
    ),
    no_table(
        "a wrapper is not for the user",
        with_gap(
            "dc.low(); spi_put(0x3c); dc.high(); spi_put(5);",
            "void spi_put(int b) { spi_write(b); }",
        ),
        never_says=GAP,
    ),
    rule(
        "a reset is for the user",
        functions(setup("reset"), function("rest", "reset();" + send(0x10, 1)), SHOW),
        calls="reset, show",
    ),
    rule(
        "a function in a variable",
        go(
            "hook();",
            f"static void zap(void) {{ {VCOM} {LOAD} }}\nstatic void never(void) {{ if (0) zap(); }}\nvoid (*hook)(void) = zap;",
            then="",
        ),
    ),
]

UC_SET = "".join(
    f"zap({code:#x}); zip(w, {44 if code == 0x20 else 42});" for code in range(0x20, 0x25)
)
EACH_BYTE = "for (int i = 0; i < 30; i++) "

USAGE = [
    rule(
        "a command before a table",
        go("zap(0x2c); zip(0x9b); zap(0x32);", then=EACH_BYTE + "zip(t[i]);"),
    ),
    rule(
        "a command with its table",
        go("zap(0x2c, v, 1);", "const uint8_t v[] = { 0x9b };", then="zap(0x32, t, 30);"),
    ),
    rule(
        "a command after a handle",
        go("zap(dev, 0x2c); zip(dev, 0x9b); zap(dev, 0x32);", then="zip(dev, t, 30);"),
    ),
    rule(
        "results that are kept",
        go("int e; e = zap(0x2c); e = zip(0x9b); e = zap(0x32);", then="e = zip(t, 30);"),
    ),
    rule(
        "a loop with braces",
        go("zap(0x2c); zip(0x9b); zap(0x32);", then=EACH_BYTE + "{ zip(t[i]); }"),
    ),
    rule("0x32 without a table", aside("zap(0x32); zip(1);")),
    rule("0x20 alone", aside("zap(0x20); zip(u);")),
    rule(
        "data by its count",
        go(f"{send(0x3A)} zip(1); {send(0x3B)} zip(2); {send(0x2C)} zip(0x9b);"),
    ),
    rule("data by a word for writing", go("send_command(0x2c); paper_put(0x9b);")),
    rule(
        "mostly called elsewhere",
        go("paper_put(1); paper_put(2); send_command(0x2c); paper_put(3); send_data(0x9b);"),
    ),
    rule(
        "the tables of a UC chip",
        go(UC_SET, "const uint8_t w[44] = { 0x60, 5, 5, 0, 0, 1 };", then=""),
        chip="uc8176",
        registers={"21": "600505000001" + "00" * 36},
    ),
    rule(
        "the two tables of a UC8175",
        go(
            "zap(0x23); zip(w, 42); zap(0x24); zip(w, 42);",
            "const uint8_t w[42] = { 0x60, 5, 5, 0, 0, 1 };",
            then="",
        ),
        chip="uc8175",
        registers={"23": "600505000001" + "00" * 36},
    ),
    rule("data after data", go(f"{send(0x11)} zip(1); zip(2); zip(3); {send(0x2C)} zip(0x9b);")),
    rule(
        "the bus's write is not the driver's",
        functions(INIT, drawing("write"), drawing("show"), function("zap", "spi.write(0);")),
        calls="init, write",
    ),
    rule(
        "a base class in a header",
        c('#include "base.h"\nstruct B : A { void idle() { } };'),
        header="struct A { void go() { zap(0x2c); zip(0x9b); zap(0x32); zip(t, 30); } };",
    ),
    rule(
        "a method of another object",
        python_between("lut = zap()", "send_command(0x11, [1])", "lut.insert(0, 7)"),
        steps=["11: 01"],
    ),
]

ONE = "const uint8_t v[] = { 0x9b, 0x11 };"

PAYLOADS = [
    rule(
        "a struct as the handle",
        go("send_command(a, 0x2c); send_data(a, 0x9b);", "struct box { int x; } a;"),
    ),
    rule(
        "a parameter as the handle",
        go("send_command(p, 0x2c); send_data(p, 0x9b);", parameters="paper_t *p"),
    ),
    rule(
        "a number as the handle",
        go("send_command(0x2c); spi_write(SPI2_HOST, 0x9b);", "#define SPI2_HOST 1"),
    ),
    rule("a handle by its name", go("send_command(dev, 0x2c); send_data(dev, 0x9b);")),
    rule(
        "a chip select and its flag",
        go("send_command(0x2c); spi_transfer_byte(bus, cs_pin, true, 0x9b);"),
    ),
    rule(
        "a count after the array",
        between("send_command(0x11); send_data(v, 1);", ONE),
        steps=["11: 9b"],
    ),
    rule(
        "a count before the array",
        between("send_command(0x11); send_data(1, v);", ONE),
        steps=["11: 9b"],
    ),
    rule(
        "a buffer for the reply",
        between("send_command(0x11); spi_transfer(v, NULL, 1);", ONE),
        steps=["11: 9b"],
    ),
    rule(
        "a flag after the array",
        between("send_command(0x11); send_data(v, true);", ONE),
        steps=["11: 9b 11"],
    ),
    rule("a number after a Python list", python("send_command(0x2c); send_data([0x9b], 0)")),
    rule("a flag after a command", between("send_command(0x11, true);"), steps=["11:"]),
    rule("a keyword after a command", python("send_command(0x2c, end=0); send_data(0x9b)")),
    rule("a keyword for the data", python("send_command(0x2c, data=[0x9b])")),
    rule("None after a command", python("send_command(0x2c, None); send_data(0x9b)")),
    rule(
        "bytes one by one",
        between("send_command(0x11, 1, 2); send_data(3, 4, 5);"),
        steps=["11: 01 02 03 04 05"],
    ),
    rule(
        "a command and its data in one array",
        go("send_command(v, 2);", "const uint8_t v[] = { 0x2c, 0x9b };"),
    ),
    rule(
        "a count and a byte",
        between("send_command(0x11); writeDataMultiple(3, 7);"),
        steps=["11: 07 07 07"],
    ),
    rule("two numbers", go("send_command(0x2c); send_data(1, 0x9b);"), vcom=None),
    rule(
        "words of sixteen bits",
        go("send_command(0x2c); send_data(v, 1);", "const uint16_t v[] = { 0x9b11 };"),
        vcom=None,
    ),
    rule(
        "a data function under a low pin",
        go("dc.low(); send_data(0x2c); dc.high(); send_data(0x9b);"),
    ),
    no_table(
        "a struct for a transfer",
        with_gap(
            "job_t j = { 1 }; dc.high(); spi_transmit(&j);", "typedef struct { int n; } job_t;"
        ),
        says=GAP,
    ),
    no_table("several bytes as a command", with_gap("send_command(v);", ONE), says=GAP),
    rule(
        "a list of commands",
        go("send_command_list(v);", "const uint8_t v[] = { 0x3a, 1, 0x1a, 0x2c, 1, 0x9b, 0xfe };"),
    ),
    no_table("a list in no known framing", with_gap("send_command_list(v);", ONE), says=GAP),
    rule(
        "a field of the handle",
        go(VCOM, "struct box { const uint8_t *lut; } dev = { t };", then=load("dev.lut")),
    ),
    rule(
        "a named length in Python",
        python_between("send_command(0x11); send_data([1, 2], length=1)"),
        steps=["11: 01"],
    ),
    no_table(
        "a list without an end mark",
        with_gap("send_command_list(v);", "const uint8_t v[] = { 0x3a, 1, 0x1a, 0x2c, 1, 0x9b };"),
        says=GAP,
    ),
]

BY_NAME = f"void go(void) {{ {VCOM} {LOAD} }}"

OLD_PLANE = "send_command(0x26); send_data(image, 4000);"
SSD1680_TABLE = "const uint8_t w[153] = { [12] = 0x80, [24] = 0x40, [60] = 10, [144] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22 };"
SSD1680_SHOW = f"send_command(0x32); send_data(w, 153); {IMAGE} {send(0x22, '0xcf')} {send(0x20)}"

BUS = [
    rule(
        "a macro names the pin",
        dc("DC_LOW();", "DC_HIGH();", "#define DC_LOW() zap()\n#define DC_HIGH() zip()"),
    ),
    rule("polling the busy pin", between("while (gpio_get(BUSY)) delay(1);"), steps=["wait"]),
    rule("polling a port", between("while (PINB & BUSY);"), steps=["wait"]),
    rule("configuring the busy pin", between("pinMode(BUSY, 0);"), steps=[]),
    rule(
        "chip select leaves D/C alone", go("send_command(0x2c); gpio_put(CS, 0); spi_write(0x9b);")
    ),
    rule(
        "a log changes no argument",
        go("uint8_t v[] = { 0x9b }; log_bytes(v); send_command(0x2c); send_data(v[0]);"),
    ),
    rule(
        "a read changes its argument",
        go("uint8_t v[] = { 0x9b }; spi_read(v); send_command(0x2c); send_data(v[0]);"),
        vcom=None,
    ),
    no_table(
        "a call of unknown purpose", with_gap("zap();"), says="the source of zap() is not here"
    ),
    no_table("preparing the board", with_gap("board_config();"), never_says=GAP),
    no_table("housekeeping", with_gap("mutex_lock(m);"), never_says=GAP),
    no_table(
        "a method of the caller's object",
        with_gap("p->zap();", parameters="thing *p"),
        never_says=GAP,
    ),
    rule("a stranger given a table", between("zap(1); zap(2); zip(0, u);"), steps=["unread"]),
    rule("a stranger named after tables", between("load_lut();"), steps=["unread"]),
    rule("a body that writes a register", c("void send_command(int b) { SPDR = b; }\n" + BY_NAME)),
    rule("a body that calls a stranger", c("void send_command(int b) { zap(b); }\n" + BY_NAME)),
    rule("a body that is empty", c("void send_command(int b) { (void)b; }\n" + BY_NAME)),
    rule(
        "a body that clocks out bits",
        c(
            "void send_command(int b) { for (int i = 0; i < 8; i++) gpio_put(MOSI, b >> i & 1); }\n"
            + BY_NAME
        ),
    ),
    rule(
        "a body whose D/C pin has no name",
        c("void send_command(int b) { gpio_put(7, 0); spi_write(b); }\n" + BY_NAME),
    ),
    rule(
        "a body that only keeps its byte",
        aside("note_command(1);", "int n; void note_command(int b) { n = b; }"),
    ),
    rule(
        "a reset by nameless pins",
        between("reset();", "void reset(void) { gpio_put(7, 0); gpio_put(7, 1); }"),
        steps=["reset"],
    ),
    rule(
        "a reset of a counter", between("reset();", "int n; void reset(void) { n = 0; }"), steps=[]
    ),
    rule(
        "a wait by a delay",
        between("wait_idle();", "void wait_idle(void) { delay(5); }"),
        steps=["wait"],
    ),
    rule(
        "a pin's function by its name",
        dc(
            "dc_low();",
            "dc_high();",
            "void dc_low(void) { P1 = 0; } void dc_high(void) { P1 = 1; }",
        ),
    ),
    rule(
        "a pin's name on other work",
        dc("dc.low(); dc_high();", "dc.high();", "int n; void dc_high(void) { n = 1; }"),
    ),
    rule(
        "a method whose body is missing",
        c(
            f"struct A {{ void zap(); void go() {{ {send(0x3A, 1)} zap(); {send(0x3B, 2)} {VCOM} {LOAD} }} }};"
        ),
        steps=["unread"],
    ),
    rule(
        "a body that only delays", aside("command_gap(1);", "void command_gap(int n) { delay(n); }")
    ),
    rule(
        "a reset whose body is empty", between("reset();", "void reset(void) { }"), steps=["reset"]
    ),
    rule(
        "a pin's function that only keeps the level",
        dc(
            "pin_write(DC, 0);",
            "pin_write(DC, 1);",
            "int kept; void pin_write(int a, int b) { kept = b; }",
        ),
    ),
    rule(
        "either of two images may be the old one",
        c(
            SSD1680_TABLE
            + function(
                "show",
                "send_command(0x26); send_data(other, 4000);" + SSD1680_SHOW,
                f"const uint8_t *other, {PICTURE}",
            )
        ),
        chip="ssd1680",
        registers={"22": "cf"},
        old_image="written",
    ),
    rule(
        "an image that is kept for later",
        c(
            f"{SSD1680_TABLE} class A {{ {PICTURE}; public: void show(const uint8_t *p) {{ image = p; {SSD1680_SHOW} }} private: void tick() override {{ {OLD_PLANE} }} }};"
        ),
        chip="ssd1680",
        registers={"22": "cf"},
        old_image="written",
    ),
    rule(
        "the bus is not the driver's own object",
        python(
            "send_command(0x2c); spi.write([0x9b])",
            before="class Page:\n    def write(self, text): self.text = text",
            parameters="spi",
        ),
    ),
]

RECORD = [
    rule(
        "a wait before each byte",
        between("send_command(0x11); wait_idle(); send_data(1); wait_idle(); send_data(2);"),
        steps=["11: 01 02"],
    ),
    rule("one step for several waits", between("wait_idle(); wait_idle();"), steps=["wait"]),
    rule(
        "an image inside a list of commands",
        go(
            "for (int i = 0; i < 8; i++) if (i == 0 || i == 6) send_command(v[i]); else send_data(v[i]);",
            "const uint8_t v[] = { 0x24, 1, 2, 3, 4, 5, 0x2c, 0x9b };",
        ),
    ),
    rule(
        "a poll in the turns left out",
        between("do { send_command(0x2f); } while (zap());"),
        has_gap=False,
    ),
    rule(
        "a new command in the turns left out",
        between(
            f"for (int y = 0; y < 200; y++) {{ {IMAGE} if (y == 150) send_command(0x11); }}",
            parameters=PICTURE,
        ),
        has_gap=True,
    ),
    rule(
        "the kind of the innermost function",
        c(f"static void load_fast(void) {{ {LOAD} }}\nvoid go(void) {{ {VCOM} load_fast(); }}"),
        names=["fast"],
    ),
    rule(
        "the line of the wrapper's caller",
        c(
            f"void put_data(int b) {{ send_data(b); }}\nvoid put_command(int b) {{ send_command(b); }}\nvoid go(void) {{ put_command(0x2c); put_data(zap()); {LOAD} }}"
        ),
        vcom=None,
        says="4: the value of 0x2C",
    ),
    rule(
        "a long write to no known register",
        between("send_command(0x99); for (int i = 0; i < 4000; i++) send_data(0xff);"),
        most_steps=2,
    ),
    rule(
        "the window before a part of an image",
        go(
            f"{send(0x3A, 1)} send_command(0x15); for (int i = 1; i < 9; i++) send_data(i); {send(0x3B, 2)} {UC_SET}",
            "const uint8_t w[44] = { 0x60, 5, 5, 0, 0, 1 };",
            then="",
        ),
        chip="il91874",
        registers={"21": "600505000001" + "00" * 36},
        steps=["15: 01 02 03 04 05 06 07 08  # an image, cut short"],
    ),
]

HINTS = [
    rule("words run together", go("writecommand(0x2c); writedata(0x9b);")),
    rule("preset is no reset", between("preset();"), steps=[]),
    rule("D_C", dc("gpio_put(D_C, 0);", "gpio_put(D_C, 1);")),
    rule("A0", dc("gpio_put(PIN_A0, 0);", "gpio_put(PIN_A0, 1);")),
    rule(
        "ST's reset is a level",
        dc(
            "HAL_GPIO_WritePin(GPIOA, DC, GPIO_PIN_RESET);",
            "HAL_GPIO_WritePin(GPIOA, DC, GPIO_PIN_SET);",
        ),
    ),
    rule("VCOM's DC is no pin", go("send_command(0x2c); zap(VCOM_DC, 0); spi_write(0x9b);")),
    rule("A2 is fast", functions(function("go_a2", VCOM + LOAD)), names=["fast"]),
    rule("a part of an image", functions(function("writeImagePart", VCOM + LOAD)), names=["full"]),
    rule(
        "4G is grey",
        functions(setup("init", "0x11"), setup("init_4g"), drawing("show_gray", LOAD + DRAW)),
    ),
    rule(
        "one grey is none",
        functions(setup("init_4gray", "0x11"), setup("init"), drawing("show_1gray", LOAD + DRAW)),
        calls="init, show_1gray",
    ),
    rule(
        "one grey's set-up",
        functions(
            setup("init_1gray", "0x11"), setup("init_4gray"), drawing("show_gray", LOAD + DRAW)
        ),
    ),
    rule("capitals before a word", go("XYZCommand(0x2c); send_data(0x9b);")),
    rule(
        "a table's DC is no pin",
        go("send_command(0x2c); delay(1); zap(LUT_DC, 0); spi_write(0x9b);"),
    ),
    rule(
        "a part is not the picture",
        functions(
            INIT,
            drawing("writeImagePart", IMAGE),
            drawing("writeImage", IMAGE),
            function("show", REFRESH),
        ),
        calls="init, writeImage, show",
    ),
]

MANY_REFRESHES = f"{IMAGE} for (int i = 0; i < 6; i++) {{ {REFRESH} }}"

# The function that must lose comes first, since the first wins a tie.
RANKING = [
    rule(
        "a set-up of the same kind",
        functions(setup("init", "0x11"), setup("init_fast"), drawing("show_fast", LOAD + DRAW)),
    ),
    rule(
        "exactly the same kind",
        functions(
            setup("init_fast_part", "0x11"), setup("init_fast"), drawing("show_fast", LOAD + DRAW)
        ),
    ),
    rule("a set-up of no other kind", functions(setup("init_fast", "0x11"), setup("init"), SHOW)),
    rule("full goes with plain", functions(setup("init_fast", "0x11"), setup("init_full"), SHOW)),
    rule(
        "not a helper",
        functions(setup("init_core", "0x11"), function("init", "init_core();" + VCOM), SHOW),
    ),
    rule("not a clearing", functions(INIT, drawing("clear"), drawing("show")), calls="init, show"),
    rule(
        "the same prefix",
        functions(setup("v1_init", "0x11"), setup("v2_init"), drawing("v2_show", LOAD + DRAW)),
    ),
    rule(
        "not one that sleeps",
        functions(
            function("rest", RESET + SETTINGS + send(0x10, 1)), drawing("show", VCOM + LOAD + DRAW)
        ),
        calls="show",
    ),
    rule(
        "leaving sleep is no sleep", functions(function("init", RESET + VCOM + send(0x10, 0)), SHOW)
    ),
    rule("not one called off", functions(setup("power_off", "0x11"), SHOW), vcom=None),
    rule(
        "a set-up is named so, or resets",
        functions(setup("tune", "0x11", first=""), SHOW),
        vcom=None,
    ),
    rule("a set-up that only resets", functions(setup("zap"), SHOW)),
    rule("a set-up that resets", functions(setup("init", "0x11", first=""), setup("begin"), SHOW)),
    rule("a set-up named so", functions(setup("zap", "0x11"), setup("begin"), SHOW)),
    rule(
        "a set-up with settings", functions(function("begin", RESET), setup("init", first=""), SHOW)
    ),
    rule(
        "a set-up that draws is the last resort",
        functions(
            drawing("zap", RESET + SETTINGS + vcom("0x11") + IMAGE), function("begin", VCOM), SHOW
        ),
    ),
    rule(
        "a loader that resets by itself",
        functions(drawing("zap", RESET + IMAGE), drawing("show", RESET + VCOM + LOAD + DRAW)),
        calls="show",
    ),
    rule(
        "one mode is no set-up for another",
        functions(
            function("init", f"if (m) {{ {RESET} {vcom('0x11')} }} else {{ {LOAD} }}", "int m"),
            drawing("show"),
        ),
        vcom=None,
    ),
    rule(
        "no refresh called off",
        functions(INIT, drawing("shut_down"), drawing("show")),
        calls="init, show",
    ),
    rule(
        "a refresh with an image",
        functions(INIT, function("zap", REFRESH), drawing("show")),
        calls="init, show",
    ),
    rule(
        "no demonstration",
        functions(INIT, drawing("zap", MANY_REFRESHES), drawing("show")),
        calls="init, show",
    ),
    rule(
        "no set-up as the writer",
        functions(INIT, drawing("start", IMAGE), drawing("put", IMAGE), function("show", REFRESH)),
        calls="init, put, show",
    ),
    rule(
        "no reset in the writer",
        functions(
            INIT, drawing("zap", RESET + IMAGE), drawing("put", IMAGE), function("show", REFRESH)
        ),
        calls="init, put, show",
    ),
    rule(
        "one function with messages",
        c(
            f"enum {{ MSG_INIT, MSG_DRAW }};\n{drawing('zap')} void paper(int m, {PICTURE}) {{ switch (m) {{ case MSG_INIT: {RESET + VCOM + LOAD} break; case MSG_DRAW: {DRAW} break; }} }}"
        ),
        calls="paper",
    ),
    rule(
        "no set-up of another class",
        c(f"struct A {{ {function('init', send(0x2C, '0x11'))} }};\nstruct B {{ {SHOW} }};"),
        vcom=None,
    ),
    rule(
        "a refresh that keeps the table",
        functions(INIT, *(drawing(f"zap{n}", load("u") + DRAW) for n in range(9)), drawing("show")),
        tables=["77", "55"],
        calls="init, show",
    ),
    rule(
        "another way of the loader is no refresh",
        functions(
            function("zap", f"if (m) {{ {VCOM} {LOAD} }} else {{ {DRAW} }}", f"int m, {PICTURE}"),
            drawing("show"),
        ),
        calls="zap, show",
    ),
    rule(
        "a set-up with its default",
        python(
            before="def init(v=0x9b):\n    send_command(0x12); send_command(0x2c, [v])",
            then=f"{PY_LOAD}; send_command(0x22, [0xc4]); send_command(0x20)",
        ),
    ),
]

LUTS = f"const uint8_t lut_a[] = {{ {table()} }}, lut_b[] = {{ {table('55')} }};"

LOADERS = [
    rule("a table that nothing plays", functions(INIT)),
    rule(
        "each choice of the set-up",
        functions(
            function(
                "init",
                f"{RESET} {SETTINGS} if (cold) {{ {VCOM} }} else {{ {vcom('0x11')} }}",
                "bool cold",
            ),
            SHOW,
        ),
        tables=["77", "77"],
        vcom=["9b", "11"],
    ),
    rule(
        "a loader that is a set-up",
        functions(setup("begin", "0x11"), INIT, drawing("show")),
        calls="init, show",
    ),
    rule(
        "drawing before clearing",
        functions(setup("init"), drawing("clear", LOAD + DRAW), SHOW),
        calls="init, show",
    ),
    rule(
        "drawing before a bare refresh",
        functions(setup("init"), function("zap", LOAD + REFRESH), SHOW),
        calls="init, show",
    ),
    rule(
        "drawing before a plain colour",
        functions(
            setup("init"), function("zap", LOAD + send(0x24, "0xff", "0xff") + REFRESH), SHOW
        ),
        calls="init, show",
    ),
    rule(
        "a helper's table that is not",
        functions(
            function("zap", load("u")),
            function("init", RESET + VCOM + "if (0) zap();" + LOAD),
            drawing("show"),
        ),
        tables=["77", "55"],
    ),
    rule(
        "a table left for the next refresh",
        functions(setup("init"), drawing("show", LOAD + DRAW + load("u")), drawing("next")),
        tables=["77", "55"],
        calls="init, show, next",
    ),
    rule("one set-up of two that tie", functions(setup("init"), setup("begin", "0x11"), SHOW)),
    rule(
        "the driver's own table before one that is passed",
        (
            "a.c",
            f"const uint8_t lut[] = {{ {table()} }};"
            + function("set_lut", load("w"), "const uint8_t *w")
            + function("init", RESET + VCOM + load("lut"))
            + drawing("show"),
        ),
        calls="init, show",
    ),
    rule(
        "a set-up that the driver calls too",
        functions(INIT, function("zap", "init();"), drawing("show")),
        calls="init, show",
    ),
    rule(
        "drawing before preparing",
        functions(
            function("zap", VCOM + LOAD), drawing("show", VCOM + LOAD + DRAW), drawing("next")
        ),
        calls="show",
    ),
    rule(
        "a helper that is given its table",
        go(f"{VCOM} zap(t);", function("zap", load("w"), "const uint8_t *w"), then=""),
        never_says="caller",
    ),
    rule(
        "another loader while the old image is lacking",
        c(SSD1680_TABLE + drawing("zap", SSD1680_SHOW) + drawing("show", OLD_PLANE + SSD1680_SHOW)),
        chip="ssd1680",
        registers={"22": "cf"},
        calls="show",
    ),
]

PROBES = [
    rule(
        "each case of a switch",
        go(
            f"{VCOM} switch (m) {{ case 1: {LOAD} break; case 2: {load('u')} break; }}",
            parameters="int m",
            then="",
        ),
        tables=["77", "55"],
    ),
    rule(
        "a first-time flag",
        go(f"static bool seen; {VCOM} {load('seen ? u : t')} seen = true; {REFRESH}", then=""),
        tables=["77", "55"],
    ),
    rule(
        "a counter",
        go(f"static int n; {VCOM} {load('++n > 50 ? u : t')} {REFRESH}", then=""),
        tables=["77", "55"],
    ),
    rule(
        "a setter",
        go(VCOM, "static int m = 0; void pick(void) { m = 1; }", then=load("m ? u : t")),
        tables=["77", "55"],
    ),
    rule(
        "each struct that the caller could pass",
        go(
            VCOM,
            "struct kind { const uint8_t *w; }; const struct kind a = { t }, b = { u };",
            "const struct kind *k",
            load("k->w"),
        ),
        tables=["77", "55"],
    ),
    rule(
        "each table that the caller could pass",
        ("a.c", LUTS + function("set_lut", VCOM + load("w"), "const uint8_t *w")),
        tables=["77", "55"],
        calls="set_lut",
    ),
    rule(
        "a Python helper is given no tables",
        (
            "a.py",
            f"lut_a = [{table()}]\nlut_b = [{table('55')}]\ndef zap(w):\n    send_command(0x32); send_data(w)\ndef go():\n    send_command(0x2c); send_data(0x9b); zap(lut_a)\n",
        ),
    ),
    rule(
        "the kind of a set-up's table",
        c(
            f"const uint8_t lut_fast[] = {{ {table()} }};"
            + function("init", RESET + VCOM + load("lut_fast"))
            + drawing("show")
            + drawing("show_fast")
        ),
        calls="init, show_fast",
    ),
    rule(
        "a mode names the kind",
        c(
            "enum { SLOW, FAST };"
            + drawing("show")
            + drawing("show_fast")
            + function("init", f"{RESET} {VCOM} if (m == FAST) {{ {LOAD} }}", "int m")
        ),
        calls="init, show_fast",
    ),
    rule(
        "a default before any other value",
        python("send_command(0x2c); send_data([v])", parameters="v=0x9b"),
    ),
    rule(
        "power alone is no refresh",
        functions(INIT, drawing("zap", IMAGE + send(0x22, "0xc0") + send(0x20)), drawing("show")),
        calls="init, show",
    ),
    rule(
        "a constructor sets up",
        c(f"struct A {{ A() {{ {VCOM} {LOAD} }} {drawing('show')} }};"),
        times={"A": 1, "show": 3},
    ),
    rule(
        "a message that sets up",
        c(
            "enum { MSG_INIT = 1 };"
            + function("paper", f"if (m == MSG_INIT) {{ {SETTINGS} {VCOM} }}", "int m")
            + SHOW
        ),
    ),
    rule(
        "a function that raises",
        python(
            "send_command(0x2c, [0x9b])",
            before=f"def zap():\n    send_command(0x32, [{table('55')}]); raise ValueError()",
        ),
    ),
    no_table(
        "a base class's bare bytes",
        c(
            f'#include "base.h"\nstruct B : A {{ void go() {{ {send(0x22, "0xf7")} {send(0x20)} }} }};'
        ),
        header="struct A { void zap(int b) { spi_write(b); } };",
        never_says=GAP,
    ),
    rule(
        "a switch with fewer cases at first",
        go(
            f"{VCOM} if (m > 2) {{ {send(0x3C, 1)} }} switch (m) {{ case 1: {LOAD} break; case 2: {load('u')} break; case 3: {load('w')} break; case 4: {load('w')} }}",
            f"const uint8_t w[] = {{ {table('33')} }};",
            "int m",
            "",
        ),
        tables=["77", "55", "33"],
    ),
    rule(
        "a timeout is no other way",
        functions(
            function("init", f"{RESET} {SETTINGS} {vcom('0x11')} if (millis() > 5) return; {VCOM}"),
            SHOW,
        ),
    ),
]

CALL_SEQUENCES = [
    rule(
        "an image before the refresh",
        functions(INIT, drawing("put", IMAGE), function("show", REFRESH)),
        calls="init, put, show",
    ),
    rule(
        "no second image",
        functions(INIT, drawing("put", IMAGE), drawing("show")),
        calls="init, show",
    ),
    rule(
        "a set-up is called once",
        functions(function("init", VCOM + LOAD), drawing("show")),
        times={"init": 1, "show": 3},
    ),
    rule(
        "a reset is called once",
        functions(function("zap", RESET + VCOM + LOAD), drawing("show")),
        times={"zap": 1, "show": 3},
    ),
    rule(
        "a table before each refresh",
        functions(function("zap", VCOM + LOAD), drawing("show")),
        times={"zap": 3, "show": 3},
    ),
    rule(
        "three refreshes in one call",
        functions(drawing("show", VCOM + LOAD + DRAW * 3)),
        times={"show": 1},
    ),
    rule(
        "a table that only a second call loads",
        go(f"static bool seen; {VCOM} if (seen) {{ {LOAD} }} seen = true;", then=""),
    ),
    rule(
        "a hook for the old plane",
        c(
            f"{SSD1680_TABLE} class A {{ {PICTURE}; public: void show() {{ {SSD1680_SHOW} }} private: void tick() override {{ {OLD_PLANE} }} }};"
        ),
        chip="ssd1680",
        registers={"22": "cf"},
        calls="show, tick",
    ),
]

ENTRIES = [
    rule("a static function that nothing calls", c("static " + BY_NAME)),
    rule(
        "a static function that is called",
        c(
            f"static void zap(void) {{ {load('u')} }} void go(void) {{ if (0) zap(); {VCOM} {LOAD} }}"
        ),
    ),
    rule("a destructor", c(f"struct A {{ ~A() {{ {load('u')} }} {BY_NAME} }};"), calls="go"),
    rule(
        "a method that is overridden",
        c(
            f"struct A {{ virtual void zap() {{ {load('u')} }} }};\nstruct B : A {{ void zap() {{ {VCOM} {LOAD} }} }};"
        ),
        arguments=["--class", "B"],
    ),
    rule(
        "an overload is no override",
        c(f"struct A {{ {BY_NAME} }};\nstruct B : A {{ using A::go; void go(int n) {{ }} }};"),
        arguments=["--class", "B"],
    ),
    rule(
        "a constructor is not inherited",
        c(f"struct A {{ A() {{ }} A(int n) {{ {load('u')} }} }};\nstruct B : A {{ {BY_NAME} }};"),
        arguments=["--class", "B"],
    ),
    rule(
        "the top level of Python",
        ("a.py", f"t = [{table()}]\nsend_command(0x2c); send_data(0x9b)\n{PY_LOAD}\n"),
    ),
    rule(
        "a private function is no setter",
        go(VCOM, "static int m = 0; static void pick(void) { m = 1; }", then=load("m ? u : t")),
    ),
]

PIXELS = "send_command(0x24); for (int i = 0; i < 5000; i++) "

LOOPS = [
    rule(
        "enumerate",
        python(
            "for i, b in enumerate([0x10, 0x9a]): v = i + b", "send_command(0x2c); send_data(v)"
        ),
    ),
    rule(
        "a Python loop leaves its variable",
        python("for v in [1, 0x9b]: pass", "send_command(0x2c); send_data(v)"),
    ),
    rule(
        "an iterator is spent",
        python(
            "v = 0x9a; w = zip([1], [2])",
            "for a in w: v += 1",
            "for a in w: v += 1",
            "send_command(0x2c); send_data(v)",
        ),
        vcom={"9b", None},
    ),
    rule(
        "a generator runs late",
        python("n = 1; w = (n for a in [0]); n = 0x9b", "send_command(0x2c); send_data(list(w))"),
        vcom={"9b", None},
    ),
    rule(
        "an assignment in a comprehension",
        python("v = 1; w = [(v := a) for a in [0x9b]]", "send_command(0x2c); send_data(v)"),
        vcom={"9b", None},
    ),
    rule(
        "else after no break",
        python("v = 1", "for a in [1]: pass", "else: v = 0x9b", "send_command(0x2c); send_data(v)"),
    ),
    rule(
        "else after a break",
        python(
            "v = 0x9b", "for a in [1]: break", "else: v = 1", "send_command(0x2c); send_data(v)"
        ),
    ),
    rule(
        "a reference to each item",
        vcom_of("uint8_t w[] = { 0x9a }; for (auto &b : w) b++; int v = w[0];"),
    ),
    rule(
        "references to each item's parts",
        vcom_of(
            "pair w[] = { { 1, 2 } }; for (auto &[a, b] : w) a = 0x9b; int v = w[0].a;",
            "struct pair { int a, b; };",
        ),
        vcom={"9b", None},
    ),
    rule(
        "Rust's references",
        (
            "a.rs",
            f"const T: [u8; 30] = [{table()}];\npub fn go() {{ let mut w = [0x9au8]; for b in w.iter_mut() {{ *b += 1; }} send_command(0x2c); send_data(&w); send_command(0x32); send_data(&T); }}",
        ),
    ),
    rule(
        "Go's range gives the index",
        (
            "a.go",
            f"package a\nvar t = []byte{{{table()}}}\nfunc Go() {{\nv := 0x9a\nfor i := range []int{{7, 7}} {{ v += i }}\nsendCommand(0x2c)\nsendData(v)\nsendCommand(0x32)\nsendData(t)\n}}\n",
        ),
    ),
    rule("a test after the turn", vcom_of("int v = 0x9a; do v++; while (0);")),
    rule(
        "a large image",
        go(
            "send_command(0x24); for (long i = 0; i < 900000; i++) send_data(image[i]);" + VCOM,
            parameters=PICTURE,
        ),
    ),
    rule(
        "what the turns left out change",
        vcom_of(
            f"int v = 1; {PIXELS} {{ send_data(image[i]); if (i == 4000) v = 0x9b; }}",
            parameters=PICTURE,
        ),
        vcom={"9b", None},
    ),
    rule(
        "a change that takes several turns",
        vcom_of(
            f"int a = 1, b = 1, v = 1; {PIXELS} {{ send_data(image[i]); v = b; b = a; if (i == 4000) a = 0x9b; }}",
            parameters=PICTURE,
        ),
        vcom={"9b", None},
    ),
    rule(
        "commands for each row",
        between(f"for (int y = 0; y < 200; y++) {{ {IMAGE} }}", parameters=PICTURE),
        most_steps=8,
    ),
    rule(
        "a few planes are no rows",
        vcom_of(
            f"int v = 0x93; for (int y = 0; y < 8; y++) {{ {IMAGE} v++; }}", parameters=PICTURE
        ),
    ),
    rule("a long sum", vcom_of("int v = 0; for (int i = 0; i < 0x9b * 8; i++) v += i % 8 == 0;")),
    rule(
        "an unknown number of turns",
        vcom_of("int v = 0x9b; for (int i = 0; i < zap(); i++) v++;"),
        vcom={None},
    ),
    rule("a main loop", go(f"{VCOM} for (;;) {{ {LOAD} {REFRESH} }}", then=""), most_lines=40),
    rule(
        "nothing after a main loop",
        go(f"{VCOM} {LOAD} while (1) {{ {REFRESH} }}", then=load("u") + REFRESH),
    ),
    rule(
        "a way out of an endless loop", vcom_of("int v = 0x96; while (1) if (++v == 0x9b) break;")
    ),
    rule(
        "a wait's timeout does not run out",
        go("int n = 0; while (gpio_get(BUSY)) n++;" + vcom("n > 99 ? 0x11 : 0x9b")),
    ),
    rule(
        "enumerate sees a change",
        python(
            "w = [1, 2]",
            "for i, v in enumerate(w): w[1] = 0x9b",
            "send_command(0x2c); send_data(v)",
        ),
    ),
    rule(
        "going through an object",
        python(
            "a = A()",
            "for x in a: pass",
            "send_command(0x2c, [a.v])",
            before="class A:\n    def __init__(self): self.v = 1\n    def __iter__(self):\n        self.v = 0x9b\n        return iter([])",
        ),
        vcom={"9b", None},
    ),
    rule(
        "an image is cut at once",
        between(f"{PIXELS} send_data(image[i]);", parameters=PICTURE),
        most_steps=1,
    ),
    rule(
        "rows without a plain count",
        between(f"for (int y = 0; y * y < 40000 && y >= 0; y++) {{ {IMAGE} }}", parameters=PICTURE),
        most_steps=20,
    ),
    rule(
        "a loop that sends makes a turn",
        go(f"for (int i = 0; i < n; i++) {{ {VCOM} }}", parameters="int n"),
    ),
    rule(
        "a loop that sends and may return",
        go(
            f"for (int i = 0; i < n; i++) {{ {send(0x24, 0)} if (zap(i)) return; }} {VCOM}",
            parameters="int n",
        ),
    ),
    rule(
        "else after a possible break",
        python(
            "v = 0x9b",
            "for a in [1]:",
            "    if m: break",
            "else: v = 0x11",
            "send_command(0x2c, [v])",
            parameters="m",
        ),
        tables=["77", "77"],
        vcom=["9b", "11"],
    ),
    rule(
        "a goto in the turns left out",
        go(
            f"{PIXELS} {{ send_data(image[i]); if (i == 4000) goto out; }} {send(0x3C, 1)} out: {VCOM}",
            parameters=PICTURE,
        ),
        says="cannot follow",
    ),
    rule(
        "a comprehension has its own variable",
        python("w = [v for v in range(3)]", "send_command(0x2c, [v])", before="v = 0x9b"),
    ),
    rule(
        "work on pixels in each of many ways",
        go(
            "uint8_t n = 0; for (int y = 0; y < 999; y++) for (int x = 0; x < 999; x++) n ^= image[x]; switch (m) {"
            + "".join(f"case {n}: {send(0x3C, n)} break;" for n in range(30))
            + "}"
            + VCOM,
            parameters=f"int m, {PICTURE}",
        ),
        never_says="more ways",
    ),
    no_table(
        "the length of an image that is cut short",
        (
            "a.c",
            drawing(
                "show",
                send(0x61, 128, 0, 200)
                + "send_command(0x10); for (int i = 0; i < 6400; i++) send_data(image[i]);"
                + send(0x12),
            ),
        ),
        chip="uc8176",
        says="2 bits a pixel",
    ),
    rule(
        "a comprehension at the top level",
        python("send_command(0x2c, [v])", before="v = 0x9b\nw = [v for v in range(3)]"),
    ),
]


class Rules(Case):
    def follow(self, source, arguments):
        name = self.write(*source)
        done = subprocess.run(
            [LUTC, "check", "--json", name, *arguments],
            cwd=self.folder,
            capture_output=True,
            timeout=300,
        )
        return json.loads(done.stdout)

    def trace(self, name, arguments):
        """Its lines, where "unread" stands for code that was not followed."""
        self.lutc("import", name, *arguments, "-o", "a.trace", "--force")
        lines = self.read("a.trace").splitlines()
        return ["unread" if "could not be followed" in line else line for line in lines]

    def check_registers(self, waves, expected):
        registers = [wave["registers"] for wave in waves]
        if "registers" in expected:
            self.assertEqual(
                [{code: one.get(code) for code in expected["registers"]} for one in registers],
                [expected["registers"]],
            )
            return
        self.assertCountEqual([one["32"] for one in registers], map(table_hex, expected["tables"]))
        sent, wanted = [one.get("2c") for one in registers], expected["vcom"]
        if isinstance(wanted, list):
            self.assertCountEqual(sent, wanted)
        else:
            self.assertLessEqual(set(sent), wanted if isinstance(wanted, set) else {wanted})

    def check_trace(self, lines, expected):
        for name, count in expected.get("times", {}).items():
            self.assertEqual(lines.count(f"# {name}"), count, name)
        self.assertLessEqual(len(lines), expected.get("most_lines", len(lines)))
        if "3a: 01" not in lines:
            self.assertFalse(set(expected) & set(OF_STEPS), lines)
            return
        steps = lines[lines.index("3a: 01") + 1 : lines.index("3b: 02")]
        self.assertEqual(steps, expected.get("steps", steps))
        self.assertLessEqual(len(steps), expected.get("most_steps", len(steps)))
        if "has_gap" in expected:
            self.assertEqual("unread" in steps, expected["has_gap"], steps)

    def check(self, source, expected):
        arguments = ["--chip", expected.get("chip", "ssd1608"), *expected.get("arguments", [])]
        self.write("base.h", expected.get("header", ""))
        report = self.follow(source, arguments)
        # Arrays that no code sends are listed too, without a driver.
        waves = [wave for wave in report.get("waveforms", []) if wave.get("driver")]
        said = "\n".join(
            f"{one['line']}: {one['message']} {one['hint']}" for one in report["diagnostics"]
        )
        self.check_registers(waves, expected)
        self.assertIn(expected.get("says", ""), said)
        if "never_says" in expected:
            self.assertNotIn(expected["never_says"], said)
        if "calls" in expected:
            self.assertIn(expected["calls"], [wave["driver"]["calls"] for wave in waves])
        if "old_image" in expected:
            self.assertEqual(waves[0]["driver"]["old_image"], expected["old_image"])
        if "names" in expected:
            self.assertEqual([wave["name"] for wave in waves], expected["names"])
        if set(expected) & {*OF_STEPS, "times", "most_lines"}:
            self.check_trace(self.trace(source[0], arguments), expected)

    def check_all(self, rules):
        for name, source, expected in rules:
            with self.subTest(name):
                self.check(source, expected)

    def test_pins(self):
        self.check_all(PINS)

    def test_roles(self):
        self.check_all(ROLES)

    def test_usage(self):
        self.check_all(USAGE)

    def test_payloads(self):
        self.check_all(PAYLOADS)

    def test_bus(self):
        self.check_all(BUS)

    def test_record(self):
        self.check_all(RECORD)

    def test_hints(self):
        self.check_all(HINTS)

    def test_ranking(self):
        self.check_all(RANKING)

    def test_loaders(self):
        self.check_all(LOADERS)

    def test_probes(self):
        self.check_all(PROBES)

    def test_call_sequences(self):
        self.check_all(CALL_SEQUENCES)

    def test_entries(self):
        self.check_all(ENTRIES)

    def test_loops(self):
        self.check_all(LOOPS)
