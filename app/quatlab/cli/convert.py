"""`quatlab convert`: reads a rotation, applies any operations, and prints it."""

import json
import sys
from argparse import Namespace
from dataclasses import replace
from typing import Any

from quatlab.errors import InputError
from quatlab.files import decode
from quatlab.notation import invert_multiply_compare, printing
from quatlab.notation.reader import MAX_BYTES, read_rotation
from quatlab.notation.results import ReadError, Reading
from quatlab.notation.tools import TOOLS


def convert(args: Namespace) -> None:
    text = _standard_input() if args.text == ["-"] else " ".join(args.text)
    try:
        first = read_rotation(text, args.form, args.radians)
    except ReadError as error:
        raise InputError(f"{error}{_suggest_forms(' Say with ', error.choices)}") from None
    others = {
        flag: _read_other(flag, written, args.radians)
        for flag in ("times", "compare")
        if (written := getattr(args, flag)) is not None
    }
    result = _apply_operations(first, others, args)
    compared = (
        invert_multiply_compare.compare(result.rotation, others["compare"].rotation)
        if "compare" in others
        else None
    )
    code = printing.as_code(result.rotation, TOOLS[args.to]) if args.to else None
    if args.json:
        print(json.dumps(printing.as_json(result, args.euler) | _more_json(others, compared, code)))
        return
    remarks = [
        *result.notes,
        *filter(None, [_suggest_forms("If that is wrong, use ", first.alternatives)]),
    ]
    remarks += printing.comparison(compared, args.radians) if compared else []
    if code:  # alone on standard output, so that it can be piped
        print(*remarks, sep="\n", file=sys.stderr)
        print(code)
    else:
        print(*remarks, "", *printing.report(result.rotation, args.euler, args.radians), sep="\n")


def _read_other(flag: str, text: str, radians: bool) -> Reading:
    try:
        return read_rotation(text, radians=radians)
    except ReadError as error:
        advice = " Write its name first, as in XYZ 10 20 30" if error.choices else ""
        raise InputError(f"--{flag}: {error}{advice}") from None


def _apply_operations(first: Reading, others: dict[str, Reading], args: Namespace) -> Reading:
    """Applies the flags' operations. The result is assumed if any of the readings was."""
    if args.axes and (args.world_axes or args.body_axes):
        raise InputError("--axes changes both sets. Give it alone, or --world-axes and --body-axes")
    times = others["times"].rotation if "times" in others else None
    world, body = args.axes or args.world_axes, args.axes or args.body_axes
    try:
        steps = invert_multiply_compare.apply_operations(
            first.rotation, args.inverse, times, world, body
        )
    except ValueError as error:
        raise InputError(f"{error}, as --axes does") from None
    notes = [
        *first.notes,
        *(f"--{flag}: {' '.join(other.notes)}" for flag, other in others.items()),
    ]
    return replace(
        first,
        rotation=steps[-1].result if steps else first.rotation,
        assumed=any(reading.assumed for reading in (first, *others.values())),
        notes=(*notes, *(step.description for step in steps)),
    )


def _more_json(
    others: dict[str, Reading],
    compared: invert_multiply_compare.Comparison | None,
    code: str | None,
) -> dict[str, Any]:
    more: dict[str, Any] = {
        flag: {
            "read_as": r.read_as,
            "assumed": r.assumed,
            "notes": r.notes,
            "xyzw": r.rotation.xyzw.tolist(),
        }
        for flag, r in others.items()
    }
    if compared:
        more["compare"] |= {
            "degrees": compared.degrees,
            "axis": (compared.turn.to_axis_angle()[0] + 0.0).tolist(),
            "turn_xyzw": (compared.turn.xyzw + 0.0).tolist(),
            "relations": list(compared.relations),
        }
    return more | ({"code": code} if code else {})


def _suggest_forms(lead: str, forms: tuple[str, ...]) -> str:
    return lead + " or ".join(f"--from {form}" for form in forms) + "." if forms else ""


def _standard_input() -> str:
    max_bytes = 4 * MAX_BYTES + 4  # the longest text allowed, in UTF-32 with its BOM
    data = sys.stdin.buffer.read(max_bytes + 1) if sys.stdin else b""
    try:
        # If it is too long, blanks stand in for it, and the reader says so.
        return " " * len(data) if len(data) > max_bytes else decode(data)[0]
    except InputError as error:
        raise InputError(f"cannot read standard input: {error}") from None
