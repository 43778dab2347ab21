"""`kind: shaft`: shafts and gear trains in torsion."""

from quizbank.structures.shaft.figure.diagrams import draw as draw_diagrams
from quizbank.structures.shaft.figure.sketch import read as read_figure
from quizbank.structures.shaft.model import read as read_model

__all__ = ["draw_diagrams", "read_figure", "read_model"]
