"""A number with its unit, holding exactly the digits that are shown."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from quizbank import numbers
from quizbank.errors import AuthorError
from quizbank.formulas.units import Unit, parse_unit

NUMBER = r"[-+−]?(?:[0-9]{1,30}(?:\.[0-9]{0,30})?|\.[0-9]{1,30})(?:[eE][-+]?[0-9]{1,3})?"
_QUANTITY = re.compile(rf"({NUMBER})(?![0-9.,])\s*(.*)", re.DOTALL)


@dataclass(frozen=True)
class Quantity:
    number: Decimal
    unit: Unit

    def __str__(self) -> str:
        """The form that `parse_quantity` reads back unchanged."""
        return f"{float(self.number):.15g} {self.unit.text}".strip()

    @property
    def shown(self) -> str:
        return self.unit.agreeing(numbers.as_text(self.number) + self.unit.suffix, self.number)

    @property
    def latex(self) -> str:
        return self.unit.agreeing(numbers.as_latex(self.number) + self.unit.latex_suffix, self.number)

    def measured_in(self, unit: Unit) -> float:
        if unit is self.unit:
            return float(self.number)
        if unit.dimension != self.unit.dimension:
            like = f"a unit like {unit.text}" if unit.text else "no unit"
            raise AuthorError(f"'{self}' is {self.unit.dimension}, not {unit.dimension}. Give it {like}.")
        if unit.is_temperature and not self.unit.as_temperature().is_temperature:
            raise AuthorError(f"'{self}' is a difference, and a temperature is needed. Write it in degC, degF or K.")
        if self.unit.is_temperature and not unit.is_temperature:
            raise AuthorError(f"'{self}' is a temperature, and a difference is needed. Write it in {unit.text}.")
        return self.unit.convert(float(self.number), unit)

    def read_like(self, unit: Unit) -> "Quantity":
        """As a value of something that is measured in `unit`, which a bare number takes."""
        if unit is self.unit:
            return self
        own = self.unit if self.unit.factors else unit
        quantity = Quantity(self.number, own.as_temperature() if unit.is_temperature else own)
        quantity.measured_in(unit)
        return quantity


def starts_with_number(text: str) -> bool:
    return re.match(NUMBER, text.strip()) is not None


@lru_cache(maxsize=8192)  # A class shares few values, and each stored answer needs its own read again.
def parse_quantity(text: str) -> Quantity:
    """Read `80 GPa`, `80 [GPa]` or `0.5`."""
    match = _QUANTITY.fullmatch(text.strip())
    if not match:
        raise AuthorError(f"'{text[:60]}' is not a value. Write a number and its unit, as in 80 GPa or 0.5.")
    number = float(match[1].replace("−", "-"))
    if not math.isfinite(number):
        raise AuthorError(f"'{text[:60]}' is too large. Use a smaller number.")
    if not number and re.match(r"[^eE]*[1-9]", match[1]):
        raise AuthorError(f"'{text[:60]}' is too small to tell from zero. Use a larger number.")
    return Quantity(numbers.exact(number), parse_unit(match[2].removeprefix("[").removesuffix("]")))


def parse_number(text: str) -> Decimal:
    if not re.fullmatch(NUMBER, text.strip()):
        raise AuthorError(f"'{text[:60]}' is not a number. Write digits only, and put any unit under 'unit'.")
    return parse_quantity(text).number
