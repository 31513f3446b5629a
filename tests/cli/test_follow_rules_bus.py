"""A small driver for each rule about pins, roles and payloads. follow_rules.py gives their form."""
from follow_rules import (
    GAP,
    INIT,
    LOAD,
    PICTURE,
    Rules,
    SHOW,
    UC_SET,
    VCOM,
    aside,
    between,
    c,
    dc,
    drawing,
    function,
    functions,
    go,
    load,
    no_table,
    python,
    python_between,
    python_dc,
    rule,
    send,
    setup,
    with_gap,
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


class BusRules(Rules):
    def test_pins(self):
        self.check_all(PINS)

    def test_roles(self):
        self.check_all(ROLES)

    def test_usage(self):
        self.check_all(USAGE)

    def test_payloads(self):
        self.check_all(PAYLOADS)
