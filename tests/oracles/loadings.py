"""MANOVA, repeated measures and Scheffé's contrasts by statsmodels; ANOVA and the one-sample Kolmogorov-Smirnov test by SciPy."""
import numpy as np
import pandas as pd
from scipy import stats
from statsmodels.multivariate.manova import MANOVA
from statsmodels.regression.linear_model import OLS
from statsmodels.stats.anova import AnovaRM

from oracle import save

random = np.random.default_rng(15)
groups = [np.round(random.normal(0.25 * i, 1, (count, 5)), 3) for i, count in enumerate([9, 12, 7, 10])]


def design(parts):
    return np.repeat(np.eye(len(parts)), [len(part) for part in parts], axis=0)


def wilks(parts):
    contrasts = np.diff(np.eye(len(parts)), axis=0)
    table = MANOVA(np.vstack(parts), design(parts)).mv_test([("groups", contrasts)]).results["groups"]["stat"]
    return [float(table.loc["Wilks' lambda", key]) for key in ["Value", "F Value", "Num DF", "Den DF", "Pr > F"]]


def normality(sample):
    return list(stats.kstest(sample, "norm", (sample.mean(), sample.std(ddof=1)), method="exact"))[:2]


first = [group[:, 0] for group in groups]
fit = OLS(np.concatenate(first), design(first)).fit()
planned, pair = fit.f_test([1, 1, -1, -1]), float(fit.f_test([1, 0, 0, -1]).fvalue) / 3
samples = [np.round(sample, 3) for sample in (random.normal(size=7), random.normal(size=54), random.exponential(size=120))]
repeated = np.round(random.normal(size=(8, 3, 7)) + random.normal(0, 0.4, (3, 7)), 3)
cells = pd.DataFrame([(*place, value) for place, value in np.ndenumerate(repeated)], columns=["trial", "a", "b", "value"])
interaction = AnovaRM(cells, "value", "trial", ["a", "b"]).fit().anova_table.loc["a:b"].tolist()
save("loadings", groups=groups, wilks_of_four=wilks(groups), wilks_of_two=wilks(groups[:2]), anova=list(stats.f_oneway(*first)),
     planned=[float(planned.fvalue), float(planned.pvalue)], scheffe=[pair, stats.f.sf(pair, 3, fit.df_resid)],
     samples=samples, normality=[normality(sample) for sample in samples], repeated=repeated, interaction=interaction)
