"""Solids in isometric: x runs down to the right, y up, and z down to the left. A later solid hides an earlier one."""

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise

from quizbank.drawing import geometry
from quizbank.drawing.canvas import THIN
from quizbank.drawing.geometry import Path, cross, dot, unit
from quizbank.drawing.kit.piece import MOST_POINTS, Piece, Stage, symbol
from quizbank.drawing.kit.scene import Scene
from quizbank.drawing.placement import UP

X, Y, Z = cmath.rect(1, math.pi / 6), UP, cmath.rect(1, 5 * math.pi / 6)

# The half axes of the ellipse that a circle of radius 1 becomes.
_MAJOR, _MINOR = math.sqrt(1.5), math.sqrt(0.5)
_SOLIDS = ("box", "prism", "cylinder", "cone", "sphere")


def _extruded(back: Path, depth: complex) -> Iterator[Path]:
    """The faces that are turned to the eye, farthest first."""
    edges, winding = pairwise(geometry.closed(back)), geometry.signed_area(back)
    seen = [(a, b) for a, b in edges if cross(b - a, depth) * winding > 1e-6]
    for a, b in sorted(seen, key=lambda ends: -dot(sum(ends), depth)):
        yield [a, b, b + depth, a + depth]
    yield [corner + depth for corner in back]


def _rim(centre: complex, radius: float, way: complex, start: float = 0, sweep: float = math.tau) -> list[complex]:
    spokes = (cmath.rect(radius, start + sweep * step / 40) for step in range(41))
    return [centre + way * complex(spoke.real * _MINOR, spoke.imag * _MAJOR) for spoke in spokes]


def _turned(piece: Piece) -> Iterator[Path]:
    radius = piece.length("radius")
    ends = list(
        zip(piece.points, (radius, piece.length("top_radius") if piece.symbol.name == "cone" else radius), strict=True)
    )
    way = unit(piece.points[1] - piece.at)
    if max(dot(way, axis) for axis in (X, Y, Z)) < max(dot(-way, axis) for axis in (X, Y, Z)) - 1e-6:
        ends, way = ends[::-1], -way
    (far, far_radius), (near, near_radius) = ends
    touch = math.acos(min(max((far_radius - near_radius) * _MINOR / abs(near - far), -1), 1))
    yield _rim(far, far_radius, way, touch, math.tau - 2 * touch) + _rim(near, near_radius, way, -touch, 2 * touch)
    for each in filter(None, (near_radius, piece.length("inner_radius"))):
        yield _rim(near, each, way)[:-1]


def _faces(piece: Piece) -> list[Path]:
    match piece.symbol.name:
        case "box":
            across, up = X * piece.length("width"), Y * piece.length("height")
            return list(
                _extruded([piece.at + each for each in (0, across, across + up, up)], Z * piece.length("depth"))
            )
        case "prism":
            return list(_extruded(piece.points, Z * piece.length("depth")))
        case "sphere":
            return [geometry.ring(piece.at, piece.length("radius") * _MAJOR)]
    return list(_turned(piece))


def _solid(scene: Scene, piece: Piece) -> None:
    later = scene.pieces[scene.pieces.index(piece) + 1 :]
    covers = [face for other in later if other.symbol.name in _SOLIDS for face in _faces(other)]
    faces = _faces(piece)
    for index, face in enumerate(faces):
        for stretch in geometry.outside(geometry.closed(face), [*faces[index + 1 :], *covers]):
            scene.canvas.line(stretch, piece.pen())
    scene.fill(faces[-1], piece.words.get("fill", "none"))
    if piece.symbol.name == "sphere":
        for stretch in geometry.outside(_rim(piece.at, piece.length("radius"), UP, math.pi / 2, math.pi), covers):
            scene.canvas.line(stretch, THIN)
    scene.label_region(piece, faces[0 if piece.symbol.name in ("cylinder", "cone") else -1])


@symbol(Stage.BODY, 1, "style colour fill", needs="width height depth", each=True)
def box(scene: Scene, piece: Piece) -> None:
    _solid(scene, piece)


@symbol(Stage.BODY, (3, MOST_POINTS), "style colour fill", needs="depth")
def prism(scene: Scene, piece: Piece) -> None:
    _solid(scene, piece)


@symbol(Stage.BODY, 2, "inner_radius style colour", needs="radius")
def cylinder(scene: Scene, piece: Piece) -> None:
    _solid(scene, piece)


@symbol(Stage.BODY, 2, "top_radius style colour", needs="radius")
def cone(scene: Scene, piece: Piece) -> None:
    _solid(scene, piece)


@symbol(Stage.BODY, 1, "style colour fill", needs="radius")
def sphere(scene: Scene, piece: Piece) -> None:
    _solid(scene, piece)
