"""The draughtsman's marks that several kinds of figure share."""

import math
from collections.abc import Sequence

from quizbank.drawing.canvas import LOAD, OUTLINE, RED, SHADE, THIN, Canvas, Pen, arc
from quizbank.drawing.labels import Label
from quizbank.drawing.placement import LEFT, RIGHT

RING_GAP = 12
"""How far a torque's arrow stands off the shaft."""
WALL_THICKNESS = 11
LIGHT_LOAD = Pen(1.3, RED)

SENSE_CONVENTION = "Senses are as seen from the right-hand end, looking along the axis."


def sense_in_words(sign: int) -> str:
    return "anticlockwise" if sign > 0 else "clockwise"


def dimension(canvas: Canvas, start: complex, end: complex, label: Label | Sequence[Label], side: complex) -> None:
    """A line with a head at each end, or outside each end when it is short. The label prefers `side`."""
    way = (end - start) / abs(end - start)
    if abs(end - start) > 20:
        canvas.line([start, end])
    else:
        canvas.line([start - 12 * way, end + 12 * way])
        way = -way
    canvas.head(start, -way)
    canvas.head(end, way)
    canvas.label(label, ((start + end) / 2, side), ((start + end) / 2, -side), leader=True)


def wall(canvas: Canvas, face: complex, along: complex, into: complex) -> None:
    """A hatched support, whose face reaches `along` each way from the point `face`."""
    depth = into * WALL_THICKNESS
    start, end = face - along, face + along
    canvas.shape([start, end, end + depth, start + depth], SHADE, solid=abs(along.real * along.imag) < 1)
    canvas.line([start, end], OUTLINE)
    slant = along / abs(along) * WALL_THICKNESS
    count = max(1, round((2 * abs(along) - WALL_THICKNESS) / 7))
    for step in range(count + 1):
        foot = start + (end - slant - start) * step / count
        canvas.line([foot, foot + slant + depth], THIN, avoided=False)


def torque_ring(canvas: Canvas, centre: complex, radius: float, sign: int, gap: float = RING_GAP) -> None:
    """An arrow that comes from behind a level shaft and passes in front of it.

    A positive torque points right by the right-hand rule, so it sweeps the near side downward.
    """
    bold = gap >= RING_GAP
    across, down = (10 if bold else 5), radius + gap
    emerges = math.asin(radius / down)
    points = arc(centre, across, down * sign, emerges, math.pi + 0.3)
    head = 12 if bold else 7
    tip = centre + complex(-0.35 * across, (down + 1) * sign)
    way = (tip - points[-1]) / abs(tip - points[-1])
    canvas.line([*points, tip - way * head * 0.8], LOAD if bold else LIGHT_LOAD)
    canvas.head(tip, way, head, RED)


def torque_vector(canvas: Canvas, middle: complex, sign: int) -> None:
    """The double-headed arrow of the right-hand rule."""
    way = RIGHT if sign > 0 else LEFT
    canvas.arrow(middle - 16 * way, middle + 10 * way, LIGHT_LOAD, 8)
    canvas.head(middle + 17 * way, way, 8, RED)


def zigzag(canvas: Canvas, start: complex, end: complex, half_width: float = 8) -> None:
    """The symbol for a spring."""
    length, way = abs(end - start), (end - start) / abs(end - start)
    lead = max(0.15 * length, (length - 84) / 2)
    count = 2 * max(2, round((length - 2 * lead) / 14))
    pitch = (length - 2 * lead) / count
    teeth = [start + way * complex(lead + pitch * (step + 0.5), half_width * (-1) ** step) for step in range(count)]
    canvas.line([start, start + way * lead, *teeth, end - way * lead, end], OUTLINE)
