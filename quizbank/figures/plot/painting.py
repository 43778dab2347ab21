"""Draws one variant of a plot, and describes it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import cycle

import numpy as np

from quizbank.disclosure.to_scale import TrueValues
from quizbank.drawing.canvas import AMBER, BLUE, INK, RED, Canvas, Pen
from quizbank.drawing.graphs import polylines
from quizbank.drawing.graphs.describing import Narrator
from quizbank.drawing.graphs.frame import Frame
from quizbank.drawing.graphs.naming import clear_spots, key_places, roomiest, spots_beside
from quizbank.drawing.graphs.traced import TracedDrawing
from quizbank.drawing.labels import Label, as_label
from quizbank.drawing.lettering import from_latex
from quizbank.drawing.placement import RIGHT, UP
from quizbank.errors import AuthorError
from quizbank.figures.plot.contents import Contents, Curve, Point
from quizbank.figures.plot.curves import Path, Swept
from quizbank.figures.plot.places import Place
from quizbank.figures.shared.wording import in_words
from quizbank.formulas.typeset import symbol
from quizbank.numbers import Array

_DASHES = {
    "solid": "",
    "dashed": "8 4",
    "dotted": "2 3",
    "dash-dot": "11 3 2 3",
    "long": "17 5",
    "double": "9 3 2 3 2 3",
}
_COLOURS = (BLUE, RED, AMBER, INK)
_THIN, _GUIDE = Pen(0.9), Pen(0.7, dashes="4 3")
_TINTS = (Pen(fill=BLUE, opacity=0.2), Pen(fill=AMBER, opacity=0.42), Pen(fill=INK, opacity=0.08))
_WIDEST_LABEL, _SAMPLE = 130, 30
_TOGETHER = 3
_SHORTEST_WITH_AN_ARROW = 22


@dataclass(frozen=True)
class _Traced:
    curve: Curve
    lines: list[Array]
    label: Label
    pen: Pen


def _pens(curves: Sequence[Curve]) -> Iterator[Pen]:
    """Curves with one label are drawn alike, and those with different labels in different dashes."""
    taken = {curve.style or ("" if curve.label else "solid") for curve in curves}
    dashes, colours = cycle([name for name in _DASHES if name not in taken]), cycle(_COLOURS)
    styles: dict[str, str] = {"": "solid"}
    hues: dict[str, str] = {}
    for curve in curves:
        text = curve.label.text
        if curve.style == "thin":
            yield _THIN
            continue
        if not curve.style and text not in styles:
            styles[text] = next(dashes)
        if text not in hues:
            hues[text] = next(colours)
        yield Pen(2, hues[text], _DASHES.get(curve.style or styles[text], ""))


def _name(point: Point, values: TrueValues) -> list[Label]:
    if point.label is not None:
        return point.label.lines(values, _WIDEST_LABEL)
    is_symbol = point.name[0].isalpha() and point.name.isascii() and (len(point.name) == 1 or "_" in point.name)
    return [from_latex(symbol(point.name)) if is_symbol and "'" not in point.name else as_label(point.name)]


class Painter:
    def __init__(self, contents: Contents, values: TrueValues, frame: Frame) -> None:
        self._contents, self._values, self._frame, self._canvas = contents, values, frame, Canvas()
        self._points = [(point, _name(point, values), self._spot(point.place)) for point in contents.points]
        self._curves = list(map(self._traced, contents.curves, _pens(contents.curves)))
        self._narrator = Narrator(frame, {in_words(name): at for _, name, at in self._points if name})
        self._traces: list[tuple[str, Sequence[Array]]] = []
        box, origin = frame.box, frame.origin
        self._axes = [origin.real + np.array([0, 1j * box.top]), 1j * origin.imag + np.array([0, box.right])]
        self._guides = [
            np.array([complex(origin.real, at.imag), at, complex(at.real, origin.imag)])
            for point, _, at in self._points
            if point.guides
        ]

    def _spot(self, place: Place) -> complex:
        spot = complex(place.on_page(self._values, self._frame)[0])
        if abs(self._frame.box.nearest(spot) - spot) > 0.5:
            problem = "This point is outside the axes. Widen their 'from' and 'to', or leave those out."
            raise self._values.variant.question.error(problem, place.line)
        return spot

    def _traced(self, curve: Curve, pen: Pen) -> _Traced:
        values, frame, box = self._values, self._frame, self._frame.box
        with values.blame(curve.line):
            if curve.style == "dots" and isinstance(curve.shape, Path):
                dots = curve.shape.corners(values, frame).tolist()
                lines = [np.array([dot]) for dot in dots if abs(box.nearest(dot) - dot) < 0.5]
            else:
                stretches = (part for line in curve.shape.trace(values, frame) for part in polylines.clipped(line, box))
                lines = [polylines.simplified(line) for line in stretches if polylines.length_of(line) > 0.05]
            is_idle = isinstance(curve.shape, Swept) and curve.shape.is_empty(values)
            if not lines and curve.called and not is_idle and not isinstance(curve.shape, Path):
                raise AuthorError("This curve is wholly outside the axes. Widen their 'from' and 'to'.")
        return _Traced(curve, lines, curve.label.label(values), pen)

    def _obstacles(self, but: Label | None = None) -> list[Array]:
        lines = [line for each in self._curves if each.label != but for line in each.lines]
        return [*lines, *self._axes, *self._guides, *(np.array([at]) for _, _, at in self._points)]

    def paint(self) -> TracedDrawing:
        canvas, frame, contents = self._canvas, self._frame, self._contents
        frame.paint(canvas, grid=contents.grid)
        title = contents.title.lines(self._values)
        canvas.label(title, (complex(frame.box.right / 2, frame.top - 2), UP))
        sentences = [f"A plot{': ' * bool(title)}{in_words(title)}."]
        sentences += [frame.x.described("horizontal"), frame.y.described("vertical")]
        of_curves = [sentence for each in self._curves if each.lines for sentence in self._paint_curve(each)]
        sentences += [*self._paint_points(), *of_curves]
        sentences += self._paint_notes()
        sentences += self._paint_areas()
        self._name_curves()
        drawing = canvas.drawing(" ".join(filter(None, sentences)), room_on_right=frame.lopsidedness)
        ticks = [label for ruler in (frame.x, frame.y) for _, label in ruler.ticks]
        return TracedDrawing.of(
            drawing, self._traces, [*title, frame.x.title, frame.y.title, *ticks], frame.rulings(grid=contents.grid)
        )

    def _paint_points(self) -> Iterator[str]:
        canvas, obstacles = self._canvas, self._obstacles()
        for guide in self._guides:
            canvas.line(guide.tolist(), _GUIDE)
        groups: dict[complex, list[Label]] = {}
        for point, name, at in self._points:
            if point.mark != "none":
                canvas.circle(at, 3.2, Pen(1.3) if point.mark == "open" else Pen(0.5, fill=INK))
            # Two labels beside one dot would seem to belong to something else.
            near = next((other for other in groups if abs(other - at) < _TOGETHER), at)
            lines = groups.setdefault(near, [])
            is_short = len(lines) == len(name) == 1 and (lines[0] + name[0]).width < _WIDEST_LABEL
            lines[:] = [lines[0] + ", " + name[0]] if is_short else [*lines, *name]
            self._traces.append((f"{point.mark} {in_words(name)}", [np.array([at])]))
            if name or point.mark != "none":
                called = f"Point {in_words(name)}" if name else "A point"
                yield f"{called}{', an open circle,' * (point.mark == 'open')} is at {self._narrator.coordinates(at)}."
        for at, lines in groups.items():
            if lines:
                canvas.label(lines, *clear_spots(at, lines, obstacles, self._frame.box), leader=True)

    def _paint_curve(self, traced: _Traced) -> Iterator[str]:
        canvas, curve, narrator = self._canvas, traced.curve, self._narrator
        self._traces.append((f"{curve.style} {traced.label}", traced.lines))
        if curve.style == "dots":
            for dot in traced.lines:
                self._paint_dot(complex(dot[0]), traced)
            places = ", ".join(narrator.coordinates(complex(dot[0])) for dot in traced.lines)
            yield f"Dots{traced.label.between(' labelled ')} are at {places}."
            return
        joined = polylines.joined(traced.lines)
        for line in joined:
            canvas.line(line.tolist(), traced.pen)
        for line in traced.lines if curve.arrows else ():
            if polylines.length_of(line) > _SHORTEST_WITH_AN_ARROW:
                middle, way = polylines.straight_middle(line)
                canvas.head(middle + 5 * way, way, 10, traced.pen.colour)
                self._traces.append(("arrow", [np.array([middle + 10 * way])]))
        if curve.called:
            styled = f"A {curve.style} line" if curve.style in ("dashed", "dotted", "dash-dot") else curve.called
            called = f"The line labelled {traced.label}" if traced.label else styled
            yield f"{called}{', followed along its arrows,' * curve.arrows} {narrator.course(traced.lines)}."
            yield narrator.readings(joined)

    def _paint_dot(self, at: complex, traced: _Traced) -> None:
        """Each set of dots has a shape of its own."""
        sets = list(dict.fromkeys(each.label for each in self._curves if each.curve.style == "dots"))
        corners, turn = ((12, 0), (4, 0.125), (3, -0.25), (4, 0), (3, 0.25))[sets.index(traced.label) % 5]
        outline = at + (3.2 if corners > 4 else 4.4) * np.exp(2j * np.pi * (np.arange(corners) / corners + turn))
        self._canvas.shape(outline.tolist(), Pen(fill=traced.pen.colour))

    def _paint_notes(self) -> Iterator[str]:
        for note in self._contents.notes:
            lines, at = note.text.lines(self._values, _WIDEST_LABEL), self._spot(note.place)
            if lines:
                around = clear_spots(at, lines, self._obstacles(), self._frame.box)
                self._canvas.label(lines, (at, 0j), *around, leader=True)
                self._traces.append((in_words(lines), [np.array([at])]))
                yield f"The place {self._narrator.coordinates(at)} is labelled {in_words(lines)}."

    def _paint_areas(self) -> Iterator[str]:
        values, box, canvas = self._values, self._frame.box, self._canvas
        kinds = list(dict.fromkeys(area.label.text for area in self._contents.areas))
        for area in self._contents.areas:
            with values.blame(area.line):
                polygons = [polylines.cropped(each, box) for each in area.shape.trace(values, self._frame)]
            polygons = [polylines.simplified(each) for each in polygons if polylines.length_of(each) > 1]
            polygons = [each for each in polygons if len(each) > 2]
            lines = area.label.lines(values, _WIDEST_LABEL)
            for polygon in polygons:
                canvas.tint(polygon.tolist(), _TINTS[kinds.index(area.label.text) % len(_TINTS)])
            edges = [np.append(polygon, polygon[0]) for polygon in polygons]
            self._traces.append((f"area {in_words(lines)}", edges))
            if polygons and lines:
                at = roomiest(polygons, [*edges, *self._obstacles()])
                canvas.label(lines, (at, 0j), *clear_spots(at, lines, self._obstacles(), box), leader=True)
            for polygon in polygons[:4]:
                called = f"the shaded area labelled {in_words(lines)}" if lines else "a shaded area"
                yield f"The edge of {called} {self._narrator.outline(polygon)}."

    def _name_curves(self) -> None:
        """Beside each curve if there is room for all. Otherwise in a key, if their dashes tell them apart."""
        named: dict[Label, _Traced] = {}
        for each in (each for each in self._curves if each.label and each.lines):
            first = named.get(each.label)
            named[each.label] = replace(first, lines=first.lines + each.lines) if first else each
        labels, spots, taken, is_crowded = [], [], list[Array](), False
        for each in named.values():
            labels.append(each.curve.label.lines(self._values, _WIDEST_LABEL))
            others = [*self._obstacles(but=each.label), *taken]
            found, room = spots_beside(each.lines, labels[-1], others, self._frame.box)
            spots.append(found)
            is_crowded = is_crowded or room is None or each.curve.style == "dots"
            taken += [] if room is None else [room]
        looks = [(each.pen.width, each.pen.dashes) for each in named.values() if each.curve.style != "dots"]
        plain = {(each.pen.width, each.pen.dashes) for each in self._curves if not each.label and each.lines}
        if not is_crowded or len(set(looks) - plain) < len(looks):
            for lines, found in zip(labels, spots, strict=True):
                self._canvas.label(lines, *found, leader=True)
            return
        entries = [each.curve.label.lines(self._values, self._frame.size[0] - 2 * _SAMPLE) for each in named.values()]
        for each, lines, at in zip(named.values(), entries, key_places(entries, _SAMPLE, self._frame), strict=True):
            if each.curve.style == "dots":
                self._paint_dot(at + _SAMPLE - 8, each)
            else:
                self._canvas.line([at, at + _SAMPLE], each.pen)
            self._canvas.label(lines, (at + _SAMPLE + 2, RIGHT), flush_left=True)
