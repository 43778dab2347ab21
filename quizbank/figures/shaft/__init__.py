"""The figure of a shaft model, and the diagrams of its worked solution."""

from quizbank.figures.shaft.diagrams import draw as draw_diagrams
from quizbank.figures.shaft.figure import read

__all__ = ["draw_diagrams", "read"]
