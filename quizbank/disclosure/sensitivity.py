"""Which of a solved model's numbers mean anything, found by nudging each value that the student is not told."""

from dataclasses import dataclass

import numpy as np

from quizbank import numbers
from quizbank.definition.workings import Workings
from quizbank.disclosure import told_givens
from quizbank.drawing.algebra import Term
from quizbank.drawing.labels import Label, as_label, maths
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import Apply, Name
from quizbank.formulas.typeset import symbol
from quizbank.formulas.units import PURE, Unit, parse_unit
from quizbank.numbers import Array
from quizbank.variants.variant import Variant

_NUDGE = 1.01
_CONSTANTS = "model constants"


@dataclass(frozen=True)
class Nudged:
    """Column 0 is the variant. Each later one nudges one invented value, to show what depends on it."""

    variant: Variant
    invented: list[str]
    workings: Workings

    def with_constants_nudged(self, formula: Formula) -> Formula:
        """A bare constant is no more real than an unstated given. Pass each of a model's formulas through this."""
        return formula if formula.names else Formula(Apply("*", (formula.tree, Name(_CONSTANTS))))

    def columns(self, value: Array) -> Array:
        return np.broadcast_to(value, len(self.invented) + 1)

    def unit_like(self, usual: str) -> Unit:
        """The unit in which the question itself gives this kind of quantity."""
        question, unit = self.variant.question, parse_unit(usual)
        units = [s.unit for s in question.steps.values() if s.unit] + [
            g.unit for g in question.givens.values() if g.unit
        ]
        # A modulus has the dimension of a stress, and an energy or a stiffness that of a torque.
        alike = (u for u in units if u.dimension == unit.dimension and not u.angles)
        return next((u for u in alike if not u.text.endswith(("GPa", "J"))), unit)

    def strain_unit(self) -> Unit:
        """Microstrain if the question uses it. Any other pure number could be a ratio or a count."""
        question, micro = self.variant.question, parse_unit("µstrain")
        used = any(question.unit_of(name) == micro for name in (*question.givens, *question.steps))
        return micro if used else parse_unit("")

    def label(self, value: Array, unit: Unit) -> Label:
        """A number if it is real, a product of symbols such as 3T/4 or 16T/(πd³) if it is that, or else nothing."""
        values = self.columns(value)
        own = float(values[0])
        if not own:
            return as_label("0")
        with np.errstate(all="ignore"):
            powers = np.log(values[1:] / own) / np.log(_NUDGE)
        if not np.all(np.abs(powers - powers.round()) < 1e-5) or powers.round()[-1]:
            return Label()
        factors = {name: int(power) for name, power in zip(self.invented, powers.round(), strict=True) if power}
        if not factors:
            return as_label(Quantity(numbers.to_figures(own / unit.scale), unit).shown)
        return self._product(own, factors, unit)

    def _product(self, value: float, powers: dict[str, int], unit: Unit) -> Label:
        question = self.variant.question
        term, dimension = Term(value), PURE
        for name, power in powers.items():
            its_unit = question.givens[name].unit
            assert its_unit
            dimension *= its_unit.dimension**power
            factor = maths(symbol(name, question.symbols)) + numbers.superscript(str(abs(power)) * (abs(power) > 1))
            size = self.variant.workings.given[name].item() ** -power
            term = term.times(Term(size, (factor,)) if power > 0 else Term(size, (), (factor,)))
        over_pi = Term(np.pi, (), (maths(r"\pi"),)).times(term)
        term = over_pi if over_pi.ratio and not term.ratio else term
        return "−" * (value < 0) + term.label if dimension == unit.dimension else Label()


def nudged(variant: Variant) -> Nudged:
    question = variant.question
    free = told_givens.invented_givens(question)
    invented = [n for n, given in question.givens.items() if n in free and given.unit and not given.formula]
    invented = [name for name in invented if not question.shape_of(name)]
    invented.append(_CONSTANTS)
    count = len(invented) + 1
    nudges = {name: np.where(np.arange(count) == index, _NUDGE, 1.0) for index, name in enumerate(invented, 1)}
    columns: dict[str, Array] = {}
    with np.errstate(all="ignore"):
        for name, given in question.givens.items():
            own = variant.workings.given[name]
            if given.formula and name in free and not given.shape:
                follows = np.broadcast_to(given.formula(columns), count)
                columns[name] = own * follows / follows[0] if follows[0] else np.repeat(own, count)
            else:
                columns[name] = own * nudges[name] if name in nudges else np.repeat(own, count)
        workings = Workings(question, columns, count, variant.workings.replace)
        workings[_CONSTANTS] = nudges[_CONSTANTS]
    return Nudged(variant, invented, workings)
