"""Reads and checks what format 2 adds to a step: panes, controls, choices, colours and a goal."""

import re
from dataclasses import replace
from typing import Annotated, Any, Literal

from msgspec import Meta

from quatlab.errors import InputError
from quatlab.keys import TURNS
from quatlab.labs.common.state import LabState
from quatlab.labs.registry import LABS
from quatlab.lessons.goal import Goal
from quatlab.lessons.lesson import MAX_CHOICES, Choice, Step
from quatlab.lessons.markdown import COLOURS
from quatlab.lessons.validation import Words, read_table, read_value, within
from quatlab.rotation import Quaternion

FIELDS: dict[str, Any] = {
    "chapter": Words,
    **dict.fromkeys(("panes", "answer_panes", "controls", "choices", "goal"), Any),
}
_Count = Annotated[int, Meta(ge=1, le=999)]
_CHOICE = {"text": Annotated[str, Meta(max_length=200)], "feedback": Words, "right": bool}
_GOAL = {
    "pose": Quaternion,
    "signed": bool,
    "measure": Any,
    "value": Annotated[float, Meta(ge=-1e9, le=1e9)],
    "within": Annotated[float, Meta(ge=0.0001, le=180)],
    "step_degrees": Annotated[float, Meta(ge=1, le=180)],
    "best": _Count,
    "most": _Count,
    "hint": Words,
}


def read_fields(values: dict[str, Any], guesses: list[str]) -> None:
    """Converts a step's format 2 values, in place, into what `Step` takes."""
    lab = LABS[values["lab"]]
    state: LabState = values["state"]
    pane_names = state.field_types()["panes"]
    if "controls" in values:
        values["controls"] = _read_controls(values["controls"], tuple(lab.controls))
    if "panes" in values:
        if not (panes := read_value("panes", values.pop("panes"), pane_names, [])):
            raise InputError("panes is empty. Name at least one, or leave it out")
        _check_panes(panes, state)
        values["state"] = state.with_values({"panes": panes})
        values.setdefault("controls", ())
    if "answer_panes" in values:
        values["answer_panes"] = read_value("answer_panes", values["answer_panes"], pane_names, [])
    if "choices" in values:
        values["choices"] = _read_choices(values["choices"])
    if "goal" in values:
        values["goal"] = _read_goal(values["goal"], state, guesses)


def check(step: Step, end: LabState) -> None:
    """Checks that a step's fields agree. `end` is its state once the motion has played."""
    _check_panes(step.answer_panes, end)
    if step.choices and not step.question:
        raise InputError("it has choices, so it needs a question")
    if step.goal:
        _check_goal(step, step.goal, end)
    texts = [step.text, step.question, step.answer, step.goal.hint if step.goal else ""]
    texts += [words for choice in step.choices for words in (choice.text, choice.feedback)]
    for name in re.findall(r"\]\(#([^)\n]*)\)", " ".join(texts)):
        read_value("a word's colour", name, Literal[tuple(COLOURS)], [])


def _check_panes(names: tuple[str, ...], state: LabState) -> None:
    """Raises InputError unless the lab has all these panes in this state.

    Not for the state's own `panes`: a scene can be saved in a mode that lacks some of them.
    """
    for name in names:
        if name not in state.model.available_panes:
            raise InputError(
                f'the lab has no pane "{name}" as this step sets it up. '
                f"Choose from {', '.join(state.model.available_panes)}"
            )


def _read_controls(written: Any, names: tuple[str, ...]) -> tuple[str, ...]:
    if not isinstance(written, list):
        raise InputError(f'controls must be a list, like ["{names[0]}"]')
    read = (read_value("a control", name, Literal[names], []) for name in written)
    return tuple(dict.fromkeys(read))


def _read_choices(tables: Any) -> tuple[Choice, ...]:
    if not (isinstance(tables, list) and 2 <= len(tables) <= MAX_CHOICES):
        raise InputError(
            f"choices must be a list of 2 to {MAX_CHOICES}, "
            'each like { text = "90°", feedback = "Yes.", right = true }'
        )
    choices = []
    for number, table in enumerate(tables, 1):
        with within(f"choice {number}"):
            values = read_table(table, "a choice", _CHOICE, [])
            if not values.get("text", "").strip():
                raise InputError('it needs a text, as in { text = "90°" }')
            choices.append(Choice(**values))
    if not any(choice.right for choice in choices):
        raise InputError("no choice is right. Give one of them right = true")
    return tuple(choices)


def _read_goal(table: Any, state: LabState, guesses: list[str]) -> Goal:
    values = read_table(table, "the goal", _GOAL, guesses)
    if ("pose" in values) == ("measure" in values):
        raise InputError('a goal needs either a pose or a measure, as in pose = "90 deg about y"')
    if "pose" in values:
        if "value" in values:
            raise InputError("a goal's value goes with a measure, and this goal has a pose")
        return replace(goal := Goal(**values), pose=goal.pose and goal.pose.normalized())
    if not state.model.measures:
        raise InputError("this lab has nothing to measure. Give the goal a pose")
    names = tuple(state.model.measures)
    values["measure"] = read_value("measure", values["measure"], Literal[names], [])
    if "value" not in values or "signed" in values:
        raise InputError("a goal with a measure needs a value, and cannot be signed")
    return Goal(**{"within": state.model.measures[values["measure"]].tolerance, **values})


def _check_goal(step: Step, goal: Goal, end: LabState) -> None:
    controls = LABS[step.lab].controls
    if step.choices:
        raise InputError("a step can have a goal or choices, but not both")
    if not step.controls:
        raise InputError(
            f"a goal needs controls to reach it with. Choose from {', '.join(controls)}"
        )
    if goal.step_degrees and not any(controls[name].keys == TURNS for name in step.controls):
        raise InputError('step_degrees is for the turn keys, so controls needs "turns"')
    if 0 < goal.most < goal.best:
        raise InputError(f"the goal allows at most {goal.most} presses, but takes {goal.best}")
    if goal.is_met(step.state):
        raise InputError("its goal is met before anything is done. Change the goal or the state")
    if step.motion and not goal.is_met(end):
        unit = end.model.measures[goal.measure].unit if goal.measure else "°"
        left = f"{goal.distance(end):.3g}{unit}"
        raise InputError(f"its motion is what Show me plays, but it ends {left} from the goal")
