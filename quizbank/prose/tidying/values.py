"""One placeholder's number, and the brackets that its neighbours call for."""

import re
from dataclasses import dataclass, replace

from quizbank.formulas.quantity import Quantity
from quizbank.formulas.values import Items
from quizbank.prose.exact_forms import ExactQuantity
from quizbank.prose.tidying.atoms import MINUS_SIGNS, Atom, Kind
from quizbank.prose.tidying.coefficients import is_symbolic
from quizbank.prose.values import Printed, ValueOf


@dataclass(frozen=True)
class Number:
    written: str
    has_unit: bool
    is_temperature: bool
    is_sum: bool

    @property
    def is_negative(self) -> bool:
        return self.written.startswith(MINUS_SIGNS)

    @property
    def size(self) -> "Number":
        return replace(self, written=self.written[self.is_negative :])

    @property
    def is_single(self) -> bool:
        """Whether it holds together under a power, or after a sign of division."""
        return re.fullmatch(r"[0-9.]+|π|\\pi", self.written) is not None


def _value_at(atom: Atom, value_of: ValueOf) -> Printed | None:
    return value_of(" ".join(atom.text[2:-2].split())) if atom.kind is Kind.VALUE else None


def is_matrix(atom: Atom, value_of: ValueOf) -> bool:
    return (
        atom.in_maths
        and not atom.is_set_apart
        and isinstance(value := _value_at(atom, value_of), Items)
        and value.is_matrix
    )


def number_at(atom: Atom, value_of: ValueOf) -> Number | None:
    """None for anything but a placeholder that prints one number."""
    value = _value_at(atom, value_of)
    if not isinstance(value, Quantity | ExactQuantity):
        return None
    is_sum = isinstance(value, ExactQuantity) and value.is_sum
    written = value.latex if atom.in_maths else value.shown
    return Number(written, bool(value.unit.factors), value.unit.is_temperature, is_sum)


def touches(previous: Atom | None, atom: Atom) -> bool:
    """Whether they stand side by side as factors do."""
    if previous is None:
        return False
    return not atom.is_set_apart if atom.in_maths else not atom.gap and previous.kind is not Kind.UNKNOWN


def runs_into(atom: Atom, following: Atom | None) -> bool:
    """In a sentence, where nothing shows whether the x of 1/2x or e^2x belongs to the 2."""
    return following is not None and not atom.in_maths and not following.gap and is_symbolic(following)


def needs_brackets(
    number: Number, atom: Atom, previous: Atom | None, following: Atom | None, *, after_operator: bool
) -> bool:
    if number.is_single:
        return False
    if number.is_negative or number.is_sum:
        is_multiplied = number.is_sum and following is not None
        if after_operator or touches(previous, atom) or atom.is_raised or is_multiplied:
            return True
    if number.has_unit:  # In a sentence, [[d]]² may be an author's way to write mm².
        return atom.is_raised and atom.in_maths
    is_divisor = previous is not None and previous.text in ("/", "÷", r"\div")
    return atom.is_raised or is_divisor or (runs_into(atom, following) and bool(re.search("[/√]", number.written)))


def bracketed(text: str, *, in_maths: bool) -> str:
    return rf"\left({text}\right)" if in_maths else f"({text})"
