"""A piece of a variant that can be shown on a page or in a terminal."""

from dataclasses import dataclass

from quizbank.display.markdown import Context, filled, to_html, to_plain
from quizbank.variant import Variant


@dataclass(frozen=True)
class Passage:
    """Markdown from a question, with one variant's values. Templates take it as safe HTML."""

    variant: Variant
    source: str
    inline: bool = False

    def __bool__(self) -> bool:
        return bool(self.source.strip())

    @property
    def _context(self) -> Context:
        return Context(self.variant.value_of, self.variant.question.images)

    @property
    def markdown(self) -> str:
        return filled(self.source, self._context)

    def __html__(self) -> str:
        return to_html(self.source, self._context, inline=self.inline)

    def __str__(self) -> str:
        return to_plain(self.source, self._context)
