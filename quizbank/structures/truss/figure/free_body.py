"""The free-body diagram: the loads, the reactions, and the force in each bar or member."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from quizbank.definition.figure import Figure
from quizbank.disclosure.figure_values import VariantDisclosure
from quizbank.disclosure.sensitivity import nudged
from quizbank.drawing import legend
from quizbank.drawing.canvas import Drawing
from quizbank.drawing.kit import loads
from quizbank.drawing.kit.fitting import fitted
from quizbank.drawing.kit.piece import Piece
from quizbank.drawing.labels import Label, as_label, maths, station
from quizbank.drawing.placement import RIGHT, UP
from quizbank.formulas.units import PURE, parse_unit
from quizbank.structures.truss.figure import pieces, symbols
from quizbank.structures.truss.figure.layout import Layout
from quizbank.structures.truss.figure.measures import Measures
from quizbank.structures.truss.figure.sketch import SIZE, TrussSketch
from quizbank.structures.truss.model import TrussModel
from quizbank.structures.truss.solver.results import results_of
from quizbank.variants.variant import Variant

_SENSES = {1: "(T)", -1: "(C)"}
_MOST_LABELLED = 9
_SHORTEST_LABELLED = 95


class _Values:
    def __init__(self, variant: Variant, model: TrussModel) -> None:
        self._nudged = values = nudged(variant)
        self._results = results_of(
            model.at(values.workings, values.with_constants_nudged), values.workings.count
        ).results
        shapes = (PURE, parse_unit("m").dimension)
        units = map(variant.question.unit_of, values.invented[:-1])
        self._sizes = [index for index, unit in enumerate(units, 1) if unit and unit.dimension not in shapes]

    def read(self, name: str, usual: str = "kN") -> tuple[int | None, Label]:
        """A result's sign and size. The sign is None if it rests on which of two unstated loads is the greater."""
        columns = self._nudged.columns(self._results[name])
        if not np.isfinite(columns[0]) or (not columns[0] and np.nan_to_num(columns[:-1]).any()):
            return None, Label()
        label = self._nudged.label(np.abs(columns), self._nudged.unit_like(usual))
        is_sure = label or (np.abs(columns[self._sizes]) >= abs(columns[0]) * (1 - 1e-9)).all()
        return (int(np.sign(columns[0])) if is_sure else None), label


def _reactions(layout: Layout, values: _Values) -> pieces.Said:
    for joint, kind in layout.model.connections.supports.items():
        at, ways = [layout.points[joint]], {"x": RIGHT, "y": UP}
        if kind == "roller":
            ways = {"normal": layout.heading(layout.model.inclines.get(joint, 1 + 0j)) * UP}
        for component, way in ways.items():
            sign, size = values.read(f"reaction.{joint}.{component}")
            if sign != 0:
                way *= sign or 1
                label = size or maths(f"R_{{{joint}{component * (component != 'normal')}}}")
                yield (
                    Piece(symbols.force, at, [label], ways={"direction": way}, words={"colour": "blue"}),
                    f"The support at {joint} exerts {label} {pieces.in_words(way)}.",
                )
        sign, size = values.read(f"reaction_moment.{joint}", "kN*m") if kind == "fixed" else (0, Label())
        if sign != 0:
            sense, label = "clockwise" if sign == -1 else "anticlockwise", size or maths(f"M_{joint}")
            yield (
                Piece(loads.moment, at, [label], words={"sense": sense, "colour": "blue"}),
                f"The support at {joint} exerts {label} {sense}.",
            )


def _axial_force(values: _Values, name: str) -> Label:
    sign, size = values.read(name)
    if not sign:
        return size
    return size.between("", " ") + _SENSES[sign]


def _has_room_for_values(layout: Layout) -> bool:
    points, names = layout.points, layout.model.connections.pieces
    spans = (points[name[1]] - points[name[0]] for name in names)
    shortest = min(abs(complex(span.real, 1.3 * span.imag)) for span in spans)  # A label is wider than it is high.
    is_sparse = len(names) <= _MOST_LABELLED and len(names) <= len(points) + 1
    return is_sparse and shortest * layout.page_scale >= _SHORTEST_LABELLED


def _lists(model: TrussModel, values: _Values, forces: Mapping[str, Label], varying: list[str]) -> Iterator[Label]:
    """`forces` are those that have no room beside their pieces."""
    items = [station(name) + " " + label for name, label in forces.items() if label]
    for name in varying:
        ends = ((end[0], _axial_force(values, f"end_force.{end}")) for end in (name, name[::-1]))
        items += [station(name) + " " + label + " at " + station(joint) for joint, label in ends if label]
    yield from legend.entry(as_label("Axial forces"), items)
    moments = []
    for end in (end for name in model.connections.members for end in (name, name[::-1])):
        sign, size = values.read(f"end_moment.{end}", "kN*m")
        if sign and size:
            moments.append(maths(f"M_{{{end}}}") + " = " + "−" * (sign < 0) + size)
    yield from legend.entry(as_label("End moments, clockwise +"), moments)


def _figure_of(variant: Variant, model: TrussModel) -> tuple[Figure, TrussSketch]:
    """The question's own, so that both have the same shape."""
    for figure in variant.question.figures:
        if isinstance(figure.sketch, TrussSketch):
            return replace(figure, symbolic=False), figure.sketch
    sketch = TrussSketch(model, ((), ()), model.sizes.all, {}, model.line)
    return Figure(sketch, model.line), sketch


def draw(variant: Variant) -> list[Drawing]:
    model = variant.question.model
    assert isinstance(model, TrussModel)
    figure, sketch = _figure_of(variant, model)
    layout, values = sketch.layout(VariantDisclosure(variant, figure, solved=True)), _Values(variant, model)
    connections = model.connections
    varying = [
        name
        for name in connections.members
        if values.read(f"end_force.{name}") != values.read(f"end_force.{name[::-1]}")
    ]
    forces = {name: _axial_force(values, f"force.{name}") for name in connections.pieces if name not in varying}
    signs = {name: values.read(f"force.{name}")[0] for name in forces}
    beside, listed = forces, {}
    if not _has_room_for_values(layout) or model.loads:
        beside = {name: as_label("" if sign is None else _SENSES.get(sign, "0")) for name, sign in signs.items()}
        listed = {name: label for name, label in forces.items() if label != beside[name]}
    looks = {name: {"style": "dashed"} for name in connections.bars if signs[name] == 0}
    looks |= {name: {"listed": "yes"} for name in listed}
    measures = Measures(layout)
    said = [*pieces.applied(measures), *_reactions(layout, values)]
    lists = list(_lists(model, values, listed, varying))
    key = [as_label("Free-body diagram, with reactions in blue"), as_label("(T) is tension, and (C) is compression")]
    carried = (f"{name} carries {label}." for name, label in forces.items() if label and name not in listed)
    sentences = ["A free-body diagram. T is tension and C is compression.", *(words for _, words in said), *carried]
    sentences += (f"{line}{'.' * (not str(line).endswith(','))}" for line in lists)
    drawn = [*pieces.structure(layout, beside, looks), *(piece for piece, _ in said)]
    return [fitted([*drawn, pieces.notes(layout, [*key, *measures.crowded_out(), *lists])], " ".join(sentences), SIZE)]
