"""A variant as someone who makes a named mistake would work it, for drawing a wrong option."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from quizbank.definition.workings import Workings
from quizbank.formulas.evaluate import Formula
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
    return with_replaced(variant, variant.question.mistakes[name].replace) if name else variant


def with_replaced(variant: Variant, replace: Mapping[str, Formula]) -> Variant:
    question, workings = variant.question, variant.workings.with_replaced(replace)
    altered = {
        given: as_shown(workings[given], question.unit_of(given), _FIGURES_OF_A_GIVEN)
        for given in variant.given.keys() & workings.replace.keys()
    }
    return _MistakenVariant(question, {**variant.given, **altered}, mistaken=workings)
