"""Lines and shapes."""

import cmath
import math

from quizbank.drawing import geometry
from quizbank.drawing.canvas import Pen
from quizbank.drawing.geometry import Path, unit
from quizbank.drawing.kit.piece import MOST_POINTS, Piece, Stage, symbol
from quizbank.drawing.kit.scene import Scene
from quizbank.drawing.placement import Box

_ARROW = Pen(1.2)


def headed(scene: Scene, path: Path, pen: Pen, heads: str = "end", size: float = 8) -> None:
    """A line with arrowheads. It stops short of each tip, which its own width would blunt."""
    ends = {"start": [path[::-1]], "end": [path], "both": [path, path[::-1]]}.get(heads, [])
    for stretch in geometry.outside(path, [geometry.ring(each[-1], size * 0.75) for each in ends]) if pen.width else ():
        scene.canvas.line(stretch, pen)
    for each in ends:
        behind = next((point for point in reversed(each) if abs(point - each[-1]) > size * 0.7), each[0])
        scene.canvas.head(each[-1], unit(each[-1] - behind), size, pen.colour)


def _open_line(scene: Scene, piece: Piece, path: Path, pen: Pen, usual_heads: str = "none") -> None:
    stretches = scene.visible(path)
    heads = piece.words.get("heads", usual_heads)
    for stretch in stretches:
        at_start = stretch is stretches[0] and heads in ("start", "both")
        at_end = stretch is stretches[-1] and heads in ("end", "both")
        headed(scene, stretch, pen, ("none", "start", "end", "both")[at_start + 2 * at_end], 6 + 2 * pen.width)
    scene.label_along(piece, max(stretches, key=lambda each: abs(each[-1] - each[0]), default=path))


@symbol(Stage.JOIN, (2, MOST_POINTS), "style colour heads")
def line(scene: Scene, piece: Piece) -> None:
    _open_line(scene, piece, piece.points, piece.pen())


@symbol(Stage.JOIN, (2, MOST_POINTS), "style colour heads")
def arrow(scene: Scene, piece: Piece) -> None:
    _open_line(scene, piece, piece.points, piece.pen(_ARROW), "end")


@symbol(Stage.JOIN, (3, MOST_POINTS), "style colour heads fill")
def curve(scene: Scene, piece: Piece) -> None:
    is_loop = piece.points[0] == piece.points[-1]
    path = geometry.smooth(piece.points[: -1 if is_loop else None], loop=is_loop)
    if is_loop:
        scene.shape(piece, path[:-1])
        scene.label_region(piece, path[:-1])
    else:
        scene.fill(path, piece.words.get("fill", "none"))
        _open_line(scene, piece, path, piece.pen())


@symbol(Stage.JOIN, 3, "style colour heads fill sense")
def arc(scene: Scene, piece: Piece) -> None:
    start, centre, end = piece.points
    turn = math.tau if piece.words.get("sense") == "clockwise" else -math.tau
    path = geometry.swept(centre, start - centre, cmath.phase(unit(end - centre) / unit(start - centre)) % turn)
    scene.fill([centre, *path], piece.words.get("fill", "none"))
    _open_line(scene, piece, path, piece.pen())


@symbol(Stage.BODY, (3, MOST_POINTS), "style colour fill")
def shape(scene: Scene, piece: Piece) -> None:
    scene.shape(piece, piece.points)
    scene.label_region(piece, piece.points)


@symbol(Stage.BODY, 2, "style colour fill")
def rectangle(scene: Scene, piece: Piece) -> None:
    corners = Box.around(piece.points).corners
    scene.shape(piece, corners)
    scene.label_region(piece, corners)


def round_body(scene: Scene, piece: Piece, radius: float, usual_fill: str) -> None:
    bore = geometry.ring(piece.at, inner) if (inner := piece.length("inner_radius")) else ()
    scene.shape(piece, geometry.ring(piece.at, radius), usual_fill, bore=bore)
    scene.label_wheel(piece, radius)


@symbol(Stage.BODY, 1, "inner_radius style colour fill", needs="radius", each=True)
def circle(scene: Scene, piece: Piece) -> None:
    round_body(scene, piece, piece.length("radius"), "none")


@symbol(Stage.BODY, 1, "direction turn style colour fill", needs="width height")
def ellipse(scene: Scene, piece: Piece) -> None:
    way, across, down = piece.ways.get("direction", 1), piece.length("width") / 2, piece.length("height") / 2
    spokes = (cmath.rect(1, math.tau * step / 56) for step in range(56))
    outline = [piece.at + way * complex(across * spoke.real, down * spoke.imag) for spoke in spokes]
    scene.shape(piece, outline)
    scene.label_region(piece, outline, piece.at)


def hole_outline(piece: Piece) -> Path:
    if piece.symbol.name == "hole":
        return geometry.ring(piece.at, piece.length("radius"))
    return piece.points if piece.points[2:] else Box.around(piece.points).corners


def _cut_away(scene: Scene, piece: Piece) -> None:
    middle = geometry.middle_of(outline := hole_outline(piece))
    # A little larger, so that a notch which is flush with an edge opens it.
    scene.holes.append([corner + unit(corner - middle) * 0.3 for corner in outline])
    scene.label_region(piece, outline)


@symbol(Stage.HOLE, 1, needs="radius", each=True)
def hole(scene: Scene, piece: Piece) -> None:
    _cut_away(scene, piece)


@symbol(Stage.HOLE, (2, 12), noun="cut-out")
def cutout(scene: Scene, piece: Piece) -> None:
    _cut_away(scene, piece)
