"""The arm, derived from its Lagrangian by SymPy and integrated by SciPy: alone, and in the closed loop with muscles."""
import numpy as np
from scipy.integrate import solve_ivp

from limb import EXACT, REST, acceleration
from oracle import save


def swing() -> np.ndarray:
    """A loaded arm under gravity and a constant torque."""
    accelerate = acceleration(load=0.7, gravity=9.81)

    def rates(_, y):
        return [*y[2:], *accelerate(y[:2], y[2:], np.array([9, 2.5]) - np.array([2, 1]) * (y[:2] - REST) - np.array([0.3, 0.1]) * y[2:])]

    return solve_ivp(rates, (0, 2), [*REST, 1, -2], t_eval=np.linspace(0, 2, 11), **EXACT).y.T


def closed_loop(weights: np.ndarray) -> dict:
    """Two gated controllers, sampled at 1 kHz with a delay of 30 ms, drive the six muscle groups."""
    accelerate = acceleration(load=0, gravity=0)
    forces = np.array([838, 1207, 1422, 1549, 414, 603])

    def unit_torques(elbow):
        return -forces * np.array([[-0.03, 0.03, 0, 0, -0.03, 0.03],
                                   [0, 0, -0.014 - 0.008 * elbow, 0.025 - 0.0044 * elbow, -0.016 - 0.0114 * elbow, 0.03 - 0.0064 * elbow]])

    def rates(_, y, excitation):
        activation = y[4:]
        tau = np.where(excitation > activation, 0.015 * (0.5 + 1.5 * activation), 0.05 / (0.5 + 1.5 * activation))
        torque = unit_torques(y[1]) @ activation - 6 * (y[:2] - REST) - 1.5 * y[2:4]
        return [*y[2:4], *accelerate(y[:2], y[2:4], torque), *((excitation - activation) / tau)]

    pulls = weights @ unit_torques(REST[1]).T
    sizes = np.linalg.norm(pulls, axis=1)
    directions = pulls / sizes[:, None]
    states, drives = [np.array([*REST, 0, 0, 0, 0, 0, 0, 0, 0])], []
    for step in range(1200):
        gates = np.sin(np.pi * np.clip((step / 1000 - np.array([0.05, 0.35])) / 0.55, 0, 1)) ** 2
        delayed = states[max(step - 30, 0)]
        outputs = 4 * (REST + np.radians(45) * directions - delayed[:2]) - 0.1 * delayed[2:4]
        drives.append(gates * np.maximum(0, (outputs * directions).sum(axis=1)) / sizes)
        states.append(solve_ivp(rates, (0, 0.001), states[-1], args=(drives[-1] @ weights,), **EXACT).y[:, -1])
    return {"weights": weights, "states": np.array(states)[:1200:100, :4], "drives": np.array(drives)[::100]}


save("arm", swing=swing(), **closed_loop(np.array([[1, 0, 0.3, 0, 0.6, 0], [0, 0.4, 0, 1, 0.1, 0.5]])))
