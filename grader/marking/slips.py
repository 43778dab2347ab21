"""Slips that any numeric answer can show, with no help from the question's author.

Each looks only at the value, so `18.1 kJ` and `18100 J` get the same feedback.
"""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache

from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.calculation import Calculation
from quizbank.definition.float_workings import Changes
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply, Constant, Name, Node, rewrite
from quizbank.formulas.units import TEMPERATURE, Unit, parse_unit
from quizbank.numbers import to_figures
from quizbank.variants.number_keys import NumberKey
from quizbank.variants.variant import Variant

_CLOSE = 0.012
_VERY_CLOSE = 0.005  # As far as writing three figures can move a number.
_ROUND_SIZE = re.compile(r"[dDrR]([0-9A-Z_].*|[a-z]|ia.*|ad.*)?|bore.*|outer.*|inner.*")
_LENGTH = parse_unit("m").dimension
_PRESSURE = parse_unit("Pa").dimension
_PRESSURE_NAME = re.compile(r"[pP]([0-9_].*|[a-z]|abs.*|gauge.*|ress.*)?")
_ATMOSPHERE_NAME = re.compile(r"(?i)p_?(atm|amb|bar).*")
_SPEAKS_OF_A_DATUM = re.compile(r"(?i)\b(gauge|gage|absolute|vacuum|atmospher|barometer)")
_ATMOSPHERES = (101325.0, 100000.0)
_ICE_POINT = 273.15


@lru_cache(maxsize=4096)
def _used_by(question: Calculation, names: tuple[str, ...]) -> dict[str, Unit]:
    """The givens and steps that these come from, in the question's order."""
    upstream = question.upstream(names)
    return {n: unit for n in (*question.givens, *question.steps) if n in upstream and (unit := question.unit_of(n))}


@dataclass
class _Case:
    variant: Variant
    asked: AskedNumber
    key: NumberKey
    value: float

    def __post_init__(self) -> None:
        self.used = _used_by(self.variant.question, self.asked.answer.names)

    def single(self, name: str) -> float | None:
        """In SI. None for a list or a matrix."""
        return None if self.variant.question.shape_of(name) else float(self.variant.floats[name])

    @cached_property
    def steps_on_the_way(self) -> list[tuple[str, Unit, float]]:
        steps, answer = self.variant.question.steps, self.asked.answer.tree
        shown = (name for name in self.used if name in steps and not steps[name].hidden and Name(name) != answer)
        values = ((name, self.used[name], self.single(name)) for name in shown)
        return [(name, unit, unit.from_si(value)) for name, unit, value in values if value is not None]

    def involves(self, test: Callable[[Unit], object]) -> bool:
        return any(map(test, [self.asked.unit, *self.used.values()]))

    def near(self, target: float, share: float = _CLOSE) -> bool:
        value, target = (abs(self.value), abs(target)) if self.asked.ignore_sign else (self.value, target)
        return math.isfinite(target) and abs(value - target) <= share * abs(target)

    def off_by(self, *factors: float) -> bool:
        return any(self.near(self.key.value * f) or self.near(self.key.value / f) for f in factors)

    def apart_by(self, amount: float) -> bool:
        """`amount` is in SI. The value must be much nearer to the shifted key than to the key."""
        step = amount / self.asked.unit.scale
        targets = (self.key.value + step, self.key.value - step)
        return any(abs(self.value - t) <= min(_CLOSE * max(abs(t), abs(self.key.value)), step / 10) for t in targets)

    def reworked(self, changes: Changes, answer: Formula | None = None) -> float:
        """What these changes give. If that is still right they explain nothing, and it is nan."""
        value = self.asked.unit.from_si(self.variant.floats.number(answer or self.asked.answer, changes))
        return math.nan if self.key.accepts(value) else float(value)


def _sign(case: _Case) -> bool:
    return case.key.accepts(-case.value)


def _together_and_alone(names: list[str]) -> list[list[str]]:
    return [names, *([name] for name in names[:4] if names[1:])] if names else []


def _celsius_for_kelvin(case: _Case) -> bool:
    unit = case.asked.unit
    if unit.dimension == TEMPERATURE and ("degF", 1) not in unit.factors and case.apart_by(_ICE_POINT):
        return True
    in_celsius = [name for name, each in case.used.items() if each.zero == _ICE_POINT]
    given = [name for name in in_celsius if name in case.variant.given]
    steps = [name for name in in_celsius if name not in given and Name(name) != case.asked.answer.tree]
    for names in [*_together_and_alone(given), *([name] for name in steps[:4] if case.single(name) is not None)]:
        changes = {
            name: _shifted(name, -_ICE_POINT)
            if name in given
            else Formula.fixed_at((case.single(name) or 0) - _ICE_POINT)
            for name in names
        }
        value = case.reworked(changes)
        # Someone who works in °C throughout takes the result for °C too.
        in_celsius_too = value + _ICE_POINT / unit.scale if unit.is_temperature else math.nan
        if case.near(value) or (case.near(in_celsius_too) and not case.key.accepts(in_celsius_too)):
            return True
    return False


def _gauge_for_absolute(case: _Case) -> bool:
    pressures = [n for n, unit in case.used.items() if unit.dimension == _PRESSURE and _PRESSURE_NAME.fullmatch(n)]
    asks_for_one = case.asked.unit.dimension == _PRESSURE and (
        not set(pressures).isdisjoint(case.asked.answer.names)
        or any(symbol not in ("MPa", "GPa", "ksi", "mm", "N") for symbol, _ in case.asked.unit.factors)
    )
    if not pressures and not asks_for_one:
        return False
    question = case.variant.question
    stated = [name for name in pressures if _ATMOSPHERE_NAME.fullmatch(name)]
    atmospheres = [value for name in stated if (value := case.single(name))] or _ATMOSPHERES
    if asks_for_one and any(map(case.apart_by, atmospheres)):
        return True
    if not stated and not _SPEAKS_OF_A_DATUM.search(
        " ".join([question.text, *(p.ask for p in question.parts.values())])
    ):
        return False
    given = [name for name in pressures if name in case.variant.given and name not in stated]
    return any(
        case.near(case.reworked({name: _shifted(name, by) for name in names}), _VERY_CLOSE)
        for names in _together_and_alone(given)
        for atmosphere in atmospheres
        for by in (-atmosphere, atmosphere)
    )


def _per_cent(case: _Case) -> bool:
    unit, key = case.asked.unit, case.key.value
    if unit.text == "%" and case.near(key / 100):
        return True
    # With no unit, only the key's size says whether it can be a fraction or a percentage.
    if not unit.factors and abs(key) <= 100 and case.near(key * 100 if abs(key) <= 1 else key / 100):
        return True
    given = [name for name, each in case.used.items() if each.text == "%" and name in case.variant.given]
    changes = ({name: _scaled(name, 100) for name in names} for names in _together_and_alone(given))
    return any(case.near(case.reworked(each)) for each in changes)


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
    power = abs(round(math.log10(abs(case.value)) - math.log10(abs(case.key.value))))
    return 1 <= power <= 15 and case.off_by(10.0**power)


def _wrong_unit(case: _Case) -> bool:
    """The number is right in SI, or in a unit that the question uses for the same kind of quantity."""
    unit = case.asked.unit
    others = [each for each in case.used.values() if _is_alike(each, unit)]
    values = {unit.to_si(case.key.value), *(unit.convert(case.key.value, other) for other in others)}
    return any(case.near(value) for value in values if not math.isclose(value, case.key.value))


def _is_alike(one: Unit, other: Unit) -> bool:
    return one.dimension == other.dimension and one.is_temperature == other.is_temperature


@lru_cache(maxsize=1024)
def _shifted(name: str, amount: float) -> Formula:
    return Formula(Apply("+", (Name(name), Formula.fixed_at(amount).tree)))


@lru_cache(maxsize=1024)
def _scaled(name: str, factor: float) -> Formula:
    return Formula(Apply("*", (Name(name), Formula.fixed_at(factor).tree)))


def _radius_for_diameter(case: _Case) -> bool:
    sizes = tuple(name for name, unit in case.used.items() if _ROUND_SIZE.fullmatch(name) and unit.dimension == _LENGTH)
    if set(sizes) & set(case.asked.answer.names) - set(case.variant.given) and case.off_by(2):
        return True
    stated = [name for name in sizes if name in case.variant.given]
    if stated and any(case.near(case.reworked({name: _scaled(name, by) for name in stated})) for by in (2, 0.5)):
        return True
    return bool(sizes) and case.near(case.reworked(*_unhalved(case.variant.question, case.asked.answer, sizes)))


@lru_cache(maxsize=1024)
def _unhalved(question: Calculation, answer: Formula, sizes: tuple[str, ...]) -> tuple[Changes, Formula]:
    """The steps and the answer with `d` for each `d / 2`."""

    def unhalved(node: Node) -> Node | None:
        match node:
            case Apply("/", (Name(name) as size, Constant(two))) if name in sizes and two.number == 2:
                return size
        return None

    trees = {name: rewrite(step.formula.tree, unhalved) for name, step in question.steps.items()}
    changes = {name: Formula(tree) for name, tree in trees.items() if tree != question.steps[name].formula.tree}
    return changes, Formula(rewrite(answer.tree, unhalved))


def _intermediate_step(case: _Case) -> bool:
    wanted = case.asked.unit
    steps = case.steps_on_the_way
    values = [value for _, _, value in steps]
    values += [unit.convert(value, wanted) for _, unit, value in steps if _is_alike(unit, wanted)]
    return any(case.near(value) and not case.key.accepts(value) for value in values)


def _rounded_too_far(case: _Case) -> bool:
    if not case.near(case.key.value, 0.34):  # As far as one figure can move a number, from 1.5 to 2.
        return False
    return any(case.near(float(to_figures(case.key.value, figures)), 1e-9) for figures in (1, 2, 3))


def _rounded_too_early(case: _Case) -> bool:
    steps = case.steps_on_the_way
    if not steps or not case.near(case.key.value, 0.3):
        return False
    for figures in (2, 1):
        every: dict[str, float] = {}
        for name, unit, value in steps:
            alone = {name: unit.to_si(float(to_figures(value, figures)))}
            so_far = unit.from_si(case.variant.floats.number(case.variant.question.steps[name].formula, every))
            every[name] = unit.to_si(float(to_figures(so_far, figures)))
            if case.near(case.reworked(alone), _VERY_CLOSE):
                return True
        if case.near(case.reworked(every), _VERY_CLOSE):
            return True
    return False


# In order of how much a fit says. The names cannot be an author's, which hold no colon.
SLIPS: dict[str, tuple[Callable[[_Case], bool], str]] = {
    "slip:sign": (_sign, "The size is right, so the sign is the likely slip. Check the sign convention."),
    "slip:celsius-kelvin": (
        _celsius_for_kelvin,
        "It looks as if °C and K were mixed up. Formulas take kelvin, which is °C + 273.15, "
        "but a difference of temperature is the same in both.",
    ),
    "slip:per-cent": (_per_cent, "It looks as if a percentage and a fraction were mixed up. 25% is 0.25."),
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
    "slip:gauge-absolute": (
        _gauge_for_absolute,
        "It looks as if gauge and absolute pressure were mixed up. Absolute pressure is gauge plus atmospheric.",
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
    case = _Case(variant, asked, key, value)
    if not value or not key.value:  # Zero is a multiple of anything, but 0 °C is still 273 K.
        is_shifted = asked.unit.is_temperature and case.apart_by(_ICE_POINT)
        return ("slip:celsius-kelvin", SLIPS["slip:celsius-kelvin"][1]) if is_shifted else None
    return next(((name, say) for name, (fits, say) in SLIPS.items() if fits(case)), None)
