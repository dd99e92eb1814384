"""Telling a default from the same number given by the user."""


class Assumed(float):
    """A default that computes as its number. A design may put a figure of its own in its place."""

    __slots__ = ()


def given(value: float) -> float | None:
    """None for a default, so that a user's 0.95 is not taken for no answer."""
    return None if isinstance(value, Assumed) else value
