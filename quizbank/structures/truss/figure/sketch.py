"""`kind: truss`: a truss model with its supports, loads and dimensions."""

import copy
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, ClassVar

from pydantic import Field

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.figure import Flaw
from quizbank.definition.model import Model
from quizbank.drawing import legend
from quizbank.drawing.canvas import Drawing
from quizbank.drawing.kit import grounds
from quizbank.drawing.kit.fitting import fitted
from quizbank.drawing.kit.piece import Piece
from quizbank.drawing.labels import Label, as_label, maths, station
from quizbank.drawing.placement import DOWN, LEFT, RIGHT
from quizbank.fields.reader import Reader
from quizbank.fields.schema import AS_LIST, Name, Schema
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.sketch.sizes import Size
from quizbank.formulas.evaluate import Formula
from quizbank.structures.shared.models import model_to_draw
from quizbank.structures.truss.fields import MOST_JOINTS, Joint
from quizbank.structures.truss.figure import pieces, symbols
from quizbank.structures.truss.figure.layout import ALIGNED, Layout, lay_out, misdrawn, out_of_order
from quizbank.structures.truss.figure.measures import Measures
from quizbank.structures.truss.model import PROPERTIES, TrussModel

SIZE = 1.25
"""Beside that of a sketch, since there are labels to fit between the bars."""

_WHY_MISDRAWN = (
    "because it may not use a value that the student is not told. "
    "State that value, write the joints in terms of stated ones, or give it a 'draw_as'."
)
_WIDEST_NOTE = 340
_SYMBOLS = {"E": "E", "area": "A", "axial_rigidity": "EA", "I": "I", "rigidity": "EI", "alpha": r"\alpha"}
_Joints = Annotated[list[Joint], AS_LIST, Field(max_length=MOST_JOINTS)]


class _DimensionSchema(Schema):
    x: _Joints | None = None
    y: _Joints | None = None


class _Schema(FigureSchema):
    dimensions: _DimensionSchema | None = None
    draw_as: dict[Name, str] = Field({}, max_length=40)


@dataclass(frozen=True)
class TrussSketch:
    trials: ClassVar[int] = 4
    model: TrussModel
    dimensioned: tuple[Sequence[str], Sequence[str]]
    sizes: Sequence[Size]
    stand_ins: Mapping[str, Size]
    line: int

    def formulas(self) -> Iterator[Formula]:
        yield from self.model.formulas()
        yield from (size.whole.formula for size in self.stand_ins.values())

    def layout(self, shown: Disclosure) -> Layout:
        return lay_out(self.model, shown, self.sizes, self.stand_ins)

    def flaws(self, shown: Disclosure, true_value: Callable[[Formula], float]) -> Iterator[Flaw]:
        layout = self.layout(shown)
        places = self.model.joints.items()
        true = {name: complex(true_value(x.whole.formula), -true_value(y.whole.formula)) for name, (x, y) in places}
        if joint := next(misdrawn(layout, true), None):
            yield Flaw(f"The figure has the wrong shape at joint {joint}, {_WHY_MISDRAWN}", self.line)
        for joints, way in zip(self.dimensioned, (RIGHT, DOWN), strict=True):
            if pair := next(out_of_order(layout, true, joints, way), None):
                yield Flaw(
                    f"The figure has {pair} in the wrong order, {_WHY_MISDRAWN}", self.line, matters_if_usual=True
                )

    def draw(self, shown: Disclosure) -> Drawing:
        layout = self.layout(shown)
        measures = Measures(layout)
        chains = [piece for axis, joints in enumerate(self.dimensioned) for piece in measures.chain(joints, axis)]
        lengths = measures.lengths() if any(self.dimensioned) else {}
        body = [*pieces.structure(layout, lengths, {}), *measures.angles()]
        said = [*_supports(measures), *pieces.applied(measures)]
        notes = [*_notes(self.model, shown), *measures.left_over()]
        sentences = [*_outline(layout), *measures.sentences, *(words for _, words in said)]
        description = " ".join([*sentences, *(f"{note}." for note in notes)]).replace(",.", ",")
        return fitted(
            [*body, *(piece for piece, _ in said), *chains, pieces.notes(layout, [*measures.crowded_out(), *notes])],
            description,
            SIZE,
        )


def _outline(layout: Layout) -> Iterator[str]:
    connections, points = layout.model.connections, layout.points
    yield f"A plane {'frame' if connections.members else 'truss'} with joints {', '.join(connections.joints)}."
    for noun, names in (("Pin-jointed bars", connections.bars), ("Rigidly joined members", connections.members)):
        runs = [f"{name} runs {pieces.in_words(points[name[1]] - points[name[0]])}" for name in names]
        yield from [f"{noun}: {'; '.join(runs)}."] * bool(names)
    for hinge in sorted(connections.hinges):
        yield f"{hinge} is hinged at {hinge[0]}." if hinge[1:] else f"There is a hinge at {hinge}."


def _wall_side(layout: Layout) -> dict[str, complex]:
    """A truss whose supports are one above another, with all the rest to one side, hangs on a wall."""
    places = [layout.points[joint].real for joint in layout.model.connections.supports]
    for side in (LEFT, RIGHT) if places[1:] else ():
        if all((point.real - x) * side.real < ALIGNED for point in layout.points.values() for x in places):
            return {"side": side}
    return {}


def _supports(measures: Measures) -> pieces.Said:
    layout = measures.layout
    for joint, kind in layout.model.connections.supports.items():
        at = [layout.points[joint]]
        if kind == "pin":
            yield Piece(grounds.pin, at, ways=_wall_side(layout)), f"It is pinned at {joint}."
        elif kind == "fixed":
            yield Piece(grounds.wall, at, numbers={"size": 0.75}), f"It is built in at {joint}."
        else:
            incline = layout.model.inclines.get(joint)
            way = layout.heading(incline or 1 + 0j)
            slope, angle = measures.slope(incline) if incline else (Label(), 0.0)
            surface = "a level surface" if abs(way.imag) < ALIGNED else f"a surface that runs {pieces.in_words(way)}"
            yield (
                Piece(symbols.roller, at, [slope] * bool(slope), ways={"side": way * DOWN}, numbers={"angle": angle}),
                f"It has a roller at {joint}, on {surface}"
                f"{slope.between(', at ', f' to the {pieces.from_axis(way, angle)}')}.",
            )


def _property(field: str, formula: Formula, shown: Disclosure) -> Label:
    reading = shown.read(formula, PROPERTIES[field])
    if field == "heating":
        return reading.label.between("heated by " if reading.sign > 0 else "cooled by ") if reading.sign else Label()
    if field == "misfit":
        return reading.label.between("", " too long" if reading.sign > 0 else " too short") if reading.sign else Label()
    return reading.equated(maths(_SYMBOLS[field]))


def _notes(model: TrussModel, shown: Disclosure) -> Iterator[Label]:
    """A stiffness is written only where the pieces differ in it, or the figure states it."""
    groups: dict[Label, list[str]] = {as_label("rigid"): [p for p in model.connections.pieces if p in model.rigid]}
    for field in PROPERTIES:
        formulas = {p: own[field] for p, own in model.properties.items() if field in own}
        if field not in ("alpha", "heating", "misfit"):
            formulas = {piece: formula for piece, formula in formulas.items() if piece not in model.rigid}
        matters = field in ("heating", "misfit") or len({formula.tree for formula in formulas.values()}) > 1
        for piece, formula in formulas.items():
            if matters or shown.states(formula):
                reading = shown.read(formula, PROPERTIES[field])
                groups.setdefault(_property(field, formula, shown) or reading.label, []).append(piece)
    for label, names in groups.items():
        one_line = station(", ".join(names)) + ": " + label
        if label and len(names) == len(model.properties):
            yield label + " throughout"
        elif label and names and one_line.width < _WIDEST_NOTE:
            yield one_line
        elif label and names:
            yield from legend.entry(label, [station(name) for name in names])


def read(reader: Reader, model: Model | None) -> TrussSketch:
    fields = reader.validate(_Schema)
    model = model_to_draw(reader, model, TrussModel)
    chosen, every = fields.dimensions or _DimensionSchema(), model.connections.joints
    across, up = (every if joints is None else joints for joints in (chosen.x, chosen.y))
    for joint in (joint for joint in (*across, *up) if joint not in every):
        raise (reader / "dimensions").error(f"{joint} is not a joint of the model. Use some of {', '.join(every)}.")
    sizes = copy.copy(model.sizes)
    sizes.all = list(sizes.all)
    stand_ins = {name: sizes.stand_in(reader / "draw_as" / name, name, fields.draw_as) for name in fields.draw_as}
    return TrussSketch(model, (across, up), sizes.all, stand_ins, reader.line)
