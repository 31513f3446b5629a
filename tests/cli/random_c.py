"""The templates of random C and C++ drivers. See random_source.py."""
from random_source import Language

C_DECLARATIONS = """\
typedef unsigned char @byte_t;
typedef signed short @level_t;
enum @speed { @SLOW = 2, @QUICK, @LAST = @QUICK * 4 };
struct @pair { uint8_t low; int8_t high; };
struct @setup { uint16_t n; struct @pair p; uint8_t rows[8]; unsigned bits : 3; };
union @both { uint16_t word; uint8_t half[2]; };
static const uint8_t @table[8] = { $N, $N, $N, 1 + 2, $N };
static const struct @pair @pairs[] = { { 1, -2 }, { $N, 4 }, { 5 } };
static uint8_t @grid[2][4] = { { $N, 2 }, { 3, $N, 5 } };
static int @total = $N;
#define @TWICE(x) ((x) + (x))
#define @LOOSE(x) x * 2 + 1
static int @add(int a, int b) { return a + b; }
static uint8_t @narrow(int a) { return a; }
static int @count(void) { static int calls = 3; return calls++; }
static void @pick(uint16_t *out, int to) { *out = to; }
static void @bump(struct @setup *s, int by) { s->n += by; s->rows[by & 7]--; }
static int @by_value(struct @setup s) { s.n = 1; s.rows[0] = 9; return s.p.low; }
static struct @pair @make(int a) { struct @pair made = { (uint8_t)a, 3 }; return made; }
static int @fact(int n) { return n <= 1 ? 1 : n * @fact(n - 1); }
static int @find(const uint8_t *p, int n, int sought) {
    for (int i = 0; i < n; i++) if (p[i] > sought) return i;
    return n;
}
static void @emit(uint8_t c, uint8_t d) { bus_command(c); bus_data(d); }
"""
C_LOCALS = """\
    int u0 = sensor(0), u1 = sensor(1);
    int a = $N; unsigned u = $N; uint8_t b = $N; int8_t s = -5; uint16_t w = 1000; @level_t h = -300;
    long l = 70000; float f = 2.5f; double d = 0.75; @byte_t t = 250; char c = 'A'; uint64_t q = 1;
    uint8_t lut[8] = { $N, $N, 3, $N }; uint8_t *p = lut + 2; int i = 0;
    struct @setup v = { 7, { 1, 2 }, { 4, 5 }, 1 }, other = v; struct @setup *pv = &v;
    union @both overlay; overlay.word = 0x1234;
    int (*action)(int, int) = @add;
"""


class C(Language):
    suffix = ".c"
    helpers = ("add", "narrow", "count", "pick", "bump", "by_value", "make", "fact", "find", "emit")
    variables = "a u b s w h l t q @total v.n v.p.low v.p.high pv->n v.bits other.n".split()
    atoms = (
        "$N;$N;$V;$V;$V;-$N;$Nu;0x80000000;'a';c;lut[$I];@table[$I];*p;p[1];v.rows[$I];@QUICK;@LAST;"
        "sizeof lut;sizeof(@level_t);(sizeof @pairs / sizeof @pairs[0]);@pairs[1].low;@pairs[2].high;"
        "@grid[1][$N & 3];(int)f;(int)(d * 100);overlay.half[0];(int)(p - lut);@count();other.rows[$I]"
    ).split(";")
    expressions = (
        "($E + $E);($E - $E);($E * $E);($E & $E);($E | $E);($E ^ $E);($E / (($E & 15) + 1));"
        "($E % (($E & 15) + 1));($E << ($E & 7));($E >> ($E & 7));($E >> 28);(~$E);(- $E);(!$E);"
        "($E < $E);($E >= $E);($E == $E);($C ? $E : $E);($E && $E);($E || $E);($E + $E * $E);"
        "($E & $E == $E);(uint8_t)$E;(int8_t)$E;(unsigned)$E;(@level_t)$E;(int)(($E & 255) * f);"
        "(int)(($E & 255) / 3.0 * 2);@TWICE($E);(@LOOSE($E));@add($E, $E);@narrow($E);action($E, 1);"
        "@fact($E & 3);@find(lut, 8, $E & 63);@by_value(v);@make($E).low;lut[$E & 7];($V++);(--$V);"
        "($V = $E);($V += $E);($E, $E)"
    ).split(";")
    conditions = "$E;$E < $E;$E > $N;$E != $E;s < u;u0;!u1;u0 && $E;u0 || u1;f > 2".split(";")
    simple = (
        "$V = $E;|$V += $E;|$V -= $E;|$V *= $E;|$V ^= $E;|$V >>= $E & 3;|$V++;|lut[$I] = $E;|"
        "i = $E & 3; lut[i++] -= 2; a += i;|p = lut + ($E & 3); *p++ = $E; p = lut + 1;|p = &lut[$N & 3];|"
        "f = ($E & 255) / 4.0f;|d += f;|@pick(&v.n, $E);|@pick(&w, $E);|@bump(pv, $E & 63);|other = v;|"
        "v.p = @make($E);|pv = $C ? &v : &other;|memset(lut + 4, $E, 3);|memcpy(v.rows, @table + 2, 4);|"
        "memmove(lut + 1, lut, 5);|overlay.half[0] = $E;|@grid[$E & 1][2] = $E;|scramble(lut);|"
        "{ int a = $N; b = a + 1; }|{ static uint8_t kept = 4; kept += 3; t = kept; }|"
        "((uint8_t *)&v.p)[1] = $E;|v.rows[$E & 7] = $E;"
    ).split("|")
    compound = [
        "if ($C) {\n  $B\n}",
        "if ($C) {\n  $B\n} else {\n  $B\n}",
        "if ($C) $V = $E; else if ($C) $V = $E; else $V++;",
        "for (int $K = 0; $K < 3; $K++) {\n  $B\n  a += $K;\n}",
        "for (uint8_t $K = 4; $K--;) {\n  if ($C) continue;\n  lut[$K] += $K;\n}",
        "for (int $K = 0; $K < 4; $K++) {\n  if ($C) break;\n  $B\n}",
        "{ int $K = 2; do {\n  $B\n} while (--$K > 0); }",
        "{ int $K = 0; while (1) { if (++$K > 2) break;\n  $B\n} }",
        "for (int $K = 0; $K < u0; $K++) {\n  $B\n}",
        "switch ($E & 3) {\ncase 0: $V = $E;\ncase 1: $V++; break;\ndefault: $V = $E; break;\ncase 2: $V--;\n}",
        "switch (u1) { case 1: $V = $N; break; default: $V++; }",
        "{ if ($E) goto $K;\n  $V = $E;\n$K: ; }",
    ]
    frame = C_DECLARATIONS + "void @init(void) {\n" + C_LOCALS + "    $STEPS\n}\n"

    def send(self, command, byte):
        return f"@emit({command}, {byte});"

    def own_name(self, name):
        """Many drivers are built as one program, so each has names of its own."""
        return f"{super().own_name(name)}_{self.tag}"


CPP_DECLARATIONS = """\
enum class @mode : uint8_t { slow = 3, quick };
namespace @timing { constexpr int frames = 6 * 7; int @scale(int n) { return n * 3; } }
struct @base {
    int n = 4;
    explicit @base(int first) : n(first) {}
    virtual int @speed() const { return n; }
    int @fixed() const { return 1; }
    int @through() const { return @speed() + @fixed(); }
};
struct @derived : @base {
    uint8_t extra = 9;
    @derived(int first, int more = 2) : @base(first + 1) { extra += more; }
    int @speed() const override { return n + extra; }
    int @fixed() const { return 2; }
    @derived &@grow(int by) { n += by; return *this; }
    static int made;
};
int @derived::made = 5;
struct @guard { int &count; explicit @guard(int &kept) : count(kept) { count++; } ~@guard() { count += 10; } };
static int @over(int n) { return n + 1; }
static int @over(uint8_t n) { return n + 2; }
static int @over(unsigned n) { return n / 2; }
static int @over(double n) { return (int)n + 3; }
static void @tune(uint8_t &to, int by = 3) { to += by; }
static int &@choose(int &x, int &y, bool first) { return first ? x : y; }
template <typename T> static T @halve(T n) { return n / 2; }
template <size_t N> static int @length(const uint8_t (&)[N]) { return N; }
"""
CPP_LOCALS = """\
    @derived object($N); @base &seen = object; @base *pb = &object; @mode mode = @mode::quick;
    std::array<uint8_t, 4> boxed = { 1, 2, $N }; std::vector<uint8_t> grown{ 4, $N }; int &alias = a; bool flag = true;
"""


class Cpp(C):
    suffix = ".cpp"
    helpers = C.helpers + (
        "scale",
        "speed",
        "fixed",
        "through",
        "grow",
        "over",
        "tune",
        "choose",
        "halve",
        "length",
    )
    variables = C.variables + "alias object.n object.extra @derived::made pb->n".split()
    atoms = C.atoms + (
        "seen.@speed();seen.@fixed();object.@fixed();pb->@through();@timing::frames;(int)mode;flag;"
        "boxed[$N & 3];boxed.size();grown[1];grown.size();@over(b);@over(s);@over(u);@over(f);@length(lut);"
        "@halve(s);@halve(u);static_cast<uint8_t>(mode)"
    ).split(";")
    expressions = C.expressions + (
        "@timing::@scale($E)|uint8_t($E)|static_cast<int8_t>($E)|std::min<int>($E & 255, 9)|@over((int)$E)|"
        "@halve<uint8_t>($E)|@derived($E & 63).@speed()|([&](int x) { return x + a; }($E))|bool($E)"
    ).split("|")
    simple = C.simple + (
        "for (auto &x : lut) x += $N;|for (auto x : lut) { x++; a += x; }|for (auto &x : boxed) x ^= 5;|"
        "@tune(b);|@tune(lut[$I], $E);|@choose(a, @total, $C) = $N;|object.@grow($E & 7).@grow(1);|"
        "{ @guard held(a); b = a; }|grown.push_back($E);|{ auto copy = boxed; copy[0]++; t = copy[0]; }|"
        "{ auto later = [=] { return a; }; a += 2; b = later(); }|{ auto step = [&] { w++; }; step(); step(); }|"
        "{ auto x = s; x -= 200; h = x; }|flag = $E;|std::swap(lut[0], lut[3]);|{ @derived copy = object; copy.n++; }|"
        "mode = $C ? @mode::slow : @mode::quick;|{ const auto &seen_row = v.rows; t = seen_row[1]; }"
    ).split("|")
    frame = (
        C_DECLARATIONS
        + CPP_DECLARATIONS
        + "void @init(void) {\n"
        + C_LOCALS
        + CPP_LOCALS
        + "    $STEPS\n}\n"
    )
