"""`kind: shaft`."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Annotated, ClassVar, Literal

import numpy as np
from pydantic import Field

from quizbank.fields.reader import Reader
from quizbank.fields.schema import AS_LIST, Name, Pair, Schema, Station
from quizbank.formulas.evaluate import Formula, Values
from quizbank.formulas.units import parse_unit
from quizbank.structures.shaft import solver
from quizbank.structures.shaft.segment import Layer, Segment
from quizbank.structures.shared.models import TabulatedModel, in_words
from quizbank.structures.shared.stations import OneOrTwo, Profile, ends_of, read_profile


class _LayerSchema(Schema):
    outer: OneOrTwo
    inner: OneOrTwo | None = None
    G: str


class _SegmentSchema(Schema):
    length: str | None = None
    outer: OneOrTwo | None = None
    inner: OneOrTwo | None = None
    G: str | None = None
    layers: dict[Name, _LayerSchema] = Field({}, max_length=8)
    stiffness: str | None = None
    rigidity: str | None = None
    load: OneOrTwo | None = None


class _ShaftSchema(Schema):
    kind: Literal["shaft"]
    segments: dict[Pair, _SegmentSchema] = Field(min_length=1, max_length=25)
    gears: dict[Pair, Annotated[list[str], Field(min_length=2, max_length=2)]] = Field({}, max_length=25)
    fixed: Annotated[list[Station], AS_LIST] = Field([])
    torques: dict[Station, str] = Field({})


@dataclass(frozen=True)
class LayerFormulas:
    name: str
    outer: Profile
    inner: Profile
    modulus: Formula


@dataclass(frozen=True)
class SegmentFormulas:
    name: str
    length: Formula | None
    layers: tuple[LayerFormulas, ...]
    """A plain segment has one, with no name."""
    stiffness: Formula | None
    rigidity: Formula | None
    load: Profile

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, (self.length, self.stiffness, self.rigidity, *self.load))
        for layer in self.layers:
            yield from (*layer.outer, *layer.inner, layer.modulus)

    def rewritten(self, change: Callable[[Formula], Formula]) -> "SegmentFormulas":
        length, stiffness, rigidity = (f and change(f) for f in (self.length, self.stiffness, self.rigidity))
        layers = tuple(
            LayerFormulas(x.name, tuple(map(change, x.outer)), tuple(map(change, x.inner)), change(x.modulus))
            for x in self.layers
        )
        return SegmentFormulas(self.name, length, layers, stiffness, rigidity, tuple(map(change, self.load)))

    def at(self, values: Values) -> Segment:
        length = self.length(values) if self.length else np.asarray(1.0)
        layers = (
            Layer(x.name, ends_of(x.outer, values), ends_of(x.inner, values), x.modulus(values)) for x in self.layers
        )
        rigidity = self.rigidity(values) if self.rigidity else None
        if self.stiffness:
            rigidity = self.stiffness(values) * length
        load = ends_of(self.load, values) if self.load else None
        return Segment(self.name[0], self.name[1], length, tuple(layers), rigidity, load)


# result: (its unit in a worked solution, its symbol)
_RESULTS = {
    "reaction": ("N*m", "R_{%s}"),
    "rotation": ("rad", r"\phi_{%s}"),
    "twist": ("rad", r"\theta_{%s}"),
    "torque": ("N*m", "T_{%s}"),
    "stress": ("MPa", r"\tau_{%s}"),
    "stress_min": ("MPa", r"\tau_{\text{min},%s}"),
    "energy": ("J", "U%s"),
}


@dataclass(frozen=True)
class ShaftModel(TabulatedModel):
    kind: ClassVar[str] = "shaft"
    segments: tuple[SegmentFormulas, ...]
    gears: Mapping[str, Profile]
    fixed: tuple[str, ...]
    torques: Mapping[str, Formula]
    line: int
    toothed: frozenset[str] = frozenset()
    """The meshes whose sizes are counts of teeth."""

    def rewritten(self, change: Callable[[Formula], Formula]) -> "ShaftModel":
        return replace(
            self,
            segments=tuple(segment.rewritten(change) for segment in self.segments),
            gears={name: tuple(map(change, sizes)) for name, sizes in self.gears.items()},
            torques={station: change(torque) for station, torque in self.torques.items()},
        )

    def formulas(self) -> Iterator[Formula]:
        for segment in self.segments:
            yield from segment.formulas()
        for radii in self.gears.values():
            yield from radii
        yield from self.torques.values()

    def _result_paths(self) -> Iterator[tuple[str, ...]]:
        yield ("energy",)
        yield from (("reaction", station) for station in self.fixed)
        stations = "".join([*(segment.name for segment in self.segments), *self.gears])
        yield from (("rotation", station) for station in sorted(set(stations)))
        for segment in self.segments:
            kinds = ("torque", "stress", "stress_min") if segment.layers else ("torque",)
            yield from ((kind, segment.name) for kind in ("twist", *kinds))
            yield from ((kind, segment.name, layer.name) for layer in segment.layers if layer.name for kind in kinds)

    def _described(self, kind: str, *place: str) -> tuple[str, str]:
        unit, symbol = _RESULTS[kind]
        return unit, symbol % ",".join([*place[:1], *map(in_words, place[1:])])

    def at(self, values: Values) -> solver.Shaft:
        return solver.Shaft(
            [segment.at(values) for segment in self.segments],
            [solver.Mesh(name[0], name[1], ends_of(radii, values)) for name, radii in self.gears.items()],
            self.fixed,
            {station: formula(values) for station, formula in self.torques.items()},
        )

    def solve(self, values: Values, count: int) -> solver.SolvedShaft:
        return solver.solve(self.at(values), count).with_full_names()


def _layer(reader: Reader, name: str, fields: _LayerSchema | _SegmentSchema) -> LayerFormulas:
    assert fields.G
    return LayerFormulas(
        name,
        read_profile(reader / "outer", fields.outer, "m"),
        read_profile(reader / "inner", fields.inner, "m"),
        (reader / "G").formula(fields.G, parse_unit("Pa")),
    )


def _segment(reader: Reader, name: str, fields: _SegmentSchema) -> SegmentFormulas:
    plain = fields.outer or fields.inner or fields.G
    if sum(map(bool, (plain, fields.layers, fields.stiffness, fields.rigidity))) != 1:
        raise reader.error(f"Segment {name} needs exactly one of: 'outer' with 'G', 'layers', 'stiffness', 'rigidity'.")
    if plain and not (fields.outer and fields.G):
        raise reader.error(f"Segment {name} has no '{'G' if fields.outer else 'outer'}'. Add it.")
    if not fields.length and (fields.load or not fields.stiffness):
        raise reader.error(f"Segment {name} has no 'length'. Add it.")

    def optional(field: str, unit: str) -> Formula | None:
        text = getattr(fields, field)
        return (reader / field).formula(text, parse_unit(unit)) if text else None

    layers = [_layer(reader / "layers" / label, label, layer) for label, layer in fields.layers.items()]
    return SegmentFormulas(
        name,
        optional("length", "m"),
        (_layer(reader, "", fields),) if plain else tuple(layers),
        optional("stiffness", "N*m/rad"),
        optional("rigidity", "N*m^2"),
        read_profile(reader / "load", fields.load, "N*m/m"),
    )


def _are_teeth(reader: Reader, texts: list[str]) -> bool:
    return all(reader.kind_of(text) == parse_unit("").dimension for text in texts)


def _gear_sizes(reader: Reader, texts: list[str]) -> Profile:
    """Two radii, or two counts of teeth: only their ratio matters."""
    return read_profile(reader, texts, "" if _are_teeth(reader, texts) else "m")


def read(reader: Reader) -> ShaftModel:
    fields = reader.validate(_ShaftSchema)
    fixed = tuple(dict.fromkeys(fields.fixed))
    with reader.blame():
        solver.check_layout(list(fields.segments), list(fields.gears), fixed, list(fields.torques))
    return ShaftModel(
        tuple(_segment(reader / "segments" / name, name, segment) for name, segment in fields.segments.items()),
        {name: _gear_sizes(reader / "gears" / name, sizes) for name, sizes in fields.gears.items()},
        fixed,
        {at: (reader / "torques" / at).formula(text, parse_unit("N*m")) for at, text in fields.torques.items()},
        reader.line,
        frozenset(name for name, sizes in fields.gears.items() if _are_teeth(reader, sizes)),
    )
