"""The arm's equations of motion, derived from its Lagrangian by SymPy."""
import numpy as np
import sympy as sp

MASS, LENGTH, CENTER, INERTIA = (1.82, 1.43), (0.309, 0.333), (0.135, 0.165), (0.051, 0.057)
REST = np.radians([60, 90])
EXACT = {"method": "DOP853", "rtol": 1e-12, "atol": 1e-13}


def acceleration(load: float, gravity: float):
    q, w, torque = (sp.Matrix(sp.symbols(f"{name}1:3")) for name in ("q", "w", "t"))
    upper, fore = (sp.Matrix([sp.cos(angle), sp.sin(angle)]) for angle in (q[0], q[0] + q[1]))
    points = [(MASS[0], CENTER[0] * upper), (MASS[1], LENGTH[0] * upper + CENTER[1] * fore), (load, LENGTH[0] * upper + LENGTH[1] * fore)]
    lagrangian = INERTIA[0] * w[0] ** 2 / 2 + INERTIA[1] * (w[0] + w[1]) ** 2 / 2
    for mass, place in points:
        velocity = place.jacobian(q) * w
        lagrangian += mass * velocity.dot(velocity) / 2 + mass * gravity * place[0]
    momentum = sp.Matrix([lagrangian]).jacobian(w).T
    force = torque + sp.Matrix([lagrangian]).jacobian(q).T - momentum.jacobian(q) * w
    parts = sp.lambdify([q, w, torque], [momentum.jacobian(w), force], cse=True)
    return lambda *state: np.linalg.solve(*parts(*state)).ravel()
