"""Whether two formulas are the same, decided by their values at seeded points."""

from collections.abc import Mapping
from enum import Enum, auto
from functools import lru_cache

import numpy as np

from quizbank import chance
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Constant, Node, walk
from quizbank.numbers import Array

_POINTS = 256
_ENOUGH = 8
_AGREEMENT = 1e-9
_TWENTY_TWO_SEVENTHS = 1e-3


class Likeness(Enum):
    SAME = auto()
    OPPOSITE = auto()
    PROPORTIONAL = auto()
    DIFFERENT = auto()


@lru_cache(maxsize=256)
def _points(symbols: tuple[str, ...]) -> Mapping[str, Array]:
    """Positive values: half near 1, where formulas are tame, and half from 1/20 to 20."""
    spread = np.where(np.arange(_POINTS) % 2, 3.0, 0.7)
    uniform = {name: chance.picks(chance.stream(name), 0, _POINTS, 2**30) / 2**29 - 1 for name in symbols}
    return {name: np.exp(spread * values) for name, values in uniform.items()}


def _agree(found: Array, wanted: Array) -> bool:
    floor = 1e-4 * np.median(np.abs(wanted)) if wanted.any() else 1e-3
    return bool((np.abs(found - wanted) <= _AGREEMENT * (np.abs(wanted) + floor)).all())


def _rounding_allowed(answer: Node) -> float:
    """How far off, relatively, a formula may be because its one decimal is rounded, or π is 22/7."""
    written = [node.quantity.number for node in walk(answer) if isinstance(node, Constant)]
    if 22 in written and 7 in written:
        return _TWENTY_TWO_SEVENTHS
    decimals = [number for number in written if int(number.as_tuple().exponent) < 0]
    if len(decimals) != 1 or len(decimals[0].as_tuple().digits) < 3:
        return 0.0
    return 0.5 / int("".join(map(str, decimals[0].as_tuple().digits[:20])))


def compare(answer: Node, key: Node, symbols: tuple[str, ...]) -> Likeness:
    found, wanted = (np.broadcast_to(Formula(tree)(_points(symbols)), _POINTS) for tree in (answer, key))
    defined = np.isfinite(wanted)
    both = defined & np.isfinite(found)
    # Rearranging roots can shrink where a formula is defined, but not to almost nothing.
    if both.sum() < max(_ENOUGH, defined.sum() / 4):
        return Likeness.DIFFERENT
    found, wanted = found[both], wanted[both]
    with np.errstate(all="ignore"):
        if _agree(found, wanted):
            return Likeness.SAME
        ratio = np.median(found[wanted != 0] / wanted[wanted != 0]) if wanted.any() else 0.0
        if not ratio or not np.isfinite(ratio) or not _agree(found / ratio, wanted):
            return Likeness.DIFFERENT
    if abs(ratio - 1) <= _rounding_allowed(answer):
        return Likeness.SAME
    return Likeness.OPPOSITE if abs(ratio + 1) < _AGREEMENT else Likeness.PROPORTIONAL
