"""`quatlab render`: writes a picture, a clip or a PDF, with no window."""

import sys
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from tqdm import tqdm

from quatlab.cli.open_window import session_for
from quatlab.errors import InputError
from quatlab.lessons.lesson import Lesson, Step
from quatlab.lessons.player import LessonPosition, Player
from quatlab.shell.export import clips, pdf
from quatlab.shell.export.delivery import exporting
from quatlab.shell.export.output_checks import check_writable, kind_of
from quatlab.shell.headless import render_steps
from quatlab.shell.headless.offscreen import Offscreen
from quatlab.shell.layout import DESIGN_SIZE


def render(args: Namespace) -> None:
    kind, size = kind_of(args.output), args.size or DESIGN_SIZE
    if args.step and not args.file:
        raise InputError("--step needs a lesson: name its FILE, or tour or practice")
    if args.step == "all" and kind not in (".png", ".pdf"):
        raise InputError("--step all writes PNGs or a PDF. For a clip, choose one step")
    if kind == ".mp4":
        clips.check_mp4_works()
    session = session_for(args)
    session.window.stage_only = args.no_panel
    if not session.player:
        session.start(Lesson("", (Step(session.lab_name, session.state),)))
    player = session.open_lesson.player
    positions, lesson = _chosen_positions(player, args), player.lesson
    for number in sorted({position.number for position in positions}):
        for guess in lesson.steps[number - 1].guesses:
            print(f"quatlab: {args.file}: step {number}: {guess}", file=sys.stderr)

    if kind == ".png" and args.step == "all":
        paths = render_steps.numbered_paths(positions, args.output)
        check_writable(*paths)
        with Offscreen(session, size) as screen:
            render_steps.write_stills(screen, positions, paths, _progress_bar)
        print(*paths, sep="\n")
        return
    pages = len(positions) if kind == ".pdf" else 0
    check_writable(args.output, least_bytes=pdf.least_bytes(pages, size))
    with Offscreen(session, size) as screen, exporting(args.output) as file:
        if kind == ".pdf":
            render_steps.write_handout(screen, positions, file, _progress_bar)
        elif kind == ".png":
            render_steps.write_still(screen, positions[0], file)
        else:
            number = positions[0].number
            render_steps.write_clip(screen, number, file, kind, _progress_bar, args.fps)


@contextmanager
def _progress_bar(total: int, unit: str) -> Iterator[Callable[[], object]]:
    with tqdm(total=total, unit=unit) as bar:
        yield bar.update


def _chosen_positions(player: Player, args: Namespace) -> list[LessonPosition]:
    if args.step == "all":
        return player.positions
    number = args.step or 1
    if args.output.suffix.lower() == ".pdf":
        return [position for position in player.positions if position.number == number]
    return [LessonPosition(number, args.answer and player.lesson.steps[number - 1].has_reveal)]
