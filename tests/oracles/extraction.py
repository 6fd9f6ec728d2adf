"""NMF, FastICA and PCA by scikit-learn, and Infomax by MNE."""
import numpy as np
from mne.preprocessing import infomax
from sklearn.decomposition import NMF, PCA, FastICA

from oracle import pulse_trains, save

random = np.random.default_rng(2)
envelopes = np.round((random.random((9, 4)) ** 3 @ pulse_trains(random, 4, 500) + 0.05) * random.gamma(9, 1 / 9, (9, 500)), 4)
residuals = [min(NMF(rank, init=init, solver="cd", tol=1e-9, max_iter=20000, random_state=seed).fit(envelopes.T).reconstruction_err_ ** 2
                 for init, seed in [("nndsvda", 0), ("random", 1), ("random", 2)]) for rank in range(1, 8)]
pca = PCA(3).fit(envelopes.T)
save("nmf", envelopes=envelopes, residuals=residuals, pca_weights=pca.components_, pca_r2=pca.explained_variance_ratio_.sum())

mixed = np.round(random.normal(size=(4, 4)) @ (pulse_trains(random, 4, 2500, rate=0.01) + 0.1 * random.normal(size=(4, 2500))), 3)
whitening = PCA(whiten=True).fit(mixed.T)
unmixing = infomax(whitening.transform(mixed.T), extended=False, max_iter=5000, w_change=1e-16, anneal_step=0.98, block=250, random_state=0, verbose=False)
mixing = whitening.components_.T * np.sqrt(whitening.explained_variance_) @ np.linalg.inv(unmixing)
fast = FastICA(whiten="unit-variance", tol=1e-10, max_iter=2000, random_state=0).fit(mixed.T)
save("ica", mixed=mixed, infomax_weights=mixing.T, fastica_weights=fast.mixing_.T)
