"""Marks a number: by its range, then by following errors through, then by the author's further answers."""

import math
import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from grader.marking.diagnosis import diagnose
from grader.marking.markers.shared.marker import Marker, Preview, stand_in
from grader.marking.marks import FULL, NONE, Mark
from grader.marking.precision import precision_note
from grader.marking.script import Script
from grader.marking.typed.number import Number, read_number
from quizbank.formulas.units import parse_unit
from quizbank.parts.number import NumberPart
from quizbank.parts.shared.further import Further
from quizbank.variants.number_keys import NumberKey
from quizbank.variants.ranges import ranges_of
from quizbank.variants.variant import Variant


class NumberMarker(Marker[NumberPart, NumberKey, Number]):
    def read(self, text: str, part: NumberPart, decimal_mark: str) -> Number:
        for word, count in sorted(part.unit_words, key=lambda pair: -len(pair[0])):
            # NFKC makes one of the two ohm signs, and of the two micro signs.
            typed, unit = (unicodedata.normalize("NFKC", each.strip()) for each in (text[-60:], word))
            if typed.endswith(unit) or typed.startswith(unit):
                rest = text.strip()[: -len(word)] if typed.endswith(unit) else text.strip()[len(word) :]
                number = read_number(rest.strip(), part.unit, decimal_mark)
                scale = 1 / count
                return replace(
                    number, value=number.value * scale, read_as=f"{number.read_as} {word}", factor=number.factor * scale
                )
        return read_number(text, part.unit, decimal_mark)

    def mark(self, answer: Number, part: NumberPart, key: NumberKey, script: Script) -> Mark:
        variant, note = script.variant, precision_note(answer, part)
        if note and part.precision_required and not script.gate:
            return Mark("invalid", feedback=note)
        if key.accepts(answer.value):
            script.stated.append((part, answer.value, True))
            return Mark("right", FULL, answer.read_as, script.said(part.say, note))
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
        return {"unit": part.unit.text, "decimals": part.decimals, "sigfigs": part.sigfigs, "mark": decimal_mark}

    def preview(self, text: str, settings: Mapping[str, Any]) -> Preview | None:
        match settings:
            case {
                "unit": str(unit),
                "decimals": int() | None as decimals,
                "sigfigs": int() | None as sigfigs,
                "mark": "." | "," as decimal_mark,
            }:
                part = NumberPart(unit=parse_unit(unit), decimals=decimals, sigfigs=sigfigs, **stand_in())
                answer = self.read(text, part, decimal_mark)
                return Preview(answer.read_as, note=precision_note(answer, part))
        return None


def _further_answer(variant: Variant, part: NumberPart, value: float) -> Further[NumberPart] | None:
    def fits(like: NumberPart) -> bool:
        return bool(ranges_of(like, variant.workings).hold(np.asarray(value)).all())

    return next((each for each in part.also if each.like is None or fits(each.like)), None)


MARKER = NumberMarker()
