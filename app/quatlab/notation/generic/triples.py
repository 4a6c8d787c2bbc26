"""Euler angles and rotation vectors: three numbers, and a word that says what they are."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from quatlab.notation.found import Found
from quatlab.notation.generic.labels import Names, labelled_sets, split_label
from quatlab.notation.outcome import ReadError
from quatlab.notation.page import Number, Page, names_a_rotation, words_in
from quatlab.rotation.euler import SEQUENCES

FLIGHT, _GREEK = ("roll", "pitch", "yaw"), ("alpha", "beta", "gamma")
_ROTVEC = re.compile(r"rotvec|rvec|rotation.vector|rodrigues|scaled.axis", re.IGNORECASE)
_MOVING = re.compile(r"\b(?:intrinsic|moving|rotating)\b", re.IGNORECASE)
_FIXED = re.compile(r"\b(?:extrinsic|fixed|static)\b", re.IGNORECASE)


def triples(page: Page) -> list[list[Number]]:
    """Three numbers together or labelled one by one, or the second half of a pose of six."""
    sets = [[*s.values()] for names in (FLIGHT, _GREEK, "xyz") for s in labelled_sets(page, names)]
    named = [three for three in sets if not _may_be_a_position(three)]
    runs = [run.numbers for run in page.runs if not run.is_a_place]
    lists = [run[-3:] for run in runs if len(run) in (3, 6)]
    singles = [r.numbers[0] for r in page.runs if r.shape == [1] and not r.is_a_place]
    singles = page.numbers if len(page.runs) == len(page.numbers) == 3 else singles
    if "null" not in page.text and (len(singles) == 3 or singles[:-3] in sets):
        sets = [singles[-3:]]
    return named + lists + ([] if named else sets)


def _may_be_a_position(three: list[Number]) -> bool:
    label = split_label(three[0].words[-1], "xyz")
    words = [word for word in three[0].words if word.lower() != "pose"]  # which begins with one
    return bool(label and not names_a_rotation([*words, label[0]], 3))


def by_name(three: list[Number], names: Names) -> list[Number]:
    """In the order of the names. Empty unless they have those labels."""
    lead = split_label(three[0].words[-1], ("rpy", "ypr")) if three[0].words else None
    if lead and names == FLIGHT and not three[1].words:
        return three if lead[1] == "rpy" else three[::-1]
    named = {s[1]: n for n in three if n.words and (s := split_label(n.words[-1], names))}
    return [named[name] for name in names] if len(named) == 3 else []


def bound(three: list[Number], form: str, flight: str = "") -> Found:
    """Angles in a form's order, by any labels. `flight` has the axes of roll, pitch and yaw."""
    letters, step = form.lower().replace("rotvec", "xyz"), -1 if form.isupper() else 1
    if named := by_name(three, FLIGHT):  # roll acts first and yaw last, or else it is a guess
        axes = flight.lower() or ("xyz" if letters in ("xyz", "zyx") else letters[::step])
        numbers = named[::step] if axes == letters[::step] else by_axis(named, axes, letters)
        guess = f"That takes roll, pitch and yaw about {', '.join(axes.upper())}."
        is_usual = form != "rotvec" and letters[::step] == axes == (flight or "xyz")
        return Found(form, numbers, assumptions=() if is_usual else (guess,))
    named = by_name(three, "xyz")
    named = by_axis(named, "xyz", letters) if named else by_name(three, _GREEK)
    is_sure = named and not _may_be_a_position(three)
    return Found(form, named or three, unit="typed", evidence="labels" if is_sure else "order")


def by_axis(numbers: Sequence[Number], axes: Sequence[str], wanted: str) -> list[Number]:
    """Numbers that belong to those axes, in the order wanted."""
    if len(set(wanted)) < len(wanted):
        raise ReadError(f"{wanted.upper()} repeats an axis, but these angles are one for each axis")
    return [numbers[axes.index(letter)] for letter in wanted.lower()]


def find_triples(page: Page, form: str | None) -> Iterator[Found]:
    for three in triples(page):
        run = page.run_of(three[0])
        nearby = f"{run.before} {three[-1].after.partition(chr(10))[0]}"
        # In XML and Python, xyz= is a position.
        named = [w for w in re.findall(r"\b(?!xyz ?=)\w{3}\b", nearby) if w in SEQUENCES]
        if form:
            found = bound(three, form)
        elif _ROTVEC.search(run.before):
            found = replace(bound(three, "rotvec"), evidence="phrase")
        elif named:
            found = _as_the_words_say(named[0], three, nearby)
        else:
            continue
        notes = ("The first three were taken as a position.",) if len(run.numbers) == 6 else ()
        is_printed = notes or found.form == "rotvec"
        yield replace(found, unit="printed", notes=notes) if is_printed else found


def _as_the_words_say(said: str, three: list[Number], nearby: str) -> Found:
    """Only we use letter case for intrinsic and extrinsic, so only our bare form is sure."""
    moving, fixed = bool(_MOVING.search(nearby)), bool(_FIXED.search(nearby))
    seq = said if moving == fixed else said.upper() if moving else said.lower()
    found = replace(bound(three, seq), evidence="phrase")
    if re.search(f"[\"']{said}|::{said}", nearby):  # so quoted, it comes from a program
        found = replace(found, unit="printed")
    is_bare = [w for w in words_in(nearby) if w.lower() not in ("x", "y", "z", "or")] == [said]
    if moving == fixed and not is_bare:
        assumption = f"In Blender and some other tools {said} means the other kind of axes."
        return found.assuming(f"{assumption} Add intrinsic or extrinsic to say.", seq.swapcase())
    return found
