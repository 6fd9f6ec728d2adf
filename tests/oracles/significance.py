"""Tests of significance, and the DCT-IV, by SciPy."""
import numpy as np
from scipy import fft, stats

from oracle import save

random = np.random.default_rng(4)
first, second = np.round(random.normal(0.4, 1, 32), 3), np.round(random.normal(0, 1.5, 57), 1)
save("significance", first=first, second=second, t=list(stats.ttest_ind(first, second)), ks=list(stats.ks_2samp(first, second, method="exact"))[:2],
     f=[2 * stats.f.sf(1.7, 40, 24), 2 * stats.f.cdf(0.3, 10, 64)], kolmogorov=stats.kstwobign.sf([0.5, 1, 2.2]), dct=fft.dct(first, type=4, norm="ortho"))
