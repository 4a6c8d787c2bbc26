"""Each topic has its own picture."""

from quatlab.labs.algebra import length, power, products, sandwich
from quatlab.labs.algebra.state import AlgebraState
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Scene

_SCENES = {
    "order": products.order_scene,
    "routes": products.routes_scene,
    "inverse": products.inverse_scene,
    "vector": sandwich.vector_scene,
    "power": power.power_scene,
    "length": length.length_scene,
    "drift": length.drift_scene,
}


def scene(state: AlgebraState, palette: Palette) -> Scene:
    return _SCENES[state.topic](state, palette)
