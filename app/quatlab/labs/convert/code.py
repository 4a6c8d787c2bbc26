"""The code that K shows: the step that is being taken, or else the making of the matrix."""

from quatlab.labs.common.code_listing import Excerpt
from quatlab.labs.convert.state import ConvertState
from quatlab.rotation import Quaternion, change_axes
from quatlab.rotation.matrix import matrix_from_quaternion
from quatlab.rotation.quaternion import hamilton_product


def code(state: ConvertState) -> list[Excerpt]:
    used = {
        Excerpt(Quaternion.conjugate): state.inverse,
        Excerpt(hamilton_product): state.other("times"),
        Excerpt(change_axes): state.world_axes or state.body_axes,
        Excerpt(Quaternion.angle_to): state.other("compare") or state.finder,
    }
    return [excerpt for excerpt, is_used in used.items() if is_used] or [
        Excerpt(matrix_from_quaternion)
    ]
