"""The pieces that maths and sentences are both read into."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto


class Kind(Enum):
    VALUE = auto()  # A placeholder
    NUMBER = auto()
    LETTER = auto()
    SYMBOL = auto()  # π, a root, a matrix, an integral
    FUNCTION = auto()
    ARGUMENT = auto()  # Of a function, without brackets: the 2x of sin 2x
    BRACKETS = auto()
    FRACTION = auto()
    STYLED = auto()  # Braces, accents and maths within a sentence, none of which shows where it ends
    UNIT = auto()
    OPERAND = auto()  # Any other thing that a minus sign can follow, such as ∞
    UNKNOWN = auto()

    SIGN = auto()
    TIMES = auto()  # × and every sign of division
    DOT = auto()
    POWER = auto()
    INDEX = auto()

    RELATION = auto()
    BREAK = auto()  # What follows starts afresh.
    PAUSE = auto()  # What follows may go on with the sum, as after & in an aligned equation.
    WORD = auto()

    # These three are gone once the atoms are nested.
    CLOSER = auto()
    BAR = auto()
    INTEGRAL = auto()


MINUS_SIGNS = ("-", "−", "–")
OPERATORS = (Kind.SIGN, Kind.TIMES, Kind.DOT)
SEPARATORS = (Kind.RELATION, Kind.BREAK, Kind.PAUSE, Kind.WORD)


@dataclass(frozen=True, slots=True)
class Atom:
    kind: Kind
    text: str
    """Of a group, what opens it."""
    gap: str = ""
    """The space before it."""
    in_maths: bool = False
    inside: tuple["Atom", ...] | None = None
    closer: str = ""
    attached: tuple["Atom", ...] = ()
    """Its arguments, powers and subscripts."""

    @property
    def source(self) -> str:
        return self.text + source_of(self.inside or ()) + self.closer + source_of(self.attached)

    @property
    def is_set_apart(self) -> bool:
        """By more space than stands between a coefficient and its symbol."""
        if self.in_maths:
            return any(space in self.gap for space in ("\\ ", r"\;", "~", r"\hspace", r"\enspace"))
        return self.gap not in ("", " ")

    @property
    def is_raised(self) -> bool:
        return any(each.kind is Kind.POWER for each in self.attached)


def source_of(atoms: Sequence[Atom]) -> str:
    return "".join(atom.gap + atom.source for atom in atoms)


def within(atoms: Sequence[Atom]) -> Iterator[Atom]:
    """These, and all that they hold."""
    for atom in atoms:
        yield atom
        yield from within((*(atom.inside or ()), *atom.attached))
