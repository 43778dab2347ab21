"""Pipes, tanks, manometers, gauges and pistons."""

import math
from itertools import pairwise

from quizbank.drawing import geometry
from quizbank.drawing.canvas import BLUE, OUTLINE, THIN, Pen
from quizbank.drawing.geometry import Path, unit
from quizbank.drawing.kit.piece import MOST_POINTS, Piece, Stage, symbol
from quizbank.drawing.kit.scene import Scene
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP, Box

_TUBE = 4.5
"""Half the bore of a manometer."""


def _pipe_sides(piece: Piece) -> tuple[Path, Path]:
    widths = piece.lengths.get("width", [12 * piece.size])
    halves = [max(widths[min(index, len(widths) - 1)] / 2, 2) for index in range(len(piece.points))]
    return geometry.beside(piece.points, halves), geometry.beside(piece.points, [-half for half in halves])


def _manometer_line(piece: Piece) -> tuple[Path, Path, Path]:
    """The middle of the tube: above the first surface, between the surfaces, and above the second."""
    first, second = piece.points if len(piece.points) == 2 else piece.points[1:3]
    top = min(first.imag, second.imag) - 28
    radius, across = min(abs(second.real - first.real) / 2, 22), math.copysign(1, second.real - first.real)
    level = max(first.imag, second.imag) + 16
    bends = [
        *geometry.swept(complex(first.real + across * radius, level), -across * radius, -across * math.pi / 2),
        *geometry.swept(complex(second.real - across * radius, level), DOWN * radius, -across * math.pi / 2),
    ]
    mouths = (piece.at, piece.points[-1]) if piece.points[2:] else (complex(first.real, top), complex(second.real, top))
    limbs = [[mouth, complex(end.real, mouth.imag), end] for mouth, end in zip(mouths, (first, second), strict=True)]
    return _distinct(limbs[0]), _distinct([first, *bends, second]), _distinct(limbs[1][::-1])


def _distinct(path: Path) -> Path:
    return [path[0], *(end for start, end in pairwise(path) if abs(end - start) > 0.1)]


def _bore(piece: Piece) -> Path:
    if piece.symbol.name == "manometer":
        return geometry.band(_distinct([point for stretch in _manometer_line(piece) for point in stretch]), _TUBE)
    if piece.symbol.name == "tank":
        return Box.around(piece.points).corners
    one, other = _pipe_sides(piece)
    return [*one, *other[::-1]]


def _walls(scene: Scene, piece: Piece, *walls: Path) -> None:
    """They are left open wherever another pipe or vessel joins."""
    others = []
    for other in scene.pieces:
        if other is not piece and other.symbol.name in ("pipe", "manometer", "tank"):
            # A pipe that ends on a tank's wall has to reach just past it to open it.
            others.append(_bore(_lengthened(other) if other.symbol.name == "pipe" else other))
    for wall in walls:
        for stretch in geometry.outside(wall, others):
            scene.line(stretch, OUTLINE)


def _lengthened(piece: Piece) -> Piece:
    first, *between, last = piece.points
    ends = [end + unit(end - inner) * 0.3 for end, inner in ((first, piece.points[1]), (last, piece.points[-2]))]
    return Piece(piece.symbol, [ends[0], *between, ends[1]], lengths=piece.lengths, numbers=piece.numbers)


@symbol(Stage.JOIN, (2, MOST_POINTS), "width size fill")
def pipe(scene: Scene, piece: Piece) -> None:
    one, other = _pipe_sides(piece)
    scene.fill([*one, *other[::-1]], piece.words.get("fill", "water"))
    _walls(scene, piece, one, other)
    longest = max(range(len(one) - 1), key=lambda index: abs(one[index + 1] - one[index]))
    scene.label_along(piece, piece.points[longest : longest + 2], abs(one[longest] - other[longest]) / 2)


def _free_surface(scene: Scene, start: complex, end: complex) -> None:
    scene.line([start, end], Pen(1, BLUE))
    mark = start + (end - start) * 0.78
    scene.canvas.shape([mark, mark - 4.5 - 8j, mark + 4.5 - 8j], Pen(0.9))
    for depth, half in ((3, 6), (6, 3)):
        scene.canvas.line([mark + depth * DOWN - half, mark + depth * DOWN + half], THIN)


@symbol(Stage.JOIN, 2, noun="free surface")
def surface(scene: Scene, piece: Piece) -> None:
    _free_surface(scene, *piece.points)
    scene.label_along(piece, piece.points, side=UP)


@symbol(Stage.JOIN, 2, "level closed fill")
def tank(scene: Scene, piece: Piece) -> None:
    left, top, right, bottom = frame = Box.around(piece.points)
    level = (
        min(max(piece.places["level"][0].imag, top), bottom) if "level" in piece.places else top + (bottom - top) / 6
    )
    liquid, corners = Box(left, level, right, bottom).corners, frame.corners
    if (fill := piece.words.get("fill", "water")) != "none":
        scene.fill(liquid, fill)
        if level > top:
            _free_surface(scene, *liquid[:2])
    _walls(scene, piece, [*corners[1:], corners[0], *corners[1:2] * (piece.words.get("closed") == "true")])
    scene.label_region(piece, liquid)


@symbol(Stage.JOIN, (2, 4), "fill first_fill second_fill", noun="U-tube manometer")
def manometer(scene: Scene, piece: Piece) -> None:
    stretches = _manometer_line(piece)
    for stretch, name in zip(stretches, ("first_fill", "fill", "second_fill"), strict=True):
        if stretch[1:]:
            scene.fill(geometry.band(stretch, _TUBE), piece.words.get(name, "dark" if name == "fill" else "none"))
    whole = _distinct([point for stretch in stretches for point in stretch])
    _walls(scene, piece, geometry.beside(whole, _TUBE), geometry.beside(whole, -_TUBE))
    bottom = geometry.middle_of(stretches[1][1:-1]).real + 1j * (max(point.imag for point in stretches[1]) + _TUBE)
    scene.label(piece, [(bottom, DOWN), (stretches[1][1] - _TUBE, LEFT), (stretches[1][-2] + _TUBE, RIGHT)])


@symbol(Stage.SUPPORT, 1, "side size", noun="pressure gauge")
def gauge(scene: Scene, piece: Piece) -> None:
    side, radius = piece.ways.get("side") or scene.freest(piece.at, (UP, RIGHT, LEFT))[0], 10 * piece.size
    bores = [_bore(other) for other in scene.pieces if other.symbol.name == "pipe"]
    stem = geometry.outside([piece.at, piece.at + side * 200], bores)
    foot = stem[0][0] if stem else piece.at
    dial = foot + side * (12 + radius)
    scene.canvas.line([foot, foot + side * 12], OUTLINE)
    scene.canvas.circle(dial, radius)
    scene.canvas.arrow(dial - radius * (0.45 - 0.45j), dial + radius * (0.55 - 0.55j), THIN, 5)
    scene.take(piece.at, side)
    scene.label(piece, [(dial + way * radius, way) for way in (side, side * 1j, side * -1j)])


@symbol(Stage.BODY, 2, "width size fill", noun="cylinder and piston")
def piston(scene: Scene, piece: Piece) -> None:
    head, face = piece.points
    way, width = unit(face - head), piece.length("width", 64)
    gas = geometry.band(piece.points, width / 2)
    scene.fill(gas, piece.words.get("fill", "oil"))
    barrel = geometry.band([head, face + way * 36], width / 2)
    scene.canvas.line([barrel[1], barrel[0], barrel[3], barrel[2]], Pen(2.2))
    plate = geometry.box(face + way * 5.9, 12, width - 3, way)
    scene.fill(plate, "dark")
    scene.canvas.shape(plate, OUTLINE, solid=False)
    scene.body(plate)
    scene.label_region(piece, gas)
