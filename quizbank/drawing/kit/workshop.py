"""Cutting tools and welds."""

import math

from quizbank.drawing import geometry
from quizbank.drawing.canvas import heading
from quizbank.drawing.kit.piece import Piece, Stage, symbol
from quizbank.drawing.kit.scene import Scene
from quizbank.drawing.placement import LEFT, RIGHT, UP

_USUAL_RAKE, _CLEARANCE = math.radians(12), math.radians(9)


@symbol(Stage.BODY, 1, "rake direction turn size fill", noun="cutting tool")
def tool(scene: Scene, piece: Piece) -> None:
    """The point is its edge. It is laid out for a cut to the left, and mirrored for one to the right."""
    rake, way = min(max(piece.numbers.get("rake", _USUAL_RAKE), -0.8), 0.8), piece.ways.get("direction", LEFT)
    face, flank = heading(math.pi / 2 - rake) * 66, heading(_CLEARANCE) * 50
    corners = [0j, face, face + flank, flank]
    outline = [
        piece.at + (-each.conjugate() * way if way.real > 0.01 else each * -way) * piece.size for each in corners
    ]
    scene.shape(piece, outline, "amber")
    scene.take(piece.at, *(corner - piece.at for corner in outline[1:]))
    scene.label_region(piece, outline)


@symbol(Stage.BODY, 1, "side size", each=True, noun="fillet weld")
def weld(scene: Scene, piece: Piece) -> None:
    side = piece.ways.get("side") or UP + RIGHT
    legs = [geometry.unit(side) * heading(turn) * 11 * piece.size for turn in (math.pi / 4, -math.pi / 4)]
    scene.shape(piece, [piece.at, piece.at + legs[0], piece.at + legs[1]], "dark")
    scene.label(piece, [(piece.at + sum(legs) / 2, side)])
