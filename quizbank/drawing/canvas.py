"""Lines, shapes and labels, gathered into one SVG that needs no stylesheet and holds no ids."""

import cmath
import html
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import ClassVar

import svg

from quizbank.drawing import labels
from quizbank.drawing.labels import Label, as_label
from quizbank.drawing.placement import Box, Request, Space, Spot, around_boxes

WIDTH = 400
"""At this width, text is still over 11 px high on a 360 px screen with 16 px margins."""
_MARGIN = 4
_NATURAL_SCALE = 1.15

INK = "currentColor"
# Mid-tones, with a contrast above 3:1 on both white and near-black.
RED, BLUE, AMBER = "#e04a2f", "#2f86d6", "#b9820a"


@dataclass(frozen=True)
class Pen:
    width: float = 0
    colour: str = INK
    dashes: str = ""
    fill: str = ""
    opacity: float = 1
    """Of the fill."""

    def path(self, outline: str) -> svg.Path:
        attributes = {
            "d": outline,
            "stroke": self.colour if self.width else "",
            "stroke-width": f"{self.width:g}" if self.width else "",
            "stroke-dasharray": self.dashes,
            "fill": self.fill,
            "fill-opacity": f"{self.opacity:g}" if self.opacity < 1 else "",
        }
        return svg.Path(extra={name: value for name, value in attributes.items() if value})


OUTLINE = Pen(1.4)
THIN = Pen(0.7)
HIDDEN = Pen(0.9, dashes="5 3")
CENTRE = Pen(0.5, dashes="12 3 2 3")
LOAD = Pen(2.2, RED)
REACTION = Pen(2.2, AMBER)
BODY = Pen(1.4, fill=INK, opacity=0.13)
SHADE = Pen(fill=INK, opacity=0.11)
LAYER_TINTS = (Pen(fill=INK, opacity=0.17), Pen(fill=BLUE, opacity=0.35), Pen(fill=AMBER, opacity=0.4))


@dataclass(frozen=True)
class Drawing:
    """A finished figure. `svg` also stands alone as a file."""

    classes: ClassVar[str] = "drawing"

    svg: str
    description: str

    @property
    def size(self) -> tuple[float, float]:
        """Its width and height, in the units of `WIDTH`."""
        *_, width, height = self.svg.partition('viewBox="')[2].partition('"')[0].split()
        return float(width), float(height)

    def described(self, description: str) -> "Drawing":
        """The same picture in other words."""
        old, new = (f'aria-label="{html.escape(words)}"' for words in (self.description, description))
        return Drawing(self.svg.replace(old, new, 1), description)

    def as_html(self, *, is_option: bool = False) -> str:
        """A browser leaves whatever has the role of a figure out of the name of a radio button."""
        role = ' role="none"' * is_option
        return f'<figure class="{self.classes}"{role}>{self.svg}</figure>'

    def __html__(self) -> str:
        return self.as_html()

    def __str__(self) -> str:
        return f"[Figure: {self.description}]"


def _pair(point: complex) -> str:
    return f"{round(point.real, 1) + 0.0:g} {round(point.imag, 1) + 0.0:g}"


def arc(centre: complex, across: float, down: float, start: float, end: float) -> list[complex]:
    """Points on an ellipse, at angles anticlockwise from the right."""
    count = max(3, math.ceil(abs(end - start) / 0.25))
    angles = (start + (end - start) * step / count for step in range(count + 1))
    return [centre + complex(across * math.cos(angle), -down * math.sin(angle)) for angle in angles]


def heading(angle: float) -> complex:
    """The direction at an angle anticlockwise from the right."""
    return cmath.rect(1, -angle)


class Canvas:
    """Labels are placed last, in the order asked for, so that no line runs through one."""

    def __init__(self) -> None:
        self._outlines: dict[Pen, list[str]] = {}
        self._points: list[complex] = []
        self._space = Space()
        self._requests: list[Request] = []
        self._backdrop: list[tuple[complex, complex, Pen]] = []

    def _trace(self, points: Sequence[complex], pen: Pen, ending: str = "") -> None:
        self._outlines.setdefault(pen, []).append(f"M{' '.join(map(_pair, points))}{ending}")
        self._points += points

    def backdrop(self, start: complex, end: complex, pen: Pen) -> None:
        """A level or upright line that gives way to labels, as that of a grid does."""
        self._outlines.setdefault(pen, [])
        self._backdrop.append((start, end, pen))
        self._points += [start, end]

    def tint(self, points: Sequence[complex], pen: Pen) -> None:
        """A fill, on which labels may stand."""
        self._trace(points, pen, "Z")

    def line(self, points: Sequence[complex], pen: Pen = THIN, *, avoided: bool = True) -> None:
        """`avoided` can be off for a line inside a solid shape, which saves testing labels against it."""
        self._trace(points, pen)
        for start, end in pairwise(points if avoided else ()):
            self._space.add_line(start, end)

    def shape(self, points: Sequence[complex], pen: Pen = BODY, *, solid: bool = True) -> None:
        """No label enters the box around a `solid` shape. Of any other, labels avoid only the edges."""
        self._trace(points, pen, "Z")
        if solid:
            self._space.add_solid(Box.around(points))
        else:
            for start, end in pairwise([*points, points[0]]):
                self._space.add_line(start, end)

    def rectangle(self, corner: complex, opposite: complex, pen: Pen = BODY) -> None:
        self.shape(Box.around((corner, opposite)).corners, pen)

    def circle(self, centre: complex, radius: float, pen: Pen = OUTLINE, *, hole: float = 0) -> None:
        for size, sweep in ((radius, 0), (hole, 1)):
            if size:
                half = f"a{size:.1f} {size:.1f} 0 1 {sweep} "
                self._trace(
                    [centre - round(size, 1)], pen, f"{half}{2 * round(size, 1):g} 0{half}{-2 * round(size, 1):g} 0Z"
                )
        self._points += [centre + radius * (1 + 1j), centre - radius * (1 + 1j)]
        if pen.width and radius < 10:
            self._space.add_solid(Box.around(self._points[-2:]))
        elif pen.width:
            for start, end in pairwise(arc(centre, radius, radius, 0, math.tau)):
                self._space.add_line(start, end)

    def head(self, tip: complex, way: complex, length: float = 7, colour: str = INK) -> None:
        back = way / abs(way) * length
        spread = 0.3j if colour == INK else 0.42j
        self.shape([tip, tip - back * (1 + spread), tip - back * (1 - spread)], Pen(fill=colour))

    def arrow(self, tail: complex, tip: complex, pen: Pen = LOAD, head: float = 10) -> None:
        self.line([tail, tip - (tip - tail) / abs(tip - tail) * head * 0.8], pen)
        self.head(tip, tip - tail, head, pen.colour)

    def label(
        self, text: Label | str | Sequence[Label], *spots: Spot, leader: bool = False, flush_left: bool = False
    ) -> None:
        lines = [as_label(text)] if isinstance(text, Label | str) else text
        if shown := [line for line in lines if line]:
            self._requests.append(Request(shown, spots, leader, flush_left))

    def inscribe(self, lines: Sequence[Label], middle: complex) -> None:
        """Text inside a shape that has been sized to hold it."""
        if lines:
            self._requests.insert(0, Request(lines, [(middle, 0j)], leader=False, flush_left=False, pinned=True))

    def is_clear(self, start: complex, end: complex) -> bool:
        return self._space.is_clear(start, end)

    @property
    def extent(self) -> Box:
        """Of the lines so far, and of the labels too once the drawing is finished."""
        return Box.around(self._points or [0j])

    @property
    def strain(self) -> float:
        return self._space.strain

    def drawing(self, description: str, *, room_on_right: float = 0) -> Drawing:
        """Labels share the width that the lines leave, equally on both sides after `room_on_right`."""
        drawn = self.extent
        middle = (drawn.left + drawn.right + room_on_right) / 2
        widest = max((line.width for request in self._requests for line in request.lines), default=0)
        half = max(WIDTH / 2 - _MARGIN - 1, (drawn.right - drawn.left) / 2, widest / 2)
        texts: list[svg.Element] = []
        boxes = []
        for request in self._requests:
            box, leader = self._space.place(request, middle - half, middle + half)
            self._points += box.corners
            boxes.append(box)
            if leader:
                self._trace(leader, THIN)
            top = box.top
            x = box.left + 1 if request.flush_left else (box.left + box.right) / 2
            for line in request.lines:
                texts.append(line.element(x, top + labels.ASCENT, flush_left=request.flush_left))
                top += line.height
        for start, end, pen in self._backdrop:
            for stretch in around_boxes(start, end, boxes):
                self._trace(stretch, pen)
        return Drawing(self._document(texts, description), description)

    def _document(self, texts: list[svg.Element], description: str) -> str:
        view = self.extent.grown(_MARGIN, _MARGIN)
        width, height = math.ceil(view.right - view.left), math.ceil(view.bottom - view.top)
        pens = sorted(self._outlines, key=lambda pen: (RED in (pen.colour, pen.fill), bool(pen.width)))
        font = {"font-family": labels.FONT, "font-size": str(labels.SIZE), "text-anchor": "middle"}
        document = svg.SVG(
            viewBox=svg.ViewBoxSpec(round(view.left), round(view.top), width, height),
            width=round(width * _NATURAL_SCALE),
            height=round(height * _NATURAL_SCALE),
            elements=[
                *(pen.path("".join(self._outlines[pen])) for pen in pens),
                svg.G(elements=texts, extra={"fill": INK, **font}),
            ],
            extra={"fill": "none", "stroke-linejoin": "round", "role": "img", "aria-label": html.escape(description)},
        )
        return str(document)
