"""Finds steps that need each other."""

from collections.abc import Collection, Mapping
from graphlib import CycleError, TopologicalSorter


def circle_in(needs: Mapping[str, Collection[str]]) -> tuple[list[str], str] | None:
    """The names in one circle, and what to tell the author."""
    try:
        TopologicalSorter(needs).prepare()
    except CycleError as error:
        circle = error.args[1][::-1]
        return circle, f"These steps go in a circle: {' needs '.join(circle)}. Make one of them follow from the givens."
    return None
