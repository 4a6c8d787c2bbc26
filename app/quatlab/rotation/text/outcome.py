"""What reading a text can come to."""

from dataclasses import dataclass

from quatlab.rotation.euler import SEQUENCES
from quatlab.rotation.quaternion import Quaternion

FORMS = ("xyzw", "wxyz", "rows", "columns", "axis-angle", "rotvec", *SEQUENCES)


@dataclass(frozen=True)
class Reading:
    rotation: Quaternion
    read_as: str  # one of FORMS
    assumed: bool  # the text does not settle it, and this is the likeliest
    notes: tuple[str, ...]  # the first says how it was read
    alternatives: tuple[str, ...] = ()  # other forms that it could be


class ReadError(ValueError):
    """The text is not a rotation. With `choices` it is one, once told which of those forms."""

    def __init__(self, message: str, choices: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.choices = choices


def never_evaluated(arithmetic: str) -> ReadError:
    return ReadError(
        f"{arithmetic.strip()!r} is arithmetic, and text is never evaluated. "
        "Write plain numbers, as in 0.7071 or 90 deg"
    )
