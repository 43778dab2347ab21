"""`kind: shaft`: the side view of a shaft model."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Annotated

from pydantic import Field

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import AMBER, BLUE, CENTRE, INK, THIN, Canvas, Drawing, Pen
from quizbank.drawing.labels import station
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.errors import suggest
from quizbank.fields.reader import Reader
from quizbank.fields.schema import AS_LIST, Station
from quizbank.figures.shared.fields import FigureSchema
from quizbank.formulas.evaluate import Formula
from quizbank.structures.shaft.figure.geometry import Geometry, geometry_of
from quizbank.structures.shaft.figure.legend_lines import key_lines
from quizbank.structures.shaft.figure.view import SegmentView, ShaftView, view_of
from quizbank.structures.shaft.model import ShaftModel
from quizbank.structures.shared.layout import Layout, Place, lay_out
from quizbank.structures.shared.models import model_to_draw
from quizbank.structures.shared.side_view import draw_body, drawn_ends, load_arrows

_GEAR_HALF_WIDTH = 7
_WALL_OVERHANG = 15
_DISC_HALF_WIDTH, _DISC_OVERHANG = 5, 13
_GEARS = (Pen(1.4, fill=BLUE, opacity=0.35), Pen(1.4, fill=AMBER, opacity=0.35))
_PLATE = Pen(1.4, fill=INK, opacity=0.35)


class _Schema(FigureSchema):
    element: str | None = None
    discs: Annotated[list[Station], AS_LIST] = Field([])
    midpoints: dict[str, Station] = Field({})


def layout_of(model: ShaftModel) -> Layout:
    return lay_out([segment.name for segment in model.segments], list(model.gears))


@dataclass(frozen=True)
class ShaftSketch:
    model: ShaftModel
    element: str | None
    """The segment on which a surface element is marked."""
    discs: tuple[str, ...]
    midpoints: Mapping[str, str]
    """By segment, the letter at its middle."""

    def formulas(self) -> Iterator[Formula]:
        return self.model.formulas()

    @cached_property
    def _layout(self) -> Layout:
        return layout_of(self.model)

    def draw(self, shown: Disclosure) -> Drawing:
        view = view_of(self.model, shown)
        geometry = geometry_of(view, self._layout, room_for_discs=2 * _DISC_OVERHANG * bool(self.discs))
        canvas = _Painter(view, self._layout, geometry, self).paint()
        sentences = [view.description(self._layout.rows, self.element)]
        sentences += [f"It carries a disc at {', '.join(self.discs)}."] * bool(self.discs)
        sentences += [f"{letter} is the midpoint of {segment}." for segment, letter in self.midpoints.items()]
        return canvas.drawing(" ".join(sentences))


class _Painter:
    def __init__(self, view: ShaftView, layout: Layout, geometry: Geometry, sketch: ShaftSketch) -> None:
        self.canvas = Canvas()
        self.view = view
        self.layout = layout
        self.geometry = geometry
        self.sketch = sketch
        self.plates = {place for joint in layout.joints for place in joint}

    def paint(self) -> Canvas:
        points = self.geometry.points
        for place in points:
            self._station(place)
        for upper, lower in self.layout.joints:
            if upper[1] not in self.view.fixed:
                self.canvas.rectangle(points[upper] - 4 - 30j, points[lower] + 4 + 30j, _PLATE)
        for letter in self.view.torques:
            self._torque(self.layout.place_of(letter))
        for index, row in enumerate(self.layout.rows):
            self.canvas.line([points[index, row[0]] - 12, points[index, row[-1]] + 12], CENTRE)
            for start, end in pairwise(row):
                self._segment(index, self.view.segments[start + end])
        for place in filter(self._is_sized, self.geometry.gears):
            self._gear(place)
        self._key()
        return self.canvas

    def _radius(self, place: Place) -> float:
        overhang = _DISC_OVERHANG * (place[1] in self.sketch.discs)
        return self.geometry.radius_at(self.layout.rows[place[0]], place[1]) + overhang

    def _half_width(self, place: Place) -> float:
        """Of the gear or plate at a station, up to whose face the shaft is drawn."""
        is_plate = place in self.plates and place[1] not in self.view.fixed
        return _GEAR_HALF_WIDTH if place in self.geometry.gears else 4 * is_plate

    def _free_side(self, place: Place) -> complex:
        """The way in which no shaft leaves a station, or 0."""
        row = self.layout.rows[place[0]]
        return LEFT if place[1] == row[0] else RIGHT if place[1] == row[-1] else 0j

    def _is_sized(self, place: Place) -> bool:
        """Whether a gear has room for its size beside it. Otherwise that goes in the key."""
        free = bool(self._free_side(place)) and place[1] not in self.view.fixed
        return free and not self.geometry.keyed and bool(self.view.gears[place[1]])

    def _station(self, place: Place) -> None:
        canvas, point, radius = self.canvas, self.geometry.points[place], self._radius(place)
        side, free, letter = DOWN * self.geometry.sides[place[0]], self._free_side(place), place[1]
        if letter in self.sketch.discs:
            corner = complex(_DISC_HALF_WIDTH, radius)
            canvas.rectangle(point - corner, point + corner, _PLATE)
        if letter in self.view.fixed:
            radius += _WALL_OVERHANG
            if free:
                symbols.wall(canvas, point + free * self._half_width(place), DOWN * radius, free)
            else:
                for way in (UP, DOWN):
                    symbols.wall(canvas, point + way * self.geometry.gears.get(place, self._radius(place)), 13, way)
        if place in self.geometry.gears:
            if not self._is_sized(place):
                self._gear(place)
        elif self._half_width(place):
            canvas.label(station(letter), (point + side * (radius + 12) + 6 * (free or RIGHT), free or RIGHT))
        else:
            reach = radius + symbols.RING_GAP * (letter in self.view.torques and letter not in self.view.fixed)
            canvas.label(station(letter), (point + side * reach, side))

    def _gear(self, place: Place) -> None:
        canvas, centre, radius = self.canvas, self.geometry.points[place], self.geometry.gears[place]
        half = _GEAR_HALF_WIDTH
        # Chamfered corners show where one gear ends and the next begins.
        right = [
            complex(half - 3, -radius),
            complex(half, 4 - radius),
            complex(half, radius - 4),
            complex(half - 3, radius),
        ]
        canvas.shape([centre + corner * way for way in (1, -1) for corner in right], _GEARS[place[0] % 2])
        # Teeth, seen edge on, crowd together toward the top and bottom.
        for share in (-0.84, -0.72, -0.54, -0.29, 0, 0.29, 0.54, 0.72, 0.84):
            canvas.line(
                [centre + complex(-half, share * radius), centre + complex(half, share * radius)], avoided=False
            )
        free = self._free_side(place)
        meshes_above = any(lower == place for _, lower in self.layout.meshes.values())
        meshes_below = any(upper == place for upper, _ in self.layout.meshes.values())
        ends = [way for way, taken in ((UP, meshes_above), (DOWN, meshes_below)) if not taken]
        beside = [(centre + way * half, way) for way in ([free, -free] if free else [RIGHT, LEFT])]
        corners = [(point + end * radius * 0.65, way) for point, way in beside for end in (*ends, UP, DOWN)]
        outward = [(centre + end * radius, end) for end in ends]
        text = [station(place[1]), *(self.view.gears[place[1]] if self._is_sized(place) else ())]
        level = [(beside[0][0] + 6 * free, free)] if free and place[1] not in self.view.torques else []
        canvas.label(text, *level, *outward, *corners, leader=True)

    def _torque(self, place: Place) -> None:
        torque, centre, radius = self.view.torques[place[1]], self.geometry.points[place], self._radius(place)
        free, fixed = self._free_side(place), place[1] in self.view.fixed
        if fixed:
            centre -= (free or LEFT) * 24
        elif half := self._half_width(place):
            if free:
                self.canvas.rectangle(centre + free * half + UP * radius, centre + free * 36 + DOWN * radius)
            centre += (free or RIGHT) * 26 + 3
        away = UP * self.geometry.sides[place[0]]
        symbols.torque_ring(self.canvas, centre, radius, torque.sign)
        vector = centre + away * (radius + symbols.RING_GAP + 10)
        symbols.torque_vector(self.canvas, vector, torque.sign)
        aside = max(torque.label.width / 2 - 14, 0)
        spots = [(vector + 4 * away + shift, away) for shift in (0, -aside / 2, aside / 2, -aside, aside)]
        spots += [(vector + 18 * way, way) for way in (RIGHT, LEFT)]
        self.canvas.label(torque.label, *spots, leader=True)

    def _segment(self, row: int, segment: SegmentView) -> None:
        first, second = ((row, letter) for letter in segment.name)
        halves = [self._half_width(p) or _DISC_HALF_WIDTH * (p[1] in self.sketch.discs) for p in (first, second)]
        start, end = self.geometry.points[first] + halves[0], self.geometry.points[second] - halves[1]
        radii = self.geometry.radii[segment.name]
        side = DOWN * self.geometry.sides[row]
        draw_body(self.canvas, segment.ends, start, end, radii)
        if segment.name == self.sketch.element:
            corner = min(radii) * 0.5 * (1 + 1j)
            self.canvas.rectangle(
                (start + end) / 2 - corner, (start + end) / 2 + corner, Pen(1.4, fill=BLUE, opacity=0.6)
            )
        if letter := self.sketch.midpoints.get(segment.name):
            edge = side * (sum(radii) / 2 + 4)
            self.canvas.line([(start + end) / 2 + edge, (start + end) / 2 - edge], avoided=False)
            self.canvas.label(station(letter), ((start + end) / 2 - edge, -side), leader=True)
        if segment.load:
            self._spread_torque(segment, start, end, -side)
        middle = (start + end) / 2 + side * sum(radii) / 2
        tail = middle + side * (11 + abs(radii[0] - radii[1]) / 2 + 4 * bool(segment.load))
        if segment.length and segment.length.label:
            self._length(segment, first, second)
        if segment.caption and not self.geometry.keyed:
            self.canvas.arrow(tail, middle, THIN, 6)
            self.canvas.label(segment.caption, *((tail - side * 2 + x, side) for x in (0, -8, 8)), leader=True)

    def _length(self, segment: SegmentView, first: Place, second: Place) -> None:
        assert segment.length
        depth, side = self.geometry.depths[first[0]], DOWN * self.geometry.sides[first[0]]
        ends = []
        for place, inward in ((first, RIGHT), (second, LEFT)):
            point = self.geometry.points[place]
            gear = self.geometry.gears.get(place, 0)
            if gear:
                point += inward * _GEAR_HALF_WIDTH
            marked = place[1] in self.view.fixed or place[1] in self.view.torques
            clear = gear + 2 if gear else self._radius(place) + 23 + _WALL_OVERHANG * marked
            if gear < depth:
                clear = min(clear, depth - 4)
                self.canvas.line([point + side * clear, point + side * (depth + 5)])
            ends.append(point + side * depth)
        symbols.dimension(self.canvas, ends[0], ends[1], segment.length.label, side)

    def _spread_torque(self, segment: SegmentView, start: complex, end: complex, away: complex) -> None:
        assert segment.load
        ends = drawn_ends(segment.load)
        radii = self.geometry.radii[segment.name]
        # An even count leaves the middle to the caption's arrow.
        count = 2 * max(1, min(3, int(abs(end - start) / 60)))
        for share, strength in load_arrows(ends, ((step + 1) / (count + 1) for step in range(count))):
            radius = radii[0] + (radii[1] - radii[0]) * share
            sign = 1 if strength > 0 else -1
            symbols.torque_ring(self.canvas, start + (end - start) * share, radius, sign, 3 + 8.5 * abs(strength))
        top = (start + end) / 2 + away * (max(radii) + 20)
        if any(ends) and ends[0] * ends[1] >= 0:
            symbols.torque_vector(self.canvas, top, 1 if sum(ends) > 0 else -1)
        if not self.geometry.keyed:
            self.canvas.label(segment.load_caption, (top + 4 * away, away), leader=True)

    def _key(self) -> None:
        unsized = [
            gear
            for gear in self.view.gears
            if not any(s == gear and self._is_sized((r, s)) for r, s in self.geometry.gears)
        ]
        lines = key_lines(self.view, self.layout, unsized, captions=self.geometry.keyed)
        points = self.geometry.points.values()
        middle = (min(point.real for point in points) + max(point.real for point in points)) / 2
        lowest = [self.geometry.points[place].imag + radius for place, radius in self.geometry.gears.items()]
        foot = max([*lowest, max(point.imag for point in points) + self.geometry.depths[-1] + 18])
        self.canvas.label(lines, (complex(middle, foot + 8), DOWN), flush_left=True)


def read(reader: Reader, model: Model | None) -> ShaftSketch:
    fields = reader.validate(_Schema)
    model = model_to_draw(reader, model, ShaftModel)
    names = [segment.name for segment in model.segments]
    for field, name in (("element", fields.element), *(("midpoints", name) for name in fields.midpoints)):
        if name and name not in names:
            raise (reader / field).error(f"'{name}' is not a segment. {suggest(name, names)}")
    stations = "".join(names)
    for letter in fields.discs:
        if letter not in stations or letter in (*model.fixed, *"".join(model.gears)):
            raise (reader / "discs").error(f"{letter} cannot have a disc. Use a station with no wall or gear.")
    for letter in (letter for letter in fields.midpoints.values() if letter in stations):
        raise (reader / "midpoints").error(f"{letter} is already a station. Use another letter.")
    return ShaftSketch(model, fields.element, tuple(fields.discs), fields.midpoints)
