"""A lab's scene depends on its state and its context, and on nothing else."""

import random
from copy import deepcopy
from dataclasses import fields, is_dataclass
from enum import Enum

import numpy as np
import pytest

from quatlab.labs.common.context import Context
from quatlab.labs.registry import LABS
from quatlab.rotation import Quaternion
from quatlab.scene.elements import View
from quatlab.scene.handles import Handle, HandleDrag
from quatlab.scene.palette import DARK, LIGHT
from tests.checks import Y, clear_caches, turn
from tests.screen import MODES

CONTEXTS = [Context(DARK), Context(LIGHT, (("W", "Z"), ("A", "Q"), ("Q", "A")))]


def rebuilt(value):
    """A copy that has only what == looks at, so that any hidden state is lost."""
    if is_dataclass(value) and not isinstance(value, Quaternion):
        copy = object.__new__(type(value))
        for field in fields(value):
            if field.compare:
                object.__setattr__(copy, field.name, rebuilt(getattr(value, field.name)))
        return copy
    if isinstance(value, dict):
        return {name: rebuilt(item) for name, item in value.items()}
    return type(value)(map(rebuilt, value)) if type(value) in (list, tuple) else deepcopy(value)


def flattened(value):
    """Every number and word of a scene, in a form that == can compare."""
    if isinstance(value, np.ndarray):
        return value.tobytes()
    if isinstance(value, str | int | float | Enum | None):
        return value
    if isinstance(value, list | tuple):
        return [flattened(item) for item in value]
    if callable(value):  # a view's way of drawing a goal
        return flattened(value(turn(Y, 40)))
    return [flattened(getattr(value, field.name)) for field in fields(value)]


def do_something(state, scene, chance):
    controller, vector = state.controller, np.array([chance.uniform(-0.5, 0.5) for _ in "xyz"])
    views = [tile for tile in scene.tiles if isinstance(tile, View)]
    handles = [item for view in views for item in view.items if isinstance(item, Handle)]
    match chance.randrange(7):
        case 0 | 1:
            controller.turn(vector * chance.choice([*np.eye(3), np.ones(3)]))
        case 2:
            controller.press(chance.choice(controller.actions))
        case 3:
            controller.advance(chance.choice([0.02, 0.3, 2]))
        case 4:
            controller.unfold(chance.choice(state.model.available_panes), chance.random() < 0.7)
        case 5 if views:
            controller.drag_view(chance.choice(views).name, *(vector[:2] * 80).tolist())
        case 6 if handles:
            handle = chance.choice(handles)
            point = np.reshape(handle.points, (-1, 3))[0] - handle.pivot
            sight = np.array([0, 0, -1.0])
            controller.drag_handle(
                HandleDrag(handle.kind, handle.number, point, point + vector, sight, 9, -4)
            )


@pytest.mark.parametrize(
    ("name", "values"), [*MODES, ("camera", {"camera": "matrix", "focus": "outside"})]
)
def test_equal_values_draw_equal_scenes_and_drawing_changes_none(name, values):
    lab, chance = LABS[name], random.Random(f"{name} {values}")
    state = lab.state.from_values(**values)
    for step in range(30):
        context, twin = chance.choice(CONTEXTS), rebuilt(state)
        scene = lab.scene(state, context)
        assert state == twin
        if step % 5 == 4:  # or a cache with too short a key would give both the same stale answer
            clear_caches()
        assert flattened(scene) == flattened(lab.scene(twin, context))
        do_something(state, scene, chance)


def test_cameras_that_draw_different_trails_are_not_equal():
    state = LABS["camera"].state.at_launch()
    state.controller.turn(np.array([0, 0.8, 0]))
    saved, draw = state.copy(), LABS["camera"].scene
    assert flattened(draw(state, CONTEXTS[0])) != flattened(draw(saved, CONTEXTS[0]))
    assert state != saved and state.values == saved.values
