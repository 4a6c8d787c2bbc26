"""Arranges the camera lab's views, and says in a sentence what is happening."""

from math import degrees, radians
from typing import NamedTuple

import numpy as np

from quatlab.keys import TURNS, Action, key_for
from quatlab.labs.camera import near_miss
from quatlab.labs.camera.cameras import EulerCamera
from quatlab.labs.camera.lock import Freedom, freedom, roll
from quatlab.labs.camera.outside import outside_view
from quatlab.labs.camera.state import CameraState, Kind, stores_angles
from quatlab.labs.camera.world import own_view, roll_marks
from quatlab.rotation import Quaternion
from quatlab.rotation.euler import axis_indices
from quatlab.scene import text
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Meter, Plot, Rect, Scene, Series, Tile, View
from quatlab.scene.text import Span, Text, bold

NAMES: dict[Kind, tuple[str, str]] = {
    "quaternion": ("Quaternion camera", "composes small turns"),
    "matrix": ("Matrix camera", "composes small turns"),
    "euler": ("Euler camera", "stores three angles"),
    "rebuilt": ("Rebuilt quaternion", "stores three angles"),
}


class Shot(NamedTuple):
    """Everything that is shown of one camera."""

    orientation: Quaternion
    free: Freedom
    views: list[View]


def scene(state: CameraState, palette: Palette) -> Scene:
    shots = [_shot(state, kind, palette) for kind in state.shown]
    if state.near_miss:
        return _near_miss_scene(state, shots[0], palette)
    tiles: list[tuple[Rect, Tile]] = []
    for column, shot in zip(Rect().columns(*[1] * len(shots)), shots, strict=True):
        if len(shot.views) == 1:
            places = [column]
        else:
            places = column.rows(2, 3) if state.side_by_side else column.columns(4, 5)
        tiles += zip(places, shot.views, strict=True)
    finding = bold(_gap(shots), palette.accent) if state.side_by_side else ""
    return Scene(_headline(state, shots, palette), tiles, finding)


def _gap(shots: list[Shot]) -> str:
    return f"{text.angle(shots[0].orientation.angle_to(shots[1].orientation), 2)} apart"


def _shot(state: CameraState, kind: Kind, palette: Palette) -> Shot:
    rig = state.rig(kind)
    q, free = rig.orientation, freedom(rig.control_axes)
    own = own_view(state, kind, q, palette)
    name, method = NAMES[kind]
    order = f" {state.order}" if isinstance(rig, EulerCamera) else ""
    own.title = [bold(name + order), Span(f"  {method}", palette.muted)]
    if state.side_by_side or not stores_angles(kind):
        marks = roll_marks(q, state.eye(kind, q), state.zoom, palette)
        own.items = [*marks, *own.items]
        if not state.side_by_side:
            own.caption = _roll_caption(state, bool(marks), roll(q) is None, palette)
    views = [own]
    if state.outside or state.near_miss:
        views.append(outside_view(state, rig, q, free, palette))
        if not state.side_by_side or state.near_miss:
            own.title = bold(name + order)
            views[1].title = Span(f"From outside: it {method}", palette.muted)
    colour = palette.alert if free.near_lock else palette.accent
    views[-1].meter = Meter("Freedom to turn", free.volume, colour, text.fixed(free.volume, 2))
    return Shot(q, free, views)


def _roll_caption(state: CameraState, rolled: bool, vertical: bool, palette: Palette) -> Text:
    if not rolled:
        words = "Straight up or down, roll has no meaning." if vertical else "No roll."
        return Span(words, palette.muted)
    if state.turn_about == "upright":
        return "Yaw is about the world's up, so it adds no roll of its own."
    whose = "its own" if state.turn_about == "own" else "the world's"
    return f"Not only Z makes roll: turns about {whose} X and Y add up to it too."


def _headline(state: CameraState, shots: list[Shot], palette: Palette) -> Text:
    first = shots[0]
    switch, glide, reset = map(key_for, (Action.SWITCH_CAMERA, Action.GLIDE, Action.RESET))
    if state.side_by_side:
        gap = bold(f"The cameras are {_gap(shots)}.", palette.accent)
        if near := [shot.free for shot in shots if shot.free.near_lock]:
            where = " on the left" if first.free.near_lock else " on the right"
            also = " The right one has lost a freedom too." * (len(near) > 1)
            return [*_lock_sentence(near[0], palette, where), "\n", gap, also]
        return [f"Both get the same keys. Press {glide}, then turn.\n", gap]
    if first.free.near_lock:
        why = "Mixing the world's axes with its own brings the lock back."
        cure = f"Press {switch} to escape." if stores_angles(state.camera) else why
        return [*_lock_sentence(first.free, palette), f"\n{cure}"]
    if stores_angles(state.camera):
        middle, to_go = state.order[1], state.nearest_lock - state.euler_degrees[1]
        key = key_for(TURNS["XYZ".index(middle)], 1 if to_go > 0 else -1)
        lock = text.fixed(state.nearest_lock, 0)
        return f"Hold {key} until {middle} reaches {lock}°, or press {glide}, and watch the meter."
    if abs(np.cos(first.orientation.to_euler(state.order)[1])) < 0.05:
        return f"Euler angles lock at this pose, but this camera is free. Compare with {switch}."
    if state.flying:
        return f"Fly with W A S D and look with the arrow keys. {reset} brings the cube back."
    return f"Turn the camera with the arrow keys. Then press {switch} and {glide} for gimbal lock."


def _lock_sentence(free: Freedom, palette: Palette, where: str = "") -> list[str | Span]:
    verdict = bold(
        f"Gimbal lock{where}: " if free.locked else f"Near the lock{where}: ", palette.alert
    )
    if abs(free.alignment) < 0.96:
        return [verdict, "the three axes lie in or near one plane."]
    a, b = free.pair
    key_a, key_b = key_for(TURNS[a]), key_for(TURNS[b], 1 if free.alignment > 0 else -1)
    return [
        verdict,
        bold(f"{key_a} ({'XYZ'[a]})", palette.axes[a]),
        " and ",
        bold(f"{key_b} ({'XYZ'[b]})", palette.axes[b]),
        " now do the same thing." if free.locked else " do almost the same thing.",
    ]


def _near_miss_scene(state: CameraState, shot: Shot, palette: Palette) -> Scene:
    passage = near_miss.passage(state.order, radians(state.miss_degrees))
    colours = [palette.axes[index] for index in axis_indices(state.order)]

    def plot(title: str, values: np.ndarray, limits: tuple[float, float]) -> Plot:
        columns = zip(state.order, np.degrees(values).T, colours, strict=True)
        series = [Series(name, passage.seconds, ys, colour) for name, ys, colour in columns]
        return Plot(
            bold(title),
            series,
            (0, near_miss.SECONDS),
            limits,
            "seconds",
            state.t * near_miss.SECONDS,
        )

    peak = degrees(np.abs(passage.rates).max())
    rates = plot("Rates, ° a second", np.abs(passage.rates), (0, peak * 1.1))
    rates.series.append(
        Series("true speed", passage.seconds, np.degrees(passage.true_speed), palette.text)
    )
    headline: Text = [
        f"The camera turns at a steady {text.angle(near_miss.SPEED, 0)} a second, ",
        f"passing {state.miss_degrees:g}° from the lock.\nTo keep up, its angles must reach ",
        bold(f"{peak:.0f}° a second.", palette.alert),
    ]
    left, right = Rect().columns(1, 1)
    views = zip(left.rows(2, 3), shot.views, strict=True)
    shot.views[1].title = ""
    plots = zip(
        right.rows(1, 1), (plot("Angles, °", passage.angles, (-110, 110)), rates), strict=True
    )
    return Scene(headline, [*views, *plots], bold(f"peak {peak:.0f}° a second", palette.alert))
