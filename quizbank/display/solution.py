"""The worked solution, made from the steps: the sentence, the formula, the formula with values, the result."""

from dataclasses import dataclass

from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.key import WrittenKey
from quizbank.disclosure.told_givens import stated_givens
from quizbank.display.cell_lines import cell_lines
from quizbank.display.equations import Equation, Writer
from quizbank.display.passage import Passage
from quizbank.display.symbols_used import symbols_used
from quizbank.drawing.canvas import Drawing
from quizbank.formulas.tree import Name
from quizbank.structures import STRUCTURES
from quizbank.variants.variant import Variant


@dataclass(frozen=True)
class WorkedStep:
    name: str
    say: Passage
    lines: tuple[Equation, ...]
    """Any changes of unit, or the comparisons that settle a word; and last, its own equation."""

    @property
    def equation(self) -> Equation:
        return self.lines[-1]


@dataclass(frozen=True)
class ShownKey:
    answer: Passage
    accepted: str = ""
    """The range, for a number."""
    cells: tuple[WrittenKey, ...] = ()


@dataclass(frozen=True)
class Solution:
    explanation: Passage
    steps: tuple[WorkedStep, ...]
    keys: dict[str, ShownKey]
    figures: tuple[Drawing, ...] = ()
    """The model's diagrams, which follow the steps."""
    givens: tuple[Equation, ...] = ()
    """What the steps' symbols stand for. Only stated values are here, so a hint can show them."""


def _steps(variant: Variant) -> tuple[WorkedStep, ...]:
    question, writer = variant.question, Writer(variant)
    steps = [
        WorkedStep(
            name,
            Passage(variant, step.say, inline=True, figures=step.figures, solved=True),
            writer.lines(name, step.formula, step.unit),
        )
        for name, step in question.steps.items()
        if not step.hidden
    ]
    for part in question.parts.values():
        unworked = [asked for asked in part.numbers if asked.answer.names and not _is_worked(variant, asked)]
        one_by_one = ((asked.name, part.ask, writer.lines(None, asked.answer, asked.unit)) for asked in unworked)
        for name, say, lines in cell_lines(part.grid, part.ask, unworked, writer) if part.grid else one_by_one:
            steps.append(WorkedStep(name, Passage(variant, say, inline=True), lines))
    return tuple(steps)


def _is_worked(variant: Variant, asked: AskedNumber) -> bool:
    return isinstance(asked.answer.tree, Name) and asked.answer.tree.name in variant.question.steps


def _shown_key(variant: Variant, name: str, decimal_mark: str) -> ShownKey:
    written = variant.keys[name].in_solution(decimal_mark)
    answer = Passage(variant, written.markdown, inline=True, figures=written.figures)
    return ShownKey(answer, written.accepted, written.cells)


def _diagrams(variant: Variant) -> tuple[Drawing, ...]:
    model = variant.question.model
    return tuple(STRUCTURES[model.kind].draw_diagrams(variant)) if model and variant.question.diagrams else ()


def _givens(variant: Variant) -> tuple[Equation, ...]:
    listed = stated_givens(variant.question) & symbols_used(variant.question).keys()
    writer = Writer(variant)
    return tuple(writer.given(name) for name in variant.question.givens if name in listed)


def solution(variant: Variant, decimal_mark: str = ".") -> Solution:
    keys = {name: _shown_key(variant, name, decimal_mark) for name in variant.parts}
    return Solution(
        Passage(variant, variant.question.solution), _steps(variant), keys, _diagrams(variant), _givens(variant)
    )
