"""The templates of random Python drivers. See random_source.py."""
from random_source import Language

FRAME = """\
import struct
TABLE = ($N, $N, 3, $N, 5, 6, $N, 8)
SPEEDS = {"slow": $N, "quick": 2, 3: 4}
total = $N
SHARED = [1, 2, $N]
SHARED[0] += 4

def @add(a, b=3, *rest, times=1):
    return (a + b + len(rest)) * times

def @count(by):
    global total
    total += by
    return total

def @remember(item, kept=[]):
    kept.append(item)
    return len(kept)

def @change(items, to):
    items[1] = to
    items = [0]
    return items[0]

def @find(items, sought):
    for place, item in enumerate(items):
        if item > sought:
            return place
    return 9

def @maker(n):
    def inner(x):
        nonlocal n
        n += 1
        return x + n
    return inner

def @stream(n):
    yield n
    SHARED[1] = n

class Base:
    LIMIT = $N
    def __init__(self, n=4):
        self.n = n
        self.rows = [1, 2, 3]
    def @speed(self):
        return self.n
    def @through(self):
        return self.@speed() + self.LIMIT
    @property
    def double(self):
        return self.n * 2
    @double.setter
    def double(self, to):
        self.n = to // 2
    @staticmethod
    def @fixed(x):
        return x + 1

class Derived(Base):
    LIMIT = 7
    def __init__(self, n):
        super().__init__(n + 1)
    def @speed(self):
        return super().@speed() + 2

def @emit(c, d):
    bus_command(c)
    bus_data(d & 0xFF)

def init():
    u0, u1 = sensor(0), sensor(1)
    a, b, n, f = $N, -5, 1000, 2.5
    lut = [$N, $N, 3, $N, 0, 0, 1, 2]
    raw = bytearray(b"\\x01\\x02\\x03\\x04\\x05\\x06\\x07\\x08")
    alias, thing, step, mode = lut, Derived($N), @maker(2), "slow"
    $STEPS
"""


class Python(Language):
    suffix = ".py"
    helpers = "add count remember change find maker stream speed through fixed emit".split()
    variables = "a b n thing.n lut[1] alias[-1] thing.rows[0] SHARED[2]".split()
    atoms = (
        "$N;$N;$V;$V;$V;(-$N);True;lut[$I];lut[-2];raw[$I];TABLE[$I];total;len(lut);SPEEDS[mode];SHARED[1];"
        "SPEEDS.get('none', 6);thing.@through();thing.double;Base().@through();Base.LIMIT;int(f);round(f);"
        "int(f * -3);sum(lut[2:5]);max(lut);lut[::-1][1];len(lut[1:-1:2]);ord('a');SHARED[0];len(thing.rows);"
        "(type(a) is int);isinstance(lut, list);(lut == alias);(mode == 'slow')"
    ).split(";")
    expressions = (
        "($E + $E);($E - $E);($E * $E % 1009);($E & $E);($E | $E);($E ^ $E);($E // (($E & 15) + 1));"
        "($E % (($E & 15) + 1));($E % -7);($E // -3);($E << ($E & 7));($E >> ($E & 7));(~$E);(-$E);(not $E);"
        "($E < $E);(0 < $E < 10);($E <= $E != $E);($E if $C else $E);($E and $E);($E or $E);(-($E & 7) ** 2);"
        "($E & $E == $E);int($E / 4);round($E / 2);abs($E);min($E, $E);divmod($E, 7)[1];($E in TABLE);"
        "($E not in (1, 2, 3));@add($E);@add($E, times=2);@add(*[$E, 1, 2]);@add(b=$E, a=1);@count($E & 7);"
        "@remember($E);@find(lut, $E);step($E);Base.@fixed($E);(lambda x, y=2: x * y)($E);lut[$E & 7];"
        "sum(x * 2 for x in TABLE if x > $N);[x + $N for x in lut][$I];struct.pack('>H', $E & 0xFFFF)[0];"
        "($E & 0xFFFF).to_bytes(2, 'little')[1];bool($E);bytes([$E & 255, 1])[0]"
    ).split(";")
    conditions = (
        "$E;$E < $E;$E > $N;$E != $E;u0;not u1;u0 and $E;u0 or u1;f > 2;lut;mode != 'slow'".split(
            ";"
        )
    )
    simple = (
        "$V = $E|$V += $E|$V -= $E|$V ^= $E|$V //= 3|lut[$I] = $E|a, b = b, a|lut[0], lut[3] = lut[3], $E|"
        "a = n = $E|raw[$I] = $E & 255|lut[2:4] = [$E, $E]|lut = lut[:]|alias = lut|alias = list(lut)|"
        "lut += [$E]|lut = lut + [1]|lut.append($E)|lut.reverse()|lut.sort()|thing.rows.extend([$E, 2])|"
        "thing.double = $E|@change(lut, $E)|f = $E / 4|mode = 'quick'|SPEEDS['slow'] = $E|scramble(lut)|"
        "a, (b, n) = 1, ($E, 3)|a, *rest = lut|memoryview(raw)[2:][1] = 9|raw = bytearray(lut[0] & 1 for _ in range(8))|"
        "b = sum(@stream($N))|Base.LIMIT += 1|thing.LIMIT = $E|lut.insert(0, lut.pop())|del lut[8:]|"
        "lut = [$N] * 4 + lut[4:]|thing = Derived($E)"
    ).split("|")
    compound = [
        "if $C:\n    $B",
        "if $C:\n    $B\nelse:\n    $B",
        "if $C:\n    $V = $E\nelif $C:\n    $B\nelse:\n    $V += 1",
        "for $K in range(3):\n    $B\n    a += $K",
        "for $K in range(6, 0, -2):\n    if $C:\n        continue\n    lut[$K] += $K",
        "for $K in TABLE[:3]:\n    if $C:\n        break\n    $B\nelse:\n    $V = $E",
        "for $K, x in enumerate(lut):\n    lut[$K] = x + 1",
        "for x, y in zip(TABLE, reversed(raw)):\n    a += x ^ y",
        "for key, x in SPEEDS.items():\n    b += x",
        "$K = 2\nwhile $K:\n    $K -= 1\n    $B",
        "for $K in range(u0):\n    $B",
        "try:\n    $V = TABLE[$E & 15]\nexcept IndexError:\n    $B",
        "try:\n    if $C:\n        raise ValueError('no')\n    $V = $E\nexcept ValueError:\n    $V += 2\nfinally:\n    $V += 1",
        "try:\n    $V = $N // ($E & 1)\nexcept KeyError:\n    $V = 1\nexcept ZeroDivisionError:\n    $V = 2\nelse:\n    $V += 3",
    ]
    frame = FRAME

    def send(self, command, byte):
        return f"@emit({command}, {byte})"

    def own_name(self, name):
        is_decorator = name in ("property", "double", "staticmethod")
        return "@" + name if is_decorator else super().own_name(name)
