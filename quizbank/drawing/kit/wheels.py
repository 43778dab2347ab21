"""Discs, pulleys and gears, and the ropes and belts that run on them."""

import cmath
import math
from itertools import pairwise

from quizbank.drawing import geometry
from quizbank.drawing.canvas import THIN, Pen
from quizbank.drawing.geometry import Path, unit
from quizbank.drawing.kit.outlines import round_body
from quizbank.drawing.kit.piece import FILLS, MOST_POINTS, STYLES, Piece, Stage, symbol
from quizbank.drawing.kit.scene import Scene, wheel_radius

_ROPE, _BELT = Pen(1.3), Pen(2.4)
_TOOTH_PITCH, _TOOTH_HEIGHT = 11, 2.8


@symbol(Stage.BODY, 1, "radius inner_radius size fill style colour", each=True)
def disc(scene: Scene, piece: Piece) -> None:
    round_body(scene, piece, wheel_radius(piece), "grey")


@symbol(Stage.BODY, 1, "radius size fill", each=True)
def pulley(scene: Scene, piece: Piece) -> None:
    round_body(scene, piece, radius := wheel_radius(piece), "grey")
    if radius > 11:
        scene.canvas.circle(piece.at, radius - 3.5, THIN)
    scene.hinge(piece.at)


def _teeth(piece: Piece) -> int:
    return min(max(6, round(math.tau * wheel_radius(piece) / _TOOTH_PITCH)), 150)


def _first_tooth(scene: Scene, piece: Piece) -> float:
    """The angle of a tooth, such that the gear meshes with an earlier one that it touches."""
    for other in scene.pieces[: scene.pieces.index(piece)]:
        if other.symbol.name not in ("gear", "ring_gear") or other.at == piece.at:
            continue
        radius, its_radius, apart = wheel_radius(piece), wheel_radius(other), abs(piece.at - other.at)
        is_outside = abs(apart - radius - its_radius) < 2
        if is_outside or abs(apart - abs(radius - its_radius)) < 2:
            contact = cmath.phase((piece.at - other.at) * (1 if is_outside or its_radius > radius else -1))
            share = (contact - _first_tooth(scene, other)) * _teeth(other) / math.tau
            own_contact, own_share = (contact + math.pi, 0.5 - share) if is_outside else (contact, share)
            return own_contact - own_share * math.tau / _teeth(piece)
    return 0


def _toothed(scene: Scene, piece: Piece) -> list[complex]:
    radius, count, first = wheel_radius(piece), _teeth(piece), _first_tooth(scene, piece)
    profile = ((-0.35, -1), (-0.15, 1), (0.15, 1), (0.35, -1))
    return [
        piece.at + cmath.rect(radius + rise * _TOOTH_HEIGHT, first + (tooth + share) * math.tau / count)
        for tooth in range(count)
        for share, rise in profile
    ]


@symbol(Stage.BODY, 1, "fill", needs="radius", each=True)
def gear(scene: Scene, piece: Piece) -> None:
    scene.fill(outline := _toothed(scene, piece), piece.words.get("fill", "grey"))
    scene.canvas.shape(outline, Pen(1), solid=False)
    scene.hinge(piece.at)
    scene.label_wheel(piece, wheel_radius(piece) + _TOOTH_HEIGHT)


@symbol(Stage.BODY, 1, needs="radius")
def ring_gear(scene: Scene, piece: Piece) -> None:
    teeth, outer = _toothed(scene, piece), wheel_radius(piece) + 11
    scene.canvas.tint([*geometry.closed(geometry.ring(piece.at, outer)), *geometry.closed(teeth)[::-1]], FILLS["grey"])
    scene.canvas.shape(teeth, Pen(1), solid=False)
    scene.canvas.circle(piece.at, outer)
    scene.label(piece, scene.spots_around(piece.at, outer))


@symbol(Stage.BODY, 1, "radius width size direction turn fill", each=True, noun="wheel seen edge on")
def rotor(scene: Scene, piece: Piece) -> None:
    way = piece.ways.get("direction") or scene.course_at(piece.at)
    outline = geometry.box(piece.at, piece.length("width", 12), 2 * piece.length("radius", 30), way)
    scene.shape(piece, outline, "grey")
    scene.body(outline)
    scene.label(piece, scene.spots_around(piece.at))


def _wheel_at(scene: Scene, point: complex) -> float:
    """Of several, the first in the list."""
    return next(iter(scene.radii_at(point)), 0)


def _longest_run(path: Path) -> Path:
    return max(pairwise(path), key=lambda ends: abs(ends[1] - ends[0]))


@symbol(Stage.JOIN, (2, MOST_POINTS), "style colour")
def rope(scene: Scene, piece: Piece) -> None:
    between = zip(piece.points[1:], geometry.turns(piece.points), strict=False)
    path = geometry.wrapped(piece.points, [0, *(_wheel_at(scene, point) * turn for point, turn in between), 0])
    stretches = scene.line(path, piece.pen(_ROPE))
    scene.label_along(piece, _longest_run(stretches[0] if stretches else path))
    for end, inner in ((path[0], path[1]), (path[-1], path[-2])):
        scene.take(end, unit(inner - end))


@symbol(Stage.JOIN, (2, 8), "crossed colour")
def belt(scene: Scene, piece: Piece) -> None:
    loop = [*piece.points, *piece.points[:2]]
    turns = [1, -1] if piece.words.get("crossed") == "true" and len(piece.points) == 2 else geometry.turns(loop)
    senses = [turns[-1], *turns, turns[0]]
    path = geometry.wrapped(loop, [_wheel_at(scene, point) * sense for point, sense in zip(loop, senses, strict=True)])
    scene.canvas.line(path[:-1], piece.pen(_BELT))
    scene.label_along(piece, path[:2], 2)
    scene.canvas.line(piece.points if len(piece.points) == 2 else geometry.closed(piece.points), STYLES["centre"])
