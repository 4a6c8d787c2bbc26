"""Formats a rotation as text. Everything printed here reads back as the same rotation."""

from collections.abc import Iterable
from math import pi
from typing import Any

import numpy as np

from quatlab.notation.invert_multiply_compare import Comparison
from quatlab.notation.results import Reading
from quatlab.notation.tool_format import Tool
from quatlab.rotation.arrays import NOISE, Array
from quatlab.rotation.euler import frame_of
from quatlab.rotation.quaternion import Quaternion
from quatlab.rotation.solutions import EulerSolutions, euler_solutions, shortest_axis_angle

SAME_AXES = "The numbers are only reordered. For another handedness, use Change the axes."


def labelled(q: Quaternion) -> str:
    return f"x={q.x:z.9f} y={q.y:z.9f} z={q.z:z.9f} w={q.w:z.9f}"


def exact(q: Quaternion) -> str:
    return f"x={q.x:z} y={q.y:z} z={q.z:z} w={q.w:z}"


def as_code(q: Quaternion, tool: Tool) -> str:
    if not tool.prints_as:
        return tool.prints.format(**{name: f"{getattr(q, name):z.9f}" for name in "xyzw"})
    three = q.to_rotvec() if tool.prints_as == "rotvec" else np.degrees(q.to_euler(tool.prints_as))
    return tool.prints.format(*(f"{value:z.9f}" for value in three))


def report(q: Quaternion, seq: str, radians: bool) -> list[str]:
    """Lists the rotation in every notation, each named so that it can be pasted back alone."""
    unit, per_radian = ("rad", 1.0) if radians else ("deg", 180 / pi)
    axis, angle = shortest_axis_angle(q)
    euler = euler_solutions(q, seq)
    rows = [_columns(row) for row in q.to_matrix()]
    listed_axis = " ".join(_columns(axis).split())
    lines = [
        f"xyzw        {_columns(q.xyzw)}",
        f"wxyz        {_columns(q.wxyz)}",
        f"matrix      {rows[0]}\n            {rows[1]}\n            {rows[2]}",
        f"axis-angle  {_columns([angle * per_radian])} {unit} about {listed_axis}",
        f"rotvec      {_columns(q.to_rotvec() * per_radian)} {unit}",
        f"Euler {seq}   {_columns(euler.first * per_radian)} {unit}  ({frame_of(seq)})",
        f"   or {seq}   {_columns(euler.second * per_radian)} {unit}",
    ]
    if euler.lock_sign:
        relation = lock_relation(euler)
        lines.append(f"Gimbal lock: only the {relation} of the first and third angles is fixed.")
    return lines


def comparison(compared: Comparison, radians: bool) -> list[str]:
    axis, angle = compared.turn.to_axis_angle()
    apart = f"{angle:.6f} rad" if radians else f"{compared.degrees:.4f}°"
    about = ", ".join(f"{value:z.6f}" for value in axis)
    turn = f" That turn, about the world's ({about}), takes the first to the second."
    return [f"They are {apart} apart.{turn if angle > NOISE else ''}", *compared.relations.values()]


def lock_relation(euler: EulerSolutions) -> str:
    return "sum" if euler.lock_sign > 0 else "difference"


def as_json(reading: Reading, seq: str) -> dict[str, Any]:
    q = reading.rotation
    axis, angle = shortest_axis_angle(q)
    euler = euler_solutions(q, seq)
    degrees = _plain(np.degrees(euler.first))
    return {
        "read_as": reading.read_as,
        "assumed": reading.assumed,
        "notes": list(reading.notes),
        "xyzw": _plain(q.xyzw),
        "wxyz": _plain(q.wxyz),
        "matrix": _plain(q.to_matrix()),
        "axis": _plain(axis),
        "degrees": _plain(np.degrees(angle)),
        "rotvec": _plain(q.to_rotvec()),
        "euler": {"seq": seq, "degrees": degrees, "locked": bool(euler.lock_sign)},
    }


def _plain(values: Array) -> Any:
    return (values + 0.0).tolist()  # adding 0 turns −0 into 0


def _columns(values: Iterable[float]) -> str:
    return " ".join(f"{value:z14.9f}" for value in values)
