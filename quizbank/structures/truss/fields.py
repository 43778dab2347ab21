"""The fields of a truss model."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from quizbank.fields.reader import Reader
from quizbank.fields.schema import AS_LIST, Schema, pattern, shorthand
from quizbank.figures.sketch.sizes import Size, SizeReader, spelt_out
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import parse_unit
from quizbank.structures.truss.model import PROPERTIES, WAYS, Force, TrussModel
from quizbank.structures.truss.solver.structure import Connections

MOST_JOINTS, MOST_PIECES = 20, 40

Joint = Annotated[str, pattern("[A-Z]", "a joint. Use one capital letter")]
_Piece = Annotated[str, pattern("([A-Z])(?!\\1)[A-Z]", "a pair of joints. Use two different capitals, as in AB")]
_Pieces = Annotated[list[_Piece], AS_LIST, Field(max_length=MOST_PIECES)]
_Hinge = Annotated[str, pattern("[A-Z]{1,2}", "a hinge. Name a joint, as C, or the end at C of one member, as CD")]
_Support = Annotated[str, pattern("pin|roller|fixed", "a support. Use pin, roller or fixed")]

# A rigidity, and the size that gives it together with E.
_RIGIDITIES = {"axial_rigidity": "area", "rigidity": "I"}


class _PropertySchema(Schema):
    E: str | None = None
    area: str | None = None
    axial_rigidity: str | None = None
    I: str | None = None  # noqa: E741 - the field's name in a file
    rigidity: str | None = None
    alpha: str | None = None
    heating: str | None = None
    misfit: str | None = None


class _ComponentSchema(Schema):
    x: str | None = None
    y: str | None = None
    down: str | None = None


class _ForceSchema(_ComponentSchema):
    size: str | None = None
    angle: str | None = None


class _LoadSchema(_ComponentSchema):
    normal: str | None = None
    projected: str | None = None


class _TrussSchema(_PropertySchema):
    kind: Literal["truss"]
    joints: dict[Joint, Annotated[list[str], Field(min_length=2, max_length=2)]] = Field(
        min_length=2, max_length=MOST_JOINTS
    )
    bars: _Pieces = Field([])
    members: _Pieces = Field([])
    hinges: Annotated[list[_Hinge], AS_LIST, Field(max_length=2 * MOST_PIECES)] = Field([])
    rigid: _Pieces = Field([])
    supports: dict[Joint, _Support] = Field({})
    inclines: dict[Joint, str] = Field({})
    forces: dict[Joint, Annotated[_ForceSchema, shorthand("down")]] = Field({})
    couples: dict[Joint, str] = Field({})
    loads: dict[_Piece, Annotated[_LoadSchema, shorthand("down")]] = Field({}, max_length=MOST_PIECES)
    properties: dict[_Piece, _PropertySchema] = Field({}, max_length=MOST_PIECES)


def _check_names(reader: Reader, fields: _TrussSchema) -> None:
    for field in ("bars", "members", "hinges", "supports", "inclines", "forces", "couples"):
        for letter in (letter for letter in "".join(getattr(fields, field)) if letter not in fields.joints):
            raise (reader / field).error(f"{letter} is not a joint. Add it under 'joints'.")
    pieces = [*fields.bars, *fields.members]
    if not 0 < len(pieces) <= MOST_PIECES:
        raise reader.error(f"A truss needs from 1 to {MOST_PIECES} 'bars' and 'members' in all, as in bars: [AB, BC].")
    for index, piece in enumerate(pieces):
        if {piece, piece[::-1]} & set(pieces[:index]):
            raise (reader / ("members" if piece in fields.members else "bars")).error(f"{piece} is listed twice.")
    for joint in (joint for joint in fields.joints if joint not in "".join(pieces)):
        raise (reader / "joints" / joint).error(f"No bar or member reaches {joint}. Add one, or remove the joint.")
    for field in ("rigid", "properties", "loads", "hinges"):
        for name in (name for name in getattr(fields, field) if name[1:]):
            if not {name, name[::-1]} & set(pieces):
                raise (reader / field).error(f"{name} is not under 'bars' or 'members'. Add it there.")
            if field in ("loads", "hinges") and {name, name[::-1]} & set(fields.bars):
                mend = "To load it along its length, list it under 'members' and put its ends under 'hinges'."
                raise (reader / field).error(f"{name} is a bar, which is pinned and loaded only at its ends. {mend}")
    for name in (name for name in fields.properties if name[::-1] in fields.properties):
        raise (reader / "properties" / name).error(f"{name} and {name[::-1]} are the same piece. Keep one.")


def _connections(reader: Reader, fields: _TrussSchema) -> Connections:
    _check_names(reader, fields)
    if not fields.supports:
        raise reader.error("The structure has no 'supports'. Add some, as in {A: pin, B: roller}.")
    found = Connections(
        tuple(fields.joints), tuple(fields.bars), tuple(fields.members), frozenset(fields.hinges), fields.supports
    )
    for joint in (joint for joint in fields.joints if joint not in found.stiff_joints):
        if fields.supports.get(joint) == "fixed":
            raise (reader / "supports" / joint).error(f"Everything is pinned at {joint}, so write 'pin' for 'fixed'.")
        if joint in fields.couples:
            raise (reader / "couples" / joint).error(
                f"Everything is pinned at {joint}, so nothing there can carry a couple. Join a member rigidly to it."
            )
    for joint in (joint for joint in fields.inclines if fields.supports.get(joint) != "roller"):
        raise (reader / "inclines" / joint).error(f"{joint} is not on a roller. Only a roller has an incline.")
    return found


def _formula(reader: Reader, text: str, unit: str) -> Formula:
    return reader.formula(text, parse_unit(unit))


def _own_properties(reader: Reader, fields: _PropertySchema) -> dict[str, Formula]:
    texts = {name: text for name in PROPERTIES if (text := getattr(fields, name))}
    for whole, part in _RIGIDITIES.items():
        if whole in texts and part in texts and (part == "I" or "E" in texts):
            raise (reader / whole).error(f"'{whole}' is E times '{part}' already. Give it, or 'E' with '{part}'.")
    return {name: _formula(reader / name, text, PROPERTIES[name]) for name, text in texts.items()}


def _properties(reader: Reader, fields: _TrussSchema) -> Iterator[tuple[str, dict[str, Formula]]]:
    """What a piece leaves out, it takes from the whole."""
    if fields.misfit:
        raise (reader / "misfit").error("A misfit belongs to one piece. Write properties: {AB: {misfit: …}}.")
    whole = _own_properties(reader, fields)
    for piece in (*fields.bars, *fields.members):
        name = piece[::-1] if piece[::-1] in fields.properties else piece
        place = reader / "properties" / name if name in fields.properties else reader
        own = _own_properties(place, fields.properties[name]) if name in fields.properties else {}
        merged = whole | own
        for rigidity, part in _RIGIDITIES.items():
            if rigidity in merged and rigidity not in own and own.keys() & {"E", part}:
                if merged.keys() >= {"E", part}:
                    del merged[rigidity]
                elif part in own or ("E" in own and not own.keys() & set(_RIGIDITIES.values())):
                    raise place.error(f"{name} would take the whole structure's '{rigidity}'. Give it one of its own.")
        if piece in fields.bars:
            if own.keys() & {"I", "rigidity"}:
                raise place.error(f"{name} is a bar, and does not bend. Give it 'area' or 'axial_rigidity'.")
            merged = {field: formula for field, formula in merged.items() if field not in ("I", "rigidity")}
        elif "area" in merged and merged.keys().isdisjoint({"E", "axial_rigidity"}) and "rigidity" in merged:
            raise place.error(f"{name} has an 'area' but no 'E'. Add 'E', or leave 'area' out to neglect axial strain.")
        if "heating" in merged and "alpha" not in merged:
            raise place.error(f"{name} is heated, but has no 'alpha'. Add its coefficient of expansion.")
        yield piece, merged


def _forces(reader: Reader, fields: _ForceSchema, sizes: SizeReader) -> Iterator[Force]:
    if bool(fields.size) != bool(fields.angle) or not fields.model_fields_set:
        raise reader.error("A force needs 'x', 'y' or 'down', or else both 'size' and 'angle'.")
    for name, way in WAYS.items():
        if text := getattr(fields, name):
            yield Force(_formula(reader / name, text, "N"), way)
    if fields.size:
        yield Force(_formula(reader / "size", fields.size, "N"), sizes.angle(reader / "angle"))


def _distance(reader: Reader, text: str, sizes: SizeReader) -> Size:
    _formula(reader, spelt_out(text), "m")  # A sketch would take a plain number, and a model must not.
    return sizes.distance(reader)


def _check_stiffness(reader: Reader, model: TrussModel) -> None:
    connections = model.connections
    lacking = next((piece for piece in connections.pieces if not model.is_stiff(piece)), None)
    if not lacking:
        return
    needs = "'E' and 'area', or 'axial_rigidity'" if lacking in connections.bars else "'E' and 'I', or 'rigidity'"
    if connections.redundancy > 0:
        raise reader.error(
            f"The structure is statically indeterminate to degree {connections.redundancy}, so its forces depend on "
            f"its stiffness, and {lacking} has none. Give {needs}. If all are alike, any one value will do."
        )
    if any(model.is_stiff(piece) for piece in connections.pieces if piece not in model.rigid):
        raise reader.error(f"{lacking} has no stiffness, though others have. Give it {needs}, or list it as 'rigid'.")


def read(reader: Reader) -> TrussModel:
    fields = reader.validate(_TrussSchema)
    connections, sizes = _connections(reader, fields), SizeReader()
    model = TrussModel(
        connections,
        joints={
            name: (_distance(reader / "joints" / name / 0, x, sizes), _distance(reader / "joints" / name / 1, y, sizes))
            for name, (x, y) in fields.joints.items()
        },
        inclines={joint: sizes.angle(reader / "inclines" / joint) for joint in fields.inclines},
        properties=dict(_properties(reader, fields)),
        rigid=frozenset(piece for piece in connections.pieces if {piece, piece[::-1]} & set(fields.rigid)),
        forces={joint: tuple(_forces(reader / "forces" / joint, each, sizes)) for joint, each in fields.forces.items()},
        couples={joint: _formula(reader / "couples" / joint, text, "N*m") for joint, text in fields.couples.items()},
        loads={
            name: {way: _formula(reader / "loads" / name, text, "N/m") for way, text in each if text}
            for name, each in fields.loads.items()
        },
        sizes=sizes,
        line=reader.line,
    )
    _check_stiffness(reader, model)
    return model
