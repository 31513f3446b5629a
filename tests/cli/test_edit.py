"""The editor's server: who may ask, what a revision does to the text, and what is written."""
import base64
import pathlib
import shutil

from editing import Editor
from harness import FAST, GHOST, ROOT, Case, script

COMMENTED = """-- top
local long = 9 -- kept
return waveform { chip = "ssd1680",
  -- about a
  group { name = "a",
    phase { frames = long, all = VSH }, -- first
    phase { frames = 9, all = VSL }, -- second
  },
  -- about b
  long > 0 and group { name = "b", phase { frames = 2 * long, kw = VSL }, phase { ms = 360, wk = VSH } },
}
"""


class Serving(Case):
    def start(self, *arguments):
        self.editor = Editor(self.folder, *(arguments or [self.write("a.lua", GHOST.read_text())]))
        self.addCleanup(lambda: self.assertEqual(self.editor.stop(), 0))
        return self.editor


class Safety(Serving):
    def test_only_its_own_page_gets_an_answer(self):
        editor = self.start()
        page, action = f"/?token={editor.token}", f"/{editor.token}/open"
        self.assertRegex(editor.url, r"^http://127\.0\.0\.1:\d+/\?token=[0-9a-f]{32}$")
        self.assertEqual(editor.send(page)[0], 200)
        self.assertEqual(
            editor.send(action, "{}", Origin=f"http://127.0.0.1:{editor.port}")[0], 200
        )
        for path in [
            "/",
            "/main.js",
            "/?token=",
            page + "0",
            page[:-1] + "x",
            f"/{'0' * 32}/main.js",
        ]:
            self.assertEqual(editor.send(path)[0], 403, path)
        for header in [
            {"Host": f"example.com:{editor.port}"},
            {"Host": "127.0.0.1"},
            {"Origin": "http://example.com"},
            {"Origin": "null"},
        ]:
            self.assertEqual(
                (editor.send(page, **header)[0], editor.send(action, "{}", **header)[0]),
                (403, 403),
                header,
            )
        for path in ["a.lua", "../a.lua", "../../view/report.css", "%2e%2e/a.lua"]:
            self.assertEqual(editor.send(f"/{editor.token}/{path}")[0], 404, path)
        self.assertEqual(editor.send(f"/{editor.token}/save")[0], 405)

    def test_it_listens_on_loopback_alone(self):
        table = pathlib.Path("/proc/net/tcp")
        if table.exists():
            self.assertIn(f"0100007F:{self.start().port:04X} 00000000:0000 0A", table.read_text())

    def test_bad_requests_cost_one_message(self):
        editor = self.start()
        self.assertEqual(
            editor.send(f"/{editor.token}/view", b"", **{"Content-Length": "5000000"})[0], 413
        )
        self.assertIn(b"not a JSON object", editor.send(f"/{editor.token}/view", "[")[1])
        [finding] = editor.ask("view", text="while true do end")["diagnostics"]
        self.assertEqual((finding["check"], finding["line"]), ("limit", 1))
        self.assertIn("view", editor.ask("view", text=script(), wave=99, panel="a.xml", card=5))

    def test_saving_never_replaces_what_the_page_has_not_seen(self):
        editor = self.start(self.write("a.lua", "\ufeff-- é\r\nreturn 1\r\n"))
        opened = editor.ask("open")
        self.assertEqual(opened["text"], "-- é\nreturn 1\n")
        stamp = editor.ask("save", text="-- ü\n", stamp=opened["stamp"], path="b.lua")["stamp"]
        self.assertEqual((self.folder / "a.lua").read_bytes(), "\ufeff-- ü\r\n".encode())
        self.write("a.lua", "-- theirs")
        conflict = editor.ask("save", text="-- mine", stamp=stamp)["conflict"]
        self.assertEqual((self.read("a.lua"), editor.ask("disk")["stamp"]), ("-- theirs", conflict))
        editor.ask("save", text="-- mine", stamp=conflict)
        self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["-- mine"])

    def test_nothing_with_an_error_is_played_or_exported(self):
        editor = self.start()
        bad = GHOST.read_text().replace("frames = 2 }", "frames = 9, all = VSH }")
        self.assertEqual(editor.ask("play", text=bad)["log"], [])
        self.assertNotIn("content", editor.ask("export", text=bad, format="header"))
        self.assertIn(
            "-4.5 to 4.5 V·s",
            editor.ask("play", text=GHOST.read_text(), solo="0", card="text")["log"][1],
        )

    def test_what_cannot_be_opened(self):
        self.assertIn("cannot read", self.lutc("edit", "none.lua", status=2).stderr)
        self.assertIn("saved where it is", self.lutc("edit", GHOST, "-o", "b.lua", status=2).stderr)
        self.assertIn("error", self.lutc("edit", self.write("a.c", "int x;"), status=1).stderr)


class Drivers(Serving):
    def test_a_patch_is_applied_only_as_it_was_shown(self):
        for name in ["record.c", "bus.h"]:
            shutil.copy(ROOT / "tests/drivers" / name, self.folder)
        editor = self.start("record.c", "--chip", "ssd1680")
        before, text = self.read("record.c"), editor.ask("open")["text"]
        self.assertNotIn("stamp", editor.ask("save", text=text))
        self.assertEqual(editor.ask("patch", text=text)["diff"], "")
        other_vcom = editor.ask(
            "revise", text=text, revision={"kind": "volts", "name": "vcom", "value": "-2"}
        )
        self.assertIn("vcom stays the driver's", str(editor.ask("patch", text=other_vcom["text"])))
        text = editor.ask("revise", text=text, revision={"kind": "repeat", "item": 0})["text"]
        diff = editor.ask("patch", text=text)["diff"]
        self.assertNotIn("stamp", editor.ask("patch", text=text, apply=diff + " "))
        self.assertEqual(self.read("record.c"), before)
        self.assertIn("stamp", editor.ask("patch", text=text, apply=diff))
        self.assertEqual(
            self.wave("record.c", "--chip", "ssd1680")["frames"],
            self.wave(self.write("a.lua", text))["frames"],
        )


class Revisions(Serving):
    def setUp(self):
        super().setUp()
        self.start()

    def revised(self, text, kind, item=None, **more):
        reply = self.editor.ask("revise", text=text, revision={"kind": kind, "item": item, **more})
        return reply.get("text") or reply["refusal"]

    def check(self, before, after, *revision, text=COMMENTED, **more):
        self.assertIn(before, text)
        self.assertEqual(self.revised(text, *revision, **more), text.replace(before, after))

    def test_a_length_is_rewritten_where_it_comes_from(self):
        self.check("frames = 9, all", "frames = 12, all", "count", 2, value="12")
        self.check("long = 9", "long = 4", "count", 1, value="4")
        self.check("ms = 360", "ms = 100", "count", 5, value="5")
        self.check('name = "b",', 'name = "b", times = 3,', "count", 3, value="3")
        self.check('"write", 15', '"write", 20', "count", 1, value="20", text=GHOST.read_text())

    def test_a_computed_value_says_where_it_comes_from(self):
        self.assertIn(
            "computed on line 10: 2 * long", self.revised(COMMENTED, "count", 4, value="3")
        )
        self.assertIn("write - match", self.revised(FAST.read_text(), "count", 1, value="3"))
        made = script(body='group { require("lutc.recipes").shake {}, phase { frames = 4 } }')
        self.assertIn("made by line 2", self.revised(made, "count", 2, value="3"))
        self.check("frames = 4", "frames = 3", "count", 4, value="3", text=made)
        scaled = COMMENTED.replace("return", 'return require("lutc.transforms").scale(') + ", 2)"
        self.assertIn("changed by other code", self.revised(scaled, "count", 2, value="3"))

    def test_levels(self):
        for item, row, level, before, after in [
            (1, 1, "2", "long, all = VSH", "long, all = VSH, kw = VSL"),
            (4, 1, "0", "long, kw = VSL", "long"),
            (4, 1, "1", "kw = VSL", "kw = VSH"),
            (5, 4, "1", "wk = VSH", "wk = VSH, vcom = VSH"),
        ]:
            self.check(before, after, "level", cells=[{"item": item, "row": row}], value=level)
        rows = script(
            'chip = "uc8176"',
            'phase { frames = 2 }, row { "kw", phase { frames = 2, level = VSH } }',
        )
        self.check(
            "level = VSH",
            "level = VSL",
            "level",
            cells=[{"item": 1, "row": 1}],
            value="2",
            text=rows,
        )

    def test_settings(self):
        self.check(
            '"ssd1680",', '"ssd1680", volts = { vsh = 12 },', "volts", name="vsh", value="12"
        )
        self.check("rate = 50", "rate = 100", "rate", value="100", text=FAST.read_text())
        self.check('chip = "ssd1680"', 'panel = "ed029tc1"', "panel", name="ed029tc1")
        self.check(
            "write - match, {", "2, {", "parameter", name="kick", value="2", text=FAST.read_text()
        )

    def test_comments_move_with_their_items(self):
        lines = COMMENTED.splitlines(keepends=True)
        self.assertEqual(
            self.revised(COMMENTED, "move", 0, value="1"),
            "".join(lines[:3] + lines[8:10] + lines[3:8] + lines[10:]),
        )
        self.assertIn(
            "VSL }, -- second\n    phase { frames = long",
            self.revised(COMMENTED, "move", 2, value="-1"),
        )
        self.assertIn("already the first", self.revised(COMMENTED, "move", 1, value="-1"))

    def test_merging_undoes_a_split(self):
        for kind, item, merged in [("split", 1, 1), ("split", 2, 2), ("split_group", 2, 0)]:
            with self.subTest(kind=kind, item=item):
                split = self.revised(COMMENTED, kind, item)
                self.assertNotEqual(split, COMMENTED)
                self.lutc("diff", self.write("a.lua", COMMENTED), self.write("b.lua", split))
                self.assertEqual(self.revised(split, "merge", merged), COMMENTED)
        self.assertIn("same levels", self.revised(COMMENTED, "merge", 1))

    def test_deleting_undoes_adding(self):
        for kind, item, added in [
            ("add", 1, 2),
            ("add", 5, 6),
            ("duplicate", 3, 6),
            ("add_group", 0, 3),
        ]:
            self.assertEqual(
                self.revised(self.revised(COMMENTED, kind, item), "delete", added), COMMENTED
            )

    def test_what_would_do_something_else_is_refused(self):
        plain = script(body="phase { frames = 10, all = VSH }, phase { frames = 10, all = VSL }")
        changed = plain.replace("return", 'return require("lutc.transforms").%s(') + "%s)"
        shadowed = "local n = 5 local function p(n) return phase { frames = n } end " + script(
            body="p(5)"
        )
        either = script(body="false and phase { frames = 2 } or phase { frames = 4 }")
        noted = script(
            body="group { phase { frames = 2 } }, group { -- why\n name = 'b', phase { frames = 4 } }"
        )
        for text, kind, more, phrase in [
            (changed % ("scale", ", 1.5"), "split", {}, "other code"),
            (
                changed % ("invert", ""),
                "level",
                {"cells": [{"item": 0, "row": 0}], "value": "1"},
                "other code",
            ),
            (shadowed, "count", {"value": "9"}, "other code"),
            (either, "delete", {}, "other code"),
            (noted, "merge", {}, "lose a comment"),
        ]:
            self.assertIn(phrase, self.revised(text, kind, 0, **more))
        self.assertIn(
            "(1<<3) - 4", self.revised(script(body="phase { frames = 1<<3 }"), "split", 0)
        )

    def test_moves_count_what_is_played(self):
        one, two, three = (f"phase {{ frames = {frames} }}" for frames in (1, 2, 3))
        self.check(
            f"{one}, false, {two}",
            f"false, {two}, {one}",
            "move",
            0,
            value="1",
            text=script(body=f"{one}, false, {two}"),
        )
        listed = script(body=f"{one}, {{ {two}, {two} }}, {three}")
        self.check(
            f"{one}, {{ {two}, {two} }}",
            f"{{ {two}, {two} }}, {one}",
            "move",
            0,
            value="2",
            text=listed,
        )
        self.assertIn("no place", self.revised(listed, "move", 0, value="1"))

    def test_the_mend_balances(self):
        bad = self.revised(COMMENTED, "count", 2, value="20")
        self.lutc("check", self.write("a.lua", bad), status=1)
        self.assertEqual(
            set(self.wave(self.write("a.lua", self.revised(bad, "balance")))["loops"].values()), {0}
        )


class Views(Serving):
    def test_every_starter_shows_the_bytes_that_it_compiles_to(self):
        editor = self.start()
        for path in sorted(ROOT.glob("waveforms/*.lua")):
            for number, wave in enumerate(self.report(path, command="check")["waveforms"]):
                view = editor.ask("view", text=path.read_text(), wave=number)["view"]
                shown = {
                    item["code"]: "".join(byte["hex"] for byte in item["bytes"])
                    for item in view["registers"]
                }
                self.assertEqual(shown, wave["registers"])
                self.assertTrue(view["items"] and view["preview"])

    def test_a_byte_names_its_phases(self):
        """On the SSD1680, group n's frames A and B are bytes 60 + 7n and 61 + 7n."""
        view = self.start().ask("view", text=GHOST.read_text())["view"]
        [table] = [item["bytes"] for item in view["registers"] if item["code"] == "32"]
        self.assertEqual(
            [table[at]["items"] for at in (60, 61, 67, 68, 73, 100)],
            [[1], [2], [4], [5], [4, 5], []],
        )
        self.assertEqual([table[at]["rows"] for at in (12, 60)], [0b10, 0b111111])
        self.assertEqual(view["slots"], {"used": 3, "all": 12, "fits": True})

    def test_rails_end_at_the_panels_limit(self):
        view = self.start().ask("view", text=GHOST.read_text(), panel="gdew0154m09")["view"]
        self.assertEqual(
            {item["name"]: item["values"][-1] for item in view["choices"]}["vsh"], "12"
        )

    def test_every_format_exports_what_the_command_line_writes(self):
        editor = self.start()
        for name in ["header", "regs", "python", "rust", "gxepd2", "csv"]:
            content = base64.b64decode(
                editor.ask("export", text=GHOST.read_text(), format=name)["content"]
            )
            self.assertEqual(
                content.decode(),
                self.lutc("sim" if name == "csv" else "compile", "a.lua", "-f", name).stdout,
            )
