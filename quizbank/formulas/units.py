"""Units as authors write them."""

import math
import re
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from quizbank.errors import AuthorError, suggest
from quizbank.numbers import superscript

MAX_UNIT_LENGTH = 60

_BASES = ("kg", "m", "s", "K", "A", "mol", "INR")


@dataclass(frozen=True)
class Dimension:
    """Powers of mass, length, time, temperature, current, amount of substance and money. Angles have none."""

    powers: tuple[Fraction | int, ...] = (0,) * len(_BASES)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(tuple(a * power for a in self.powers))

    def __str__(self) -> str:
        for unit, kind in _KINDS.items():
            if parse_unit(unit).dimension == self:
                return f"{kind} ({unit})" if unit else kind
        factors = zip(_BASES, self.powers, strict=True)
        return "a quantity in " + "*".join(
            b if p == 1 else f"{b}^{p}" if p == int(p) else f"{b}^({p})" for b, p in factors if p
        )


PURE = Dimension()

_KINDS = {
    "": "a pure number",
    "m": "a length",
    "m^2": "an area",
    "m^3": "a volume or section modulus",
    "m^4": "a second moment of area",
    "kg": "a mass",
    "s": "a time",
    "K": "a temperature",
    "N": "a force",
    "N*m": "a torque or energy",
    "N/m": "a force per length",
    "N*m^2": "a rigidity",
    "Pa": "a stress",
    "W": "a power",
    "Hz": "a turning speed",
    "m/s": "a speed",
    "rad/m": "a twist per length",
    "kg/m^3": "a density",
    "m/s^2": "an acceleration",
    "kg/s": "a mass flow",
    "m^3/s": "a volume flow",
    "J/kg": "an energy per mass",
    "J/(kg*K)": "a specific heat or entropy",
    "W/m^2": "a heat flux",
    "W/(m*K)": "a thermal conductivity",
    "W/(m^2*K)": "a heat transfer coefficient",
    "Pa*s": "a dynamic viscosity",
    "m^2/s": "a kinematic viscosity or diffusivity",
    "A": "a current",
    "V": "a voltage",
    "ohm": "a resistance",
    "mol": "an amount of substance",
    "INR": "a sum of money",
}

PREFIXES = {"G": 1e9, "M": 1e6, "k": 1e3, "d": 1e-1, "c": 1e-2, "m": 1e-3, "µ": 1e-6, "n": 1e-9}

_MASS, _LENGTH, _TIME, TEMPERATURE, _CURRENT, _AMOUNT, _MONEY = (
    Dimension(tuple(int(other == base) for other in _BASES)) for base in _BASES
)
RATE = PURE / _TIME
_FORCE = _MASS * _LENGTH / _TIME**2
_STRESS = _FORCE / _LENGTH**2
_ENERGY = _FORCE * _LENGTH
_POWER = _ENERGY / _TIME
_VOLTAGE = _POWER / _CURRENT

# symbol: (its size in SI units, its dimension, the prefixes that it takes)
# The sizes are Pint's to the last bit, rounding errors included. Stored attempts were marked with them.
DEFINITIONS = {
    "m": (1.0, _LENGTH, "kdcmµn"),
    "g": (0.001, _MASS, "Mkm"),
    "s": (1.0, _TIME, "mµn"),
    "N": (1.0, _FORCE, "GMkcm"),
    "Pa": (1.0, _STRESS, "GMkm"),
    "J": (1.0, _ENERGY, "GMkmµ"),
    "W": (1.0, _POWER, "GMkm"),
    "Hz": (1.0, RATE, "Mk"),
    "rad": (1.0, PURE, "mµ"),
    "bar": (100000.0, _STRESS, "km"),
    "L": (0.0010000000000000002, _LENGTH**3, "kmµ"),
    "gf": (0.00980665, _FORCE, "k"),
    "tf": (9806.65, _FORCE, ""),
    "t": (1000.0, _MASS, ""),
    "atm": (101325.0, _STRESS, ""),
    "PS": (735.49875, _POWER, ""),
    "hp": (745.6998715822701, _POWER, ""),
    "in": (0.0254, _LENGTH, ""),
    "ft": (0.30479999999999996, _LENGTH, ""),
    "yd": (0.9144, _LENGTH, ""),
    "mil": (2.5399999999999997e-05, _LENGTH, ""),
    "ozf": (0.2780138509537813, _FORCE, ""),
    "dyn": (1e-05, _FORCE, ""),
    "lb": (0.4535923700000001, _MASS, ""),
    "lbf": (4.4482216152605005, _FORCE, "k"),
    "kip": (4448.221615260501, _FORCE, ""),
    "psi": (6894.7572931683635, _STRESS, "Mk"),
    "ksi": (6894757.293168363, _STRESS, ""),
    "min": (60.0, _TIME, ""),
    "h": (3600.0, _TIME, ""),
    "deg": (0.017453292519943295, PURE, ""),
    "rev": (1.0, PURE, ""),
    "rpm": (0.016666666666666666, RATE, ""),
    "rps": (1.0, RATE, ""),
    "K": (1.0, TEMPERATURE, ""),
    "degC": (1.0, TEMPERATURE, ""),
    "degF": (0.5555555555555556, TEMPERATURE, ""),
    "%": (0.01, PURE, ""),
    "strain": (1.0, PURE, "µ"),
    "dB": (1.0, PURE, ""),  # A label for a level that a formula has already worked out.
    "sr": (1.0, PURE, ""),
    "A": (1.0, _CURRENT, "kmµ"),
    "V": (1.0, _VOLTAGE, "Mkmµ"),
    "ohm": (1.0, _VOLTAGE / _CURRENT, "Mkmµ"),
    "mol": (1.0, _AMOUNT, "km"),
    "Wh": (3600.0, _ENERGY, "GMk"),
    "cal": (4.184, _ENERGY, "Mk"),
    "Btu": (1055.056, _ENERGY, "k"),
    "TR": (3516.853333333333, _POWER, ""),
    "P": (0.1, _STRESS * _TIME, "cm"),
    "St": (0.0001, _LENGTH**2 / _TIME, "c"),
    "mmHg": (133.322387415, _STRESS, ""),
    "cmHg": (1333.22387415, _STRESS, ""),
    "inHg": (3386.388640341, _STRESS, ""),
    "mHg": (133322.387415, _STRESS, ""),
    "mWC": (9806.65, _STRESS, "cm"),  # A column of water
    "inWC": (249.08891, _STRESS, ""),
    "mi": (1609.344, _LENGTH, ""),
    "knot": (1852 / 3600, _LENGTH / _TIME, ""),
    "ha": (10000.0, _LENGTH**2, ""),
    "quintal": (100.0, _MASS, ""),
    "eV": (1.602176634e-19, _ENERGY, "Mk"),
    "ppm": (1e-06, PURE, ""),
    "day": (86400.0, _TIME, ""),
    "week": (604800.0, _TIME, ""),
    "month": (2628000.0, _TIME, ""),  # A twelfth of a year
    "year": (31536000.0, _TIME, ""),  # 365 days
    "INR": (1.0, _MONEY, ""),
}
# Where each scale of temperature starts, in kelvin: exactly, and as a hand calculation takes it (273 and 460).
_ZEROS = {"K": (0.0, 0.0), "degC": (273.15, 273.0), "degF": (459.67 / 1.8, 460 / 1.8)}
_DIFFERENCE = "delta_"
_PERIODS = ("day", "week", "month", "year")
_ANGLES = {"rad", "deg"}
_TURNS = {"Hz", "rev", "rpm", "rps"}
_SHOWN_AS = {"deg": "°", "degC": "°C", "degF": "°F", "µstrain": "µε", "strain": "ε"}
_SHOWN_AS |= {f"{prefix}ohm": f"{prefix}Ω" for prefix in ["", *DEFINITIONS["ohm"][2]]}
_ALIASES = {shown: symbol for symbol, shown in _SHOWN_AS.items()} | {_DIFFERENCE + scale: scale for scale in _ZEROS}
_ALIASES |= {"microstrain": "µstrain", "l": "L", "ml": "mL", "hr": "h", "Rs": "INR", "₹": "INR", "BTU": "Btu"}
_ALIASES |= {f"{period}s": period for period in _PERIODS}
_SPELT_OUT = {"litre": "L", "liter": "L", "tonne": "t", "hour": "h", "minute": "min", "second": "s", "sec": "s"}
_ALIASES |= {word + plural: symbol for word, symbol in _SPELT_OUT.items() for plural in ("", "s")}

SYMBOLS: dict[str, tuple[str, str]] = {
    prefix + base: (prefix, base) for base, (_, _, prefixes) in DEFINITIONS.items() for prefix in ["", *prefixes]
}
"""Every unit symbol, with its prefix and its base."""


@dataclass(frozen=True)
class Unit:
    """A product of symbols. `angles` and `turns` count its factors that measure angle or count turns."""

    text: str
    factors: tuple[tuple[str, int], ...]
    scale: float
    dimension: Dimension
    angles: int
    turns: int
    is_temperature: bool = False
    """Whether it is a scale of temperature. Otherwise degC, degF and K measure differences."""

    def __hash__(self) -> int:
        return hash(self.text)

    def as_temperature(self) -> "Unit":
        """The scale that a lone degC, degF or K stands for in format 2. Any other unit is unchanged."""
        is_lone = len(self.factors) == 1 and self.dimension == TEMPERATURE
        return replace(self, is_temperature=True) if is_lone and not self.is_named_a_difference else self

    def as_difference(self) -> "Unit":
        return parse_unit(_DIFFERENCE + self.factors[0][0]) if self.is_temperature else self

    @property
    def is_named_a_difference(self) -> bool:
        return _DIFFERENCE in self.text

    @cached_property
    def zero(self) -> float:
        """What its 0 is in SI."""
        return _ZEROS[self.factors[0][0]][0] if self.is_temperature else 0.0

    @cached_property
    def zero_by_hand(self) -> float:
        return _ZEROS[self.factors[0][0]][1] if self.is_temperature else 0.0

    def to_si(self, number: Any) -> Any:
        """Takes a number or an array."""
        return number * self.scale + self.zero if self.zero else number * self.scale

    def from_si(self, value: Any) -> Any:
        if not self.zero:
            return value / self.scale
        # Taking away 273.15 leaves noise, which would turn 0 °C into 6e-14 °C.
        number = np.round((value - self.zero) / self.scale, 10) + 0.0
        return number if isinstance(value, np.ndarray) else float(number)

    def convert(self, number: float, target: "Unit") -> float:
        """`number` of this unit in `target`, which decides whether degrees are a temperature or a difference."""
        if target.is_temperature and (scale := self.as_temperature()).zero != target.zero:
            return float(round((scale.to_si(number) - target.zero) / target.scale, 10)) + 0.0
        return number * self.to(target)

    @cached_property
    def shown(self) -> str:
        """Such as `N·m` or `N/mm²`."""

        def product(factors: list[tuple[str, int]]) -> str:
            return "·".join(_SHOWN_AS.get(s, s) + (superscript(str(p)) if p != 1 else "") for s, p in factors)

        above = [(symbol, power) for symbol, power in self.factors if power > 0]
        below = [(symbol, -power) for symbol, power in self.factors if power < 0]
        if not above or not below:
            return product(list(self.factors))
        return f"{product(above)}/" + (product(below) if len(below) == 1 else f"({product(below)})")

    @cached_property
    def suffix(self) -> str:
        """What follows a number: the unit, after a space unless it is a degree or per cent sign."""
        match self.factors:
            case [(period, 1 | -1 as power)] if period in _PERIODS:
                return f" {period}s" if power == 1 else f" per {period}"
        tight = not self.factors or self.factors[0][0] in ("deg", "%")
        return self.shown if tight else f" {self.shown}"

    def agreeing(self, written: str, number: Decimal) -> str:
        """A number and this unit as they are written, but for "1 day" in place of "1 days"."""
        is_one_period = abs(number) == 1 and len(self.factors) == 1 and self.factors[0][0] in _PERIODS
        return written.replace(f"{self.factors[0][0]}s", self.factors[0][0]) if is_one_period else written

    @cached_property
    def latex_suffix(self) -> str:
        suffix = self.suffix.replace("%", r"\%")
        space = r"\," if suffix.startswith(" ") else ""
        return rf"{space}\text{{{suffix.strip()}}}" if suffix else ""

    def to(self, target: "Unit") -> float:
        """How many `target` make one of this. A turn is 2π where one side counts turns and the other angle."""
        ratio = self.scale / target.scale
        if self.turns - target.turns == target.angles - self.angles:
            ratio *= math.tau ** (self.turns - target.turns)
        return ratio


def compose(factors: tuple[tuple[str, int], ...], text: str | None = None) -> Unit:
    """The unit that is the product of these (symbol, power) pairs."""
    scale, dimension, angles, turns = 1.0, PURE, 0, 0
    for symbol, power in factors:
        prefix, base = SYMBOLS[symbol]
        base_scale, base_dimension, _ = DEFINITIONS[base]
        scale *= (PREFIXES.get(prefix, 1.0) * base_scale) ** power
        dimension *= base_dimension**power
        angles += power * (base in _ANGLES)
        turns += power * (base in _TURNS)
    if text is None:
        text = "*".join(symbol if power == 1 else f"{symbol}^{power}" for symbol, power in factors)
    return Unit(text, factors, float(f"{scale:.15g}"), dimension, angles, turns)


_FACTOR = re.compile(r"((?:delta_)?[A-Za-zµ°ε%Ω₹]+)(?:(?:\^|\*\*)\(?(-?[1-9])\)?|(⁻?[¹²³⁴⁵⁶]|[2-6]))?")
_LOOKALIKES = str.maketrans({"\u03bc": "µ", "\u2126": "Ω", "º": "°", "℃": "°C", "℉": "°F"})
_LOWERED = str.maketrans("¹²³⁴⁵⁶⁻", "123456-")


def _pulled_apart(group: str) -> list[str]:
    """The factors that are run together in `mK`, `m2K` or `kg-K`; none if it is not made of symbols."""
    factors: list[str] = []
    for letters, power in re.findall(r"([A-Za-zµ°]+)\^?([2-6]?)", group.translate(_LOWERED)):
        cuts = ([letters[:cut], letters[cut:]] for cut in range(len(letters), 0, -1))
        pieces = next((pair for pair in cuts if all(_ALIASES.get(p, p) in SYMBOLS for p in pair if p)), None)
        if pieces is None:
            return []
        factors += [_ALIASES.get(piece, piece) for piece in pieces if piece]
        factors[-1] += f"^{power}" if power else ""
    return factors


def _respelt(text: str) -> str:
    """How a unit in a textbook's spelling is written here, where that is plain."""
    above, *below = (_pulled_apart(group) for group in text.split("/"))
    if not above or not all(below) or len(below) > 1 or re.search(r"[^A-Za-zµ°2-6²³^/*·. -]|-[0-9]", text):
        return ""
    return "*".join(above) + "".join(f"/({'*'.join(group)})" if group[1:] else f"/{group[0]}" for group in below)


def _symbol(word: str, text: str) -> str:
    symbol = _ALIASES.get(word, word)
    if symbol[0] == "u" and "µ" + symbol[1:] in SYMBOLS:
        return "µ" + symbol[1:]
    if symbol in SYMBOLS:
        return symbol
    if word in ("C", "F"):
        raise AuthorError(
            f"'{word}' is not a unit. Write deg{word} for a temperature, or delta_deg{word} for a change."
        )
    if word == "cc":
        raise AuthorError("'cc' is not a unit. Write cm^3.")
    # KJ and PA are slips of case, but Nm is not meant for nanometres.
    is_slip_of_case = word.lower() in map(str.lower, SYMBOLS) and not word.startswith("N")
    if not is_slip_of_case and (respelt := _respelt(text)):
        raise AuthorError(f"'{word}' is not a unit. Did you mean '{respelt}'?")
    raise AuthorError(f"'{word}' is not a unit. {suggest(word, SYMBOLS)}")


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read a unit such as `kN*m`, `N/mm^2` or `W/(m*K)`. Nothing, or `1`, is a pure number."""
    text = text.strip()
    if len(text) > MAX_UNIT_LENGTH:
        raise AuthorError(f"This unit is longer than {MAX_UNIT_LENGTH} characters. Shorten it.")
    if text in ("", "1"):
        return compose((), "")

    def malformed() -> AuthorError:
        mend = f"Did you mean '{respelt}'?" if (respelt := _respelt(text)) not in ("", text) else ""
        return AuthorError(f"'{text}' is not a unit. {mend or 'Write units as in N*m, N/mm^2 or W/(m*K).'}")

    factors = []
    for position, group in enumerate(piece.strip() for piece in text.translate(_LOOKALIKES).split("/")):
        if position == 0 and group in ("", "1"):
            continue
        bracketed = group.startswith("(") and group.endswith(")")
        words = re.split(r"\s*(?:(?<!\*)\*(?!\*)|·)\s*|\s+", group[1:-1].strip() if bracketed else group)
        if position and len(words) > 1 and not bracketed:
            raise AuthorError(f"'{text}' can be read in two ways. Put brackets around all that divides.")
        for word in words:
            match = _FACTOR.fullmatch(word)
            if not match:
                raise malformed()
            power = int(match[2] or (match[3] or "1").translate(_LOWERED))
            factors.append((_symbol(match[1], text), -power if position else power))
    if sum(abs(power) for _, power in factors) > 20:
        raise malformed()
    return compose(tuple(factors), text)
