"""Temporal PCA by scikit-learn; a sine fit, a two-sided exponential filter, Somers' D and Scheffe's test by SciPy."""
import numpy as np
from scipy import ndimage, optimize, stats
from sklearn.decomposition import PCA

from oracle import save

random = np.random.default_rng(7)
muscles, movements, points = 3, 6, 10
rows = np.round(random.random((muscles, movements * points)), 3)
matrix = rows.reshape(muscles, movements, points).transpose(0, 2, 1).reshape(-1, movements)
pca = PCA().fit(matrix)
signs = np.sign(pca.components_.sum(axis=1))[:, None]

shares = (np.arange(50) + 0.5) / 50
wave = np.round(0.2 + 0.7 * np.sin(np.pi * (shares - 0.3) / 0.4) + random.normal(0, 0.1, 50), 3)
sine, _ = optimize.curve_fit(lambda t, size, offset, onset, half: offset + size * np.sin(np.pi * (t - onset) / half), shares, wave, [0.7, 0.2, 0.3, 0.4], xtol=1e-14, ftol=1e-14)
kernel = np.exp(-np.abs(np.arange(-100, 101)) / 1.5)

blocks = np.round(random.normal(np.arange(4)[:, None] * 0.5, 1, (4, 9)), 3)
error = blocks.var(axis=1, ddof=1).mean()
known, found = [0.1, 0.3, 0.3, 0.5, 0.7, 0.9], [0.2, 0.1, 0.4, 0.4, 0.9, 0.8]
save("temporal", rows=rows, shares=pca.explained_variance_ratio_, coefficients=signs * pca.components_, patterns=signs * pca.transform(matrix).T,
     wave=wave, sine=sine, smoothed=ndimage.convolve1d(wave, kernel / kernel.sum(), mode="nearest"),
     blocks=blocks, scheffe=stats.f.sf((blocks[0].mean() - blocks[3].mean()) ** 2 / (error * 2 / 9) / 3, 3, 32),
     known=known, found=found, somers=stats.somersd(known, found).statistic)
