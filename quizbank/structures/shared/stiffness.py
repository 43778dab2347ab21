"""The stiffness method, batched over variants: its elimination, and its use for members with one freedom an end."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from quizbank.numbers import Array

OUT_OF_BALANCE = 1e-9
"""The share of the largest load by which the loads on a free body may fail to cancel."""


@dataclass(frozen=True)
class Spring:
    start: str
    end: str
    stiffness: Array


@dataclass(frozen=True)
class Link:
    """A rigid tie: the movement of `second` is `ratio` times that of `first`."""

    first: str
    second: str
    ratio: Array


class Elimination:
    """A stiffness matrix of shape (rows, rows, variants), reduced in place. Its first `free` rows can move."""

    def __init__(self, matrix: Array, free: int) -> None:
        self._matrix, self._free = matrix, free
        self._multiples: list[tuple[int, int, Array]] = []
        # The matrix is positive definite, so elimination needs no pivoting and runs across all variants at once.
        for i in range(free):
            for j in range(i + 1, len(matrix)):
                if matrix[j, i].any():
                    multiple = matrix[j, i] / matrix[i, i]
                    matrix[j, i:] -= multiple * matrix[i, i:]
                    self._multiples.append((i, j, multiple))

    def pivot(self, row: int) -> Array:
        """The stiffness of a freedom when those before it are let go and those after it are held."""
        return np.asarray(self._matrix[row, row])

    def solve(self, loads: Array) -> Array:
        """The movements. It changes `loads`, whose held rows are left with what the supports must bear."""
        matrix = self._matrix
        for i, j, multiple in self._multiples:
            loads[j] -= multiple * loads[i]
        moved = np.zeros_like(loads)
        for i in reversed(range(self._free)):
            moved[i] = (loads[i] - (matrix[i, i + 1 :] * moved[i + 1 :]).sum(axis=0)) / matrix[i, i]
        return moved


def joined(start: Iterable[str], pairs: Sequence[str]) -> set[str]:
    """The stations that these pairs, named as `AB`, connect to those in `start`."""
    reached = set(start)
    for _ in pairs:
        reached.update(*(pair for pair in pairs if reached.intersection(pair)))
    return reached


def _leaders(nodes: Sequence[str], links: Sequence[Link], held: Sequence[str]) -> dict[str, tuple[str, Array]]:
    """For each node, the node whose movement sets its own, and the ratio. A held node always leads."""
    leaders: dict[str, tuple[str, Array]] = {}
    for leader in [*held, *nodes]:
        pending = [(leader, np.asarray(1.0))]
        while pending:
            node, ratio = pending.pop()
            if node not in leaders:
                leaders[node] = leader, ratio
                pending += [(link.second, ratio * link.ratio) for link in links if link.first == node]
                pending += [(link.first, ratio / link.ratio) for link in links if link.second == node]
    return leaders


def solve(
    nodes: Sequence[str],
    springs: Sequence[Spring],
    links: Sequence[Link],
    held: Sequence[str],
    loads: Mapping[str, Array],
    count: int,
) -> tuple[dict[str, Array], dict[str, Array]]:
    """The movement of every node, and the reaction at each held one.

    Every piece must be held, and links may form no ring and join no two held nodes.
    A variant with no solution comes out as nan and does not disturb the others.
    """
    leaders = _leaders(nodes, links, held)
    free = [node for node in nodes if leaders[node][0] == node and node not in held]
    row = {node: index for index, node in enumerate([*free, *held])}
    matrix = np.zeros((len(row), len(row), count))
    vector = np.zeros((len(row), count))
    for spring in springs:
        (first, first_ratio), (second, second_ratio) = leaders[spring.start], leaders[spring.end]
        ends = (row[first], -first_ratio), (row[second], second_ratio)
        for i, a in ends:
            for j, b in ends:
                matrix[i, j] += spring.stiffness * (a * b)
    for node, load in loads.items():
        leader, ratio = leaders[node]
        vector[row[leader]] += ratio * load

    moved = Elimination(matrix, len(free)).solve(vector)
    movements = {node: ratio * moved[row[leader]] for node, (leader, ratio) in leaders.items()}
    return movements, {node: -vector[row[node]] for node in held}
