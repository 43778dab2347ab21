"""Many distinct variants of a question, a batch at a time, in bounded memory."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count as count_from

import numpy as np

from quizbank.definition.definition import Definition
from quizbank.definition.effort import affordable
from quizbank.definition.workings import Objection, Workings
from quizbank.numbers import Array
from quizbank.variants import generator
from quizbank.variants.screening import NEVER_MET, rows_passing, unmet_requirements
from quizbank.variants.variant import Variant

BATCH = 10_000
_FEWEST = 50
_DRAWS_PER_VARIANT = 100
_MOST_ENUMERATED = 2**31


@dataclass(frozen=True)
class Batch:
    """Variants that meet the requirements."""

    question: Definition
    indices: list[Array]
    workings: Workings

    def variant(self, row: int) -> Variant:
        return generator.variant_at(self.question, self.indices, row)


class Sample:
    """Iterates over up to `wanted` variants, or all there are, and counts what it passed over.

    Where variants are costly, it takes fewer in proportion.
    """

    def __init__(self, question: Definition, wanted: int) -> None:
        self.question = question
        self.wanted = affordable(wanted, question.effort, _FEWEST)
        self.space = math.prod(domain.size for domain in question.domains)
        self.drawn = 0
        self.allowed = 0
        self.failures = [0] * len(question.require)
        self.undefined: Objection | None = None
        """Why a requirement could not be judged in the last batch, if so."""

    @property
    def exhausted(self) -> bool:
        return self.drawn == self.space

    def _candidates(self, count: int) -> list[Array]:
        if self.space > _MOST_ENUMERATED:  # So many that repeats are too rare to matter.
            return generator.candidates(self.question, "audit", self.drawn, count)
        # A stride near the golden section of the space spreads any run of draws evenly over it.
        stride = next(s for s in count_from(int(self.space * 0.618034)) if math.gcd(s, self.space) == 1)
        flat = np.arange(self.drawn, self.drawn + count, dtype=np.int64) * stride % self.space
        indices = []
        for domain in self.question.domains:
            flat, index = np.divmod(flat, domain.size)
            indices.append(index)
        return indices

    def __iter__(self) -> Iterator[Batch]:
        limit = min(self.space, max(self.wanted * _DRAWS_PER_VARIANT, generator.most_draws(self.question)))
        while self.allowed < self.wanted and self.drawn < limit:
            count = min(affordable(BATCH, self.question.effort, _FEWEST), limit - self.drawn)
            indices = self._candidates(count)
            workings = generator.workings_of(self.question, indices, count)
            unmet = unmet_requirements(workings)
            rows = rows_passing(unmet, count)
            self.undefined = next((each for each in unmet if each.problem != NEVER_MET), None)
            if len(rows) > self.wanted - self.allowed:
                rows = rows[: self.wanted - self.allowed]
                count = int(rows[-1]) + 1
            self.failures = [n + int(each.rows[:count].sum()) for n, each in zip(self.failures, unmet, strict=True)]
            self.drawn += count
            self.allowed += len(rows)
            if len(rows):
                yield Batch(self.question, [index[rows] for index in indices], workings.subset(rows))
