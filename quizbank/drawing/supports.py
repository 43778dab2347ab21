"""The symbols for supports. Each stands at a point on a member's face, and `way` leads from there to the ground."""

from quizbank.drawing import symbols
from quizbank.drawing.canvas import BODY, OUTLINE, THIN, Canvas, Pen

HEIGHT = 24
_SMALL_PART = Pen(1.1)


def ground(canvas: Canvas, middle: complex, way: complex, half: float = 12) -> None:
    along = way * 1j
    canvas.line([middle - along * half, middle + along * half], OUTLINE)
    for step in range(-int(half), int(half) - 3, 5):
        canvas.line([middle + along * step, middle + along * (step + 5) + way * 5], THIN)


def _triangle(canvas: Canvas, tip: complex, way: complex, height: float) -> None:
    canvas.shape([tip, tip + way * (height + 8j), tip + way * (height - 8j)], BODY)


def pin(canvas: Canvas, point: complex, way: complex) -> None:
    _triangle(canvas, point, way, 18)
    ground(canvas, point + way * 18, way)


def roller(canvas: Canvas, point: complex, way: complex) -> None:
    _triangle(canvas, point, way, 12)
    for side in (-4.5j, 4.5j):
        canvas.circle(point + way * (15 + side), 3, _SMALL_PART)
    ground(canvas, point + way * 18, way)


def spring(canvas: Canvas, point: complex, way: complex, length: float = 30) -> None:
    symbols.zigzag(canvas, point, point + way * length, 6)
    ground(canvas, point + way * length, way)


def guide(canvas: Canvas, point: complex, way: complex) -> None:
    """A plate that slides along a wall and cannot turn."""
    canvas.rectangle(point - way * 14j, point + way * (3 + 14j))
    for side in (-8j, 8j):
        canvas.circle(point + way * (6 + side), 3, _SMALL_PART)
    symbols.wall(canvas, point + way * 9, way * 22j, way)
