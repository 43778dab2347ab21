"""Finds the steps that yield a list or a matrix, so that their shapes are known before any formula is checked."""

import re
from collections.abc import Mapping

from quizbank.errors import QuestionError
from quizbank.fields.reader import Reader
from quizbank.formulas import dimensions
from quizbank.formulas.kinds import Kind, Listed, Special, item_of, shape_of, shaped
from quizbank.formulas.tree import names_in
from quizbank.reading.circles import circle_in
from quizbank.reading.schema import StepSchema

# A bracket that follows a number holds a unit.
_OPENS_A_LIST = re.compile(r"(?:^|[^0-9.\s])\s*\[")


def shaped_steps(reader: Reader, steps: Mapping[str, StepSchema]) -> tuple[dict[str, Kind], list[QuestionError]]:
    """Each step's kind, where the reader's scope takes it for a single value; and the errors met on the way.

    A step that cannot be read has no known shape, so the steps that use it are passed over.
    """
    scope = dict(reader.scope)
    has_lists = any(isinstance(kind, Listed) for kind in scope.values())
    if not has_lists and not any(_OPENS_A_LIST.search(step.formula) for step in steps.values()):
        return {}, []
    pending, unknown, errors = {}, set(steps), []
    for name, step in steps.items():
        try:
            pending[name] = (reader / "steps" / name / "formula").tree(step.formula)
        except QuestionError as error:
            errors.append(error)
    needs = {name: names_in(tree) for name, tree in pending.items()}
    if circle := circle_in(needs):
        errors.append((reader / "steps" / circle[0][0] / "formula").error(circle[1]))
    while ready := [name for name in pending if unknown.isdisjoint(needs[name])]:
        for name in ready:
            try:
                with (reader / "steps" / name / "formula").blame():
                    found = dimensions.kind_of(pending.pop(name), scope)
            except QuestionError as error:
                errors.append(error)
                continue
            is_words = item_of(found) is Special.WORD and not steps[name].unit
            scope[name] = shaped(found if is_words else scope[name], shape_of(found))
            unknown.remove(name)
    return {name: scope[name] for name in steps}, errors
