"""A cross-section in a question file, for a beam model or for a figure of its own."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from quizbank.fields.reader import Reader
from quizbank.fields.schema import Schema
from quizbank.formulas.evaluate import Formula, Values
from quizbank.formulas.units import parse_unit
from quizbank.numbers import Array
from quizbank.sections.shapes import SHAPES, Section


class SectionSchema(Schema):
    shape: str
    width: str | None = None
    depth: str | None = None
    flange: str | None = None
    web: str | None = None
    bottom_width: str | None = None
    bottom_flange: str | None = None
    diameter: str | None = None
    outer: str | None = None
    inner: str | None = None


@dataclass(frozen=True)
class SectionFormulas:
    shape: str
    sizes: Mapping[str, Formula]

    def rewritten(self, change: Callable[[Formula], Formula]) -> "SectionFormulas":
        return SectionFormulas(self.shape, {name: change(size) for name, size in self.sizes.items()})

    def at(self, values: Values) -> Section:
        return SHAPES[self.shape].build(*(size(values) for size in self.sizes.values()))

    def faults(self, values: Values) -> list[tuple[Array, str]]:
        return list(SHAPES[self.shape].faults({name: size(values) for name, size in self.sizes.items()}))


def read_section(reader: Reader, fields: SectionSchema) -> SectionFormulas:
    wanted = SHAPES[reader.choose("shape", SHAPES)].sizes
    needs = f"The shape '{fields.shape}' takes {', '.join(map(repr, wanted))}."
    for name in SectionSchema.model_fields:
        if name in wanted and not getattr(fields, name):
            raise reader.error(f"{needs} Add '{name}'.")
        if name not in (*wanted, "shape") and getattr(fields, name):
            raise (reader / name).error(f"{needs} Remove '{name}'.")
    sizes = {name: (reader / name).formula(getattr(fields, name), parse_unit("m")) for name in wanted}
    return SectionFormulas(fields.shape, sizes)
