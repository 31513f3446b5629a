"""Prints the editor's figures of docs/benchmarks.md. It needs Chromium, and Linux for the memory."""
import pathlib
import re
import shutil
import statistics
import tempfile

from editing import Editor
from harness import GHOST
from page import Page
from selenium.webdriver import Keys

EDITS_TIMED, EDITS_FOR_MEMORY = 200, 10000
# From each key event until the frame that shows its result has been painted.
STOPWATCH = """
window.times = [];
let start = 0;
document.addEventListener("keydown", (event) => { start = event.timeStamp; }, true);
new MutationObserver(() => {
  if (document.body.getAttribute("aria-busy") === "false") {
    requestAnimationFrame(() => setTimeout(() => window.times.push(performance.now() - start)));
  }
}).observe(document.body, { attributeFilter: ["aria-busy"] });
"""
EDIT_MANY_TIMES = """
const [count, done] = arguments;
const busy = () => document.body.getAttribute("aria-busy") === "true";
let left = count;
const next = () => document.getElementById("timeline").dispatchEvent(new KeyboardEvent("keydown", { key: "+-"[left % 2] }));
const watcher = new MutationObserver(() => {
  if (!busy() && --left > 0) { next(); } else if (!busy()) { watcher.disconnect(); done(); }
});
watcher.observe(document.body, { attributeFilter: ["aria-busy"] });
next();
"""


def latency(page):
    page.browser.execute_script(STOPWATCH)
    for edit in range(EDITS_TIMED):
        page.actions().send_keys("+-"[edit % 2]).perform()
        page.browser.execute_async_script("setTimeout(arguments[0], 120)")
    times = page.browser.execute_script("return window.times")
    print(
        f"edit to painted page: median {statistics.median(times):.0f} ms, slowest tenth {statistics.quantiles(times, n=10)[-1]:.0f} ms"
    )


def memory(editor, page):
    page.browser.set_script_timeout(600)
    for done in range(EDITS_FOR_MEMORY // 5, EDITS_FOR_MEMORY + 1, EDITS_FOR_MEMORY // 5):
        for _ in range(EDITS_FOR_MEMORY // 5 // 500):
            page.browser.execute_async_script(EDIT_MANY_TIMES, 500)
        page.browser.execute_cdp_cmd("HeapProfiler.collectGarbage", {})
        heap = page.browser.execute_cdp_cmd("Runtime.getHeapUsage", {})["usedSize"]
        status = pathlib.Path(f"/proc/{editor.process.pid}/status").read_text()
        resident = int(re.search(r"VmRSS:\s+(\d+)", status)[1])
        print(f"after {done} edits: server {resident / 1024:.1f} MB, page {heap / 2**20:.1f} MB")


with tempfile.TemporaryDirectory() as folder:
    editor = Editor(folder, shutil.copy(GHOST, folder))
    page = Page(editor.url)
    try:
        for measure in [latency, lambda page: memory(editor, page)]:
            page.browser.refresh()
            page.settle()
            page.click('.cell[data-item="1"]')
            page.press(Keys.DOWN)
            measure(page)
    finally:
        page.browser.quit()
        editor.stop()
