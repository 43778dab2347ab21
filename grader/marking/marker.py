"""The marking scheme: one small rule for each type of part."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from string import ascii_uppercase

from grader.marking.credit import credit_for, further_answer
from grader.marking.diagnosis import diagnose, explain_mistakes, mistakes_giving
from grader.marking.equivalence import Likeness, compare
from grader.marking.follow_through import Earlier, Route, routes
from grader.marking.marks import BLANK, FULL, NONE, Mark, Unreadable
from grader.marking.precision import precision_note
from grader.marking.typed.answers import Expression, Letters, Phrase, is_phrase, read_answer
from grader.marking.typed.characters import is_blank
from grader.marking.typed.number import Number
from quizbank.definition.workings import Workings
from quizbank.display.passage import Passage
from quizbank.errors import suggest
from quizbank.keys import ChoiceKey, ExpressionKey, NumberKey, TextKey
from quizbank.parts import ChoicePart, ExpressionPart, NumberPart, Part, TextPart
from quizbank.variants.variant import Variant, changes_value

SCHEMES = ("standard", "gate")
GATE_PENALTY = Fraction(-1, 3)

_CARRIED = "This follows correctly from your earlier answer, so that error is carried forward."
_INCOMPLETE = "Each option that you chose is right, but they are not all of the right ones."
_UNLIKE = {
    Likeness.OPPOSITE: (("slip:sign",), "This is off by a constant factor of −1, so the sign is the likely slip."),
    Likeness.PROPORTIONAL: (("slip:constant-factor",), "The form is right, but it is off by a constant factor."),
    Likeness.DIFFERENT: ((), ""),
}


@dataclass(slots=True)
class _Script:
    """One student's answers to one variant, marked in order."""

    variant: Variant
    gate: bool
    carried_credit: Fraction
    decimal_mark: str
    stated: list[tuple[NumberPart, float, bool]] = field(default_factory=list)

    def mark(self, part: Part, text: str) -> Mark:
        try:
            answer = read_answer(text, part, self.decimal_mark, insist_on_precision=not self.gate)
        except Unreadable as reason:
            return Mark("invalid", feedback=str(reason))
        match answer, part, self.variant.keys[part.name]:
            case Number(), NumberPart(), NumberKey() as key:
                return self._number(part, key, answer)
            case Letters(), ChoicePart(), ChoiceKey() as key:
                return self._choice(part, key, answer)
            case Expression(), ExpressionPart(), ExpressionKey() as key:
                return _expression(self.variant, part, key, answer)
            case Phrase(), TextPart(), TextKey() as key:
                return self._phrase(part, key, answer)
        raise AssertionError(part.type)

    def _said(self, say: str, more: str = "") -> str:
        return f"{Passage(self.variant, say).markdown} {more}".strip() if say else more

    def _credited(self, credit: Fraction, read_as: str, feedback: str) -> Mark:
        if credit == 1:
            return Mark("right", FULL, read_as, feedback)
        if credit and not self.gate:
            return Mark("partial", credit, read_as, feedback)
        return Mark("wrong", NONE, read_as, feedback)

    def _phrase(self, part: TextPart, key: TextKey, answer: Phrase) -> Mark:
        if any(is_phrase(answer.read_as, accepted, part) for accepted in key.accepted):
            return Mark("right", FULL, answer.read_as, self._said(part.say))
        if further := further_answer(self.variant, part, answer.read_as):
            return self._credited(further.credit, answer.read_as, self._said(further.say))
        return Mark("wrong", NONE, answer.read_as)

    def _routes(self) -> list[Route]:
        if self.gate:
            return []
        return list(routes(self.variant, [Earlier(*each) for each in self.stated if each[1]]))

    def _follows(self, part: NumberPart, value: float, route: Route) -> bool:
        reworked = self.variant.reworked(part, route.changes, route.applied_to(part.answer))
        if not reworked or not value:
            return False
        key = self.variant.number_key(part)
        if part.tolerance:
            margin = part.tolerance.relative * abs(reworked.value) + part.tolerance.absolute
            centres = (reworked.value, -reworked.value) if part.ignore_sign else (reworked.value,)
            reworked = replace(reworked, ranges=tuple((centre - margin, centre + margin) for centre in centres))
        return bool(changes_value(part, key.value, reworked.value)) and reworked.accepts(value)

    def _number(self, part: NumberPart, key: NumberKey, answer: Number) -> Mark:
        note = precision_note(answer, part)
        if key.accepts(answer.value):
            self.stated.append((part, answer.value, True))
            return Mark("right", FULL, answer.read_as, self._said(part.say, note))
        further = further_answer(self.variant, part, answer.value)
        credit, say = (further.credit, further.say) if further else (NONE, "")
        own_routes = [route for route in self._routes() if route.reaches(self.variant, part.answer)]
        self.stated.append((part, answer.value, credit == 1))
        if (
            credit < 1
            and credit <= self.carried_credit
            and any(self._follows(part, answer.value, route) for route in own_routes)
        ):
            return Mark("carried", self.carried_credit, answer.read_as, f"{_CARRIED} {note}".strip())
        if further and (credit or (further.like and say)):
            return self._credited(credit, answer.read_as, self._said(say, note))
        causes, feedback = diagnose(self.variant, part, key, answer.value, next(iter(own_routes), None))
        return Mark("wrong", NONE, answer.read_as, self._said(say, f"{feedback} {note}".strip()), causes)

    def _choice(self, part: ChoicePart, key: ChoiceKey, answer: Letters) -> Mark:
        right = answer.letters == key.letters
        carried = not right and any(self._choice_follows(part, answer, route) for route in self._routes())
        if numeric := self._as_number(part, answer):
            self.stated.append((*numeric, right))
        chosen = [(letter, part.options[ascii_uppercase.index(letter)]) for letter in sorted(answer.letters)]
        if carried:
            return Mark("carried", self.carried_credit, answer.read_as, _CARRIED)
        credit = None if right else credit_for(part, [option for _, option in chosen])
        # Under `gate`, only an option that is as good as the key earns anything.
        if credit and (not self.gate or (credit == 1 and not part.multi)):
            said = " ".join(self._said(option.say) for _, option in chosen if option.say)
            return self._credited(credit, answer.read_as, said)
        # An option that is right only in some variants has a `say` written for when it is wrong.
        remarked = [o for letter, o in chosen if (not o.right.names if right else letter not in key.letters)]
        causes = tuple(name for option in remarked for name in option.causes)
        if not right and not numeric:
            causes = mistakes_giving(self.variant, lambda workings: _right_under(part, workings) == answer.letters)
        if answer.letters < key.letters and credit is None:
            feedback = f"{_INCOMPLETE} {explain_mistakes(self.variant, causes)}".strip()
            share = NONE if self.gate else Fraction(len(answer.letters), len(key.letters))
            return Mark("partial" if share else "wrong", share, answer.read_as, feedback, causes)
        sayings = [Passage(self.variant, option.say).markdown for option in remarked if option.say]
        feedback = explain_mistakes(self.variant, causes) or " ".join(sayings)
        if right:
            return Mark("right", FULL, answer.read_as, feedback)
        return Mark("wrong", GATE_PENALTY if self.gate and not part.multi else NONE, answer.read_as, feedback, causes)

    def _as_number(self, part: ChoicePart, answer: Letters) -> tuple[NumberPart, float] | None:
        """The value chosen, where the part is a number set as an MCQ."""
        original = self.variant.question.parts[part.name]
        if not isinstance(original, NumberPart):
            return None
        return original, float(self.variant.offered[part.name][ascii_uppercase.index(answer.read_as)])

    def _choice_follows(self, part: ChoicePart, answer: Letters, route: Route) -> bool:
        if numeric := self._as_number(part, answer):
            return route.reaches(self.variant, numeric[0].answer) and self._follows(*numeric, route)
        if not any(route.reaches(self.variant, option.right) for option in part.options):
            return False
        workings = self.variant.workings.with_replaced(route.changes)
        lettered = zip(ascii_uppercase, part.options, strict=False)
        return answer.letters == {
            letter for letter, option in lettered if route.applied_to(option.right)(workings).all()
        }


def _right_under(part: ChoicePart, workings: Workings) -> set[str]:
    lettered = zip(ascii_uppercase, part.options, strict=False)
    return {letter for letter, option in lettered if option.right(workings).all()}


def _expression(variant: Variant, part: ExpressionPart, key: ExpressionKey, answer: Expression) -> Mark:
    likeness = compare(answer.tree, key.tree, part.symbols)
    if likeness is Likeness.SAME:
        return Mark("right", FULL, answer.read_as)
    names = mistakes_giving(
        variant,
        lambda workings: compare(answer.tree, variant.expression(part, workings), part.symbols) is Likeness.SAME,
    )
    causes, feedback = (names, explain_mistakes(variant, names)) if names else _UNLIKE[likeness]
    return Mark("wrong", NONE, answer.read_as, feedback, causes)


def _as_text(response: object, decimal_mark: str) -> str:
    if isinstance(response, float | Decimal):
        return str(response).replace(".", decimal_mark)
    if isinstance(response, list | tuple | set | frozenset):
        return ";".join(map(str, response))
    return "" if response is None else str(response)


def mark(
    variant: Variant,
    responses: Mapping[str, object],
    scheme: str = "standard",
    *,
    carried: Fraction | float = FULL,
    decimal_mark: str = ".",
) -> dict[str, Mark]:
    """Mark what a student typed. The result has every part of the variant, answered or not.

    `carried` is the credit for an answer that follows from a wrong earlier one. `decimal_mark` settles `1,200`.
    """
    if scheme not in SCHEMES:
        raise ValueError(f"'{scheme}' is not a marking scheme. {suggest(str(scheme), SCHEMES)}")
    if decimal_mark not in (".", ","):
        raise ValueError("The decimal mark must be '.' or ','.")
    credit = FULL if carried is FULL else Fraction(str(carried))
    if credit is not FULL and not 0 <= credit <= 1:
        raise ValueError("The credit for a carried answer must be from 0 to 1.")
    parts = variant.parts
    for name in responses:
        if name not in parts:
            raise ValueError(f"'{name}' is not a part of {variant.question.id}. {suggest(str(name), parts)}")
    script = _Script(variant, scheme == "gate", credit, decimal_mark)
    marks = {}
    for name, part in parts.items():
        response = responses.get(name, "")
        text = response if isinstance(response, str) else _as_text(response, decimal_mark)
        marks[name] = BLANK if not text or is_blank(text) else script.mark(part, text)
    return marks


def is_right(variant: Variant, part: str, text: str) -> bool:
    return mark(variant, {part: text}, "gate")[part].verdict == "right"
