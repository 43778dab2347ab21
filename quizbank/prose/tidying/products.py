"""Writes the factors of a term: their brackets, their powers, and what is inside them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from string import ascii_letters
from typing import Protocol

from quizbank.prose import placeholders
from quizbank.prose.tidying.atoms import Atom, Kind, source_of
from quizbank.prose.tidying.coefficients import is_symbolic
from quizbank.prose.tidying.sides import After, is_operator, terms_of
from quizbank.prose.tidying.values import Number, bracketed, needs_brackets, runs_into, touches

_COMMAND_AT_END = re.compile(r"\\[A-Za-z]{2,}\Z")
_ONE_LETTER = re.compile(r"[^\W\d_]|\\(theta|omega|lambda)")


class Rows(Protocol):
    def row(self, atoms: tuple[Atom, ...], after: After = After.NOTHING, *, keeps_zeros: bool = False) -> str: ...

    def number(self, atom: Atom) -> Number | None: ...


def joined(pieces: Iterable[str]) -> str:
    """With a space wherever a command would run into the letter that now follows it."""
    text: list[str] = []
    for piece in filter(None, pieces):
        runs_on = text and piece[0] in ascii_letters and _COMMAND_AT_END.search(text[-1][-30:])
        text.append(f" {piece}" if runs_on else piece)
    return "".join(text)


class Products:
    def __init__(self, rows: Rows, *, joins_digits: bool) -> None:
        self._rows, self._joins_digits = rows, joins_digits

    def write(self, factors: Sequence[Atom], after: After, *, is_alone: bool, first: Number | None = None) -> list[str]:
        """Without the space before the first. `first` stands in for a value whose sign has moved out."""
        written: list[str] = []
        previous: Atom | None = None
        for index, atom in enumerate(factors):
            following = factors[index + 1] if index + 1 < len(factors) else None
            if previous:
                after = After.OPERATOR if is_operator(previous) else After.OPERAND
            if first and not index:
                text = f"{{{first.written}}}" if atom.in_maths else first.written
                text = self._value(text, first, atom, after, previous, following)
            elif number := self._rows.number(atom):
                text = self._value(atom.text, number, atom, after, previous, following)
            elif atom.kind is Kind.STYLED:
                text = self._styled(atom, After.OPERATOR if touches(previous, atom) else after, is_alone=is_alone)
            elif atom.kind is Kind.ARGUMENT:
                text = self._argument(atom)
            elif self._is_needless_one(factors, index):
                continue
            else:
                text = self.atom(atom, previous, following)
            written.append(atom.gap + text if written else text)
            previous = atom
        return written or ["1"] * bool(factors)

    def atom(self, atom: Atom, previous: Atom | None = None, following: Atom | None = None) -> str:
        if "[[" not in atom.source:
            return atom.source
        attached = self._attachments(atom, following)
        if atom.inside is None:
            return joined([atom.text, attached])
        inside = self._rows.row(atom.inside)
        is_emptied = len(atom.inside) > 1 and _ONE_LETTER.fullmatch(inside.strip())
        if is_emptied and _are_only_for_a_product(atom, previous, following):
            return joined([inside.strip(), attached])
        return joined([atom.text, inside, atom.closer, attached])

    def _value(
        self, text: str, number: Number, atom: Atom, after: After, previous: Atom | None, following: Atom | None
    ) -> str:
        if needs_brackets(number, atom, previous, following, after_operator=after is After.OPERATOR):
            text = bracketed(text, in_maths=atom.in_maths)
        elif previous and atom.in_maths and touches(previous, atom) and self._would_take_its_digits(previous):
            text = rf"\times {text}"
        return text + self._attachments(atom)

    def _would_take_its_digits(self, previous: Atom) -> bool:
        """As the 2 of 2[[a]] would. The 0. of 0.[[d]] is meant to."""
        if self._joins_digits or previous.attached:
            return False
        is_digits = previous.kind is Kind.NUMBER and not re.search(r"\.0*$", previous.text)
        return is_digits or self._rows.number(previous) is not None

    def _styled(self, atom: Atom, after: After, *, is_alone: bool) -> str:
        """Its edges do not show, so what is inside it meets what is outside."""
        group, scripts, opener = atom, atom.attached, atom.text
        if atom.inside is None and atom.attached:
            group, scripts = atom.attached[0], atom.attached[1:]
            opener += group.gap + group.text
        if group.inside is None:
            return self.atom(atom)
        number = self._rows.number(group.inside[0]) if len(group.inside) == 1 else None
        if number and atom.is_raised and not number.is_single:
            inside = bracketed(source_of(group.inside), in_maths=True)
        else:
            inside = self._rows.row(group.inside, after, keeps_zeros=atom.in_maths and not is_alone)
        return joined([opener, inside, group.closer, self._attachments(replace(atom, attached=scripts))])

    def _argument(self, atom: Atom) -> str:
        assert atom.inside
        text, number = self._rows.row(atom.inside), self._rows.number(atom.inside[0])
        is_loose = number is not None and (number.is_negative or number.is_sum)
        # In sin (1/2)x, the function would seem to end at the bracket.
        ends_early = (
            len(atom.inside) > 1 and text.startswith(("(", r"\left(")) and atom.inside[1].kind is not Kind.BRACKETS
        )
        return bracketed(text, in_maths=atom.in_maths) if is_loose or ends_early else text

    def _power(self, atom: Atom) -> str | None:
        """What a factor is raised to, where that comes from a placeholder and is the only thing attached."""
        if len(atom.attached) != 1 or atom.attached[0].text != "^" or "[[" not in atom.attached[0].source:
            return None
        (power,) = atom.attached[0].attached
        is_group = power.inside is not None and (power.text == "{") == atom.in_maths
        text = self._rows.row(power.inside or ()).strip() if is_group else power.source
        number = self._rows.number(Atom(Kind.VALUE, text)) if placeholders.PATTERN.fullmatch(text) else None
        return number.written if number else text

    def _is_needless_one(self, factors: Sequence[Atom], index: int) -> bool:
        """Whether this is a letter to the power 0, and the product reads the same without it."""
        atom, earlier, following = factors[index], factors[:index], next(iter(factors[index + 1 :]), None)
        if atom.kind is not Kind.LETTER or len(atom.text) > 1 or not atom.text.islower() or self._power(atom) != "0":
            return False
        if earlier and (earlier[0].kind is Kind.NUMBER or self._rows.number(earlier[0])):
            earlier = earlier[1:]
        is_derivative = any(each.text.rstrip("}").endswith("d") for each in factors)
        can_follow = not following or (is_symbolic(following) and following.kind in (Kind.LETTER, Kind.FUNCTION))
        is_plain = all(each.kind is Kind.LETTER for each in earlier) and not is_derivative
        return is_plain and can_follow and not runs_into(atom, following)

    def _attachments(self, atom: Atom, following: Atom | None = None) -> str:
        last = atom.attached[-1].attached if atom.attached else ()
        if last and last[0].inside is None and runs_into(atom, following):
            return source_of(atom.attached)
        can_stand_bare = atom.kind in (Kind.LETTER, Kind.FUNCTION) or atom.text.endswith("(")
        if can_stand_bare and atom.text not in (r"\sum", r"\prod") and self._power(atom) == "1":
            return ""
        pieces = []
        for each in atom.attached:
            number = self._rows.number(each) if atom.kind is Kind.POWER and not atom.in_maths else None
            pieces.append(each.gap + (f"({each.text})" if number and not number.is_single else self.atom(each)))
        return joined(pieces)


def _are_only_for_a_product(brackets: Atom, previous: Atom | None, following: Atom | None) -> bool:
    """As in 2(x + a), and not as in f(x + a) or an aside."""
    if not brackets.text.endswith("(") or not (previous or following or brackets.attached):
        return False
    if previous is None or previous.kind in (Kind.TIMES, Kind.DOT):
        return True
    is_a_factor = previous.kind in (Kind.VALUE, Kind.NUMBER) or len(terms_of(previous.inside or ())) > 1
    return is_a_factor and touches(previous, brackets)
