"""The fields of a beam model."""

from collections.abc import Mapping
from typing import Annotated, Literal

from pydantic import Field

from quizbank.fields.reader import Reader
from quizbank.fields.schema import AS_LIST, OneOrMore, Schema, pattern
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import parse_unit
from quizbank.sections.fields import SectionSchema, read_section
from quizbank.structures.beam.model import BeamModel, SegmentFormulas
from quizbank.structures.beam.solver.structure import STOPS_DEFLECTION, WHOLE

Point = Annotated[str, pattern("[A-Z]", "a point. Use one capital letter")]
_Stretch = Annotated[str, pattern("([A-Z])(?!\\1)[A-Z]", "a pair of points. Use two different capitals, as in AB")]
_Support = Annotated[str, pattern("pin|roller|fixed|guided", "a support. Use pin, roller, fixed or guided")]
_Fibre = Annotated[
    str, pattern("(?!(top|axis|bottom|at)$)[a-z][a-z0-9_]*", "free to name a fibre. Use a lower-case word of your own")
]


class _SegmentSchema(Schema):
    rigidity: str | None = None
    E: str | None = None
    section: SectionSchema | None = None


class _BeamSchema(_SegmentSchema):
    kind: Literal["beam"]
    points: dict[Point, str] = Field(min_length=2, max_length=20)
    segments: dict[_Stretch, _SegmentSchema] = Field({}, max_length=20)
    supports: dict[Point, _Support] = Field({})
    hinges: Annotated[list[Point], AS_LIST] = Field([])
    springs: dict[Point, str] = Field({})
    settlements: dict[Point, str] = Field({})
    forces: dict[Point, str] = Field({})
    couples: dict[Point, str] = Field({})
    loads: dict[_Stretch, Annotated[OneOrMore, Field(min_length=1, max_length=2)]] = Field({}, max_length=20)
    fibres: dict[_Fibre, str] = Field({}, max_length=8)


def _own_fields(reader: Reader, fields: _SegmentSchema) -> SegmentFormulas:
    if fields.rigidity and fields.E:
        raise (reader / "E").error("'rigidity' is E times I already. Give 'rigidity', or 'E' with a 'section'.")
    return SegmentFormulas(
        (reader / "rigidity").formula(fields.rigidity, parse_unit("N*m^2")) if fields.rigidity else None,
        (reader / "E").formula(fields.E, parse_unit("Pa")) if fields.E else None,
        read_section(reader / "section", fields.section) if fields.section else None,
    )


def _segments(reader: Reader, fields: _BeamSchema) -> dict[str, SegmentFormulas]:
    """What a segment leaves out, it takes from the beam."""
    whole = _own_fields(reader, fields)
    segments = {WHOLE: whole} if whole.rigidity or whole.section or not fields.segments else {}
    for name, written in fields.segments.items():
        own = _own_fields(reader / "segments" / name, written)
        stiff = own if own.has_rigidity else whole
        segments[name] = SegmentFormulas(stiff.rigidity, stiff.modulus, own.section or whole.section)
    for name, segment in segments.items():
        place, subject = (reader / "segments" / name, f"Segment {name}") if name else (reader, "The beam")
        if segment.modulus and not segment.section:
            raise place.error(f"{subject} has 'E' but no 'section'. Add one, or write 'rigidity: E * I'.")
        if not segment.has_rigidity and any(other.has_rigidity for other in segments.values()):
            raise place.error(f"{subject} has no 'rigidity' or 'E', though a segment has. Give one throughout.")
        if name and not (segment.has_rigidity or segment.section):
            raise place.error(f"{subject} is empty. Give it a 'rigidity' or a 'section'.")
    return segments


def _check_points(reader: Reader, fields: _BeamSchema) -> None:
    for field in ("segments", "supports", "hinges", "springs", "settlements", "forces", "couples", "loads"):
        for name in getattr(fields, field):
            for letter in (letter for letter in name if letter not in fields.points):
                raise (reader / field / name).error(f"{letter} is not a point of the beam. Add it under 'points'.")
    held = {point for point, kind in fields.supports.items() if kind in STOPS_DEFLECTION}
    for point in (point for point in fields.springs if point in held):
        raise (reader / "springs" / point).error(f"{point} has both a spring and a rigid support. Keep one.")
    for point in (point for point in fields.settlements if point not in held):
        raise (reader / "settlements" / point).error(f"{point} has no pin, roller or fixed support to settle. Add one.")
    if not fields.supports and not fields.springs:
        raise reader.error("The beam has no 'supports'. Add some, as in {A: pin, B: roller}.")


def read(reader: Reader) -> BeamModel:
    fields = reader.validate(_BeamSchema)
    _check_points(reader, fields)

    def table(field: str, unit: str) -> Mapping[str, Formula]:
        texts: dict[str, str] = getattr(fields, field)
        return {name: (reader / field / name).formula(text, parse_unit(unit)) for name, text in texts.items()}

    model = BeamModel(
        points=table("points", "m"),
        segments=_segments(reader, fields),
        supports=fields.supports,
        hinges=tuple(dict.fromkeys(fields.hinges)),
        springs=table("springs", "N/m"),
        settlements=table("settlements", "m"),
        forces=table("forces", "N"),
        couples=table("couples", "N*m"),
        loads={
            stretch: tuple((reader / "loads" / stretch).formula(text, parse_unit("N/m")) for text in ends)
            for stretch, ends in fields.loads.items()
        },
        fibres=table("fibres", "m"),
        line=reader.line,
    )
    for field in ("springs", "settlements"):
        if getattr(fields, field) and not model.has_rigidity:
            raise (reader / field).error(f"With '{field}', the beam needs a 'rigidity', or 'E' and a 'section'.")
    if model.fibres and not all(segment.section for segment in model.segments.values()):
        raise (reader / "fibres").error("With 'fibres', the whole beam needs a 'section'.")
    return model
