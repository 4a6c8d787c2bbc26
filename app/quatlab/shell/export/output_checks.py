"""Checks that an export can be written before it is rendered, and says why if it cannot."""

import errno
import os
import shutil
import stat
from pathlib import Path

from quatlab.errors import InputError, QuatlabError
from quatlab.shell.export.signals import signals_deferred

_PROBE_BYTES = 4096  # a full disk may still have room for an empty file
_DISK_FULL = "the disk is full. Free some space, or choose a folder on another disk"
_HELD_OPEN = "another program has it open. Close it there, or choose another name"


def kind_of(path: Path) -> str:
    """The suffix that says which format to write, in lower case."""
    if (kind := path.suffix.lower()) not in (".png", ".pdf", ".gif", ".mp4"):
        raise InputError(f"cannot tell what to write as {path}. End it in .png, .pdf, .gif or .mp4")
    return kind


def check_writable(*paths: Path, least_bytes: int = 0) -> None:
    """Checks that the paths can be written, changing none. Its error gives cause and cure."""
    probed = set()
    for path in paths:
        target = Path(os.path.realpath(path))
        try:
            if target.parent not in probed:
                probed.add(target.parent)
                _probe_folder(target.parent, least_bytes)
            _probe_file(target)
        except OSError as error:
            raise QuatlabError(explain(path, error)) from error


def explain(path: Path, error: OSError) -> str:
    """Says why `path` could not be written, and what to do about it."""
    return f"cannot write {path}: {_cause(Path(os.path.realpath(path)), error)}"


def _probe_folder(folder: Path, least_bytes: int) -> None:
    """Writes a test file, since permissions do not tell of quotas or of Windows' access lists."""
    probe = folder / f".quatlab-{os.urandom(4).hex()}"
    with signals_deferred():
        file = probe.open("xb")
        try:
            with file:
                file.write(os.urandom(_PROBE_BYTES))
        finally:
            probe.unlink()
    disk = shutil.disk_usage(folder)
    if disk.total and disk.free < max(least_bytes, _PROBE_BYTES):  # some drives report no size
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


def _probe_file(target: Path) -> None:
    try:
        mode = target.stat().st_mode
    except FileNotFoundError:
        return
    if not stat.S_ISREG(mode):
        raise OSError("it is not an ordinary file")
    target.open("rb+").close()
    target.rename(target)  # changes nothing, but Windows refuses it while the file is open


def _cause(target: Path, error: OSError) -> str:
    # os.path answers False where Path's methods would raise.
    folder, is_folder = target.parent, os.path.isdir
    nearest = next((place for place in target.parents if os.path.lexists(place)), None)
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return _DISK_FULL
    if is_folder(target):
        return "a folder has that name. Choose another name"
    if nearest and not is_folder(nearest):
        return f"{nearest} is a file, not a folder. Choose another folder"
    if isinstance(error, FileNotFoundError) and not is_folder(folder):
        return f"there is no folder {folder}. Make it first, or choose another"
    if error.errno in (errno.EBUSY, errno.ETXTBSY):
        return _HELD_OPEN
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return _why_refused(target, error)
    return f"{error.strerror or error}. Choose another name or folder"


def _why_refused(target: Path, error: OSError) -> str:
    """Tells apart a read-only folder, a read-only file and an open file, as Windows does not."""
    is_about_the_file = str(target) in (str(error.filename), str(error.filename2))
    if is_about_the_file and error.errno != errno.EROFS and os.path.lexists(target):
        if not os.access(target, os.W_OK):
            return "the file is read-only. Allow writing to it, or choose another name"
        if error.errno == errno.EPERM:
            return "you are not allowed to replace that file. Choose another name"
        if os.access(target.parent, os.W_OK):
            return _HELD_OPEN
    return f"the folder {target.parent} is read-only for you. Choose another folder"
