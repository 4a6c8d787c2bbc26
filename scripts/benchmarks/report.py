"""Runs every benchmark on private X servers, and prints Markdown tables."""

import json
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from statistics import median
from timeit import repeat
from typing import Any

import numpy as np
from scipy.spatial.transform import Rotation, Slerp
from tqdm import trange

from quatlab.labs.registry import LABS
from quatlab.rotation import Quaternion, slerp
from tests.desktop import window_manager, x_server

ROUNDS = 5
TURNS, FRAMES_A_TURN = 12, 40
Env = dict[str, str]
Figures = dict[str, float]


def command_line(command: str) -> list[str]:
    return [sys.executable, "-m", *f"scripts.benchmarks.{command}".split()]


def run(env: Env, command: str) -> Figures:
    started = time.time()
    output = subprocess.check_output(command_line(command), env=env)
    figures = json.loads(output.splitlines()[-1])
    return figures | {"launch": figures.get("at", started) - started}


@contextmanager
def drawing(env: Env, command: str) -> Iterator[Callable[[int], dict[str, Any]]]:
    """Starts a program, and yields a function that has it draw so many frames."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command_line(command), env=env, text=True, **pipes) as program:

        def draw(frames: int) -> dict[str, Any]:
            print(frames, file=program.stdin, flush=True)
            return json.loads(program.stdout.readline())

        json.loads(program.stdout.readline())  # it has warmed up
        yield draw


def beside_the_cube(env: Env, cube_env: Env, command: str, frames: int) -> Figures:
    """They take short turns, so that a slow spell of the machine falls on both alike."""
    with drawing(cube_env, "bare_cube frames") as cube, drawing(env, command) as other:
        turns = [(cube(FRAMES_A_TURN), other(frames)) for _ in range(TURNS)]
    times = [(theirs["milliseconds"], ours["milliseconds"]) for theirs, ours in turns]
    ordered = sorted(frame for _, ours in times for frame in ours)
    return {
        "median": median(ordered),
        "cubes": median(median(ours) / median(theirs) for theirs, ours in times),
        "spread": ordered[len(ordered) * 99 // 100 - 1] / median(ordered),
        "megabytes": turns[-1][1]["megabytes"],
    }


def medians(rounds: list[Figures]) -> Figures:
    return {name: median(figures[name] for figures in rounds) for name in rounds[0]}


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def header(*names: str) -> None:
    print()
    row(*names)
    row(*["---"] * len(names))


def frame_table(env: Env, cube_env: Env, labs: list[str]) -> None:
    commands = {"bare cube": "bare_cube frames", "Matplotlib": "matplotlib_slerp"}
    commands |= {lab + part: f"labs {lab}{part}" for lab in labs for part in ("", " python")}
    rounds = [
        {
            name: beside_the_cube(
                env, cube_env, line, 16 if name == "Matplotlib" else FRAMES_A_TURN
            )
            for name, line in commands.items()
        }
        for _ in trange(ROUNDS)
    ]
    found = {name: medians([figures[name] for figures in rounds]) for name in commands}
    header(
        "Scene", "Median, ms", "× the cube", "Least to most", "Python, × the cube",
        "99th percentile ÷ median", "Memory, MB",
    )  # fmt: skip
    for name in ("bare cube", "Matplotlib", *labs):
        whole, ratios = found[name], [figures[name]["cubes"] for figures in rounds]
        row(
            name,
            f"{whole['median']:.1f}",
            f"{whole['cubes']:.1f}",
            f"{min(ratios):.1f} to {max(ratios):.1f}",
            f"{found[f'{name} python']['cubes']:.1f}" if name in labs else "",
            f"{whole['spread']:.1f}",
            f"{whole['megabytes']:.0f}",
        )


def launch_table(env: Env) -> None:
    rounds = [
        {name: run(env, f"{name} launch")["launch"] for name in ("bare_cube", "labs")}
        for _ in trange(3 * ROUNDS)
    ]
    cube, ours = medians(rounds).values()
    header("Figure", "Quatlab", "The bare cube")
    row("Launch to first frame", f"{ours:.2f} s", f"{cube:.2f} s")
    for state in ("idle", "minimised"):
        row(f"CPU when {state}", f"{run(env, f'labs {state}')['percent']:.2f}% of a core", "")


def library_table() -> None:
    theirs = Rotation.random(100_000, rng=0)
    ours, t = Quaternion.from_xyzw(theirs.as_quat()), np.linspace(0, 1, 100_000)
    header("100,000 at once", "Quatlab, ms", "SciPy, ms")
    for name, pair in {
        "`slerp`": (lambda: slerp(ours[0], ours[1], t), lambda: Slerp([0, 1], theirs[:2])(t)),
        "`to_matrix`": (ours.to_matrix, theirs.as_matrix),
        "`to_euler`": (lambda: ours.to_euler("XYZ"), lambda: theirs.as_euler("XYZ")),
    }.items():
        mine, scipy = (1000 * median(repeat(call, number=1, repeat=21)) for call in pair)
        row(name, f"{mine:.1f}", f"{scipy:.1f}")


if __name__ == "__main__":
    # Two displays, since a window that is covered is quicker to swap.
    with x_server() as env, x_server() as cube_env, window_manager(env), window_manager(cube_env):
        for each in (env, cube_env):
            each.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed copy has its bytecode
        frame_table(env, cube_env, sys.argv[1:] or ["opening", *LABS, "tour"])
        launch_table(env)
    library_table()
