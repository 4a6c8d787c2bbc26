"""The commands and their flags."""

import argparse
import re
from pathlib import Path

from quatlab import __version__
from quatlab.labs.registry import LABS
from quatlab.notation.invert_multiply_compare import Change, parse_axis_change
from quatlab.notation.results import FORMS
from quatlab.rotation.axes import NAMED_AXES
from quatlab.rotation.euler import SEQUENCES

MAX_SIDE = 4096
_LESSONS = {
    "tour": "the built-in course",
    "practice": "the built-in exercises",
    "open": "open a lesson or a saved scene",
}
_DEFAULTS = {
    "step": None,
    "lab": None,
    "file": None,
    "size": None,
    "fullscreen": False,
    "theme": None,
    "text_scale": None,
    "clicker": None,
}


def parse(argv: list[str]) -> argparse.Namespace:
    parser = _parser(converting="convert" in argv)
    if argv[:1] == ["convert"]:
        # A leading space keeps argparse from taking a negative number for a flag.
        argv = [f" {arg}" if re.match(r"-(?!h$|-[a-z]|-?$)", arg) else arg for arg in argv]
    args, extra = parser.parse_known_args(argv)
    if args.command == "convert" and not any(arg.startswith("--") for arg in extra):
        args.text += extra
    elif extra:
        parser.error(f"unrecognized arguments: {' '.join(extra)}")
    return argparse.Namespace(**(_DEFAULTS | vars(args)))


def _parser(converting: bool) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="quatlab",
        description="See why 3D rotations are done with quaternions. By itself, opens the app.",
    )
    parser.add_argument("--version", action="version", version=f"quatlab {__version__}")
    _add_appearance(parser, lab=True, window=True)
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    for name, about in _LESSONS.items():
        lesson = commands.add_parser(name, help=about)
        if name == "open":
            lesson.add_argument("file", type=Path, metavar="FILE")
        lesson.add_argument("--step", type=_one_step, metavar="N", help="the step to begin at")
        _add_appearance(lesson, lab=False, window=True)
    _add_render(commands.add_parser("render", help="draw a picture or a clip, with no display"))
    convert = commands.add_parser("convert", help="print a rotation in every notation")
    if converting:  # its flags need the table of tools, which would slow every other launch
        _add_convert(convert)
    commands.add_parser("doctor", help="check that this machine is ready for a lecture")
    return parser


def _add_render(render: argparse.ArgumentParser) -> None:
    add = render.add_argument
    add("file", nargs="?", type=Path, metavar="FILE", help="a lesson or scene, or tour or practice")
    add(
        "-o", "--output", type=Path, required=True, metavar="OUT", help="a .png, .pdf, .gif or .mp4"
    )
    add(
        "--step",
        type=_step,
        metavar="N",
        help="default 1; all writes one PDF, or OUT-01.png and so on",
    )
    add("--answer", action="store_true", help="in a PNG, show the answer to the step's question")
    add("--no-panel", action="store_true", help="draw the stage alone: no panel, tabs or hints")
    add("--fps", type=_fps, default=25, metavar="N", help="a clip's frames a second; default 25")
    _add_appearance(render, lab=True, window=False)


def _add_convert(convert: argparse.ArgumentParser) -> None:
    from quatlab.notation.tool_format import tool_key
    from quatlab.notation.tools import TOOLS

    def form_or_tool(text: str) -> str:
        return tool_key(text) if tool_key(text) in TOOLS else text

    convert.add_argument(
        "text",
        nargs="+",
        metavar="TEXT",
        help="a rotation as any tool prints it, or - for standard input",
    )
    convert.add_argument(
        "--from", dest="form", type=form_or_tool, choices=[*FORMS, *TOOLS], metavar="FORM",
        help=f"what the numbers are: {', '.join(FORMS[:6])}, a sequence such as XYZ, "
        f"or the tool that they come from: {', '.join(TOOLS)}",
    )  # fmt: skip
    convert.add_argument(
        "--euler", choices=SEQUENCES, default="XYZ", metavar="SEQ",
        help="the sequence to print: upper case intrinsic, lower case extrinsic (default XYZ)",
    )  # fmt: skip
    convert.add_argument("--radians", action="store_true", help="read and print angles in radians")
    convert.add_argument("--json", action="store_true", help="print JSON, at full precision")
    printers = [key for key, tool in TOOLS.items() if tool.prints]
    convert.add_argument(
        "--to", type=tool_key, choices=printers, metavar="TOOL",
        help=f"print one line of code for {', '.join(printers)}",
    )  # fmt: skip
    add = convert.add_argument_group("working, done in this order").add_argument
    add("--inverse", action="store_true", help="take the inverse")
    add("--times", metavar="TEXT", help="multiply by a second rotation: this times that")
    sets = f"three letters such as FLU, or {', '.join(NAMED_AXES)}"
    add("--axes", type=_change, metavar="A:B", help=f"change the axes from A to B, each {sets}")
    add("--world-axes", type=_change, metavar="A:B", help="change only the world's axes")
    add("--body-axes", type=_change, metavar="A:B", help="change only the body's axes")
    add("--compare", metavar="TEXT", help="say how the result differs from another rotation")


def _add_appearance(parser: argparse.ArgumentParser, lab: bool, window: bool) -> None:
    """Adds the appearance flags. They may precede or follow a command, so `parse` sets defaults."""
    group = parser.add_argument_group("appearance", argument_default=argparse.SUPPRESS)
    if lab:
        group.add_argument("--lab", metavar="NAME", help=", ".join(sorted(LABS)))
    group.add_argument("--size", type=_size, metavar="WxH", help="default 1280x720")
    if window:
        group.add_argument("--fullscreen", action="store_true", help="fill the monitor")
        group.add_argument(
            "--clicker",
            choices=["page", "arrows"],
            help="with arrows, the left and right arrow keys step a lesson",
        )
    group.add_argument("--theme", choices=["dark", "light"], help="default dark")
    group.add_argument(
        "--text-scale", type=_text_scale, metavar="F", help="from 0.5 to 3; default 1"
    )


def _change(text: str) -> Change | None:
    try:
        return parse_axis_change(text or "?")
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def _size(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"([0-9]{1,9})[xX×]([0-9]{1,9})", text)
    if not match or not all(1 <= int(side) <= MAX_SIDE for side in match.groups()):
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a size such as 1280x720, with each side from 1 to {MAX_SIDE}"
        )
    return int(match[1]), int(match[2])


def _step(text: str) -> int | str:
    if not re.fullmatch(r"all|0*[1-9][0-9]{0,8}", text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a step: count from 1, or say all")
    return text if text == "all" else int(text)


def _one_step(text: str) -> int | str:
    if text == "all":
        raise argparse.ArgumentTypeError("the window begins at one step: give its number")
    return _step(text)


def _fps(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,2}", text) or not 1 <= int(text) <= 50:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1 to 50")
    return int(text)


def _text_scale(text: str) -> float:
    if not re.fullmatch(r"[0-9]*\.?[0-9]+", text) or not 0.5 <= float(text) <= 3:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from 0.5 to 3")
    return float(text)
