"""The words and abbreviations that people use for units."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache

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
    "g": "gram gramme gm",
    "s": "second sec",
    "N": "newton nt",
    "Pa": "pascal",
    "J": "joule",
    "W": "watt",
    "Hz": "hertz cps",
    "rad": "radian rd",
    "bar": "bar",
    "L": "litre liter ltr",
    "gf": "gramforce gramweight gwt pond",
    "kgf": "kp",
    "tf": "tonneforce tonnef",
    "t": "tonne",
    "atm": "atmosphere",
    "hp": "horsepower bhp",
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
    "min": "minute",
    "h": "hour hr",
    "deg": "degree dg °",
    "rev": "revolution turn rotation cycle r",
    "K": "kelvin",
    "degC": "celsius centigrade °c",
    "degF": "fahrenheit °f",
    "%": "percent pct",
    "µm": "micron",
    "strain": "ε",
    "µstrain": "µε microstrain",
}
_COMPOUNDS: dict[str, Factors] = {
    "ksc": (("kgf", 1), ("cm", -2)),
    "psf": (("lbf", 1), ("ft", -2)),
    "ksf": (("kip", 1), ("ft", -2)),
    "cc": (("cm", 3),),
}
_WEIGHTS = {"g": "gf", "kg": "kgf", "t": "tf", "lb": "lbf"}
# In lower case, mpa and mn mean mega: nobody in this subject means the milli forms.
_ONLY_IN_EXACT_CASE = {"mPa", "mN", "mW", "Mg"}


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


def meanings(word: str) -> list[tuple[int, Factors]]:
    """What one word can stand for, each with a cost that rises as the reading gets less literal."""
    found: list[tuple[int, Factors]] = [(0, ((word, 1),))] if word in SYMBOLS else []
    found += [(2, factors) for factors in _in_any_case().get(word.lower(), ())]
    if len(word) > 2 and word[-1] in "sS":
        found += [(cost + 5, factors) for cost, factors in meanings(word[:-1]) if word[-2] not in "sS"]
    # A mass often stands for its weight, as in kg/cm² and lb·ft.
    return found + [(cost + 1, ((_WEIGHTS[f[0][0]], 1),)) for cost, f in found if f[0][0] in _WEIGHTS]
