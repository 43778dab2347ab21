"""One written number: its separators, and how precisely it is stated."""

import re
from dataclasses import dataclass
from decimal import Decimal

from grader.marking.marks import Unreadable

WRITTEN = r"(?:[0-9]|[.,](?=[0-9]))(?:[0-9]|[.,](?![A-Za-df-z])|['_ ](?=[0-9]))*"
"""Digits with anything that may separate them, right or wrong."""

SEVERAL_NUMBERS = "This looks like more than one number. Give one answer."

# Thousands, or lakhs and crores.
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:_[0-9]{3})+|[1-9][0-9]?(?:_[0-9]{2})+_[0-9]{3}")
_GROUPED_FRACTION = re.compile(r"(?:[0-9]{3} )+[0-9]{1,4}")


def _is_grouped(whole: str) -> bool:
    separators = set(re.sub("[0-9]", "", whole))
    return len(separators) == 1 and _GROUPED.fullmatch(whole.replace(separators.pop(), "_")) is not None


def _decimal_mark_in(written: str, course_mark: str) -> str | None:
    marks = re.findall("[.,]", written)
    if not marks or (len(marks) > 1 and len(set(marks)) == 1):
        return None
    # Only a number such as 1,200 can be read both ways, and there the course decides.
    return None if len(marks) == 1 and marks[0] != course_mark and _is_grouped(written) else marks[-1]


def ungroup(written: str, course_mark: str) -> str:
    """The number with a decimal point and no other separator."""
    mark = _decimal_mark_in(written, course_mark)
    whole, _, fraction = written.rpartition(mark) if mark else (written, "", "")
    if (not whole or whole.isdigit() or _is_grouped(whole)) and (
        not fraction or fraction.isdigit() or _GROUPED_FRACTION.fullmatch(fraction)
    ):
        return (re.sub("[^0-9]", "", whole) or "0") + (f".{fraction.replace(' ', '')}" if fraction else "")
    if " " in written:
        raise Unreadable(SEVERAL_NUMBERS)
    raise Unreadable(f"Cannot tell where the decimal mark is in “{written}”. Use only one, as in 1234{course_mark}5.")


@dataclass(frozen=True, slots=True)
class Digits:
    """A number as it was stated, such as `-1.10` with the power 0."""

    mantissa: str
    power: int = 0

    @property
    def _unsure_zeros(self) -> int:
        """Zeros at the end of a whole number may or may not count."""
        digits = self.mantissa.lstrip("-0")
        return 0 if "." in digits else len(digits) - len(digits.rstrip("0"))

    def shifted(self, places: int) -> "Digits":
        """Times a power of ten, so that 2.5 lakh is 250000."""
        return Digits(f"{Decimal(f'{self.mantissa}e{places}'):f}", self.power)

    def negated(self) -> "Digits":
        return Digits(self.mantissa[1:] if self.mantissa[0] == "-" else f"-{self.mantissa}", self.power)

    @property
    def figures(self) -> range:
        most = len(Decimal(self.mantissa).as_tuple().digits)
        return range(most - self._unsure_zeros, most + 1)

    @property
    def places(self) -> range:
        most = len(self.mantissa.partition(".")[2]) - self.power
        return range(most - self._unsure_zeros, most + 1)
