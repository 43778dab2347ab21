"""Works the question again from the student's own earlier answers."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations, islice

import numpy as np

from grader.marking.stated_lists import stated_lists
from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.calculation import Calculation
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.packing import is_packed
from quizbank.formulas.tree import Name, Node, Word, rewrite, walk
from quizbank.variants.number_keys import NumberKey, could_be_reworked_as, reworked_key
from quizbank.variants.variant import Variant

_MOST_ROUTES = 8


@dataclass(frozen=True)
class Earlier:
    """A readable answer to an earlier part, other than zero, in the part's unit."""

    asked: AskedNumber
    value: float
    right: bool

    @property
    def formula(self) -> Formula:
        return self.asked.answer


@dataclass(frozen=True)
class EarlierWord:
    """One of the words that an earlier part could have as its answer."""

    formula: Formula
    word: str
    right: bool


@dataclass(frozen=True)
class Route:
    """The question with some of its values swapped for the student's."""

    swaps: Mapping[Node, Node]
    changes: Mapping[str, Formula]
    errors: frozenset[Node]
    """The swaps that come from answers that were not right."""

    def reaches(self, variant: Variant, formula: Formula) -> bool:
        """Whether one of the student's errors feeds this formula."""
        return not self.errors.isdisjoint(sources(variant.question, formula))

    def applied_to(self, formula: Formula) -> Formula:
        tree = rewrite(formula.tree, self.swaps.get)
        return formula if tree is formula.tree else Formula(tree)

    def leads_to(self, variant: Variant, asked: AskedNumber, value: float) -> bool:
        """Whether a value other than the key is what the student's errors give, if all else is done rightly."""
        if not asked.tolerance:
            worked = variant.floats.number(self.applied_to(asked.answer), self.changes)
            if not could_be_reworked_as(asked, worked, value):
                return False
        reworked = self.key_for(variant, asked) if asked.unit.to_si(value) else None
        return reworked is not None and reworked.accepts(value)

    def key_for(self, variant: Variant, asked: AskedNumber) -> NumberKey | None:
        """What the student's errors make of a number. None if they leave it as it was."""
        if not self.reaches(variant, asked.answer):
            return None
        reworked = reworked_key(asked, variant.workings, self.changes, self.applied_to(asked.answer))
        if not reworked:
            return None
        if asked.tolerance and not asked.exact:
            margin = asked.tolerance.relative * abs(reworked.value) + asked.tolerance.absolute
            centres = (reworked.value, -reworked.value) if asked.ignore_sign else (reworked.value,)
            reworked = replace(reworked, ranges=tuple((centre - margin, centre + margin) for centre in centres))
        right = asked.unit.from_si(variant.floats.number(asked.answer))
        return reworked if asked.differs(right, reworked.value) else None


@lru_cache(maxsize=4096)
def sources(question: Calculation, formula: Formula) -> frozenset[Node]:
    """Every name and piece of a formula that this one is worked out from."""
    used = question.upstream(formula.names)
    trees = [formula.tree, *(question.steps[name].formula.tree for name in used if name in question.steps)]
    return frozenset([*map(Name, used), *(node for tree in trees for node in walk(tree))])


def _implied_step(variant: Variant, answer: Formula, stated: float) -> tuple[Node, float] | None:
    """Where an answer is a power of one step, as `2 * r` or `abs(T)` is, the value that it implies for the step."""
    computed = [name for name in answer.names if name not in variant.given]
    if len(computed) != 1 or computed[0] not in variant.question.units or is_packed(variant.workings[computed[0]]):
        return None
    name = computed[0]
    known = {each: variant.workings[each] for each in answer.names}

    def answer_at(value: float) -> np.float64:
        return np.float64(answer({**known, name: np.asarray(value)}).item())

    true = known[name].item()
    with np.errstate(all="ignore"):
        power, ratio = np.log2(answer_at(2 * true) / answer_at(true)), stated / answer_at(true)
        implied = float(true * np.sign(ratio) * np.abs(ratio) ** (1 / power))
    fits = math.isfinite(implied) and math.isclose(answer_at(implied), stated, rel_tol=1e-9)
    return (Name(name), implied) if fits else None


def stated_by(variant: Variant, earlier: Earlier) -> dict[Node, float]:
    """The values, in SI, that an answer states: that of its own formula first, and then any that this implies."""
    formula, unit, typed = earlier.asked.answer, earlier.asked.unit, earlier.value
    if not formula.names:
        return {}
    if earlier.asked.ignore_sign:
        typed = math.copysign(typed, variant.workings.shown(formula, unit).item())
    stated = unit.to_si(typed)
    implied = None if isinstance(formula.tree, Name) else _implied_step(variant, formula, stated)
    return {formula.tree: stated} | dict([implied] if implied else [])


def _route(variant: Variant, answers: Sequence[Earlier | EarlierWord]) -> Route:
    pinned: dict[Node, float] = {}
    errors: set[Node] = set()
    for earlier in (each for each in answers if isinstance(each, Earlier)):
        before = set(pinned)
        for node, value in stated_by(variant, earlier).items():
            if node == earlier.asked.answer.tree or node not in pinned:
                pinned[node] = value
        if not earlier.right:
            errors |= pinned.keys() - before
    swaps = {node: Formula.fixed_at(value).tree for node, value in pinned.items()}
    for said in (each for each in answers if isinstance(each, EarlierWord) and each.formula.names):
        swaps[said.formula.tree] = Word(said.word)
        errors |= set() if said.right else {said.formula.tree}
    steps, lists = variant.question.steps, stated_lists(variant, pinned, errors)
    for each in lists:
        if not isinstance(each.whole, Name):
            swaps[each.whole] = each.put_into(rewrite(each.whole, swaps.get))
    pieces: dict[Node, Node] = {node: value for node, value in swaps.items() if not isinstance(node, Name)}
    trees = {name: rewrite(step.formula.tree, pieces.get) for name, step in steps.items()} if pieces else {}
    changes = {name: Formula(tree) for name, tree in trees.items() if tree != steps[name].formula.tree}
    changes |= {node.name: Formula(value) for node, value in swaps.items() if isinstance(node, Name)}
    for each in lists:
        if isinstance(each.whole, Name):
            name = each.whole.name
            rest = changes.get(name, steps[name].formula).tree if name in steps else each.whole
            changes[name] = Formula(each.put_into(rest))
    return Route(swaps, changes, frozenset([*errors, *(each.whole for each in lists)]))


def routes(variant: Variant, earlier: Sequence[Earlier | EarlierWord]) -> Iterator[Route]:
    """First from all the earlier answers; then passing over those that the student could have worked out afresh."""
    if all(answer.right for answer in earlier):
        return

    def derives_from_another(answer: Earlier | EarlierWord) -> bool:
        used = variant.question.upstream(answer.formula.names)
        others = (other.formula for other in earlier if other is not answer and not other.right)
        return any(used.issuperset(other.names) and not variant.given.keys() >= set(other.names) for other in others)

    optional = [answer for answer in earlier if derives_from_another(answer)]
    sizes = dict.fromkeys([0, len(optional), *range(len(optional))])
    for passed_over in islice((c for size in sizes for c in combinations(optional, size)), _MOST_ROUTES):
        kept = [answer for answer in earlier if not any(answer is other for other in passed_over)]
        if not all(answer.right for answer in kept):
            yield _route(variant, kept)
