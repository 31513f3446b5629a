"""A small driver for each rule about the order of calls. follow_rules.py gives their form."""
from follow_rules import (
    BY_NAME,
    DRAW,
    GAP,
    IMAGE,
    INIT,
    LOAD,
    OLD_PLANE,
    PICTURE,
    PY_LOAD,
    REFRESH,
    RESET,
    Rules,
    SETTINGS,
    SHOW,
    SSD1680_SHOW,
    SSD1680_TABLE,
    VCOM,
    c,
    drawing,
    function,
    functions,
    go,
    load,
    no_table,
    python,
    rule,
    send,
    setup,
    table,
    vcom,
)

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


class CallsRules(Rules):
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
