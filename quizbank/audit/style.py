"""Warnings about how a question is written."""

from collections.abc import Iterator

import numpy as np

from quizbank.audit.figures import figures_in
from quizbank.audit.report import Report
from quizbank.definition.workings import Workings
from quizbank.disclosure.told_givens import drawn_with, mentioned_givens
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply, Name
from quizbank.formulas.units import PURE
from quizbank.question import Question
from quizbank.reading.turns import doubts_about_turns


def formulas_in(question: Question) -> Iterator[Formula]:
    """All but the mistakes', which are meant to be wrong."""
    yield from (given.formula for given in question.givens.values() if given.formula)
    for step in question.steps.values():
        yield from filter(None, (step.formula, step.verify))
    for part in question.parts.values():
        yield from part.formulas()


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
