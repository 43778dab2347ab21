"""`kind: shaft`: the side view of a shaft model."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from quizbank.errors import suggest
from quizbank.figures import marks, rings
from quizbank.figures.base import FigureSchema
from quizbank.figures.canvas import BLUE, CENTRE, HIDDEN, INK, LAYER_TINTS, OUTLINE, SHADE, THIN, Canvas, Drawing, Pen
from quizbank.figures.disclosure import Disclosure
from quizbank.figures.lettering import as_label, station
from quizbank.figures.placement import DOWN, LEFT, RIGHT, UP
from quizbank.figures.shaft.geometry import Geometry, geometry_of
from quizbank.figures.shaft.layout import Layout, Place, lay_out
from quizbank.figures.shaft.view import SegmentView, ShaftView, view_of
from quizbank.formulas.evaluate import Formula
from quizbank.models.base import Model
from quizbank.models.shaft import ShaftModel
from quizbank.reading.reader import Reader

_GEAR_HALF_WIDTH = 7
_WALL_OVERHANG = 15
_GEAR = Pen(1.4, fill=BLUE, opacity=0.3)
_PLATE = Pen(1.4, fill=INK, opacity=0.35)


class _Schema(FigureSchema):
    element: str | None = None


def layout_of(model: ShaftModel) -> Layout:
    return lay_out([segment.name for segment in model.segments], list(model.gears))


@dataclass(frozen=True)
class ShaftSketch:
    model: ShaftModel
    element: str | None
    """The segment on which a surface element is marked."""

    def formulas(self) -> Iterator[Formula]:
        return self.model.formulas()

    @cached_property
    def _layout(self) -> Layout:
        return layout_of(self.model)

    def draw(self, shown: Disclosure) -> Drawing:
        view = view_of(self.model, shown)
        canvas = _Painter(view, self._layout, geometry_of(view, self._layout), self.element).paint()
        return canvas.drawing(view.description(self._layout.rows, self.element))


class _Painter:
    def __init__(self, view: ShaftView, layout: Layout, geometry: Geometry, element: str | None) -> None:
        self.canvas = Canvas()
        self.view = view
        self.layout = layout
        self.geometry = geometry
        self.element = element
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
        self._notes()
        return self.canvas

    def _radius(self, place: Place) -> float:
        return self.geometry.radius_at(self.layout.rows[place[0]], place[1])

    def _half_width(self, place: Place) -> float:
        """Of the gear or plate at a station, up to whose face the shaft is drawn."""
        is_plate = place in self.plates and place[1] not in self.view.fixed
        return _GEAR_HALF_WIDTH if place in self.geometry.gears else 4 * is_plate

    def _free_side(self, place: Place) -> complex:
        """The way in which no shaft leaves a station, or 0."""
        row = self.layout.rows[place[0]]
        return LEFT if place[1] == row[0] else RIGHT if place[1] == row[-1] else 0j

    def _station(self, place: Place) -> None:
        canvas, point, radius = self.canvas, self.geometry.points[place], self._radius(place)
        side, free, letter = DOWN * self.geometry.sides[place[0]], self._free_side(place), place[1]
        if letter in self.view.fixed:
            radius += _WALL_OVERHANG
            if free:
                marks.wall(canvas, point + free * self._half_width(place), DOWN * radius, free)
            else:
                for way in (UP, DOWN):
                    marks.wall(canvas, point + way * self.geometry.gears.get(place, self._radius(place)), 13, way)
        if place in self.geometry.gears:
            self._gear(place)
        elif self._half_width(place):
            canvas.label(station(letter), (point + side * (radius + 12) + 6 * (free or RIGHT), free or RIGHT))
        else:
            reach = radius + marks.RING_GAP * (letter in self.view.torques and letter not in self.view.fixed)
            canvas.label(station(letter), (point + side * reach, side))

    def _gear(self, place: Place) -> None:
        canvas, centre, radius = self.canvas, self.geometry.points[place], self.geometry.gears[place]
        half = _GEAR_HALF_WIDTH
        canvas.rectangle(centre - complex(half, radius), centre + complex(half, radius), _GEAR)
        # Teeth, seen edge on, crowd together toward the top and bottom.
        for share in (-0.93, -0.8, -0.6, -0.33, 0, 0.33, 0.6, 0.8, 0.93):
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
        text = [station(place[1]), *self.view.gears[place[1]]]
        canvas.label(text, *([(beside[0][0] + 6 * free, free)] if free else []), *outward, *corners, leader=True)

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
        marks.torque_ring(self.canvas, centre, radius, torque.sign)
        vector = centre + away * (radius + marks.RING_GAP + 10)
        marks.torque_vector(self.canvas, vector, torque.sign)
        spots = [(vector + 4 * away + shift, away) for shift in (0, -12, 12)]
        self.canvas.label(torque.label, *spots, leader=True)

    def _segment(self, row: int, segment: SegmentView) -> None:
        first, second = ((row, letter) for letter in segment.name)
        start = self.geometry.points[first] + self._half_width(first)
        end = self.geometry.points[second] - self._half_width(second)
        radii = self.geometry.radii[segment.name]
        side = DOWN * self.geometry.sides[row]
        _draw_body(self.canvas, segment, start, end, radii)
        if segment.name == self.element:
            corner = min(radii) * 0.5 * (1 + 1j)
            self.canvas.rectangle(
                (start + end) / 2 - corner, (start + end) / 2 + corner, Pen(1.4, fill=BLUE, opacity=0.6)
            )
        if segment.load:
            self._spread_torque(segment, start, end, -side)
        middle = (start + end) / 2 + side * sum(radii) / 2
        tail = middle + side * (11 + abs(radii[0] - radii[1]) / 2 + 4 * bool(segment.load))
        if segment.caption:
            self.canvas.arrow(tail, middle, THIN, 6)
            self.canvas.label(segment.caption, *((tail - side * 2 + x, side) for x in (0, -8, 8)), leader=True)
        if segment.length and segment.length.label:
            self._length(segment, first, second)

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
                clear = depth - 6 if self.geometry.crowded else min(clear, depth - 4)
                self.canvas.line([point + side * clear, point + side * (depth + 5)])
            ends.append(point + side * depth)
        marks.dimension(self.canvas, ends[0], ends[1], segment.length.label, side)

    def _spread_torque(self, segment: SegmentView, start: complex, end: complex, away: complex) -> None:
        assert segment.load
        first, second = segment.load
        comparable = first.unknown == second.unknown or not (first.sign and second.sign)
        ends = [load.sign * (load.size if comparable else 1) for load in segment.load]
        peak = max(map(abs, ends))
        radii = self.geometry.radii[segment.name]
        count = max(2, min(7, int(abs(end - start) / 26)))
        for share in ((step + 0.6) / (count + 0.2) for step in range(count)):
            if peak and abs(strength := (ends[0] + (ends[1] - ends[0]) * share) / peak) > 0.04:
                radius = radii[0] + (radii[1] - radii[0]) * share
                sign = 1 if strength > 0 else -1
                marks.torque_ring(self.canvas, start + (end - start) * share, radius, sign, 3 + 8.5 * abs(strength))
        top = (start + end) / 2 + away * (max(radii) + 20)
        if peak and ends[0] * ends[1] >= 0:
            marks.torque_vector(self.canvas, top, 1 if sum(ends) > 0 else -1)
        self.canvas.label(segment.load_caption, (top + 4 * away, away), leader=True)

    def _notes(self) -> None:
        """Connections that a flat picture cannot show."""
        notes = [f"Gear {m[0]} meshes with gear {m[1]}." for m in self.view.meshes if m not in self.layout.meshes]
        letters = "".join(self.layout.rows)
        for letter in dict.fromkeys(letters):
            if letters.count(letter) > 1 + sum(upper[1] == letter for upper, _ in self.layout.joints):
                notes.append(f"The points marked {letter} turn as one.")
        points = self.geometry.points.values()
        middle = (min(point.real for point in points) + max(point.real for point in points)) / 2
        foot = complex(middle, max(point.imag for point in points) + self.geometry.depths[-1] + 24)
        self.canvas.label([as_label(note) for note in notes], (foot, DOWN))


def _draw_body(canvas: Canvas, segment: SegmentView, start: complex, end: complex, radii: tuple[float, float]) -> None:
    def band(top: tuple[float, float], bottom: tuple[float, float]) -> list[complex]:
        return [start + 1j * top[0], end + 1j * top[1], end + 1j * bottom[1], start + 1j * bottom[0]]

    def scaled(pair: tuple[float, float], factor: float) -> tuple[float, float]:
        return pair[0] * factor, pair[1] * factor

    canvas.shape(band(scaled(radii, -1), radii), OUTLINE)
    left, right = (rings.radii(end, r) or [(r, 0.0)] for end, r in zip(segment.ends, radii, strict=True))
    for index, ((outer_left, inner_left), (outer_right, inner_right)) in enumerate(zip(left, right, strict=True)):
        outer, inner = (outer_left, outer_right), (inner_left, inner_right)
        tint = LAYER_TINTS[index % len(LAYER_TINTS)]
        if any(inner):
            for way in (-1, 1):
                canvas.shape(band(scaled(outer, way), scaled(inner, way)), tint)
                canvas.line(band(scaled(inner, way), inner)[:2], HIDDEN, avoided=False)
        else:
            canvas.shape(band(scaled(outer, -1), outer), tint)
        if index and outer != (left[index - 1][1], right[index - 1][1]):
            for way in (-1, 1):
                canvas.line(band(scaled(outer, way), outer)[:2], HIDDEN, avoided=False)
    if len(left) == 1 and not (left[0][1] or right[0][1]):
        for share in (0.4, 0.72):  # Shadow, which makes it read as round.
            canvas.shape(band(scaled(radii, share), radii), Pen(fill=SHADE.fill, opacity=0.05 + share / 20))


def read(reader: Reader, model: Model | None) -> ShaftSketch:
    fields = reader.validate(_Schema)
    if not isinstance(model, ShaftModel):
        raise reader.error("A 'shaft' figure is drawn from a shaft 'model', and there is none. Add one.")
    names = [segment.name for segment in model.segments]
    if fields.element and fields.element not in names:
        raise (reader / "element").error(f"'{fields.element}' is not a segment. {suggest(fields.element, names)}")
    return ShaftSketch(model, fields.element)
