"""What a list or a search needs to know of a question. It is kept beside the question, so that neither parses it."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any, Self

from quizbank.definition.definition import Definition

SUMMARY_FORMAT = 1
"""Raise this when `Summary.of` changes. Summaries that were kept in another format are then made again."""

_fraction = lru_cache(maxsize=256)(Fraction)


@dataclass(frozen=True, slots=True)
class Summary:
    id: str
    title: str
    topics: tuple[str, ...] = ()
    difficulty: int = 0
    marks: Fraction = Fraction(0)
    types: tuple[str, ...] = ()
    """Of each part in turn. There are none if only the id and title are known."""
    hints: int = 0
    """The pieces of the worked solution: the explanation, if there is one, and each step that is shown."""
    wording: str = ""
    """The text and what each part asks, for searching."""

    @classmethod
    def of(cls, question: Definition) -> Self:
        parts = question.parts.values()
        return cls(
            id=question.id,
            title=question.title,
            topics=question.topics,
            difficulty=question.difficulty,
            marks=question.marks,
            types=tuple(part.type for part in parts),
            hints=bool(question.solution.strip()) + sum(not step.hidden for step in question.steps.values()),
            wording=" ".join(" ".join([question.text, *(part.ask for part in parts)]).split()),
        )

    def to_json(self) -> dict[str, Any]:
        return asdict(self) | {"marks": str(self.marks)}

    @classmethod
    def from_json(cls, kept: Mapping[str, Any]) -> Self:
        typed = {"topics": tuple(kept["topics"]), "marks": _fraction(kept["marks"]), "types": tuple(kept["types"])}
        return cls(**{**kept, **typed})

    def has_topic(self, topic: str) -> bool:
        """`torsion` takes in `torsion/power`."""
        return any(f"{own}/".startswith(f"{topic}/") for own in self.topics)

    def has_words(self, words: str) -> bool:
        """Each of them, in any case, and as a whole word or a piece of one."""
        text = " ".join([self.id, self.title, self.wording, *self.topics]).casefold()
        return all(word in text for word in words.casefold().split())
