"""Where the joints are drawn: to scale, but with a stand-in for each value that the student is not told."""

import cmath
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from quizbank.definition.disclosure import Disclosure
from quizbank.drawing.geometry import cross, dot
from quizbank.drawing.placement import Box
from quizbank.figures.sketch.ruler import Distortion, Ruler, Told
from quizbank.figures.sketch.sizes import Size
from quizbank.structures.truss.model import TrussModel
from quizbank.structures.truss.solver import faults

_UNTOLD_SHARES = (0.6, 0.35, 1.6, 2.6, 1.0)
_TOUCHING = 0.02
_ROOM = complex(260, 230)
ALIGNED = 1e-7


@dataclass(frozen=True)
class Layout:
    model: TrussModel
    shown: Disclosure
    ruler: Ruler

    @cached_property
    def points(self) -> dict[str, complex]:
        """With y downward, as on the page. A stand-in can leave a formula with no value, which `flaws` reports."""
        distance = self.ruler.distance
        found = {name: complex(distance(x), -distance(y)) for name, (x, y) in self.model.joints.items()}
        return {name: point if cmath.isfinite(point) else 0j for name, point in found.items()}

    def heading(self, way: complex | Size) -> complex:
        angle = self.ruler.number(way) if isinstance(way, Size) else cmath.phase(way)
        return cmath.rect(1, -angle) if cmath.isfinite(angle) else 1 + 0j

    @property
    def page_scale(self) -> float:
        """About how many of the page's units each unit of `points` will take."""
        left, top, right, bottom = Box.around(list(self.points.values()))
        return 1 / (max((right - left) / _ROOM.real, (bottom - top) / _ROOM.imag) or 1)

    @property
    def is_tangled(self) -> bool:
        joints = {name: np.asarray(point) for name, point in self.points.items()}
        return any(rows for rows, _ in faults.of_shape(joints, self.model.connections.pieces, _TOUCHING))


@np.errstate(all="ignore")
def lay_out(model: TrussModel, shown: Disclosure, sizes: Sequence[Size], stand_ins: Mapping[str, Size]) -> Layout:
    told = Told(shown, sizes, stand_ins)
    # A joint at L * tan(theta) belongs there, even if a step has the same formula. It gets no dimension.
    for size in told.spelt_answers:
        told.untold.pop(size.whole.formula.tree, None)
    told.spelt_answers.clear()
    layouts = [Layout(model, shown, Ruler(told, Distortion(), share)) for share in _UNTOLD_SHARES]
    return next((each for each in layouts if not each.is_tangled), layouts[0]) if told.untold else layouts[0]


def _sign(value: float, size: float) -> int:
    return 0 if abs(value) <= ALIGNED * size else 1 if value > 0 else -1


def misdrawn(layout: Layout, true: Mapping[str, complex]) -> Iterator[str]:
    """The joints at which stand-ins have bent a straight line, folded it back, or swapped two pieces over."""
    pieces = layout.model.connections.pieces
    for joint in true:
        for one, other in combinations([piece.replace(joint, "") for piece in pieces if joint in piece], 2):
            real, drawn = ((at[one] - at[joint], at[other] - at[joint]) for at in (true, layout.points))
            turn, drawn_turn = (_sign(cross(*arms), abs(arms[0] * arms[1])) for arms in (real, drawn))
            is_folded = not drawn_turn and dot(*drawn) >= 0
            if is_folded or (not turn and drawn_turn) or (turn * drawn_turn < 0 and dot(*real) > 0):
                yield joint


def out_of_order(layout: Layout, true: Mapping[str, complex], joints: Sequence[str], way: complex) -> Iterator[str]:
    """The pairs of these joints that stand-ins have swapped over, or lined up, along a direction."""
    size = max(abs(one - other) for one, other in combinations(true.values(), 2))
    for one, other in combinations(joints, 2):
        real = _sign(dot(true[one] - true[other], way), size)
        if real and real != _sign(dot(layout.points[one] - layout.points[other], way), 1):
            yield f"{one} and {other}"
