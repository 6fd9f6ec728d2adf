"""Times one peer's fit, and saves its weights. Usage: peers.py PEER DATA.npz RANK WEIGHTS.csv"""
import json
import sys
import time
import warnings

import numpy as np
import threadpoolctl

peer, path, rank, weights_path = sys.argv[1], sys.argv[2], int(sys.argv[3]), sys.argv[4]
saved = np.load(path)
data = np.ascontiguousarray(saved["emg"])
warnings.simplefilter("ignore")
residual = None
if peer == "nmf":
    from sklearn import __version__ as version
    from sklearn.decomposition import NMF

    start = time.perf_counter()
    model = NMF(rank, solver="cd", init="nndsvda", random_state=0).fit(data)
    weights, residual = model.components_.T, model.reconstruction_err_ ** 2
elif peer == "fastica":
    from sklearn import __version__ as version
    from sklearn.decomposition import FastICA

    start = time.perf_counter()
    weights = FastICA(rank, whiten="unit-variance", random_state=0).fit(data).mixing_
else:
    from mne import __version__ as version
    from mne.preprocessing import infomax

    start = time.perf_counter()
    centred = data - data.mean(axis=0)
    variances, axes = np.linalg.eigh(centred.T @ centred / len(data))
    unmixing = infomax(centred @ (axes / np.sqrt(variances)), extended=False, random_state=0, verbose=False)
    weights = axes * np.sqrt(variances) @ np.linalg.inv(unmixing)
seconds = time.perf_counter() - start

with open(weights_path, "w") as file:
    file.write("muscle," + ",".join(f"S{number + 1}" for number in range(rank)) + "\n")
    file.writelines(f"{name}," + ",".join(map(repr, row.tolist())) + "\n" for name, row in zip(saved["channels"], weights))
blas = {pool["internal_api"] for pool in threadpoolctl.threadpool_info() if pool["user_api"] == "blas"}
print(json.dumps({"seconds": seconds, "residual": residual, "version": version, "blas": ", ".join(sorted(blas)) or "reference BLAS"}))
