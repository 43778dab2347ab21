"""Tells the 1 of `1x`, which nobody writes, from the 1 of `1 m` or `1 bolt`. In doubt, the answer is no."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from quizbank.formulas.units import SYMBOLS
from quizbank.prose.tidying.atoms import SEPARATORS, Atom, Kind, source_of, within
from quizbank.prose.tidying.sides import Side, Term, terms_of

# Units that authors write beside a number, though Torquiz does not work in them.
_OTHER_UNITS = re.compile(
    r"[pnµumkMG]?(?:[FHCTSBMl]|Wb|VA|eV|Ω|Sv|Bq)|cc|hr|yr|Nm|kNm|Pas|Ns|ha|gm|Kg|KN|KW|Rs|st|nd|rd|th"
)
_MORE_OFTEN_UNITS = re.compile(r"[msNVAKΩ]|(?!mg$|P|cP|TR|GJ|mL)\w\w+")
_ONLY_EVER_SYMBOLS = re.compile(r"(?:[xyzijαβγδθλνξρστφψω]+|d[xyztuv]|e)(?:_\w+|[₀-₉]+)?")
_ABOUT_A_RATIO = re.compile(r"(?i)\w+er|more|less|as|the|its|that|magnif\w+|zoom|speed|gain|lens|objective|scale")
_LAYOUT = re.compile(r"\\(?:cdot|left|right|[dt]?frac|text|mathrm)(?![A-Za-z])|\\[^A-Za-z]|\[\[.*?\]\]")


def has_symbols(atoms: Sequence[Atom]) -> bool:
    return any(atom.kind in (Kind.LETTER, Kind.SYMBOL, Kind.FUNCTION) for atom in within(atoms))


def is_one_factor(atom: Atom) -> bool:
    """Whether all of it is multiplied by what stands before it, and is mathematics that is understood."""
    if atom.kind is Kind.STYLED:
        row = atom.attached[:1] if atom.inside is None else atom.inside
        return all(map(is_one_factor, row)) and not (row and row[0].kind is Kind.TIMES)
    if atom.kind is Kind.BRACKETS:
        return all(each.kind not in (Kind.WORD, Kind.UNIT) for each in atom.inside or ())
    return atom.kind not in (Kind.SIGN, Kind.UNIT, Kind.OPERAND, Kind.UNKNOWN, *SEPARATORS)


def is_symbolic(atom: Atom) -> bool:
    """Whether it reads the same with no number before it."""
    if atom.kind is Kind.STYLED and atom.inside is not None:
        return bool(atom.inside) and is_symbolic(atom.inside[0]) and is_one_factor(atom)
    if atom.kind is Kind.BRACKETS and atom.gap and not atom.in_maths:
        return len(terms_of(atom.inside or ())) > 1 and has_symbols([atom]) and is_one_factor(atom)
    if atom.kind in (Kind.BRACKETS, Kind.FRACTION, Kind.STYLED):
        return has_symbols(atom.inside or atom.attached) and is_one_factor(atom)
    return atom.kind in (Kind.LETTER, Kind.SYMBOL, Kind.FUNCTION)


def _runs_of_letters(atoms: Sequence[Atom]) -> list[str]:
    text = re.sub(r"\\mu\s*|μ", "µ", re.sub(r"\\Omega", "Ω", source_of(atoms)))
    text = re.sub(r"\s*\$\s*(?<=µ\$)", "", _LAYOUT.sub(" ", text))
    return re.findall(r"\\?[^\W\d_²³¹⁰-⁹]+(?:_\w*)?", text)


def _is_unit(letters: str) -> bool:
    return letters in SYMBOLS or _OTHER_UNITS.fullmatch(letters) is not None


def may_be_a_unit(atoms: Sequence[Atom]) -> bool:
    runs = _runs_of_letters(atoms)
    return bool(runs) and all(map(_is_unit, runs))


def _may_be_a_measurement(term: Term) -> bool:
    return bool(term.factors) and term.factors[0].kind in (Kind.VALUE, Kind.NUMBER) and may_be_a_unit(term.factors)


def is_algebraic(term: Term) -> bool:
    return has_symbols(term.factors) and not (_may_be_a_measurement(term) and term.factors[-1].gap)


def symbols_in(row: Sequence[Atom]) -> Iterator[str]:
    """The letters that a passage uses with no number before them, so that they are not units."""
    after_number, before = False, None
    for atom, following in pairwise([*row, None]):
        assert atom
        if atom.kind in (Kind.VALUE, Kind.NUMBER):
            after_number = True
        elif atom.kind is Kind.SIGN or atom.kind in SEPARATORS:
            after_number = False
        is_named_as_unit = before is not None and before.text in ("in", "per")
        if not after_number and not is_named_as_unit:
            in_a_sum = any(each and each.kind in (Kind.SIGN, Kind.RELATION) for each in (before, following))
            if atom.kind is Kind.LETTER and (atom.in_maths or in_a_sum):
                yield from _runs_of_letters([Atom(atom.kind, atom.text)])
            yield from symbols_in(atom.inside or ())
            yield from symbols_in([each for each in atom.attached if each.inside])
        before = atom


class Coefficients:
    def __init__(self, symbols: frozenset[str]) -> None:
        self._symbols = symbols

    def _are_known(self, runs: Sequence[str]) -> bool:
        return all(run in self._symbols or self._symbols.issuperset(run) for run in runs)

    def without_its_unit(self, side: Side) -> tuple[Side, str]:
        """A unit that closes a sum of symbols, as in 2t + 3t² m, belongs to all of it."""
        *earlier, last = side.terms
        factors = last.factors
        at = next((at for at, atom in enumerate(factors) if atom.kind is Kind.UNIT), 0)
        if not at and earlier and factors[2:] and not factors[0].in_maths and not factors[1].gap:
            at = next((at for at in range(2, len(factors)) if factors[at].gap), 0)
            runs = _runs_of_letters(factors[at:])
            if not may_be_a_unit(factors[at:]) or not _MORE_OFTEN_UNITS.fullmatch(runs[0]) or self._are_known(runs):
                return side, ""
        unit = source_of(factors[at:])
        is_only_one = all(atom.kind is not Kind.UNIT for term in earlier for atom in term.factors)
        if has_symbols(factors[:at]) and is_only_one and may_be_a_unit(factors[at:]) and "[[" not in unit:
            return replace(side, terms=(*earlier, replace(last, factors=factors[:at]))), unit
        return side, ""

    def ends_in_a_unit(self, factors: Sequence[Atom]) -> bool:
        """As `2t m/s` does, whose unit would go if the term did."""
        spaced = next((at for at in range(len(factors) - 1, 1, -1) if factors[at].gap), None)
        if spaced is None or (factors[spaced].in_maths and "\\" not in factors[spaced].gap):
            return False
        runs = _runs_of_letters(factors[spaced:])
        return may_be_a_unit(factors[spaced:]) and runs != ["t"] and not self._are_known(runs)

    def multiplies(self, rest: Sequence[Atom], term: Term, side: Side) -> bool:
        """Whether the value that starts this term is the coefficient of `rest`."""
        if not rest or not is_symbolic(rest[0]) or rest[0].is_set_apart:
            return False
        first, runs = rest[0], _runs_of_letters(rest) or [""]  # √2 has none.
        is_spaced = bool(first.gap) and term.factors[1] is first
        others = [other for other in side.terms if other is not term]
        if is_spaced and not others and side.relations == 2 and len(rest) == 1 and not first.attached:
            return False  # As in x = 1 y = 2.
        if is_spaced and first.kind is Kind.LETTER and re.fullmatch(r"[A-Za-z]?[a-z]{3,}", runs[0]):
            return bool(_ONLY_EVER_SYMBOLS.fullmatch(runs[0]) or self._are_known(runs))  # Or else it is a word.
        is_time = runs == ["t"] and (others or not is_spaced or (first.in_maths and "\\" not in first.gap))
        if may_be_a_unit(rest) and not is_time:
            return self._is_symbol_after_all(rest, is_spaced, term, side)
        if first.in_maths:
            return True
        if any(other.factors for other in others):
            return not is_spaced or len(runs[0]) == 1 or self._is_plainly_maths(rest, runs)
        return self._is_lone_term_of_a_sentence(rest, runs, is_spaced, side)

    def _is_symbol_after_all(self, rest: Sequence[Atom], is_spaced: bool, term: Term, side: Side) -> bool:
        """For letters that spell a unit."""
        runs, others = _runs_of_letters(rest), [other for other in side.terms if other is not term]
        is_known, is_often_a_symbol = self._are_known(runs), not _MORE_OFTEN_UNITS.fullmatch(runs[0])
        if all(map(_may_be_a_measurement, others)):
            if is_known and others:
                return True
            hints = (is_known, is_often_a_symbol)
            return not is_spaced and (any(hints) if rest[0].in_maths else all(hints))
        *_, last = side.terms
        leads_a_polynomial = term is not last and len(last.factors) == 1 and not has_symbols(last.factors)
        is_tight = not is_spaced and (rest[0].in_maths or is_often_a_symbol)
        return is_known or is_tight or leads_a_polynomial or (is_often_a_symbol and rest[0].is_raised)

    def _is_plainly_maths(self, rest: Sequence[Atom], runs: Sequence[str]) -> bool:
        is_letters = rest[0].kind is Kind.LETTER
        return not is_letters or bool(_ONLY_EVER_SYMBOLS.fullmatch(runs[0])) or self._are_known(runs[:1])

    def _is_lone_term_of_a_sentence(self, rest: Sequence[Atom], runs: list[str], is_spaced: bool, side: Side) -> bool:
        is_bare = len(rest) == 1 and not rest[0].attached and rest[0].kind in (Kind.LETTER, Kind.STYLED)
        word = side.following.text if side.following and side.following.kind is Kind.WORD else ""
        if is_spaced and not side.relations and (runs[0] == "x" != rest[-1].text or (is_bare and word)):
            return False  # As in a 1 x n matrix, or 1 α particle.
        if is_bare and not side.relations and _ABOUT_A_RATIO.fullmatch(word):
            return False  # As in 1x faster.
        is_time = runs[0] == "t" and (side.relations > 0 or not is_bare or side.before is None)
        return is_time or self._is_plainly_maths(rest, runs)
