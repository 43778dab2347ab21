"""Which givens a student is told."""

from collections.abc import Iterable

from quizbank.definition.definition import Definition
from quizbank.definition.givens import Table
from quizbank.formulas.units import PURE


def _statement(question: Definition) -> list[str]:
    headings = (heading for part in question.parts.values() if part.grid for _, heading in part.grid.headings())
    return [question.text, *(part.ask for part in question.parts.values()), *headings]


def stated_givens(question: Definition) -> set[str]:
    """Those that the text, a part's `ask` or its table prints, and those that the statement's figures state."""
    printed = {name for text in _statement(question) for name in question.placeholders.printed_by(text)}
    printed |= {name for part in question.parts.values() if part.grid for name in part.grid.names_shown}
    return printed.union(*(figure.states | figure.printed for figure in question.figures)) & question.givens.keys()


def plotted_givens(question: Definition) -> set[str]:
    """Those that decide what a figure of the statement draws against a scale, for a student to read."""
    told = [name for figure in question.figures for name in figure.tells]
    return set(question.upstream(told) & question.givens.keys())


def printed_givens(question: Definition) -> set[str]:
    """Those that are stated, and those that the statement prints a formula of."""
    used = stated_givens(question).union(*map(question.placeholders.used_by, _statement(question)))
    return used & question.givens.keys()


def mentioned_givens(question: Definition) -> set[str]:
    return printed_givens(question) | plotted_givens(question)


def drawn_with(question: Definition, names: Iterable[str]) -> set[str]:
    """These givens, and those in the same rows."""
    found = set(names)
    tables = [{given.name for given in d.givens} for d in question.domains if isinstance(d, Table)]
    return found.union(*(table for table in tables if table & found))


def implied_givens(question: Definition, stated: set[str]) -> set[str]:
    """Plain numbers and words in the row of a stated given, such as the 2 that goes with "twice"."""
    units = {name: question.givens[name].unit for name in drawn_with(question, stated) if name in question.givens}
    return {name for name, unit in units.items() if unit is None or (unit.dimension == PURE and not unit.angles)}


def invented_givens(question: Definition) -> set[str]:
    """Those whose values are no part of the problem, and exist only so that the formulas can run."""
    explained = (question.solution, *(step.say for step in question.steps.values()))
    real = mentioned_givens(question).union(*map(question.placeholders.used_by, explained))
    real = drawn_with(question, real)
    derived = {name: given.formula.names for name, given in question.givens.items() if given.formula}
    for name in reversed(derived):
        if name in real:
            real.update(derived[name])
    for name, sources in derived.items():
        if real.issuperset(sources):
            real.add(name)
    return set(question.givens) - real
