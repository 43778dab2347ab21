"""`kind: stress`: stress and strain at a point."""

from quizbank.structures.stress.figure import read as read_figure
from quizbank.structures.stress.model import read as read_model
from quizbank.structures.stress.mohr import draw as draw_diagrams

__all__ = ["draw_diagrams", "read_figure", "read_model"]
