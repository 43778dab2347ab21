"""A number that a part asks for, and how close an answer must come."""

from dataclasses import dataclass
from typing import Any, Literal

from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import Unit

Interval = tuple[float, float]
Sense = Literal[
    "tension", "compression", "up", "down", "left", "right", "clockwise", "anticlockwise", "sagging", "hogging"
]


@dataclass(frozen=True)
class Tolerance:
    """A half-width: a share of the key, or an amount in the part's unit. Or none at all, but the rounding asked."""

    relative: float = 0.0
    absolute: float = 0.0
    exact: bool = False


@dataclass(frozen=True, kw_only=True)
class AskedNumber:
    name: str
    line: int
    answer: Formula
    unit: Unit
    tolerance: Tolerance | None = None
    accept: tuple[Interval, ...] = ()
    decimals: int | None = None
    sigfigs: int | None = None
    ignore_sign: bool = False
    positive: str = ""
    """The sense that counts as positive, such as tension. Without one, a typed word of sense is only a remark."""

    @property
    def auto(self) -> bool:
        return self.tolerance is None and not self.accept

    @property
    def exact(self) -> bool:
        return self.tolerance is not None and self.tolerance.exact

    def differs(self, right: Any, other: Any) -> Any:
        """Whether another value is a different answer from the right one. Takes numbers or arrays."""
        if self.ignore_sign:
            right, other = abs(right), abs(other)
        return abs(other - right) > 1e-9 * abs(right)
