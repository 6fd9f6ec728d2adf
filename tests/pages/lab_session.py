"""Starts a lab of its own, and drives its page in headless Chromium."""
import contextlib
import json
import os
import signal
import subprocess
from pathlib import Path

from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import Select, WebDriverWait

PATIENCE_S = 120


class Lab:
    """The command, with a temporary folder of its own, so that what it leaves behind can be seen."""

    def __init__(self, program, scratch):
        self.command = ["dotnet", program]
        self.temporary = Path(scratch) / "temporary"
        self.temporary.mkdir()
        environment = {**os.environ, "TMPDIR": str(self.temporary), "DOTNET_EnableDiagnostics": "0"}
        arguments = [*self.command, "lab", "--no-open", "--json"]
        self.process = subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, env=environment)
        self.url = json.loads(self.process.stdout.readline())["url"]

    def end(self):
        """Returns the exit status."""
        self.process.send_signal(signal.SIGTERM)
        try:
            return self.process.wait(timeout=20)
        finally:
            self.process.kill()


class Tab:
    def __init__(self, browser):
        self.browser = browser
        self.handle = browser.current_window_handle

    def __getitem__(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def all(self, selector):
        return self.browser.find_elements(By.CSS_SELECTOR, selector)

    def slider(self, key):
        return self.browser.find_element(By.ID, "slider-" + key)

    def front(self):
        self.browser.switch_to.window(self.handle)
        return self

    def wait(self, what, holds):
        WebDriverWait(self.browser, PATIENCE_S, poll_frequency=0.05).until(lambda _: holds(), "never saw " + what)

    def settle(self, selector="#result"):
        self.wait(selector + " settle", lambda: self[selector].get_attribute("aria-busy") == "false")

    def click(self, selector):
        # The bar of buttons stays on top of the page's edge.
        self.browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", self[selector])
        self[selector].click()

    def choose(self, selector, value):
        Select(self[selector]).select_by_value(value)

    def scores(self):
        return {cells[0].text: [cell.text for cell in cells[1:]] for cells in (row.find_elements(By.TAG_NAME, "td") for row in self.all("#scores tbody tr"))}

    def resize(self, width):
        metrics = {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    @contextlib.contextmanager
    def opened_by(self, selector):
        """The tab that a link opens."""
        before = set(self.browser.window_handles)
        self.click(selector)
        self.wait("a new tab", lambda: set(self.browser.window_handles) - before)
        self.browser.switch_to.window((set(self.browser.window_handles) - before).pop())
        yield Tab(self.browser)
        self.browser.close()
        self.front()
