"""Pieces of LaTeX, each with how tightly it binds, and the usual ways to set a function."""

from collections.abc import Callable, Sequence

EITHER, BOTH, RELATION = -2, -1, 0
SUM, PRODUCT, FRACTION, POWER, ATOM = range(1, 6)

Piece = tuple[str, int]
Setter = Callable[[Sequence[Piece]], Piece]
"""Sets a function, given its arguments."""

_MATRIX = r"\left[\begin{matrix}", r"\end{matrix}\right]"


def bracketed(piece: Piece, least: int) -> str:
    text, binding = piece
    return text if binding >= least else rf"\left({text}\right)"


def with_commas(pieces: Sequence[Piece]) -> str:
    return r",\ ".join(text for text, _ in pieces)


def called(name: str) -> Setter:
    return lambda args: (rf"{name}\left({with_commas(args)}\right)", POWER)


def fenced(left: str, right: str, binding: int = ATOM) -> Setter:
    return lambda args: (left + args[0][0] + right, binding)


def raised_to(power: str) -> Setter:
    return lambda args: (f"{bracketed(args[0], ATOM)}^{{{power}}}", POWER)


def between(sign: str) -> Setter:
    """A product of another sort, which is bracketed inside an ordinary one."""
    return lambda args: (sign.join(bracketed(arg, FRACTION) for arg in args), SUM)


def _apart(item: str) -> str:
    """Braces keep a minus sign that opens an item from being spaced as a subtraction."""
    return f"{{{item}}}" if item.startswith("-") else item


def as_list(items: Sequence[str]) -> str:
    return r"\left[" + r",\ ".join(map(_apart, items)) + r"\right]"


def as_matrix(rows: Sequence[Sequence[str]]) -> str:
    return r" \\ ".join(" & ".join(map(_apart, row)) for row in rows).join(_MATRIX)


def between_bars(text: str) -> str | None:
    """The determinant of one matrix that is written out; None for anything else."""
    if not (text.startswith(_MATRIX[0]) and text.endswith(_MATRIX[1]) and text.count(_MATRIX[0]) == 1):
        return None
    return r"\left|" + text.removeprefix(r"\left[").removesuffix(r"\right]") + r"\right|"
