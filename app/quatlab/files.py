"""Writing a file so that it is either whole or untouched."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from quatlab.errors import QuatlabError


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a scratch file to write. It takes the place of `path` only if all goes well."""
    target = Path(os.path.realpath(path))  # write through a link, and leave the link
    scratch = target.with_name(f".quatlab-{secrets.token_hex(4)}{path.suffix}")
    try:
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(0, "The file is read-only")
        scratch.touch()
        yield scratch
        with scratch.open("rb+") as written:
            os.fsync(written.fileno())
        if target.exists():
            shutil.copymode(target, scratch)
        scratch.replace(target)
    except OSError as error:
        raise QuatlabError(
            f"cannot write {path}: {error.strerror or error}. "
            "Choose a folder that exists, has room, and that you may write to"
        ) from error
    finally:
        with suppress(OSError):
            scratch.unlink()
