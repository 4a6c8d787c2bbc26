"""Runs every benchmark on a private X server, and prints Markdown tables."""

import json
import subprocess
import sys
import time
from statistics import median
from timeit import repeat

import numpy as np
from scipy.spatial.transform import Rotation, Slerp
from tqdm import trange

from quatlab.rotation import Quaternion, slerp
from scripts.benchmarks.labs import VIEWS
from tests.desktop import window_manager, x_server

ROUNDS = 5
Figures = dict[str, dict[str, float]]  # by command, and then by name


def run(env: dict[str, str], command: str) -> dict[str, float]:
    started = time.time()
    words = [sys.executable, "-m", *f"scripts.benchmarks.{command}".split()]
    output = subprocess.run(words, env=env, check=True, stdout=subprocess.PIPE).stdout
    figures = json.loads(output.splitlines()[-1])
    return figures | {"launch": figures.get("at", started) - started}


def measure(env: dict[str, str], commands: list[str], rounds: int = ROUNDS) -> Figures:
    """Medians over fresh processes. They take turns, so that a slow spell falls on all alike."""
    results = [{command: run(env, command) for command in commands} for _ in trange(rounds)]
    return {
        command: {name: median(one[command][name] for one in results) for name in figures}
        for command, figures in results[0].items()
    }


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def header(*names: str) -> None:
    print()
    row(*names)
    row(*["---"] * len(names))


def judged(text: str, met: bool) -> str:
    return text if met else f"**{text}, a miss**"


def frame_table(env: dict[str, str], labs: list[str]) -> None:
    ours = [f"labs {lab}{part}" for lab in labs for part in ("", " python")]
    found = measure(env, ["bare_cube frames", "matplotlib_slerp", *ours])
    cube, plotted = found["bare_cube frames"], found["matplotlib_slerp"]
    header(
        "Scene", "Median, ms", "× the cube (≤ 3)", "× faster than Matplotlib (≥ 6)",
        "99th percentile ÷ median (≤ 2)", "Python, ms (≤ the cube)", "Memory, × the cube (≤ 1.5)",
    )  # fmt: skip
    for name, figures in (("bare cube", cube), ("Matplotlib", plotted)):
        spread = figures["worst"] / figures["median"]
        memory = f"{figures['megabytes']:.0f} MB" if figures is cube else ""
        row(name, f"{figures['median']:.1f}", "", "", f"{spread:.1f}", "", memory)
    for lab in labs:
        whole, python = found[f"labs {lab}"], found[f"labs {lab} python"]["median"]
        slower, faster = whole["median"] / cube["median"], plotted["median"] / whole["median"]
        spread, memory = whole["worst"] / whole["median"], whole["megabytes"] / cube["megabytes"]
        row(
            lab,
            f"{whole['median']:.1f}",
            judged(f"{slower:.1f}", slower <= 3),
            judged(f"{faster:.1f}", faster >= 6),
            judged(f"{spread:.1f}", spread <= 2),
            judged(f"{python:.1f}", python <= cube["median"]),
            judged(f"{memory:.2f}", memory <= 1.5),
        )


def launch_table(env: dict[str, str]) -> None:
    found = measure(env, ["bare_cube launch", "labs launch"], 3 * ROUNDS)
    cube, ours = (figures["launch"] for figures in found.values())
    header("Figure", "Quatlab", "Target")
    target = f"1.5 × the cube's {cube:.2f} s"
    row("Launch to first frame", judged(f"{ours:.2f} s", ours <= 1.5 * cube), target)
    for state in ("idle", "minimised"):
        percent = run(env, f"labs {state}")["percent"]
        row(f"CPU when {state}", judged(f"{percent:.2f}%", percent < 2), "under 2% of a core")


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
        row(name, judged(f"{mine:.1f}", mine <= scipy), f"{scipy:.1f}")


if __name__ == "__main__":
    with x_server() as env, window_manager(env):
        env.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed copy has its bytecode
        frame_table(env, sys.argv[1:] or list(VIEWS))
        launch_table(env)
    library_table()
