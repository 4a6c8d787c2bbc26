"""The reader's results, Reading and ReadError, and the names of the forms that it reads."""

from dataclasses import dataclass

from quatlab.rotation.euler import SEQUENCES
from quatlab.rotation.quaternion import Quaternion

QUATERNIONS, MATRICES = ("xyzw", "wxyz"), ("rows", "columns")
FORMS = (*QUATERNIONS, *MATRICES, "axis-angle", "rotvec", *SEQUENCES)


@dataclass(frozen=True)
class Reading:
    rotation: Quaternion
    read_as: str  # one of FORMS
    assumed: bool  # the text does not settle it, and this is the likeliest
    notes: tuple[str, ...]  # the first says how it was read, and why that may be wrong
    alternatives: tuple[str, ...] = ()  # other forms that it could be


class ReadError(ValueError):
    """The text is not a rotation. With `choices` it is one, once told which of those forms."""

    def __init__(self, message: str, choices: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.choices = choices
