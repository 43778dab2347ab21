"""The figure of a beam model, and the diagrams of its worked solution."""

from quizbank.figures.beam.diagrams import draw as draw_diagrams
from quizbank.figures.beam.figure import read

__all__ = ["draw_diagrams", "read"]
