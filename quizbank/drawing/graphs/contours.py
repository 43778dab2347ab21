"""The edges of the part of a box in which something holds, by marching squares."""

from collections.abc import Callable

import numpy as np

from quizbank.drawing.placement import Box
from quizbank.errors import AuthorError
from quizbank.numbers import Array

_CELL = 2.5
_HALVINGS = 10
_MOST_CROSSINGS = 4000

_Node = tuple[int, int]
_Edge = tuple[_Node, _Node]
"""From a node that is inside to its neighbour that is not."""


def outlines(holds: Callable[[Array], Array], box: Box) -> list[Array]:
    """Closed lines. That of a hole runs the other way round, so that a fill leaves it empty."""
    across = np.linspace(box.left, box.right, round((box.right - box.left) / _CELL))
    down = np.linspace(box.top, box.bottom, round((box.bottom - box.top) / _CELL))
    grid = across + 1j * down[:, None]
    # A rim of nodes that count as outside, each on top of its neighbour, closes every line along the box.
    inside, nodes = np.pad(holds(grid.ravel()).reshape(grid.shape), 1), np.pad(grid, 1, "edge")
    corners = np.array([inside[:-1, :-1], inside[:-1, 1:], inside[1:, 1:], inside[1:, :-1]])
    cells = np.argwhere(corners.any(axis=0) & ~corners.all(axis=0))
    if len(cells) > _MOST_CROSSINGS:
        raise AuthorError("This has too many edges to be drawn. Narrow the axes.")
    following: dict[_Edge, _Edge] = {}
    for row, column in cells.tolist():
        ring = [(row, column), (row, column + 1), (row + 1, column + 1), (row + 1, column)] * 2
        for at in range(4):
            if inside[ring[at]] and not inside[ring[at + 1]]:
                back = next(later for later in range(at + 2, at + 5) if inside[ring[later]])
                following[ring[at], ring[at + 1]] = (ring[back], ring[back - 1])
    if not following:
        return []
    inner, outer = (np.array([nodes[edge[end]] for edge in following]) for end in (0, 1))
    for _ in range(_HALVINGS):
        middle = (inner + outer) / 2
        is_in = holds(middle)
        inner, outer = np.where(is_in, middle, inner), np.where(is_in, outer, middle)
    crossings = dict(zip(following, inner, strict=True))
    loops = []
    while following:
        edge = next(iter(following))
        loop = [crossings[edge]]
        while edge in following:
            edge = following.pop(edge)
            loop.append(crossings[edge])
        loops.append(np.array(loop))
    return loops
