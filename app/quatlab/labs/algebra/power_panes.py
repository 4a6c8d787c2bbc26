"""Powers: the logarithm is an arrow along the axis, and aᵗ stretches that arrow t times."""

import numpy as np

from quatlab.labs.algebra.controller import AlgebraHandle
from quatlab.labs.algebra.model import AlgebraModel
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.common.context import Context
from quatlab.labs.common.pose_on_arm import ARM, PoseOnArm
from quatlab.rotation import Quaternion
from quatlab.scene import figures, text
from quatlab.scene.elements import Board, Item, Label, View
from quatlab.scene.fills import underlay
from quatlab.scene.handles import Handle
from quatlab.scene.palette import faded
from quatlab.scene.strokes import Depth, arrow, curved_arrow, dashed
from quatlab.scene.text import Span, Text, bold
from quatlab.scene.transforms import ORIGIN, Y

SIZE = 0.45
_WHOLE_POWERS = {0: "1", 1: "a", -1: "a⁻¹", 2: "a²", -2: "a⁻²"}


def headline(model: AlgebraModel, context: Context) -> Text:
    words = "A power keeps the axis and multiplies the angle.\nDrag the model, or t, from −2 to 2."
    return text.symbols(words, context.palette)


def power_view(state: AlgebraState, context: Context) -> View:
    model, palette = state.model, context.palette
    on_arm, t, q = PoseOnArm(state.view.mesh, model.arm, palette), model.power, model.a**model.power
    axis, angle = model.a.to_axis_angle()
    log, swept = model.a.log().xyzw[:3], (model.a ** np.linspace(0, t, 97)).rotate(on_arm.arm)
    swept = 0.62 * swept  # inside the ghosts, which would hide it
    radius = max(ARM + 1, angle * 1.05)  # room for the arrow at t = ±2
    items: list[Item] = [
        *on_arm.solid(q, SIZE, palette.a),
        underlay(ORIGIN, swept, faded(palette.angle, 0.2)),
        curved_arrow(swept, palette.angle, 6, head=0.3),
        dashed([-radius * axis, radius * axis], palette.axis, 1.5),
        Label(bold("axis", palette.axis), 0.9 * radius * axis),
        arrow(ORIGIN, log * t, palette.q, 7, Depth.ON_TOP, head=0.3),
        arrow(ORIGIN, log, palette.a, 3, Depth.ON_TOP),
        Handle(AlgebraHandle.POWER, on_arm.at(q), SIZE * figures.MESH_RADIUS),
        Label(bold(text.angle(t * angle, 0), palette.angle), swept[len(swept) // 4], large=True),
        Label(bold("t · log a", palette.q), log * t + 0.15 * Y, log * t),
        Label(bold("log a", palette.a), log - 0.1 * Y, log),
    ]
    if np.linalg.norm(log) > figures.NO_TURN:
        items.append(Handle(AlgebraHandle.AXIS_OF_A, log))
    ghosts: dict[Quaternion, str] = {}
    for power, name in _WHOLE_POWERS.items():
        pose = model.a**power
        pose = next((other for other in ghosts if other.angle_to(pose) < figures.NO_TURN), pose)
        ghosts[pose] = f"{ghosts[pose]}, {name}" if pose in ghosts else name
    for pose, name in ghosts.items():
        words = bold(name, None if name == "1" else palette.a)
        ghost = on_arm.ghost(pose, SIZE, words)
        # In the mesh's very place, a ghost would only tint it.
        covered = pose.angle_to(q) < figures.NO_TURN
        items += [item for item in ghost if not covered or isinstance(item, Label)]
    title: Text = [bold("aᵗ", palette.a), f"  at t = {text.fixed(t, 2)}"]
    return View("power", state.view.perspective(radius), items, title)


def formula(model: AlgebraModel, context: Context) -> Board:
    palette = context.palette
    angle = model.a.to_axis_angle()[1]
    turned = bold(text.angle(model.power * angle, 0), palette.angle)
    logarithm = text.symbols("log a = axis × angle / 2", palette)
    return Board([
        text.line(*text.symbols("aᵗ = exp(t · log a)", palette, bold=True)),
        text.line(*logarithm, Span(", in radians", palette.muted)),
        text.line(f"{text.fixed(model.power, 2)} × {text.angle(angle, 0)} = ", turned),
    ])  # fmt: skip


def numbers(model: AlgebraModel) -> dict[str, Quaternion]:
    log, t = model.a.log(), model.power
    return {"a": model.a, "log a": log, "t · log a": log * t, "aᵗ": (log * t).exp()}
