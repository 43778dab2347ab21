"""Rounding and writing numbers as a person does: halves go away from zero, and float noise is ignored."""

from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

NOISE = 1e-12
"""Two values closer than this, relatively, are the same value reached by different arithmetic."""

SHOWN_FIGURES = 4

_WIDE = Context(prec=700, rounding=ROUND_HALF_UP)
_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")


def round_half_up(x: Array) -> Array:
    size = np.abs(x)
    return np.asarray(np.copysign(np.floor(size + 0.5 + np.minimum(size * NOISE, 1e-3)), x))


def round_to_places(x: Array, places: Array | int) -> Array:
    scale = np.power(10.0, places)
    return np.asarray(round_half_up(x * scale) / scale)


def leading_power(x: Array) -> Array:
    """The power of ten of the first digit; 0 for zero."""
    return np.asarray(np.floor(np.log10(np.abs(x) + (x == 0)) + NOISE))


def round_to_figures(x: Array, figures: Array | int) -> Array:
    return round_to_places(x, figures - 1 - leading_power(x))


def tidy(x: float) -> float:
    """`x` without the noise in its last digits."""
    return float(f"{x:.14g}") + 0.0


def superscript(digits: str) -> str:
    return digits.translate(_RAISED)


def exact(x: float) -> Decimal:
    """Every digit that `x` really has."""
    return Decimal(f"{x + 0.0:.15g}").normalize(_WIDE)


def to_places(x: float, places: int) -> Decimal:
    rounded = Decimal(f"{x:.13g}").quantize(Decimal(1).scaleb(-places), context=_WIDE)
    return rounded if rounded else abs(rounded)


@cache
def _keeping(figures: int) -> Context:
    return Context(prec=figures, rounding=ROUND_HALF_UP)


def to_figures(x: float, figures: int = SHOWN_FIGURES, *, keep_zeros: bool = False) -> Decimal:
    rounded = _keeping(figures).create_decimal(f"{x + 0.0:.13g}")
    if keep_zeros:
        return rounded.quantize(Decimal(1).scaleb(rounded.adjusted() - figures + 1), context=_WIDE)
    return rounded.normalize(_WIDE)


def _mantissa_and_power(number: Decimal) -> tuple[str, int]:
    power = number.adjusted()
    if not number or -4 <= power < 6:
        return f"{number:f}", 0
    return f"{number.scaleb(-power, _WIDE):f}", power


def as_text(number: Decimal) -> str:
    """Such as `−28.06` or `1.392×10⁷`."""
    mantissa, power = _mantissa_and_power(number)
    return mantissa.replace("-", "−") + (f"×10{superscript(str(power))}" if power else "")


def as_latex(number: Decimal) -> str:
    mantissa, power = _mantissa_and_power(number)
    return mantissa + (rf" \times 10^{{{power}}}" if power else "")
