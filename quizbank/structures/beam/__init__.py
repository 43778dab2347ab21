"""`kind: beam`: straight beams in bending."""

from quizbank.structures.beam.fields import read as read_model
from quizbank.structures.beam.figure.diagrams import draw as draw_diagrams
from quizbank.structures.beam.figure.sketch import read as read_figure
from quizbank.structures.beam.figure.to_read import read as read_diagram

__all__ = ["draw_diagrams", "read_diagram", "read_figure", "read_model"]
