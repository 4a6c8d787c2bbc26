"""Panes unfold, enlarge and give way, and what can be dragged lights up."""

from pathlib import Path
from typing import get_args

import numpy as np
import pytest
from imgui_bundle import imgui

from quatlab.errors import InputError
from quatlab.labs.registry import LABS
from quatlab.lessons.document import save_step
from quatlab.lessons.lesson import Step
from quatlab.lessons.reading import load, read_lesson
from tests import seeing as see
from tests.screen import MODES, Screen, lab_screen, session_with


def area(rect):
    return rect.width * rect.height


@pytest.mark.parametrize("lab", LABS)
def test_a_lab_opens_on_one_main_picture_with_few_controls(lab):
    with Screen(session_with(lab)) as screen:
        main, *others = screen.app.stage.panes.values()
        assert list(screen.app.stage.panes) == list(screen.session.state.model.usual_panes)
        assert len(others) <= 2 and all(area(other) <= area(main) for other in others)
        assert len([box for box in screen.widgets().values() if box.x > 920 and box.y > 46]) <= 20


@pytest.mark.parametrize(("lab", "values"), MODES)
def test_every_further_pane_is_one_click_away_and_every_pane_can_be_shown_alone(lab, values):
    with lab_screen(lab, (1280, 899), **values) as screen:
        state, screen.session.window.show_panel = screen.session.state, True
        assert len(state.model.usual_panes) <= 3
        if lab == "camera":  # whose numbers have the top of the panel
            screen.click("More pictures")
        buttons = [label for label in screen.widgets() if label.endswith("##pane")]
        for button, name in zip(buttons, (*state.model.further_panes, "code"), strict=True):
            screen.click(button)
            assert name in screen.app.stage.panes
            screen.click(f"enlarge {name}")
            assert {n: r.right for n, r in screen.app.stage.panes.items()} == {name: 920}
            assert screen.app.stage.panes[name].height > 550
            screen.click(f"enlarge {name}")
            screen.click(button)
            assert tuple(screen.app.stage.panes) == state.model.usual_panes
        for name in state.model.usual_panes if state.model.usual_panes[1:] else ():
            screen.click(f"enlarge {name}")
            assert list(screen.app.stage.panes) == [name]
            screen.keys("Esc")
            assert tuple(screen.app.stage.panes) == state.model.usual_panes


@pytest.mark.parametrize("lab", LABS)
def test_every_name_that_a_lesson_may_use_is_a_pane_of_some_mode(lab):
    names = set(get_args(LABS[lab].state.field_types()["alone"])) - {""}
    states = [LABS[lab].state.from_values(**values) for name, values in MODES if name == lab]
    assert names == {name for s in states for name in s.model.available_panes}


@pytest.mark.parametrize("size", [(1024, 768), (1280, 720)])
def test_at_the_usual_text_size_no_usual_pane_gives_way(size):
    with Screen(size=size) as screen:
        for lab, values in (*MODES, ("camera", {"side_by_side": True, "outside": True})):
            screen.session.workspace.lab_name = lab
            screen.session.workspace.replace_state(LABS[lab].state.from_values(**values))
            screen.settle()
            assert set(screen.app.stage.panes) == set(screen.session.state.model.usual_panes), (
                values
            )


def test_the_panel_and_then_the_lesser_panes_give_way_but_stay_in_reach():
    with Screen(session_with(text_scale=2)) as screen:
        screen.session.state.view.unfolded = ("freedom",)
        assert "X +" not in screen.widgets()
        assert screen.app.stage.panes["lens"].width > 340
        assert "freedom" not in screen.app.stage.panes
        screen.click("+1##crowded out")
        screen.click("Axis box##alone")
        assert list(screen.app.stage.panes) == ["freedom"]
        screen.click("Panel")
        assert "X +" in screen.widgets()


def test_a_pane_that_was_asked_for_outlasts_the_usual_ones():
    with Screen(session_with("curves", text_scale=1.5)) as screen:
        screen.session.state.controller.unfold("signs", True)
        screen.settle()
        assert (
            {"curve", "signs"}
            <= set(screen.app.stage.panes)
            < {"curve", "signs", "slerps", "speed"}
        )


def test_a_usual_pane_never_outlasts_one_that_matters_more():
    with Screen(session_with("convert", text_scale=2)) as screen:
        assert list(screen.app.stage.panes) == ["turn"]


def test_chosen_panes_are_saved_and_a_wrong_name_is_explained(tmp_path):
    state = LABS["slerp"].state.from_values(unfolded=("speed", "formula"), alone="circle")
    save_step(path := tmp_path / "a.toml", Step("slerp", state))
    assert load(path).steps[0].state == state
    save_step(path, Step("slerp", LABS["slerp"].state()))
    assert not any(name in path.read_text() for name in ("panes", "alone", "unfolded"))
    with pytest.raises(InputError, match='Did you mean "circle"'):
        read_lesson('format = 1\n[[step]]\nlab = "slerp"\nstate.alone = "cirlce"', Path("a.toml"))


@pytest.mark.parametrize(("lab", "values"), MODES)
def test_every_handle_lights_up_under_the_pointer_and_moves_something(lab, values):
    with lab_screen(lab, **values) as screen:
        found = {
            handle: (view.name, points)
            for _, view in reversed(screen.app.stage.views)
            for handle, points in see.handles(view).items()
        }
        for handle, (view, points) in found.items():
            screen.session.workspace.replace_state(opening := LABS[lab].state.from_values(**values))
            screen.point(-1, -1)
            index = next(
                i
                for i, v in enumerate(v for _, v in screen.app.stage.views if v.name == view)
                if handle in see.handles(v)
            )
            before = screen.pixels()
            x, y = see.pixel_of(screen, view, np.reshape(points, (-1, 3))[len(points) // 7], index)
            screen.point(x, y)
            assert imgui.get_mouse_cursor() == imgui.MouseCursor_.hand.value, handle
            assert (screen.pixels() != before).any(axis=2).sum() > 200, handle
            screen.drag((x, y), (x - 25, y - 8))
            unmoved = LABS[lab].state.from_values(**values)
            assert opening.view.degrees == unmoved.view.degrees, handle
            assert opening.values != unmoved.values, handle
