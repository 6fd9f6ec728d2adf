"""The arm with Hill muscles, written from MotorNet's tables, with moment arms by SymPy and integration by SciPy."""
import numpy as np
import sympy as sp
from scipy.integrate import solve_ivp

from limb import EXACT, REST, acceleration
from oracle import save

FORCE = np.array([838, 1207, 1422, 1549, 414, 603])
OPTIMAL = np.array([0.134, 0.140, 0.092, 0.093, 0.137, 0.127])
TENDON = np.array([0.039, 0.066, 0.172, 0.187, 0.204, 0.217])
PATHS = [(0.151, -0.03, 0, 0), (0.2322, 0.03, 0, 0), (0.2859, 0, -0.014, -0.004),
         (0.2355, 0, 0.025, -0.0022), (0.3329, -0.03, -0.016, -0.0057), (0.2989, 0.03, 0.03, -0.0032)]

angles = sp.Matrix(sp.symbols("q1:3"))
paths = sp.Matrix([a0 + a1s * (angles[0] - sp.pi / 2) + a1e * angles[1] + a2e * angles[1] ** 2 for a0, a1s, a1e, a2e in PATHS])
geometry = sp.lambdify([angles], [paths, paths.jacobian(angles)])


def force(activation, length, lengths_per_s):
    """Thelen's (2003) curves, with his velocity-from-force relation inverted by hand."""
    speed = lengths_per_s / (10 * (0.25 + 0.75 * activation))
    shortening = np.maximum(0, 0.25 * (1 + speed)) / (0.25 - np.minimum(speed, 0))
    lengthening = 1.4 - 0.4 * 0.4 / (0.4 + (2 + 2 / 0.25) * np.maximum(speed, 0))
    passive = np.maximum(0, np.expm1(5 * (length - 1) / 0.6) / np.expm1(5))
    return activation * np.exp(-(length - 1) ** 2 / 0.45) * np.where(speed > 0, lengthening, shortening) + passive


def trajectory(excitations: np.ndarray) -> np.ndarray:
    """Each row of excitation is held for 0.3 s; the state is kept every 0.1 s."""
    accelerate = acceleration(load=0, gravity=0)

    def rates(_, y, excitation):
        angle, velocity, activation = y[:2], y[2:4], y[4:]
        path, arms = geometry(angle)
        pull = FORCE * force(activation, (path.ravel() - TENDON) / OPTIMAL, arms @ velocity / OPTIMAL)
        torque = -arms.T @ pull - 6 * (angle - REST) - 1.5 * velocity
        tau = np.where(excitation > activation, 0.015 * (0.5 + 1.5 * activation), 0.05 / (0.5 + 1.5 * activation))
        return [*velocity, *accelerate(angle, velocity, torque), *((excitation - activation) / tau)]

    states = [np.array([*REST, *np.zeros(8)])]
    for excitation in np.repeat(excitations, 3, axis=0):
        states.append(solve_ivp(rates, (0, 0.1), states[-1], args=(excitation,), **EXACT).y[:, -1])
    return np.array(states)[1:, :4]


random = np.random.default_rng(1)
points = np.column_stack([random.uniform(0, 1, 60), random.uniform(0.4, 1.7, 60), random.uniform(-12, 12, 60)])
schedule = np.array([[0.3, 0, 0.2, 0, 0.4, 0], [0, 0.25, 0, 0.2, 0.05, 0.3], [0.5, 0.1, 0.1, 0.3, 0, 0], [0, 0, 0, 0, 0, 0]])
save("hill", points=points, forces=force(*points.T), excitations=schedule, states=trajectory(schedule))
