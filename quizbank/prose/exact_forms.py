"""Numbers as fractions, surds and multiples of π.

A form is found from the number alone. It must agree to thirteen figures, and its whole numbers must be small, so that
fewer than one number in ten thousand meets a form by chance.
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

import numpy as np

from quizbank.formulas.units import Unit

FORMS = ("fraction", "surd", "pi", "exact")

_AGREEMENT = 1e-13
_LARGEST_DENOMINATOR = 10_000
_LARGEST_PRODUCT = 10**7
"""Of a fraction's numerator and denominator."""
_LARGEST_RADICAND = 10_000
# The quadratics, A x² + B x + C, whose roots are tried.
_A, _B = np.arange(1, 17)[:, None], np.arange(-100, 101)[None, :]
_LARGEST_C = 2000


@dataclass(frozen=True)
class Form:
    """(whole + times × √radicand × π^pi_power) / over. Only a surd has a `whole`."""

    times: int
    over: int = 1
    radicand: int = 1
    pi_power: int = 0
    whole: int = 0

    def __float__(self) -> float:
        return (self.whole + self.times * math.sqrt(self.radicand) * math.pi**self.pi_power) / self.over

    @property
    def is_sum(self) -> bool:
        """Whether it needs brackets to be multiplied."""
        return bool(self.whole) and self.over == 1

    def _pieces(self, root: str, pi: str, minus: str) -> tuple[str, str, str]:
        """The sign, and what stands above and below the line."""
        symbol = root * (self.radicand > 1) + pi * (self.pi_power > 0)
        above = symbol if abs(self.times) == 1 and symbol else f"{abs(self.times)}{symbol}"
        below = str(self.over) * (self.over > 1) + pi * (self.pi_power < 0)
        if not self.whole:
            return minus * (self.times < 0), above, below
        if self.whole < 0 < self.times:
            return "", f"{above} {minus} {-self.whole}", below
        return "", f"{minus * (self.whole < 0)}{abs(self.whole)} {'+' if self.times > 0 else minus} {above}", below

    @property
    def text(self) -> str:
        sign, above, below = self._pieces(f"√{self.radicand}", "π", "−")
        if not below:
            return sign + above
        above = f"({above})" if self.whole else above
        return f"{sign}{above}/({below})" if self.over > 1 and self.pi_power < 0 else f"{sign}{above}/{below}"

    @property
    def latex(self) -> str:
        sign, above, below = self._pieces(rf"\sqrt{{{self.radicand}}}", r"\pi", "-")
        return sign + (rf"\frac{{{above}}}{{{below}}}" if below else above)


@dataclass(frozen=True)
class ExactQuantity:
    """Like a Quantity, for showing."""

    form: Form
    unit: Unit

    def __str__(self) -> str:
        return self.shown

    @property
    def is_sum(self) -> bool:
        return self.form.is_sum and not self.unit.factors

    def _grouped(self, number: str) -> str:
        return f"({number})" if self.form.is_sum and self.unit.factors else number

    @property
    def shown(self) -> str:
        text, suffix = self._grouped(self.form.text), self.unit.suffix
        # In 45/2°, the sign would seem to belong to the 2.
        return f"({text}){suffix}" if "/" in text and suffix[:1].strip() else text + suffix

    @property
    def latex(self) -> str:
        return self._grouped(self.form.latex) + self.unit.latex_suffix


def as_fraction(x: float) -> Fraction | None:
    if not math.isfinite(x):
        return None
    near = Fraction(x).limit_denominator(_LARGEST_DENOMINATOR)
    is_small = abs(near.numerator) * near.denominator <= _LARGEST_PRODUCT
    return near if is_small and abs(near - x) <= _AGREEMENT * abs(x) else None


def _split_square(number: int) -> tuple[int, int]:
    """k and r, where the number is k² r and r holds no square."""
    k = next(k for k in range(math.isqrt(number), 0, -1) if number % (k * k) == 0)
    return k, number // (k * k)


def _surd(x: float) -> Form | None:
    square = as_fraction(x * x)
    if not square:
        return None
    times, radicand = _split_square(square.numerator * square.denominator)
    share = Fraction(times if x > 0 else -times, square.denominator)
    return Form(share.numerator, share.denominator, radicand) if radicand <= _LARGEST_RADICAND else None


def _quadratic_root(x: float) -> Form | None:
    if not 1e-3 < abs(x) < 1e3:
        return None
    c = -(_A * x + _B) * x
    fits = (np.abs(c - np.rint(c)) <= _AGREEMENT * np.abs((2 * _A * x + _B) * x)) & (np.abs(c) <= _LARGEST_C)
    for row, column in np.argwhere(fits)[:1]:
        a, b = int(_A[row, 0]), int(_B[0, column])
        if (discriminant := b * b - 4 * a * round(c[row, column])) > 0:
            times, radicand = _split_square(discriminant)
            common = math.gcd(b, times, 2 * a)
            times = times if 2 * a * x + b > 0 else -times
            if 1 < radicand <= _LARGEST_RADICAND:
                return Form(times // common, 2 * a // common, radicand, whole=-b // common)
    return None


def _with_pi(x: float) -> Form | None:
    for power in (1, -1):
        if share := as_fraction(x / math.pi**power):
            return Form(share.numerator, share.denominator, pi_power=power)
    return None


@lru_cache(maxsize=4096)
def find(x: float, wanted: str = "exact") -> Form | None:
    """`wanted` is one of FORMS. Each of them allows a plain fraction too."""
    if (share := as_fraction(x)) is not None:
        return Form(share.numerator, share.denominator)
    found = (_surd(x) or _quadratic_root(x)) if wanted in ("surd", "exact") else None
    return found or (_with_pi(x) if wanted in ("pi", "exact") else None)
