"""`kind: plot`: curves, points and shaded areas on two axes."""

from quizbank.figures.plot.reading import read

__all__ = ["read"]
