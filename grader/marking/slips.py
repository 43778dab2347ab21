"""Slips that any numeric answer can show, with no help from the question's author.

Each looks only at the value, so `18.1 kJ` and `18100 J` get the same feedback.
"""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from quizbank.definition.asked_number import AskedNumber
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply, Constant, Name, Node, rewrite
from quizbank.formulas.units import Unit, parse_unit
from quizbank.numbers import round_to_figures, to_figures
from quizbank.variants.number_keys import NumberKey
from quizbank.variants.variant import Variant

_CLOSE = 0.012
_VERY_CLOSE = 0.005  # As far as writing three figures can move a number.
_ROUND_SIZE = re.compile(r"[dDrR]([0-9A-Z_].*|[a-z]|ia.*|ad.*)?|bore.*|outer.*|inner.*")


@dataclass
class _Case:
    variant: Variant
    asked: AskedNumber
    key: NumberKey
    value: float

    @cached_property
    def used(self) -> dict[str, Unit]:
        """The givens and steps that the answer comes from, in the question's order."""
        question = self.variant.question
        upstream = question.upstream(self.asked.answer.names)
        return {n: unit for n in (*question.givens, *question.steps) if n in upstream and (unit := question.unit_of(n))}

    def involves(self, test: Callable[[Unit], object]) -> bool:
        return any(map(test, [self.asked.unit, *self.used.values()]))

    def near(self, target: float, share: float = _CLOSE) -> bool:
        value, target = (abs(self.value), abs(target)) if self.asked.ignore_sign else (self.value, target)
        return math.isfinite(target) and abs(value - target) <= share * abs(target)

    def off_by(self, *factors: float) -> bool:
        return any(self.near(self.key.value * f) or self.near(self.key.value / f) for f in factors)

    def reworked(self, changes: dict[str, Formula], answer: Formula | None = None) -> float:
        """What these changes give. If that is still right they explain nothing, and it is nan."""
        workings = self.variant.workings.with_replaced(changes)
        value = workings.of(answer or self.asked.answer).item() / self.asked.unit.scale
        return math.nan if self.key.accepts(value) else float(value)


def _sign(case: _Case) -> bool:
    return case.key.accepts(-case.value)


def _degrees_for_radians(case: _Case) -> bool:
    angles = [name for name, unit in case.used.items() if unit.angles]
    if (angles or case.asked.unit.angles) and case.off_by(180 / math.pi):
        return True
    stated = (name for name in angles if name in case.variant.given)
    return any(case.near(case.reworked({name: _scaled(name, 180 / math.pi)})) for name in stated)


def _turning(case: _Case, *factors: float) -> bool:
    if case.involves(lambda unit: unit.turns or unit.dimension.powers[2] in (1, -1, -3)) and case.off_by(*factors):
        return True
    speeds = [name for name, unit in case.used.items() if unit.turns and name in case.variant.given]
    scalings = [scaling for factor in factors for scaling in (factor, 1 / factor)] if speeds else []
    return any(case.near(case.reworked({name: _scaled(name, by) for name in speeds})) for by in scalings)


def _two_pi(case: _Case) -> bool:
    return _turning(case, math.tau) or (case.involves(lambda unit: unit.angles) and case.off_by(math.tau))


def _sixty(case: _Case) -> bool:
    return _turning(case, 60, 60 / math.tau)


def _power_of_ten(case: _Case) -> bool:
    return case.off_by(*(10.0**power for power in range(1, 16)))


def _wrong_unit(case: _Case) -> bool:
    """The number is right in SI, or in a unit that the question uses for the same kind of quantity."""
    unit = case.asked.unit
    factors = {unit.scale, *(unit.to(other) for other in case.used.values() if other.dimension == unit.dimension)}
    return any(case.near(case.key.value * factor) for factor in factors if not math.isclose(factor, 1))


def _scaled(name: str, factor: float) -> Formula:
    return Formula(Apply("*", (Name(name), Formula.fixed_at(factor).tree)))


def _radius_for_diameter(case: _Case) -> bool:
    length = parse_unit("m").dimension
    sizes = [name for name, unit in case.used.items() if unit.dimension == length and _ROUND_SIZE.fullmatch(name)]
    if set(sizes) & set(case.asked.answer.names) - set(case.variant.given) and case.off_by(2):
        return True
    stated = [name for name in sizes if name in case.variant.given]
    if stated and any(case.near(case.reworked({name: _scaled(name, by) for name in stated})) for by in (2, 0.5)):
        return True

    def unhalved(node: Node) -> Node | None:
        match node:
            case Apply("/", (Name(name) as size, Constant(two))) if name in sizes and two.number == 2:
                return size
        return None

    steps = case.variant.question.steps
    changes = {name: Formula(rewrite(steps[name].formula.tree, unhalved)) for name in case.used if name in steps}
    return bool(sizes) and case.near(case.reworked(changes, Formula(rewrite(case.asked.answer.tree, unhalved))))


def _steps_on_the_way(case: _Case) -> Iterator[tuple[str, Unit, float]]:
    for name, unit in case.used.items():
        step = case.variant.question.steps.get(name)
        if step and not step.hidden and Name(name) != case.asked.answer.tree:
            yield name, unit, case.variant.workings[name].item() / unit.scale


def _intermediate_step(case: _Case) -> bool:
    wanted = case.asked.unit
    steps = list(_steps_on_the_way(case))
    values = [value for _, _, value in steps]
    values += [value * unit.to(wanted) for _, unit, value in steps if unit.dimension == wanted.dimension]
    return any(case.near(value) and not case.key.accepts(value) for value in values)


def _rounded_too_far(case: _Case) -> bool:
    return any(case.near(float(to_figures(case.key.value, figures)), 1e-9) for figures in (1, 2, 3))


def _rounded_too_early(case: _Case) -> bool:
    steps = list(_steps_on_the_way(case))
    if not steps or not case.near(case.key.value, 0.3):
        return False
    for figures in (2, 1):
        every: dict[str, Formula] = {}
        for name, unit, value in steps:
            alone = {name: Formula.fixed_at(float(to_figures(value, figures)) * unit.scale)}
            with np.errstate(all="ignore"):
                so_far = round_to_figures(case.variant.workings.with_replaced(every)[name] / unit.scale, figures).item()
            every[name] = Formula.fixed_at(so_far * unit.scale)
            if case.near(case.reworked(alone), _VERY_CLOSE):
                return True
        if case.near(case.reworked(every), _VERY_CLOSE):
            return True
    return False


# In order of how much a fit says. The names cannot be an author's, which hold no colon.
SLIPS: dict[str, tuple[Callable[[_Case], bool], str]] = {
    "slip:sign": (_sign, "The size is right, so the sign is the likely slip. Check the sign convention."),
    "slip:degrees-radians": (
        _degrees_for_radians,
        "It looks as if degrees and radians were mixed up. Formulas work in radians.",
    ),
    "slip:power-of-ten": (
        _power_of_ten,
        "The digits look right but the power of ten does not. Check each unit and its prefix.",
    ),
    "slip:two-pi": (_two_pi, r"This is likely out by a factor of $2\pi$. One turn is $2\pi$ radians."),
    "slip:sixty": (
        _sixty,
        "This is likely out by a factor of 60. Check minutes against seconds, and rpm against rad/s.",
    ),
    "slip:wrong-unit": (_wrong_unit, "This looks like the right value in another unit. Check the unit asked for."),
    "slip:radius-diameter": (_radius_for_diameter, "It looks as if a radius and a diameter were mixed up."),
    "slip:intermediate-step": (
        _intermediate_step,
        "This looks like a value from part-way through. Read again what is asked, and carry on.",
    ),
    "slip:rounded-too-far": (_rounded_too_far, "This is likely rounded too far. Give more figures."),
    "slip:rounded-too-early": (
        _rounded_too_early,
        "This is likely the result of rounding too early. Keep four figures in each step.",
    ),
}


def find_slip(variant: Variant, asked: AskedNumber, key: NumberKey, value: float) -> tuple[str, str] | None:
    """The name and feedback of the first slip that explains a wrong value."""
    if not value or not key.value:
        return None
    case = _Case(variant, asked, key, value)
    return next(((name, say) for name, (fits, say) in SLIPS.items() if fits(case)), None)
