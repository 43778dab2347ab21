"""A question with its key corrected or widened, for regrading. What students saw stays the same."""

import re
from dataclasses import replace
from graphlib import CycleError
from string import ascii_uppercase

from quizbank.errors import AuthorError, suggest
from quizbank.formulas import dimensions, grammar
from quizbank.formulas.dimensions import Kind, Scope, Special
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import parse_quantity, starts_with_number
from quizbank.formulas.tree import Apply, Constant, substitute
from quizbank.formulas.units import PURE, Unit
from quizbank.parts import ChoicePart, ExpressionPart, NumberPart, Part, Tolerance
from quizbank.question import Question
from quizbank.variants.ranges import parse_ranges


def _scope(question: Question) -> Scope:
    names = [*question.givens, *question.steps, *(question.model.results if question.model else ())]
    return {name: unit.dimension if (unit := question.unit_of(name)) else Special.WORD for name in names}


def _checked(text: str, scope: Scope, wanted: Kind) -> Formula:
    tree = grammar.parse(text)
    if not dimensions.fits(found := dimensions.kind_of(tree, scope), wanted):
        raise AuthorError(f"'{text}' gives {found}, not {wanted}. Write a quantity in a formula as 120 [MPa].")
    return Formula(tree)


def _value_or_formula(question: Question, text: str, unit: Unit) -> Formula:
    """`86.2` is in the unit at hand."""
    if starts_with_number(text):
        try:
            quantity = parse_quantity(text)
        except AuthorError:
            pass
        else:
            quantity = quantity if quantity.unit.factors else replace(quantity, unit=unit)
            quantity.measured_in(unit)
            return Formula(Constant(quantity))
    return _checked(text, _scope(question), unit.dimension)


def _with_part(question: Question, part: Part) -> Question:
    return replace(question, parts={**question.parts, part.name: part})


def _with_right(part: ChoicePart, letters: str) -> ChoicePart:
    offered = ascii_uppercase[: len(part.options)]
    chosen = set(re.sub(r"[\s;,]", "", letters.upper()))
    if not chosen or not chosen.issubset(offered) or (len(chosen) > 1 and not part.multi):
        example = "A;C" if part.multi else "C"
        raise AuthorError(
            f"'{letters}' is not an answer to this part. Use the letters A to {offered[-1]}, as in {example}."
        )
    rights = (Formula(Apply("true" if letter in chosen else "false", ())) for letter in offered)
    # Credit that was given for being right under the old key goes with it.
    credits = (None if part.multi or option.credit == 1 else option.credit for option in part.options)
    options = (
        replace(option, right=right, say="", credit=credit)
        for option, right, credit in zip(part.options, rights, credits, strict=True)
    )
    return replace(part, options=tuple(options))


def _with_answer(question: Question, part: Part, text: str) -> Part:
    if isinstance(part, NumberPart):
        return replace(part, answer=_value_or_formula(question, text, part.unit), accept=(), also=(), say="")
    if isinstance(part, ChoicePart):
        return _with_right(part, text)
    if isinstance(part, ExpressionPart):
        return replace(part, answer=_checked(text, dict.fromkeys([*part.answer.names, *part.symbols], PURE), PURE))
    if "[[" in text or not text.strip():
        raise AuthorError("Write the word or phrase to accept.")
    return replace(part, accept=(text,), also=(), say="")


def with_formula(question: Question, target: str, text: str) -> Question:
    """`target` is `step:NAME` or `part:NAME`. All that follows from a step follows from its new formula."""
    what, _, name = target.partition(":")
    if what == "part" and name in question.parts:
        return _with_part(question, _with_answer(question, question.parts[name], text))
    if what != "step" or name not in question.steps:
        raise AuthorError(f"'{name}' is not a step or a part. {suggest(name, [*question.steps, *question.parts])}")
    step = question.steps[name]
    formula = Formula(substitute(_value_or_formula(question, text, step.unit).tree, {name: step.formula.tree}))
    # A mistake in this step may be what was right all along; and one that reaches forward could now make a circle.
    earlier = question.upstream(formula.names) - question.upstream(step.formula.names)
    mistakes = {label: m for label, m in question.mistakes.items() if {name, *earlier}.isdisjoint(m.replace)}
    amended = replace(
        question, steps={**question.steps, name: replace(step, formula=formula, verify=None)}, mistakes=mistakes
    )
    try:
        amended.upstream([name])
    except CycleError:
        raise AuthorError(f"That makes '{name}' depend on a step that depends on it. Use earlier steps only.") from None
    # A range written out for the old key would go on accepting only that.
    for part in question.parts.values():
        if isinstance(part, NumberPart) and name in amended.upstream(part.answer.names):
            amended = _with_part(amended, replace(part, accept=()))
    return amended


def _tolerance(part: NumberPart, text: str) -> Tolerance:
    amount = parse_quantity(text)
    if amount.number <= 0:
        raise AuthorError("A margin must be more than zero, as in 5% or ±0.5.")
    if amount.unit.text == "%":
        return Tolerance(relative=float(amount.number) / 100)
    return Tolerance(absolute=amount.measured_in(part.unit) if amount.unit.factors else float(amount.number))


def also_accepting(question: Question, name: str, text: str) -> list[Question]:
    """For each further answer that `text` names, the question with that as the part's key.

    A number part takes `43 to 45`, `5%` or `±0.5 mm`; a choice takes letters in the file's order, as in `A OR C`.
    """
    part = question.parts[name]
    if isinstance(part, ChoicePart):
        return [_with_part(question, _with_right(part, each)) for each in re.split(r"(?i)\(?\bor\b\)?", text)]
    if not isinstance(part, NumberPart):
        return [_with_part(question, _with_answer(question, part, text))]
    if margin := re.fullmatch(r"(±|\+/?-)\s*(.+)|(.+%)", text.strip()):
        if part.unit.text == "%" and not margin[1]:
            raise AuthorError("This answer is itself a percentage. Write ±5% for a margin, or 44 to 46 for a range.")
        return [_with_part(question, replace(part, tolerance=_tolerance(part, margin[2] or margin[3]), accept=()))]
    return [_with_part(question, replace(part, tolerance=None, accept=parse_ranges(text)))]


def check_same_shape(old: Question, new: Question) -> None:
    """Whether the values, option orders and answers stored for `old` mean the same in `new`."""

    def shape(question: Question) -> object:
        givens = {name: given.unit and given.unit.dimension for name, given in question.givens.items()}
        parts = {
            name: (part.type, len(getattr(part, "options", ())), getattr(part, "unit", None))
            for name, part in question.parts.items()
        }
        return givens, parts

    if shape(old) != shape(new):
        raise AuthorError(
            "The new version has other givens, parts, units or options, so old answers cannot be marked by it. "
            "Correct the key instead."
        )
    for name, part in old.parts.items():
        before, after = ([option.text for option in getattr(each, "options", ())] for each in (part, new.parts[name]))
        if any(was != now and now in before for was, now in zip(before, after, strict=True)):
            raise AuthorError(
                f"The new version has the options of part {name} in another order, so old answers would point to "
                "the wrong ones. Correct the key instead."
            )
