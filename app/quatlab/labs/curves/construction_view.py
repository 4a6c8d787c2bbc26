"""How the pose at t is made: the slerps between slerps, level by level."""

from itertools import pairwise

import numpy as np

from quatlab.labs.common import sampled_path
from quatlab.labs.common.context import Context
from quatlab.labs.common.sampled_path import marked_point
from quatlab.labs.curves.controller import CurvesHandle
from quatlab.labs.curves.model import CurvesModel
from quatlab.labs.curves.state import CurvesState
from quatlab.rotation import Quaternion, slerp_naive
from quatlab.rotation.arrays import Array
from quatlab.rotation.curves import catmull_rom_leg, de_casteljau, squad_leg
from quatlab.scene import figures
from quatlab.scene.camera import orthographic_camera, screen_axes
from quatlab.scene.elements import Item, Label, View
from quatlab.scene.handles import Handle
from quatlab.scene.strokes import curve, dots, segments
from quatlab.scene.text import Span, bold

Level = list[tuple[Quaternion, Quaternion]]  # the two ends of each of its slerps
_MANY_SLERPS, _MANY_LEVELS = 30, 7  # from these on, arcs are coarser and dots smaller


def levels_at(model: CurvesModel) -> list[Level]:
    """The slerps that make the pose at t. Each level joins points on the level before."""
    if model.curve == "bezier":
        return [list(pairwise(level)) for level in de_casteljau(model.chain, model.t)[:-1]]
    leg = squad_leg if model.curve == "squad" else catmull_rom_leg
    points, u = leg(model.keys, model.t, loop=model.loop, align=model.align)
    start, first_helper, second_helper, end = points
    if model.curve == "piecewise":
        return [[(start, end)]]
    if model.curve == "catmull-rom":
        return [list(pairwise(level)) for level in de_casteljau(points, u)[:-1]]
    direct, bent = slerp_naive(start, end, u), slerp_naive(first_helper, second_helper, u)
    return [[(start, end), (first_helper, second_helper)], [(direct, bent)]]


def construction_view(state: CurvesState, context: Context) -> View:
    model, palette = state.model, context.palette
    levels = levels_at(model)
    ends = Quaternion.from_xyzw(
        np.array([(a.xyzw, b.xyzw) for level in levels for a, b in level])[:, :, np.newaxis]
    )
    samples = 17 if len(ends) < _MANY_SLERPS or not model.align else 7
    slerps = slerp_naive(ends[:, 0], ends[:, 1], np.linspace(0, 1, samples))
    arcs = marked_point(slerps, model.marker)
    level_colours = palette.muted, *palette.extras, palette.text
    colours = np.array([level_colours[i % 4] for i, level in enumerate(levels) for _ in level])
    starts, tips = arcs[:, :-1].reshape(-1, 3), arcs[:, 1:].reshape(-1, 3)
    joints = np.vstack([arcs[:, 0], arcs[:, -1]])
    joint_size = 8 if len(levels) < _MANY_LEVELS else 5
    now, (numbers, track) = marked_point(model.rotation, model.marker), _shown_segment(model)
    key_points = [marked_point(model.keys[number - 1], model.marker) for number in numbers]
    numbered = list(zip(numbers, key_points, strict=True))
    items: list[Item] = [
        curve(track, palette.q, 3),
        segments(starts, tips, colours.repeat(samples - 1, 0), 3),
        segments(joints, joints, np.vstack([colours, colours]), joint_size),
        dots(key_points, palette.text, 14),
        figures.handle_dot(now, palette.q, palette, 13),
        Handle(CurvesHandle.POINT, now),
        *(Handle(CurvesHandle.KEYFRAME, at, number=n) for n, at in numbered),
        *(Label(bold(str(n)), at, track.mean(axis=0)) for n, at in numbered),
    ]
    if model.curve == "catmull-rom" and state.shown_panes[0] == "slerps":
        items += [Label(Span("helper", palette.muted), at, now) for at in arcs[1, [0, -1]]]
    screen = screen_axes(state.view.degrees)
    projected = np.vstack([arcs[: len(levels[0])].reshape(-1, 3), track]) @ screen[:2].T
    low, high = projected.min(axis=0), projected.max(axis=0)
    half_width, half_height = ((high - low) * 0.6 + 0.12).tolist()
    centre = tuple(((low + high) / 2 @ screen[:2]).tolist())
    title = bold("One slerp" if len(levels) == 1 else "Made of slerps of slerps")
    camera = orthographic_camera(half_width, half_height, centre, state.view.degrees)
    counts: list[str | Span] = []
    for level, colour in zip(levels, level_colours, strict=False):
        if counts:
            counts.append(", then ")
        counts.append(bold("1 slerp" if len(level) == 1 else f"{len(level)} slerps", colour))
    caption = [*counts, " …" if len(levels) > len(level_colours) else ""] if levels[1:] else []
    return View("slerps", camera, items, title, caption)


def _shown_segment(model: CurvesModel) -> tuple[list[int], Array]:
    """The keyframe numbers and points to show: a whole Bézier, or else the segment at t."""
    whole = sampled_path.track(model.sampled_path(model.curve), model.marker)
    if model.curve == "bezier":
        return list(range(1, len(model.keys) + 1)), whole
    leg, steps = min(int(model.t * model.legs), model.legs - 1), (len(whole) - 1) // model.legs
    return [leg + 1, (leg + 1) % len(model.keys) + 1], whole[leg * steps : (leg + 1) * steps + 1]
