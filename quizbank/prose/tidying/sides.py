"""A sum, and the terms that it is made of."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from quizbank.prose.tidying.atoms import OPERATORS, Atom, Kind


class After(Enum):
    """What comes before a side."""

    NOTHING = auto()
    OPERAND = auto()  # A sign at its start may go on with an earlier sum, so it cannot be left out.
    OPERATOR = auto()  # It cannot start with a minus sign, or lose its first term.


@dataclass(frozen=True)
class Term:
    sign: Atom | None
    factors: tuple[Atom, ...]


@dataclass(frozen=True)
class Side:
    terms: tuple[Term, ...]
    after: After
    before: Atom | None
    following: Atom | None
    """The separators at its two ends."""

    @property
    def relations(self) -> int:
        """How many of its ends meet a sign such as =."""
        return sum(end is not None and end.kind is Kind.RELATION for end in (self.before, self.following))


def is_operator(atom: Atom) -> bool:
    """Whether something must follow it."""
    if atom.kind is Kind.STYLED and atom.inside:
        return is_operator(atom.inside[-1])
    return atom.kind in OPERATORS or atom.kind is Kind.FUNCTION


def terms_of(atoms: Sequence[Atom]) -> tuple[Term, ...]:
    starts = [at for at in range(1, len(atoms)) if atoms[at].kind is Kind.SIGN and not is_operator(atoms[at - 1])]
    runs = (tuple(atoms[start:end]) for start, end in zip([0, *starts], [*starts, len(atoms)], strict=True))
    return tuple(Term(run[0], run[1:]) if run[0].kind is Kind.SIGN else Term(None, run) for run in runs if run)
