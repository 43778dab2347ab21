"""`kind: bar`."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from quizbank.fields.reader import Reader
from quizbank.fields.schema import AS_LIST, Name, Pair, Schema, Station, pattern
from quizbank.formulas.evaluate import Formula, Values
from quizbank.formulas.units import parse_unit
from quizbank.structures.bar import solver
from quizbank.structures.bar.member import Member
from quizbank.structures.shared.models import TabulatedModel, subscript
from quizbank.structures.shared.stations import OneOrTwo, Profile, ends_of, read_profile

_Gap = Annotated[str, pattern("([A-Z])(?!\\1)[A-Z]?", "a gap. Use one station, or two that face each other, as in BC")]

UNITS = {
    "length": "m",
    "area": "mm^2",
    "outer": "mm",
    "inner": "mm",
    "width": "mm",
    "thickness": "mm",
    "E": "GPa",
    "stiffness": "N/mm",
    "rigidity": "kN",
    "alpha": "1/K",
    "heating": "K",
    "misfit": "mm",
    "load": "kN/m",
    "weight": "kN/m^3",
}
_SECTIONS = ("area", "outer", "width", "stiffness", "rigidity")
# field: the one that it means nothing without
_NEEDS = {
    "inner": "outer",
    "width": "thickness",
    "thickness": "width",
    "heating": "alpha",
}


class _MemberSchema(Schema):
    length: str | None = None
    area: OneOrTwo | None = None
    outer: OneOrTwo | None = None
    inner: OneOrTwo | None = None
    width: OneOrTwo | None = None
    thickness: OneOrTwo | None = None
    E: str | None = None
    stiffness: str | None = None
    rigidity: str | None = None
    alpha: str | None = None
    heating: OneOrTwo | None = None
    misfit: str | None = None
    load: OneOrTwo | None = None
    weight: str | None = None


class _SegmentSchema(_MemberSchema):
    layers: dict[Name, _MemberSchema] = Field({}, max_length=8)


class _BarSchema(Schema):
    kind: Literal["bar"]
    segments: dict[Pair, _SegmentSchema] = Field(min_length=1, max_length=25)
    fixed: Annotated[list[Station], AS_LIST] = Field([])
    forces: dict[Station, str] = Field({})
    gaps: dict[_Gap, str] = Field({}, max_length=4)
    heating: str | None = None


@dataclass(frozen=True)
class MemberFormulas:
    segment: str
    layer: str
    fields: Mapping[str, Profile]

    def at(self, values: Values) -> Member:
        return Member(self.segment, self.layer, {name: ends_of(p, values) for name, p in self.fields.items()})


# result: (its unit in a worked solution, its symbol)
_RESULTS = {
    "reaction": ("kN", "R_{%s}"),
    "displacement": ("mm", "u_{%s}"),
    "extension": ("mm", r"\delta_{%s}"),
    "force": ("kN", "N_{%s}"),
    "force_at": ("kN", "N_{%s}"),
    "stress": ("MPa", r"\sigma_{%s}"),
    "stress_at": ("MPa", r"\sigma_{%s}"),
    "contact": ("kN", "F_{%s}"),
    "gap": ("mm", "g_{%s}"),
    "energy": ("J", "U%s"),
}


@dataclass(frozen=True)
class BarModel(TabulatedModel):
    kind: ClassVar[str] = "bar"
    members: tuple[MemberFormulas, ...]
    fixed: tuple[str, ...]
    forces: Mapping[str, Formula]
    gaps: Mapping[str, Formula]
    line: int

    @cached_property
    def segments(self) -> list[str]:
        return list(dict.fromkeys(member.segment for member in self.members))

    def rewritten(self, change: Callable[[Formula], Formula]) -> "BarModel":
        members = (replace(m, fields={n: tuple(map(change, p)) for n, p in m.fields.items()}) for m in self.members)
        forces, gaps = ({at: change(formula) for at, formula in each.items()} for each in (self.forces, self.gaps))
        return replace(self, members=tuple(members), forces=forces, gaps=gaps)

    def formulas(self) -> Iterator[Formula]:
        for member in self.members:
            for profile in member.fields.values():
                yield from profile
        yield from (*self.forces.values(), *self.gaps.values())

    def _result_paths(self) -> Iterator[tuple[str, ...]]:
        yield ("energy",)
        yield from (("reaction", station) for station in self.fixed)
        yield from (("displacement", station) for station in sorted(set("".join(self.segments))))
        yield from (("extension", segment) for segment in self.segments)
        yield from ((kind, gap) for gap in self.gaps for kind in ("contact", "gap"))
        for member in self.members:
            own = (member.segment, member.layer) if member.layer else (member.segment,)
            for kind, *path in [
                ("force", member.segment),
                ("force", *own),
                *[("stress", *own)] * ("E" in member.fields),
            ]:
                yield (kind, *path)
                yield from ((f"{kind}_at", *path, station) for station in member.segment)

    def _described(self, kind: str, *place: str) -> tuple[str, str]:
        unit, symbol = _RESULTS[kind]
        return unit, symbol % subscript(place)

    def at(self, values: Values) -> solver.Bar:
        forces, gaps = ({at: formula(values) for at, formula in each.items()} for each in (self.forces, self.gaps))
        return solver.Bar([member.at(values) for member in self.members], self.fixed, forces, gaps)

    def solve(self, values: Values, count: int) -> solver.SolvedBar:
        return solver.solve(self.at(values), count).with_full_names()


def _fields(reader: Reader, written: _MemberSchema) -> dict[str, Profile]:
    texts = {name: text for name in UNITS if (text := getattr(written, name))}
    return {n: read_profile(reader / n, [t] if isinstance(t, str) else t, UNITS[n]) for n, t in texts.items()}


def _member(reader: Reader, segment: str, layer: str, fields: dict[str, Profile]) -> MemberFormulas:
    piece = Member(segment, layer).piece
    if sum(name in fields for name in _SECTIONS) != 1:
        raise reader.error(
            f"{piece} needs exactly one of: 'area', 'outer', 'width' with 'thickness', 'stiffness', 'rigidity'."
        )
    for name, needed in [*_NEEDS.items(), *((section, "E") for section in ("area", "outer", "width"))]:
        if name in fields and needed not in fields:
            raise reader.error(f"{piece} has '{name}' but no '{needed}'. Add it.")
    if "stiffness" in fields or "rigidity" in fields:
        for name in fields.keys() & {"E", "weight"}:
            raise reader.error(f"{piece} has '{name}' but no cross-section. Remove it, or give 'area' and 'E'.")
    if "length" not in fields and fields.keys() - {"stiffness", "misfit"}:
        raise reader.error(f"{piece} has no 'length'. Add it.")
    return MemberFormulas(segment, layer, fields)


def _members(reader: Reader, name: str, written: _SegmentSchema, heating: Profile) -> Iterator[MemberFormulas]:
    shared = _fields(reader, written)
    for field in (field for field in (*_SECTIONS, "load") if field in shared and written.layers):
        raise (reader / field).error(f"Segment {name} has both 'layers' and '{field}'. Move that into a layer.")
    for layer, own in written.layers.items() or [("", _MemberSchema())]:
        place = reader / "layers" / layer if layer else reader
        fields = shared | _fields(place, own)
        # The whole bar's heating passes over a spring that has no `alpha`.
        if heating and ("alpha" in fields or "stiffness" not in fields):
            fields.setdefault("heating", heating)
        yield _member(place, name, layer, fields)


def read(reader: Reader) -> BarModel:
    fields = reader.validate(_BarSchema)
    fixed = tuple(dict.fromkeys(fields.fixed))
    with reader.blame():
        solver.check_layout(list(fields.segments), list(fields.gaps), fixed, list(fields.forces))
    heating = read_profile(reader / "heating", [fields.heating] if fields.heating else None, "K")
    members = [m for name, s in fields.segments.items() for m in _members(reader / "segments" / name, name, s, heating)]
    used = {field for member in members for field in member.fields}
    if "alpha" in used and "heating" not in used:
        raise reader.error("This bar has 'alpha', but nothing is heated. Add 'heating' to it or to a segment.")
    return BarModel(
        tuple(members),
        fixed,
        {at: (reader / "forces" / at).formula(text, parse_unit("N")) for at, text in fields.forces.items()},
        {at: (reader / "gaps" / at).formula(text, parse_unit("m")) for at, text in fields.gaps.items()},
        reader.line,
    )
