"""NMF by scikit-learn, as a LimbSim method: python3 nmf_sklearn.py ENVELOPES RANK OUTPUT"""
import csv
import sys
from pathlib import Path

import numpy as np
from sklearn.decomposition import NMF

source, rank, output = Path(sys.argv[1]), int(sys.argv[2]), Path(sys.argv[3])
with source.open(encoding="utf-8", newline="") as file:
    header, *rows = csv.reader(file)
table = np.array(rows, dtype=float)

model = NMF(rank, init="nndsvda", max_iter=1000, random_state=0)
drives = model.fit_transform(table[:, 1:])

names = [f"S{number}" for number in range(1, rank + 1)]
with (output / "weights.csv").open("w", encoding="utf-8", newline="") as file:
    csv.writer(file).writerows([["muscle", *names], *([muscle, *weights] for muscle, weights in zip(header[1:], model.components_.T.tolist()))])
np.savetxt(output / "drives.csv", np.column_stack([table[:, 0], drives]), delimiter=",", header=",".join(["time_s", *names]), comments="")
