"""Opens every page under some folders in headless Chromium, and lists what is wrong with it."""
import json
import sys
import time
from pathlib import Path

from chromium import LAYOUT_FAULTS, start
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

WIDTHS = (1280, 375)

# A page with one fault of each kind, which shows that the check can fail.
FAULTY = """<meta name="viewport" content="width=device-width"><div style="width:3000px">wide</div><img src="missing.png"><script>nothing()</script>
<details><summary>unlisted</summary></details>
<svg width="200" height="60"><text x="10" y="20">one text</text><text x="14" y="22">another</text><text x="170" y="50">cut off here</text></svg>"""


def player_faults(browser):
    def part(selector):
        return browser.find_element(By.CSS_SELECTOR, ".player-controls " + selector)

    def shown():
        views = "return [...document.querySelectorAll('.player-view')].map(view => view.innerHTML)"
        return [part("span").text, *browser.execute_script(views)]

    if not browser.find_elements(By.CLASS_NAME, "player"):
        return
    if part("button").text != "Play":
        yield "player: it moves though the reader asked for no motion"
    before = shown()
    part("input").send_keys(Keys.HOME)
    scrubbed = shown()
    if any(now == then for now, then in zip(scrubbed, before)):
        yield "player: the slider does not move everything"
    part("button").send_keys(Keys.SPACE)
    deadline = time.time() + 10
    while part("span").text == scrubbed[0] and time.time() < deadline:
        time.sleep(0.05)
    part("button").send_keys(Keys.SPACE)
    paused = shown()
    time.sleep(0.2)
    if paused == scrubbed or shown() != paused:
        yield "player: play and pause do not work"


def contents_faults(browser):
    """Follows every link of the contents, which leaves all the sections open."""
    follow = """for (const link of document.querySelectorAll(".contents a")) link.click();
                return [...document.querySelectorAll("details:not([open]) > summary")].map(summary => summary.textContent)"""
    yield from (f"folded: no link opens {heading}" for heading in browser.execute_script(follow))


def faults(browser, page, width):
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False})
    browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": [{"name": "prefers-reduced-motion", "value": "reduce"}]})
    browser.get(page.as_uri())
    yield from contents_faults(browser)
    yield from browser.execute_script(LAYOUT_FAULTS)
    yield from player_faults(browser)
    yield from (f"console: {entry['message']}" for entry in browser.get_log("browser"))
    for event in (json.loads(entry["message"])["message"] for entry in browser.get_log("performance")):
        url = event["params"]["request"]["url"] if event["method"] == "Network.requestWillBeSent" else "data:"
        if url != page.as_uri() and not url.startswith("data:") and event["params"]["documentURL"] == page.as_uri():
            yield f"request: {url}"


folders = [Path(folder).resolve() for folder in sys.argv[1:]]
pages = sorted(page for folder in folders for page in folder.rglob("*.html"))
with start() as browser:
    planted = folders[0] / "faulty.htm"
    planted.write_text(FAULTY)
    kinds = {fault.split(":")[0] for fault in faults(browser, planted, WIDTHS[1])}
    assert kinds == {"too wide", "folded", "clipped", "overlap", "console", "request"}, kinds
    found = [f"{page} at {width}: {fault}" for page in pages for width in WIDTHS for fault in faults(browser, page, width)]
print(*found, f"{len(pages)} pages, {len(found)} faults", sep="\n")
sys.exit(1 if found or not pages else 0)
