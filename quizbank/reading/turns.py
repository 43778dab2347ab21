"""Finds formulas that would be out by 2π. Turns and radians have no dimension, so the dimension check passes them."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from quizbank.definition.definition import Definition
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.packing import is_packed
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import Apply, Constant, Name, Node, is_fixed, walk
from quizbank.formulas.units import PURE, RATE, Dimension, Unit, parse_unit

_WRITTEN_PI = (math.pi, math.tau, math.pi / 30, math.pi**2, math.tau**2)
_ALIKE = {"+", "-", "min", "max", "list", "<", ">", "<=", ">=", "==", "!=", "atan2"}
_AS_ITS_FIRST = {
    "neg",
    "abs",
    "at",
    "sort",
    "sum",
    "mean",
    "median",
    "std",
    "cumsum",
    "norm",
    "transpose",
    "eigenvalues",
}
_OF_AN_ANGLE = {"sin", "cos", "tan"}
_ACROSS_A_CIRCLE = re.compile(r"[rRdD]_?[0-9]?|radius|diameter")

_TO_TURNS = "Divide it by 2 * pi. If it does count turns or cycles already, multiply it by 1 [rev]."
_TO_RADIANS = "Multiply it by 2 * pi. If it is in radians already, multiply it by 1 [rad]."


@dataclass(frozen=True)
class Doubt:
    problem: str
    line: int
    is_certain: bool


@dataclass(frozen=True)
class _Term:
    """The powers of turns, radians and π in a product."""

    turns: float = 0
    angles: float = 0
    pi: float = 0
    dimension: Dimension | None = PURE
    only_rates: bool = True
    """Whether all that has a unit in it is a speed of turning, so that a π can be there only to convert."""

    @classmethod
    def of(cls, unit: Unit) -> "_Term":
        return cls(unit.turns, unit.angles, 0, unit.dimension, not unit.factors or unit.dimension == RATE)

    def __mul__(self, other: "_Term") -> "_Term":
        dimension = self.dimension * other.dimension if self.dimension and other.dimension else None
        powers = self.turns + other.turns, self.angles + other.angles, self.pi + other.pi
        return _Term(*powers, dimension, self.only_rates and other.only_rates)

    def __pow__(self, power: float) -> "_Term":
        if power == 0.5 and self.dimension == RATE**2 and not self.turns and not self.angles:
            return _Term(0, 1, self.pi / 2, RATE)  # A natural frequency such as sqrt(k / m) is in rad/s.
        dimension = self.dimension and Dimension(tuple(base * power for base in self.dimension.powers))  # type: ignore[misc]
        return _Term(self.turns * power, self.angles * power, self.pi * power, dimension, self.only_rates)

    def unconverted(self, other: "_Term") -> float:
        """How many of this one's turns stand for the other's radians, with no π between them."""
        surplus = self.turns - other.turns
        return surplus if surplus == other.angles - self.angles and surplus * (self.pi - other.pi) <= 0 else 0


_UNKNOWN = _Term(dimension=None, only_rates=False)
_RADIAN = _Term(angles=1)


def _constant(quantity: Quantity) -> _Term:
    size, term = abs(float(quantity.number)), _Term.of(quantity.unit)
    if quantity.unit.text == "deg" and size in (180, 360):
        return replace(term, pi=1)
    if size and not quantity.unit.factors:
        for power in (1, -1):
            if any(math.isclose(size, written**power, rel_tol=0.002) for written in _WRITTEN_PI):
                return _Term(pi=power)
    return term


def _fixed_number(node: Node) -> float:
    return float(value) if is_fixed(node) and not is_packed(value := Formula(node)({})) else math.nan


class _Walk:
    """Through one formula. `is_mixed` is set where it adds, compares or takes the sine of the wrong one."""

    def __init__(self, question: Definition) -> None:
        self.question = question
        self.is_mixed = False

    def term(self, node: Node) -> _Term | None:
        """None where the formula's shape does not say."""
        match node:
            case Constant(quantity):
                return _constant(quantity)
            case Name("pi"):
                return _Term(pi=1)
            case Name(name) if name in self.question.units:
                step, unit = self.question.steps.get(name), self.question.units[name]
                is_a_number = step and not step.formula.names and not unit.factors
                return self.term(step.formula.tree) if step and is_a_number else _Term.of(unit)
            case Apply(op, args):
                return self._applied(op, args, [self.term(arg) for arg in args])
        return None

    def _applied(self, op: str, args: tuple[Node, ...], terms: list[_Term | None]) -> _Term | None:
        if op in _ALIKE or op == "if":
            shared = self._shared([term for term in terms[op == "if" :] if term])
            return _Term() if op == "atan2" else shared
        match op, terms:
            case "solve", [_, _, *ends]:
                return self._shared([end for end in ends if end])
            case "interp", [_, _, read]:
                return read
            case "*", [_Term() as left, _Term() as right]:
                return left * right
            case "/", [_Term() as left, _Term() as right]:
                return left * right**-1
            case "sqrt", [_Term() as square]:
                return square**0.5
            case "^", [_Term() as base, _] if abs(power := _fixed_number(args[1])) <= 100:
                return base ** float(power)
            case _, [_Term() as angle] if op in _OF_AN_ANGLE:
                self.is_mixed |= bool(angle.unconverted(_RADIAN))
                return _Term()
            case _, [first, *_] if op in _AS_ITS_FIRST:
                return first
        if all(term and not (term.turns or term.angles or term.pi) for term in terms):
            return _Term() if all(term and term.dimension == PURE for term in terms) else _UNKNOWN
        return None

    def _shared(self, terms: list[_Term]) -> _Term | None:
        if not terms:
            return None
        plainest = min(terms, key=lambda term: (bool(term.pi), not (term.turns or term.angles)))
        self.is_mixed |= any(term.unconverted(plainest) for term in terms)
        return plainest


def _formulas(question: Definition) -> Iterator[tuple[str, Formula, Unit | None]]:
    """All but the mistakes', which are meant to be wrong."""
    yield from ((f"'{name}'", given.formula, given.unit) for name, given in question.givens.items() if given.formula)
    yield from ((f"'{name}'", step.formula, step.unit) for name, step in question.steps.items())
    yield from ((f"Part '{asked.name}'", asked.answer, asked.unit) for asked in question.numbers)
    yield from (("This condition", rule, None) for rule in question.require)
    yield from (("This condition", o.right, None) for part in question.parts.values() for o in part.options)


def _is_torque(unit: Unit) -> bool:
    """An energy has the same dimension, and work per turn times turns needs no π."""
    return unit.dimension == parse_unit("J").dimension and len(unit.factors) == 2


def _needs_radians(term: _Term, unit: Unit, inputs: list[Unit], names: tuple[str, ...]) -> bool:
    """The laws of a turning mass and of a rim's speed. A lead screw, a piston or a pump's coefficients need no π."""
    if not term.turns or term.pi or unit.turns:
        return False
    mass, inertia, speed, acceleration = (parse_unit(text).dimension for text in ("kg", "kg*m^2", "m/s", "m/s^2"))
    dimensions = {each.dimension for each in (unit, *inputs)}
    if inertia in dimensions or (abs(term.turns) == 2 and (mass in dimensions or unit.dimension == acceleration)):
        return True
    return unit.dimension == speed and len(names) == 2 and any(map(_ACROSS_A_CIRCLE.fullmatch, names))


def _against_unit(term: _Term, unit: Unit, inputs: list[Unit]) -> tuple[str, bool] | None:
    """What is wrong with showing the term in this unit, and whether that is certain."""
    in_radians = f"comes out in radians, but its unit, {unit.text or 'none'}, counts turns"
    in_turns = f"counts turns, but its unit, {unit.text or 'none'}, needs radians"
    surplus = term.unconverted(_Term.of(unit))
    if surplus and not (unit.turns or unit.angles):
        return "mixes turns with radians. Multiply what counts turns by 2 * pi.", True
    if surplus:
        return (f"{in_turns}. {_TO_RADIANS}" if surplus > 0 else f"{in_radians}. {_TO_TURNS}"), True
    if term.turns != unit.turns and not (term.pi or term.angles) and any(map(_is_torque, [unit, *inputs])):
        return "links a torque to a speed in turns with no π. Power is 2 * pi * N * T.", False
    if unit.dimension != RATE:
        return None
    dimensions = {each.dimension for each in inputs} - {PURE}
    is_per_time = dimensions == {PURE / RATE}
    if unit.turns == term.turns == 1 and term.pi >= 1 and not term.angles:
        return f"{in_radians}. Remove the 2 * pi, or write 'unit: rad/s'.", term.only_rates
    if unit.angles == term.angles == 1 and term.pi <= -1 and not term.turns:
        return f"{in_turns}. Remove the 2 * pi, or write 'unit: Hz'.", term.only_rates
    if term.turns or term.angles:
        return None
    if unit.turns == 1 and term.pi >= 0 and (term.pi or not is_per_time):
        return f"may be in rad/s, as v / r is, but its unit, {unit.text}, counts turns. {_TO_TURNS}", False
    is_rolling = term.pi < 0 and dimensions == {parse_unit("m/s").dimension, parse_unit("m").dimension}
    if unit.angles == 1 and ((is_per_time and term.pi <= 0) or is_rolling):
        return f"may count turns, as 1 / period does, but its unit is {unit.text}. {_TO_RADIANS}", False
    return None


def doubts_about_turns(question: Definition) -> Iterator[Doubt]:
    for subject, formula, unit in _formulas(question):
        inputs = [question.units[name] for name in formula.names if name in question.units]
        inputs += [node.quantity.unit for node in walk(formula.tree) if isinstance(node, Constant)]
        if not any(each.turns or each.dimension == RATE for each in (*inputs, unit) if each):
            continue
        reading = _Walk(question)
        term = reading.term(formula.tree)
        if reading.is_mixed:
            problem = "mixes turns with radians, and so is out by 2π. Multiply what counts turns by 2 * pi."
            yield Doubt(f"{subject} {problem}", formula.line, is_certain=True)
        elif term and unit and (found := _against_unit(term, unit, inputs)):
            yield Doubt(f"{subject} {found[0]}", formula.line, is_certain=found[1])
        elif term and unit and _needs_radians(term, unit, inputs, formula.names):
            problem = "uses a speed in turns where rad/s looks to be needed. Write 2 * pi * N for a speed N."
            yield Doubt(f"{subject} {problem}", formula.line, is_certain=False)
