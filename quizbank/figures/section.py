"""`kind: section`: round cross-sections, alone or side by side."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import CENTRE, LAYER_TINTS, Canvas, Drawing, heading
from quizbank.drawing.labels import Label
from quizbank.drawing.placement import DOWN, UP
from quizbank.fields.reader import Reader
from quizbank.fields.schema import Schema
from quizbank.figures.shared import rings
from quizbank.figures.shared.fields import FigureSchema, optional_formula
from quizbank.figures.shared.proportions import relative_sizes
from quizbank.figures.shared.rings import Ring
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import parse_unit

_Title = Annotated[str, Field(min_length=1, max_length=16)]
_DIMENSION_PITCH = 28


class _LayerSchema(Schema):
    outer: str
    inner: str | None = None


class _SectionSchema(Schema):
    outer: str | None = None
    inner: str | None = None
    layers: dict[_Title, _LayerSchema] = Field({}, max_length=4)


class _Schema(FigureSchema, _SectionSchema):
    sections: dict[_Title, _SectionSchema] = Field({}, max_length=3)


_Layers = tuple[tuple[str, Formula, Formula | None], ...]


@dataclass(frozen=True)
class Sections:
    sections: tuple[tuple[str, _Layers], ...]

    def formulas(self) -> Iterator[Formula]:
        for _, layers in self.sections:
            for _, outer, inner in layers:
                yield from filter(None, (outer, inner))

    def draw(self, shown: Disclosure) -> Drawing:
        canvas = Canvas()
        read = [[Ring.read(shown, *layer) for layer in layers] for _, layers in self.sections]
        nested = [[section[index] for index in rings.outside_in(section)] for section in read]
        largest, pitch = {1: (62, 0), 2: (58, 180), 3: (46, 128)}[len(nested)]
        sizes = _sizes([section[0] for section in nested])
        sentences = []
        for index, ((title, _), section) in enumerate(zip(self.sections, nested, strict=True)):
            centre = complex(index * pitch)
            canvas.label(title, (centre + UP * (largest + 10), UP))
            _draw_section(canvas, centre, section, largest * max(sizes[index], 0.45), largest)
            sentences.append(f"{title}: {_describe(section)}." if title else f"It is {_describe(section)}.")
        opening = "A round cross-section." if len(nested) == 1 else "Round cross-sections side by side."
        return canvas.drawing(" ".join([opening, *sentences]))


def _sizes(outermost: list[Ring]) -> list[float]:
    """Where diameters cannot be compared, a tube is drawn the larger, as it is at equal mass or strength."""
    sizes = relative_sizes([ring.outer for ring in outermost])
    if len({ring.outer.unknown for ring in outermost}) == 1:
        return sizes
    hollow_known = any(ring.inner and not ring.outer.unknown for ring in outermost)
    solid_factor, hollow_factor = (0.82, 1.0) if hollow_known or all(r.outer.unknown for r in outermost) else (1, 1.2)
    factors = [(hollow_factor if ring.inner else solid_factor) if ring.outer.unknown else 1 for ring in outermost]
    sizes = [size * factor for size, factor in zip(sizes, factors, strict=True)]
    return [size / (max(sizes) or 1) for size in sizes]


def _draw_section(canvas: Canvas, centre: complex, section: list[Ring], radius: float, largest: float) -> None:
    diameters: list[tuple[float, Label]] = []
    for index, (outer, inner) in enumerate(rings.radii(section, radius)):
        ring = section[index]
        canvas.circle(centre, outer, LAYER_TINTS[index % len(LAYER_TINTS)], hole=inner)
        canvas.circle(centre, outer)
        diameters.append((outer, ring.outer.label))
        if ring.inner and rings.has_own_bore(section, index):
            canvas.circle(centre, inner)
            diameters.append((inner, ring.inner.label))
        if ring.name:
            way = heading((0.8, 2.35, 0.25, 2.9)[index])
            inside, outside = centre + way * (outer + inner) / 2, centre + way * (radius + 8)
            canvas.line([inside, outside])
            canvas.head(inside, -way, 5)
            canvas.label(ring.name, (outside, way), (outside, UP), leader=True)
    for way in (1, 1j):
        canvas.line([centre - way * (radius + 6), centre + way * (radius + 6)], CENTRE)
    level = largest + 16
    for half, label in reversed(diameters):
        if label:
            for end in (centre - half, centre + half):
                canvas.line([end + 4j, end + 1j * (level + 4)])
            symbols.dimension(canvas, centre - half + 1j * level, centre + half + 1j * level, "Ø" + label, DOWN)
            level += _DIMENSION_PITCH + 3


def _describe(section: list[Ring]) -> str:
    def one(ring: Ring) -> str:
        if ring.inner is None:
            return f"solid{ring.outer.label.between(', of diameter ')}"
        outer, inner = ring.outer.label.between(", of outer diameter "), ring.inner.label.between(", inner diameter ")
        return f"hollow{outer}{inner}"

    if not section[0].name:
        return one(section[0])
    return "layered, from the outside in: " + "; ".join(f"{ring.name}, {one(ring)}" for ring in section)


def _layers(reader: Reader, fields: _SectionSchema) -> _Layers:
    def layer(place: Reader, name: str, outer: str, inner: str | None) -> tuple[str, Formula, Formula | None]:
        return name, (place / "outer").formula(outer, parse_unit("m")), optional_formula(place / "inner", inner, "m")

    if fields.outer and not fields.layers:
        return (layer(reader, "", fields.outer, fields.inner),)
    if fields.outer or fields.inner or not fields.layers:
        raise reader.error("A section needs either 'outer' (with 'inner' if it is hollow) or 'layers'. Give one.")
    return tuple(layer(reader / "layers" / name, name, x.outer, x.inner) for name, x in fields.layers.items())


def read(reader: Reader, _: Model | None) -> Sections:
    fields = reader.validate(_Schema)
    if not fields.sections:
        return Sections((("", _layers(reader, fields)),))
    if fields.outer or fields.inner or fields.layers:
        raise reader.error("This figure has 'sections' and a section of its own. Move that under 'sections'.")
    return Sections(tuple((title, _layers(reader / "sections" / title, x)) for title, x in fields.sections.items()))
