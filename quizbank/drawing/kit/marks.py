"""What a draughtsman adds to a drawing: letters, notes, dimensions, angles and axes."""

import cmath
import math
from dataclasses import replace
from itertools import pairwise

from quizbank.drawing import geometry, symbols
from quizbank.drawing.canvas import INK, THIN, Pen
from quizbank.drawing.geometry import cross, unit
from quizbank.drawing.kit.outlines import headed
from quizbank.drawing.kit.piece import COLOURS, Piece, Stage, symbol
from quizbank.drawing.kit.scene import ALL_WAYS, NEAR, Scene
from quizbank.drawing.labels import station
from quizbank.drawing.placement import DOWN, RIGHT, UP

_GUIDE = Pen(0.6, dashes="4 3")
_STAND_OFFS = range(20, 200, 7)


@symbol(Stage.MARK, 1, each=True, noun="point", usual_label="name")
def letter(scene: Scene, piece: Piece) -> None:
    scene.label(piece, scene.spots_around(piece.at, 1), urgency=1)


@symbol(Stage.MARK, 1, "colour size", each=True)
def dot(scene: Scene, piece: Piece) -> None:
    scene.canvas.circle(piece.at, 2.6 * piece.size, Pen(0.5, fill=COLOURS.get(piece.words.get("colour", ""), INK)))
    scene.label(piece, scene.spots_around(piece.at, 3 * piece.size), urgency=1)


@symbol(Stage.MARK, 1, "size", noun="centre of mass")
def centroid(scene: Scene, piece: Piece) -> None:
    radius = 5.5 * piece.size
    scene.canvas.circle(piece.at, radius, Pen(1))
    for spoke in (radius, -radius):
        scene.canvas.tint([piece.at, *geometry.swept(piece.at, spoke, math.pi / 2)], Pen(fill=INK))
    scene.label(piece, scene.spots_around(piece.at, radius), urgency=1)


@symbol(Stage.MARK, 1, needs="label")
def text(scene: Scene, piece: Piece) -> None:
    scene.label(piece, [(piece.at, 0j), *((piece.at, way) for way in scene.freest(piece.at))], urgency=1)


@symbol(Stage.MARK, 1, "side size", needs="label")
def note(scene: Scene, piece: Piece) -> None:
    ways = [piece.ways["side"]] if "side" in piece.ways else scene.freest(piece.at, ALL_WAYS[4:])
    tails = [piece.at + way * far * piece.size for far in range(26, 130, 12) for way in ways]
    tail = next((each for each in tails if _has_room(scene, piece, each)), tails[0])
    way = unit(tail - piece.at)
    headed(scene, [tail, scene.edge(piece.at, way)], THIN, size=6)
    scene.label(piece, [(tail, math.copysign(1, way.real) if abs(way.real) > 0.3 else way), (tail, way)], urgency=1)


def _has_room(scene: Scene, piece: Piece, tail: complex) -> bool:
    size, way = piece.text_size + 8 + 6j, tail - piece.at
    corners = geometry.box(tail + math.copysign(size.real / 2, way.real), size.real, size.imag)
    return all(scene.canvas.is_clear(*ends) for ends in (*pairwise(geometry.closed(corners)), corners[::2]))


def _is_room_for(scene: Scene, piece: Piece, start: complex, end: complex, side: complex) -> bool:
    way = unit(end - start)
    depth = abs(side.real) * piece.text_size.real + abs(side.imag) * piece.text_size.imag + 4
    for other_start, other_end, other_depth in scene.dimension_lines:
        shares = sorted(geometry.dot(each - start, way) for each in (other_start, other_end))
        if abs(cross(way, unit(other_end - other_start))) < 0.1 and shares[0] < abs(end - start) - 2 and shares[1] > 2:
            near, far = sorted(geometry.dot(other_start + each - start, side) for each in (0, other_depth))
            if near - 7 < depth and far + 7 > 0:
                return False
    for tip in scene.arrow_ends:
        is_abreast = -3 < geometry.dot(tip - start, way) < abs(end - start) + 3
        if is_abreast and -8 < geometry.dot(tip - start, side) < 45:
            return False
    inset = way * min(7, abs(end - start) / 4)  # It may run up to the members that it measures between.
    start, end, middle = start + inset, end - inset, (start + end) / 2
    strokes = [(start, end), (start - side * 7, end - side * 7), (middle - side * 7, middle + side * depth)]
    return all(scene.canvas.is_clear(*stroke) for stroke in strokes)


def _dimension_line(scene: Scene, piece: Piece, way: complex, side: complex) -> tuple[complex, complex]:
    """The nearest place that is clear, unless it can line up with an earlier dimension."""
    # A rotor is so thin that a dimension to its centre would otherwise seem to have room across it.
    rims = [scene.edge(point, side) for point in piece.points if scene.found_at(point, "rotor")]
    outermost = max(geometry.dot(point, side) for point in (*piece.points, *rims))
    # `side` need not be square to `way` in an isometric view.
    slant = abs(cross(way, side))
    earlier = (
        cross(way, start - piece.at) / cross(way, side) + geometry.dot(piece.at, side)
        for start, end, _ in scene.dimension_lines
        if abs(cross(way, unit(end - start))) < 0.01
    )
    if slant < 0.99:
        outermost = geometry.dot(piece.at, side)
    levels = [level for level in earlier if 12 < level - outermost < 90] + [outermost + far for far in _STAND_OFFS]
    places = []
    for level in levels:
        start = piece.at + side * (level - geometry.dot(piece.at, side))
        places.append((start, geometry.lines_meet(start, way, piece.points[1], side)[0]))
    return next((ends for ends in places if _is_room_for(scene, piece, *ends, side)), places[-len(_STAND_OFFS)])


@symbol(Stage.DIMENSION, 2, "side along")
def dimension(scene: Scene, piece: Piece) -> None:
    start, end = piece.points
    wanted, way = piece.ways.get("side"), unit(end - start)
    way = {"horizontal": RIGHT, "vertical": DOWN}.get(piece.words.get("along", ""), way)
    if abs(geometry.dot(end - start, way)) < NEAR:
        return
    side = scene.outward((start + end) / 2, way * (1j if way.real > 1e-6 or way == DOWN else -1j))
    if wanted and abs(cross(way, wanted)) > 0.1:
        is_oblique = 0.1 < abs(wanted.real) < 0.95 or ("isometric" in piece.words and "along" not in piece.words)
        side = wanted if is_oblique else side * math.copysign(1, geometry.dot(side, wanted))
    if wanted == 0:
        end = start + way * geometry.dot(end - start, way)
    else:
        ends = _dimension_line(scene, piece, way, side)
        for point, foot in zip(piece.points, ends, strict=True):
            tips = (tip for tip in scene.arrow_ends if abs(geometry.nearest_on(point, foot, tip) - tip) < NEAR)
            if geometry.dot(foot - (edge := next(tips, scene.edge(point, side))), side) > 0:
                scene.line([edge + side * 3, foot + side * 4], THIN)
        start, end = ends
    normal = way * 1j * math.copysign(1, geometry.dot(way * 1j, side))
    symbols.dimension(scene.canvas, start, end, (), normal)
    depth = abs(normal.real) * piece.text_size.real + abs(normal.imag) * piece.text_size.imag + 4
    scene.dimension_lines.append((start, end, normal * depth))
    middle, way = (start + end) / 2, unit(end - start)
    # A label that is longer than its dimension stands beyond the tips of the extension lines.
    overhangs = abs(way.real) * piece.text_size.real + abs(way.imag) * piece.text_size.imag > abs(end - start) - 10
    spots = [(middle + normal * 5 * overhangs, normal), (middle, -normal)]
    if abs(end - start) < 60:
        spots += [(end + way * 12, way), (start - way * 12, -way)]
    spots += [(middle + (end - start) * share, each) for share in (0.25, -0.25) for each in (normal, -normal)]
    scene.label(piece, spots, urgency=1)


def _arms(scene: Scene, piece: Piece) -> tuple[complex, complex, complex]:
    """The corner, and the arms from it. With two points, the first arm is a direction."""
    if len(piece.points) == 3:
        return piece.points[1], piece.at - piece.points[1], piece.points[2] - piece.points[1]
    return piece.at, piece.ways.get("from", RIGHT) * 60, piece.points[1] - piece.at


@symbol(Stage.MARK, (2, 3), "from sense size")
def angle(scene: Scene, piece: Piece) -> None:
    corner, first, second = _arms(scene, piece)
    sweep = cmath.phase(unit(second) / unit(first))
    if sense := piece.words.get("sense"):
        sweep %= math.tau if sense == "clockwise" else -math.tau
    if abs(sweep) < 0.01:
        return
    inside = max(abs(scene.edge(corner, unit(arm)) - corner) for arm in (first, second))
    radius = inside + min(max(20, 16 / abs(sweep)), 48, max(0.6 * abs(second), 14)) * piece.size
    earlier = scene.pieces[: scene.pieces.index(piece)]
    radius += 7 * sum(p.symbol is piece.symbol and abs(_arms(scene, p)[0] - corner) < NEAR for p in earlier)
    for arm in map(unit, (first, second)):
        if all(geometry.dot(arm, other) < 0.999 for other in scene.ways_from(corner)):
            scene.line([corner, corner + arm * (radius + 16)], _GUIDE)
    path = geometry.swept(corner, unit(first) * radius, sweep)
    headed(scene, path, THIN, "end" if sense else "none", 6)
    spokes = [unit(first) * cmath.rect(1, sweep * share) for share in (0.5, 0.3, 0.7)]
    scene.take(corner, unit(first), unit(second), *spokes)
    spots = [(corner + spokes[0] * (radius + far), spokes[0]) for far in (0, 5, 10, 16)]
    spots += [(corner + spoke * radius, spoke) for spoke in spokes[1:]]
    if abs(sweep) < 0.7:
        turn = math.copysign(1, sweep) * 1j
        spots += [(path[0], -unit(first) * turn), (path[-1], unit(second) * turn)]
    scene.label(piece, spots, urgency=2)


@symbol(Stage.MARK, 3, "size")
def right_angle(scene: Scene, piece: Piece) -> None:
    corner, *arms = _arms(scene, piece)
    first, second = (unit(arm) * 9 * piece.size for arm in arms)
    scene.canvas.line([corner + first, corner + first + second, corner + second], THIN)
    scene.label(piece, [(corner + first + second, first + second or UP)])


@symbol(Stage.MARK, 1, "direction turn size", noun="set of axes")
def axes(scene: Scene, piece: Piece) -> None:
    across = piece.ways.get("direction", RIGHT)
    ways = (
        [cmath.rect(1, math.pi / 6), UP, cmath.rect(1, 5 * math.pi / 6)]
        if "isometric" in piece.words
        else [across, across * -1j]
    )
    for index, way in enumerate(ways):
        tip = piece.at + way * 38 * piece.size
        headed(scene, [piece.at, tip], Pen(0.9), size=7)
        name = piece.lines[index] if piece.lines[index:] else station("xyz"[index])
        scene.label(replace(piece, lines=[name], ways={}), [(tip, way), (tip, way * 1j), (tip, way * -1j)], urgency=1)
        scene.take(piece.at, way)
