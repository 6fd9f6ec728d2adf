"""Saves what an independent tool computed, so that the tests need only the .NET SDK."""
import json
from pathlib import Path

import numpy as np


def save(name: str, **values: object) -> None:
    text = json.dumps({"format_version": 1, **values}, default=lambda array: np.asarray(array).tolist(), separators=(",", ":"))
    (Path(__file__).parent / "expected" / f"{name}.json").write_text(text + "\n")


def pulse_trains(random: np.random.Generator, count: int, samples: int, rate: float = 0.015) -> np.ndarray:
    impulses = (random.random((count, samples)) < rate) * random.lognormal(0, 0.4, (count, samples))
    return np.array([np.convolve(row, np.hanning(21), "same") for row in impulses])
