"""The code that K shows: the half angle, which is why a full turn reaches only −1."""

from quatlab.labs.common.code_listing import Excerpt
from quatlab.labs.cover.belt import twisted
from quatlab.labs.cover.model import CoverModel
from quatlab.labs.cover.projection import project
from quatlab.rotation.quaternion import turn_about


def code(model: CoverModel) -> list[Excerpt]:
    if model.picture == "belt":
        return [Excerpt(twisted)]
    half_angle = Excerpt(turn_about, "/ 2")
    return [half_angle, Excerpt(project)] if model.picture == "projection" else [half_angle]
