"""One rotation, the text that it was read from, and the notation to show it in."""

from dataclasses import dataclass
from typing import Any, Literal, Self

from quatlab.labs.common.model import LabModel
from quatlab.notation.convention_finder import Convention, find_conventions
from quatlab.notation.invert_multiply_compare import (
    Change,
    Operation,
    apply_operations,
    parse_axis_change,
)
from quatlab.notation.printing import exact
from quatlab.notation.reader import read_rotation
from quatlab.notation.results import FORMS, ReadError, Reading
from quatlab.notation.tools import TOOLS
from quatlab.rotation import Quaternion, change_axes
from quatlab.rotation.euler import axis_indices
from quatlab.scene.caching import cached

PaneName = Literal[
    "turn",
    "notations",
    "reading",
    "euler",
    "frames",
    "targets",
    "matches",
    "axes",
    "result",
    "apart",
    "working",
    "code",
]
EXAMPLE = "[0.1826 0.3651 0.5477 0.7303]"
LABELLED_EXAMPLE = "x=0.1826 y=0.3651 z=0.5477 w=0.7303"  # the same, with nothing to assume
_EXAMPLE_ROTATION = read_rotation(EXAMPLE).rotation


@dataclass
class ConvertModel(LabModel):
    q: Quaternion = _EXAMPLE_ROTATION
    text: str = EXAMPLE
    read_as: str = ""  # the form that the user has picked for the text, if any
    sequence: str = "XYZ"
    radians: bool = False
    finder: bool = False
    finder_angles: str = "30 20 10"
    finder_target: str = "0.9515 0.0381 0.1893 0.2393"
    inverse: bool = False
    times: str = ""  # the text of a rotation to multiply by
    world_axes: str = ""  # the old and the new, as in unity:ros
    body_axes: str = ""
    compare: str = ""  # the text of a rotation to compare the result with

    PANE_NAME = PaneName
    RESET_FIELDS = ("q", "text", "read_as")
    OPTIONAL_FIELDS = ("inverse", "times", "world_axes", "body_axes", "compare")

    def __post_init__(self) -> None:
        axis_indices(self.sequence)  # refuses anything else
        if self.read_as not in ("", *FORMS, *TOOLS):
            raise ValueError(f"read_as must be one of {', '.join(FORMS[:6])}, a sequence or a tool")
        parse_axis_change(self.world_axes), parse_axis_change(self.body_axes)

    @property
    def usual_panes(self) -> tuple[PaneName, ...]:
        if self.finder:
            return "targets", "matches"
        if self.compare.strip():
            return "apart", "working"
        if self.world_axes or self.body_axes:
            return ("axes", "working") if self.inverse or self.others or self.mirror else ("axes",)
        return ("result", "working") if self.has_operations else ("turn", "notations", "reading")

    @property
    def further_panes(self) -> tuple[PaneName, ...]:
        if self.finder:
            return ()
        if not self.has_operations:
            return "euler", "frames"
        names: list[PaneName] = ["working", "notations", "euler"]
        names += ["axes"] if self.world_axes or self.body_axes else []
        return tuple(name for name in names if name not in self.usual_panes)

    @property
    def has_operations(self) -> bool:
        return bool(
            self.inverse or self.world_axes or self.body_axes or (self.times + self.compare).strip()
        )

    @property
    def others(self) -> dict[str, Reading | ReadError]:
        """How `times` and `compare` were read, if they are given."""
        texts = {"times": self.times, "compare": self.compare}
        return {name: _read(text, "") for name, text in texts.items() if text.strip()}

    def other(self, name: str) -> Quaternion | None:
        reading = self.others.get(name)
        return reading.rotation if isinstance(reading, Reading) else None

    @property
    def changes(self) -> tuple[Change | None, Change | None]:
        """The changes of the world's axes and of the body's."""
        return parse_axis_change(self.world_axes), parse_axis_change(self.body_axes)

    @property
    def mirror(self) -> str:
        """Why the axes cannot be changed, if they cannot."""
        try:
            change_axes(self.q, *self.changes)
        except ValueError as error:
            return str(error)
        return ""

    @property
    def in_old_axes(self) -> Quaternion:
        steps = apply_operations(self.q, self.inverse, self.other("times"))
        return steps[-1].result if steps else self.q

    @property
    def steps(self) -> list[Operation]:
        return apply_operations(
            self.q, self.inverse, self.other("times"), *(() if self.mirror else self.changes)
        )

    @property
    def result(self) -> Quaternion:
        return steps[-1].result if self.has_operations and (steps := self.steps) else self.q

    @property
    def reading(self) -> Reading | ReadError:
        return _read(self.text, self.read_as)

    @property
    def conventions(self) -> tuple[Convention, ...] | ReadError:
        return _find(self.finder_angles, self.finder_target)

    @property
    def targets(self) -> dict[str, Quaternion]:
        """Each way of reading the finder's rotation. These do not depend on the angles."""
        reading = _read(self.finder_target, "")
        if isinstance(reading, ReadError):
            return {}
        others = [form for form in reading.alternatives if form in ("xyzw", "wxyz")]
        readings = [reading, *(_read(self.finder_target, form) for form in others)]
        return {one.read_as: one.rotation for one in readings if isinstance(one, Reading)}

    @property
    def target(self) -> Quaternion | None:
        """The finder's rotation, read the way that its best match reads it."""
        found = self.conventions
        if isinstance(found, tuple) and found:
            return self.targets[found[0].read_as]
        return next(iter(self.targets.values()), None)

    @property
    def rotation(self) -> Quaternion:
        return (self.finder and self.target) or self.result

    @property
    def edited(self) -> Quaternion:
        return self.q

    def with_values(self, values: dict[str, Any]) -> Self:
        """A copy with these values. Given only a rotation or only its text, the other follows."""
        model = super().with_values(values)
        if "q" in values and "text" not in values:
            model.text = exact(model.q)
        elif "text" in values and "q" not in values and isinstance(model.reading, Reading):
            model.q = model.reading.rotation
        return model

    def place(self, q: Quaternion) -> None:
        self.q, self.finder = q, False


@cached(4)
def _read(text: str, form: str) -> Reading | ReadError:
    try:
        return read_rotation(text, form or None)
    except ReadError as error:
        return error


@cached(2)
def _find(angles: str, target: str) -> tuple[Convention, ...] | ReadError:
    try:
        return tuple(find_conventions(angles, target))
    except ReadError as error:
        return error
