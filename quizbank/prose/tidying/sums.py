"""Writes a passage out again with its sums tidy. Whatever needs no change is left letter for letter."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from quizbank.prose import placeholders
from quizbank.prose.tidying import nesting, tokens
from quizbank.prose.tidying.atoms import MINUS_SIGNS, SEPARATORS, Atom, Kind, source_of
from quizbank.prose.tidying.coefficients import Coefficients, is_algebraic, is_one_factor, symbols_in
from quizbank.prose.tidying.products import Products, joined
from quizbank.prose.tidying.sides import After, Side, Term, is_operator, terms_of
from quizbank.prose.tidying.values import Number, is_matrix, number_at
from quizbank.prose.values import ValueOf

MAX_ATOMS = 400
"""In one side of an equation. A longer one is left as it is."""

_RAISED_OR_AFTER_DIGITS = re.compile(r"\]\][\s}]*+[\^!⁰¹²³⁴-⁹]|[0-9\]](?:\s|\\[,:!])*+\[\[")


@dataclass(frozen=True)
class _Written:
    """A term: its sign and its factors, each with the space before."""

    sign_gap: str
    sign: str
    gap: str
    factors: list[str]


def _signs_are_sure(side: Side) -> bool:
    """Whether each minus sign subtracts or negates. In a sentence it may be a dash, or mark a range."""
    has_algebra = any(is_algebraic(term) and not source_of(term.factors).strip().isupper() for term in side.terms)
    for index, term in enumerate(side.terms):
        if not term.sign or term.sign.text not in MINUS_SIGNS or not term.factors:
            continue
        if index and any(atom.kind is Kind.UNKNOWN for atom in side.terms[index - 1].factors[-1:]):
            return False
        if term.sign.in_maths or term.sign.text == "−":
            continue
        is_spaced = bool(term.factors[0].gap)
        if index:
            is_sure = (has_algebra or side.relations > 0) and (is_spaced or term.sign.text == "-")
        else:
            is_sure = side.after is After.NOTHING and (not is_spaced or side.relations > 0)
        if not is_sure:
            return False
    return True


def _at_the_start(term: _Written, opening: Atom, side: Side) -> _Written:
    """A term that has come to start its sum, or has changed its sign there."""
    if term.sign not in MINUS_SIGNS:
        return _Written(opening.gap, "" if term.sign == "+" else term.sign, "", term.factors)
    if opening.in_maths and side.before and term.factors:  # In braces, or it would be spaced as a subtraction.
        return _Written(opening.gap, "", "", [f"{{-{term.factors[0]}}}", *term.factors[1:]])
    return _Written(opening.gap, "-" if opening.in_maths else "−", "", term.factors)


class _Sums:
    def __init__(self, value_of: ValueOf, coefficients: Coefficients, *, joins_digits: bool) -> None:
        self._value_of, self._coefficients = value_of, coefficients
        self._products = Products(self, joins_digits=joins_digits)
        self._done: dict[tuple[int, After, bool], str] = {}

    def number(self, atom: Atom) -> Number | None:
        return number_at(atom, self._value_of)

    def row(self, atoms: tuple[Atom, ...], after: After = After.NOTHING, *, keeps_zeros: bool = False) -> str:
        # A power is looked at several times, which would multiply with each power inside it.
        if (key := (id(atoms), after, keeps_zeros)) not in self._done:
            self._done[key] = self._row(atoms, after, keeps_zeros)
        return self._done[key]

    def _row(self, atoms: Sequence[Atom], after: After, keeps_zeros: bool) -> str:
        pieces: list[str] = []
        start, before = 0, None
        for end, separator in enumerate([*atoms, None]):
            if separator and separator.kind not in SEPARATORS:
                continue
            if run := atoms[start:end]:
                if after is After.OPERAND and not run[0].in_maths and run[0].gap and run[1:] and not run[1].gap:
                    after = After.NOTHING  # As in "it is -x".
                text = source_of(run)
                if "[[" in text and len(run) <= MAX_ATOMS:
                    text = self._side(Side(terms_of(run), after, before, separator), keeps_zeros)
                pieces.append(text)
                after = After.OPERATOR if is_operator(run[-1]) else After.OPERAND
            if separator:
                pieces.append(separator.gap + self._products.atom(separator))
                if separator.kind is not Kind.PAUSE:
                    after = After.OPERAND if separator.kind is Kind.WORD else After.NOTHING
            start, before = end + 1, separator
        return joined(pieces)

    def _side(self, side: Side, keeps_zeros: bool) -> str:
        side, unit = self._coefficients.without_its_unit(side)
        first, is_sure = side.terms[0], _signs_are_sure(side)
        found = [self._term(term, side, is_sure=is_sure, may_vanish=is_sure and not keeps_zeros) for term in side.terms]
        kept = [term for term in found if term]
        opening, sign = first.sign or first.factors[0], first.sign.text if first.sign else ""
        if not sign or side.after is After.NOTHING:
            if not kept:
                kept = [_Written(opening.gap, "", "", ["0"])]
            elif found[0] is None or kept[0].sign != sign:
                kept[0] = _at_the_start(kept[0], opening, side)
        elif not kept and sign != "+":
            kept = [_Written(opening.gap, sign, first.factors[0].gap, ["0"])]
        return joined([*(piece for t in kept for piece in (t.sign_gap, t.sign, t.gap, *t.factors)), unit])

    def _term(self, term: Term, side: Side, *, is_sure: bool, may_vanish: bool) -> _Written | None:
        """None if it vanishes."""
        factors, is_first = term.factors, term is side.terms[0]
        after = side.after if is_first and not term.sign else After.OPERATOR
        sign, sign_gap = (term.sign.text, term.sign.gap) if term.sign else ("", factors[0].gap)

        def written(sign: str, kept: Sequence[Atom], first: Number | None = None) -> _Written:
            is_alone = len(factors) == len(side.terms) == 1
            gap = factors[0].gap if term.sign and factors else ""
            return _Written(sign_gap, sign, gap, self._products.write(kept, after, is_alone=is_alone, first=first))

        number = self.number(factors[0]) if factors else None
        if not number or number.is_sum or factors[0].attached:
            return written(sign, factors)
        rest = factors[2:] if len(factors) > 2 and factors[1].kind is Kind.DOT else factors[1:]
        is_needless = number.size.written in ("0", "1") and self._coefficients.multiplies(rest, term, side)
        is_needless |= number.size.written == "1" and bool(rest) and is_matrix(rest[0], self._value_of)
        is_held = is_first and side.after is After.OPERATOR
        if number.written == "0":
            vanishes = self._is_only_a_product(factors) if is_needless else _is_a_needless_zero(term, side)
            return None if vanishes and may_vanish and not is_held else written(sign, factors)
        if not number.is_negative:
            return written(sign, rest if is_needless else factors)
        can_turn = not number.is_temperature and (sign == "+" or (sign in MINUS_SIGNS and is_sure))
        if is_held or not (can_turn if sign else is_needless):
            return written(sign, factors)
        turned = "+" if sign in MINUS_SIGNS else "-" if factors[0].in_maths else "−"
        return written(turned, rest) if is_needless else written(turned, factors, number.size)

    def _is_only_a_product(self, factors: Sequence[Atom]) -> bool:
        """So that nothing else goes with it when it is dropped."""
        has_words = any(atom.kind is Kind.VALUE and not self.number(atom) for atom in factors)
        is_whole = all(map(is_one_factor, factors)) and not is_operator(factors[-1])
        return is_whole and not has_words and not self._coefficients.ends_in_a_unit(factors)


def _is_a_needless_zero(term: Term, side: Side) -> bool:
    if len(term.factors) > 1:
        return False
    if len(side.terms) == 1:  # Of -0, only the sign goes.
        return term.sign is not None and term.sign.text in MINUS_SIGNS and side.after is After.NOTHING
    return any(map(is_algebraic, side.terms))  # Plain arithmetic, such as 3 + 0, is there to be read.


def _needs_nothing(markdown: str, value_of: ValueOf) -> bool:
    """Most passages print only positive measurements, and are not worth reading."""
    numbers = (number_at(Atom(Kind.VALUE, found[0]), value_of) for found in placeholders.PATTERN.finditer(markdown))
    return not _RAISED_OR_AFTER_DIGITS.search(markdown) and all(
        not number.is_negative and number.written not in ("0", "1") and (number.is_single or number.has_unit)
        for number in numbers
        if number
    )


@lru_cache(maxsize=2048)
def _read(markdown: str) -> tuple[tuple[Atom, ...], Coefficients] | None:
    try:
        atoms = nesting.nested(tokens.atoms_of(markdown))
    except nesting.TooDeep:
        return None
    return atoms, Coefficients(frozenset(symbols_in(atoms)))


def tidied(markdown: str, value_of: ValueOf, *, joins_digits: bool = False) -> str:
    """The passage for these values, still with the placeholders that print as they are.

    With `joins_digits`, as in format 1, `1[[d]]` in maths is one number and not a product.
    """
    value_of = cache(value_of)
    if "[[" not in markdown or _needs_nothing(markdown, value_of) or not (found := _read(markdown)):
        return markdown
    atoms, coefficients = found
    return _Sums(value_of, coefficients, joins_digits=joins_digits).row(atoms)
