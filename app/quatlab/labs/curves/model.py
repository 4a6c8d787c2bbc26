"""A list of keyframes, and the curve chosen to join them."""

from dataclasses import dataclass
from functools import partial
from typing import Annotated, Literal

import numpy as np
from msgspec import Meta

from quatlab.labs.common.model import LabModel, Measure, UnitInterval, about
from quatlab.labs.common.sampled_path import Marker, SampledPath, sample_path
from quatlab.labs.curves.presets import ARCH
from quatlab.rotation import Quaternion, bezier, catmull_rom, piecewise_slerp, slerp, squad
from quatlab.rotation.curves import key_chain
from quatlab.scene.caching import cached
from quatlab.scene.geometry import rotation_between
from quatlab.scene.transforms import AXES

PaneName = Literal["curve", "slerps", "speed", "signs", "keyframe", "numbers", "code"]
Curve = Literal["piecewise", "bezier", "catmull-rom", "squad"]
CURVES = {
    "piecewise": piecewise_slerp,
    "bezier": bezier,
    "catmull-rom": catmull_rom,
    "squad": squad,
}
MIN_KEYS, MAX_KEYS = 2, 16
_MAX_COSINE = np.cos(np.radians(24))  # between a new keyframe and the others, on the globe


@dataclass
class CurvesModel(LabModel):
    t: UnitInterval = 0.4
    curve: Curve = "catmull-rom"
    keys: Annotated[tuple[Quaternion, ...], Meta(min_length=MIN_KEYS, max_length=MAX_KEYS)] = ARCH
    loop: bool = False
    align: bool = True
    marker: Marker = "Z"
    selected: Annotated[int, Meta(ge=1, le=MAX_KEYS)] = 1  # counted from 1, as on screen

    PANE_NAME = PaneName
    RESET_FIELDS = ("keys", "selected")

    def __post_init__(self) -> None:
        if self.selected > len(self.keys):
            raise ValueError(f"selected is {self.selected}, but there are {len(self.keys)} keys")

    @property
    def usual_panes(self) -> tuple[PaneName, ...]:
        return "curve", "slerps", "speed"

    @property
    def further_panes(self) -> tuple[PaneName, ...]:
        return "signs", "keyframe", "numbers"

    @property
    def chain(self) -> list[Quaternion]:
        """The keys as the curve uses them: signed, and with the first again at a loop's end."""
        return key_chain(self.keys, loop=self.loop, align=self.align)

    @property
    def legs(self) -> int:
        return len(self.keys) - (not self.loop)

    def sampled_path(self, curve: Curve) -> SampledPath:
        return _sampled_path(curve, self.keys, self.loop, self.align)

    @property
    def rotation(self) -> Quaternion:
        return _pose(self.curve, self.keys, self.loop, self.align, self.t)

    @property
    def edited(self) -> Quaternion:
        return self.keys[self.selected - 1]

    @property
    def measures(self) -> dict[str, Measure]:
        return {"travel": Measure(float(np.degrees(self.sampled_path(self.curve).total)), "°", 2)}

    def place(self, q: Quaternion) -> None:
        self.keys = (*self.keys[: self.selected - 1], q, *self.keys[self.selected :])

    def add_key(self) -> None:
        """Adds a key after the selected one: half way to the next, or a little past the last."""
        if len(self.keys) < MAX_KEYS:
            later = self.keys[self.selected :]
            new = slerp(self.edited, later[0], 0.5) if later else self.edited * about((1, 2, 0), 40)
            self.keys = (*self.keys[: self.selected], self._moved_clear(new), *later)
            self.selected += 1

    def _moved_clear(self, new: Quaternion) -> Quaternion:
        """Moves a new key to the nearest place on the globe that is clear of the others."""
        arm = AXES["XYZ".index(self.marker)]
        wanted, taken = new.rotate(arm), np.array([key.rotate(arm) for key in self.keys])
        pairs = np.radians(np.mgrid[-180:180:10, -80:81:10].reshape(2, -1).T)
        anywhere = Quaternion.from_euler("YXZ", np.pad(pairs, ((0, 0), (0, 1)))).rotate(AXES[2])
        places = np.vstack([wanted, anywhere])
        free = places[(places @ taken.T).max(axis=1) < _MAX_COSINE]
        return rotation_between(wanted, free[(free @ wanted).argmax()]) * new

    def remove_key(self) -> None:
        if len(self.keys) > MIN_KEYS:
            self.keys = self.keys[: self.selected - 1] + self.keys[self.selected :]
            self.selected = min(self.selected, len(self.keys))

    def shift_key(self, places: int) -> None:
        if 1 <= self.selected + places <= len(self.keys):
            keys = list(self.keys)
            keys.insert(self.selected - 1 + places, keys.pop(self.selected - 1))
            self.keys, self.selected = tuple(keys), self.selected + places


@cached(8)
def _sampled_path(
    curve: Curve, keys: tuple[Quaternion, ...], loop: bool, align: bool
) -> SampledPath:
    legs = len(keys) - (not loop)
    path = partial(CURVES[curve], keys, loop=loop, align=align)
    return sample_path(path, legs, steps_per_leg=4 * max(8, 40 // legs))


@cached(2)
def _pose(
    curve: Curve, keys: tuple[Quaternion, ...], loop: bool, align: bool, t: float
) -> Quaternion:
    return CURVES[curve](keys, t, loop=loop, align=align)
