"""The grading service. The names in `__all__` are public; every submodule is internal."""

from typing import TYPE_CHECKING

from quizbank.lazy_names import lazy_names

__all__ = ["Mark", "mark"]

if TYPE_CHECKING:
    from grader.marking.marker import mark
    from grader.marking.marks import Mark
else:
    __getattr__, __dir__ = lazy_names(globals(), Mark="grader.marking.marks", mark="grader.marking.marker")
