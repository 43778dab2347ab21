"""`kind: bar`: bars and springs under axial load."""

from quizbank.structures.bar.figure.diagrams import draw as draw_diagrams
from quizbank.structures.bar.figure.sketch import read as read_figure
from quizbank.structures.bar.model import read as read_model

__all__ = ["draw_diagrams", "read_figure", "read_model"]
