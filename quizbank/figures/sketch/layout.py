"""Places a sketch's points: as far from true scale as hides what is asked, without changing what lies where."""

import cmath
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from quizbank.drawing.geometry import unit
from quizbank.figures.sketch.items import Item
from quizbank.figures.sketch.points import NoMeetingError, Placing
from quizbank.figures.sketch.ruler import Distortion, Ruler, Told

_UNTOLD_SHARES = (0.6, 1.0, 0.35, 1.6, 0.8)
_DISTORTIONS = tuple(
    Distortion(*each)
    for each in ((0.8, 6), (0.8, -6), (1.2, 6), (1.2, -6), (0.65, 9), (1.35, -9), (0.9, 6), (1.1, -6), (0.9, 3), (1, 6))
)
_WELL_HIDDEN = 0.05
"""The share by which a measurement should miss."""
_ALIGNED = 1e-6
_FARTHEST = 1e9


@dataclass
class Layout:
    ruler: Ruler
    points: dict[str, complex] = field(default_factory=dict)
    fault: NoMeetingError | None = None

    def measure(self, item: Item) -> float:
        """What a ruler or a protractor would find: the length between an item's ends, or its angle."""
        first, second, *third = (self.points[name] for name in item.points)
        if item.symbol.name != "angle":
            span = second - first
            return abs({"horizontal": span.real, "vertical": span.imag}.get(item.words.get("along", ""), span))
        start = item.directions["from"](self.points, self.ruler) if "from" in item.directions else 1
        arms = (first - second, third[0] - second) if third else (start, second - first)
        return abs(cmath.phase(unit(arms[1]) / unit(arms[0])))


def _placed(placings: Mapping[str, Placing], ruler: Ruler) -> Layout:
    layout = Layout(ruler)
    for name, place in placings.items():
        try:
            point = place(layout.points, ruler)
        except NoMeetingError as error:
            layout.fault, point = layout.fault or error, error.nearby
        if not max(abs(point.real), abs(point.imag)) < _FARTHEST or cmath.isnan(point):
            problem = f"The point '{name}' cannot be placed, because a formula for it has no value or is far too large."
            layout.fault, point = layout.fault or NoMeetingError(problem, 0, 0j), 0j
        layout.points[name] = complex(point)
    return layout


def _keeps_order(true: Layout, drawn: Layout) -> bool:
    """Whether points on one level or upright line still come in the same order along it."""
    for one, other in combinations(true.points, 2):
        was, now = true.points[one] - true.points[other], drawn.points[one] - drawn.points[other]
        for before, after in ((was, now), (was * 1j, now * 1j)):
            if max(abs(before.imag), abs(after.imag)) < _ALIGNED < abs(before.real) and before.real * after.real <= 0:
                return False
    return True


def _misses(true: Layout, drawn: Layout, untold: Sequence[Item]) -> Iterator[float]:
    """By what share each measurement would be wrong, whichever stated length it were scaled by."""
    told = true.ruler.told
    scales = [drawn.ruler.distortion.of_length(each / told.longest) * told.longest / each for each in told.lengths]
    for item in untold:
        if (real := true.measure(item)) > _ALIGNED:
            for scale in [1] if item.symbol.name == "angle" else scales:
                yield abs(drawn.measure(item) / scale / real - 1)


def lay_out(placings: Mapping[str, Placing], told: Told, untold: Sequence[Item], *, to_scale: bool) -> Layout:
    """`untold` are the dimensions and angles that are marked with no number."""
    shares = _UNTOLD_SHARES if told.untold else _UNTOLD_SHARES[:1]
    tries = (_placed(placings, Ruler(told, Distortion(), share)) for share in shares)
    true = next(tries)
    true = next((each for each in tries if not each.fault), true) if true.fault else true
    if to_scale or true.fault or len(told.untold) == len(told.readings):
        return true
    best, its_miss = true, -1.0
    for distortion in _DISTORTIONS:
        drawn = _placed(placings, Ruler(told, distortion, true.ruler.untold_share))
        if drawn.fault or not _keeps_order(true, drawn):
            continue
        # A measurement that no distortion moves is no reason to prefer one.
        miss = min((each for each in _misses(true, drawn, untold) if each > _ALIGNED), default=1)
        if miss >= _WELL_HIDDEN:
            return drawn
        best, its_miss = (drawn, miss) if miss > its_miss else (best, its_miss)
    return best
