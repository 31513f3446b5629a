"""A small driver for each rule about what is recorded of the bus. follow_rules.py gives their form."""
from follow_rules import (
    BY_NAME,
    DRAW,
    GAP,
    IMAGE,
    INIT,
    LOAD,
    OLD_PLANE,
    PICTURE,
    REFRESH,
    Rules,
    SSD1680_SHOW,
    SSD1680_TABLE,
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
    no_table,
    python,
    rule,
    send,
    setup,
    with_gap,
)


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


class TrafficRules(Rules):
    def test_bus(self):
        self.check_all(BUS)

    def test_record(self):
        self.check_all(RECORD)

    def test_hints(self):
        self.check_all(HINTS)
