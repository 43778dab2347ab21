"""What a solver gives back."""

from dataclasses import dataclass, replace
from typing import Self

from quizbank.numbers import Array
from quizbank.structures.shared.models import full_name
from quizbank.structures.shared.tidying import Fault


@dataclass(frozen=True)
class Solution:
    """`results` are nan for the variants that a fault marks."""

    results: dict[str, Array]
    faults: list[Fault]

    def with_full_names(self) -> Self:
        return replace(self, results={full_name(name): value for name, value in self.results.items()})
