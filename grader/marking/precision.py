"""`decimals` and `sigfigs`, judged on the digits as they were typed."""

import math

from grader.marking.typed.number import Number
from quizbank.definition.asked_number import AskedNumber
from quizbank.prose.plurals import counted


def precision_note(number: Number, asked: AskedNumber) -> str:
    """What to say if the answer is not rounded as the part asks; otherwise nothing."""
    if asked.decimals is None and asked.sigfigs is None:
        return ""
    wanted = asked.sigfigs or asked.decimals or 0
    rounding = counted(wanted, "significant figure" if asked.sigfigs else "decimal place")
    if number.digits is None:
        return f"The question asks for a number worked out to {rounding}."
    shift = math.log10(number.factor)
    if asked.sigfigs:
        stated = number.digits.figures if number.value else range(wanted, wanted + 1)
    elif math.isclose(shift, round(shift), abs_tol=1e-9):
        stated = range(number.digits.places.start - round(shift), number.digits.places.stop - round(shift))
    else:  # Decimal places in degrees say nothing about those in radians.
        return ""
    if wanted in stated:
        return ""
    return f"The question asks for {rounding}, and this has {'more' if stated.start > wanted else 'fewer'}."
