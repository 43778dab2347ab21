"""The symbols that a sketch is drawn with. Each module here defines a family of them with `@symbol`."""

from collections.abc import Sequence

from quizbank.discovery import Modules
from quizbank.drawing.canvas import Drawing
from quizbank.drawing.kit.piece import Piece, Symbol
from quizbank.drawing.kit.scene import Scene
from quizbank.drawing.labels import Label

__all__ = ["SYMBOLS", "Piece", "drawn", "put"]

SYMBOLS = {
    found.name: found
    for module in Modules(__name__).values()
    for found in vars(module).values()
    if isinstance(found, Symbol)
}


def put(name: str, *points: complex, label: Label | None = None, sign: int = 1, **fields: complex | str) -> Piece:
    """A symbol for a figure that is drawn in Python. A direction is a complex number, and a distance a real one."""
    ways = {field: value for field, value in fields.items() if isinstance(value, complex)}
    words = {field: value for field, value in fields.items() if isinstance(value, str)}
    sizes = {field: value for field, value in fields.items() if isinstance(value, int | float)}
    lengths = {field: [value] for field, value in sizes.items() if field != "size"}
    return Piece(SYMBOLS[name], points, [label] if label else [], sign, lengths, ways, sizes, words)


def drawn(pieces: Sequence[Piece], description: str) -> Drawing:
    """At the size given. A dimension or a note with nothing to say is left out."""
    wanted = [piece for piece in pieces if piece.lines or piece.symbol.name not in ("dimension", "note")]
    return Scene(wanted).draw().drawing(description)
