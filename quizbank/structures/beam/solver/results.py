"""What can be asked of a solved beam. Each result is computed only when it is wanted."""

from collections.abc import Callable, Mapping

import numpy as np

from quizbank.numbers import NOISE, Array
from quizbank.sections.shapes import Section
from quizbank.structures.beam.solver.curves import Curve, evaluate
from quizbank.structures.beam.solver.solve import Solution
from quizbank.structures.beam.solver.structure import WHOLE

EXTREMES = ("max", "min", "peak")
SIDES = ("left", "right")
ORDINALS = ("first", "second", "third", "fourth")
OWN_FIBRES: dict[str, Callable[[Section], Array]] = {
    "top": lambda section: 0 * section.top,
    "axis": lambda section: section.top,
    "bottom": lambda section: section.depth,
}
PROPERTIES = {"area": "area", "I": "inertia", "Z": "modulus", "top": "top", "bottom": "bottom"}

# Four Gauss points integrate the square of a cubic exactly.
_ABSCISSAE, _WEIGHTS = (each[:, None, None] for each in np.polynomial.legendre.leggauss(4))


def _larger(sides: Array) -> Array:
    return np.asarray(np.where(np.abs(sides[1]) > np.abs(sides[0]) * (1 + 1e-10), sides[1], sides[0]))


def _extreme(curve: Curve, factors: list[Array], stretch: str, which: str, at: bool) -> Array:
    """Of the curve times any one of these factors."""
    values = np.array([curve.turns[1] * factor for factor in factors])
    ranked = {"max": np.positive, "min": np.negative, "peak": np.abs}[which](values).max(axis=0)
    value, place = curve.greatest(ranked, stretch)
    return place if at else 0.0 - value if which == "min" else value


class Results:
    """`fibres` are depths below the top of the section."""

    def __init__(self, solution: Solution, fibres: Mapping[str, Array]) -> None:
        self._solution = solution
        self._grid = solution.grid
        self._sections = {name: each.section for name, each in solution.beam.segments.items() if each.section}
        self._fibres = fibres

    @np.errstate(all="ignore")
    def of(self, kind: str, *path: str) -> Array:
        """Takes the pieces of a name, such as moment, AB, max, at."""
        place = path[0] if path and path[0].isupper() and (kind != "section" or len(path) > 1) else WHOLE
        rest = path[bool(place) :]
        match kind:
            case "reaction":
                return self._solution.reactions[place]
            case "reaction_moment":
                return self._solution.reaction_moments[place]
            case "energy":
                return self._energy(place)
            case "contraflexure":
                return self._contraflexure(*rest)
            case "section":
                return np.asarray(getattr(self._sections[place], PROPERTIES[rest[0]]))
            case "stress" | "shear_stress":
                return self._stress(kind, place, rest)
        curve = self._solution.curves[kind]
        if len(place) != 1:
            return _extreme(curve, [np.asarray(1.0)], place, rest[0], "at" in rest)
        return curve.beside(place)[SIDES.index(rest[0])] if rest else _larger(curve.beside(place))

    def _energy(self, stretch: str) -> Array:
        curve = self._solution.curves["moment"]
        mean_square = (curve.tidy(evaluate(curve.terms, (_ABSCISSAE + 1) / 2)) ** 2 * _WEIGHTS / 2).sum(axis=0)
        energies = mean_square * self._grid.widths / (2 * self._solution.rigidity)
        return np.asarray(np.where(self._grid.within(stretch), energies, 0.0).sum(axis=0))

    def _contraflexure(self, which: str) -> Array:
        places, changes = self._solution.curves["moment"].sign_changes
        passed = changes.cumsum(axis=0)
        if which == "count":
            return np.asarray(passed[-1], float)
        wanted = changes & (passed == (passed[-1] if which == "last" else ORDINALS.index(which) + 1))
        return np.where(wanted.any(axis=0), places[wanted.argmax(axis=0), self._grid.columns], np.nan)

    def _factor(self, kind: str, section: Section, fibre: str) -> Array:
        """The stress for a unit moment or shear force. It is nan at a fibre outside the section."""
        if not fibre:
            return section.peak_shear_factor()
        depth = OWN_FIBRES[fibre](section) if fibre in OWN_FIBRES else self._fibres[fibre]
        lever = np.where(np.abs(depth - section.top) <= NOISE * section.depth, 0.0, depth - section.top)
        factor = lever / section.inertia if kind == "stress" else section.shear_factor(depth)
        return np.where((depth >= 0) & (depth <= section.depth * (1 + NOISE)), factor, np.nan)

    def _stress(self, kind: str, place: str, rest: tuple[str, ...]) -> Array:
        curve = self._solution.curves["moment" if kind == "stress" else "shear"]
        at_a_fibre = len(place) == 1 and bool(rest)
        factors = [
            self._grid.by_interval({name: self._factor(kind, each, fibre) for name, each in self._sections.items()})
            for fibre in (rest if at_a_fibre else ("top", "bottom") if kind == "stress" else ("",))
        ]
        if len(place) != 1:
            return _extreme(curve, factors, place, rest[0], "at" in rest)
        forces = curve.beside(place)
        # Beyond an end there is no section, and no force either.
        stresses = np.array([np.where(forces == 0, 0.0, forces * self._grid.beside(place, f)) for f in factors])
        signed = np.where(np.isnan(stresses[0]).any(axis=0), np.nan, _larger(stresses[0]))
        return signed if at_a_fibre and kind == "stress" else np.asarray(np.abs(stresses).max(axis=(0, 1)))
