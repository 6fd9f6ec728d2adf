"""Centre of activity and FWHM, by the definitions in musclesyneRgies 1.3, of drives that peak across the cycle."""
import numpy as np
from scipy.stats import circmean

from oracle import save

POINTS, CYCLES = 40, 5
random = np.random.default_rng(1)
turns = np.arange(POINTS) / POINTS


def centre(cycle):
    # The phase of the first harmonic is the circular mean, with its sign turned.
    return 1 + POINTS * ((-np.angle(np.fft.fft(cycle)[1]) / (2 * np.pi)) % 1)


def fwhm(cycle):
    return np.sum(cycle > (cycle.min() + cycle.max()) / 2)


def bump(place):
    return np.exp(4 * np.cos(2 * np.pi * (turns - place - random.normal(0, 0.04))))


# The first straddles the cycle's ends, the third has two peaks, and the last is signed.
shapes = [lambda: bump(0), lambda: 30 + bump(0.6), lambda: bump(0.2) + 0.8 * bump(0.55), lambda: bump(0.8) - bump(0.4)]
drives = np.array([[shape() + random.uniform(0, 8, POINTS) for _ in range(CYCLES)] for shape in shapes]).round(4)
save(
    "cycle_timing",
    points=POINTS,
    drives=drives.reshape(len(shapes), -1),
    timings=np.array([
        [circmean([centre(cycle) for cycle in drive], POINTS + 1, 1), np.mean([fwhm(cycle) for cycle in drive]),
         centre(drive.mean(0)), fwhm(drive.mean(0))]
        for drive in drives
    ]),
)
