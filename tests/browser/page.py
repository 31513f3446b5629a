"""The editor's page in headless Chromium, driven by real pointer and key events."""
import shutil

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.support.wait import WebDriverWait


class Page:
    def __init__(self, url, width=1366, height=768):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        # Chromium's sandbox cannot start in a container, and the only page is lutc's own.
        for flag in [
            "--headless=new",
            "--no-sandbox",
            "--disable-dev-shm-usage",
            "--disable-background-networking",
        ]:
            options.add_argument(flag)
        options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
        self.browser = webdriver.Chrome(
            service=Service(shutil.which("chromedriver")), options=options
        )
        self.resize(width, height)
        self.browser.get(url)
        self.settle()

    def resize(self, width, height):
        metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    def until(self, condition):
        return WebDriverWait(self.browser, 60, 0.02).until(lambda _: condition())

    def settle(self):
        self.until(lambda: self.all('body[aria-busy="false"]'))

    def all(self, selector):
        return self.browser.find_elements("css selector", selector)

    def one(self, selector):
        return self.until(lambda: self.all(selector))[0]

    def text(self, selector):
        return self.browser.execute_script(
            "return document.querySelector(arguments[0]).textContent", selector
        )

    def script(self):
        return self.browser.execute_script(
            "return document.querySelector('.CodeMirror').CodeMirror.getValue()"
        )

    def registers(self):
        return self.browser.execute_script(
            """return Object.fromEntries([...document.querySelectorAll("#bytes > div")].map((row) =>
                [row.dataset.code, [...row.querySelectorAll(".byte")].map((byte) => byte.textContent).join("")]))"""
        )

    def actions(self):
        return webdriver.ActionChains(self.browser, duration=0)

    def click(self, selector):
        found = self.one(selector)
        self.browser.execute_script("arguments[0].scrollIntoView({block: 'nearest'})", found)
        self.actions().click(found).perform()
        self.settle()

    def drag(self, selector, right, down=0):
        chain = self.actions().click_and_hold(self.one(selector))
        for _ in range(2):
            chain.move_by_offset(round(right / 2), round(down / 2))
        chain.release().perform()
        self.settle()

    def press(self, *keys, holding=None):
        chain = self.actions()
        if holding:
            chain.key_down(holding).send_keys(*keys).key_up(holding)
        else:
            chain.send_keys(*keys)
        chain.perform()
        self.settle()

    def choose(self, selector, value):
        self.one(f'{selector} option[value="{value}"]').click()
        self.settle()
