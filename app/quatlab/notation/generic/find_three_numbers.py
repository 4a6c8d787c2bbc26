"""Finds Euler angles and rotation vectors: three numbers, and a word that says what they are."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from quatlab.notation.candidate import Candidate
from quatlab.notation.generic.find_labelled_numbers import Names, labelled_sets, split_label
from quatlab.notation.results import ReadError
from quatlab.notation.tokens import Number, Tokens, names_a_rotation, words_in
from quatlab.rotation.euler import SEQUENCES

ROLL_PITCH_YAW, _GREEK = ("roll", "pitch", "yaw"), ("alpha", "beta", "gamma")
_ROTVEC = re.compile(r"rotvec|rvec|rotation.vector|rodrigues|scaled.axis", re.IGNORECASE)
_MOVING = re.compile(r"\b(?:intrinsic|moving|rotating)\b", re.IGNORECASE)
_FIXED = re.compile(r"\b(?:extrinsic|fixed|static)\b", re.IGNORECASE)


def triples(tokens: Tokens) -> list[list[Number]]:
    """Finds each three numbers that are together, are labelled singly, or end a pose of six."""
    sets = [
        [*s.values()]
        for names in (ROLL_PITCH_YAW, _GREEK, "xyz")
        for s in labelled_sets(tokens, names)
    ]
    named = [three for three in sets if not _may_be_a_position(three)]
    runs = [run.numbers for run in tokens.runs if not run.is_non_rotation]
    lists = [run[-3:] for run in runs if len(run) in (3, 6)]
    singles = [r.numbers[0] for r in tokens.runs if r.shape == [1] and not r.is_non_rotation]
    singles = tokens.numbers if len(tokens.runs) == len(tokens.numbers) == 3 else singles
    if "null" not in tokens.text and (len(singles) == 3 or singles[:-3] in sets):
        sets = [singles[-3:]]
    return named + lists + ([] if named else sets)


def _may_be_a_position(three: list[Number]) -> bool:
    label = split_label(three[0].words[-1], "xyz")
    words = [word for word in three[0].words if word.lower() != "pose"]  # which begins with one
    return bool(label and not names_a_rotation([*words, label[0]], 3))


def by_name(three: list[Number], names: Names) -> list[Number]:
    """Sorts three numbers by label into the order of `names`. Empty if they lack those labels."""
    lead = split_label(three[0].words[-1], ("rpy", "ypr")) if three[0].words else None
    if lead and names == ROLL_PITCH_YAW and not three[1].words:
        return three if lead[1] == "rpy" else three[::-1]
    named = {s[1]: n for n in three if n.words and (s := split_label(n.words[-1], names))}
    return [named[name] for name in names] if len(named) == 3 else []


def bind_angles(three: list[Number], form: str, rpy: str = "") -> Candidate:
    """Orders three angles for `form`, by any labels. `rpy` has the axes of roll, pitch and yaw."""
    letters, step = form.lower().replace("rotvec", "xyz"), -1 if form.isupper() else 1
    if named := by_name(
        three, ROLL_PITCH_YAW
    ):  # roll acts first and yaw last, or else it is a guess
        axes = rpy.lower() or ("xyz" if letters in ("xyz", "zyx") else letters[::step])
        numbers = named[::step] if axes == letters[::step] else by_axis(named, axes, letters)
        guess = f"That takes roll, pitch and yaw about {', '.join(axes.upper())}."
        is_usual = form != "rotvec" and letters[::step] == axes == (rpy or "xyz")
        return Candidate(form, numbers, assumptions=() if is_usual else (guess,))
    named = by_name(three, "xyz")
    named = by_axis(named, "xyz", letters) if named else by_name(three, _GREEK)
    is_sure = named and not _may_be_a_position(three)
    return Candidate(form, named or three, unit="typed", evidence="labels" if is_sure else "order")


def by_axis(numbers: Sequence[Number], axes: Sequence[str], wanted: str) -> list[Number]:
    """Reorders numbers, one for each of `axes`, into the order wanted."""
    if len(set(wanted)) < len(wanted):
        raise ReadError(f"{wanted.upper()} repeats an axis, but these angles are one for each axis")
    return [numbers[axes.index(letter)] for letter in wanted.lower()]


def find_triples(tokens: Tokens, form: str | None) -> Iterator[Candidate]:
    for three in triples(tokens):
        run = tokens.run_of(three[0])
        nearby = f"{run.before} {three[-1].after.partition(chr(10))[0]}"
        # In XML and Python, xyz= is a position.
        named = [w for w in re.findall(r"\b(?!xyz ?=)\w{3}\b", nearby) if w in SEQUENCES]
        if form:
            found = bind_angles(three, form)
        elif _ROTVEC.search(run.before):
            found = replace(bind_angles(three, "rotvec"), evidence="phrase")
        elif named:
            found = _named_sequence(named[0], three, nearby)
        else:
            continue
        notes = ("The first three were taken as a position.",) if len(run.numbers) == 6 else ()
        is_printed = notes or found.form == "rotvec"
        yield replace(found, unit="printed", notes=notes) if is_printed else found


def _named_sequence(named_seq: str, three: list[Number], nearby: str) -> Candidate:
    """Builds a candidate for the Euler sequence that the text names.

    Other tools do not use letter case for intrinsic and extrinsic, so the sequence is certain only
    if it stands alone, as we print it, or a word says which is meant.
    """
    moving, fixed = bool(_MOVING.search(nearby)), bool(_FIXED.search(nearby))
    seq = named_seq if moving == fixed else named_seq.upper() if moving else named_seq.lower()
    found = replace(bind_angles(three, seq), evidence="phrase")
    if re.search(f"[\"']{named_seq}|::{named_seq}", nearby):  # so quoted, it comes from a program
        found = replace(found, unit="printed")
    is_bare = [w for w in words_in(nearby) if w.lower() not in ("x", "y", "z", "or")] == [named_seq]
    if moving == fixed and not is_bare:
        assumption = f"In Blender and some other tools {named_seq} means the other kind of axes."
        return found.assuming(f"{assumption} Add intrinsic or extrinsic to say.", seq.swapcase())
    return found
