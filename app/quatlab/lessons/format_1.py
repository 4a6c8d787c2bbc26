"""Format 1 could not name panes, and had more of them on the stage. Its words may mean any."""

from quatlab.labs.common.state import LabState

PANE_FIELDS = ("panes", "unfolded", "alone")
_ONCE_ON_STAGE = {
    "slerp": ("circle", "formula"),
    "curves": ("signs",),
    "algebra": ("formula", "numbers", "ijk"),
    "cover": ("twins",),
    "convert": ("euler",),
    "pipeline": ("corner", "product"),
}


def with_its_panes(lab: str, state: LabState) -> LabState:
    return state.with_values({"unfolded": _ONCE_ON_STAGE.get(lab, ())})
