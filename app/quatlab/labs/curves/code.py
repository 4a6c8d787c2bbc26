"""The code that K shows: the chosen curve, which is made of slerps."""

from quatlab.labs.common.code_listing import Excerpt
from quatlab.labs.curves.model import CurvesModel
from quatlab.rotation import slerp_naive
from quatlab.rotation.curves import de_casteljau, slerp_of_slerps


def code(model: CurvesModel) -> list[Excerpt]:
    if model.curve == "piecewise":
        return [Excerpt(slerp_naive)]
    nested = slerp_of_slerps if model.curve == "squad" else de_casteljau
    return [Excerpt(nested), Excerpt(slerp_naive)]
