"""What is asked and what is right. The names in `__all__` are public; every submodule is internal."""

from quizbank.errors import QuestionError
from quizbank.question import Question
from quizbank.reading.library import bank, load, parse
from quizbank.variants.variant import Variant

__all__ = ["Question", "QuestionError", "Variant", "bank", "load", "parse"]
