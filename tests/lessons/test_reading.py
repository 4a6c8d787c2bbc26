import codecs
import hashlib
import time
import tomllib
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quatlab.errors import InputError
from quatlab.lessons.markdown import paragraphs
from quatlab.lessons.reading import load, read_lesson
from quatlab.notation.reader import read_rotation
from quatlab.rotation import Quaternion
from quatlab.scene.palette import DARK
from tests.checks import FORMAT_1, X, Y, Z, assert_same_rotation, turn
from tests.screen import plain

TEXT = FORMAT_1.read_text("utf-8")
START = 'format = 1\n[[step]]\nlab = "slerp"\n'


def read(text):
    return read_lesson(text, Path("talk.toml"))


def state_of(lab, state):
    return read(f'format = 1\n[[step]]\nlab = "{lab}"\n[step.state]\n{state}').steps[0].state


def test_the_format_1_file_is_unchanged():
    assert hashlib.sha256(TEXT.encode()).hexdigest()[:16] == "44aceae8f8c4bc11"


def test_format_1_opens_whole():
    lesson = load(FORMAT_1)
    assert lesson.title == "Every lab, in format 1"
    for step, written in zip(lesson.steps, tomllib.loads(TEXT)["step"], strict=True):
        assert len(step.motion) == len(written.get("motion", []))
        for name in ("lab", "title", "text", "question", "answer"):
            assert getattr(step, name) == written.get(name, "")
        for name, value in written.get("state", {}).items():
            found = step.state.values[name]
            if isinstance(found, Quaternion):
                assert found == read_rotation(value).rotation
            elif name == "keys":
                assert found == tuple(turn(Y, degrees) for degrees in (0, 120, 240))
            else:
                assert found == (tuple(value) if isinstance(value, list) else value)
    assert_same_rotation(lesson.steps[-1].state.model.rotation, turn(Y, 135))


@pytest.mark.parametrize(
    "data",
    [
        codecs.BOM_UTF8 + TEXT.encode(),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-be"),
        TEXT.encode("cp1252"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        TEXT.replace("[[step]]", "[[Step]]", 3).replace("[step.state]", "[STEP.State]", 2).encode(),
        TEXT.replace("format =", "Format =").replace('lab = "slerp"', 'LAB = "Slerp"').encode(),
        TEXT.replace('"nlerp"', '"NLerp"').replace('turn = "Y"', 'Turn = "y"').encode(),
    ],
    ids=range(9),
)
def test_files_as_windows_editors_save_them(data, tmp_path):
    (path := tmp_path / "leçon 1.toml").write_bytes(data)
    assert load(path) == load(FORMAT_1)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "must begin with format = 2"),
        ("fromat = 1", 'Did you mean "format"'),
        ('format = "1"', "format must be a whole number"),
        ("format = 3\nnovelty = 1", "format 3.*newer Quatlab"),
        ("format = 0", "no such format"),
        ("format = 1", r"no steps.*\[\[step\]\]"),
        ('format = 1\n[step]\nlab = "slerp"', "double brackets"),
        ('format = 1\n[[steps]]\nlab = "slerp"', 'Did you mean "step"'),
        ("format = 1\n[[step]]", "step 1: it needs a lab"),
        (START + '[[step]]\nlab = "slrep"', 'step 2: lab cannot be "slrep". Did you mean "slerp"'),
        (START + 'titel = ""', 'step 1.*Did you mean "title"'),
        (START + "title = 3", "title must be text"),
        (START + "title = “Hello”", "line 4.*curly quotes"),
        (START + 'title = "Hello”\n', "line 4.*curly quotes"),
        (START + "title = Hello", "line 4.*in quotes"),
        (START + 'text = "a \\cdot b"', "line 4.*backslash"),
        (START + 'lab = "cover"', "line 4.*twice"),
        (START + 'Lab = "cover"', "lab twice"),
        (START + "state = 1", "must be a table"),
        (START + "state.t = 0,5", "line 4.*decimal comma"),
        (START + "state.playing = True", "line 4.*lower case"),
        (START + "state.t = 1.5", "t must be a number from 0 to 1, not 1.5"),
        (START + "state.t = nan", "t must be a number from 0 to 1"),
        (START + "state.t = true", "t must be a number"),
        (START + "state.t = 0x" + "f" * 9000, "t must be a number"),
        (START + "state.t = " + "9" * 9000, "too many digits"),
        (START + "state.view_degrees = [inf, 0]", "view_degrees must be"),
        (START + 'state.mdoe = "naive"', 'Did you mean "mode"'),
        (START + 'state.race = ["nlrep"]', 'Did you mean "nlerp"'),
        (START + 'state.b = "0 0 0 0"', "b = .*zero quaternion"),
        (START + "state.b = [10, 20, 30]", "ambiguous.*XYZ 10 20 30"),
        (START + 'motion = [{ turn = "X" }]', "move 1: a turn needs degrees"),
        (START + "motion = [{ wait = 1 }, { wiat = 1 }]", 'move 2.*Did you mean "wait"'),
        (START + "motion = [{ wait = -1 }]", "wait must be a number from 0"),
        (START + 'motion = [{ press = "G" }]', "G does nothing in this lab"),
        (START + "motion = [{ to = { t = 2 } }]", "move 1: t must be"),
        (START.replace("slerp", "camera") + 'state.order = "xyz"', 'Did you mean "XYZ"'),
        (START.replace("slerp", "pipeline") + "state.near = 9", "far .* beyond near"),
        (START.replace("slerp", "pipeline") + "motion = [{ to.far = 1 }]", "move 1: far"),
        (START.replace("slerp", "curves") + 'state.keys = ["0 0 0 1"]', "list of 2 to 16"),
    ],
    ids=lambda value: value[-30:],
)
def test_mistakes_are_named(text, message):
    with pytest.raises(InputError, match=f"^talk.toml: .*{message}"):
        read(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (START + "#" * 2**20, "over 1 MB"),
        (START + '[[step]]\nlab = "slerp"\n' * 500, "over 500 steps"),
        ("format = 1\nstep = [" + '{ lab = "slerp" },' * 501 + "]", "over 500 steps"),
        (START + "state = " + "[" * 10**5, "nested"),
        (START + "state = " + "{ a = " * 10**5, "nested"),
        (START + "a." * 400_000 + "a = 1", "nested"),
        (START + "[" + '"a".' * 200_000 + "a]", "nested"),
        (START + 'text = "' + '\\"' * 400_000, "line 4"),
        (START + f'text = "{"*a " * 10**5}"', "up to 5000 letters"),
    ],
    ids=range(9),
)
def test_absurd_files_are_refused_at_once(text, message, tmp_path):
    (path := tmp_path / "big.toml").write_text(text)
    started = time.process_time()
    with pytest.raises(InputError, match=message):
        load(path)
    assert time.process_time() - started < 3


def test_what_is_not_a_lesson_file_is_refused(tmp_path):
    (tmp_path / "picture.toml").write_bytes(bytes(range(256)))
    for path in (tmp_path, tmp_path / "missing.toml", tmp_path / "picture.toml"):
        with pytest.raises(InputError, match=path.name):
            load(path)


def test_500_steps_and_brackets_inside_text_are_fine():
    step = f'[[step]]\nlab = "slerp"\ntext = """\n[[Step]]\n{"[." * 30}"""\n'
    steps = read("format = 1\n" + step * 500).steps
    assert len(steps) == 500
    assert steps[-1].text.startswith("[[Step]]")


def test_a_rotation_may_be_a_list_or_a_table_and_a_guess_is_reported():
    assert_same_rotation(
        state_of("slerp", "b = { w = 0, x = 1, y = 0, z = 0 }").model.b, turn(X, 180)
    )
    (step,) = read(START + "state.b = [0, 0, 1, 1]").steps
    assert_same_rotation(step.state.model.b, turn(Z, 90))
    assert "assuming the order x, y, z, w" in step.guesses[0]


def test_fields_that_are_left_out_follow_those_given():
    for lab, state in [
        ("camera", 'camera = "euler"\norientation = "40 deg about y"'),
        ("camera", "euler_degrees = [0, 40, 0]"),
        ("convert", 'text = "40 deg about y"'),
    ]:
        assert_same_rotation(state_of(lab, state).model.rotation, turn(Y, 40))
    convert = state_of("convert", 'q = "40 deg about y"')
    assert convert.model.reading.rotation == convert.model.q


@settings(max_examples=300)
@given(st.floats(0, 1), st.integers(0, 12), st.text("\"'[]{}=.,#\\\n -019eé", max_size=4))
@pytest.mark.parametrize("name", ["format-1.toml", "format-2.toml"])
def test_a_damaged_file_opens_or_gets_our_error(name, share, cut, junk):
    whole = FORMAT_1.with_name(name).read_text("utf-8")
    place = int(share * len(whole))
    try:
        lesson = read(whole[:place] + junk + whole[place + cut :])
    except InputError as error:
        assert str(error).startswith("talk.toml: ")
    else:
        assert all(set(s.state.field_types()) <= set(s.state.values) for s in lesson.steps)


def test_markdown_is_only_displayed():
    source = "## 100% %s\n\n- **a** *b* `q*`\n\n![cat](http://x.invalid/c.png) [d](e) <img src=f>"
    found = paragraphs(source, DARK)
    assert [plain(paragraph).strip() for paragraph in found] == [
        "## 100% %s",
        "• a b q*",
        "cat d <img src=f>",
    ]
    styles = {span.text: (span.bold, span.italic, span.colour) for span in found[1]}
    assert (styles["a"], styles["b"]) == ((True, False, None), (False, True, None))


def test_a_stray_byte_in_utf8_is_named_and_german_quotes_in_cp1252_are_not(tmp_path):
    path, lesson = tmp_path / "a.toml", 'format = 1\ntitle = "{}"\n[[step]]\nlab = "slerp"\n'
    path.write_bytes(lesson.format("Leçon d’été").encode() + b"# \xe9\n")
    with pytest.raises(InputError, match="line 5 has a byte that is not UTF-8"):
        load(path)
    path.write_bytes(lesson.format("„Fuß“").encode("cp1252"))  # ß“ happens to be UTF-8 as well
    assert load(path).title == "„Fuß“"
