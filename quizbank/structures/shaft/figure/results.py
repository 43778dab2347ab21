"""A solved shaft for its diagrams."""

from dataclasses import dataclass

from quizbank.disclosure.sensitivity import Nudged, nudged
from quizbank.numbers import Array
from quizbank.structures.shaft import solver
from quizbank.structures.shaft.model import ShaftModel
from quizbank.variants.variant import Variant


@dataclass(frozen=True)
class Results(Nudged):
    shaft: solver.Shaft
    start_torques: dict[str, Array]


def solve(variant: Variant, model: ShaftModel) -> Results:
    values = nudged(variant)
    shaft = model.rewritten(values.with_constants_nudged).at(values.workings)
    start_torques = solver.solve(shaft, values.workings.count).start_torques
    return Results(variant, values.invented, values.workings, shaft, start_torques)
