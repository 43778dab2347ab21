"""What is asked and what is right. The names in `__all__` are public; every submodule is internal."""

from typing import TYPE_CHECKING

from quizbank.lazy_names import lazy_names

__all__ = ["Question", "QuestionError", "Variant", "bank", "load", "parse"]

if TYPE_CHECKING:
    from quizbank.errors import QuestionError
    from quizbank.question import Question
    from quizbank.reading.library import bank, load, parse
    from quizbank.variants.variant import Variant
else:
    __getattr__, __dir__ = lazy_names(
        globals(),
        Question="quizbank.question",
        QuestionError="quizbank.errors",
        Variant="quizbank.variants.variant",
        bank="quizbank.reading.library",
        load="quizbank.reading.library",
        parse="quizbank.reading.library",
    )
