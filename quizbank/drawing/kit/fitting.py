"""Finds the scale at which a sketch fills a phone's width. Symbols and text keep their size at any scale."""

import math
from collections.abc import Sequence
from itertools import combinations

from quizbank.drawing.canvas import Canvas, Drawing
from quizbank.drawing.kit.piece import Piece
from quizbank.drawing.kit.scene import Scene
from quizbank.drawing.placement import Box

_WIDTHS = (370, 315, 260)
"""For the lines. A narrower drawing is tried when labels are short of room at the sides."""
_USUAL_HEIGHT, _GREATEST_HEIGHT = 210, 380
_USUAL_WIDTH = 300
_WIDEST_GAP = 150
"""Between the two closest points, so that a sketch of two or three points is not blown up."""
_SHORTEST_JOIN = 85
"""A sketch may grow past its usual height until its springs and their like are this long."""
_NEEDING_ROOM = ("spring", "damper", "resistor", "flow", "arrow")
_TOLERATED_STRAIN, _HOPELESS_STRAIN = 12, 600


def _first_scale(pieces: Sequence[Piece], size: float) -> float:
    points = {point for piece in pieces for point in piece.points}
    radii = {piece.at: piece.length("radius") for piece in pieces if piece.length("radius") and not piece.points[1:]}
    rims = [centre + radius * corner for centre, radius in radii.items() for corner in (1 + 1j, -1 - 1j)]
    lengths = [length for piece in pieces for found in piece.lengths.values() for length in found if length]
    left, top, right, bottom = Box.around([*points, *rims] or [0j])
    span = max(right - left, bottom - top, *lengths, 0)
    if not span:
        return 1
    gaps = [abs(a - b) for a, b in combinations(points, 2)] + [2 * radius for radius in radii.values()] + lengths
    gap = min(each for each in (*gaps, span) if each > span / 100)
    across, down = max(right - left, span / 100, *lengths), max(bottom - top, span / 100)
    joins = (abs(piece.points[1] - piece.at) for piece in pieces if piece.symbol.name in _NEEDING_ROOM)
    tall = max(_USUAL_HEIGHT / down, _SHORTEST_JOIN / min(joins, default=math.inf))
    return size * min(_USUAL_WIDTH / across, tall, _GREATEST_HEIGHT / down, _WIDEST_GAP / gap)


def _within(pieces: Sequence[Piece], scale: float, width: float) -> tuple[Canvas, float]:
    for _ in range(4):
        canvas = Scene([piece.scaled(scale) for piece in pieces]).draw()
        left, top, right, bottom = canvas.extent
        excess = max((right - left) / width, (bottom - top) / (_GREATEST_HEIGHT + 150))
        if excess <= 1:
            break
        scale /= min(excess, 2) ** 1.3 * 1.01
    return canvas, scale


def fitted(pieces: Sequence[Piece], description: str, size: float = 1) -> Drawing:
    scale, tried = _first_scale(pieces, size), list[tuple[float, Drawing]]()
    drawn_width = math.inf
    for width in _WIDTHS:
        if drawn_width > width:
            canvas, scale = _within(pieces, scale, width)
            drawn_width = canvas.extent.right - canvas.extent.left
            drawing = canvas.drawing(description)
            tried.append((canvas.strain + _TOLERATED_STRAIN * len(tried), drawing))
            if not _TOLERATED_STRAIN < canvas.strain < _HOPELESS_STRAIN:
                break
    return min(tried, key=lambda each: each[0])[1]
