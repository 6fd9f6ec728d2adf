"""SciPy's filters on one noisy signal at 1 kHz."""
import numpy as np
from scipy import ndimage, signal

from oracle import save

x = np.round(np.random.default_rng(1).normal(size=300) + np.linspace(2, -1, 300), 4)
butterworth = []
for kind, order, cutoff in [("lowpass", 4, 40), ("highpass", 4, 50), ("lowpass", 3, 120), ("highpass", 1, 20), ("lowpass", 8, 5)]:
    sections = signal.butter(order, cutoff, kind, fs=1000, output="sos")
    margin = min(len(x) - 1, int(np.ceil(7000 / (2 * np.pi * cutoff * np.sin(np.pi / (2 * order))))))
    butterworth.append({"kind": kind, "order": order, "cutoff": cutoff, "forward": signal.sosfilt(sections, x),
                        "zero_phase": signal.sosfiltfilt(sections, x, padtype="even", padlen=margin)})

# The tenth multiple is half the rate, so nine are left.
notches = [np.concatenate(signal.iirnotch(hz, hz / 10, fs=1000)) for hz in range(50, 500, 50)]
notch = signal.filtfilt(*signal.iirnotch(60, 60 / 2, fs=1000), x, padtype="even", padlen=len(x) - 1)
harmonics = signal.sosfiltfilt(notches, x, padtype="even", padlen=int(np.ceil(7000 / (np.pi * 10))))

low, high = signal.firwin(51, 20, fs=1000), signal.firwin(51, 50, fs=1000, pass_zero=False)
window = signal.windows.tukey(21, 0.5)
save("filters", x=x, butterworth=butterworth, fir_low=ndimage.convolve1d(x, low, mode="mirror"), fir_high=ndimage.convolve1d(x, high, mode="mirror"),
     notch_60=notch, notch_50_harmonics=harmonics,
     rms_20_ms=np.sqrt(ndimage.convolve1d(x ** 2, window / window.sum(), mode="mirror")))
