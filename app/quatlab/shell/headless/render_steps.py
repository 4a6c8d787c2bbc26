"""Pictures, handouts and clips of a lesson's steps, on a fixed clock."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import IO

from PIL.Image import Image

from quatlab.keys import Action
from quatlab.lessons.lesson import Step
from quatlab.lessons.markdown import one_line
from quatlab.lessons.motion import Change, Move, Press, Turn
from quatlab.lessons.player import LessonPosition
from quatlab.shell.export import clips, pdf
from quatlab.shell.export.delivery import exporting
from quatlab.shell.headless.offscreen import Offscreen

# Given the number of pictures and what they are called, it yields a function to call after each.
Progress = Callable[[int, str], AbstractContextManager[Callable[[], object]]]
_PALETTE_SAMPLES = 8
_MAX_TAIL_SECONDS = 20  # of the lab's own playing, after the last move
_END_PAUSE = 1.0
_DEFAULT_FPS = 25


def still(screen: Offscreen, position: LessonPosition) -> Image:
    """The step once its moves have been made."""
    session = screen.app.session
    session.go_to(position)
    if (player := session.open_lesson.player).moving:
        session.advance(sum(move.seconds for move in player.step.motion) + 1e-9)
        session.state.controller.settle()
    session.notice = None
    return screen.still()


def write_still(screen: Offscreen, position: LessonPosition, file: IO[bytes]) -> None:
    still(screen, position).save(file, "PNG")


def write_handout(
    screen: Offscreen, positions: list[LessonPosition], file: IO[bytes], progress: Progress
) -> None:
    """Writes a PDF with a page for each position."""
    title = one_line(screen.app.session.open_lesson.player.lesson.title)
    with progress(len(positions), "page") as tick:
        pages = _counted((still(screen, position) for position in positions), tick)
        pdf.write_pdf(file, pages, len(positions), screen.size, title)


def numbered_paths(positions: list[LessonPosition], path: Path) -> list[Path]:
    """A file name for each position's picture, made from `path`."""
    digits = max(len(str(positions[-1].number)), 2)
    # This ending sorts after the question, whether or not the sorting skips punctuation.
    endings = (
        f"-{position.number:0{digits}}{'_reveal' if position.revealed else ''}"
        for position in positions
    )
    return [path.with_name(f"{path.stem}{ending}{path.suffix}") for ending in endings]


def write_stills(
    screen: Offscreen, positions: list[LessonPosition], paths: list[Path], progress: Progress
) -> None:
    with progress(len(paths), "picture") as tick:
        for position, path in zip(positions, paths, strict=True):
            with exporting(path) as file:
                write_still(screen, position, file)
            tick()


def write_clip(
    screen: Offscreen,
    number: int,
    file: IO[bytes],
    kind: str,
    progress: Progress,
    fps: int = _DEFAULT_FPS,
) -> None:
    """Writes a GIF or an MP4 of the step in motion, with its answer shown."""
    session = screen.app.session
    lesson = session.open_lesson.player.lesson
    step = lesson.steps[number - 1]
    step = replace(step, motion=step.motion or _default_motion(step), guesses=())
    steps = (*lesson.steps[: number - 1], step, *lesson.steps[number:])
    session.start(replace(lesson, steps=steps))
    position = LessonPosition(number, step.has_reveal)
    length = _count_frames(screen, position, fps)

    def frames(every: int = 1) -> Iterator[Image]:
        session.go_to(position)
        for index in range(length):
            session.advance(1 / fps if index else 0.0)
            if index % every == 0:
                screen.draw()
                yield screen.picture() if index else screen.still()

    is_gif = kind == ".gif"
    if is_gif:
        clips.check_gif_fits(length, screen.size)
    with progress(length, "frame") as tick:
        counted = _counted(frames(), tick)
        if is_gif:
            samples = list(frames(every=max(length // _PALETTE_SAMPLES, 1)))
            clips.write_gif(file, counted, samples, length, fps)
        else:
            clips.write_mp4(file, counted, screen.size, fps)


def _counted(pictures: Iterator[Image], tick: Callable[[], object]) -> Iterator[Image]:
    for picture in pictures:
        tick()
        yield picture


def _default_motion(step: Step) -> tuple[Move, ...]:
    """The motion for a step that has none: play from the start, or else turn right round."""
    if Action.PLAY in step.state.controller.actions:
        return Change(0, {"t": 0.0, "playing": False}), Press(0, Action.PLAY)
    return (Turn(6, axis=1, degrees=360),)


def _count_frames(screen: Offscreen, position: LessonPosition, fps: int) -> int:
    """Counts frames by running the step, undrawn, until it comes to rest or loops."""
    session = screen.app.session
    session.go_to(position)
    session.advance(0.0)
    tail_frames = 0
    for frames in count(1):
        before = session.state.model.t
        session.advance(1 / fps)
        if not session.open_lesson.player.moving:
            tail_frames += 1
        if tail_frames > 1 and session.state.model.t < before:
            return frames
        if not session.moving or tail_frames > _MAX_TAIL_SECONDS * fps:
            break
    return frames + round(_END_PAUSE * fps)
