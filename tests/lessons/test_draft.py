"""Editing a lesson's text: what is not edited stays, and the text says what the screen shows."""

import tomllib
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quatlab.errors import InputError
from quatlab.labs.registry import LABS
from quatlab.lessons.document import Document
from quatlab.lessons.draft import Draft
from quatlab.lessons.reading import PRACTICE, TOUR, load, read_lesson
from quatlab.lessons.toml_parsing import comments
from tests.checks import FORMAT_1, X, turn

TALK = """# For Tuesday
format = 2

# The opening
[[step]]
chapter = "First"
lab = "slerp"   # not the camera
title = 'One'
text = '''
[[step]]
# no comment'''
state = { b = "200 deg about y", t = 0 }
# motion = [{ wait = 1 }]

# The middle
[[Step]]
Lab = "Cover"
Title = "Two"
question = "Why?"
choices = [
    { text = "a", right = true },  # the good one
    { text = "b" },
]
[Step.State]
t = 0.25  # half a turn

[[step]]
lab = "convert"
question = "Which?"
state.q = "40 deg about x"
[[step.choices]]
text = "c"
right = true
[[step.choices]]
text = "d"

# The end
"""
FILES = [TOUR, PRACTICE, *sorted(FORMAT_1.parent.glob("*.toml"))]


def draft_of(text=TALK):
    return Draft.read(text, Path("talk.toml"))


def reread(draft):
    assert not [page.problem for page in draft.sources if page.problem]
    lesson = read_lesson(draft.text, Path("talk.toml"))
    assert lesson == draft.lesson
    return lesson.steps


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_every_step_of_every_lesson_can_be_retitled_and_updated_and_nothing_else_changes(path):
    before = draft = Draft.read(text := path.read_text("utf-8"), path)
    assert draft.text == text
    for number, step in enumerate(before.lesson.steps, 1):
        draft = draft.with_values(number, {"title": "New"})
        draft = draft.with_scene(number, step.lab, step.state.replace(zoom=1.25))
    assert reread(draft) == tuple(
        replace(step, title="New", state=step.state.replace(zoom=1.25))
        for step in before.lesson.steps
    )
    assert (comments(draft.text), draft.version) == (comments(text), before.version)


def test_fixing_a_typo_changes_only_its_line():
    edited = draft_of().with_values(2, {"title": "Too"})
    assert edited.text == TALK.replace('"Two"', '"Too"')


def test_an_update_leaves_the_other_fields_as_they_were_typed():
    draft = draft_of()
    edited = draft.with_scene(1, "slerp", draft.source(1).step.state.replace(t=0.75))
    assert edited.text == TALK.replace("t = 0 }", "t = 0.75 }")


def test_comments_travel_with_their_step():
    text = draft_of().with_step_moved(1, 3).text
    assert [step.lab for step in reread(draft_of(text))] == ["cover", "convert", "slerp"]
    assert comments(text) == [
        "# For Tuesday", "# The middle", "# the good one", "# half a turn", "# The opening",
        "# not the camera", "# motion = [{ wait = 1 }]", "# The end",
    ]  # fmt: skip


@pytest.mark.parametrize("number", [1, 2, 3])
def test_any_layout_takes_any_edit_and_keeps_its_comments(number):
    draft, choices = draft_of(), [{"text": "x"}, {"text": "y", "right": True}, {"text": "z"}]
    step = draft.source(number).step
    draft = draft.with_values(number, {"question": "Q", "choices": choices, "title": ""})
    draft = draft.with_values(number, {"motion": [{"wait": 2}]})
    draft = draft.with_scene(number, step.lab, step.state.replace(model="aeroplane"))
    edited = reread(draft)[number - 1]
    assert [(c.text, c.right) for c in edited.choices] == [("x", False), ("y", True), ("z", False)]
    assert (edited.title, edited.state.view.mesh, edited.motion[0].seconds) == ("", "aeroplane", 2)
    assert sorted(comments(draft.text)) == sorted(comments(TALK))


@given(st.text(st.characters(codec="utf-8") | st.sampled_from("\"'\\\n#[]"), min_size=1))
def test_whatever_is_typed_is_what_the_file_says(typed):
    text = draft_of().with_values(1, {"answer": typed}).with_title(typed).text
    table = tomllib.loads(text)
    assert table["title"] == table["step"][0]["answer"] == typed
    assert len(draft_of(text).sources) == 3


def test_steps_in_one_list_can_be_edited_too():
    text = 'format = 1  # old\nstep = [\n  { lab = "slerp" },  # first\n  { lab = "cover" },\n]\n'
    draft = draft_of(text).with_copy(1)
    assert [step.lab for step in reread(draft)] == ["slerp", "slerp", "cover"]
    assert comments(draft.text) == ["# old", "# first"]


def test_a_format_1_lesson_looks_the_same_once_an_edit_needs_format_2():
    path = FORMAT_1.with_name("format-1-tour.toml")
    draft = Document.open(path).draft.with_values(1, {"chapter": "Start"})
    first, *rest = load(path).steps
    assert draft.version == 2
    assert reread(draft) == (replace(first, chapter="Start"), *rest)


def test_a_pose_that_only_one_camera_has_is_not_given_to_both():
    state = LABS["camera"].state.from_values(orientation=turn(X, 30), position=(1.0, 2.0, 3.0))
    assert reread(Draft.of_scene("camera", state))[0].state == state


def test_a_half_made_edit_stays_in_the_text_and_names_its_problem():
    page = draft_of().with_values(2, {"question": ""}).source(2)
    assert "needs a question" in page.problem
    assert (page.step.title, page.step.state.model.t, page.step.choices) == ("Two", 0.25, ())
    assert len(page.table["choices"]) == 2


def test_chapters_survive_copying_and_deleting():
    assert [s.chapter for s in reread(draft_of().with_copy(1))] == ["First", "", "", ""]
    assert [s.chapter for s in reread(draft_of().without(1))] == ["First", ""]
    with pytest.raises(InputError, match="at least one step"):
        draft_of().without(1).without(1).without(1)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_saving_keeps_the_encoding_and_line_ends(encoding, newline, tmp_path):
    text = TALK.replace("\n", newline).replace("Tuesday", "après")
    (path := tmp_path / "talk.toml").write_bytes(text.encode(encoding))
    document = Document.open(path)
    document.draft = document.draft.with_values(2, {"title": "Été"})
    document.save(path)
    assert path.read_bytes() == text.replace("Two", "Été").encode(encoding)
