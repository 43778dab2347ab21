"""The figure of a bar model, and the axial force diagram of its worked solution."""

from quizbank.figures.bar.diagrams import draw as draw_diagrams
from quizbank.figures.bar.figure import read

__all__ = ["draw_diagrams", "read"]
