"""Remainders, and the numbers of ways to choose and arrange."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress

import numpy as np

from quizbank.formulas import faults, kinds
from quizbank.formulas.faults import Checked, fault
from quizbank.formulas.functions.function import Function
from quizbank.formulas.latex import ATOM, POWER, SUM, Piece, bracketed
from quizbank.formulas.numerics.noise import equal, is_whole
from quizbank.numbers import Array

_BY_ZERO = fault("mod divides by zero.")
_TOO_MANY_TIMES = fault("mod is given a number over 10¹¹ times its divisor, so rounding would decide the remainder.")
_NOT_A_COUNT = fault("factorial, comb and perm take whole numbers that are not negative.")
_TOO_LARGE = fault("the result of factorial, comb or perm is larger than 10³⁰⁸.")

_EXACT_BELOW = 2.0**53
_SURE_OVERFLOW = 1100
"""A product of this many factors, each at least 2, is no float."""


def _mod(a: Array, b: Array) -> Checked:
    times = a / b
    whole = (a == np.rint(a)) & (b == np.rint(b)) & (np.abs(a) < _EXACT_BELOW)
    # 0.3 is three times 0.1, though not in floats. Whole numbers are exact, and need no such allowance.
    value = np.where(~whole & equal(times, np.rint(times)), 0.0, np.mod(a, b))
    lost = ~whole & (np.abs(times) > 1e11)
    return Checked(value, faults.first(faults.where(b == 0, _BY_ZERO), faults.where(lost, _TOO_MANY_TIMES)))


def _ways(count: Callable[[int, int], int], factors: Callable[[int, int], int]) -> Callable[[Array, Array], Checked]:
    def one(pair: complex) -> float:
        n, k = int(pair.real), int(pair.imag)
        if k > n:
            return 0.0
        if factors(n, k) * max(1, math.log2(n / k) if k else 0) < _SURE_OVERFLOW:
            with suppress(OverflowError):
                return float(count(n, k))
        return math.inf

    def compute(n: Array, k: Array) -> Checked:
        usable = is_whole(n) & is_whole(k) & (n >= 0) & (k >= 0)
        pairs, which = np.unique(np.where(usable, np.rint(n) + 1j * np.rint(k), 0).ravel(), return_inverse=True)
        value = np.array([one(pair) for pair in pairs.tolist()])[which].reshape(usable.shape)
        return Checked(
            value, faults.first(faults.where(~usable, _NOT_A_COUNT), faults.where(value > 1e308, _TOO_LARGE))
        )

    return compute


_perm = _ways(math.perm, lambda n, k: k)
_comb = _ways(math.comb, lambda n, k: min(k, n - k))


def _set_mod(args: Sequence[Piece]) -> Piece:
    return rf"{bracketed(args[0], POWER)}\ \text{{mod}}\ {bracketed(args[1], POWER)}", SUM


FUNCTIONS = (
    Function("mod(a, b)", "The remainder of a / b, with the sign of b", _mod, kinds.alike, _set_mod, can_fail=True),
    Function(
        "factorial(n)",
        "n!, for n up to 170",
        lambda n: _perm(n, n),
        latex=lambda args: (bracketed(args[0], ATOM) + "!", POWER),
        can_fail=True,
        cost=30,
    ),
    Function(
        "comb(n, k)",
        "The ways to choose k things from n, in any order",
        _comb,
        latex=lambda args: (f"{{}}^{{{args[0][0]}}}C_{{{args[1][0]}}}", POWER),
        can_fail=True,
        cost=30,
    ),
    Function(
        "perm(n, k)",
        "The ways to put k things from n in order",
        _perm,
        latex=lambda args: (f"{{}}^{{{args[0][0]}}}P_{{{args[1][0]}}}", POWER),
        can_fail=True,
        cost=30,
    ),
)
