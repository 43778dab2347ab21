"""The figure of a stress model, and Mohr's circle for its worked solution."""

from quizbank.figures.stress.figure import read
from quizbank.figures.stress.mohr import draw as draw_diagrams

__all__ = ["draw_diagrams", "read"]
