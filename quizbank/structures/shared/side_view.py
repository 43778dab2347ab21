"""What the side views of a bar and of a shaft both draw and say."""

from collections.abc import Iterable, Iterator, Sequence

from quizbank.definition.disclosure import Reading
from quizbank.drawing.canvas import HIDDEN, LAYER_TINTS, OUTLINE, SHADE, Canvas, Pen
from quizbank.figures.shared import rings


def supports_in_words(fixed: Sequence[str]) -> str:
    return f"Fixed at {' and '.join(fixed)}." if fixed else "No station is fixed."


def drawn_ends(load: tuple[Reading, Reading]) -> tuple[float, float]:
    """The signed sizes to draw a spread load with at its two stations. Sizes that cannot be compared are both 1."""
    first, second = load
    comparable = first.unknown == second.unknown or not (first.sign and second.sign)
    return (first.sign * first.size, second.sign * second.size) if comparable else (first.sign, second.sign)


def load_arrows(ends: tuple[float, float], places: Iterable[float]) -> Iterator[tuple[float, float]]:
    """The places where a spread load is large enough to draw, each with its signed share of the peak."""
    first, second = ends
    for place in places:
        if abs(strength := (first + (second - first) * place) / (max(map(abs, ends)) or 1)) > 0.04:
            yield place, strength


def draw_body(
    canvas: Canvas, sections: Sequence[list[rings.Ring]], start: complex, end: complex, radii: tuple[float, float]
) -> None:
    """One round length, with its bore and layers as hidden lines.

    `sections` are those at the two ends, each from the outside in.
    """
    across = 1j * (end - start) / abs(end - start)

    def band(top: tuple[float, float], bottom: tuple[float, float]) -> list[complex]:
        return [start + across * top[0], end + across * top[1], end + across * bottom[1], start + across * bottom[0]]

    def scaled(pair: tuple[float, float], factor: float) -> tuple[float, float]:
        return pair[0] * factor, pair[1] * factor

    canvas.shape(band(scaled(radii, -1), radii), OUTLINE)
    left, right = (rings.radii(end, r) or [(r, 0.0)] for end, r in zip(sections, radii, strict=True))
    for index, ((outer_left, inner_left), (outer_right, inner_right)) in enumerate(zip(left, right, strict=True)):
        outer, inner = (outer_left, outer_right), (inner_left, inner_right)
        tint = LAYER_TINTS[index % len(LAYER_TINTS)]
        if any(inner):
            for way in (-1, 1):
                canvas.shape(band(scaled(outer, way), scaled(inner, way)), tint)
                canvas.line(band(scaled(inner, way), inner)[:2], HIDDEN, avoided=False)
        else:
            canvas.shape(band(scaled(outer, -1), outer), tint)
        if index and outer != (left[index - 1][1], right[index - 1][1]):
            for way in (-1, 1):
                canvas.line(band(scaled(outer, way), outer)[:2], HIDDEN, avoided=False)
    if len(left) == 1 and not (left[0][1] or right[0][1]):
        for share in (0.4, 0.72):  # Shadow, which makes it read as round.
            canvas.shape(band(scaled(radii, share), radii), Pen(fill=SHADE.fill, opacity=0.05 + share / 20))
