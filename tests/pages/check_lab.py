"""Uses the lab as people would: python3 check_lab.py LIMBSIM.dll WALKING_DATA. LIMBSIM_SHOTS names a folder for screenshots."""
import base64
import http.client
import io
import json
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
import urllib.request
import zipfile
from pathlib import Path
from urllib.parse import urlsplit

from chromium import LAYOUT_FAULTS, start
from lab_session import Lab, Tab
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys

WIDE, PHONE = 1280, 375
HOSTILE = "<img src=x onerror=alert(1)>"

# Holds back the next reply, and ignores its cancellation, as a slow network might.
DELAY_NEXT_REPLY = """
const fetchNow = window.fetch;
window.fetch = async (url, options) => {
  window.fetch = fetchNow;
  const response = await fetchNow(url, { ...options, signal: undefined });
  await new Promise(resolve => (window.letGo = resolve));
  return response;
};"""


def look(tab, name):
    """The view has no fault of layout at either width."""
    for width in (PHONE, WIDE):
        tab.resize(width)
        time.sleep(0.3)
        faults = tab.browser.execute_script(LAYOUT_FAULTS)
        if folder := os.environ.get("LIMBSIM_SHOTS"):
            tab.browser.execute_script("scrollTo(0, 0)")
            shot = tab.browser.execute_cdp_cmd("Page.captureScreenshot", {"captureBeyondViewport": True})
            Path(folder, f"{name}-{width}.png").write_bytes(base64.b64decode(shot["data"]))
        assert not faults, (name, width, faults)


def run_shown(lab, line, folder):
    """Runs a command that the page shows, and returns what it prints."""
    words = shlex.split(line)
    assert words[0] == "limbsim", line
    done = subprocess.run([*lab.command, *words[1:], "--json", "--no-report"], cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def a_slider_moves_the_result(tab, lab, scratch, walking):
    tab.browser.get(lab.url)
    tab.settle()
    look(tab, "explore")
    before = tab.scores()["Weight angle, degrees"]
    arm = tab["#player"].get_attribute("innerHTML")
    tab.wait("the arm move", lambda: tab["#player"].get_attribute("innerHTML") != arm)
    tab.click("#pin")
    ActionChains(tab.browser).drag_and_drop_by_offset(tab.slider("noise.signal_dependent"), 60, 0).perform()
    tab.slider("body.own_drive").send_keys(Keys.ARROW_RIGHT * 4)
    tab.settle()
    now, pinned = tab.scores()["Weight angle, degrees"]
    assert [pinned] == before and now != pinned, (before, now, pinned)
    assert "was 0.1, and is now" in tab["#pinned-changes"].text
    look(tab, "pinned")

    score = run_shown(lab, tab["#explore-command"].text, scratch)["methods"]["nmf"]
    assert f"{score['weight_angle_deg']:.1f}" == now, (score, now)
    tab.click("#unpin")


def a_late_reply_is_dropped(tab, lab, scratch, walking):
    tab.browser.execute_script(DELAY_NEXT_REPLY)
    tab.choose("#rank", "2")
    tab.choose("#rank", "3")
    tab.settle()
    tab.wait("the late reply", lambda: tab.browser.execute_script("return Boolean(window.letGo)"))
    tab.browser.execute_script("window.letGo()")
    time.sleep(0.5)
    assert tab.scores()["Synergies / true"] == ["3 / 6 (given)"], tab.scores()


def the_truth_can_be_hidden(tab, lab, scratch, walking):
    tab.click("#hide-truth")
    tab.settle()
    shown = tab["#explore-view"].text
    assert "True" not in shown and "Recovery" not in shown and "limbsim run" not in shown, shown
    look(tab, "hidden")
    tab.click("#hide-truth")
    tab.settle()
    assert "True" in tab["#synergies"].text


def a_diverged_arm_is_explained(tab, lab, scratch, walking):
    tab.click("#reset")
    tab.settle()
    tab.click("#all-keys summary")
    tab["#key-search"].send_keys("kp")
    box = tab["#key-controllers\\.kp_nm_per_rad"]
    box.send_keys(Keys.CONTROL, "a")
    box.send_keys("5000", Keys.ENTER)
    tab.settle()
    assert "diverged" in tab["#explore-error"].text, tab["#explore-error"].text
    look(tab, "diverged")
    tab.slider("controllers.kp_nm_per_rad").send_keys(Keys.HOME)
    tab.settle()
    assert not tab["#explore-error"].is_displayed()


def each_question_opens(tab, lab, scratch, walking):
    tab.click('a[href="#questions"]')
    look(tab, "questions")
    for number in range(1, len(tab.all(".card")) + 1):
        tab.click('a[href="#questions"]')
        title = tab[f".card:nth-child({number}) h2"].text
        tab[f".card:nth-child({number}) button"].send_keys(Keys.ENTER)
        tab.settle()
        assert tab["#question h2"].text == title and not tab["#explore-error"].is_displayed()
        look(tab, f"question-{number}")


def two_tabs_keep_apart(tab, lab, scratch, walking):
    tab.choose("#scenario", "lifelike")
    tab.browser.switch_to.new_window("tab")
    other = Tab(tab.browser)
    other.browser.get(lab.url)
    other.settle()
    other.slider("synergies.count").send_keys(Keys.ARROW_LEFT * 2)
    tab.front().slider("synergies.count").send_keys(Keys.ARROW_LEFT)
    for each, expected in ((other, "4 / 4 (given)"), (tab, "5 / 5 (given)")):
        each.front().settle()
        assert each.scores()["Synergies / true"] == [expected], each.scores()
    other.front().browser.close()
    tab.front()


def a_bad_file_is_explained(tab, lab, scratch, walking):
    tab.click('a[href="#recording"]')
    look(tab, "drop")
    (scratch / "notes.csv").write_text("nothing\nbut words\n")
    tab["#file"].send_keys(str(scratch / "notes.csv"))
    tab.wait("the refusal", tab["#file-error"].is_displayed)
    assert tab["#file-error"].text.startswith("notes.csv"), tab["#file-error"].text
    look(tab, "bad-file")


def an_upload_gets_its_report(tab, lab, scratch, walking):
    header, rows = (walking / "raw_emg.csv").read_text().split("\n", 1)
    names = header.split(",")
    (scratch / "it's a walk.csv").write_text(",".join([*names[:-1], HOSTILE]) + "\n" + rows)
    shutil.copy(walking / "cycles.csv", scratch)
    tab["#file"].send_keys(str(scratch / "it's a walk.csv"))
    tab.settle("#analysis")
    assert HOSTILE in tab["#channels"].text and not tab.all("img")

    tab["#events-file"].send_keys(str(scratch / "cycles.csv"))
    tab.wait("the events", lambda: "cut into cycles" in tab["#events"].text)
    tab["#channels input"].send_keys(Keys.SPACE)
    tab["#low-pass"].send_keys("6", Keys.ENTER)
    tab.wait("the new filter", lambda: "6 Hz" in tab["#steps"].text)
    before = tab["#signal"].get_attribute("innerHTML")
    tab.click("#zoom-in")
    tab.wait("the zoom", lambda: tab["#signal"].get_attribute("innerHTML") != before)
    tab.settle("#analysis")
    tab.click('#curve [aria-label="Use 3"]')
    tab.settle("#analysis")
    assert len(tab.all("#stability tbody tr")) == 3 and "12 channels with 3 synergies" in tab["#own-finding"].text

    tab.click("#make-report")
    tab.wait("the report", lambda: tab.all("#report-job a"))
    look(tab, "recording")
    with urllib.request.urlopen(tab["#report-job a[download]"].get_attribute("href")) as reply:
        summary = json.loads(zipfile.ZipFile(io.BytesIO(reply.read())).read("summary.json"))
    of_command = run_shown(lab, tab["#recording-command"].text.split("\n")[0], scratch)
    assert summary == {key: of_command[key] for key in summary}
    with tab.opened_by("#report-job a") as report:
        report.wait("the report's title", lambda: report.all("h1"))
        assert "it's a walk.csv" in report["h1"].text


def a_twin_can_be_cancelled(tab, lab, scratch, walking):
    tab.click("#make-twin")
    tab.wait("the twin's progress", lambda: tab["#twin-job"].get_attribute("data-state") == "running")
    status_url = lab.url + "api/jobs/" + tab["#twin-job"].get_attribute("data-job")
    tab.browser.switch_to.active_element.send_keys(Keys.ENTER)
    assert "cancelled" in tab["#twin-job"].text
    tab.wait("the work stop", lambda: json.load(urllib.request.urlopen(status_url))["state"] == "cancelled")


def nothing_went_wrong_or_out(tab, lab, scratch, walking):
    assert not (errors := tab.browser.get_log("browser")), errors
    events = (json.loads(entry["message"])["message"] for entry in tab.browser.get_log("performance"))
    urls = [event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"]
    assert len(urls) > 20 and not (outside := [url for url in urls if not url.startswith((lab.url, "data:"))]), outside


def strangers_are_refused(tab, lab, scratch, walking):
    link = urlsplit(lab.url)

    def status(path, **headers):
        connection = http.client.HTTPConnection(link.netloc)
        connection.request("GET", path, headers=headers)
        return connection.getresponse().status

    assert status(link.path) == 200
    assert status("/") == status("/api/catalogue") == status("/" + "0" * 32 + "/") == 403
    assert status(link.path, Host="elsewhere.example") == status(link.path, Origin="http://elsewhere.example") == 403
    tab.browser.get(f"http://{link.netloc}/")
    assert "Refused" in tab["body"].text


STEPS = [
    a_slider_moves_the_result,
    a_late_reply_is_dropped,
    the_truth_can_be_hidden,
    a_diverged_arm_is_explained,
    each_question_opens,
    two_tabs_keep_apart,
    a_bad_file_is_explained,
    an_upload_gets_its_report,
    a_twin_can_be_cancelled,
    nothing_went_wrong_or_out,
    strangers_are_refused,
]


def main(program, walking):
    with tempfile.TemporaryDirectory() as scratch, start() as browser:
        lab = Lab(program, scratch)
        try:
            tab = Tab(browser)
            tab.resize(WIDE)
            for step in STEPS:
                step(tab, lab, Path(scratch), Path(walking))
                print(step.__name__.replace("_", " "), flush=True)
            assert list(lab.temporary.rglob("*.csv")), "the uploads are not where they were thought to be"
        finally:
            status = lab.end()
        assert status == 130 and not list(lab.temporary.iterdir()), (status, list(lab.temporary.iterdir()))


if __name__ == "__main__":
    main(*sys.argv[1:])
