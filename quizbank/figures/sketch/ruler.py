"""The size at which each of a sketch's values is drawn, such that measuring the drawing tells a student nothing.

A value that the student is not told is replaced by a stand-in, which is the same in every variant. Values that are
told are distorted a little, since any other length in the drawing could otherwise be read off against them.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from quizbank.definition.disclosure import Disclosure, Reading
from quizbank.figures.sketch.sizes import Ingredient, Size, Sort
from quizbank.formulas.tree import Apply, Name, Node

SQUARES = 10
"""How many plain units the longest stated length is."""

_NEXT_SMALLER = 0.75
_COARSE_STEP = 1.3
_UNTOLD_ANGLES = (35, 55, 25, 65)
_UNTOLD_PLAIN = 0.6


class Distortion(NamedTuple):
    """It keeps equal values equal, the larger of two values larger, and right angles square."""

    power: float = 1
    """Of each length's share of the longest."""
    tilt: float = 0
    """The most, in degrees, by which an angle is made steeper."""

    def of_length(self, share: float) -> float:
        return math.copysign(abs(share) ** self.power, share)

    def of_angle(self, angle: float) -> float:
        return angle + math.radians(self.tilt) * math.sin(2 * angle)


class Told:
    """What the student knows of the values that a sketch is built from."""

    def __init__(self, shown: Disclosure, sizes: Sequence[Size], stand_ins: Mapping[str, Size]) -> None:
        self.stand_ins: dict[Node, Size] = {Name(name): size for name, size in stand_ins.items()}
        self.spelt_answers: set[Size] = set()
        parts = {part.formula.tree: part for size in sizes for part in size.ingredients.values()}
        self.readings: dict[Node, Reading] = {tree: shown.read(part.formula, part.unit) for tree, part in parts.items()}
        for size in filter(self._could_spell_an_answer, sizes):
            if (reading := shown.read(size.whole.formula, size.whole.unit)).unknown:
                self.spelt_answers.add(size)
                self.readings[size.whole.formula.tree], parts[size.whole.formula.tree] = reading, size.whole
        parts = {tree: part for tree, part in parts.items() if tree not in self.stand_ins}
        self.lengths = [
            reading.size
            for tree, part in parts.items()
            if part.sort is Sort.LENGTH and not (reading := self.readings[tree]).unknown and reading.size
        ]
        fixed = (
            abs(size.recipe({}).item()) for size in sizes if size.whole.sort is Sort.LENGTH and not size.ingredients
        )
        self._has_scale = bool(lengths := self.lengths or [each for each in fixed if 0 < each < math.inf])
        self.longest = max(lengths, default=1.0)
        self.untold = {tree: part for tree, part in parts.items() if self.readings[tree].unknown}

    def _could_spell_an_answer(self, size: Size) -> bool:
        """A sum is left to add up, as the distance between two gears must. Its terms are distorted."""
        tree = size.whole.formula.tree
        is_product = isinstance(size.recipe.tree, Apply) and size.recipe.tree.op not in ("+", "-")
        parts = [self.readings[part.formula.tree] for part in size.ingredients.values()]
        return is_product and bool(parts) and tree not in self.readings and not any(part.unknown for part in parts)

    def guess(self, part: Ingredient, share: float) -> float:
        """The stand-in for a value that is not told. `share` is of the longest length that is."""
        reading = self.readings[part.formula.tree]
        alike = [self.readings[tree] for tree, other in self.untold.items() if other.sort is part.sort]
        if part.sort is Sort.ANGLE:
            order = list(dict.fromkeys(each.unknown for each in alike)).index(reading.unknown)
            size = math.radians(_UNTOLD_ANGLES[order % len(_UNTOLD_ANGLES)])
        elif part.sort is Sort.LENGTH and reading.rank > 0 and not self._has_scale:
            # With no length to measure against, the middles of the author's ranges can suggest the proportions.
            steps = round(math.log(reading.rank / max(each.rank for each in alike), _COARSE_STEP))
            size = self.longest * _COARSE_STEP ** (steps * min(0.5 / share, 1))
        elif part.sort is Sort.LENGTH:
            size = (
                self.longest * share * _NEXT_SMALLER ** len({each.rank for each in alike if each.rank > reading.rank})
            )
        else:
            size = _UNTOLD_PLAIN
        return size * (reading.sign or 1)


@dataclass(frozen=True)
class Ruler:
    told: Told
    distortion: Distortion
    untold_share: float

    def number(self, size: Size) -> float:
        """An angle in radians, or a share."""
        if size in self.told.spelt_answers:
            return self._value(size.whole)
        values = {key: np.asarray(self._value(part)) for key, part in size.ingredients.items()}
        found = float(size.recipe(values).item())
        return found if math.isfinite(found) else math.nan  # Which, unlike infinity, passes through a sine.

    def distance(self, size: Size) -> float:
        """In plain units."""
        return self.number(size) * (SQUARES / self.told.longest if size.whole.sort is Sort.LENGTH else 1)

    def _value(self, part: Ingredient) -> float:
        told = self.told
        if stand_in := told.stand_ins.get(part.formula.tree):
            return (
                self.distance(stand_in) * told.longest / SQUARES if part.sort is Sort.LENGTH else self.number(stand_in)
            )
        reading = told.readings[part.formula.tree]
        if reading.unknown:
            return told.guess(part, self.untold_share)
        value = reading.sign * reading.size
        if part.sort is Sort.LENGTH:
            return told.longest * self.distortion.of_length(value / told.longest)
        return self.distortion.of_angle(value) if part.sort is Sort.ANGLE else value
