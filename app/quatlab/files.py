"""Decodes text however an editor saved it, and writes files atomically."""

import codecs
import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from quatlab.errors import InputError, QuatlabError

_BOMS = (  # UTF-32's byte order mark begins like UTF-16's, so it must come first
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_UNSUPPORTED = errno.EINVAL, errno.ENOSYS, errno.ENOTSUP


def decode(data: bytes) -> tuple[str, str]:
    """Returns the text and its detected encoding. What is not Unicode is taken as Windows-1252."""
    encodings = [name for bom, name in _BOMS if data.startswith(bom)][:1]
    if not encodings and b"\0" in data:  # UTF-16 with no BOM: every other byte is mostly zero
        encodings = ["utf-16-be" if data[0::2].count(0) > data[1::2].count(0) else "utf-16-le"]
    if not encodings:
        _refuse_damaged_utf8(data)
    for encoding in encodings or ["utf-8", "cp1252"]:
        with suppress(UnicodeDecodeError):
            return data.decode(encoding), encoding
    raise InputError("it is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8")


def _refuse_damaged_utf8(data: bytes) -> None:
    """Raises InputError for UTF-8 with stray bytes: Windows-1252 would garble its accents."""
    text = data.decode("utf-8", "replace")
    damaged = text.count("\ufffd") - data.count("\ufffd".encode())
    if 0 < damaged < sum(not letter.isascii() for letter in text) - damaged:
        line = text[: text.index("\ufffd")].count("\n") + 1
        raise InputError(f"line {line} has a byte that is not UTF-8, as the rest is. Retype it")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a temporary file to write, which atomically replaces `path` if all goes well."""
    target = Path(os.path.realpath(path))  # write through a link, and leave the link
    temporary = target.with_name(f".quatlab-{os.urandom(4).hex()}{path.suffix}")
    try:
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(0, "The file is read-only")
        temporary.touch()
        yield temporary
        _flush_to_disk(temporary)
        with suppress(OSError):  # the file may be new, and memory sticks and shares have no modes
            shutil.copymode(target, temporary)
        temporary.replace(target)
    except OSError as error:
        raise QuatlabError(
            f"cannot write {path}: {error.strerror or error}. "
            "Choose a folder that exists, has room, and that you may write to"
        ) from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def _flush_to_disk(path: Path) -> None:
    with path.open("rb+") as written:
        try:
            os.fsync(written.fileno())
        except OSError as error:
            if error.errno not in _UNSUPPORTED:
                raise


def keep_backup(path: Path) -> Path:
    """Copies a file to NAME.backup-1.SUFFIX, or the first such name that is free."""
    names = (path.with_name(f"{path.stem}.backup-{number}{path.suffix}") for number in count(1))
    backup = next(name for name in names if not os.path.lexists(name))
    with replacing(backup) as temporary:
        shutil.copyfile(path, temporary)
    return backup


def backup_remark(backup: Path | None) -> str:
    """A sentence that names the backup, if any, to append to a message about saving."""
    return f". The old file is now {backup.name}" if backup else ""
