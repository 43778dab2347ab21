"""A question with its key corrected or widened, for regrading. What students saw stays the same."""

from dataclasses import replace
from graphlib import CycleError

from quizbank.definition.part import Part
from quizbank.errors import AuthorError, suggest
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import substitute
from quizbank.parts.shared.rekeying import value_or_formula
from quizbank.question import Question


def _with_part(question: Question, part: Part) -> Question:
    return replace(question, parts={**question.parts, part.name: part})


def with_formula(question: Question, target: str, text: str) -> Question:
    """`target` is `step:NAME` or `part:NAME`. All that follows from a step follows from its new formula."""
    what, _, name = target.partition(":")
    if what == "part" and name in question.parts:
        return _with_part(question, question.parts[name].with_key(text, question))
    if what != "step" or name not in question.steps:
        raise AuthorError(f"'{name}' is not a step or a part. {suggest(name, [*question.steps, *question.parts])}")
    step = question.steps[name]
    formula = Formula(substitute(value_or_formula(question, text, step.unit).tree, {name: step.formula.tree}))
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
    for part in question.parts.values():
        if any(name in amended.upstream(each.names) for each in part.formulas()):
            amended = _with_part(amended, part.after_a_step_changes())
    return amended


def also_accepting(question: Question, name: str, text: str) -> list[Question]:
    """For each further answer that `text` names, the question with that as the part's key."""
    return [_with_part(question, part) for part in question.parts[name].also_accepting(text, question)]


def check_same_shape(old: Question, new: Question) -> None:
    """Whether the values, option orders and answers stored for `old` mean the same in `new`."""

    def shape(question: Question) -> object:
        givens = {name: given.unit and given.unit.dimension for name, given in question.givens.items()}
        parts = {
            name: (part.type, len(part.options), [asked.unit for asked in part.numbers])
            for name, part in question.parts.items()
        }
        return givens, parts

    if shape(old) != shape(new):
        raise AuthorError(
            "The new version has other givens, parts, units or options, so old answers cannot be marked by it. "
            "Correct the key instead."
        )
    for name, part in old.parts.items():
        before, after = ([option.text for option in each.options] for each in (part, new.parts[name]))
        if any(was != now and now in before for was, now in zip(before, after, strict=True)):
            raise AuthorError(
                f"The new version has the options of part {name} in another order, so old answers would point to "
                "the wrong ones. Correct the key instead."
            )
