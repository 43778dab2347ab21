"""Where a file uses the names of its givens and steps. It need not be a sound question, only YAML."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from quizbank.editing.respelling import Scalar, Span
from quizbank.fields.document import Path
from quizbank.figures.shared import spelling as plot_spelling
from quizbank.figures.sketch import spelling
from quizbank.figures.sketch.sizes import QUANTITY
from quizbank.prose import placeholders

FORMULA_FIELDS = frozenset({"formula", "verify", "answer", "right", "symbols", "cells", "by", "truth"})
"""Of a given, a step or a part. Any other field of theirs is read as text, in which only placeholders count."""

# A model or a figure holds formulas everywhere but in these, which name stations and kinds.
_WORD_FIELDS = frozenset(
    {"kind", "labels", "unit", "fixed", "supports", "hinges", "arrows", "element", "discs", "midpoints"}
    | {"bars", "members", "rigid", "dimensions"}
)

_TOKEN = re.compile(
    r"""(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?(?:\s*\[(?P<unit>[^\[\]]*)\])?
    | ['‘’][^'‘’]*['‘’] | ["“”][^"“”]*["“”]
    | (?P<name>[A-Za-z][A-Za-z0-9_]*(?:\.[A-Za-z][A-Za-z0-9_]*)*)(?P<call>\s*\()?""",
    re.VERBOSE,
)
_ENDING = re.compile(r"""(?:\s+in\s+(?P<unit>[^'"‘’“”,\[\]]{1,60}?))?(?:\s+as\s+\w+)?\s*\]\]$""")


def holds_formula(path: Path) -> bool:
    path = tuple("figure" if piece == "option_figure" else piece for piece in path)
    if place := plot_spelling.place_in_plot(path):
        return plot_spelling.holds_formula(place)
    if place := spelling.place_in_sketch(path):
        return spelling.holds_formula(place)
    fields = [
        piece for piece in (path[2:] if path[0] in ("given", "steps", "parts") else path) if isinstance(piece, str)
    ]
    match path:
        case ("require" | "red_herrings", *_) | ("steps" | "parts", _) | ("mistakes", _, "replace", _, *_):
            return True
        case ("steps", _, int(), *_):  # A list that YAML has taken apart
            return True
        case ("given", _, "rows", *_) | ("parts", _, "show"):
            return False
        case ("model" | "figure" | "steps" | "parts", *_) if "model" in fields or "figure" in fields:
            return _WORD_FIELDS.isdisjoint(fields)
        case ("given" | "steps" | "parts", *_):
            return not FORMULA_FIELDS.isdisjoint(fields[-1:]) or fields[-2:] == ["cells", "show"]
    return False


def _placeholders_in(text: str) -> Iterator[tuple[re.Match[str], re.Match[str]]]:
    for found in placeholders.PATTERN.finditer(text):
        if ending := _ENDING.search(text, found.start(1), found.end()):
            yield found, ending


def formulas_in(scalar: Scalar) -> list[Span]:
    """All of it, or what its placeholders hold."""
    is_in_drawing = spelling.place_in_sketch(scalar.path) or plot_spelling.place_in_plot(scalar.path)
    takes_bare_units = is_in_drawing or scalar.path[:1] == ("model",)
    if scalar.is_key or not scalar.path or (takes_bare_units and QUANTITY.fullmatch(scalar.text)):
        return []
    is_shape_of_section = scalar.path[-1] == "shape" and scalar.text in ("I", "T")
    if holds_formula(scalar.path) and not is_shape_of_section:
        return [(0, len(scalar.text))]
    return [(found.start(1), ending.start()) for found, ending in _placeholders_in(scalar.text)]


def units_printed_in(scalar: Scalar) -> list[tuple[Span, Span]]:
    """The formula and the unit of each placeholder such as `[[dT in degF]]`."""
    found = () if scalar.is_key or holds_formula(scalar.path) else _placeholders_in(scalar.text)
    return [((each.start(1), ending.start()), ending.span("unit")) for each, ending in found if ending["unit"]]


def names_in(text: str, formula: Span) -> Iterator[re.Match[str]]:
    """Not the functions, units and quoted words that may be spelt the same."""
    return (token for token in _TOKEN.finditer(text, *formula) if token["name"] and not token["call"])


def units_in(text: str, formula: Span) -> Iterator[Span]:
    return (token.span("unit") for token in _TOKEN.finditer(text, *formula) if token["unit"])


def section(fields: Mapping[str, Any], name: str) -> dict[str, Any]:
    """Empty if it is absent or has the wrong shape."""
    return found if isinstance(found := fields.get(name), dict) else {}


def is_table(given: Any) -> bool:
    return isinstance(given, dict) and "rows" in given


def defined_names(fields: Mapping[str, Any]) -> dict[str, str]:
    """Each with what it is: a given or a step. A table's own name is only a label."""
    names: dict[str, str] = {}
    for name, given in section(fields, "given").items():
        rows = given["rows"] if is_table(given) else [{name: given}]
        for row in rows if isinstance(rows, list) else ():
            names |= dict.fromkeys(row if isinstance(row, dict) else (), "given")
    return names | dict.fromkeys(section(fields, "steps"), "step")
