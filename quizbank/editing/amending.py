"""A question with its key corrected or widened, for regrading. What students saw stays the same."""

from dataclasses import replace
from functools import lru_cache
from graphlib import CycleError

from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.part import Part
from quizbank.errors import AuthorError, suggest
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply, Name, Node, substitute
from quizbank.formulas.typeset import to_source
from quizbank.parts.shared.rekeying import value_or_formula
from quizbank.question import Question


def _with_part(question: Question, part: Part) -> Question:
    return replace(question, parts={**question.parts, part.name: part})


def _step_asked(question: Question, asked: AskedNumber) -> str | None:
    match asked.answer.tree:
        case Name(step) | Apply("abs" | "neg", (Name(step),)) if step in question.steps:
            return step
    return None


def _rekeyed(question: Question, part: Part, text: str) -> list[tuple[AskedNumber, AskedNumber]]:
    """The numbers that `text` is the new key of, before and after."""
    pairs = zip(part.numbers, part.with_key(text, question).numbers, strict=True) if part.numbers else ()
    return [(old, new) for old, new in pairs if old is not new]


def step_behind(question: Question, name: str, text: str) -> str | None:
    """The step whose value, size or negative `text` corrects. Several cells have none, since two may share a step."""
    if word := question.parts[name].word:
        return word.tree.name if isinstance(word.tree, Name) and word.tree.name in question.steps else None
    changed = _rekeyed(question, question.parts[name], text)
    return _step_asked(question, changed[0][0]) if len(changed) == 1 else None


def _with_answer(question: Question, part: Part, step: str, text: str) -> Question:
    """The step is changed so that the part's answer is `text`."""
    if part.word and (word := part.with_key(text, question).word):
        return _with_step(question, step, word.tree)
    ((asked, wanted),) = _rekeyed(question, part, text)
    amended = _with_step_giving(question, step, asked, wanted)
    return amended if part.grid else _with_part(amended, part.with_key(to_source(asked.answer.tree), amended))


def _with_step_giving(question: Question, step: str, asked: AskedNumber, wanted: AskedNumber) -> Question:
    tree = wanted.answer.tree
    if asked.ignore_sign or asked.answer.tree == Apply("abs", (Name(step),)):
        # The part asks only for a size, so the step keeps its sign.
        size, is_negative = Apply("abs", (tree,)), Apply("<", (Name(step), Formula.fixed_at(0).tree))
        tree = Apply("if", (is_negative, Apply("neg", (size,)), size))
    elif asked.answer.tree != Name(step):
        tree = Apply("neg", (tree,))
    return _with_step(question, step, tree)


def with_formula(question: Question, target: str, text: str, *, mending_step: bool = False) -> Question:
    """`target` is `step:NAME` or `part:NAME`. All that follows from a step follows from its new formula.

    With `mending_step`, a part's new key goes into the step behind it, if there is one.
    """
    what, _, name = target.partition(":")
    if what == "part" and name in question.parts:
        if mending_step and (step := step_behind(question, name, text)):
            return _with_answer(question, question.parts[name], step, text)
        return _with_part(question, question.parts[name].with_key(text, question))
    if what != "step" or name not in question.steps:
        raise AuthorError(f"'{name}' is not a step or a part. {suggest(name, [*question.steps, *question.parts])}")
    mended = value_or_formula(question, text, question.steps[name].unit, question.shape_of(name))
    return _with_step(question, name, mended.tree)


def _with_step(question: Question, name: str, tree: Node) -> Question:
    """In `tree`, the step's own name stands for its old value."""
    step = question.steps[name]
    formula = Formula(substitute(tree, {name: step.formula.tree}))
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

    def follows(formula: Formula) -> bool:
        return name in amended.upstream(formula.names)

    parts = {
        label: part.after_a_step_changes(follows) if any(map(follows, part.formulas())) else part
        for label, part in question.parts.items()
    }
    return replace(amended, parts=parts)


def also_accepting(question: Question, name: str, text: str) -> list[Question]:
    """For each further answer that `text` names, the question with that as the part's key."""
    return [_with_part(question, part) for part in question.parts[name].also_accepting(text, question)]


@lru_cache(maxsize=256)  # Every page of a regraded attempt asks again.
def aligned(old: Question, new: Question) -> Question:
    """`new`, arranged so that the values, orders and answers stored for `old` mean the same. Raises AuthorError."""
    for name, part in new.parts.items():
        if (
            name in old.parts
            and old.parts[name].type == part.type
            and (moved := part.aligned_to(old.parts[name])) is not part
        ):
            new = _with_part(new, moved)
    _check_same_shape(old, new)
    return new


def _check_same_shape(old: Question, new: Question) -> None:
    def shape(question: Question) -> object:
        givens = {name: given.kind for name, given in question.givens.items()}
        parts = {
            name: (part.type, len(part.options), [asked.unit.factors for asked in part.numbers])
            for name, part in question.parts.items()
        }
        boxes = {name: list(part.grid.asked) for name, part in question.parts.items() if part.grid}
        return givens, parts, boxes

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
