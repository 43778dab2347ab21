"""Blocks, nodes and resistances, for block diagrams, project networks and thermal circuits."""

import math

from quizbank.drawing import geometry
from quizbank.drawing.canvas import OUTLINE, THIN
from quizbank.drawing.geometry import unit
from quizbank.drawing.kit.mechanisms import element_ends
from quizbank.drawing.kit.piece import Piece, Stage, symbol
from quizbank.drawing.kit.scene import Scene


@symbol(Stage.BODY, 1, "width height size fill style colour", each=True)
def block(scene: Scene, piece: Piece) -> None:
    text = piece.text_size * ("label_side" not in piece.ways)
    width, height = piece.length("width", max(36, text.real + 12)), piece.length("height", max(30, text.imag + 12))
    outline = geometry.box(piece.at, width, height)
    scene.shape(piece, outline, "grey")
    scene.body(outline)
    scene.label_body(piece, outline, piece.at)


@symbol(Stage.BODY, 1, "radius size fill style colour", each=True, usual_label="name")
def node(scene: Scene, piece: Piece) -> None:
    text = piece.text_size * ("label_side" not in piece.ways)
    outline = geometry.ring(piece.at, radius := piece.length("radius", max(13, abs(text) / 2 + 2)))
    scene.fill(outline, piece.words.get("fill", "grey"))
    scene.canvas.circle(piece.at, radius, piece.pen())
    scene.body(outline)
    scene.label_body(piece, outline, piece.at)


@symbol(Stage.BODY, 1, "plus minus", noun="summing junction")
def junction(scene: Scene, piece: Piece) -> None:
    radius = 10
    scene.canvas.circle(piece.at, radius)
    scene.body(geometry.ring(piece.at, radius))
    for slant in (unit(1 + 1j), unit(1 - 1j)):
        scene.canvas.line([piece.at - slant * radius, piece.at + slant * radius], THIN)
    for name in ("plus", "minus"):
        if side := piece.ways.get(name):
            sign = piece.at + side * complex(radius + 9, 10)
            for stroke in (3.5, 3.5j)[: 1 + (name == "plus")]:
                scene.canvas.line([sign - stroke, sign + stroke], OUTLINE)
    scene.label(piece, scene.spots_around(piece.at))


@symbol(Stage.JOIN, 2, "size", noun="resistance")
def resistor(scene: Scene, piece: Piece) -> None:
    start, end = element_ends(scene, piece, 6 * piece.size)
    middle, scale = (start + end) / 2, unit(end - start) * min(piece.size, abs(end - start) / 44)
    teeth = [complex(6 * step - 15, math.copysign(5, step % 2 - 0.5)) for step in range(6)]
    scene.canvas.line([start, *(middle + point * scale for point in (-18, *teeth, 18)), end], OUTLINE)
