"""Takes an export from a nameless temporary file to its place.

The system deletes such a file when its process ends, however that happens, so an export that is
killed while it renders leaves nothing behind.
"""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from tempfile import TemporaryFile, gettempdir
from typing import IO

from quatlab.errors import QuatlabError
from quatlab.files import backup_remark, keep_backup, replacing
from quatlab.shell.export.output_checks import check_writable, explain
from quatlab.shell.export.signals import signals_deferred


@contextmanager
def exporting(path: Path) -> Iterator[IO[bytes]]:
    """Gives a file to render into, which becomes `path` only if all goes well."""
    with spool_errors_explained(), TemporaryFile() as spool:
        yield spool
        deliver(spool, path)


@contextmanager
def spool_errors_explained() -> Iterator[None]:
    """Reports an OSError as the temporary folder's, which may not be on the output's disk."""
    try:
        yield
    except BrokenPipeError:  # whoever was reading the progress bar has gone
        raise
    except OSError as error:
        raise QuatlabError(
            f"cannot write a temporary file: {error.strerror or error}. "
            "Free some space, or set TMPDIR to a folder that has room"
        ) from error


def deliver(spool: IO[bytes], path: Path, back_up: bool = False) -> str:
    """Copies a finished export to `path`, and returns what to tell the user.

    If that fails, the export is saved under another name, which the QuatlabError gives.
    """
    spool.flush()
    backup = None
    with signals_deferred():
        try:
            with replacing(path) as scratch:
                with scratch.open("wb") as copy:
                    _copy(spool, copy)
                if back_up and path.exists():
                    backup = keep_backup(path)
        except QuatlabError as error:
            if backup:  # the old file is still in its place
                with suppress(OSError):
                    backup.unlink()
            raise QuatlabError(f"{_diagnosis(path, error)}. {_rescue(spool, path)}") from error
    return f"Exported {path.absolute()}{backup_remark(backup)}"


def _diagnosis(path: Path, error: QuatlabError) -> str:
    try:
        check_writable(path)
    except QuatlabError as lasting:
        return str(lasting)
    return explain(path, error.__cause__) if isinstance(error.__cause__, OSError) else str(error)


def _rescue(spool: IO[bytes], path: Path) -> str:
    """Saves the export in the first folder that will take it, and says where."""
    for folder in (path.parent, gettempdir(), os.path.expanduser("~")):  # noqa: PTH111 - Path's can raise
        names = (Path(folder, f"{path.stem}.new-{number}{path.suffix}") for number in count(1))
        spare = next(name for name in names if not os.path.lexists(name))
        with suppress(OSError):
            _copy_to_new_file(spool, spare)
            return f"The finished export is kept as {spare.absolute()}"
    return "No other folder would take the finished export, so it is lost"


def _copy_to_new_file(spool: IO[bytes], path: Path) -> None:
    file = path.open("xb")
    try:
        with file:
            _copy(spool, file)
    except OSError:
        path.unlink()
        raise


def _copy(spool: IO[bytes], file: IO[bytes]) -> None:
    spool.seek(0)
    shutil.copyfileobj(spool, file)
