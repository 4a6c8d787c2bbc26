"""The code that K shows: what the keys do to each camera that is on show."""

from quatlab.labs.camera import turning
from quatlab.labs.camera.model import CameraModel, Kind
from quatlab.labs.common.code_listing import Excerpt

_OWN_AND_WORLD: dict[Kind, tuple[Excerpt, Excerpt]] = {
    "quaternion": (
        Excerpt(turning.about_own_axes, "q * step"),
        Excerpt(turning.about_world_axes, "step * q"),
    ),
    "matrix": (
        Excerpt(turning.matrix_about_own_axes, "m @ step"),
        Excerpt(turning.matrix_about_world_axes, "step @ m"),
    ),
}


def code(model: CameraModel) -> list[Excerpt]:
    if model.near_miss:  # no key is turning it
        return [Excerpt(turning.ring_matrices)]
    excerpts = []
    for kind in model.shown:
        if kind in _OWN_AND_WORLD:
            own, world = _OWN_AND_WORLD[kind]
            excerpts += {"own": [own], "world": [world], "upright": [own, world]}[model.turn_about]
        else:
            multiplied = turning.ring_matrices if kind == "euler" else turning.rebuilt_quaternion
            excerpts += [Excerpt(turning.add_to_angles, "angles + turn"), Excerpt(multiplied)]
    return excerpts
