"""Guesses from a question's names and words whether its degrees are temperatures or changes, and warns of a mix-up."""

import re
from collections.abc import Iterator
from typing import Literal

import numpy as np

from quizbank.audit.report import Report
from quizbank.audit.style import formulas_in
from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.workings import Workings
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.temperatures import temperatures_in
from quizbank.formulas.tree import Apply, Constant, Name, Node, walk
from quizbank.formulas.units import TEMPERATURE, Unit
from quizbank.question import Question

Meaning = Literal["temperature", "difference", "unclear"]

_NAMES_A_CHANGE = re.compile(
    r"(d_?T|DT|d_?theta|dt(?![a-z])).*|(?i:.*(delta|(?<![a-z])del_?t|lmtd|rise|drop(?!let)|change|diff(?!us)).*)"
)
_NAMES_A_TEMPERATURE = re.compile(r"T.*|t([0-9_].*|[a-z]?|emp.*)")
_CHANGE = r"(?:rise|drop|fall|change|difference|increase|decrease|swing|superheat(?:ing)?|subcooling|undercooling)"
# What stands just before a placeholder, with any "$T_1 = " between.
_LEADS_TO_A_CHANGE = re.compile(
    rf"(?:\b(?:by|through)|\b{_CHANGE}(?: (?:in|of) temperature)?(?: (?:of|is|be))?)(?: only| about)?$", re.IGNORECASE
)
_FOLLOWS_A_CHANGE = re.compile(
    r"\$? *(?:above|below|hotter|colder|warmer|cooler|higher|lower|rise|drop|of superheat)\b"
)
_LEADS_TO_A_TEMPERATURE = re.compile(r"\b(?:at|from|to|temperature (?:of|is)|reaches)$", re.IGNORECASE)
_ASKS_A_CHANGE = re.compile(
    rf"\btemperature {_CHANGE}|\b{_CHANGE} (?:in|of) (?:\w+ ){{0,2}}temperature|\bby how m|\bLMTD|\bdegrees? of s",
    re.IGNORECASE,
)
_CONVERSIONS = {273, 273.15, 273.16, 460, 459.67}


def _is_lone_degree(unit: Unit | None) -> bool:
    return unit is not None and unit.as_temperature().is_temperature


def _surroundings(question: Question, name: str) -> Iterator[tuple[str, str]]:
    """The words before and after each place where the statement prints a name."""
    for text in (question.text, *(part.ask for part in question.parts.values())):
        for found in re.finditer(rf"\[\[\s*{re.escape(name)}\s*\]\]", text):
            before = " ".join(text[max(found.start() - 80, 0) : found.start()].split())
            yield re.sub(r" ?(\$[^$]*= ?|\$)$", "", before), text[found.end() : found.end() + 30]


def speaks_of_a_change(question: Question, name: str) -> bool:
    if _NAMES_A_CHANGE.fullmatch(name):
        return True
    places = _surroundings(question, name)
    return any(_LEADS_TO_A_CHANGE.search(before) or _FOLLOWS_A_CHANGE.match(after) for before, after in places)


def _by_its_words(question: Question, name: str) -> Meaning:
    if speaks_of_a_change(question, name):
        return "difference"
    is_placed = any(_LEADS_TO_A_TEMPERATURE.search(before) for before, _ in _surroundings(question, name))
    return "temperature" if is_placed or _NAMES_A_TEMPERATURE.fullmatch(name) else "unclear"


def _by_its_formula(formula: Formula, known: dict[str, Unit]) -> Meaning | None:
    count = temperatures_in(formula.tree, known)
    return "temperature" if count == 1 else "difference" if count == 0 else None


def _as_meant(question: Question, found: dict[str, Meaning]) -> dict[str, Unit]:
    units = {name: unit for name, unit in question.units.items() if found.get(name) != "unclear"}
    return {name: u.as_temperature() if found.get(name) == "temperature" else u for name, u in units.items()}


def likely_meanings(question: Question) -> dict[str, Meaning]:
    """For a format 1 file: what each given and step in a lone degC, degF or K seems to be."""
    names = [name for name in (*question.givens, *question.steps) if _is_lone_degree(question.unit_of(name))]
    found = {name: _by_its_words(question, name) for name in names}
    for name in sorted(names, key=lambda name: len(question.upstream([name]))):
        formula = (question.steps.get(name) or question.givens[name]).formula
        if formula and (meaning := _by_its_formula(formula, _as_meant(question, found))):
            found[name] = meaning
    return found


def asks_for_a_change(text: str) -> bool:
    return bool(_ASKS_A_CHANGE.search(text))


def _asks_a_change(question: Question, asked: AskedNumber) -> bool:
    part = next(part for part in question.parts.values() if asked in part.numbers)
    return bool(_NAMES_A_CHANGE.fullmatch(asked.name) or asks_for_a_change(part.ask))


def likely_meaning_of_part(question: Question, asked: AskedNumber) -> Meaning:
    by_formula = _by_its_formula(asked.answer, _as_meant(question, likely_meanings(question)))
    return by_formula or ("difference" if _asks_a_change(question, asked) else _by_its_words(question, asked.name))


def _converts_by_hand(formula: Formula) -> bool:
    sums = (node for node in walk(formula.tree) if isinstance(node, Apply) and node.op in ("+", "-"))
    terms = (term.quantity for each in sums for term in each.args if isinstance(term, Constant))
    return any(float(term.number) in _CONVERSIONS and term.unit.dimension == TEMPERATURE for term in terms)


def warn_of_format_1_temperatures(question: Question, workings: Workings, report: Report) -> None:
    """There 58 degC is 58 K. That does harm wherever moving the zero of the scale would change a key."""
    meanings = likely_meanings(question)
    doubtful = [name for name in question.givens if meanings.get(name, "difference") != "difference"]
    moved = workings.with_replaced(
        {
            name: Formula(Apply("+", (Name(name), Formula.fixed_at(zero).tree)))
            for name in doubtful
            if (zero := question.units[name].as_temperature().zero)
        }
    )
    upgrade = "Run 'torquiz upgrade', or press Upgrade in the editor, and say which are temperatures."
    is_converted = any(map(_converts_by_hand, formulas_in(question)))
    for asked in question.numbers:
        is_temperature = _is_lone_degree(asked.unit) and likely_meaning_of_part(question, asked) == "temperature"
        zero = asked.unit.as_temperature().zero if is_temperature else 0
        culprits = [name for name in moved.replace if name in question.upstream(asked.answer.names)]
        is_out = np.any(asked.differs(workings.of(asked.answer), moved.of(asked.answer) - zero))
        if culprits and is_out and not is_converted:
            report.warn(
                f"'{culprits[0]}' looks like a temperature, but in format 1 degrees are a difference, so 20 degC is "
                f"20 K and the key of part '{asked.name}' is likely wrong. {upgrade}",
                question.givens[culprits[0]].line,
            )
        elif is_temperature:
            report.warn(
                f"Part '{asked.name}' looks like a temperature, but in format 1 degrees are a difference, "
                f"so an answer of 300 °C would be read as 300 K. {upgrade}",
                asked.line,
            )


def _is_scaled_difference(node: Node, question: Question) -> bool:
    """As in `(dT1 - dT2) / ln(dT1 / dT2)`."""
    if isinstance(node, Apply) and node.op in ("*", "/"):
        return any(_is_scaled_difference(arg, question) for arg in node.args[: 2 if node.op == "*" else 1])
    return temperatures_in(node, question.units) == 0


def _doubts_about(formula: Formula, unit: Unit | None, question: Question) -> Iterator[str]:
    def is_on_a_scale(node: Node) -> bool:
        return isinstance(node, Name) and node.name in question.units and question.units[node.name].zero > 0

    def is_bare_zero(node: Node) -> bool:
        return isinstance(node, Constant) and not node.quantity.number and not node.quantity.unit.factors

    tree = formula.tree
    if _converts_by_hand(formula):
        yield "This looks like a conversion to or from kelvin. A formula already sees kelvin, so remove it."
    is_sum = isinstance(tree, Apply) and tree.op == "+"
    if unit and unit.is_temperature and is_sum and (temperatures_in(tree, question.units) or 0) > 1:
        yield "This adds one temperature to another. If one of them is a change, give it a delta_ unit."
    if unit and unit.zero and _is_scaled_difference(tree, question):
        yield f"This looks like a difference of temperatures. If so, write 'unit: {unit.as_difference().text}'."
    cases = (tree, *(tree.args[1:] if isinstance(tree, Apply) and tree.op == "if" else ()))
    groups = [node.args for node in walk(tree) if isinstance(node, Apply) and node.op != "if"]
    beside_a_scale = [arg for args in groups if any(map(is_on_a_scale, args)) for arg in args]
    if any(map(is_bare_zero, [*beside_a_scale, *(cases if unit and unit.zero else ())])):
        yield "A bare 0 is 0 K. For the freezing point, write 0 [degC]."
    for node in walk(tree):
        if isinstance(node, Apply) and node.op in ("*", "/"):
            for factor in (arg.quantity for arg in node.args if isinstance(arg, Constant) and arg.quantity.unit.zero):
                kelvin, change = factor.unit.to_si(float(factor.number)), factor.unit.as_difference().text
                yield f"{factor.shown} is a temperature. Write it as {kelvin:g} [K], or in {change} if it is a change."


def warn_of_mixed_up_temperatures(question: Question, report: Report) -> None:
    """In format 2."""
    lines = {name: given.line for name, given in question.givens.items()}
    lines |= {name: step.formula.line for name, step in question.steps.items()}
    changes = [
        (f"'{name}'", question.unit_of(name), lines[name]) for name in lines if speaks_of_a_change(question, name)
    ]
    changes += [(f"Part '{n.name}'", n.unit, n.line) for n in question.numbers if _asks_a_change(question, n)]
    for subject, unit, line in changes:
        if unit and unit.is_temperature:
            report.warn(
                f"{subject} looks like a change of temperature, but {unit.text} is the unit of a temperature. "
                f"If it is a change, write {unit.as_difference().text}.",
                line,
            )
    formulas = [(given.formula, given.unit) for given in question.givens.values() if given.formula]
    formulas += [(step.formula, step.unit) for step in question.steps.values()]
    formulas += [(asked.answer, asked.unit) for asked in question.numbers]
    formulas += [(rule, None) for rule in question.require]
    formulas += [(option.right, None) for part in question.parts.values() for option in part.options]
    for formula, unit in formulas:
        for doubt in _doubts_about(formula, unit, question):
            report.warn(doubt, formula.line)
