"""Sizes in a figure, drawn as far as the student may know them."""

from quizbank.definition.disclosure import Reading
from quizbank.drawing import symbols
from quizbank.drawing.canvas import THIN, Canvas


def ratio(one: Reading, other: Reading, usual: float, least: float, most: float) -> float:
    """Of two sizes, within what can be drawn. It is `usual` where the student cannot know it."""
    if one.unknown != other.unknown or one.unknown == "?" or not other.size:
        return usual
    return min(max(one.size / other.size, least), most)


def measure(canvas: Canvas, start: complex, end: complex, way: complex, size: Reading) -> None:
    """A dimension that stands off from two points, with its extension lines."""
    if size.label:
        for point in (start, end):
            canvas.line([point + 3 * way, point + 18 * way])
        symbols.dimension(canvas, start + 14 * way, end + 14 * way, size.label, way)


def thickness(canvas: Canvas, face: complex, other_face: complex, size: Reading) -> None:
    """Two arrows that pinch a wall. The label goes beyond `face`."""
    if size.label:
        way = (face - other_face) / abs(face - other_face)
        canvas.arrow(face + 15 * way, face, THIN, 6)
        canvas.arrow(other_face - 11 * way, other_face, THIN, 6)
        canvas.label(size.label, (face + 15 * way, way), (other_face - 11 * way, -way), leader=True)
