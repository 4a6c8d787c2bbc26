"""Shorthand that the tests share."""

import json
import subprocess
import sys
from pathlib import Path

import numpy as np
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from quatlab.rotation import Quaternion

ROOT = Path(__file__).parent.parent
FORMAT_1 = ROOT / "tests" / "lessons" / "format-1.toml"
X, Y, Z = np.eye(3)


def cases(name):
    return json.loads((ROOT / "tests" / "cases" / name).read_text(encoding="utf-8"))


def turn(axis, degrees):
    return Quaternion.from_axis_angle(axis, np.radians(degrees))


def on_circle(degrees):
    return np.array([np.cos(np.radians(degrees)), np.sin(np.radians(degrees)), 0])


def scipy_of(q):
    return Rotation.from_quat(q.xyzw if isinstance(q, Quaternion) else q)


def radians_apart(a, b):
    """Measured by SciPy, so that our own `angle_to` cannot hide a fault."""
    a, b = (r if isinstance(r, Rotation) else scipy_of(r) for r in (a, b))
    return np.max((a.inv() * b).magnitude())


def degrees_apart(a, b):
    return np.degrees(radians_apart(a, b))


def assert_same_rotation(a, b, tolerance=1e-12):
    assert radians_apart(a, b) <= tolerance


def assert_components(q, xyzw, tolerance=1e-6):
    np.testing.assert_allclose(q.xyzw, xyzw, rtol=0, atol=tolerance)


def numbers_in(value):
    if isinstance(value, tuple):
        return [number for item in value for number in numbers_in(item)]
    return list(value.xyzw) if isinstance(value, Quaternion) else [value] * isinstance(value, float)


def random_rotations(count, seed=0):
    return Quaternion.from_xyzw(np.random.default_rng(seed).normal(size=(count, 4))).normalized()


_component = st.floats(-2, 2).map(lambda value: value if abs(value) > 1e-100 else 0.0)
quaternions = (
    st.tuples(*[_component] * 4).map(Quaternion.from_xyzw).filter(lambda q: q.norm() > 0.01)
)
rotations = quaternions.map(Quaternion.normalized)


def quatlab(*arguments, status=0, **options):
    """Runs the command, and checks its exit status and that it shows no traceback."""
    command = [sys.executable, "-m", "quatlab", *map(str, arguments)]
    result = subprocess.run(command, capture_output=True, timeout=120, **options)
    assert result.returncode == status, result.stderr.decode()
    assert b"Traceback" not in result.stderr
    return result


def clear_caches():
    """Only the labs' own results. Other tests know the shared models by their identity."""
    for name, module in list(sys.modules.items()):
        for value in vars(module).values() if name.startswith("quatlab.labs") else ():
            if hasattr(value, "cache_clear") and value.__module__ == name:
                value.cache_clear()
