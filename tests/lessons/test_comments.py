"""A comment goes with a step only if it touches that step. All others belong to the file."""

import random
import re
from pathlib import Path

import pytest

from quatlab.labs.registry import LABS
from quatlab.lessons.draft import Draft
from quatlab.lessons.toml_parsing import comments

PATH = Path(__file__).with_name("comments.toml")
TEXT = PATH.read_text()


@pytest.mark.parametrize(
    ("number", "lost"),
    [
        (1, '\n# Note 1\n[[step]]\nlab = "camera"\ntitle = "Title 1"\n'),
        (2, '\n# Note 2\n[[step]]\nlab = "camera"\ntitle = "Title 2"\n'),
        (3, '\n[[step]]\nlab = "camera"\ntitle = "Title 3"\n'),
    ],
)
def test_deleting_or_copying_a_step_takes_only_the_comment_that_touches_it(number, lost):
    draft = Draft.read(TEXT, PATH)
    assert draft.without(number).text == TEXT.replace(lost, "")
    assert draft.with_copy(number).text == TEXT.replace(lost, lost * 2)


@pytest.mark.parametrize(("number", "to"), [(1, 2), (2, 1)])
def test_moving_a_step_leaves_the_licence_and_the_headings_in_place(number, to):
    moved = Draft.read(TEXT, PATH).with_step_moved(number, to).text
    assert moved == re.sub(r"(Note|Title) ([12])", lambda at: f"{at[1]} {3 - int(at[2])}", TEXT)


def random_lesson(chance):
    """Returns its text, and for each comment the title of the step that it touches, if any."""
    owners = {}

    def comment(owner, likelihood=0.5):
        if chance.random() > likelihood:
            return ""
        owners[words := f"# comment {len(owners)}."] = owner
        return chance.choice(["", "  "]) + words + "\n" + comment(owner, 0.3)

    def gap():
        return chance.choice(["\n", "\n\n", " \n"])

    text = comment(None) + f"format = {chance.choice([1, 2])}\n"
    for title in "ABCDE":
        if chance.random() < 0.8:
            text += gap() + "".join(comment(None) + gap() for _ in range(chance.randrange(3)))
        text += comment(title) + f'[[step]]\nlab = "slerp"\n{comment(title)}title = "{title}"\n'
        text += chance.choice(["", "state.t = 0.5\n", "\n[step.state]\nt = 0.5\n"])
        if hanging := comment(title, 0.3):
            text += hanging + gap()
    return text + gap() + comment(None), owners


def random_edit(draft, chance):
    number, other = (chance.randint(1, len(draft.sources)) for _ in range(2))
    lab = chance.choice(["slerp", "cover"])
    state = LABS[lab].state.from_values(zoom=chance.choice([1.0, 1.5]))
    return chance.choice(
        [
            lambda: draft.with_copy(number),
            lambda: draft.with_step_moved(number, other),
            lambda: draft.with_new_step(number + 1, lab, state),
            lambda: draft.with_scene(number, lab, state),
            lambda: draft.with_values(number, {"chapter": "Part", "motion": [{"wait": other}]}),
            lambda: draft.with_title("Renamed"),
            lambda: Draft.read(draft.text, PATH),  # saved, and opened again
        ]
    )()


@pytest.mark.parametrize("seed", range(60))
def test_after_any_edits_a_comment_that_touches_no_deleted_step_is_still_in_the_file(seed):
    chance = random.Random(seed)
    text, owners = random_lesson(chance)
    draft, deleted = Draft.read(text, PATH), set()
    for _ in range(16):
        if chance.random() < 0.3 and len(draft.sources) > 1:
            number = chance.randint(1, len(draft.sources))
            deleted.add(draft.source(number).step.title)
            draft = draft.without(number)
        else:
            draft = random_edit(draft, chance)
    saved = comments(Draft.read(draft.text, PATH).text)
    assert {words for words, owner in owners.items() if owner not in deleted} <= set(saved)
    assert all(saved.count(words) == 1 for words, owner in owners.items() if owner is None)
