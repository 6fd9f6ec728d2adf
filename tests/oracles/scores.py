"""Optimal assignment, principal angles and least squares by SciPy."""
import numpy as np
from scipy import linalg, optimize

from oracle import save

random = np.random.default_rng(3)
truth, estimate = np.round(random.random((5, 9)) ** 2, 4), np.round(random.random((4, 9)) ** 2, 4)
cosines = truth @ estimate.T / np.outer(np.linalg.norm(truth, axis=1), np.linalg.norm(estimate, axis=1))
rows, columns = optimize.linear_sum_assignment(cosines, maximize=True)
drives = np.round(random.random((5, 60)), 4)
envelopes = np.round(truth.T @ drives + 0.2 * random.normal(size=(9, 60)), 4)
design = np.vstack([envelopes, np.ones(60)]).T
ceilings = 1 - linalg.lstsq(design, drives.T)[1] / (60 * drives.var(axis=1))
save("scores", truth=truth, estimate=estimate, rows=rows, columns=columns, cosines=cosines[rows, columns],
     angles_deg=np.sort(np.degrees(linalg.subspace_angles(truth.T, estimate.T))), drives=drives, envelopes=envelopes, ceilings=ceilings[rows])
