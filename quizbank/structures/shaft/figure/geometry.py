"""The sizes and positions that a shaft figure is drawn with."""

from dataclasses import dataclass
from itertools import pairwise

from quizbank.figures.shared.proportions import relative_sizes
from quizbank.structures.shaft.figure.view import SegmentView, ShaftView
from quizbank.structures.shared.layout import Layout, Place

_SPAN = 330
_LONGEST_SEGMENT = 250
_SHORTEST_SEGMENT = 40
_SMALLEST_GEAR = 26
_LOOSE_GEAR = 34


@dataclass(frozen=True)
class Geometry:
    points: dict[Place, complex]
    radii: dict[str, tuple[float, float]]
    """Of each segment, at its two stations."""
    gears: dict[Place, float]
    sides: list[int]
    """For each row, 1 if its dimensions go below it and -1 if above. Its torques are named on the other side."""
    depths: list[float]
    """How far each row's dimension line is from its axis."""
    keyed: bool
    """Whether captions would crowd the drawing, and so go in a key beneath it."""

    def radius_at(self, row: str, station: str) -> float:
        ends = (self.radii[a + b][(a + b).index(station)] for a, b in pairwise(row) if station in (a, b))
        return max(ends, default=6)


def _radii(view: ShaftView, largest: float) -> dict[str, tuple[float, float]]:
    round_ones = [segment for segment in view.segments.values() if not segment.stiffness]
    sizes = relative_sizes([end[0].outer for segment in round_ones for end in segment.ends], distinct=True)
    scaled = [largest * max(size, 0.1) ** 0.8 + 1 for size in sizes]
    radii = {segment.name: (scaled[2 * i], scaled[2 * i + 1]) for i, segment in enumerate(round_ones)}
    for measure in ("torsional stiffness", "torsional rigidity"):
        readings = {n: s.stiffness for n, s in view.segments.items() if s.stiffness and s.stiffness_is == measure}
        for name, size in zip(readings, relative_sizes(list(readings.values()), distinct=True), strict=True):
            radii[name] = (0.8 * largest * max(size, 0.1) ** 0.4,) * 2
    return radii


def _room_for(segment: SegmentView, view: ShaftView, keyed: bool) -> float:
    labels = [] if keyed else [*segment.caption, *segment.load_caption]
    widths = [label.width + 27 for label in labels] + ([segment.length.label.width + 10] if segment.length else [])
    gears = sum(station in view.gears for station in segment.name)
    return max([56 + 6 * gears, *widths]) + 14 * gears


def _across(view: ShaftView, layout: Layout, keyed: bool) -> tuple[dict[Place, float], bool]:
    """Lengths are to scale, but a short one is stretched to hold its labels. Also says whether they all fit."""
    span = _SPAN if view.gears else _SPAN + 30
    lengths = {name: segment.length for name, segment in view.segments.items() if segment.length}
    shares = dict(zip(lengths, relative_sizes(list(lengths.values())), strict=True))
    needs = {name: _room_for(segment, view, keyed) for name, segment in view.segments.items()}

    def widths(scale: float, room: float) -> dict[str, float]:
        return {n: max(scale * shares.get(n, 0.8), needs[n] * room, _SHORTEST_SEGMENT) for n in needs}

    return layout.fitted(widths, span, _LONGEST_SEGMENT)


def geometry_of(view: ShaftView, layout: Layout, room_for_discs: float = 0) -> Geometry:
    rows = layout.rows
    layered = any(len(segment.ends[0]) > 1 for segment in view.segments.values())
    radii = _radii(view, 26 if layered else 21 if len(rows) == 1 else 13)
    across, fits = _across(view, layout, keyed=False)
    tallest = max(len(segment.caption) + len(segment.load_caption) for segment in view.segments.values())
    keyed = not fits or (len(rows) > 1 and tallest > 2) or len(view.gears) > 4
    if keyed:
        across, _ = _across(view, layout, keyed=True)
    sides = [-1 if index == 0 and len(rows) > 1 else 1 for index in range(len(rows))]

    depths, reaches = [], []
    for row in rows:
        segments = [view.segments[a + b] for a, b in pairwise(row)]
        radius = max((max(radii[segment.name]) for segment in segments), default=6) + room_for_discs
        caption = max((sum(line.height for line in segment.caption) for segment in segments), default=0)
        spread = any(segment.load for segment in segments)
        depths.append(radius + max(44, 26 + 6 * spread + caption * (not keyed)))
        measured = any(segment.length and segment.length.label for segment in segments)
        loaded = spread or any(station in view.torques for station in row)
        reaches.append((depths[-1] + (26 if measured else -10) if segments else 20, radius + (54 if loaded else 22)))

    levels = [0.0]
    gears: dict[Place, float] = {}
    for index in range(len(rows) - 1):
        gap = max(reaches[index][sides[index] < 0] + reaches[index + 1][1], 84)
        between = [(mesh, *places) for mesh, places in layout.meshes.items() if places[0][0] == index]
        gap = max([gap, *(gears[upper] + _SMALLEST_GEAR for _, upper, _ in between if upper in gears)])
        for mesh, upper, lower in between:
            sizes = dict(zip(mesh, relative_sizes(view.meshes[mesh], distinct=True), strict=True))
            share = sizes[upper[1]] / (sum(sizes.values()) or 1)
            smallest = max(_SMALLEST_GEAR, 0.25 * gap)
            if upper not in gears:
                gears[upper] = gap - gears[lower] if lower in gears else min(max(gap * share, smallest), gap - smallest)
            gears[lower] = gap - gears[upper]
        levels.append(levels[-1] + gap)
    for gear in view.gears:
        if not any(station == gear for _, station in gears):
            gears[layout.place_of(gear)] = _LOOSE_GEAR
    points = {place: complex(x, levels[place[0]]) for place, x in across.items()}
    return Geometry(points, radii, gears, sides, depths, keyed)
