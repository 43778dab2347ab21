"""What a truss needs beyond the kit of symbols."""

import cmath
import math
from dataclasses import replace
from itertools import pairwise

from quizbank.drawing import geometry, symbols
from quizbank.drawing.canvas import INK, LOAD, THIN, Pen
from quizbank.drawing.geometry import dot, unit
from quizbank.drawing.kit import grounds
from quizbank.drawing.kit.outlines import headed
from quizbank.drawing.kit.piece import MOST_POINTS, Piece, Stage, symbol
from quizbank.drawing.kit.scene import HINGE_RADIUS, Scene
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP

_BAR, _MEMBER = Pen(2), Pen(3.2)
_GUIDE = Pen(0.6, dashes="4 3")
_ARROW = 40
_SHORTEST_MARKED = 50
_END_HINGE = 9
_GROUND = HINGE_RADIUS + 18
"""From a joint to the surface under its roller."""


def angle_between(one: complex, other: complex) -> float:
    return abs(cmath.phase(unit(other) / unit(one)))


def _crowding(scene: Scene, point: complex, way: complex) -> float:
    return max((dot(way, other) for other in scene.ways_from(point)), default=-1)


@symbol(Stage.BODY, 1)
def stiff_joint(scene: Scene, piece: Piece) -> None:
    """Being a body, it stands on top of a support, which would otherwise give it a hinge."""
    scene.canvas.circle(piece.at, _MEMBER.width / 2, Pen(fill=INK))
    scene.body(geometry.ring(piece.at, 2), hides_lines=False)


@symbol(Stage.BODY, 1)
def end_hinge(scene: Scene, piece: Piece) -> None:
    scene.hinge(piece.at + piece.ways["direction"] * _END_HINGE)


@symbol(Stage.JOIN, 2)
def bar(scene: Scene, piece: Piece) -> None:
    """A label that is also `listed` beneath the figure is left off where it has no clear place."""
    scene.line(piece.points, piece.pen(_MEMBER if "bends" in piece.words else _BAR))
    start, end = piece.points
    normal = scene.outward((start + end) / 2, unit(end - start) * (-1j if (end - start).real > -1e-6 else 1j))
    others = [other.points for other in scene.pieces if other.symbol is piece.symbol and other is not piece]
    half, spots = piece.text_size / 2, []
    for share in (0.5, 0.35, 0.65, 0.25, 0.75) if piece.lines else ():
        for side in (normal, -normal):
            # Beside a sloping line, it is a corner of the label that comes nearest.
            depth = abs(side.real) * half.real + abs(side.imag) * half.imag
            reach = min(half.real / max(abs(side.real), 1e-9), half.imag / max(abs(side.imag), 1e-9))
            foot = start + (end - start) * share
            middle = foot + side * (depth + 4)
            rival = min((abs(geometry.nearest_on(a, b, middle) - middle) for a, b in others), default=math.inf)
            spots.append((max(depth + 12 - rival, 0), (foot + side * (1 + depth - reach), side)))
    # A label that is as near to another piece could be taken for that one's.
    spots.sort(key=lambda each: each[0])
    if "listed" not in piece.words:
        scene.label(piece, [spot for _, spot in spots])
    elif abs(end - start) > _SHORTEST_MARKED and (clear := [spot for doubt, spot in spots if doubt < 3]):
        scene.label(piece, clear)


def _mark_angle(scene: Scene, piece: Piece, corner: complex, first: complex, second: complex, radius: float) -> None:
    sweep = cmath.phase(second / first)
    path = geometry.swept(corner, first * radius, sweep)
    scene.canvas.line(path)
    middle, turn = first * cmath.rect(1, sweep / 2), 1j if sweep > 0 else -1j
    spots = [(corner + middle * (radius + far), middle) for far in (0, 6, 12, 20, 28)]
    scene.label(piece, [*spots, (path[0], -first * turn), (path[-1], second * turn)], urgency=2)


@symbol(Stage.MARK, 1)
def angle(scene: Scene, piece: Piece) -> None:
    arms = piece.ways["from"], piece.ways["to"]
    for arm in (arm for arm in arms if _crowding(scene, piece.at, arm) < 0.999):
        scene.line([piece.at, piece.at + arm * 42], _GUIDE)
    _mark_angle(scene, piece, piece.at, *arms, 26)
    scene.take(piece.at, *arms, sum(arms))


@symbol(Stage.LOAD, 1)
def force(scene: Scene, piece: Piece) -> None:
    """Its first label is its size. A second is that of its `angle` from the horizontal or the vertical."""
    way = piece.ways["direction"]
    ahead, behind = (_crowding(scene, piece.at, each) for each in (way, -way))
    is_tie = max(ahead, behind) < 0.6 or abs(ahead - behind) < 0.05
    side = way if (dot(way, piece.at - scene.middle) > 1 if is_tie else ahead < behind) else -way
    near = scene.edge(piece.at, side)
    if _crowding(scene, piece.at, side) > 0.99:  # It would lie on a piece, a support or another arrow.
        near += side * 4 + scene.freest(piece.at, (side * 1j, side * -1j))[0] * 7
    far = near + side * (_ARROW + 12 * len(piece.lines[1:]))
    headed(scene, [near, far] if side == way else [far, near], piece.pen(LOAD), size=10)
    beside = [
        (point + each * 4, each) for point in (far - side * 8, far - side * 20) for each in (side * 1j, side * -1j)
    ]
    # Beyond a level arrow, a long label would take the width that the structure needs.
    spots = [*beside, (far, side)] if abs(side.real) > 0.9 and piece.lines[0].width > 45 else [(far, side), *beside]
    scene.label(replace(piece, lines=[line for line in piece.lines[:1] if line]), spots, urgency=1)
    if piece.lines[1:]:
        axis = min(
            (RIGHT, LEFT, UP, DOWN), key=lambda w: round(abs(angle_between(w, side) - piece.numbers["angle"]), 6)
        )
        if _crowding(scene, piece.at, axis) < 0.999:
            scene.line([piece.at, piece.at + axis * 42], _GUIDE)
        _mark_angle(scene, replace(piece, lines=piece.lines[1:]), piece.at, axis, side, 28)
        scene.take(piece.at, axis)
    scene.take(piece.at, side)


@symbol(Stage.SUPPORT, 1)
def roller(scene: Scene, piece: Piece) -> None:
    """It holds both ways, so it changes sides if a piece is in its way. Its label is the `angle` of its surface."""
    side = piece.ways["side"]
    if _crowding(scene, piece.at, side) > max(0.8 if abs(side.imag) > 0.1 else 0, _crowding(scene, piece.at, -side)):
        side = -side
    grounds.roller.draw(scene, replace(piece, lines=(), ways={"side": side}))
    if piece.lines:
        along = side * 1j * (1 if (side * 1j).imag * side.imag < 0 else -1)
        corner = piece.at + side * _GROUND - along * 16
        axes = (RIGHT, LEFT, DOWN if along.imag > 0 else UP)
        axis = min(axes, key=lambda way: round(abs(angle_between(way, along) - piece.numbers["angle"]), 6))
        scene.canvas.line([corner + along * 46, corner, corner + axis * 46])
        _mark_angle(scene, piece, corner, axis, along, 38)


def _extension_line(scene: Scene, foot: complex, joint: complex, side: complex) -> None:
    """From the dimension line toward its joint. It is dashed where it has to cross the structure."""
    room = dot(foot - joint, side)
    clear = next((far for far in range(4, int(room), 4) if not scene.canvas.is_clear(foot, foot - side * far)), room)
    if room - clear > 50 and _crowding(scene, joint, side) < 0.999:
        scene.canvas.line([foot - side * clear, joint + side * 8], _GUIDE)
    elif side == DOWN and clear > 30:  # Labels need the room beneath a joint.
        clear = max(clear - 20, 14)
    scene.canvas.line([foot + side * 4, foot - side * max(clear - 8, 4)], THIN)


@symbol(Stage.DIMENSION, (2, MOST_POINTS))
def chain(scene: Scene, piece: Piece) -> None:
    """Dimensions end to end, on one side of everything else. It has a label, which may be empty, for each gap."""
    side, extent = piece.ways["side"], scene.canvas.extent
    edge = max(dot(corner, side) for corner in extent.corners)
    overhang = edge - max(dot(point, side) for point in piece.points)
    level = edge + (30 if overhang > 35 or overhang < 15 else 18)
    feet = [point + side * (level - dot(point, side)) for point in piece.points]
    for index in sorted({end for gap, label in enumerate(piece.lines) if label for end in (gap, gap + 1)}):
        _extension_line(scene, feet[index], piece.points[index], side)
    for (start, end), label in zip(pairwise(feet), piece.lines, strict=True):
        if label:
            symbols.dimension(scene.canvas, start, end, label, side)


@symbol(Stage.DIMENSION, 1)
def notes(scene: Scene, piece: Piece) -> None:
    top = complex(scene.middle.real, scene.canvas.extent.bottom + 26)
    scene.canvas.label(piece.lines, (top, DOWN), flush_left=True)
