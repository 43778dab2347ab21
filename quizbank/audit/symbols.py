"""Warns of a symbol in the worked solution that nothing defines."""

import re
from collections.abc import Set

from quizbank.audit.figures import figures_in
from quizbank.audit.report import Report
from quizbank.definition.definition import Definition
from quizbank.disclosure.told_givens import stated_givens
from quizbank.display.symbols_used import symbols_used
from quizbank.formulas.typeset import symbol

_MATHS = re.compile(r"\$+([^$]+)\$+")
_SYMBOL = re.compile(r"(\\[A-Za-z]+|[A-Za-z])(?:\s*_\s*(\{[^{}]*\}|\\[A-Za-z]+|\w))?")


def _symbols_in(latex: str) -> set[tuple[str, str]]:
    """Each letter with its subscript, however that is spelt."""
    latex = re.sub(r"\[\[.*?\]\]", " ", latex).replace(r"\varepsilon", r"\epsilon")
    latex = re.sub(r"(?<=_)\\(?:text|mathrm)(?=\{)", "", latex)
    latex = re.sub(r"\\(?:text|mathrm)\{([^{}]*)\}", r"\1", latex)
    return {(head, re.sub(r"[{}\\ ,]", "", below)) for head, below in _SYMBOL.findall(latex)}


def warn_of_undefined_symbols(question: Definition, report: Report, already_warned: Set[str] = frozenset()) -> None:
    """The solution lists the stated givens by itself, and a step that is shown defines its own symbol."""
    steps = {name: step for name, step in question.steps.items() if not step.hidden}
    drawn = {name for figure in figures_in(question) for name in figure.names - figure.hide}
    texts = [question.text, question.solution, *(step.say for step in steps.values())]
    texts += [part.ask for part in question.parts.values()]
    written = {each for text in texts for latex in _MATHS.findall(text) for each in _symbols_in(latex)}
    defined = stated_givens(question) | steps.keys() | drawn | question.red_herrings | already_warned
    for name, line in symbols_used(question).items():
        latex = symbol(name, question.symbols)
        if name not in defined and not _symbols_in(latex) <= written:
            problem = f"The worked solution uses '{name}', which is not stated, worked out or on a figure."
            report.warn(f"{problem} Say what ${latex}$ is, in the text or in a step's 'say'.", line)
