"""The code that K shows: the slerp on stage, or the methods that are racing."""

from quatlab.labs.common.code_listing import Excerpt
from quatlab.labs.slerp.methods import METHODS, matrix_lerp
from quatlab.labs.slerp.model import SlerpModel
from quatlab.rotation import slerp, slerp_naive


def code(model: SlerpModel) -> list[Excerpt]:
    if model.race:
        return [
            Excerpt(matrix_lerp if name == "matrix" else METHODS[name].path)
            for name in model.racers
        ]
    shortcut = [Excerpt(slerp, "aligned_with")] if model.mode == "shortest" else []
    return [Excerpt(slerp_naive), *shortcut]
