"""`kind: beam`: straight beams in bending."""

from quizbank.structures.beam.fields import read as read_model
from quizbank.structures.beam.figure.diagrams import draw as draw_diagrams
from quizbank.structures.beam.figure.sketch import read as read_figure

__all__ = ["draw_diagrams", "read_figure", "read_model"]
