"""The values of a question's steps over a batch of variants, each computed when first asked for."""

from __future__ import annotations

import weakref
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from itertools import product

import numpy as np

from quizbank.definition.calculation import Calculation
from quizbank.definition.model import Solved
from quizbank.formulas.evaluate import TAKES_273, Formula
from quizbank.formulas.packing import each_item
from quizbank.formulas.units import Unit
from quizbank.numbers import Array, round_to_figures


@dataclass(frozen=True)
class Objection:
    """Something that is wrong with the variants that `rows` marks."""

    rows: Array
    problem: str
    line: int


class Workings(dict[str, Array]):
    """Maps every name to its value in SI. `replace` swaps the formulas of steps, or alters givens."""

    def __init__(
        self,
        question: Calculation,
        given: Mapping[str, Array],
        count: int,
        replace: Mapping[str, Formula] | None = None,
    ) -> None:
        super().__init__(given)
        self.question = question
        self.given = given
        self.count = count
        self.replace = replace or {}
        self.update({name: formula(given) for name, formula in self.replace.items() if name in given})

    def __missing__(self, name: str) -> Array:
        step = self.question.steps.get(name)
        formula = self.replace.get(name) or (step.formula if step else None)
        self[name] = self._model_result(name) if formula is None else self._step(name, formula)
        return self[name]

    def _step(self, name: str, formula: Formula) -> Array:
        for needed in formula.names:  # First, so that the stack holds only one formula's nesting at a time.
            self[needed]
        return formula(self)

    def _model_result(self, name: str) -> Array:
        return self.solved.results[name]

    @cached_property
    def solved(self) -> Solved:
        assert self.question.model
        return self.question.model.solve(self, self.count)

    def of(self, formula: Formula) -> Array:
        """A formula's value, with one entry for each variant."""
        value = formula(self)
        return value if value.shape == (self.count,) else np.full(self.count, value)

    def shown(self, formula: Formula, unit: Unit) -> Array:
        """The same, in `unit`."""
        return np.asarray(unit.from_si(self.of(formula)))

    def with_replaced(self, replace: Mapping[str, Formula]) -> Workings:
        other = Workings(self.question, self.given, self.count, {**self.replace, **replace})
        untouched = (name for name in list(self) if self.question.upstream([name]).isdisjoint(replace))
        other.update({name: self[name] for name in untouched})
        return other

    def subset(self, rows: Array) -> Workings:
        given = {name: column[rows] for name, column in self.given.items()}
        return Workings(self.question, given, len(rows), self.replace)

    @cached_property
    def by_hand(self) -> HandWorkings:
        return HandWorkings(self)


def _is_decimal(unit: Unit) -> bool:
    return not unit.zero and _is_power_of_ten(unit.scale)


@lru_cache(maxsize=1024)
def _is_power_of_ten(scale: float) -> bool:
    return float(f"{scale:.0e}") == scale and f"{scale:e}".startswith("1")


@lru_cache(maxsize=1024)
def _ways(question: Calculation) -> tuple[Array, Array, Array, Array]:
    """A column each for the figures kept, π, whether it rounds in SI, and whether it takes 273."""
    rounds_in_si = (0,) if all(map(_is_decimal, question.units_written)) else (0, 1)
    has_temperatures = any(unit.is_temperature for unit in (*question.units.values(), *question.units_written))
    ways = np.array(list(product((3, 4), (np.pi, 3.14, 22 / 7), rounds_in_si, (0, 1) if has_temperatures else (0,))))
    figures, pi, in_si, takes_273 = ways.T.copy()[:, :, None]
    return figures, pi, in_si == 1, takes_273


def _rounded_by_hand(unit: Unit, value: Array, figures: Array, rounds_in_si: Array, shift: Array) -> Array:
    in_unit = unit.to_si(round_to_figures(unit.from_si(value - shift), figures)) + shift
    # Whole kelvins would be far coarser than the three figures of a few degrees Celsius.
    return np.where(rounds_in_si, round_to_figures(value, 4 if unit.zero else figures), in_unit)


class HandWorkings(Workings):
    """What honest hand calculations give, as arrays of shape (ways, variants).

    Each way rounds every step to three or four figures and takes π as exact, 3.14 or 22/7. Where a unit is not
    a power of ten of SI, as with degrees, ways also differ in whether they round before converting. Where there
    are temperatures, they differ in whether they take 273 for 273.15.
    """

    def __init__(self, exact: Workings) -> None:
        super().__init__(exact.question, exact.given, exact.count, exact.replace)
        # Weak, since a cycle would keep every batch's arrays until the collector next ran.
        self.exact: Workings = weakref.proxy(exact)
        self.figures, self["pi"], self._rounds_in_si, self[TAKES_273] = _ways(self.question)
        for name, given in self.question.givens.items():
            if given.unit and given.unit.zero:
                self[name] = each_item(np.add, self[name], np.asarray(self._zero_shift(given.unit)))

    def _zero_shift(self, unit: Unit) -> Array | float:
        return (unit.zero_by_hand - unit.zero) * self[TAKES_273] if unit.zero else 0.0

    def _step(self, name: str, formula: Formula) -> Array:
        value = super()._step(name, formula)
        unit = self.question.steps[name].unit if name in self.question.steps else None
        if unit is None:
            return value
        with np.errstate(all="ignore"):
            if _is_decimal(unit):
                return each_item(lambda x, n: round_to_figures(x / unit.scale, n) * unit.scale, value, self.figures)
            shift = np.asarray(self._zero_shift(unit))
            return each_item(partial(_rounded_by_hand, unit), value, self.figures, self._rounds_in_si, shift)

    def _model_result(self, name: str) -> Array:
        # Nobody runs the solver by hand, and rounded torques would unbalance a free shaft.
        return self.exact[name]

    def written(self, formula: Formula, unit: Unit) -> Array:
        """The answers that these calculations write down, in `unit`."""
        degrees = sum(power for symbol, power in unit.factors if symbol == "deg")
        with np.errstate(all="ignore"):
            value = unit.from_si(formula(self) - self._zero_shift(unit))
            if degrees:
                value = np.where(self._rounds_in_si, value * (np.pi / self["pi"]) ** degrees, value)
            shape = len(self.figures), self.count
            return np.asarray(value) if value.shape == shape else np.broadcast_to(value, shape)
