"""The error function and the standard normal distribution."""

import math
from statistics import NormalDist

import numpy as np

from quizbank.formulas import faults
from quizbank.formulas.faults import Checked, fault
from quizbank.formulas.functions.function import Function
from quizbank.formulas.latex import called
from quizbank.formulas.numerics.looping import one_by_one
from quizbank.numbers import Array

_NOT_A_PROBABILITY = fault("normal_inv takes a probability above 0 and below 1.")


def _normal_inv(p: Array) -> Checked:
    usable = (p > 0) & (p < 1)
    value = one_by_one(NormalDist().inv_cdf, np.where(usable, p, 0.5))
    return Checked(value, faults.where(~usable, _NOT_A_PROBABILITY))


FUNCTIONS = (
    Function("erf(x)", "The error function", lambda x: one_by_one(math.erf, x), cost=30),
    Function(
        "normal_cdf(z)",
        "The chance that a standard normal variable is below z",
        lambda z: one_by_one(math.erfc, -z / math.sqrt(2)) / 2,
        latex=called(r"\Phi"),
        cost=30,
    ),
    Function(
        "normal_inv(p)",
        "The z that a standard normal variable is below with chance p",
        _normal_inv,
        latex=called(r"\Phi^{-1}"),
        can_fail=True,
        cost=60,
    ),
)
