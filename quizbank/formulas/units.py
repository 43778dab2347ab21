"""Units as authors write them. Pint supplies the factors and never sees anyone's text."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from typing import Any

from quizbank.errors import AuthorError, suggest
from quizbank.numbers import superscript

MAX_UNIT_LENGTH = 60

_BASES = {"[mass]": "kg", "[length]": "m", "[time]": "s", "[temperature]": "K"}


@dataclass(frozen=True)
class Dimension:
    """Powers of mass, length, time and temperature. Angles have none."""

    powers: tuple[Fraction | int, ...] = (0, 0, 0, 0)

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
        factors = zip(_BASES.values(), self.powers, strict=True)
        return "a quantity in " + "*".join(b if p == 1 else f"{b}^{p}" for b, p in factors if p)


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
}

PREFIXES = {"G": 1e9, "M": 1e6, "k": 1e3, "d": 1e-1, "c": 1e-2, "m": 1e-3, "µ": 1e-6, "n": 1e-9}

# symbol: (Pint's name for it, the prefixes that it takes)
_DEFINITIONS = {
    "m": ("meter", "kdcmµn"),
    "g": ("gram", "Mkm"),
    "s": ("second", "mµn"),
    "N": ("newton", "GMkcm"),
    "Pa": ("pascal", "GMkm"),
    "J": ("joule", "GMkmµ"),
    "W": ("watt", "GMkm"),
    "Hz": ("hertz", "Mk"),
    "rad": ("radian", "mµ"),
    "bar": ("bar", "km"),
    "L": ("liter", "m"),
    "gf": ("gram_force", "k"),
    "tf": ("force_metric_ton", ""),
    "t": ("metric_ton", ""),
    "atm": ("atmosphere", ""),
    "PS": ("metric_horsepower", ""),
    "hp": ("horsepower", ""),
    "in": ("inch", ""),
    "ft": ("foot", ""),
    "yd": ("yard", ""),
    "mil": ("thou", ""),
    "ozf": ("force_ounce", ""),
    "dyn": ("dyne", ""),
    "lb": ("pound", ""),
    "lbf": ("force_pound", "k"),
    "kip": ("kip", ""),
    "psi": ("psi", "Mk"),
    "ksi": ("ksi", ""),
    "min": ("minute", ""),
    "h": ("hour", ""),
    "deg": ("degree", ""),
    "rev": ("count", ""),
    "rpm": ("1 / minute", ""),
    "rps": ("1 / second", ""),
    "K": ("kelvin", ""),
    "degC": ("delta_degC", ""),
    "degF": ("delta_degF", ""),
    "%": ("percent", ""),
    "strain": ("count", "µ"),
}
_ANGLES = {"rad", "deg"}
_TURNS = {"Hz", "rev", "rpm", "rps"}
_SHOWN_AS = {"deg": "°", "degC": "°C", "degF": "°F", "µstrain": "µε", "strain": "ε"}
_ALIASES = {shown: symbol for symbol, shown in _SHOWN_AS.items()} | {"microstrain": "µstrain"}

SYMBOLS: dict[str, tuple[str, str]] = {
    prefix + base: (prefix, base) for base, (_, prefixes) in _DEFINITIONS.items() for prefix in ["", *prefixes]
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
        tight = not self.factors or self.factors[0][0] in ("deg", "%")
        return self.shown if tight else f" {self.shown}"

    def to(self, target: "Unit") -> float:
        """How many `target` make one of this. A turn is 2π where one side counts turns and the other angle."""
        ratio = self.scale / target.scale
        if self.turns - target.turns == target.angles - self.angles:
            ratio *= math.tau ** (self.turns - target.turns)
        return ratio


@cache
def _registry() -> Any:
    import pint  # Slow to load, and not every command needs it.

    return pint.UnitRegistry()


@cache
def _measure(base: str) -> tuple[float, Dimension]:
    quantity = _registry().Quantity(1.0, _DEFINITIONS[base][0]).to_base_units()
    return float(quantity.magnitude), Dimension(tuple(int(quantity.dimensionality[b]) for b in _BASES))


def compose(factors: tuple[tuple[str, int], ...], text: str | None = None) -> Unit:
    """The unit that is the product of these (symbol, power) pairs."""
    scale, dimension, angles, turns = 1.0, PURE, 0, 0
    for symbol, power in factors:
        prefix, base = SYMBOLS[symbol]
        base_scale, base_dimension = _measure(base)
        scale *= (PREFIXES.get(prefix, 1.0) * base_scale) ** power
        dimension *= base_dimension**power
        angles += power * (base in _ANGLES)
        turns += power * (base in _TURNS)
    if text is None:
        text = "*".join(symbol if power == 1 else f"{symbol}^{power}" for symbol, power in factors)
    return Unit(text, factors, float(f"{scale:.15g}"), dimension, angles, turns)


_FACTOR = re.compile(r"([A-Za-zµ°ε%]+)(?:(?:\^|\*\*)\(?(-?[1-9])\)?|(⁻?[¹²³⁴⁵⁶]|[2-6]))?")
_LOWERED = str.maketrans("¹²³⁴⁵⁶⁻", "123456-")


def _symbol(word: str) -> str:
    symbol = _ALIASES.get(word, word)
    if symbol[0] == "u" and "µ" + symbol[1:] in SYMBOLS:
        return "µ" + symbol[1:]
    if symbol in SYMBOLS:
        return symbol
    for cut in range(len(word) - 1, 0, -1):
        if word[:cut] in SYMBOLS and word[cut:] in SYMBOLS:
            raise AuthorError(f"'{word}' is not a unit. Did you mean '{word[:cut]}*{word[cut:]}'?")
    raise AuthorError(f"'{word}' is not a unit. {suggest(word, SYMBOLS)}")


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read a unit such as `kN*m`, `N/mm^2` or `W/(m*K)`. Nothing, or `1`, is a pure number."""
    text = text.strip()
    if len(text) > MAX_UNIT_LENGTH:
        raise AuthorError(f"This unit is longer than {MAX_UNIT_LENGTH} characters. Shorten it.")
    if text in ("", "1"):
        return compose((), "")
    malformed = AuthorError(f"'{text}' is not a unit. Write units as in N*m, N/mm^2 or W/(m*K).")
    factors = []
    for position, group in enumerate(piece.strip() for piece in text.replace("μ", "µ").split("/")):
        if position == 0 and group in ("", "1"):
            continue
        bracketed = group.startswith("(") and group.endswith(")")
        words = re.split(r"\s*(?:(?<!\*)\*(?!\*)|·)\s*|\s+", group[1:-1].strip() if bracketed else group)
        if position and len(words) > 1 and not bracketed:
            raise AuthorError(f"'{text}' can be read in two ways. Put brackets around all that divides.")
        for word in words:
            match = _FACTOR.fullmatch(word)
            if not match:
                raise malformed
            power = int(match[2] or (match[3] or "1").translate(_LOWERED))
            factors.append((_symbol(match[1]), -power if position else power))
    if sum(abs(power) for _, power in factors) > 20:
        raise malformed
    return compose(tuple(factors), text)
