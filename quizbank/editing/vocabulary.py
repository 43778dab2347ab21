"""The words that the editor suggests as an author types."""

from functools import cache
from typing import Any

from quizbank import numbers
from quizbank.editing import mentions
from quizbank.editing.rewriting import fields_of
from quizbank.errors import QuestionError
from quizbank.formulas.functions import FUNCTIONS
from quizbank.formulas.units import SYMBOLS, parse_unit

_PURE_UNITS = {
    "rad": "an angle",
    "deg": "an angle",
    "rev": "turns",
    "%": "per cent",
    "dB": "a level",
    "sr": "a solid angle",
}


def _units() -> list[dict[str, str]]:
    """Plain symbols come before those with a prefix."""
    found = []
    for symbol, (_, base) in sorted(SYMBOLS.items(), key=lambda item: bool(item[1][0])):
        unit = parse_unit(symbol)
        kind, _, si = str(unit.dimension).removesuffix(")").partition(" (")
        kind = _PURE_UNITS.get(base, kind)
        if unit.as_temperature().is_temperature:
            found.append({"name": symbol, "kind": kind, "about": f"a temperature in {unit.shown}"})
            found.append(
                {"name": f"delta_{symbol}", "kind": kind, "about": f"a difference of temperature in {unit.shown}"}
            )
        else:
            size = f", {numbers.as_text(numbers.to_figures(unit.scale, 4))} {si}" if si and unit.scale != 1 else ""
            found.append({"name": symbol, "kind": kind, "about": kind + size})
    return found


@cache
def built_in() -> dict[str, Any]:
    functions = [{"name": name, "shown": each.signature, "about": each.description} for name, each in FUNCTIONS.items()]
    return {"functions": functions, "units": _units(), "formula_fields": sorted(mentions.FORMULA_FIELDS)}


def of_draft(source: str) -> dict[str, Any]:
    """Nothing while it is not YAML, so that the page keeps the words it had."""
    try:
        fields = fields_of(source)
    except QuestionError:
        return {}
    names = [{"name": name, "about": f"a {what}"} for name, what in mentions.defined_names(fields).items()]
    return {"names": names, "format": fields.get("format")}
