"""Code that changes a byte where lutc does not look gets a warning, or leaves the byte unknown."""
from test_follow_contract import SSD1608, Following, refresh, table

C = """{outside}
uint8_t lut[] = {{ %s }};
uint8_t vcom = 0x9b;
void show(const uint8_t *image) {{
    send_command(0x3c); send_data(0x33);
    {inside}
    send_command(0x2c); send_data(vcom);
    send_command(0x32); send_data(lut, 30); %s
}}
""" % (
    table("77"),
    refresh(),
)

PYTHON = """{outside}
class Epd:
    vcom = 0x9b
    def show(self, image):
        {inside}
        send_command(0x2c); send_data(self.vcom)
        send_command(0x32); send_data([%s])
        %s
""" % (
    table("77"),
    refresh().replace(", 5000", ""),
)

GO = """package epd
var vcom byte = 0x9b
{outside}
func Show(image []byte) {{
    {inside}
    send_command(0x2c); send_data(vcom)
    send_command(0x32); send_data([]byte{{%s}})
    %s
}}
""" % (
    table("77"),
    refresh().replace(", 5000", ""),
)

FORMS = {"c": C, "cpp": C, "py": PYTHON, "go": GO}
SENDS = "send_command(0x3b); send_data(9);"

# The language, code outside the function, code inside it, and what lutc must say.
CASES = [
    ("c", "", "if (temperature() > 20) goto warm; vcom = 0x50; warm: ;", "which way"),
    ("c", "struct w { uint8_t a[20], b[10]; };", "((struct w *)lut)->b[0] = 1;", "table 0x32"),
    ("c", "", "int q; if ((q = 2) + (q = 2)) goto on; vcom = 0x50; on: ;", "which way"),
    ("c", "", "nvs_get_value(1, lut);", "nvs_get_value"),
    ("c", "", "spi_flash_load(lut);", "spi_flash_load"),
    ("c", "", "load_panel_info(lut);", "load_panel_info"),
    ("c", "", "panel_init();", "panel_init"),
    ("c", "extern struct ops board;", "board.tune();", "tune"),
    ("c", '#include "a.h"\n#ifndef V\n#define V 80\n#endif', "vcom = V;", "V is taken"),
    ("c", "#include <sdkconfig.h>", "\n#if COLD\nlut[20] += 16;\n#endif\n", "COLD is taken"),
    ("c", "#ifdef __GNUC__\n#define V 1\n#else\n#define V 2\n#endif", "vcom = V;", "compiler"),
    ("c", "__attribute__((weak)) int own(void) { return 1; }", "vcom = own();", "weak own()"),
    ("c", "void end(int *p) {}", "int v __attribute__((cleanup(end))) = 1;", "cleanup"),
    ("cpp", f"struct Tx {{ ~Tx() {{ {SENDS} }} }};", "Tx();", "when ~Tx"),
    ("cpp", "struct B { void operator<<(int v) { send_data(v); } };", "B b; b << 9;", "operator"),
    ("cpp", "struct G { G() { vcom = 3; } };", "auto g = std::make_unique<G>();", "smart"),
    ("cpp", "struct P { void t() {} };", "P p; auto f = &P::t; (p.*f)();", "to a member"),
    ("cpp", "", "std::optional<int> o = 0; if (o) vcom = 4;", "optional"),
    (
        "cpp",
        "namespace a { struct K { int v = 1; }; } namespace b { struct K { int v = 2; }; }",
        "b::K k; vcom = k.v;",
        "several types are called K",
    ),
    (
        "cpp",
        "template <int N> struct K { static inline int n = 1; };",
        "K<1>::n = 5; vcom = K<2>::n;",
        "template K",
    ),
    ("py", f"class R:\n    def __setitem__(s, k, v): {SENDS}", "R()[1] = 2", "__setitem__"),
    ("py", "class K:\n    def __post_init__(s): s.v = 1", "K()", "__post_init__"),
    (
        "cpp",
        "template <int N> int f() { return 1; }\ntemplate <> int f<2>() { return 5; }",
        "vcom = f<2>();",
        "specialisation of f",
    ),
    ("py", "", "self.__dict__.update(vcom=4)", "__dict__"),
    ("py", "@altered\nclass K:\n    v = 5", "self.vcom = K.v", "decorator of K"),
    (
        "py",
        "class A:\n    def __k(s): return 3\n    def g(s): return s.__k()\n"
        "class B(A):\n    def __k(s): return 4",
        "self.vcom = B().g()",
        "its own __k",
    ),
    ("go", "func init() { vcom = 1 }", "", "when init"),
    (
        "go",
        "type K struct{ v byte }\nfunc (k K) set() { k.v = 9 }",
        "k := K{v: 3}; k.set()",
        "copy",
    ),
    ("go", "", "s := []byte{1, 2}; t := append(s[:1], 9); vcom = s[1] + t[0]", "append"),
]


class Unseen(Following):
    def complaints(self, language, outside="", inside=""):
        self.write(f"a.{language}", FORMS[language].format(outside=outside, inside=inside))
        self.check(f"a.{language}", *SSD1608)
        found = self.found + [one for wave in self.waves for one in wave.get("findings", [])]
        return {one["message"] for one in found if one["severity"] != "note"}

    def test_each_is_named(self):
        plain = {language: self.complaints(language) for language in FORMS}
        for language, outside, inside, expected in CASES:
            with self.subTest(expected):
                new = self.complaints(language, outside, inside) - plain[language]
                self.assertIn(expected, "\n".join(new))

    def test_a_table_that_a_timer_sends_in_a_later_refresh(self):
        later = (
            "set_timeout(100, [] { send_command(0x32); send_data(lut, 30); send_command(0x3b); });"
        )
        inside = f"static bool has_run; if (has_run) {{ {later} return; }} has_run = true;"
        self.assertIn("cannot follow this", "\n".join(self.complaints("cpp", inside=inside)))

    def test_auto_is_as_narrow_as_its_value(self):
        self.complaints("cpp", inside="int8_t s = -5; auto x = s; x -= 200; vcom = x / 2;")
        self.assertEqual(self.waves[0]["registers"]["2c"], "19")  # 51 / 2

    def test_another_chip_is_not_the_panel(self):
        for call in ["i2c_write_reg(0x3c, 0x50);", "pmic_write_reg(0x3c, 0x50);"]:
            self.complaints("c", inside=call)
            self.assertEqual(self.waves[0]["registers"]["3c"], "33")

    def test_classes_with_one_table_and_two_vcoms_are_listed(self):
        body = C.format(outside="", inside="")
        classes = [
            f"struct {name} {{ {body.replace('0x9b', vcom)} }};"
            for name, vcom in [("A", "0x9b"), ("B", "0x50")]
        ]
        self.assertEqual(self.check(self.write("a.cpp", "\n".join(classes)), *SSD1608), 1)
        self.assertIn("--class takes one of: A, B", self.said)
        self.write("a.cpp", "\n".join(classes) + "struct Config { int x; };")
        self.check("a.cpp", *SSD1608, "--class", "Config")
        self.assertIn("no class called 'Config'", self.said)
