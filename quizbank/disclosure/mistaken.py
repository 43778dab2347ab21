"""A variant as someone who makes a named mistake would work it, for drawing a wrong option."""

from dataclasses import dataclass
from functools import cached_property

from quizbank.definition.workings import Workings
from quizbank.formulas.values import as_shown
from quizbank.variants.variant import Variant

_FIGURES_OF_A_GIVEN = 6


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class _MistakenVariant(Variant):
    mistaken: Workings

    @cached_property
    def workings(self) -> Workings:
        return self.mistaken


def under_mistake(workings: Workings, name: str) -> Workings:
    """The same workings if there is no name."""
    return workings.with_replaced(workings.question.mistakes[name].replace) if name else workings


def with_mistake(variant: Variant, name: str) -> Variant:
    if not name:
        return variant
    question, workings = variant.question, under_mistake(variant.workings, name)
    altered = {
        given: as_shown(workings[given], question.unit_of(given), _FIGURES_OF_A_GIVEN)
        for given in variant.given.keys() & workings.replace.keys()
    }
    return _MistakenVariant(question, {**variant.given, **altered}, mistaken=workings)
