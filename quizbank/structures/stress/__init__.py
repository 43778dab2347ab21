"""`kind: stress`: stress and strain at a point."""

from quizbank.structures.stress.figure import read as read_figure
from quizbank.structures.stress.model import read as read_model
from quizbank.structures.stress.mohr import draw as draw_diagrams
from quizbank.structures.stress.to_read import read as read_diagram

__all__ = ["draw_diagrams", "read_diagram", "read_figure", "read_model"]
