"""A beam in formulas, and the names of its results."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import combinations
from typing import ClassVar

import numpy as np

from quizbank.formulas.evaluate import Formula, Values
from quizbank.formulas.units import Unit
from quizbank.numbers import Array
from quizbank.sections.fields import SectionFormulas
from quizbank.structures.beam.solver.results import EXTREMES, ORDINALS, OWN_FIBRES, SIDES, Results
from quizbank.structures.beam.solver.solve import QUANTITIES, solve
from quizbank.structures.beam.solver.structure import STOPS_DEFLECTION, STOPS_ROTATION, WHOLE, Beam, Segment
from quizbank.structures.shared.models import TabulatedModel, subscript
from quizbank.structures.shared.tidying import Fault

# result: (its unit in a worked solution, its symbol)
_RESULTS = {
    "reaction": ("kN", "R"),
    "reaction_moment": ("kN*m", "M"),
    "shear": ("kN", "V"),
    "moment": ("kN*m", "M"),
    "slope": ("rad", r"\theta"),
    "deflection": ("mm", r"\delta"),
    "stress": ("MPa", r"\sigma"),
    "shear_stress": ("MPa", r"\tau"),
    "energy": ("J", "U"),
    "contraflexure": ("m", "x"),
}
_PROPERTIES = {
    "area": ("mm^2", "A"),
    "I": ("mm^4", "I"),
    "Z": ("mm^3", "Z"),
    "top": ("mm", "c"),
    "bottom": ("mm", "c"),
}
_TABLES = ("points", "springs", "settlements", "forces", "couples", "fibres")


@dataclass(frozen=True)
class SegmentFormulas:
    rigidity: Formula | None = None
    modulus: Formula | None = None
    section: SectionFormulas | None = None

    @property
    def has_rigidity(self) -> bool:
        return bool(self.rigidity or self.modulus)

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, (self.rigidity, self.modulus))
        yield from self.section.sizes.values() if self.section else ()

    def rewritten(self, change: Callable[[Formula], Formula]) -> "SegmentFormulas":
        rigidity, modulus = (formula and change(formula) for formula in (self.rigidity, self.modulus))
        return SegmentFormulas(rigidity, modulus, self.section and self.section.rewritten(change))

    def at(self, values: Values) -> Segment:
        """Forces depend only on the ratios of rigidities, so 1 stands in for what is not given."""
        section = self.section.at(values) if self.section else None
        if self.rigidity:
            return Segment(self.rigidity(values), section)
        modulus = self.modulus(values) if self.modulus else np.asarray(1.0)
        return Segment(modulus * section.inertia if section else modulus, section)


class _LazyResults(Mapping[str, Array]):
    def __init__(self, names: Mapping[str, Unit], results: Results, impossible: Array) -> None:
        self._names, self._results, self._impossible = names, results, impossible

    def __getitem__(self, name: str) -> Array:
        if name not in self._names:
            raise KeyError(name)
        return np.where(self._impossible, np.nan, self._results.of(*name.split(".")[1:]))

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


@dataclass(frozen=True)
class SolvedBeam:
    results: Mapping[str, Array]
    faults: list[Fault]


@dataclass(frozen=True)
class BeamModel(TabulatedModel):
    kind: ClassVar[str] = "beam"
    points: Mapping[str, Formula]
    segments: Mapping[str, SegmentFormulas]
    supports: Mapping[str, str]
    hinges: tuple[str, ...]
    springs: Mapping[str, Formula]
    settlements: Mapping[str, Formula]
    forces: Mapping[str, Formula]
    couples: Mapping[str, Formula]
    loads: Mapping[str, tuple[Formula, ...]]
    fibres: Mapping[str, Formula]
    line: int

    @property
    def has_rigidity(self) -> bool:
        return all(segment.has_rigidity for segment in self.segments.values())

    def formulas(self) -> Iterator[Formula]:
        for table in _TABLES:
            yield from getattr(self, table).values()
        for ends in self.loads.values():
            yield from ends
        for segment in self.segments.values():
            yield from segment.formulas()

    def rewritten(self, change: Callable[[Formula], Formula]) -> "BeamModel":
        changed = replace(
            self,
            segments={name: segment.rewritten(change) for name, segment in self.segments.items()},
            loads={stretch: tuple(map(change, ends)) for stretch, ends in self.loads.items()},
        )
        for table in _TABLES:
            formulas = {name: change(formula) for name, formula in getattr(self, table).items()}
            changed = replace(changed, **{table: formulas})  # type: ignore[arg-type]
        return changed

    def _result_paths(self) -> Iterator[tuple[str, ...]]:
        for point, kind in (*self.supports.items(), *((point, "roller") for point in self.springs)):
            yield from [("reaction", point)] * (kind in STOPS_DEFLECTION)
            yield from [("reaction_moment", point)] * (kind in STOPS_ROTATION)
        yield from (("contraflexure", which) for which in ("count", *ORDINALS, "last"))
        stretches = [(), *((a + b,) for a, b in combinations(self.points, 2))]
        details = {kind: [*SIDES] for kind in (QUANTITIES if self.has_rigidity else ("shear", "moment"))}
        if self.has_rigidity:
            yield from (("energy", *stretch) for stretch in stretches)
        if all(segment.section for segment in self.segments.values()):
            details |= {kind: [*OWN_FIBRES, *self.fibres] for kind in ("stress", "shear_stress")}
            for name in self.segments:
                yield from (("section", *[name] * (name != WHOLE), each) for each in _PROPERTIES)
        for kind, endings in details.items():
            for point in self.points:
                yield from ((kind, point), *((kind, point, ending) for ending in endings))
            for which in ("peak",) if kind == "shear_stress" else EXTREMES:
                yield from ((kind, *stretch, which, *at) for stretch in stretches for at in ((), ("at",)))

    def _described(self, kind: str, *place: str) -> tuple[str, str]:
        unit, letter = _PROPERTIES[place[-1]] if kind == "section" else _RESULTS[kind]
        if kind == "section" and letter != "c":
            place = place[:-1]
        if place == ("count",):
            return "", "n"
        where = subscript([piece for piece in place if piece != "at"])
        latex = f"{letter}_{{{where}}}" if where else letter
        return ("m", f"x({latex})") if "at" in place else (unit, latex)

    @np.errstate(all="ignore")
    def at(self, values: Values) -> Beam:
        return Beam(
            _evaluated(self.points, values),
            {name: segment.at(values) for name, segment in self.segments.items()},
            self.supports,
            self.hinges,
            springs=_evaluated(self.springs, values),
            settlements=_evaluated(self.settlements, values),
            forces=_evaluated(self.forces, values),
            couples=_evaluated(self.couples, values),
            loads={stretch: (ends[0](values), ends[-1](values)) for stretch, ends in self.loads.items()},
        )

    def _section_faults(self, values: Values, count: int) -> Iterator[Fault]:
        for name, segment in self.segments.items():
            for rows, problem in segment.section.faults(values) if segment.section else ():
                if rows.any():
                    yield np.broadcast_to(rows, count), f"The section of {name or 'the beam'} is impossible: {problem}."

    def solve(self, values: Values, count: int) -> SolvedBeam:
        solution = solve(self.at(values), count)
        faults = [*self._section_faults(values, count), *solution.faults]
        impossible = np.any([np.zeros(count, bool), *(rows for rows, _ in faults)], axis=0)
        results = Results(solution, _evaluated(self.fibres, values))
        return SolvedBeam(_LazyResults(self.results, results, np.asarray(impossible)), faults)


def _evaluated(formulas: Mapping[str, Formula], values: Values) -> dict[str, Array]:
    return {name: formula(values) for name, formula in formulas.items()}
