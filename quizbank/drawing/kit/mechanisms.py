"""Links, sliders, masses, springs and dampers."""

import cmath
import math

from quizbank.drawing import geometry, symbols
from quizbank.drawing.canvas import OUTLINE, Pen
from quizbank.drawing.geometry import dot, unit
from quizbank.drawing.kit.piece import MOST_POINTS, Piece, Stage, symbol
from quizbank.drawing.kit.scene import NEAR, Scene
from quizbank.drawing.placement import DOWN, RIGHT

_LINK = Pen(2.8)
_ELEMENTS = ("spring", "damper", "resistor")
_WHEEL = 4.5


@symbol(Stage.JOIN, (2, MOST_POINTS), "style colour")
def link(scene: Scene, piece: Piece) -> None:
    for point in piece.points:
        scene.hinge(point)
    scene.line(piece.points, piece.pen(_LINK), over_bodies=True)
    scene.label_along(piece, piece.points, 2)


@symbol(Stage.BODY, (2, MOST_POINTS), "width size fill style colour")
def bar(scene: Scene, piece: Piece) -> None:
    half = max(piece.length("width", 9) / 2, 1.5)
    first, *between, last = piece.points
    # It runs a little past its ends, so that whatever is attached there stands on it.
    ends = [end + unit(end - inner) * 0.2 for end, inner in ((first, piece.points[1]), (last, piece.points[-2]))]
    outline = geometry.band([ends[0], *between, ends[1]], half)
    scene.shape(piece, outline, "grey")
    scene.body(outline, reach=2.5 * half)
    scene.label_along(piece, piece.points, half)


def _abreast_of(scene: Scene, piece: Piece) -> list[Piece]:
    return [other for other in scene.pieces if other.symbol.name in _ELEMENTS and {*other.points} == {*piece.points}]


def _spacing(count: int) -> float:
    """Between springs and their like that stand side by side. A middle one needs room for its label."""
    return 46 if count > 2 else 30


def _mass_size(scene: Scene, piece: Piece, way: complex) -> tuple[float, float]:
    """Along and across `way`: enough for its label, and for all that stand side by side on one face."""
    text = piece.text_size * ("label_side" not in piece.ways)
    length = max(48, abs(way.real) * text.real + abs(way.imag) * text.imag + 10)
    height = max(34, abs(way.imag) * text.real + abs(way.real) * text.imag + 6)
    for other in (p for p in scene.pieces if p.symbol.name in _ELEMENTS and piece.at in p.points):
        count = len(_abreast_of(scene, other))
        face = (count - 1) * _spacing(count) + 22
        if abs(dot(unit(other.points[1] - other.at), way)) > 0.7:
            height = max(height, face)
        else:
            length = max(length, face)
    return piece.length("width", length), piece.length("height", height)


def _floor(scene: Scene, piece: Piece, way: complex, length: float, height: float) -> None:
    down = way * 1j
    level = piece.at + down * height / 2
    if piece.words["rests_on"] == "wheels":
        for along in (-0.3, 0.3):
            scene.canvas.circle(level + way * length * along + down * _WHEEL, _WHEEL, Pen(1.1))
        level += down * 2 * _WHEEL
    symbols.wall(scene.canvas, level, way * (length / 2 + 16), down)
    scene.take(piece.at, down, down + way, down - way)


@symbol(Stage.BODY, 1, "width height size direction turn rests_on fill style colour", each=True)
def mass(scene: Scene, piece: Piece) -> None:
    way, middle = piece.ways.get("direction", RIGHT), piece.at
    if surface := piece.places.get("rests_on"):
        way = unit(surface[-1] - surface[0])
        way *= math.copysign(1, way.real)
    length, height = _mass_size(scene, piece, way)
    if "rests_on" in piece.words:  # Masses in a row stand on one floor.
        row = (p for p in scene.pieces if "rests_on" in p.words and abs(dot(p.at - middle, way * 1j)) < NEAR)
        height = piece.length("height") or max(_mass_size(scene, other, way)[1] for other in row)
    if surface:
        middle += way * 1j * (dot(surface[0] - middle, way * 1j) - height / 2)
        scene.move(piece.at, middle)
        scene.take(middle, way * 1j)
    elif "rests_on" in piece.words:
        _floor(scene, piece, way, length, height)
    outline = geometry.box(middle, length, height, way)
    scene.shape(piece, outline, "grey")
    scene.body(outline)
    if any(p.symbol.name in ("link", "hinge", "dot", "centroid") and piece.at in p.points for p in scene.pieces):
        scene.label(piece, scene.spots_around(middle))
    else:
        scene.label_body(piece, outline, middle)


@symbol(Stage.BODY, 1, "size fill colour", each=True)
def ball(scene: Scene, piece: Piece) -> None:
    outline = geometry.ring(piece.at, 9 * piece.size)
    scene.shape(piece, outline, "dark")
    scene.body(outline)
    scene.label(piece, scene.spots_around(piece.at))


@symbol(Stage.BODY, 1, "direction turn guides size fill")
def slider(scene: Scene, piece: Piece) -> None:
    way, length, height = piece.ways.get("direction", RIGHT), 36 * piece.size, 22 * piece.size
    outline = geometry.box(piece.at, length, height, way)
    scene.shape(piece, outline, "grey")
    scene.body(outline)
    scene.hinge(piece.at)
    pull = sum(scene.ways_from(piece.at)) - DOWN * (2 if abs(way.real) > 0.9 else 0.01)
    sides = sorted((way * 1j, way * -1j), key=lambda side: dot(side, pull))
    for side in sides[: int(piece.words.get("guides", 1))]:
        symbols.wall(scene.canvas, piece.at + side * height / 2, way * (length / 2 + 14), side)
        scene.take(piece.at, side, side + way, side - way)
    scene.label(piece, scene.spots_around(piece.at))


def element_ends(scene: Scene, piece: Piece, half_width: float) -> tuple[complex, complex]:
    """Where a spring or its like starts and ends, beside any others that join the same points. Also labels it."""
    others = _abreast_of(scene, piece)
    way = unit(others[0].points[1] - others[0].at)
    normal = way * (1j if way.real - way.imag > 0 else -1j)
    shift = normal * _spacing(len(others)) * (others.index(piece) - (len(others) - 1) / 2)
    ends = []
    for point, other in (piece.points, piece.points[::-1]):
        inward = unit(other - point)
        if not shift:
            ends.append(scene.edge(point, inward))
        elif scene.edge(point + shift, inward) != point + shift or scene.found_at(point, "wall"):
            ends.append(scene.edge(point + shift, inward))
        else:  # Nothing here is broad enough to take them all, so a yoke does.
            fork = scene.edge(point, inward) + inward * 10
            scene.line([point, fork, fork + shift], OUTLINE)
            ends.append(fork + shift)
    if dot(ends[1] - ends[0], piece.points[1] - piece.at) < 8 * abs(piece.points[1] - piece.at):
        ends = [point + shift for point in piece.points]
    scene.label_along(piece, ends, half_width, shift)
    return ends[0], ends[1]


@symbol(Stage.JOIN, 2, "size")
def spring(scene: Scene, piece: Piece) -> None:
    symbols.zigzag(scene.canvas, *element_ends(scene, piece, 8 * piece.size), 7 * piece.size)


@symbol(Stage.JOIN, 2, "size")
def damper(scene: Scene, piece: Piece) -> None:
    start, end = element_ends(scene, piece, 8 * piece.size)
    middle, scale = (start + end) / 2, unit(end - start) * min(piece.size, abs(end - start) / 26)
    for stroke in ([10 - 7j, -10 - 7j, -10 + 7j, 10 + 7j], [1 - 4.5j, 1 + 4.5j]):
        scene.canvas.line([middle + point * scale for point in stroke], OUTLINE)
    scene.canvas.line([start, middle - 10 * scale], OUTLINE)
    scene.canvas.line([middle + scale, end], OUTLINE)


@symbol(Stage.SUPPORT, 1, "side size")
def torsion_spring(scene: Scene, piece: Piece) -> None:
    side = piece.ways.get("side") or scene.freest(piece.at)[0]
    turns = (step / 48 for step in range(49))
    coil = [piece.at + side * cmath.rect((5 + 13 * t) * piece.size, 2 * math.tau * t) for t in turns]
    anchor = coil[-1] + side * 9
    scene.canvas.line([*coil, anchor], Pen(1.1))
    symbols.wall(scene.canvas, anchor, side * 12j, side)
    scene.take(piece.at, side)
    scene.label(piece, scene.spots_around(piece.at, 19 * piece.size))
