"""Warnings about how a question is written."""

from collections.abc import Iterator

import numpy as np

from quizbank.audit.figures import figures_in
from quizbank.audit.report import Report
from quizbank.definition.workings import Workings
from quizbank.disclosure.told_givens import drawn_with, mentioned_givens
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply, Constant, Name, Node, walk
from quizbank.formulas.units import PURE
from quizbank.question import Question
from quizbank.reading.turns import doubts_about_turns

_TURNING_FACTORS = {60, 30, 9550, 9549, 9.55, 4500, 63025, 5252, 60000}
_ANGLE_FACTORS = {180, 360, 57.3, 57.296, 57.2958}
_PREFIX_FACTORS = {1e3, 1e6, 1e9, 1e-3, 1e-6, 1e-9}


def formulas_in(question: Question) -> Iterator[Formula]:
    """All but the mistakes', which are meant to be wrong."""
    yield from (given.formula for given in question.givens.values() if given.formula)
    for step in question.steps.values():
        yield from filter(None, (step.formula, step.verify))
    for part in question.parts.values():
        yield from part.formulas()


def _bare_factors(tree: Node) -> Iterator[float]:
    for node in walk(tree):
        if isinstance(node, Apply) and node.op in ("*", "/"):
            yield from (
                float(a.quantity.number) for a in node.args if isinstance(a, Constant) and not a.quantity.unit.text
            )


def warn_of_conversions(question: Question, report: Report) -> None:
    known = {*question.givens, *question.steps}
    for formula in formulas_in(question):
        units = [unit for name in known.intersection(formula.names) if (unit := question.unit_of(name))]
        units += [step.unit for step in question.steps.values() if step.formula is formula and step.unit]
        has_pi = Name("pi") in walk(formula.tree)
        for factor in dict.fromkeys(_bare_factors(formula.tree)):
            if factor in _TURNING_FACTORS and any(unit.dimension.powers[2] == -1 for unit in units):
                reason = "A speed in rpm is already turns per second inside a formula"
            elif factor in _ANGLE_FACTORS and (has_pi or any(unit.angles for unit in units)):
                reason = "Angles are radians inside a formula, and 'unit: deg' converts the result"
            elif factor in _PREFIX_FACTORS and any(unit.dimension != PURE for unit in units):
                reason = "Every value is already in SI inside a formula"
            else:
                continue
            report.warn(f"{factor:g} looks like a textbook conversion factor. {reason}. Remove it.", formula.line)


def warn_of_turns(question: Question, report: Report) -> None:
    """Format 2 refuses the certain cases when the file loads."""
    for doubt in doubts_about_turns(question):
        report.warn(doubt.problem, doubt.line)


def _printed(question: Question) -> tuple[set[str], set[str]]:
    """The givens in the statement, and every name in the options and accepted words."""
    stated = mentioned_givens(question)
    answers = (text for part in question.parts.values() for text in part.answer_texts())
    return stated, {name for text in answers for name in question.placeholders.used_by(text)}


def warn_of_unused_givens(question: Question, report: Report) -> None:
    stated, in_answers = _printed(question)
    computed = {name for formula in formulas_in(question) for name in formula.names}
    computed.update(question.model.inputs if question.model else ())
    computed.update(name for figure in figures_in(question) for name in figure.names)
    words = {name for name in stated if question.givens[name].unit is None}
    used = computed | in_answers | words | question.red_herrings
    used |= drawn_with(question, used) & (stated | {name for rule in question.require for name in rule.names})
    used |= stated & {
        name for name, given in question.givens.items() if given.formula and used.issuperset(given.formula.names)
    }
    explained = [question.solution, *(step.say for step in question.steps.values())]
    explained += [mistake.say for mistake in question.mistakes.values()]
    explained += [option.say for p in question.parts.values() for option in p.options]
    used |= drawn_with(question, used) & {name for text in explained for name in question.placeholders.used_by(text)}
    for name, given in question.givens.items():
        if name not in used:
            report.warn(f"The given '{name}' is unused. Remove it, or list it under 'red_herrings'.", given.line)


def warn_of_unstated_givens(question: Question, workings: Workings, report: Report) -> set[str]:
    """A student cannot find a key that depends on a quantity that the question never states. Gives their names."""
    stated, needed = _printed(question)[0], set()
    for name, given in question.givens.items():
        if given.formula and stated.issuperset(given.formula.names):
            stated.add(name)
    linked = drawn_with(question, stated)
    for name, given in question.givens.items():
        if name in stated or given.unit is None or (name in linked and given.unit.dimension == PURE):
            continue
        nudged = workings.with_replaced({name: Formula(Apply("*", (Name(name), Formula.fixed_at(1.001).tree)))})
        for asked in question.numbers:
            if np.any(asked.differs(workings.of(asked.answer), nudged.of(asked.answer))):
                report.warn(
                    f"Part '{asked.name}' needs '{name}', which is never shown. "
                    f"Add [[{name}]] to the text, or list it under the figure's 'states'.",
                    given.line,
                )
                needed.add(name)
                break
    return needed
