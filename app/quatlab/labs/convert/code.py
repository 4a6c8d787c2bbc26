"""The code that K shows: the step that is being taken, or else the making of the matrix."""

from quatlab.labs.common.code_listing import Excerpt
from quatlab.labs.convert.model import ConvertModel
from quatlab.rotation import Quaternion, change_axes
from quatlab.rotation.matrix import matrix_from_quaternion
from quatlab.rotation.quaternion import hamilton_product


def code(model: ConvertModel) -> list[Excerpt]:
    used = {
        Excerpt(Quaternion.conjugate): model.inverse,
        Excerpt(hamilton_product): model.other("times"),
        Excerpt(change_axes): model.world_axes or model.body_axes,
        Excerpt(Quaternion.angle_to): model.other("compare") or model.finder,
    }
    return [excerpt for excerpt, is_used in used.items() if is_used] or [
        Excerpt(matrix_from_quaternion)
    ]
