"""The symbols that a sketch is drawn with. Each module here defines a family of them with `@symbol`."""

from quizbank.discovery import Modules
from quizbank.drawing.kit.piece import Symbol

SYMBOLS = {
    found.name: found
    for module in Modules(__name__).values()
    for found in vars(module).values()
    if isinstance(found, Symbol)
}
