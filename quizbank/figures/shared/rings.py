"""A round section as nested rings, for the figures that show one."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cmp_to_key

from quizbank.definition.disclosure import Disclosure, Reading
from quizbank.figures.shared.proportions import share_of
from quizbank.formulas.evaluate import Formula


@dataclass(frozen=True)
class Ring:
    name: str
    outer: Reading
    inner: Reading | None

    @classmethod
    def read(cls, shown: Disclosure, name: str, outer: Formula, inner: Formula | None) -> "Ring":
        bore = shown.read(inner, "mm") if inner else None
        return cls(name.replace("_", " "), shown.read(outer, "mm"), bore if bore and bore.sign else None)

    def rests_on(self, other: "Ring") -> bool:
        return self.inner is not None and _same(self.inner, other.outer)


def _same(one: Reading, other: Reading) -> bool:
    return one.unknown == other.unknown and abs(one.size - other.size) <= 1e-9 * one.size


def outside_in(rings: Sequence[Ring]) -> list[int]:
    """The rings' indices. Where nothing known settles it, the later is taken to be outside."""

    def compare(first: int, second: int) -> int:
        one, other = rings[first], rings[second]
        if one.rests_on(other) or other.rests_on(one):
            return -1 if one.rests_on(other) else 1
        if (one.inner is None) != (other.inner is None):
            return 1 if one.inner is None else -1
        if one.outer.unknown == other.outer.unknown and one.outer.size != other.outer.size:
            return -1 if one.outer.size > other.outer.size else 1
        return second - first

    return sorted(range(len(rings)), key=cmp_to_key(compare))


def radii(rings: Sequence[Ring], outside: float) -> list[tuple[float, float]]:
    """The outer and inner radius to draw for each ring, given from the outside in."""
    found: list[tuple[float, float]] = []
    for index, ring in enumerate(rings):
        if index:
            around = rings[index - 1]
            outside = found[-1][1] or found[-1][0] * 0.6
            if not around.rests_on(ring):
                outside *= max(share_of(ring.outer, around.inner or around.outer), 0.75)
        found.append((outside, outside * share_of(ring.inner, ring.outer)))
    return found


def has_own_bore(rings: Sequence[Ring], index: int) -> bool:
    """Whether a ring's inner diameter is more than the next ring's outer one."""
    return rings[index].inner is not None and not (index + 1 < len(rings) and rings[index].rests_on(rings[index + 1]))
