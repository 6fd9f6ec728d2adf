"""Loads your data, and writes a submission in the right form. Run it with: python3 starter.py

Replace the stand-ins under YOUR WORK with your own results, and hand in the folder "submission".
"""
import csv
from pathlib import Path

import numpy as np

here = Path(__file__).resolve().parent if "__file__" in globals() else Path.cwd()
answers = []


def load(name):
    """Returns the times in seconds, the channels' names, and the data as samples by channels."""
    with open(here / f"{name}.csv", newline="", encoding="utf-8-sig") as file:
        header, *rows = csv.reader(file)
    table = np.array(rows, dtype=float)
    return table[:, 0], header[1:], table[:, 1:]


def save(name, header, rows):
    (here / "submission").mkdir(exist_ok=True)
    with open(here / "submission" / f"{name}.csv", "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header, *rows])


def numbered(matrix):
    return [f"S{number + 1}" for number in range(np.shape(matrix)[1])]


def save_weights(name, muscles, weights):
    assert len(weights) == len(muscles), f"{name} needs a row for each muscle; it may be transposed"
    save(name, ["muscle", *numbered(weights)], [[muscle, *row] for muscle, row in zip(muscles, np.asarray(weights).tolist())])


def save_series(name, time, series, names=None):
    assert len(series) == len(time), f"{name} needs a row for each time; it may be transposed"
    save(name, ["time_s", *(names or numbered(series))], np.column_stack([time, series]).tolist())


def answer(question, value):
    answers.append([question, value])
    save("answers", ["question", "answer"], answers)


@LOAD@

# ---------------- YOUR WORK: every value below is a stand-in ----------------
rng = np.random.default_rng()

@WORK@

# ---------------- Saving: leave this as it is ----------------
@SAVE@
print("Wrote", here / "submission")
