"""Tells a student how their text is read, as they type. It is given no question, so it can give no hint."""

from fractions import Fraction
from typing import Any

from flask import Blueprint, abort
from flask.typing import ResponseReturnValue
from markupsafe import escape
from werkzeug.exceptions import BadRequest

from grader.marking.marks import Unreadable
from grader.marking.precision import precision_note
from grader.marking.typed.answers import Expression, read_answer
from grader.marking.typed.characters import is_blank
from grader.marking.typed.number import Number
from grader.web.access import Who, allow
from grader.web.context import sent_json
from quizbank.errors import AuthorError
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.typeset import to_latex
from quizbank.formulas.units import parse_unit
from quizbank.parts import ExpressionPart, NumberPart
from quizbank.prose import mathml

routes = Blueprint("reading", __name__)

_ANY_PART: dict[str, Any] = {"name": "", "ask": "", "marks": Fraction(1), "line": 0, "answer": Formula.fixed_at(0)}


def _part(sent: Any) -> tuple[NumberPart | ExpressionPart, str]:
    match sent:
        case {
            "unit": str(unit),
            "decimals": int() | None as decimals,
            "sigfigs": int() | None as sigfigs,
            "mark": "." | "," as mark,
        }:
            return NumberPart(unit=parse_unit(unit), decimals=decimals, sigfigs=sigfigs, **_ANY_PART), mark
        case {"symbols": list(symbols)} if len(symbols) <= 20 and all(map(_is_symbol, symbols)):
            return ExpressionPart(symbols=tuple(symbols), **_ANY_PART), "."
    raise BadRequest


def _is_symbol(name: object) -> bool:
    return isinstance(name, str) and len(name) <= 200 and name.isascii() and name[:1].isalpha() and name.isidentifier()


# It changes nothing and knows no secret, so a forged request gains nothing.
@routes.post("/read")
@allow(Who.ANYONE, csrf=False, max_bytes=20_000)
def read() -> ResponseReturnValue:
    sent = sent_json()
    if not isinstance(text := sent.get("text"), str):
        abort(400)
    try:
        part, decimal_mark = _part(sent)
    except AuthorError:
        abort(400)
    if is_blank(text):
        return {"html": "", "readable": True}
    try:
        answer = read_answer(text, part, decimal_mark)
        shown = (
            mathml.to_mathml(to_latex(answer.tree), large=True)
            if isinstance(answer, Expression)
            else escape(answer.read_as)
        )
    except Unreadable as reason:
        return {"html": escape(str(reason)), "readable": False}
    except AuthorError:  # Too intricate to typeset.
        shown = escape(answer.read_as)
    note = precision_note(answer, part) if isinstance(answer, Number) and isinstance(part, NumberPart) else ""
    return {"html": f"Read as <b>{shown}</b>{'. ' if note else ''}{escape(note)}", "readable": True}
