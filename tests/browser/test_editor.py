"""The editor as a person uses it."""
import shutil

from editing import Editor
from harness import GHOST, ROOT, Case
from page import Page
from PIL import Image
from selenium.webdriver import Keys


def cell(item, row):
    return f'.cell[data-item="{item}"][data-row="{row}"]'


class Editing(Case):
    def open(self, *arguments):
        self.editor = Editor(self.folder, *(arguments or [self.write("a.lua", GHOST.read_text())]))
        self.addCleanup(self.editor.stop)
        self.page = Page(self.editor.url)
        self.addCleanup(self.page.browser.quit)
        self.addCleanup(lambda: self.assertEqual(self.page.browser.get_log("browser"), []))
        return self.page

    def drag_frames(self, item, frames_now, more):
        width = self.page.one(f'.cell[data-item="{item}"]').rect["width"]
        self.page.drag(f'.edge[data-item="{item}"]', width / frames_now * more)

    def save(self):
        self.page.press("s", holding=Keys.CONTROL)
        self.page.until(lambda: not self.page.one("#unsaved").is_displayed())

    def test_from_a_driver_and_back(self):
        shutil.copy(ROOT / "tests/drivers/bus.h", self.folder)
        self.lutc(GHOST, "-f", "waveshare", "-o", "table.c")
        table = self.read("table.c")
        rows = table[table.index("{") : table.index("};") + 2]
        driver = (ROOT / "tests/drivers/record.c").read_text()
        start = driver.index("{", driver.index("WAVE_FULL"))
        self.write("driver.c", driver[:start] + rows + driver[driver.index("};", start) + 2 :])
        target = ["--panel", "depg0290bns800", "--only", "full"]
        page = self.open("driver.c", *target, "-o", "mine.lua", "--port", "model")
        original = page.script()

        self.drag_frames(1, 15, 4)
        unbalanced = page.script()
        self.assertEqual(unbalanced, original.replace("frames = 15", "frames = 19", 1))
        self.assertIn("nets 1.2 V·s", page.text("#findings .error"))
        self.assertIn("nets 1.2 V·s", page.text("#code .finding.error"))
        self.assertFalse(page.one("#play").is_enabled())

        page.click(".mend")
        self.assertEqual(page.text('[data-figure="balance"] dd'), "balanced")
        page.press("z", holding=Keys.CONTROL)
        self.assertEqual(page.script(), unbalanced)
        self.assertTrue(page.all("#findings .error"))
        page.click("#redo")
        shown = page.registers()

        page.click("#patch")
        self.assertIn("+++", page.one("#dialog .added").text)
        page.click("#confirm")
        page.until(lambda: "Written to" in page.text("#dialog-title"))
        page.click("#close")
        self.assertEqual(self.wave("driver.c", *target)["registers"]["32"], shown["32"])

        self.assertEqual(page.all("#log li"), [])
        page.click("#play")
        page.until(lambda: "ms in the model" in page.text("#log"))
        self.save()
        self.assertEqual(self.wave("mine.lua")["registers"], shown)

    def test_the_pointer(self):
        page = self.open()
        original = page.script()
        page.click(cell(1, 0))
        self.assertEqual(page.script(), original)
        self.drag_frames(1, 15, -5)
        self.assertEqual(page.script(), original.replace('"write", 15', '"write", 10'))
        page.click("#undo")
        self.assertEqual(page.script(), original)

        page.drag('.group[data-item="0"]', page.one('.group[data-item="0"]').rect["width"])
        self.assertLess(
            page.script().index("-- Move every"), page.script().index("-- Show the negative")
        )
        page.click("#undo")

        page.click('#brushes [data-level="2"]')
        page.drag(cell(2, 0), 0, 68)
        self.assertIn("phase { frames = 2, kk = VSL, kw = VSL, wk = VSL }", page.script())
        page.click("#undo")
        self.assertEqual(page.script(), original)

        page.drag('input[name="shakes"]', 10)
        self.assertNotIn('"shakes", 4', page.script())
        page.choose('select[name="vsh"]', "12")
        self.assertIn("volts = { vsh = 12 }", page.script())

    def test_the_keyboard_alone(self):
        page = self.open()
        original = page.script()
        while page.browser.switch_to.active_element.get_attribute("id") != "timeline":
            page.press(Keys.TAB)
        page.press(Keys.RIGHT, Keys.DOWN, "+", "+", "k")
        self.assertIn("phase { frames = 4, kw = VSH }", page.script())
        page.press("s", "w", Keys.UP, Keys.UP, "x")
        self.assertIn('"erase", times = 2,', page.script())
        self.assertIn("frames = 2, kw = VSL },\n    phase { frames = 2, kw = VSH }", page.script())
        page.press(Keys.RIGHT, holding=Keys.ALT)
        self.assertEqual(page.text("#chosen"), "erase")
        page.press(Keys.DELETE)
        self.assertNotIn('"erase"', page.script())
        page.press(*"z" * 8, holding=Keys.CONTROL)
        self.assertEqual(page.script(), original)

    def test_everything_follows(self):
        page = self.open()
        page.choose("#compare", "saved")
        self.drag_frames(1, 15, -11)
        self.assertIn("15 -> 4 frames", page.text("#difference"))
        self.assertEqual(page.text("#figures").count("was "), 3)

        byte = page.all('[data-code="32"] .byte')[67]
        page.browser.execute_script("arguments[0].scrollIntoView({block: 'nearest'})", byte)
        page.actions().move_to_element(byte).perform()
        self.assertEqual({lit.get_attribute("data-item") for lit in page.all(".cell.lit")}, {"4"})

        card = page.one("#preview").get_attribute("src")
        Image.radial_gradient("L").save(self.folder / "mine.jpg")
        page.one("#picture-file").send_keys(str(self.folder / "mine.jpg"))
        page.until(lambda: page.one("#preview").get_attribute("src") != card)

        page.choose("#panel", "ed029tc1")
        page.click("#keep-panel")
        self.save()
        self.assertEqual(self.wave("a.lua")["chip"], "uc8151c")
        self.assertEqual(self.wave("a.lua")["registers"], page.registers())
        page.click("#export")
        page.until(lambda: page.text("#dialog-text") == self.lutc("a.lua").stdout)

    def test_work_outlives_a_reload_and_a_change_on_disk(self):
        page = self.open()
        page.click(".CodeMirror-line")
        page.press(Keys.END, " mine")
        page.browser.refresh()
        page.settle()
        self.assertIn(" mine", page.script())
        self.write("a.lua", "-- theirs\n")
        page.until(lambda: "changed on disk" in page.text("#banner"))
        page.click("#save")
        page.until(lambda: "was not saved" in page.text("#banner"))
        self.assertEqual(self.read("a.lua"), "-- theirs\n")
        page.click("#banner button")
        page.until(lambda: " mine" in self.read("a.lua"))

    def test_saving_asks_before_it_replaces_a_read_only_file(self):
        page = self.open(self.write("a.lua", GHOST.read_text()))
        (self.folder / "a.lua").chmod(0o444)
        page.click(".CodeMirror-line")
        page.press(Keys.END)
        page.press(" mine")
        page.click("#save")
        page.until(lambda: "is read-only" in page.text("#banner"))
        self.assertEqual(self.read("a.lua"), GHOST.read_text())
        self.assertIn(" mine", page.script())
        page.click("#banner button")
        page.until(lambda: " mine" in self.read("a.lua"))

    def test_names_stay_text(self):
        markup = "<img src=x id=bad>"
        text = (
            GHOST.read_text().replace('"erase"', f'"{markup}"').replace('("shakes"', f'("{markup}"')
        )
        page = self.open(self.write(f"{markup}.lua", text))
        for place in ["#file", "#groups", "#parameters", "#timeline"]:
            self.assertIn(markup, page.text(place))
        page.click(".CodeMirror-line")
        page.press(Keys.HOME, holding=Keys.CONTROL)
        page.press(f"error('{markup}') ")
        self.assertIn(markup, page.text("#findings"))
        self.assertEqual(page.all("#bad"), [])
