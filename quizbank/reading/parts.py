"""The `parts:` section."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from quizbank.fields.reader import Reader
from quizbank.formulas.dimensions import Special
from quizbank.formulas.quantity import parse_number, parse_quantity
from quizbank.formulas.tree import Apply, Name
from quizbank.formulas.units import PURE, Unit, parse_unit
from quizbank.parts import ChoicePart, ExpressionPart, Further, NumberPart, Option, Part, TextPart, Tolerance
from quizbank.reading.figures import read_figures
from quizbank.reading.schema import (
    ChoiceSchema,
    ExpressionSchema,
    FurtherNumberSchema,
    NumberSchema,
    PartSchema,
    TextSchema,
)
from quizbank.variants.ranges import parse_ranges

MAX_MARKS = 1000

Units = Mapping[str, Unit]


def _common(reader: Reader, fields: PartSchema) -> dict[str, Any]:
    with (reader / "marks").blame():
        marks = Fraction(parse_number(fields.marks))
    if not Fraction(1, 1000) <= marks <= MAX_MARKS:
        raise (reader / "marks").error(f"'marks' is {fields.marks}. Give a number above 0, up to {MAX_MARKS}.")
    return {"name": reader.path[-1], "ask": fields.ask, "marks": marks, "line": reader.line}


def _tolerance(reader: Reader, text: str | None, unit: Unit) -> Tolerance | None:
    if text is None or text == "auto":
        return None
    with reader.blame():
        amount = parse_quantity(text.removeprefix("±"))
        if amount.number < 0:
            raise reader.error("The 'tolerance' is negative. Write it as 2%, 0.5 mm or auto.")
        if amount.unit.text == "%":
            return Tolerance(relative=float(amount.number) / 100)
        return Tolerance(absolute=amount.measured_in(unit) if amount.unit.factors else float(amount.number))


def _credit(reader: Reader, text: str, least: int = 0) -> Fraction:
    written = re.fullmatch(r"(-?[0-9]{0,3}\.?[0-9]{1,12}) ?(%)?|(-?[0-9]{1,3}/[1-9][0-9]{0,2})", text.strip())
    credit = Fraction(written[1] or written[3]) / (100 if written[2] else 1) if written else None
    if credit is None or not least <= credit <= 1:
        raise reader.error(f"'{text[:60]}' is not a credit. Give one from {least:.0%} to 100%, as in 50% or 1/3.")
    return credit


def _unit_words(reader: Reader, words: Mapping[str, str]) -> tuple[tuple[str, float], ...]:
    with reader.blame():
        counts = tuple((word, float(parse_number(count))) for word, count in words.items())
    if any(count <= 0 for _, count in counts):
        raise reader.error("Give each word a number above 0, as in {V: 1, mV: 1000}.")
    return counts


def _further_number(reader: Reader, fields: FurtherNumberSchema, part: NumberPart) -> Further:
    like = None
    if fields.accept:
        if fields.answer or fields.tolerance:
            raise reader.error("This answer has 'accept' as well as 'answer' or 'tolerance'. Keep one.")
        with (reader / "accept").blame():
            like = replace(part, tolerance=None, accept=parse_ranges(fields.accept))
    elif fields.answer or fields.tolerance:
        answer = (reader / "answer").formula(fields.answer, part.unit) if fields.answer else part.answer
        tolerance = _tolerance(reader / "tolerance", fields.tolerance, part.unit)
        like = replace(part, answer=answer, tolerance=tolerance, accept=())
    return Further(like, _credit(reader / "credit", fields.credit), fields.say)


def _number(reader: Reader, units: Units) -> NumberPart:
    shorthand = {"answer": reader.data} if isinstance(reader.data, str) else reader.data or {}
    fields = reader.validate(NumberSchema, shorthand)
    for one, other in (("tolerance", "accept"), ("decimals", "sigfigs")):
        if getattr(fields, one) is not None and getattr(fields, other) is not None:
            raise reader.error(f"This part has both '{one}' and '{other}'. Keep one.")
    with (reader / "accept").blame():
        accept = parse_ranges(fields.accept) if fields.accept else ()

    name = str(reader.path[-1])
    if fields.answer or name in units:
        text = fields.answer or name
    elif accept:
        text = f"{sum(accept[0]) / 2:.15g} [{fields.unit or ''}]"
    else:
        raise reader.error("'answer' is missing. Name a step or write a formula, or set the part's 'type'.")
    tree = (reader / "answer").formula(text, None).tree
    if isinstance(tree, Apply) and tree.op in ("abs", "neg"):
        tree = tree.args[0]
    own_unit = units.get(tree.name) if isinstance(tree, Name) else None
    unit = own_unit if own_unit and fields.unit is None else (reader / "unit").unit(fields.unit or "")
    if own_unit and own_unit.dimension == unit.dimension and own_unit.to(unit) != own_unit.scale / unit.scale:
        raise (reader / "unit").error(
            f"'{own_unit.text}' and '{unit.text}' differ by 2π, since one counts turns. Add a step that converts."
        )
    part = NumberPart(
        **_common(reader, fields),
        answer=(reader / "answer").formula(text, unit),
        unit=unit,
        tolerance=_tolerance(reader / "tolerance", fields.tolerance, unit),
        accept=accept,
        decimals=fields.decimals,
        sigfigs=fields.sigfigs,
        precision_required=fields.precision == "required",
        ignore_sign=fields.sign == "ignore",
        as_choice=fields.deliver == "choice",
        unit_words=_unit_words(reader / "unit_words", fields.unit_words),
        say=fields.say,
    )
    also = (_further_number(reader / "also" / index, each, part) for index, each in enumerate(fields.also))
    return replace(part, also=tuple(also))


def _choice(reader: Reader, _: Units) -> ChoicePart:
    fields = reader.validate(ChoiceSchema)
    options = []
    for index, option in enumerate(fields.options):
        place = reader / "options" / index
        figures = read_figures(place, None)
        if not option.text and not figures:
            raise place.error("'text' is missing. Give this option a 'text', a 'figure' or both.")
        right = (place / "right").formula(option.right, Special.CONDITION)
        least = -1 if fields.type == "multi" else 0
        credit = None if option.credit is None else _credit(place / "credit", option.credit, least)
        options.append(Option(option.text, right, option.say, place.line, figures=figures, credit=credit))
    return ChoicePart(
        **_common(reader, fields), options=tuple(options), multi=fields.type == "multi", shuffle=fields.shuffle
    )


def _expression(reader: Reader, units: Units) -> ExpressionPart:
    fields = reader.validate(ExpressionSchema)
    coefficients = [name for name, unit in units.items() if not unit.factors and "." not in name]
    place = (reader / "answer").knowing(dict.fromkeys([*coefficients, *fields.symbols], PURE))
    answer = place.formula(fields.answer, parse_unit(""))
    return ExpressionPart(**_common(reader, fields), symbols=tuple(dict.fromkeys(fields.symbols)), answer=answer)


def _text(reader: Reader, _: Units) -> TextPart:
    fields = reader.validate(TextSchema)
    part = TextPart(
        **_common(reader, fields),
        accept=tuple(fields.accept),
        exact_case=fields.case == "exact",
        wildcards=fields.wildcards,
        say=fields.say,
    )
    also = []
    for index, each in enumerate(fields.also):
        like = replace(part, accept=tuple(each.accept)) if each.accept else None
        also.append(Further(like, _credit(reader / "also" / index / "credit", each.credit), each.say))
    return replace(part, also=tuple(also))


_TYPES: dict[str, Callable[[Reader, Units], Part]] = {
    "number": _number,
    "choice": _choice,
    "multi": _choice,
    "expression": _expression,
    "text": _text,
}


def read_part(reader: Reader, units: Units) -> Part:
    """`units` holds the unit of every name that has one."""
    if isinstance(reader.data, dict) and "options" in reader.data and not reader.data.get("type"):
        raise reader.error("This part has 'options' but no 'type'. Add 'type: choice' or 'type: multi'.")
    return _TYPES[reader.choose("type", _TYPES, default="number")](reader, units)
