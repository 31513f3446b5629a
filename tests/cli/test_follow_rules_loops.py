"""A small driver for each rule about loops. follow_rules.py gives their form."""
from follow_rules import (
    IMAGE,
    LOAD,
    PICTURE,
    REFRESH,
    Rules,
    VCOM,
    between,
    drawing,
    go,
    load,
    no_table,
    python,
    rule,
    send,
    table,
    vcom,
    vcom_of,
)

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


class LoopsRules(Rules):
    def test_loops(self):
        self.check_all(LOOPS)
