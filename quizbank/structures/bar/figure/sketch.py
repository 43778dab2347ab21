"""`kind: bar`: the side view of a bar model."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import BODY, INK, LAYER_TINTS, LOAD, OUTLINE, RED, THIN, Canvas, Drawing, Pen
from quizbank.drawing.labels import Label, as_label, station
from quizbank.drawing.legend import entry
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.figures.shared import rings
from quizbank.figures.shared.fields import FigureSchema
from quizbank.formulas.evaluate import Formula
from quizbank.structures.bar.figure.geometry import GAP, geometry_of, inline_caption, layout_of
from quizbank.structures.bar.figure.view import BarView, MemberView, SegmentView, view_of
from quizbank.structures.bar.model import BarModel
from quizbank.structures.bar.solver import closing
from quizbank.structures.shared.layout import Layout, Place
from quizbank.structures.shared.models import model_to_draw
from quizbank.structures.shared.side_view import draw_body, drawn_ends, load_arrows

_OVERHANG = 14
_PLATE = Pen(1.4, fill=INK, opacity=0.45)


class _Schema(FigureSchema):
    upright: bool | None = None


@dataclass(frozen=True)
class BarSketch:
    model: BarModel
    upright: bool

    def formulas(self) -> Iterator[Formula]:
        return self.model.formulas()

    def draw(self, shown: Disclosure) -> Drawing:
        layout = layout_of(self.model)
        view = view_of(self.model, shown, upright=self.upright and len(layout.rows) == 1)
        return _Painter(view, layout).paint().drawing(view.description(layout.rows))


class _Painter:
    """Letters and dimensions go on the `near` side of the bar, and loads on the `far` side."""

    def __init__(self, view: BarView, layout: Layout) -> None:
        self.canvas = Canvas()
        self.view = view
        self.layout = layout
        self.geometry = geometry_of(view, layout)
        self.axis, self.near, self.far = (DOWN, LEFT, RIGHT) if view.upright else (RIGHT, DOWN, UP)

    def paint(self) -> Canvas:
        points = self.geometry.points
        for place in points:
            self._station(place)
        for upper, lower in self.layout.joints:
            if upper[1] not in self.view.fixed:
                self.canvas.rectangle(points[upper] - 2.5, points[lower] + 2.5, _PLATE)
        for letter in self.view.forces:
            self._force(self.layout.place_of(letter))
        for gap in self.view.gaps:
            self._gap(gap)
        for index, row in enumerate(self.layout.rows):
            for name in (start + end for start, end in pairwise(row) if start + end in self.view.segments):
                self._segment(index, self.view.segments[name])
        self._key()
        return self.canvas

    def _reach(self, place: Place) -> float:
        return self.geometry.reach_at(self.layout.rows[place[0]], place[1])

    def _free_side(self, place: Place) -> complex:
        """The way in which no segment leaves a station, or 0."""
        starts, ends = ({name[end] for name in self.view.segments} for end in (0, 1))
        return -self.axis if place[1] not in ends else self.axis if place[1] not in starts else 0j

    def _is_plate(self, letter: str) -> bool:
        """Springs, and members that are not one solid piece, end on a rigid plate."""
        touching = (segment for name, segment in self.view.segments.items() if letter in name)
        return any(len(segment.members) > 1 or segment.members[0].is_spring for segment in touching)

    def _station(self, place: Place) -> None:
        canvas, point, reach, letter = self.canvas, self.geometry.points[place], self._reach(place), place[1]
        if letter in self.view.fixed:
            if free := self._free_side(place):
                symbols.wall(canvas, point, self.near * (reach + _OVERHANG), free)
            else:
                for way in (self.near, self.far):
                    symbols.wall(canvas, point + way * reach, 13 * self.axis, way)
            reach += _OVERHANG
        elif self._is_plate(letter):
            reach += 4
            corner = 2.5 * self.axis + reach * self.near
            canvas.rectangle(point - corner, point + corner, _PLATE)
        facing = [closing(gap, [])[letter] for gap in self.view.gaps if len(gap) == 2 and letter in gap]
        beside = point + self.near * reach - 3 * sum(facing) * self.axis
        # No label enters the box around a taper, so at a thin end the letter steps outward.
        canvas.label(station(letter), (beside, self.near), (beside + 9 * self._free_side(place), self.near))

    def _force(self, place: Place) -> None:
        canvas, force, point = self.canvas, self.view.forces[place[1]], self.geometry.points[place]
        way, free, reach = self.axis * force.sign, self._free_side(place), self._reach(place)
        if free and place[1] not in "".join([*self.view.fixed, *self.view.gaps]):
            start, end = point + free * 3, point + free * 39
            canvas.arrow(*((start, end) if way == free else (end, start)))
            middle = point + free * (24 if self.view.upright else max(force.label.width / 2 + 6, 22))
            canvas.label(force.label, (middle + 5 * self.far, self.far), leader=True)
            return
        if free or self._is_plate(place[1]):
            # There is no solid material to draw it in, so it acts on a lug.
            reach += 16 + _OVERHANG * (place[1] in self.view.fixed)
            canvas.line([point + self.far * self._reach(place), point + self.far * reach], OUTLINE)
            point, reach = point + self.far * reach, 5
        canvas.circle(point, 2.6, Pen(fill=RED))
        # At an end, the arrow keeps out of the gap or the wall beyond.
        side = -free or way
        canvas.arrow(*((point, point + side * 32) if side == way else (point + side * 34, point + side * 2)), LOAD)
        spots = ((point + side * shift + self.far * reach, self.far) for shift in (16, 28, 40, 4))
        canvas.label(force.label, *spots, leader=True)

    def _gap(self, gap: str) -> None:
        row = next((index for index, row in enumerate(self.layout.rows) if gap in row), None)
        if row is None:
            return
        place, way = (row, gap[0]), self.axis * closing(gap, list(self.view.segments))[gap[0]]
        start, reach = self.geometry.points[place], self._reach(place)
        end = start + way * GAP
        if len(gap) == 2:
            end = self.geometry.points[row, gap[1]]
            reach = max(reach, self._reach((row, gap[1])))
        elif self._free_side(place):
            symbols.wall(self.canvas, end, self.near * (reach + _OVERHANG), way)
        else:
            corner = 2.5 * self.axis + (reach + _OVERHANG) * self.near
            self.canvas.rectangle(start - corner, start + corner, _PLATE)
            for side in (self.near, self.far):
                symbols.wall(self.canvas, end + side * (reach + 12), side * 8, way)
        if label := self.view.gaps[gap].label:
            level = reach + _OVERHANG + 10 + 26 * any(letter in self.view.forces for letter in gap)
            for point in (start, end):
                self.canvas.line([point + self.far * (reach + 3), point + self.far * (level + 4)])
            symbols.dimension(self.canvas, start + self.far * level, end + self.far * level, label, self.far)

    def _segment(self, row: int, segment: SegmentView) -> None:
        first, second = ((row, letter) for letter in segment.name)
        start, end = self.geometry.points[first], self.geometry.points[second]
        if segment.length and segment.length.label:
            depth = self.geometry.depths[row]
            for place, point in ((first, start), (second, end)):
                clear = self._reach(place) + 24 + _OVERHANG * (place[1] in self.view.fixed)
                self.canvas.line([point + self.near * min(clear, depth - 4), point + self.near * (depth + 5)])
            symbols.dimension(
                self.canvas, start + self.near * depth, end + self.near * depth, segment.length.label, self.near
            )
        start, end = (
            point + way * 2.5 * (self._is_plate(letter) and letter not in self.view.fixed)
            for point, way, letter in zip((start, end), (self.axis, -self.axis), segment.name, strict=True)
        )
        if len(segment.nested) > 1:
            self._nest(segment, start, end)
        for index, member in enumerate(() if len(segment.nested) > 1 else segment.members):
            across = RIGHT if self.view.upright else DOWN
            shift = across * self.geometry.pitches.get(segment.name, 0) * (index - (len(segment.members) - 1) / 2)
            self._member(member, index, start + shift, end + shift)
        for member in segment.members[:1] if len(segment.members) == 1 else ():
            self._spread_load(member, start, end)

    def _nest(self, segment: SegmentView, start: complex, end: complex) -> None:
        sections = [[member.ring(side) for member in segment.nested] for side in (0, 1)]
        reach = self.geometry.reaches[segment.name]
        draw_body(self.canvas, sections, start, end, reach)
        for index, member in enumerate(segment.nested):
            share = (index + 1) / (len(segment.nested) + 1)
            outside = reach[0] + (reach[1] - reach[0]) * share
            outer, inner = rings.radii(sections[0], outside)[index]
            foot = start + (end - start) * share
            tail = foot + self.far * (max(reach) + 10)
            self.canvas.arrow(tail, foot + self.far * ((outer + inner) / 2 if inner else 0), THIN, 6)
            self.canvas.label(member.name, (tail, self.far), leader=True)

    def _member(self, member: MemberView, index: int, start: complex, end: complex) -> None:
        canvas, segment = self.canvas, self.view.segments[member.segment]
        radii = self.geometry.radii[member.segment, member.name]
        if member.is_spring:
            symbols.zigzag(canvas, start, end)
        elif "outer" in member.readings and not segment.abreast:
            draw_body(canvas, [[member.ring(0)], [member.ring(1)]], start, end, radii)
        else:
            left, right = (self.near * radius for radius in radii)
            tint = LAYER_TINTS[index % len(LAYER_TINTS)]
            pen = Pen(1.4, fill=tint.fill, opacity=tint.opacity) if segment.abreast else BODY
            canvas.shape([start - left, end - right, end + right, start + left], pen)
        side = self.far if segment.abreast or self.view.upright else self.near
        edge = (start + end) / 2 + side * sum(radii) / 2
        inline = inline_caption(segment, member) and not self.geometry.keyed
        if segment.abreast or member.is_spring:
            canvas.label(member.caption if inline else member.name, (edge, side), leader=True)
        elif inline and member.caption:
            tail = edge + side * (11 + abs(radii[0] - radii[1]) / 2)
            canvas.arrow(tail, edge, THIN, 6)
            canvas.label(member.caption, *((tail - side * 2 + x * self.axis, side) for x in (0, -8, 8)), leader=True)

    def _spread_load(self, member: MemberView, start: complex, end: complex) -> None:
        """Arrows along the axis. The key gives the values."""
        if "load" not in member.readings:
            return
        count = max(2, int(abs(end - start) / 26))
        places = ((step + 0.5) / count for step in range(count))
        for share, strength in load_arrows(drawn_ends(member.readings["load"]), places):
            half = self.axis * (4 + 6 * abs(strength)) * (1 if strength > 0 else -1)
            middle = start + (end - start) * share
            self.canvas.arrow(middle - half, middle + half, symbols.LIGHT_LOAD, 7)

    def _key_lines(self) -> Iterator[Label]:
        view = self.view
        for member in view.members:
            heading = as_label(member.name) if len(view.segments) == 1 and member.name else station(member.segment)
            heading += f", {member.name}" if member.name and len(view.segments) > 1 else ""
            if self.geometry.keyed or not inline_caption(view.segments[member.segment], member):
                yield from entry(heading, member.caption)
            yield from entry("Load along " + heading, member.load(view.ways))
        yield view.heating.between("Throughout: ")
        if not view.upright and any("weight" in member.readings for member in view.members):
            yield as_label("Weight acts to the right.")
        for gap, width in view.gaps.items():
            if not any(gap in row for row in self.layout.rows):
                yield f"A gap{width.label.between(' of ')} parts " + station(gap[0]) + " from " + station(gap[1])
        for letter in self.layout.repeated_stations():
            yield as_label(f"The points marked {letter} move as one.")

    def _key(self) -> None:
        points = self.geometry.points.values()
        middle = (min(point.real for point in points) + max(point.real for point in points)) / 2
        measured = any(segment.length and segment.length.label for segment in self.view.segments.values())
        below = 30 if self.view.upright else self.geometry.depths[-1] + (24 if measured else -6)
        foot = complex(middle, max(point.imag for point in points) + below)
        self.canvas.label(list(self._key_lines()), (foot, DOWN), flush_left=True)


def read(reader: Reader, model: Model | None) -> BarSketch:
    fields = reader.validate(_Schema)
    model = model_to_draw(reader, model, BarModel)
    heavy = any("weight" in member.fields for member in model.members)
    return BarSketch(model, heavy if fields.upright is None else fields.upright)
