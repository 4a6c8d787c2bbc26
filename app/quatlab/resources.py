"""Finds the shaders and assets, which a wheel holds inside the package and a checkout beside it."""

from pathlib import Path

_PACKAGE = Path(__file__).parent


def resource(*parts: str) -> Path:
    root = _PACKAGE if (_PACKAGE / "shaders").is_dir() else _PACKAGE.parent.parent
    return root.joinpath(*parts)
