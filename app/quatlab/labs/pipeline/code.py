"""The code that K shows: the vertex shader, and the matrix of the step that it is on."""

from quatlab.labs.common.code_listing import Excerpt
from quatlab.labs.pipeline.model import PipelineModel
from quatlab.scene import transforms


def code(model: PipelineModel) -> list[Excerpt]:
    if model.t <= 1 / 3 + 1e-6:
        matrix = [] if model.wrong_order else [Excerpt(transforms.model_matrix)]
        return [Excerpt("mesh.vert", "model *"), *matrix]
    if model.t <= 2 / 3 + 1e-6:
        return [Excerpt("mesh.vert", "view *"), Excerpt(transforms.view_matrix)]
    lens = transforms.orthographic if model.orthographic else transforms.perspective
    return [Excerpt("mesh.vert", "projection *"), Excerpt(lens, with_body=False)]
