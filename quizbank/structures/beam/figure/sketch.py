"""`kind: beam`: the side view of a beam model, with its section beneath."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

from pydantic import Field

from quizbank.definition.disclosure import Disclosure, Reading
from quizbank.definition.model import Model
from quizbank.drawing import supports, symbols
from quizbank.drawing.canvas import BODY, OUTLINE, Canvas, Drawing
from quizbank.drawing.labels import Label, as_label, maths, station
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.fields.schema import AS_LIST
from quizbank.figures.beam_section import view_of
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.proportions import relative_sizes
from quizbank.formulas.evaluate import Formula
from quizbank.structures.beam.fields import Point
from quizbank.structures.beam.figure.loads import LoadPainter
from quizbank.structures.beam.figure.spacing import spacing_of
from quizbank.structures.beam.model import BeamModel, SegmentFormulas
from quizbank.structures.beam.solver.structure import WHOLE
from quizbank.structures.shared.models import model_to_draw

_HALF_DEPTH, _HINGE_RADIUS = 4, 5
_SUPPORT_WORDS = {"pin": "pinned", "roller": "on a roller", "fixed": "built in", "guided": "free to slide but not turn"}


class _Schema(FigureSchema):
    omit: Annotated[list[Point], AS_LIST] = Field([])
    section: bool = True


@dataclass(frozen=True)
class BeamSketch:
    model: BeamModel
    omit: frozenset[str]
    with_section: bool

    def formulas(self) -> Iterator[Formula]:
        return self.model.formulas()

    def draw(self, shown: Disclosure) -> Drawing:
        return _Painter(self, shown).paint()


class _Painter:
    def __init__(self, sketch: BeamSketch, shown: Disclosure) -> None:
        self.canvas, self.shown, self.sketch, self.model = Canvas(), shown, sketch, sketch.model
        self.spacing = spacing_of({p: f for p, f in self.model.points.items() if p not in sketch.omit}, shown)
        self.x = self.spacing.x
        self.edges = [self.x[group[0]] for group in self.spacing.groups]
        self.halves = self._half_depths()
        self.level = max(self.halves, default=_HALF_DEPTH) + (68 if self.model.springs else 56)

    def _read(self, formulas: Mapping[str, Formula], unit: str) -> dict[str, Reading]:
        return {name: self.shown.read(formula, unit) for name, formula in formulas.items()}

    def paint(self) -> Drawing:
        canvas, model, groups = self.canvas, self.model, self.spacing.groups
        self._body()
        sentences = [f"A level beam, with points {', '.join(' and '.join(g) for g in groups)} from left to right."]
        for index, group in enumerate(groups):
            sentences += self._place(index, group)
        sentences += self._dimensions()
        loads = LoadPainter(canvas, self.x, min(self.halves, default=_HALF_DEPTH))
        sentences += loads.distributed({s: [self.shown.read(f, "kN/m") for f in e] for s, e in model.loads.items()})
        sentences += loads.forces(self._read(model.forces, "kN"))
        sentences += loads.couples(self._read(model.couples, "kN*m"))
        loads.label_intensities()
        sentences += self._beneath()
        return canvas.drawing(" ".join(sentences))

    def _half_depths(self) -> list[float]:
        """Of each length between points. A stiffer segment is drawn deeper."""
        readings = {name: self._stiffness(segment) for name, segment in self.model.segments.items()}
        shares = relative_sizes([reading for reading in readings.values() if reading], distinct=True)
        if len(shares) < len(readings) or min(shares) == max(shares):
            return [_HALF_DEPTH] * (len(self.edges) - 1)
        steps = sorted(set(shares))
        halves = {name: 3 + 4 * steps.index(s) / (len(steps) - 1) for name, s in zip(readings, shares, strict=True)}

        def half(middle: float) -> float:
            around = (name for name in halves if name and (self.x[name[0]] < middle) != (self.x[name[1]] < middle))
            return halves.get(next(around, WHOLE), _HALF_DEPTH)

        return [half((left + right) / 2) for left, right in pairwise(self.edges)]

    def _stiffness(self, segment: SegmentFormulas) -> Reading | None:
        if segment.rigidity:
            return self.shown.read(segment.rigidity, "kN*m^2")
        sizes = segment.section.sizes if segment.section else {}
        return next((self.shown.read(sizes[n], "mm") for n in ("depth", "diameter", "outer") if n in sizes), None)

    def _body(self) -> None:
        hinges = {self.x[point] for point in self.model.hinges}
        top: list[complex] = []
        for (left, right), half in zip(pairwise(self.edges), self.halves, strict=True):
            top += [complex(left + _HINGE_RADIUS * (left in hinges), -half)]
            top += [complex(right - _HINGE_RADIUS * (right in hinges), -half)]
            if right in hinges or right == self.edges[-1]:
                self.canvas.shape([*top, *(point.conjugate() for point in reversed(top))], BODY, solid=False)
                top = []
        for x in hinges:
            self.canvas.circle(complex(x), _HINGE_RADIUS, OUTLINE)

    def _place(self, index: int, group: str) -> Iterator[str]:
        canvas, model, point = self.canvas, self.model, complex(self.edges[index])
        outward = LEFT if index == 0 else RIGHT if index == len(self.edges) - 1 else 0j
        half = max(self.halves[max(index - 1, 0) : index + 1], default=_HALF_DEPTH)
        reach = half + 2 + 10 * any(letter in model.couples for letter in group)
        for letter in group:
            if kind := model.supports.get(letter):
                self._support(kind, point, half, outward)
                reach = max(reach, half + supports.HEIGHT)
                yield f"It is {_SUPPORT_WORDS[kind]} at {letter}."
            if letter in model.springs:
                stiffness = self.shown.read(model.springs[letter], "kN/m").label
                supports.spring(canvas, point + DOWN * half, DOWN)
                canvas.label(stiffness, *((point + 20j + 9 * way, way) for way in (LEFT, RIGHT)), leader=True)
                reach = half + 36
                yield f"It rests on a spring{stiffness.between(' of stiffness ')} at {letter}."
            if letter in model.hinges:
                yield f"It has an internal hinge at {letter}."
        if reach < half + 3:
            canvas.line([point + DOWN * half, point + DOWN * (half + 3)])
        canvas.label(station(", ".join(group)), (point + DOWN * (reach - 1), DOWN))
        if any(self.spacing.gaps[max(index - 1, 0) : index + 1]):
            canvas.line([point + DOWN * (reach + 21), point + DOWN * (self.level + 5)])

    def _support(self, kind: str, point: complex, half: float, outward: complex) -> None:
        if kind in ("pin", "roller"):
            (supports.pin if kind == "pin" else supports.roller)(self.canvas, point + DOWN * half, DOWN)
        elif outward and kind == "fixed":
            symbols.wall(self.canvas, point, DOWN * (half + 20), outward)
        elif outward:
            supports.guide(self.canvas, point, outward)
        elif kind == "fixed":
            for way in (UP, DOWN):
                symbols.wall(self.canvas, point + way * half, RIGHT * 13, way)
        else:
            supports.guide(self.canvas, point, RIGHT)

    def _dimensions(self) -> Iterator[str]:
        for (first, second), gap in zip(pairwise(self.spacing.groups), self.spacing.gaps, strict=True):
            if gap:
                start, end = (complex(self.x[group[0]], self.level) for group in (first, second))
                symbols.dimension(self.canvas, start, end, gap, UP if gap.width < abs(end - start) - 22 else DOWN)
                yield f"{first[0]}{second[0]} is {gap}."

    def _notes(self) -> Iterator[Label]:
        """A rigidity or a modulus is written only where they differ or the figure states it."""
        segments = self.model.segments
        for field, letters, unit in (("rigidity", "EI", "kN*m^2"), ("modulus", "E", "GPa")):
            formulas = {name: formula for name, each in segments.items() if (formula := getattr(each, field))}
            differ = len({formula.tree for formula in formulas.values()}) > 1
            for name in sorted(formulas, key=lambda name: name == WHOLE):
                reading = self.shown.read(formulas[name], unit)
                if reading.label and (differ or self.shown.states(formulas[name])):
                    value = reading.label if reading.unknown else maths(letters) + " = " + reading.label
                    yield (self._heading(name) if differ else Label()).between("", ": ") + value
        for point, settlement in self._read(self.model.settlements, "mm").items():
            if settlement.sign:
                yield station(point) + (" sinks" if settlement.sign > 0 else " rises") + settlement.label.between(" ")

    def _heading(self, segment: str) -> Label:
        return station(segment) if segment else as_label("Elsewhere")

    def _beneath(self) -> Iterator[str]:
        notes = list(self._notes())
        top = complex(self.edges[-1] / 2, self.level + 24 if any(self.spacing.gaps) else self.level - 6)
        self.canvas.label(notes, (top, DOWN), flush_left=True)
        yield from (f"{note}." for note in notes)
        top += DOWN * sum(note.height + 2 for note in notes)
        sections = {name: each.section for name, each in self.model.segments.items() if each.section}
        views = {name: view_of(section, self.shown, self.model.fibres) for name, section in sections.items()}
        views = {name: view for name, view in views.items() if any(size.label for size in view.sizes.values())}
        alike = all(section == next(iter(sections.values())) for section in sections.values())
        for name in list(views)[: 1 if alike else None] if self.sketch.with_section else ():
            title = as_label("Section") + ("" if alike else " of " + station(name) if name else " elsewhere")
            self.canvas.label(title, (top, DOWN))
            views[name].paint(self.canvas, top + 22j)
            top += DOWN * (124 if views[name].shape in ("circle", "tube") else 210)
            yield f"{title}: {views[name].words}."


def read(reader: Reader, model: Model | None) -> BeamSketch:
    fields = reader.validate(_Schema)
    model = model_to_draw(reader, model, BeamModel)
    used = (model.supports, model.hinges, model.springs, model.forces, model.couples, model.loads, model.segments)
    spare = model.points.keys() - set("".join(name for names in used for name in names))
    for point in (point for point in fields.omit if point not in spare):
        raise (reader / "omit").error(f"{point} cannot be omitted. Only a point with nothing on it can.")
    return BeamSketch(model, frozenset(fields.omit), fields.section)
