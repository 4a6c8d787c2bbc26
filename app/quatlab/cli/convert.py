"""`quatlab convert`."""

import json
import sys
from argparse import Namespace

from quatlab.errors import InputError
from quatlab.files import decode
from quatlab.rotation.text import printing
from quatlab.rotation.text.outcome import ReadError
from quatlab.rotation.text.reader import MOST_BYTES, read_rotation


def convert(args: Namespace) -> None:
    text = _standard_input() if args.text == ["-"] else " ".join(args.text)
    try:
        reading = read_rotation(text, args.form, args.radians)
    except ReadError as error:
        raise InputError(f"{error}{_flags(' Say with ', error.choices)}") from None
    if args.json:
        print(json.dumps(printing.as_json(reading, args.euler)))
        return
    print(*reading.notes, sep="\n")
    if reading.alternatives:
        print(_flags("If that is wrong, use ", reading.alternatives))
    print("", *printing.report(reading.rotation, args.euler, args.radians), sep="\n")


def _flags(lead: str, forms: tuple[str, ...]) -> str:
    return lead + " or ".join(f"--from {form}" for form in forms) + "." if forms else ""


def _standard_input() -> str:
    most = 4 * MOST_BYTES + 4  # the longest text allowed, in UTF-32 with its mark
    data = sys.stdin.buffer.read(most + 1) if sys.stdin else b""
    try:
        return (
            " " * len(data) if len(data) > most else decode(data)[0]
        )  # too long: the reader says so
    except InputError as error:
        raise InputError(f"cannot read standard input: {error}") from None
