"""`kind: element`: a square of material with the stresses on its faces, and perhaps an inclined plane."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Literal

from pydantic import Field

from quizbank.definition.disclosure import Disclosure, Reading
from quizbank.definition.model import Model
from quizbank.drawing.canvas import BODY, HIDDEN, OUTLINE, Canvas, Drawing, arc, heading
from quizbank.drawing.labels import Label, maths
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.fields.schema import AS_LIST
from quizbank.figures.shared.fields import FigureSchema, optional_formula
from quizbank.formulas.evaluate import Formula

_FACES = {"right": RIGHT, "top": UP, "left": LEFT, "bottom": DOWN}
_WAYS = {"right": RIGHT, "up": UP, "left": LEFT, "down": DOWN}
_STRESSES = ("sigma_x", "sigma_y", "tau", "sigma_plane", "tau_plane")
_UNKNOWN_ANGLE = math.radians(30)
_NORMAL_LENGTH = 30
_HALF_CUT = 80

_Way = Literal["up", "down", "left", "right"]


class _Schema(FigureSchema):
    sigma_x: str | None = None
    sigma_y: str | None = None
    tau: str | None = None
    plane: str | None = None
    sigma_plane: str | None = None
    tau_plane: str | None = None
    arrows: dict[Literal["top", "bottom", "left", "right"], Annotated[list[_Way], AS_LIST]] = Field({})


@dataclass(frozen=True)
class _Arrow:
    outward: complex
    way: complex
    label: Label

    @property
    def is_shear(self) -> bool:
        return abs((self.way / self.outward).real) < 0.5

    @property
    def is_tension(self) -> bool:
        return (self.way / self.outward).real > 0.5


@dataclass(frozen=True)
class Element:
    stresses: Mapping[str, Formula]
    plane: Formula | None
    arrows: tuple[tuple[str, str], ...]

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, (*self.stresses.values(), self.plane))

    def draw(self, shown: Disclosure) -> Drawing:
        canvas = Canvas()
        return canvas.drawing(" ".join(self.paint(canvas, shown)))

    def paint(self, canvas: Canvas, shown: Disclosure) -> list[str]:
        """Draws it about the origin, and gives the sentences that describe it."""
        stresses = {name: shown.read(formula, "MPa") for name, formula in self.stresses.items()}
        arrows = self._face_arrows(stresses)
        half = 62 if self.plane else 34
        corners = [half * corner for corner in (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j)]
        sentences = ["A square stress element, with x to the right and y upward."]
        on_plane: list[_Arrow] = []
        if self.plane:
            reading = shown.read(self.plane, "deg")
            angle = reading.sign * (_UNKNOWN_ANGLE if reading.unknown else reading.size)
            normal = heading(angle)
            for name, way in (("sigma_plane", normal), ("tau_plane", normal * UP)):
                if name in stresses and stresses[name].sign:
                    on_plane.append(_Arrow(normal, way * stresses[name].sign, stresses[name].label))
            if on_plane:
                corners = _wedge(normal)
            _draw_plane(canvas, half, angle, reading.label, cut=bool(on_plane))
            sense = "anticlockwise" if reading.sign >= 0 else "clockwise"
            turned = f"turned {sense} from the vertical{reading.label.between(' by ')}"
            sentences.append(f"{'It is cut along' if on_plane else 'Through it runs'} a plane {turned}.")
        canvas.shape(corners, BODY, solid=False)
        faces = _faces(corners)
        if on_plane:
            faces = {outward: face for outward, face in faces.items() if abs(outward - on_plane[0].outward) > 0.03}
        arrows = [arrow for arrow in arrows if arrow.outward in faces]
        labelled: set[tuple[bool, str]] = set()
        # Of two equal stresses, the one on the longer face has more room for the label.
        for arrow in sorted(arrows, key=lambda arrow: -round(faces[arrow.outward][1])):
            twin = (arrow.is_shear, str(arrow.label) + ("" if arrow.is_shear else str(abs(arrow.outward.real))))
            beside_normal = any(other.outward == arrow.outward and not other.is_shear for other in arrows)
            _draw_arrow(canvas, arrow, *faces[arrow.outward], twin not in labelled, beside_normal)
            labelled.add(twin)
        for arrow in on_plane:
            if arrow.is_shear and len(on_plane) > 1:
                _draw_arrow(canvas, arrow, 0j, _HALF_CUT, False, True)
                _label_plane_shear(canvas, arrow, corners)
            else:
                _draw_arrow(canvas, arrow, 0j, _HALF_CUT, True, False)
        return [*sentences, *_describe(arrows, on_plane)]

    def _face_arrows(self, stresses: Mapping[str, Reading]) -> list[_Arrow]:
        if self.arrows:
            free = [_Arrow(_FACES[face], _WAYS[way], Label()) for face, way in self.arrows]
            return [_Arrow(a.outward, a.way, _free_label(a, stresses)) for a in free]
        arrows = []
        for outward in (UP, RIGHT, DOWN, LEFT):
            # Positive shear runs up the right face and to the right along the top.
            for name, way in (("sigma_x" if outward.real else "sigma_y", outward), ("tau", UP * outward.conjugate())):
                if name in stresses and stresses[name].sign:
                    arrows.append(_Arrow(outward, way * stresses[name].sign, stresses[name].label))
        return arrows


def _free_label(arrow: _Arrow, stresses: Mapping[str, Reading]) -> Label:
    name = "tau" if arrow.is_shear else "sigma_x" if arrow.outward.real else "sigma_y"
    return stresses[name].label if name in stresses else maths(r"\tau" if arrow.is_shear else r"\sigma")


def _wedge(normal: complex) -> list[complex]:
    """The triangle behind a plane through the origin, or a rectangle if the plane is level or upright."""
    end = normal * UP * _HALF_CUT
    if min(abs(normal.real), abs(normal.imag)) < 0.02:
        return [end, -end, -end - normal * _HALF_CUT, end - normal * _HALF_CUT]
    return [end, -end, min(end.conjugate(), -end.conjugate(), key=lambda corner: (corner / normal).real)]


def _faces(corners: list[complex]) -> dict[complex, tuple[complex, float]]:
    """The middle and length of each level or upright side, by its outward direction."""
    centre = sum(corners) / len(corners)
    faces = {}
    for start, end in pairwise([*corners, corners[0]]):
        middle = (start + end) / 2
        for outward in _FACES.values():
            if abs(((end - start) / outward).real) < 0.02 * abs(end - start) and ((middle - centre) / outward).real > 0:
                faces[outward] = middle, abs(end - start)
    return faces


def _draw_plane(canvas: Canvas, half: float, angle: float, label: Label, *, cut: bool) -> None:
    along = heading(angle) * UP
    end = along * (_HALF_CUT if cut else half / max(abs(along.real), abs(along.imag)))
    if not cut:
        canvas.line([end, -end], OUTLINE)
    # A cut element carries arrows at its centre, so its angle is marked at the plane's end.
    vertex, radius = (end, 26) if cut else (0j, 36)
    if cut:
        canvas.line([end, end + along * 34], HIDDEN)
    canvas.line([vertex, vertex + UP * (34 if cut else half)], HIDDEN)
    turn = math.copysign(abs(angle) % math.tau, angle)
    canvas.line(arc(vertex, radius, radius, math.pi / 2, math.pi / 2 + turn))
    middle = heading(math.pi / 2 + turn / 2)
    beside = RIGHT if angle > 0 else LEFT
    canvas.label(label, (vertex + middle * radius, middle), (vertex + UP * radius, beside), leader=True)


def _draw_arrow(
    canvas: Canvas, arrow: _Arrow, face: complex, length: float, labelled: bool, beside_normal: bool
) -> None:
    outward = arrow.outward
    label = arrow.label if labelled else Label()
    if arrow.is_shear:
        middle, reach = face + outward * 8, max(0.36 * length, 12)
        canvas.arrow(middle - arrow.way * reach, middle + arrow.way * reach)
        tip = middle + arrow.way * reach
        spots = [(tip + 4 * (arrow.way + outward), arrow.way), (tip + 4 * outward, outward + arrow.way * 0.6)]
        alongside = [(middle + 3 * outward - shift * arrow.way, outward) for shift in (0, reach)]
        canvas.label(label, *([] if beside_normal else alongside), *spots, leader=True)
    else:
        near, far = face + outward * 14, face + outward * (14 + _NORMAL_LENGTH)
        canvas.arrow(*((near, far) if arrow.is_tension else (far, near)))
        canvas.label(label, (far, outward), (far, UP))


def _label_plane_shear(canvas: Canvas, shear: _Arrow, wedge: list[complex]) -> None:
    """At the foot of a steep plane, clear of the normal stress. On a shallow one, away from the short face's arrow."""
    is_steep = abs(shear.outward.real) > abs(shear.outward.imag)
    along = max(wedge[:2], key=lambda end: end.imag if is_steep else round(abs(end - wedge[2]))) / _HALF_CUT
    end = along * 0.36 * _HALF_CUT + shear.outward * 11
    canvas.label(shear.label, (end, shear.outward + along * 0.5), (end, shear.outward + along), leader=True)


def _describe(arrows: list[_Arrow], on_plane: list[_Arrow]) -> Iterator[str]:
    def words(arrow: _Arrow, direction: str) -> str:
        kind = "shear" if arrow.is_shear else "tension" if arrow.is_tension else "compression"
        return f"{kind}{arrow.label.between(' ')}" + (f" {direction}" if arrow.is_shear else "")

    pointing = {way: f"pointing {name}" for name, way in _WAYS.items()}
    for face, outward in _FACES.items():
        if acting := sorted(words(arrow, pointing[arrow.way]) for arrow in arrows if arrow.outward == outward):
            yield f"On the {face} face: {' and '.join(acting)}."
    if on_plane:
        turning = {True: "turning the element anticlockwise", False: "turning the element clockwise"}
        yield f"On the plane: {' and '.join(words(a, turning[(a.way / a.outward).imag < 0]) for a in on_plane)}."


def read(reader: Reader, _: Model | None) -> Element:
    fields = reader.validate(_Schema)
    if (fields.sigma_plane or fields.tau_plane) and not fields.plane:
        raise reader.error("This element has stresses on a plane, but no 'plane'. Add its angle.")
    stresses = {name: optional_formula(reader / name, getattr(fields, name), "Pa") for name in _STRESSES}
    for face, ways in fields.arrows.items():
        if any(-_WAYS[way] in map(_WAYS.get, ways) for way in ways):
            raise (reader / "arrows" / face).error(f"Two arrows on the {face} face oppose each other. Remove one.")
    return Element(
        {name: formula for name, formula in stresses.items() if formula},
        optional_formula(reader / "plane", fields.plane, "rad"),
        tuple(dict.fromkeys((face, way) for face, ways in fields.arrows.items() for way in ways)),
    )
