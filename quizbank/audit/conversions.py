"""Warnings about units that the author converts by hand, or leaves off. The dimension check passes both."""

import math
import re
from collections.abc import Iterator

from quizbank.audit.report import Report
from quizbank.audit.style import formulas_in
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply, Constant, Name, Node, names_in, walk
from quizbank.formulas.units import PURE, Unit
from quizbank.question import Question

_TURNING_FACTORS = {60, 30, 120, 9550, 9549, 9.55, 4500, 63025, 5252, 60000}
_ANGLE_FACTORS = {180, 360, 57.3, 57.296, 57.2958}
_PREFIX_FACTORS = {1e3, 1e6, 1e9, 1e-3, 1e-6, 1e-9}
_FACTORS_OF_SYMBOLS = {
    60: {"min", "h"},
    3600: {"h", "Wh", "kWh"},
    3.6: {"h", "kWh"},
    1e5: {"bar"},
    746: {"hp"},
    735.5: {"PS"},
    3.517: {"TR"},
}
_HUNDREDS = {100, 0.01}
_ALIKE = {"+", "-", "<", ">", "<=", ">=", "==", "!=", "min", "max"}
_OF_AN_ANGLE = {"sin", "cos", "tan"}
_PER_CENT = r"\\?%|per ?cent"
_DEGREES = r"(?:°|deg(?:rees?)?\b|\^\{?\\circ\}?)(?!\s*(?:[CF]\b|Celsius|Fahrenheit|of freedom))"


def _bare(node: Node) -> float | None:
    """The value of a number that is written with no unit."""
    return float(node.quantity.number) if isinstance(node, Constant) and not node.quantity.unit.text else None


def _bare_operands(tree: Node, ops: set[str]) -> list[float]:
    operands = (arg for node in walk(tree) if isinstance(node, Apply) and node.op in ops for arg in node.args)
    return list(dict.fromkeys(number for number in map(_bare, operands) if number is not None))


def _factors(node: Node, power: int = 1) -> Iterator[tuple[Node, int]]:
    """Those of a product, each with 1 if it multiplies and -1 if it divides."""
    if isinstance(node, Apply) and node.op in ("*", "/"):
        yield from _factors(node.args[0], power)
        yield from _factors(node.args[1], power if node.op == "*" else -power)
    else:
        yield node, power


def _hundreds(node: Node) -> int:
    """How many times a product is multiplied by 100."""
    return sum({100: power, 0.01: -power}.get(_bare(factor) or 0, 0) for factor, power in _factors(node))


def _is_per_cent(unit: Unit | None) -> bool:
    return bool(unit and ("%", 1) in unit.factors)


class _Check:
    """Of one formula, whose result is shown in `unit`."""

    def __init__(self, question: Question, formula: Formula, unit: Unit | None) -> None:
        self._question, self._tree, self._unit = question, formula.tree, unit
        self._units = [each for each in (*(self._unit_of(Name(name)) for name in formula.names), unit) if each]

    def _unit_of(self, node: Node) -> Unit | None:
        """That of a name or a quantity. A sum or a plain multiple has the unit of what is in it."""
        match node:
            case Constant(quantity) if quantity.unit.text:
                return quantity.unit
            case Name(name) if name in self._question.givens or name in self._question.steps:
                return self._question.unit_of(name)
            case Apply("+" | "-" | "neg" | "abs", args):
                return next(filter(None, map(self._unit_of, args)), None)
            case Apply("*" | "/", (inner, number)) | Apply("*", (number, inner)) if _bare(number) is not None:
                return None if _bare(number) in _HUNDREDS | _ANGLE_FACTORS else self._unit_of(inner)
        return None

    def textbook_factors(self) -> Iterator[str]:
        symbols = {symbol for unit in self._units for symbol, _ in unit.factors}
        has_pi = Name("pi") in walk(self._tree)
        for factor in _bare_operands(self._tree, {"*", "/"}):
            mend = "Remove it."
            if factor in _TURNING_FACTORS and any(unit.turns for unit in self._units):
                reason = "A speed in rpm is already turns per second inside a formula"
                mend = "Write 2 in its place." if factor == 120 else mend
            elif factor in _ANGLE_FACTORS and (has_pi or any(unit.angles for unit in self._units)):
                reason = "Angles are radians inside a formula, and 'unit: deg' converts the result"
            elif (
                (factor in _PREFIX_FACTORS and any(unit.dimension != PURE for unit in self._units))
                or (factor in _TURNING_FACTORS - {120} and any(unit.dimension.powers[2] == -1 for unit in self._units))
                or not symbols.isdisjoint(_FACTORS_OF_SYMBOLS.get(factor, ()))
            ):
                reason = "Every value is already in SI inside a formula"
            else:
                continue
            yield f"{factor:g} looks like a textbook conversion factor. {reason}. {mend}"

    def percentages(self) -> Iterator[str]:
        if _is_per_cent(self._unit) and _hundreds(self._tree) > 0:
            yield "The unit % already shows 0.25 as 25%, so this is 100 times too large. Remove the 100."
        for node in walk(self._tree):
            if isinstance(node, Apply) and node.op in _ALIKE:
                if any(_is_per_cent(self._unit_of(arg)) for arg in node.args):
                    for number in (n for n in map(_bare, node.args) if n and n > 2):
                        yield f"25% is 0.25 inside a formula, so {number:g} is {100 * number:g}%. Write {number:g} [%]."
            elif _hundreds(node) < 0 and any(up > 0 and _is_per_cent(self._unit_of(f)) for f, up in _factors(node)):
                yield "25% is already 0.25 inside a formula, so this is 100 times too small. Remove the 100."

    def bare_degrees(self) -> Iterator[str]:
        for node in walk(self._tree):
            if isinstance(node, Apply) and (node.op in _OF_AN_ANGLE or (node.op in _ALIKE and self._has_angle(node))):
                for number in (n for n in map(_bare, node.args) if n and n > math.tau):
                    yield f"{number:g} is taken as radians here. If it is in degrees, write {number:g} [deg]."

    def _has_angle(self, node: Apply) -> bool:
        return any(unit and unit.dimension == PURE and unit.angles for unit in map(self._unit_of, node.args))

    def units_left_in_the_text(self) -> Iterator[str]:
        """A plain 80 that the text calls a percentage or an angle, and that the formula does not convert."""
        factors = set(_bare_operands(self._tree, {"*", "/"}))
        constants = [node.quantity.unit for node in walk(self._tree) if isinstance(node, Constant)]
        angles = (node for node in walk(self._tree) if isinstance(node, Apply) and node.op in _OF_AN_ANGLE)
        if not (factors & _ANGLE_FACTORS or any(unit.angles for unit in constants)):
            for name in (name for node in angles for name in names_in(node) if self._is_stated_as(name, _DEGREES)):
                yield f"The text gives '{name}' in degrees, but it has no unit, so it is radians. Give it the unit deg."
        converts = factors & _HUNDREDS or 100 in _bare_operands(self._tree, _ALIKE) or any(map(_is_per_cent, constants))
        in_per_cent = [name for name in names_in(self._tree) if self._is_stated_as(name, _PER_CENT)]
        # Plain percentages may be added, averaged or compared as they stand, and give another.
        if not converts and len(in_per_cent) == 1 and self._unit and self._unit.factors:
            yield (
                f"The text gives '{in_per_cent[0]}' as a percentage, but it has no unit, so 80 is not 0.8. "
                "Give it the unit %."
            )

    def _is_stated_as(self, name: str, words: str) -> bool:
        given = self._question.givens.get(name)
        if not given or not given.unit or given.unit.factors:
            return False
        return bool(re.search(rf"\[\[\s*{re.escape(name)}\s*\]\][\s$]*(?:{words})", self._question.text))


def warn_of_conversions(question: Question, report: Report) -> None:
    units = {id(given.formula): given.unit for given in question.givens.values()}
    units |= {id(step.formula): step.unit for step in question.steps.values()}
    units |= {id(asked.answer): asked.unit for asked in question.numbers}
    for formula in (*formulas_in(question), *question.require):
        check = _Check(question, formula, units.get(id(formula)))
        found = (*check.textbook_factors(), *check.percentages(), *check.bare_degrees())
        for problem in dict.fromkeys((*found, *check.units_left_in_the_text())):
            report.warn(problem, formula.line)
