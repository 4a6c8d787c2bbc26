"""Quatlab. Only `quatlab.rotation` is public; every other module is internal."""

__version__ = "0.1.0"
