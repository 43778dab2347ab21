"""`kind: truss`: plane trusses and frames."""

from quizbank.structures.truss.fields import read as read_model
from quizbank.structures.truss.figure.free_body import draw as draw_diagrams
from quizbank.structures.truss.figure.sketch import read as read_figure

__all__ = ["draw_diagrams", "read_figure", "read_model"]
