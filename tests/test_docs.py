"""What the manual says is what the code does."""

import doctest
import re
import tomllib
from itertools import pairwise
from typing import get_args

import numpy as np
import pytest

import quatlab.rotation
from quatlab.cli.arguments import parse
from quatlab.labs.registry import LABS
from quatlab.lessons.player import Player
from quatlab.lessons.reading import PRACTICE, TOUR, load, read_lesson
from quatlab.lessons.validation import read_table
from quatlab.notation.reader import read_rotation
from quatlab.shell.input.keyboard import Keyboard
from quatlab.shell.state.session import Session
from scripts.writing.tables import TABLES
from tests.checks import ROOT, Y, assert_same_rotation, numbers_in, turn

DOCS = ROOT / "docs"


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def rows_under(heading, name):
    """The cells of the first table after a heading, without their backticks."""
    table = re.search(r"^\| ---.*\n((?:\|.*\n)+)", page(name).partition(f"{heading}\n")[2], re.M)[1]
    return [line[2:-2].replace("`", "").split(" | ") for line in table.splitlines()]


def test_the_librarys_examples_run():
    result = doctest.testfile(str(DOCS / "library.md"), module_relative=False, encoding="utf-8")
    assert result.attempted > 5
    assert result.failed == 0


def test_every_public_name_is_documented():
    methods = [name for name in dir(quatlab.rotation.Quaternion) if not name.startswith("_")]
    documented = re.findall(r"`(\w+)[`(]", page("library.md"))
    assert {*quatlab.rotation.__all__, *methods} <= set(documented)


@pytest.mark.parametrize("table", TABLES, ids=lambda table: table.heading)
def test_the_tables_that_come_from_the_code_are_up_to_date(table):
    assert table.put_into(page(table.page)) == page(table.page), "Run scripts/tables."
    assert len(rows_under(table.heading, table.page)) == len(table.rows) > 20


def test_the_example_lesson_does_what_it_says():
    example = re.search(r"```toml\n(.*?)```", page("lessons.md"), re.S)[1]
    player = Player(read_lesson(example, DOCS))
    player.go_to(player.positions[-1])
    player.advance(2)
    assert_same_rotation(player.state.model.rotation, turn(Y, -160 / 2))


@pytest.mark.parametrize("lab", LABS)
def test_each_field_opens_as_documented(lab):
    """Lessons rely on these values wherever they leave a field out, so they must not change."""
    rows = rows_under("## State", "lessons.md") + rows_under(f"### `{lab}`", "lessons.md")
    table = tomllib.loads("\n".join(f"{name} = {value}" for name, value, *_ in rows))
    kind = LABS[lab].state
    assert set(table) == set(kind().values)
    documented = kind.from_values(**read_table(table, lab, kind.field_types(), []))
    for ours, theirs in zip(documented.values.values(), kind().values.values(), strict=True):
        if numbers := numbers_in(theirs):
            np.testing.assert_allclose(numbers_in(ours), numbers, atol=1e-6)
        else:
            assert ours == theirs


def test_the_panes_are_the_ones_that_a_lesson_may_name():
    for lab, names in rows_under("## Panes", "lessons.md"):
        assert {"", *names.split()} == set(get_args(LABS[lab].state.field_types()["alone"]))


def test_the_controls_are_the_ones_that_a_lesson_may_name():
    listed = {lab: names.split() for lab, names, _ in rows_under("## Controls", "lessons.md")}
    assert listed == {name: list(lab.controls) for name, lab in LABS.items()}


def test_the_example_exercise_is_solved_as_it_says():
    example = re.findall(r"```toml\n(.*?)```", page("lessons.md"), re.S)[-1]
    session = Session()
    session.start(read_lesson(example, DOCS))
    for _ in range(2):
        Keyboard(session).press("Left", frozenset())
    assert session.player.solved == {1: 2}


def test_the_chapters_and_counts_are_those_of_the_built_in_lessons():
    tour = load(TOUR)
    firsts = [number for number, step in enumerate(tour.steps, 1) if step.chapter]
    chapters = [
        [f"{first}–{following - 1}", tour.steps[first - 1].chapter]
        for first, following in pairwise([*firsts, len(tour.steps) + 1])
    ]
    assert [
        [steps, name.rstrip(" |")] for steps, name, *_ in rows_under("## The tour", "lecturing.md")
    ] == chapters
    assert f"has {len(tour.steps)} steps" in page("lecturing.md")
    assert f"has {len(load(PRACTICE).steps)} exercises" in page("lecturing.md")


def test_the_examples_of_what_convert_reads():
    for text, form, assumed in rows_under("## What it reads", "convert.md"):
        reading = read_rotation(text)
        assert (text, reading.read_as, reading.assumed) == (text, form, assumed == "yes")


def test_the_render_examples_are_valid_commands():
    commands = re.findall(r"^quatlab (render .*)", page("lecturing.md"), re.M)
    assert {parse(command.split()).output.suffix for command in commands} == {
        ".png",
        ".pdf",
        ".gif",
        ".mp4",
    }


def test_links_lead_somewhere_and_the_pictures_are_small():
    linked = {
        (path.parent / target).resolve()
        for path in (ROOT / "README.md", *DOCS.glob("*.md"))
        for target in re.findall(r"\]\((?!https:)([^)#]+)", path.read_text(encoding="utf-8"))
    }
    assert all(path.exists() for path in linked)
    assert linked >= {path.resolve() for path in DOCS.rglob("*.*")}
    assert sum(path.stat().st_size for path in (DOCS / "pictures").iterdir()) < 3_000_000


def test_every_function_that_is_linked_is_in_its_file():
    links = re.findall(r"\[`(\w+)`\]\((\.\./app/[^)]+)\)", page("maths.md"))
    assert len(links) > 15
    for name, target in links:
        assert f"def {name}(" in (DOCS / target).read_text("utf-8"), name


def test_links_to_headings_lead_to_one():
    for path in (ROOT / "README.md", *DOCS.glob("*.md")):
        for file, anchor in re.findall(r"\]\(([\w./]*)#([^)]+)\)(?!`)", path.read_text("utf-8")):
            text = (path.parent / file if file else path).read_text("utf-8")
            headings = re.findall(r"^#+ (.*)", text, re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_architecture_names_only_files_and_functions_that_exist():
    text, source = page("architecture.md"), ROOT / "app" / "quatlab"
    paths = re.findall(r"`(\w+/[\w/]*(?:\.(?:py|vert|frag))?)`", text)
    places = ROOT, source, source / "shell", source / "labs"
    missing = [path for path in paths if not any((place / path).exists() for place in places)]
    assert missing == ["labs/NAME/"]
    named = re.findall(r"`(?:\w+\.)?(\w+)`,? in `([\w/]+\.py)`", text)
    assert len(named) > 10
    for name, path in named:
        assert re.search(rf"(def |class |\n){name}\b", (source / path).read_text("utf-8")), name
