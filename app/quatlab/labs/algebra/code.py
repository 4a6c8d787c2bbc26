"""The code that K shows for each topic."""

from collections.abc import Callable
from typing import Any

from quatlab.labs.algebra.model import AlgebraModel, Topic
from quatlab.labs.common.code_listing import Excerpt
from quatlab.rotation import Quaternion
from quatlab.rotation.quaternion import hamilton_product, sandwich, turn_about

_FUNCTIONS: dict[Topic, tuple[Callable[..., Any], ...]] = {
    "plane": (turn_about,),
    "parts": (turn_about,),
    "half": (sandwich, Quaternion.conjugate),
    "order": (hamilton_product,),
    "routes": (hamilton_product,),
    "vector": (sandwich, Quaternion.conjugate),
    "inverse": (Quaternion.inverse, Quaternion.difference),
    "power": (Quaternion.__pow__,),
    "length": (sandwich, Quaternion.norm),
    "drift": (hamilton_product,),
}


def code(model: AlgebraModel) -> list[Excerpt]:
    return list(map(Excerpt, _FUNCTIONS[model.topic]))
