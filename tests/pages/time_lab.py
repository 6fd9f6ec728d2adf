"""Times the lab in Chromium, from a slider's release to the new result, and watches its memory: python3 time_lab.py LIMBSIM.dll"""
import re
import statistics
import sys
import tempfile
from pathlib import Path

from chromium import start
from lab_session import Lab, Tab

CHANGES = 500
KEYS = ["noise.signal_dependent", "noise.recording_snr_db", "pulses.fwhm_ms", "limb.rest_deg.elbow"]

# Lets a slider go at a place among the middle of its stops, and answers once the result has been painted.
RELEASE = """
const [key, turn, done] = arguments;
const slider = document.getElementById("slider-" + key), result = document.getElementById("result");
const fromMs = performance.now();
slider.value = Math.floor(0.25 * slider.max) + (turn % 7);
slider.dispatchEvent(new Event("change"));
const watch = new MutationObserver(() => {
  if (result.ariaBusy === "true") return;
  watch.disconnect();
  requestAnimationFrame(() => setTimeout(() => done((performance.now() - fromMs) / 1000)));
});
watch.observe(result, { attributes: true });"""


def megabytes(process):
    return int(re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1]) / 1000


with tempfile.TemporaryDirectory() as scratch, start() as browser:
    lab = Lab(sys.argv[1], scratch)
    try:
        tab = Tab(browser)
        tab.resize(1280)
        browser.get(lab.url)
        tab.settle()
        seconds = []
        for change in range(CHANGES):
            seconds.append(browser.execute_async_script(RELEASE, KEYS[change % len(KEYS)], change // len(KEYS)))
            if (change + 1) % 100 == 0:
                browser.execute_cdp_cmd("HeapProfiler.collectGarbage", {})
                heap = browser.execute_cdp_cmd("Runtime.getHeapUsage", {})["usedSize"] / 1e6
                print(f"after {change + 1} changes: the lab has {megabytes(lab.process):.0f} MB, and the page's script {heap:.1f} MB", flush=True)
    finally:
        lab.end()

slow = statistics.quantiles(seconds, n=20)[-1]
print(f"from release to result: first {seconds[0]:.2f} s, median {statistics.median(seconds):.2f} s, 95% {slow:.2f} s, worst {max(seconds):.2f} s")
