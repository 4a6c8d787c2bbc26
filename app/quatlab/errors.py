"""Failures that the user can put right. Each message names the cause and the cure."""


class QuatlabError(Exception):
    exit_code = 1


class InputError(QuatlabError):
    """Something that the user typed, pasted or opened cannot be used."""

    exit_code = 2
