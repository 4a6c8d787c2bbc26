"""Rules of the house that no linter knows."""

import re

import numpy as np
import pytest

from quatlab.labs.common.caching import cached_ignoring_t
from quatlab.labs.registry import LABS
from quatlab.scene.caching import cached
from quatlab.scene.camera import screen_axes
from quatlab.scene.mesh_library import cube
from tests.checks import ROOT

SOURCE = ROOT / "app" / "quatlab"


@pytest.mark.parametrize("lab", LABS)
def test_no_lab_imports_another(lab):
    text = "".join(path.read_text("utf-8") for path in (SOURCE / "labs" / lab).glob("*.py"))
    assert set(re.findall(r"quatlab\.labs(?:\.| import )(\w+)", text)) & set(LABS) == {lab}


def test_every_folder_of_a_lab_is_registered():
    assert {path.parent.name for path in SOURCE.glob("labs/*/scene.py")} == set(LABS)


def test_cached_results_cannot_be_changed():
    for array in (screen_axes((10.0, 20.0)), cube().vertices, cube().outline.rows):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 0
    with pytest.raises(TypeError, match="a list can be changed"):
        cached(1)(lambda: (np.zeros(2), []))()


@pytest.mark.parametrize("lab", LABS)
def test_a_cache_that_ignores_t_is_refreshed_by_any_other_change(lab):
    seen = []
    look = cached_ignoring_t(lambda state, _other: seen.append(state.values))
    state = LABS[lab].state.at_launch()
    for change in ({"t": 0.3}, {"t": 0.6, "playing": True}, {"t": 0.6, "zoom": 2.0}):
        look(state.replace(**change), "one")
    look(state, "another")
    stopped = state.values | {"t": 0.0}
    assert seen == [stopped, stopped | {"zoom": 2.0}, stopped]
