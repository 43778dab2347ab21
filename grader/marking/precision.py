"""`decimals` and `sigfigs`, judged on the digits as they were typed."""

import math

from grader.marking.typed.number import Number
from quizbank.display.statement import counted
from quizbank.parts import NumberPart


def precision_note(number: Number, part: NumberPart) -> str:
    """What to say if the answer is not rounded as the part asks; otherwise nothing."""
    if part.decimals is None and part.sigfigs is None:
        return ""
    wanted = part.sigfigs or part.decimals or 0
    asked = counted(wanted, "significant figure" if part.sigfigs else "decimal place")
    if number.digits is None:
        return f"The question asks for a number worked out to {asked}."
    shift = math.log10(number.factor)
    if part.sigfigs:
        stated = number.digits.figures if number.value else range(wanted, wanted + 1)
    elif math.isclose(shift, round(shift), abs_tol=1e-9):
        stated = range(number.digits.places.start - round(shift), number.digits.places.stop - round(shift))
    else:  # Decimal places in degrees say nothing about those in radians.
        return ""
    if wanted in stated:
        return ""
    return f"The question asks for {asked}, and this has {'more' if stated.start > wanted else 'fewer'}."
