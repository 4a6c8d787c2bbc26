"""What format 2 adds, its errors, and what becomes of format 1."""

import hashlib
from functools import partial
from pathlib import Path

import pytest

from quatlab.errors import InputError
from quatlab.labs.registry import LABS
from quatlab.lessons.document import save_step
from quatlab.lessons.goal import Goal
from quatlab.lessons.lesson import Choice, Step
from quatlab.lessons.markdown import paragraphs
from quatlab.lessons.player import LessonPosition
from quatlab.lessons.reading import load, read_lesson
from quatlab.scene.palette import DARK, LIGHT
from quatlab.shell.state.session import Session
from tests.checks import FORMAT_1, Y, turn
from tests.screen import Screen

FORMAT_2, OLD_TOUR = (FORMAT_1.with_name(n) for n in ("format-2.toml", "format-1-tour.toml"))
START = 'format = 2\n[[step]]\nlab = "slerp"\n'
ASKED = START + 'question = "?"\n'
TASK = START + 'controls = ["t"]\n'


@pytest.mark.parametrize(
    ("path", "digest"), [(FORMAT_2, "6d76c62825b1528a"), (OLD_TOUR, "fd4c4a7d1bf85396")]
)
def test_the_pinned_files_are_unchanged(path, digest):
    assert hashlib.sha256(path.read_text("utf-8").encode()).hexdigest()[:16] == digest


append_step = partial(save_step, append=True)


def test_format_2_opens_whole():
    lesson = load(FORMAT_2)
    asking, plain, alone, signed, *measured = lesson.steps
    assert [step.chapter for step in lesson.steps[:5]] == ["Asking", "", "", "Doing", ""]
    assert (asking.state.view.panes, asking.answer_panes) == (("travel",), ("circle", "formula"))
    assert asking.controls == ("t", "path", "negate")
    assert asking.choices == (
        Choice("Short", "Look at the sign."),
        Choice("[Long](#pink)", "Yes.", True),
        Choice("Neither"),
    )
    assert (
        plain.controls,
        plain.state.shown_panes,
        alone.state.view.is_enlarged(alone.state.model),
    ) == (
        None,
        ("discs",),
        True,
    )
    assert signed.goal.pose.xyzw == pytest.approx(turn(Y, -270).xyzw)
    assert signed.goal == Goal(signed.goal.pose, True, "", 0, 3, 45, 8, 9, "Keep **turning**.")
    assert [(step.goal.measure, step.goal.value, step.goal.within) for step in measured] == [
        ("freedom", 0.5, 0.02), ("travel", 90, 1), ("dot", 0.71, 0.02), ("travel", 100, 2),
    ]  # fmt: skip
    with Screen() as screen:
        screen.session.start(lesson)
        for position in screen.session.player.positions:
            screen.session.go_to(position)
            screen.session.advance(9)
            screen.settle()
            assert tuple(screen.app.stage.panes)[:3] == screen.session.state.shown_panes[:3]


@pytest.mark.parametrize("palette", [DARK, LIGHT])
def test_a_word_takes_the_colour_that_it_names(palette):
    (spans,) = paragraphs(load(FORMAT_2).steps[0].text, palette)
    expected = (
        *palette.axes,
        palette.q,
        palette.alert,
        palette.angle,
        palette.axis,
        palette.b,
        palette.muted,
    )
    assert [span.colour for span in spans if span.text.strip()] == list(expected)
    assert {span.colour for span in spans if not span.text.strip()} == {None}


@pytest.mark.parametrize(
    ("number", "panes"),
    [
        (2, {"outside", "lens", "freedom"}),  # "The meter is the volume"
        (4, {"outside", "rates", "angles"}),
        (9, {"outside", "lens", "freedom"}),
        (13, {"turn", "circle", "twins"}),  # "One cube is turned by q and the other by −q"
        (14, {"belts", "loops"}),
        (15, {"steps", "gap", "numbers"}),
        (17, {"travel", "circle", "formula"}),  # "Here a·b = −0.707"
        (18, {"chord", "race"}),
        (19, {"curve", "speed"}),  # "see its speed jump"
        (20, {"outside", "screen", "step"}),
    ],
)
def test_the_first_tour_still_has_its_panel_and_the_panes_that_its_words_refer_to(number, panes):
    with Screen() as screen:
        screen.session.open(OLD_TOUR)
        screen.session.go_to(LessonPosition(number))
        screen.settle()
        assert panes <= set(screen.app.stage.panes)
        assert "Reset" in screen.widgets()


def test_every_step_of_the_first_tour_plays_to_its_end():
    session = Session()
    session.open(OLD_TOUR)
    assert len(session.player.lesson.steps) == 20
    with Screen(session) as screen:
        for position in session.player.positions:
            session.go_to(position)
            session.advance(60)
            screen.draw()
            assert screen.app.stage.views and session.player.answering == position.revealed


def test_a_step_saved_now_keeps_its_own_panes_even_in_a_format_1_file(tmp_path):
    step = Step("cover", LABS["cover"].state(), "With words")
    (path := tmp_path / "old.toml").write_bytes(OLD_TOUR.read_bytes())
    append_step(path, step)
    assert load(path).steps == (*load(OLD_TOUR).steps, step)
    save_step(path, step)
    assert path.read_text().startswith("format = 2") and load(path).steps == (step,)
    save_step(path, Step("cover", step.state))
    assert path.read_text().startswith("format = 1")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            START.replace("2", "1") + 'chapter = "A"',
            "chapter came with format 2. Begin the file with",
        ),
        (START + 'chaptre = "A"', 'Did you mean "chapter"'),
        (START + "chapter = 1", "chapter must be text"),
        (START + 'panes = "circle"', "panes must be a list"),
        (START + "panes = []", "panes is empty"),
        (START + 'panes = ["cirlce"]', 'Did you mean "circle"'),
        (START + 'panes = ["race"]', 'no pane "race" as this step sets it up. Choose from travel'),
        (START + 'answer_panes = ["race"]', 'no pane "race"'),
        (START + 'controls = "t"', "controls must be a list"),
        (START + 'controls = ["pth"]', 'Did you mean "path"'),
        (START + "controls = [1]", "a control must be"),
        (START + 'text = "[a](#glod)"', 'colour cannot be "glod". Did you mean "gold"'),
        (ASKED + 'choices = ["a", "b"]', "choice 1: a choice must be a table"),
        (ASKED + 'choices = [{ text = "a", right = true }]', "a list of 2 to 4"),
        (ASKED + 'choices = [{ text = "a" }, { text = "b" }]', "no choice is right"),
        (ASKED + 'choices = [{ text = "a" }, { right = true }]', "choice 2: it needs a text"),
        (
            ASKED + 'choices = [{ text = "a" }, { text = "b", rigth = true }]',
            'Did you mean "right"',
        ),
        (ASKED + 'choices = [{ text = "a" }, { text = "b", right = 1 }]', "true or false"),
        (START + 'choices = [{ text = "a" }, { text = "b", right = true }]', "needs a question"),
        (TASK + "goal = 1", "the goal must be a table"),
        (TASK + "goal = {}", "either a pose or a measure"),
        (TASK + 'goal = { pose = "9 deg about y", measure = "dot" }', "either a pose or a measure"),
        (TASK + 'goal = { psoe = "9 deg about y" }', 'Did you mean "pose"'),
        (TASK + 'goal = { pose = "0 0 0 0" }', "zero quaternion"),
        (TASK + 'goal = { pose = "9 deg about y", value = 1 }', "value goes with a measure"),
        (TASK + 'goal = { pose = "9 deg about y", within = 0 }', "within must be a number from"),
        (TASK + 'goal = { pose = "9 deg about y", best = 3, most = 2 }', "at most 2 presses"),
        (TASK + 'goal = { pose = "9 deg about y", step_degrees = 9 }', 'controls needs "turns"'),
        (TASK + 'goal = { pose = "135 deg about y" }', "met before anything is done"),
        (TASK + 'goal = { measure = "travle", value = 1 }', 'Did you mean "travel"'),
        (TASK + 'goal = { measure = "travel" }', "needs a value"),
        (
            TASK.replace("slerp", "cover") + 'goal = { measure = "w", value = 1 }',
            "nothing to measure",
        ),
        (START + 'goal = { pose = "9 deg about y" }', "needs controls to reach it with"),
        (
            TASK + 'goal.pose = "0 deg about y"\nmotion = [{ to.t = 0.1 }]',
            "Show me plays, but it ends 27",
        ),
    ],
    ids=lambda value: value[-30:],
)
def test_mistakes_are_named(text, message):
    with pytest.raises(InputError, match=f"^talk.toml: step 1: .*{message}"):
        read_lesson(text, Path("talk.toml"))


def test_a_scene_saves_in_a_mode_that_lacks_a_pane_which_its_step_named(tmp_path):
    state = LABS["slerp"].state.from_values(panes=("travel", "race"), race=())
    save_step(tmp_path / "scene.toml", Step("slerp", state))
    opened = load(tmp_path / "scene.toml").steps[0].state
    assert opened == state and opened.shown_panes == ("travel",)
