"""The words and abbreviations that people use for units."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache

from quizbank.formulas.units import SYMBOLS

Factors = tuple[tuple[str, int], ...]

_PREFIX_NAMES = {
    "G": "giga",
    "M": "mega",
    "k": "kilo",
    "d": "deci",
    "c": "centi",
    "m": "milli",
    "µ": "micro",
    "n": "nano",
}
PREFIX_WORDS = "|".join(_PREFIX_NAMES.values())

_NAMES = {
    "m": "metre meter mtr mt",
    "g": "gram gramme gm grm",
    "s": "second sec",
    "N": "newton nt",
    "Pa": "pascal",
    "J": "joule",
    "W": "watt",
    "Hz": "hertz cps",
    "rad": "radian rd",
    "bar": "bar",
    "mbar": "hpa hectopascal",
    "L": "litre liter ltr lit lt",
    "gf": "gramforce gramweight gwt pond",
    "kgf": "kp",
    "tf": "tonneforce tonnef",
    "t": "tonne ton mt",
    "atm": "atmosphere",
    "hp": "horsepower bhp ihp",
    "PS": "metrichorsepower metrichp cv",
    "in": 'inch inches "',
    "ft": "foot feet '",
    "yd": "yard",
    "mil": "thou",
    "lb": "pound lbm",
    "lbf": "poundforce poundf",
    "ozf": "oz ounce ounceforce",
    "kip": "kilopound klb",
    "Mpsi": "msi",
    "dyn": "dyne",
    "min": "minute mint",
    "h": "hour hr",
    "deg": "degree dg °",
    "rev": "revolution turn rotation cycle r",
    "K": "kelvin",
    "degC": "celsius celcius centigrade c",
    "degF": "fahrenheit farenheit f",
    "%": "percent pct",
    "µm": "micron",
    "strain": "ε",
    "µstrain": "µε microstrain",
    "dB": "decibel",
    "sr": "steradian",
    "A": "ampere amp",
    "V": "volt",
    "ohm": "ohm ω",
    "Mohm": "megohm",
    "kohm": "kilohm",
    "mol": "mole",
    "Wh": "watthour whr",
    "cal": "calorie",
    "TR": "ton tonne",
    "P": "poise",
    "St": "stoke",
    "mmHg": "torr",
    "day": "d",
    "week": "wk",
    "month": "mo mon mth",
    "year": "yr y",
    "INR": "rupee rs ₹",
    "mi": "mile",
    "knot": "kt",
    "ha": "hectare",
    "quintal": "qtl",
    "eV": "electronvolt",
}
_COMPOUNDS: dict[str, Factors] = {
    "ksc": (("kgf", 1), ("cm", -2)),
    "psf": (("lbf", 1), ("ft", -2)),
    "ksf": (("kip", 1), ("ft", -2)),
    "cc": (("cm", 3),),
    "cbm": (("m", 3),),
    "cft": (("ft", 3),),
    "lps": (("L", 1), ("s", -1)),
    "lpm": (("L", 1), ("min", -1)),
    "lph": (("L", 1), ("h", -1)),
    "lpd": (("L", 1), ("day", -1)),
    "kld": (("kL", 1), ("day", -1)),
    "cumec": (("m", 3), ("s", -1)),
    "cmm": (("m", 3), ("min", -1)),
    "cmh": (("m", 3), ("h", -1)),
    "cusec": (("ft", 3), ("s", -1)),
    "cfs": (("ft", 3), ("s", -1)),
    "cfm": (("ft", 3), ("min", -1)),
    "tph": (("t", 1), ("h", -1)),
    "tpd": (("t", 1), ("day", -1)),
    "mps": (("m", 1), ("s", -1)),
    "mmpr": (("mm", 1), ("rev", -1)),
    "mpm": (("m", 1), ("min", -1)),
    "fps": (("ft", 1), ("s", -1)),
    "fpm": (("ft", 1), ("min", -1)),
    "kmph": (("km", 1), ("h", -1)),
    "kph": (("km", 1), ("h", -1)),
    "mph": (("mi", 1), ("h", -1)),
    "kmpl": (("km", 1), ("L", -1)),
    "cpm": (("rev", 1), ("min", -1)),
    "rph": (("rev", 1), ("h", -1)),
    "var": (("V", 1), ("A", 1)),
    "kvar": (("kV", 1), ("A", 1)),
    "mvar": (("MV", 1), ("A", 1)),
    "mva": (("MV", 1), ("A", 1)),
    "coulomb": (("A", 1), ("s", 1)),
    "farad": (("A", 1), ("s", 1), ("V", -1)),
    "henry": (("V", 1), ("s", 1), ("A", -1)),
    "weber": (("V", 1), ("s", 1)),
    "wb": (("V", 1), ("s", 1)),
    "tesla": (("V", 1), ("s", 1), ("m", -2)),
    "siemens": (("ohm", -1),),
    "mho": (("ohm", -1),),
}
_WEIGHTS = {"g": "gf", "kg": "kgf", "t": "tf", "lb": "lbf"}
# In lower case, mpa, mn and mw mean mega and mv means milli: the others are too rare to be meant.
_ONLY_IN_EXACT_CASE = {"mPa", "mN", "mW", "Mg", "MV", "Mcal"}


@cache
def _in_any_case() -> Mapping[str, list[Factors]]:
    words: dict[str, list[Factors]] = defaultdict(list)
    for symbol, (prefix, base) in SYMBOLS.items():
        spellings = {*_NAMES.get(symbol, "").split()}
        if symbol not in _ONLY_IN_EXACT_CASE:
            spellings.add(symbol.lower())
        if prefix:
            names = _NAMES.get(base, "").split()
            spellings |= {_PREFIX_NAMES[prefix] + name for name in [*names, base.lower()]}
            # "mwatt" is as doubtful as "mw", but "msec" and "knewton" are plain.
            spellings |= {prefix.lower() + name for name in names if symbol not in _ONLY_IN_EXACT_CASE}
            if prefix == "µ":
                spellings |= {"u" + spelling[1:] for spelling in spellings if spelling[0] == "µ"}
        for spelling in spellings:
            words[spelling].append(((symbol, 1),))
    return {**words, **{word: [factors] for word, factors in _COMPOUNDS.items()}}


def spellings() -> Iterable[str]:
    """Every word for a unit, in lower case."""
    return _in_any_case().keys()


@lru_cache(maxsize=4096)
def meanings(word: str) -> list[tuple[int, Factors]]:
    """What one word can stand for, each with a cost that rises as the reading gets less literal."""
    found: list[tuple[int, Factors]] = [(0, ((word, 1),))] if word in SYMBOLS else []
    if word[0] in "mM" and word[1:].lower() in ("ω", "ohm"):  # Here the capital is all that tells milli from mega.
        return [(0, ((f"{word[0]}ohm", 1),))]
    found += [(2, factors) for factors in _in_any_case().get(word.lower(), ())]
    if len(word) > 2 and word[-1] in "sS":
        found += [(cost + 5, factors) for cost, factors in meanings(word[:-1]) if word[-2] not in "sS"]
    # A mass often stands for its weight, as in kg/cm² and lb·ft.
    return found + [(cost + 1, ((_WEIGHTS[f[0][0]], 1),)) for cost, f in found if f[0][0] in _WEIGHTS]
