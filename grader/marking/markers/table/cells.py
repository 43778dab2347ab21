"""Gives each cell of a table its own mark."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from grader.marking.diagnosis import explain_mistakes
from grader.marking.follow_through import Earlier, Route, sources, stated_by
from grader.marking.markers.number import MARKER as NUMBER
from grader.marking.markers.table.pairing import best_pairing, is_multiple, nearness
from grader.marking.marks import FULL, NONE, Mark
from grader.marking.script import Script
from grader.marking.stated_lists import is_running_total
from grader.marking.typed.number import Number
from quizbank.formulas.tree import Node, item_picked, walk
from quizbank.parts.table.key import TableKey
from quizbank.parts.table.part import TablePart
from quizbank.variants.number_keys import NumberKey
from quizbank.variants.variant import Variant

Entry = Number | Mark
"""What a box holds: a number, or the mark of a box that is blank or cannot be read."""

_RIGHT, _CARRIED = 10_000, 100
"""In a pairing, a right cell outweighs any number of carried ones, and a carried cell any nearness."""


def paired(entries: Sequence[Entry], part: TablePart, key: TableKey, script: Script | None = None) -> list[int]:
    """For each box, the slot of the cell that it is taken to answer."""
    if not part.any_order:
        return list(range(len(entries)))
    routes = script.routes() if script else []
    carried = [_carried_keys(routes, part, slot, script) if script else [] for slot in range(len(entries))]

    def worth(entry: Entry, slot: int) -> float:
        if isinstance(entry, Mark):
            return 0
        if key.cells[slot].accepts(entry.value):
            return _RIGHT
        follows = any(other.accepts(entry.value) for other in carried[slot])
        return _CARRIED if follows else nearness(entry.value, key.cells[slot].value)

    lines = part.lines
    worths = [
        [sum(worth(entries[box], slot) for box, slot in zip(boxes, line, strict=True)) for line in lines]
        for boxes in lines
    ]
    return [slot for index in best_pairing(worths) for slot in lines[index]]


def _carried_keys(routes: Sequence[Route], part: TablePart, slot: int, script: Script) -> list[NumberKey]:
    return list(filter(None, (route.key_for(script.variant, part.cells[slot]) for route in routes)))


def _are_unrelated(variant: Variant, one: Node, other: Node) -> bool:
    """Whether these are two items of one list, of which neither says anything of the other."""
    first, second = item_picked(one), item_picked(other)
    if not first or not second or first[0] != second[0]:
        return False
    return first[1] != second[1] and not is_running_total(variant, first[0])


class CellMarker:
    def __init__(self, entries: Sequence[Entry], part: TablePart, key: TableKey, script: Script) -> None:
        self.entries, self.part, self.key, self.script = entries, part, key, script
        self._stated: list[set[Node]] = []
        """What each of the script's answers gives a value to."""

    def marks(self) -> list[Mark]:
        """In the order of the boxes."""
        found = {box: entry for box, entry in enumerate(self.entries) if isinstance(entry, Mark)}
        if self.part.any_scale:
            for line in self.part.lines:
                found |= self._vector(line)
        else:
            slots = paired(self.entries, self.part, self.key, self.script)
            for box in sorted(range(len(slots)), key=lambda box: self._depth(slots[box])):
                if isinstance(entry := self.entries[box], Number):
                    found[box] = self._cell(entry, slots[box])
        return [found[box] for box in range(len(self.entries))]

    def _depth(self, slot: int) -> tuple[int, int, int]:
        """Puts a cell after those that it is worked out from, since a table may be filled upwards or by columns."""
        answer = self.part.cells[slot].answer
        return len(self.script.variant.question.upstream(answer.names)), sum(1 for _ in walk(answer.tree)), slot

    def _cell(self, entry: Number, slot: int) -> Mark:
        cell, key, script = self.part.cells[slot], self.key.cells[slot], self.script
        if key.accepts(entry.value):
            # Later answers follow from a zero, and not from what rounding left of it.
            return NUMBER.mark(entry if key.value else replace(entry, value=0.0), cell, key, script)
        # Only the answers that bear on this cell, so that errors elsewhere do not use up the routes that are tried.
        known = len(self._stated)
        self._stated += [self._gives_values_to(Earlier(*each)) for each in script.stated[known:]]
        feeding = sources(script.variant.question, cell.answer)
        bearing = [each for each, nodes in zip(script.stated, self._stated, strict=True) if nodes & feeding]
        bearing = [
            each for each in bearing if not _are_unrelated(script.variant, each[0].answer.tree, cell.answer.tree)
        ]
        own = replace(script, stated=list(bearing))
        mark = NUMBER.mark(entry, cell, key, own)
        script.stated += own.stated[len(bearing) :]
        return mark

    def _gives_values_to(self, earlier: Earlier) -> set[Node]:
        picked = item_picked(earlier.asked.answer.tree)
        return {*stated_by(self.script.variant, earlier), *(picked[:1] if picked else ())}

    @cached_property
    def _routes(self) -> list[Route]:
        return self.script.routes()

    def _vector(self, line: range) -> dict[int, Mark]:
        """Any one number is right in some multiple, so a vector is right or wrong as a whole."""
        typed = {box: entry for box in line if isinstance(entry := self.entries[box], Number)}
        if len(typed) < len(line):
            mark = Mark("wrong", NONE, feedback="A vector can be judged only when all its entries are given.")
        else:
            mark = self._direction([entry.value for entry in typed.values()], line)
            if mark.verdict != "right":
                self.script.stated += [(self.part.cells[box], entry.value, False) for box, entry in typed.items()]
        return {box: replace(mark, read_as=entry.read_as) for box, entry in typed.items()}

    def _direction(self, values: list[float], line: range) -> Mark:
        variant, cells = self.script.variant, [(self.part.cells[slot], self.key.cells[slot]) for slot in line]
        if is_multiple(values, [key for _, key in cells]):
            return Mark("right", FULL)
        if not any(values):
            return Mark("wrong", NONE, feedback="A vector of zeros has no direction.")
        for route in self._routes:
            if is_multiple(values, [route.key_for(variant, cell) or key for cell, key in cells]):
                return self.script.carried("")
        causes = tuple(
            name
            for name in variant.question.mistakes
            if is_multiple(values, [variant.mistaken_keys(cell).get(name, key) for cell, key in cells])
        )
        return Mark("wrong", NONE, "", explain_mistakes(variant, causes), causes)
