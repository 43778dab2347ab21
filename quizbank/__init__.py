"""What is asked and what is right. The names in `__all__` are public; every submodule is internal."""

from quizbank.errors import QuestionError
from quizbank.library import bank, load, parse
from quizbank.question import Question
from quizbank.variant import Variant

__all__ = ["Question", "QuestionError", "Variant", "bank", "load", "parse"]
