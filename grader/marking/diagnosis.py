"""Says what probably went wrong, and only when the number fits."""

from collections.abc import Callable, Sequence

from grader.marking.follow_through import Route
from grader.marking.slips import find_slip
from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.calculation import Mistake
from quizbank.definition.workings import Workings
from quizbank.display.passage import Passage
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Name
from quizbank.variants.number_keys import NumberKey, could_be_reworked_as, reworked_key
from quizbank.variants.variant import Variant


def mistakes_giving(variant: Variant, gives_the_answer: Callable[[Workings], bool]) -> tuple[str, ...]:
    """For a formula or a choice: the mistakes under which the student's answer would have been the key."""
    mistakes = variant.question.mistakes
    return tuple(name for name, m in mistakes.items() if gives_the_answer(variant.workings.with_replaced(m.replace)))


def explain_mistakes(variant: Variant, names: Sequence[str]) -> str:
    mistakes = variant.question.mistakes
    sayings = [
        Passage(variant, mistakes[name].say).markdown or f"{name.replace('-', ' ').capitalize()}." for name in names
    ]
    if len(sayings) < 2:
        return "".join(f"Likely cause: {saying}" for saying in sayings)
    return "More than one likely cause gives this answer. " + " Or: ".join(sayings)


def _on_route(mistake: Mistake, route: Route) -> dict[str, Formula]:
    """A mistake's formulas, save for the steps whose values the student has stated."""
    return {
        name: route.applied_to(formula) for name, formula in mistake.replace.items() if Name(name) not in route.swaps
    }


def _after_own_error(variant: Variant, asked: AskedNumber, value: float, route: Route) -> list[str]:
    """Mistakes made on top of a wrong earlier answer."""
    used = variant.question.upstream(asked.answer.names)
    answer, names = route.applied_to(asked.answer), []
    for name, mistake in variant.question.mistakes.items():
        changes = _on_route(mistake, route)
        both = {**route.changes, **changes}
        if used.isdisjoint(changes) or not could_be_reworked_as(asked, variant.floats.number(answer, both), value):
            continue
        if (key := reworked_key(asked, variant.workings, both, answer)) and key.accepts(value):
            names.append(name)
    return names


def diagnose(
    variant: Variant, asked: AskedNumber, key: NumberKey, value: float, route: Route | None
) -> tuple[tuple[str, ...], str]:
    """The names of the causes that fit a wrong value, and the feedback."""
    fitting = {
        name: abs(abs(k.value) - abs(value))
        for name, k in variant.mistaken_keys(asked, value).items()
        if k.accepts(value)
    }
    names = sorted(fitting, key=lambda name: round(fitting[name] / (abs(value) or 1), 9))
    if not names and route:
        names = _after_own_error(variant, asked, value, route)
    if names:
        return tuple(names), explain_mistakes(variant, names)
    slip = find_slip(variant, asked, key, value)
    return ((slip[0],), slip[1]) if slip else ((), "")
