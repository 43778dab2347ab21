"""A piece of a variant that can be shown on a page or in a terminal."""

from dataclasses import dataclass
from functools import cached_property, lru_cache, partial

from quizbank.definition.definition import Definition
from quizbank.definition.figure import Figure
from quizbank.disclosure import figure_values
from quizbank.drawing.canvas import Drawing
from quizbank.prose import placeholders, svg_text
from quizbank.prose.markdown import Context, filled, to_html, to_plain
from quizbank.prose.tidying import sums
from quizbank.variants import generator
from quizbank.variants.printed import printed
from quizbank.variants.variant import Variant


def context_of(variant: Variant) -> Context:
    """Its images are data URIs."""
    question, value_of = variant.question, partial(printed, variant)

    def image(name: str) -> str | None:
        if name not in question.placeholders.images:
            return question.images.get(name)
        return svg_text.filled(question.images[name], in_a_drawing)

    def in_a_drawing(words: str) -> str:
        return placeholders.fill(sums.tidied(words, value_of), Context(value_of).plain)

    return Context(value_of, image, joins_digits=question.format == 1)


@dataclass(frozen=True)
class Passage:
    """Markdown from a question, with one variant's values. Templates take it as safe HTML."""

    variant: Variant
    source: str
    inline: bool = False
    figures: tuple[Figure, ...] = ()
    """These follow the words."""
    solved: bool = False
    """Whether the figures belong to a worked solution, and so may show the values of steps."""

    def __bool__(self) -> bool:
        return bool(self.source.strip() or self.figures)

    @cached_property
    def drawings(self) -> tuple[Drawing, ...]:
        return tuple(figure_values.draw(figure, self.variant, solved=self.solved) for figure in self.figures)

    @property
    def _context(self) -> Context:
        return context_of(self.variant)

    @property
    def markdown(self) -> str:
        return filled(self.source, self._context)

    @property
    def plain(self) -> str:
        """On one line, for where a page can hold only text."""
        return " ".join(str(self).split())

    def __html__(self) -> str:
        words = to_html(self.source, self._context, inline=self.inline)
        pairs = zip(self.drawings, self.figures, strict=True)
        return words + "".join(drawing.as_html(is_option=figure.is_option) for drawing, figure in pairs)

    def __str__(self) -> str:
        pieces = (to_plain(self.source, self._context), *map(str, self.drawings))
        return (" " if self.inline else "\n\n").join(filter(None, pieces))


@lru_cache(maxsize=64)
def _specimen(question: Definition) -> Variant:
    return generator.draw(question, 1, ())


def for_example(question: Definition, source: str) -> str:
    """Markdown with one variant's values put in, for a page that is about a question and not one student's copy."""
    if not placeholders.PATTERN.search(source):
        return source
    return f"{Passage(_specimen(question), source).markdown} *(varies)*"
