"""Chooses the fewest changes of unit with which a line's bare numbers work out, as they must on a calculator."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice, product

import numpy as np

from quizbank.formulas.evaluate import Formula
from quizbank.formulas.temperatures import temperatures_in
from quizbank.formulas.tree import Apply, Constant, Name, Node, rewrite, walk
from quizbank.formulas.units import DEFINITIONS, PURE, SYMBOLS, TEMPERATURE, Dimension, Unit, compose, parse_unit

_COMMON = "s rev/s K A V ohm INR"
_SYSTEMS = (
    "m kg N Pa J W m^3 Pa*s m^2/s mol",
    "mm N MPa N*mm mm^3",
    "m kg kN kPa kJ kW m^3 kmol",
    "in lbf psi lbf*in",
)
_LONG_TIMES = ("min", "h", "day", "week", "month", "year")
_ARITHMETIC = {"+", "-", "*", "/", "^", "neg", "sqrt", "cbrt", "abs", "sign", "min", "max", "floor", "ceil", "round"}
_ARITHMETIC |= {"exp", "ln", "log10", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "erf", "mod"}
TAKES_DEGREES = {"sin", "cos", "tan"}
_MOST_TRIED = 128


@dataclass(frozen=True)
class Plan:
    """The unit to put each unit's values in, and the unit that the result then comes out in."""

    inputs: Mapping[Unit, Unit]
    result: Unit


def _dimension_of(symbol: str) -> Dimension:
    return DEFINITIONS[SYMBOLS[symbol][1]][1]


@lru_cache(maxsize=len(_SYSTEMS) + len(_LONG_TIMES))
def _by_dimension(system: str) -> dict[Dimension, Unit]:
    return {unit.dimension: unit for unit in map(parse_unit, f"{_COMMON} {system}".split())}


@lru_cache(maxsize=1024)
def _in_system(unit: Unit, system: str) -> Unit:
    if unit.is_temperature:
        return parse_unit("K").as_temperature()
    factors: list[tuple[str, int]] = []
    for symbol, power in unit.factors:
        alone = compose(((symbol, 1),))
        if alone.dimension == PURE and alone.scale != 1:
            factors += [("rad", power)] * alone.angles
            continue
        other = _by_dimension(system).get(alone.dimension, alone)
        factors += [(each, times * power) for each, times in (alone if other.scale == alone.scale else other).factors]
    return unit if tuple(factors) == unit.factors else compose(tuple(factors))


def _bare(number: float, unit: Unit, shown_in: Unit) -> float:
    """85% is 0.85 as it stands."""
    return number if unit.text == "%" else float(shown_in.from_si(number))


def _without_a_check(tree: Node, units: Mapping[str, Unit], result: Unit) -> Plan:
    """Tables are read in any unit, and a sum of temperatures works on any scale."""
    reads_a_table = any(isinstance(node, Apply) and node.op.startswith("steam.") for node in walk(tree))
    if reads_a_table or temperatures_in(tree, units) is not None:
        return Plan({}, result)
    used = (units.get(node.name) for node in walk(tree) if isinstance(node, Name))
    return Plan({unit: _in_system(unit, _SYSTEMS[0]) for unit in used if unit and unit.zero}, result)


def plan(tree: Node, units: Mapping[str, Unit], values: Mapping[str, float], result: Unit, value: float) -> Plan:
    """`values` and `value` are in SI. `units` are those that the names are shown in."""
    if any(isinstance(node, Apply) and node.op not in _ARITHMETIC | TAKES_DEGREES for node in walk(tree)):
        return _without_a_check(tree, units, result)
    leaves: dict[str, tuple[float, Unit]] = {}

    def renamed(node: Node, *, takes_degrees: bool = False) -> Node | None:
        match node:
            case Apply(op, (angle,)) if op in TAKES_DEGREES:
                return Apply(op, (rewrite(angle, lambda inner: renamed(inner, takes_degrees=True)),))
            case Name(name) if name in values:
                number, unit = values[name], units[name]
            case Constant(quantity) if quantity.unit.factors:
                number, unit = quantity.unit.to_si(float(quantity.number)), quantity.unit
            case _:
                return None
        if takes_degrees and unit.text == "deg":
            return Formula.fixed_at(number).tree
        leaves[label := f"x{len(leaves)}"] = number, unit
        return Name(label)

    arithmetic = Formula(rewrite(tree, renamed))
    written = list(dict.fromkeys(unit for _, unit in leaves.values() if unit.text != "%"))
    plans = [Plan(dict(zip(written, choice, strict=False)), choice[-1]) for choice in _choices([*written, result])]
    numbers = {
        label: np.array([_bare(number, unit, each.inputs.get(unit, unit)) for each in plans])
        for label, (number, unit) in leaves.items()
    }
    wanted = np.array([_bare(value, result, each.result) for each in plans])
    works = np.isclose(arithmetic(numbers), wanted, rtol=1e-7, atol=0)

    def effort(each: Plan) -> tuple[bool, float]:
        changed = {(number, unit) for number, unit in leaves.values() if each.inputs.get(unit, unit) != unit}
        awkward = sum(not 1e-4 <= abs(each.inputs[unit].from_si(number)) < 1e7 for number, unit in changed)
        return _is_mixed(each) or _is_unheard_of(each), len(changed) + 0.6 * awkward + 0.9 * (each.result != result)

    working = [each for each, does in zip(plans, works, strict=True) if does]
    return min(working, key=effort) if working else _without_a_check(tree, units, result)


def _is_mixed(plan: Plan) -> bool:
    """Metres beside millimetres may cancel against a prefix elsewhere, but no teacher would rely on it."""
    symbols = {symbol for unit in (*plan.inputs.values(), plan.result) for symbol, _ in unit.factors}
    kinds = [kind for symbol in symbols if (kind := _dimension_of(symbol)) not in (PURE, TEMPERATURE)]
    return len(kinds) > len(set(kinds))


def _is_unheard_of(plan: Plan) -> bool:
    """Nobody turns a conductivity into W/(mm·K), even to save a line."""
    made = ({symbol for symbol, _ in new.factors} for old, new in plan.inputs.items() if new != old)
    return any("mm" in symbols and TEMPERATURE in map(_dimension_of, symbols) for symbols in made)


def _choices(units: list[Unit]) -> list[tuple[Unit, ...]]:
    """Each unit is either kept, or put into one system."""
    choices = [tuple(units)]
    symbols = {symbol for unit in units for symbol, _ in unit.factors}
    # A yearly demand or an hourly rate of arrivals is not worked in seconds.
    for system in (*_SYSTEMS, *(f"{_SYSTEMS[0]} {time}" for time in _LONG_TIMES if time in symbols)):
        either = [dict.fromkeys([unit if unit.text == "%" else _in_system(unit, system), unit]) for unit in units]
        choices += islice(product(*either), _MOST_TRIED)
    return choices
