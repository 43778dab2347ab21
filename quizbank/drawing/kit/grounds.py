"""Walls and supports. Each turns its back on whatever is attached to it, unless it is given a `side`."""

import math
from itertools import pairwise

from quizbank.drawing import geometry, supports, symbols
from quizbank.drawing.canvas import BODY
from quizbank.drawing.geometry import dot, unit
from quizbank.drawing.kit.piece import MOST_POINTS, Piece, Stage, symbol
from quizbank.drawing.kit.scene import HINGE_RADIUS, Scene
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP


def _hatched_side(scene: Scene, piece: Piece) -> float:
    """1 for the right of someone who walks along the wall, and −1 for the left."""
    start, end = max(pairwise(piece.points), key=lambda ends: abs(ends[1] - ends[0]))
    normal = unit(end - start) * 1j
    if side := piece.ways.get("side"):
        return math.copysign(1, max((dot((b - a) * 1j, side) for a, b in pairwise(piece.points)), key=abs))
    others = [point for other in scene.pieces if other.symbol.stage < Stage.SUPPORT for point in other.points]
    lean = sum(distance for point in others if abs(distance := dot(point - start, normal)) > 2)
    return -math.copysign(1, lean) if lean else math.copysign(1, normal.imag or -normal.real)


@symbol(Stage.SUPPORT, (1, MOST_POINTS), "side size", noun="fixed surface")
def wall(scene: Scene, piece: Piece) -> None:
    if piece.points[1:]:
        turn = 1j * _hatched_side(scene, piece)
        for start, end in pairwise(piece.points):
            symbols.wall(scene.canvas, (start + end) / 2, (end - start) / 2, side := unit(end - start) * turn)
            for point in (start, end):
                scene.take(point, side)
        scene.label_along(piece, geometry.beside(piece.points, turn.imag * symbols.WALL_THICKNESS), side=side)
        return
    taken = scene.ways_from(piece.at)
    side = piece.ways.get("side") or min((DOWN, UP, LEFT, RIGHT), key=lambda way: dot(way, sum(taken)))
    half = (8 + 16 * max(1, sum(dot(way, taken[0]) > 0.999 for way in taken))) * piece.size
    symbols.wall(scene.canvas, piece.at, side * 1j * half, side)
    scene.take(piece.at, side, side * 1j, side * -1j)
    scene.label(piece, [(piece.at + side * symbols.WALL_THICKNESS, side), (piece.at + side * 1j * half, side * 1j)])


def _stand(scene: Scene, piece: Piece) -> tuple[complex, complex]:
    """Where a support touches what it holds, and the way from there to the ground."""
    taken = scene.ways_from(piece.at)
    is_hanging = bool(taken) and all(way.imag > 0.3 for way in taken)
    clear = (way for way in (UP if is_hanging else DOWN, LEFT, RIGHT, UP) if all(dot(way, w) < 0.87 for w in taken))
    side = piece.ways.get("side") or next(clear, DOWN)
    foot = scene.edge(piece.at, side)
    if abs(foot - piece.at) < 1:
        scene.hinge(piece.at)
        foot = piece.at + side * HINGE_RADIUS
    scene.take(piece.at, side, side * (1 + 0.6j), side * (1 - 0.6j))
    spots = [(foot + side * 9 + way * 9, way) for way in scene.freest(piece.at, (side * 1j, side * -1j))]
    scene.label(piece, [*spots, (foot + side * supports.HEIGHT, side)])
    return foot, side


@symbol(Stage.SUPPORT, 1, "side", each=True, noun="pinned support")
def pin(scene: Scene, piece: Piece) -> None:
    supports.pin(scene.canvas, *_stand(scene, piece))


@symbol(Stage.SUPPORT, 1, "side", each=True, noun="roller support")
def roller(scene: Scene, piece: Piece) -> None:
    supports.roller(scene.canvas, *_stand(scene, piece))


@symbol(Stage.SUPPORT, 1, "direction turn", each=True)
def bearing(scene: Scene, piece: Piece) -> None:
    way = piece.ways.get("direction") or scene.course_at(piece.at)
    for side in (way * 1j, way * -1j):
        face = scene.edge(piece.at, side) + side * 2.5
        scene.canvas.shape(geometry.box(face + side * 3, 16, 6, way), BODY)
        supports.ground(scene.canvas, face + side * 6, side)
        scene.take(piece.at, side)
    scene.label(piece, scene.spots_around(piece.at, 18))


@symbol(Stage.BODY, 1, each=True)
def hinge(scene: Scene, piece: Piece) -> None:
    scene.hinge(piece.at)
    scene.label(piece, scene.spots_around(piece.at))
