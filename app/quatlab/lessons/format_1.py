"""Gives a format 1 step the extra panes that were once on the stage, as its text may cite them."""

from quatlab.labs.common.state import LabState

PANE_FIELDS = ("panes", "unfolded", "alone")
_IMPLIED_PANES = {
    "slerp": ("circle", "formula"),
    "curves": ("signs",),
    "algebra": ("formula", "numbers", "ijk"),
    "cover": ("twins",),
    "convert": ("euler",),
    "pipeline": ("corner", "product"),
}


def with_implied_panes(lab: str, state: LabState) -> LabState:
    return state.with_values({"unfolded": _IMPLIED_PANES.get(lab, ())})
