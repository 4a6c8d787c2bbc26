from quatlab.lessons.reading import TOUR
from tests.screen import Screen, session_with

STAGE = slice(46, 660), slice(0, 890)


def test_a_steps_words_are_not_shown_over_another_lab():
    with Screen(session_with("cover")) as screen:
        plain = screen.pixels()[STAGE]
        screen.session.open(TOUR)
        screen.keys("5")
        assert (screen.pixels()[STAGE] == plain).all()


def test_after_a_file_fails_to_open_typing_still_goes_to_the_form(tmp_path):
    with Screen(session_with("slerp")) as screen:
        screen.keys("Ctrl+O")
        screen.type_into("file", str(tmp_path / "missing.toml"))
        screen.settle()
        screen.keys("N")
        assert "missing.toml" in screen.session.notice.text
        assert screen.session.state.model.mode == "naive"
