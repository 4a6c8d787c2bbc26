"""The code that K shows: the vertex shader, and the matrix of the step that it is on."""

from quatlab.labs.common.code_listing import Excerpt
from quatlab.labs.pipeline.state import PipelineState
from quatlab.scene import transforms


def code(state: PipelineState) -> list[Excerpt]:
    if state.t <= 1 / 3 + 1e-6:
        matrix = [] if state.wrong_order else [Excerpt(transforms.model_matrix)]
        return [Excerpt("mesh.vert", "model *"), *matrix]
    if state.t <= 2 / 3 + 1e-6:
        return [Excerpt("mesh.vert", "view *"), Excerpt(transforms.view_matrix)]
    lens = transforms.orthographic if state.orthographic else transforms.perspective
    return [Excerpt("mesh.vert", "projection *"), Excerpt(lens, with_body=False)]
