"""Arrows for forces, moments, motion, heat and work. A negative value turns its arrow round."""

import cmath
import math
from collections.abc import Callable

from quizbank.drawing import geometry
from quizbank.drawing.canvas import BLUE, LOAD, RED, Pen
from quizbank.drawing.geometry import dot, unit
from quizbank.drawing.kit.outlines import headed
from quizbank.drawing.kit.piece import Piece, Stage, symbol
from quizbank.drawing.kit.scene import SQUARE_WAYS, Scene
from quizbank.drawing.placement import DOWN, UP
from quizbank.drawing.symbols import LIGHT_LOAD

_MOTION = Pen(1.5, BLUE)
_HEAT = Pen(1.6, RED)
_LENGTH = 42


def _label_beyond(scene: Scene, piece: Piece, near: complex, far: complex) -> None:
    way = unit(far - near)
    beside = [(point + side * 4, side) for point in (far - way * 8, (near + far) / 2) for side in (way * -1j, way * 1j)]
    scene.label(piece, [(far, way), *beside])
    scene.take(piece.at, way)
    scene.arrow_ends.append(far)


def _straight(scene: Scene, piece: Piece, pen: Pen, *, tie_pulls: bool) -> None:
    if not piece.sign:
        return
    way = piece.ways["direction"] * piece.sign
    side = {"head": -way, "tail": way}.get(piece.words.get("end", ""))
    if side is None:
        taken = scene.ways_from(piece.at)
        ahead, behind = (max((dot(each, other) for other in taken), default=-1) for each in (way, -way))
        is_tie = max(ahead, behind) < 0.6 or abs(ahead - behind) < 0.05
        side = way if (tie_pulls if is_tie else ahead < behind) else -way
    near = scene.edge(piece.at, side)
    far = near + side * _LENGTH * piece.size
    headed(scene, [near, far] if side == way else [far, near], piece.pen(pen), size=6 + 2 * pen.width)
    _label_beyond(scene, piece, near, far)


@symbol(Stage.LOAD, 1, "turn end size colour style", needs="direction")
def force(scene: Scene, piece: Piece) -> None:
    _straight(scene, piece, LOAD, tie_pulls=False)


@symbol(Stage.LOAD, 1, "turn end size colour style", needs="direction", noun="velocity arrow")
def velocity(scene: Scene, piece: Piece) -> None:
    _straight(scene, piece, _MOTION, tie_pulls=True)


@symbol(Stage.LOAD, 1, "turn side size colour", needs="direction", noun="displacement arrow")
def displacement(scene: Scene, piece: Piece) -> None:
    way = piece.ways["direction"] * (piece.sign or 1)
    side = (
        piece.ways.get("side")
        or scene.freest(piece.at, sorted((way * 1j, way * -1j), key=lambda w: (w.imag, -w.real)))[0]
    )
    foot = scene.edge(piece.at, side)
    tail = foot + side * 15
    scene.canvas.line([foot + side * 3, foot + side * 21], Pen(0.8, piece.pen(_MOTION).colour))
    headed(scene, [tail, tip := tail + way * 28 * piece.size], piece.pen(_MOTION))
    scene.label(piece, [(tip, way), ((tail + tip) / 2 + side * 4, side)])
    scene.take(piece.at, side)


def _curved(scene: Scene, piece: Piece, pen: Pen, sweep: float) -> None:
    if not piece.sign:
        return
    side = piece.ways.get("side") or scene.freest(piece.at)[0]
    wheel = max(scene.radii_at(piece.at), default=0)
    radius = piece.length("radius", 20) if "radius" in piece.lengths or not wheel else wheel + 12
    radius = max(radius, abs(scene.edge(piece.at, side) - piece.at) + 10)
    sweep = min(sweep, 30 * sweep / radius) * piece.sign * (1 if piece.words["sense"] == "clockwise" else -1)
    path = geometry.swept(piece.at, side * radius * cmath.rect(1, -sweep / 2), sweep)
    headed(scene, path, piece.pen(pen), size=6 + 2 * pen.width)
    ways = [side * cmath.rect(1, sweep * share) for share in (0, 0.25, -0.25, 0.5, -0.5)]
    scene.label(piece, [(piece.at + way * (radius + 2), way) for way in ways])
    scene.take(piece.at, *ways[:3])


@symbol(Stage.LOAD, 1, "side radius size colour", needs="sense")
def moment(scene: Scene, piece: Piece) -> None:
    _curved(scene, piece, LOAD, 3.4)


@symbol(Stage.LOAD, 1, "side radius size colour", needs="sense")
def rotation(scene: Scene, piece: Piece) -> None:
    _curved(scene, piece, _MOTION, 2)


_PROFILES: dict[str, Callable[[float], float]] = {
    "uniform": lambda share: 1,
    "rising": lambda share: share,
    "falling": lambda share: 1 - share,
    "parabolic": lambda share: 4 * share * (1 - share),
}
PROFILES = tuple(_PROFILES)


def _row_of_arrows(scene: Scene, piece: Piece, pen: Pen, length: float, *, pushes: bool) -> None:
    start, end = piece.points
    normal = unit(end - start) * 1j
    way = piece.ways.get("direction", normal * math.copysign(1, normal.imag if abs(normal.imag) > 0.1 else normal.real))
    side = -way if pushes else way
    lift = scene.edge((start + end) / 2, side) - (start + end) / 2
    height = _PROFILES[piece.words.get("profile", "uniform")]

    def ends(share: float) -> list[complex]:
        foot = start + (end - start) * share + lift
        return [foot, foot + side * length * piece.size * height(share)]

    count = min(max(2, round(abs(end - start) / 15)), 40)
    for foot, top in (ends(step / count) for step in range(count + 1)):
        if abs(top - foot) > 7:
            headed(scene, [top, foot] if pushes == (piece.sign > 0) else [foot, top], piece.pen(pen), size=6)
    scene.canvas.line([ends(step / 24)[1] for step in range(25)], piece.pen(pen))
    if not pushes:
        scene.canvas.line([start, end], Pen(0.7, piece.pen(pen).colour))
    peak = max((0.5, 0, 1), key=height)
    scene.label(piece, [(ends(share)[1], side) for share in (peak, 0.3, 0.7)])
    for point in piece.points:
        scene.take(point, side)


@symbol(Stage.LOAD, 2, "direction turn profile size colour", noun="distributed load")
def load(scene: Scene, piece: Piece) -> None:
    if piece.sign:
        _row_of_arrows(scene, piece, LIGHT_LOAD, 28, pushes=True)


@symbol(Stage.LOAD, 2, "direction turn profile size colour", noun="velocity profile")
def velocities(scene: Scene, piece: Piece) -> None:
    if piece.sign:
        _row_of_arrows(scene, piece, Pen(1.1, BLUE), 46, pushes=False)


def _transfer(scene: Scene, piece: Piece, *, inward: bool, wavy: bool) -> None:
    if not piece.sign:
        return
    side = piece.ways.get("side") or scene.freest(piece.at, (UP, DOWN, *SQUARE_WAYS[1:3]))[0]
    near = piece.at + side * (max([abs(scene.edge(piece.at, side) - piece.at), *scene.radii_at(piece.at)]) + 2)
    length = 36 * piece.size
    wave = [3.5 * math.sin(step * math.pi / 4) * wavy for step in range(17)]
    path = [
        near,
        *(near + side * complex(9 + (length - 18) * i / 16, y) for i, y in enumerate(wave)),
        near + side * length,
    ]
    headed(scene, path[:: -1 if inward == (piece.sign > 0) else 1], piece.pen(_HEAT if wavy else LOAD), size=9)
    _label_beyond(scene, piece, near, path[-1])


@symbol(Stage.LOAD, 1, "side size colour", noun="flow of heat in")
def heat_in(scene: Scene, piece: Piece) -> None:
    _transfer(scene, piece, inward=True, wavy=True)


@symbol(Stage.LOAD, 1, "side size colour", noun="flow of heat out")
def heat_out(scene: Scene, piece: Piece) -> None:
    _transfer(scene, piece, inward=False, wavy=True)


@symbol(Stage.LOAD, 1, "side size colour", noun="flow of work in")
def work_in(scene: Scene, piece: Piece) -> None:
    _transfer(scene, piece, inward=True, wavy=False)


@symbol(Stage.LOAD, 1, "side size colour", noun="flow of work out")
def work_out(scene: Scene, piece: Piece) -> None:
    _transfer(scene, piece, inward=False, wavy=False)
