"""The grading service. The names in `__all__` are public; every submodule is internal."""

from grader.marking.marker import mark
from grader.marking.marks import Mark

__all__ = ["Mark", "mark"]
