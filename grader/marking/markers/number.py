"""Marks a number: by its range, then by following errors through, then by the author's further answers."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from grader.marking.diagnosis import diagnose
from grader.marking.markers.shared.marker import Marker, Preview, stand_in
from grader.marking.marks import FULL, NONE, Mark
from grader.marking.precision import precision_note
from grader.marking.script import Script
from grader.marking.typed.number import Number, read_number
from grader.marking.typed.wording import wording_of, wording_sent
from quizbank.formulas.units import parse_unit
from quizbank.parts.number import NumberPart
from quizbank.parts.shared.further import Further
from quizbank.variants.number_keys import NumberKey
from quizbank.variants.ranges import AUTO_MARGIN, ranges_of
from quizbank.variants.variant import Variant


class NumberMarker(Marker[NumberPart, NumberKey, Number]):
    def read(self, text: str, part: NumberPart, decimal_mark: str) -> Number:
        return read_number(text, part.unit, decimal_mark, wording_of(part.request, part.positive, part.unit_words))

    def mark(self, answer: Number, part: NumberPart, key: NumberKey, script: Script) -> Mark:
        variant, note = script.variant, precision_note(answer, part)
        if note and part.precision_required and not script.gate:
            return Mark("invalid", feedback=note)
        if key.accepts(answer.value):
            return _right(answer, part, script)
        further = _further_answer(variant, part, answer.value)
        credit, say = (further.credit, further.say) if further else (NONE, "")
        own_routes = [route for route in script.routes() if route.reaches(variant, part.answer)]
        script.stated.append((part, answer.value, credit == 1))
        if (
            credit < 1
            and credit <= script.carried_credit
            and any(route.leads_to(variant, part, answer.value) for route in own_routes)
        ):
            return script.carried(answer.read_as, note)
        if further and (credit or (further.like and say)):
            return script.credited(credit, answer.read_as, script.said(say, note))
        causes, feedback = diagnose(variant, part, key, answer.value, next(iter(own_routes), None))
        return Mark("wrong", NONE, answer.read_as, script.said(say, f"{feedback} {note}".strip()), causes)

    def mark_if_plainly_right(self, answer: Number, part: NumberPart, script: Script) -> Mark | None:
        """An `auto` range always holds the exact value ±1%. Only its ends need the hand calculations."""
        variant = script.variant
        if not part.auto or part.precision_required or variant.question.is_count(part.answer):
            return None
        exact = part.unit.from_si(variant.floats.number(part.answer))
        if not abs(answer.value - exact) < AUTO_MARGIN * abs(exact):
            return None
        return _right(answer, part, script)

    def is_same(self, one: Number, other: Number, part: NumberPart) -> bool:
        """`1.2 kN·m` after `1200` is no new try."""
        return math.isclose(one.value, other.value, rel_tol=1e-12)

    def tally_as(self, answer: Number, part: NumberPart, variant: Variant) -> str | float:
        """Each student has their own numbers, so one wrong method shows as one multiple of the key."""
        key = float(variant.workings.shown(part.answer, part.unit).item())
        if not answer.value:
            return "0"
        if not key or not math.isfinite(ratio := answer.value / key):
            return answer.read_as
        return abs(ratio) if part.ignore_sign else ratio

    def preview_settings(self, part: NumberPart, decimal_mark: str) -> dict[str, Any]:
        settings = {"unit": part.unit.text, "decimals": part.decimals, "sigfigs": part.sigfigs, "mark": decimal_mark}
        wording = wording_of(part.request, part.positive, part.unit_words)._asdict()
        return settings | {
            name: value for name, value in (wording | {"temperature": part.unit.is_temperature}).items() if value
        }

    def preview(self, text: str, settings: Mapping[str, Any]) -> Preview | None:
        match settings:
            case {
                "unit": str(unit_text),
                "decimals": int() | None as decimals,
                "sigfigs": int() | None as sigfigs,
                "mark": "." | "," as decimal_mark,
            } if wording := wording_sent(settings):
                unit = parse_unit(unit_text).as_temperature() if settings.get("temperature") else parse_unit(unit_text)
                part = NumberPart(unit=unit, decimals=decimals, sigfigs=sigfigs, **stand_in())
                answer = read_number(text, unit, decimal_mark, wording)
                return Preview(answer.read_as, note=" ".join([*answer.notes, precision_note(answer, part)]).strip())
        return None


def _right(answer: Number, part: NumberPart, script: Script) -> Mark:
    script.stated.append((part, answer.value, True))
    return Mark("right", FULL, answer.read_as, script.said(part.say, precision_note(answer, part)))


def _further_answer(variant: Variant, part: NumberPart, value: float) -> Further[NumberPart] | None:
    def fits(like: NumberPart) -> bool:
        return bool(ranges_of(like, variant.workings).hold(np.asarray(value)).all())

    return next((each for each in part.also if each.like is None or fits(each.like)), None)


MARKER = NumberMarker()
