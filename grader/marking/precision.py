"""`decimals` and `sigfigs`, judged on the digits as they were typed."""

import math

from grader.marking.typed.digits import Digits
from grader.marking.typed.number import Number
from quizbank.definition.asked_number import AskedNumber
from quizbank.prose.plurals import counted

_FAR_FROM_ONE = 4
"""From this power of ten on, decimal places may be those before the ×10."""


def _moved(count: range, by: int) -> range:
    return range(count.start + by, count.stop + by)


def _places(number: Number, digits: Digits) -> list[range]:
    """The ways to count them in the part's unit. There are none if the typed ones say nothing of those."""
    shift = round(exact := math.log10(number.factor))
    if not math.isclose(exact, shift, abs_tol=1e-9):  # As with degrees for radians.
        return []
    in_full = _moved(digits.places, -shift)
    is_scientific = digits.power and abs(digits.power + shift) >= _FAR_FROM_ONE
    return [in_full, _moved(digits.places, digits.power)] if is_scientific else [in_full]


def _figures(number: Number, digits: Digits) -> list[range]:
    if not number.value:
        return []
    if not number.is_shifted:
        return [digits.figures]
    # Adding 273 keeps the places and not the figures: 27 °C is as precise as 300 K.
    whole_digits = math.floor(math.log10(abs(number.value))) + 1
    return [*(_moved(places, whole_digits) for places in _places(number, digits)[:1]), digits.figures]


def precision_note(number: Number, asked: AskedNumber) -> str:
    """What to say if the answer is not rounded as the part asks; otherwise nothing."""
    if asked.decimals is None and asked.sigfigs is None:
        return ""
    wanted = asked.sigfigs or asked.decimals or 0
    rounding = counted(wanted, "significant figure" if asked.sigfigs else "decimal place")
    if number.digits is None:
        return f"The question asks for a number worked out to {rounding}."
    counts = _figures(number, number.digits) if asked.sigfigs else _places(number, number.digits)
    if not counts or any(wanted in count for count in counts):
        return ""
    return f"The question asks for {rounding}, and this has {'more' if counts[0].start > wanted else 'fewer'}."
