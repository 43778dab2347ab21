"""The sizes and positions that a bar figure is drawn with."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from quizbank.definition.disclosure import Reading
from quizbank.figures.shared.proportions import relative_sizes
from quizbank.structures.bar.figure.view import BarView, MemberView, SegmentView
from quizbank.structures.bar.model import BarModel
from quizbank.structures.shared.layout import Layout, Place, lay_out

GAP = 16
SPRING = 8
_LARGEST, _NESTED, _ABREAST = 20, 28, 8
_SPAN, _UPRIGHT_SPAN = 356, 230
_END_ARROW = 40
# field: the power of it that a member's drawn depth follows
_DEPTHS = {"outer": 0.8, "width": 0.8, "area": 0.5, "rigidity": 0.4}


def layout_of(model: BarModel) -> Layout:
    return lay_out([*model.segments, *(gap for gap in model.gaps if len(gap) == 2)], [])


@dataclass(frozen=True)
class Geometry:
    points: dict[Place, complex]
    radii: dict[tuple[str, str], tuple[float, float]]
    """Half the depth of each member at its two stations, by its segment and its name."""
    pitches: dict[str, float]
    """How far apart a segment's members are, where they stand side by side."""
    reaches: dict[str, tuple[float, float]]
    """Half the depth of each whole segment at its two stations."""
    depths: list[float]
    """How far each row's dimension line is from its axis."""
    keyed: bool
    """Whether captions would crowd the drawing, and so go in a key beneath it."""

    def reach_at(self, row: str, station: str) -> float:
        names = (a + b for a, b in pairwise(row) if station in (a, b))
        return max((self.reaches[n][n.index(station)] for n in names if n in self.reaches), default=SPRING)


def _radii(view: BarView) -> dict[tuple[str, str], tuple[float, float]]:
    radii = {(member.segment, member.name): (float(SPRING),) * 2 for member in view.members}
    layered = any(len(segment.nested) > 1 for segment in view.segments.values())
    for field, power in _DEPTHS.items():
        members = [member for member in view.members if field in member.readings]
        readings: list[Reading] = [end for member in members for end in member.readings[field]]
        sizes = iter(relative_sizes(readings, distinct=True))
        for member in members:
            largest = _ABREAST if view.segments[member.segment].abreast else _NESTED if layered else _LARGEST
            first, second = (largest * max(size, 0.1) ** power if size else 0.5 for size in (next(sizes), next(sizes)))
            radii[member.segment, member.name] = first, second
    return {key: (ends[0], ends[1]) for key, ends in radii.items()}


def inline_caption(segment: SegmentView, member: MemberView) -> bool:
    """Whether a member's sizes can stand beside it. Those of a layer go in the key."""
    return len(segment.members) == 1 or (member.is_spring and len(member.caption) == 1)


def _room_for(segment: SegmentView, view: BarView, keyed: bool) -> float:
    own = [m.caption for m in segment.members if inline_caption(segment, m) and not keyed]
    if view.upright:
        return max([76, *(sum(line.height for line in caption) + 44 for caption in own)])
    widths = [line.width + 26 for caption in own for line in caption]
    widths += [9 * len(member.name) + 30 for member in segment.members]
    return max([60, *widths, segment.length.label.width + 10 if segment.length else 0])


def _along(view: BarView, layout: Layout, keyed: bool) -> tuple[dict[Place, float], bool]:
    """Lengths are to scale, but a short one is stretched to hold its labels. Also says whether they all fit."""
    ends = {station for row in layout.rows for station in (row[0], row[-1])}
    span = _SPAN - _END_ARROW * len(ends & view.forces.keys()) - GAP * len(ends & view.gaps.keys())
    lengths = {name: segment.length for name, segment in view.segments.items() if segment.length}
    shares = dict(zip(lengths, relative_sizes(list(lengths.values())), strict=True))
    needs = {name: _room_for(segment, view, keyed) for name, segment in view.segments.items()}

    def widths(scale: float, room: float) -> dict[str, float]:
        segments = {name: max(scale * shares.get(name, 0.6), need * room, 36) for name, need in needs.items()}
        return dict.fromkeys(view.gaps, float(GAP)) | segments

    return (
        layout.fitted(widths, _UPRIGHT_SPAN, 170, squeeze=False) if view.upright else layout.fitted(widths, span, 250)
    )


def _pitch(members: Sequence[MemberView], view: BarView) -> float:
    if not view.upright:
        return 44
    labels = (member.caption[0].width if member.is_spring and member.caption else 0 for member in members)
    return min(max(56, *(width + 28 for width in labels), *(8 * len(m.name) + 26 for m in members)), 240 / len(members))


def geometry_of(view: BarView, layout: Layout) -> Geometry:
    radii, pitches, reaches = _radii(view), {}, {}
    for name, segment in view.segments.items():
        if segment.abreast:
            pitches[name] = _pitch(segment.members, view)
            reaches[name] = ((len(segment.members) - 1) * pitches[name] / 2 + _ABREAST + 4,) * 2
        else:
            reaches[name] = radii[name, (segment.nested or segment.members)[0].name]
    along, fits = _along(view, layout, keyed=False)
    keyed = not fits or (view.upright and any(line.width > 135 for m in view.members for line in m.caption))
    if keyed:
        along, _ = _along(view, layout, keyed=True)
    depths: list[float] = []
    levels: list[float] = []
    for row in layout.rows:
        segments = [view.segments[a + b] for a, b in pairwise(row) if a + b in view.segments]
        reach = max((max(reaches[segment.name]) for segment in segments), default=SPRING)
        below = [s.members[0].caption for s in segments if len(s.members) == 1 and not (keyed or view.upright)]
        measured = any(segment.length and segment.length.label for segment in segments)
        levels.append(levels[-1] + depths[-1] + reach + (62 if measured else 12) if levels else 0)
        depths.append(reach + max([44, *(26 + sum(line.height for line in caption) for caption in below)]))
    points = {place: complex(0, x) if view.upright else complex(x, levels[place[0]]) for place, x in along.items()}
    return Geometry(points, radii, pitches, {name: (r[0], r[1]) for name, r in reaches.items()}, depths, keyed)
