"""Where the pieces of a bar or a shaft go: a row for each straight run, and a column for each station."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

Place = tuple[int, str]
"""A row, and a station on it."""


@dataclass(frozen=True)
class Layout:
    rows: tuple[str, ...]
    """Each row's stations from left to right. A gear on no segment has a row to itself."""
    columns: Mapping[Place, Place]
    """Places that must line up share a column, which is named after one of them."""
    meshes: Mapping[str, tuple[Place, Place]]
    """The meshes whose gears can be drawn touching, each with its upper gear first."""
    joints: tuple[tuple[Place, Place], ...]
    """One station on two neighbouring rows."""

    def place_of(self, station: str) -> Place:
        return next((index, station) for index, row in enumerate(self.rows) if station in row)

    def repeated_stations(self) -> list[str]:
        """Those that are drawn in several places with no joint to show that they are one."""
        letters = "".join(self.rows)
        joints = [upper[1] for upper, _ in self.joints]
        return [letter for letter in dict.fromkeys(letters) if letters.count(letter) > 1 + joints.count(letter)]

    def fitted(
        self,
        widths: Callable[[float, float], Mapping[str, float]],
        span: float,
        longest: float,
        *,
        squeeze: bool = True,
    ) -> tuple[dict[Place, float], bool]:
        """The positions at the largest scale that fits in `span`, and whether every label still has its room.

        `widths` takes the length to draw the longest segment at, and the share of its room that a label may have.
        The scale shrinks first. Labels lose room only when that is not enough.
        """
        trials = [(longest * 0.9**step, 1.0) for step in range(15)]
        trials += [(0, 1 - step / 20) for step in range(14)] if squeeze else []
        for scale, room in trials:
            positions = self.positions(widths(scale, room))
            if max(positions.values()) - min(positions.values()) <= span:
                break
        return positions, room == 1

    def positions(self, widths: Mapping[str, float]) -> dict[Place, float]:
        """How far across each place is, if each segment has at least its width."""
        spans = [
            (self.columns[index, start], self.columns[index, end], widths[start + end])
            for index, row in enumerate(self.rows)
            for start, end in pairwise(row)
        ]
        order = _left_to_right(self.rows, self.columns)
        across: dict[Place, float] = {}
        for column in order:
            across[column] = max((across[start] + width for start, end, width in spans if end == column), default=0)
        # A run that nothing holds on its left closes up on what it meets to its right.
        anchored = {order[0]} if order else set()
        for column in order:
            if any(end == column and start in anchored for start, end, _ in spans):
                anchored.add(column)
        for column in reversed(order):
            if column not in anchored or not any(end == column for _, end, _ in spans):
                slack = (across[end] - width for start, end, width in spans if start == column)
                across[column] = min(slack, default=across[column])
        return {place: across[column] for place, column in self.columns.items()}


def _left_to_right(rows: Sequence[str], columns: Mapping[Place, Place]) -> list[Place]:
    sorter: TopologicalSorter[Place] = TopologicalSorter(dict.fromkeys(columns.values(), ()))
    for index, row in enumerate(rows):
        for start, end in pairwise(row):
            sorter.add(columns[index, end], columns[index, start])
    return list(sorter.static_order())


def _runs(segments: Sequence[str]) -> list[str]:
    left, runs = list(segments), []
    while left:
        run = left.pop(0)
        while found := next((s for s in left if s[0] == run[-1] and s[1] not in run), None) or next(
            (s for s in left if s[1] == run[0] and s[0] not in run), None
        ):
            left.remove(found)
            run = run + found[1] if found[0] == run[-1] else found[0] + run
        runs.append(run)
    return runs


def _stacked(runs: list[str], meshes: Sequence[str]) -> list[str]:
    """An order in which runs that touch are neighbours, as far as they can be."""

    def touch(one: str, other: str) -> bool:
        return bool(set(one) & set(other)) or any(set(mesh) & set(one) and set(mesh) & set(other) for mesh in meshes)

    left, stack = runs[1:], runs[:1]
    while left:
        below = next((run for run in left if touch(run, stack[-1])), None)
        above = None if below else next((run for run in left if touch(run, stack[0])), None)
        chosen = below or above or left[0]
        left.remove(chosen)
        stack.insert(0 if above else len(stack), chosen)
    return stack


def lay_out(segments: Sequence[str], meshes: Sequence[str]) -> Layout:
    idlers = [gear for gear in dict.fromkeys("".join(meshes)) if gear not in "".join(segments)]
    rows = _stacked(_runs(segments) + idlers, meshes)
    columns = {(index, station): (index, station) for index, row in enumerate(rows) for station in row}

    def line_up(upper: Place, lower: Place) -> bool:
        """Fails where that would make a segment run from right to left."""
        merged = {place: columns[upper] if column == columns[lower] else column for place, column in columns.items()}
        try:
            _left_to_right(rows, merged)
        except CycleError:
            return False
        columns.update(merged)
        return True

    touching: dict[str, tuple[Place, Place]] = {}
    joints = []
    for index, (upper, lower) in enumerate(pairwise(rows)):
        for station in upper:
            if station in lower and line_up((index, station), (index + 1, station)):
                joints.append(((index, station), (index + 1, station)))
        for mesh in meshes:
            for above, below in ((mesh[0], mesh[1]), (mesh[1], mesh[0])):
                places = (index, above), (index + 1, below)
                if mesh not in touching and above in upper and below in lower and line_up(*places):
                    touching[mesh] = places
    return Layout(tuple(rows), columns, touching, tuple(joints))
