"""`kind: beam`."""

from quizbank.models.beam.reading import read

__all__ = ["read"]
