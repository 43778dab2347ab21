"""A variant as plain HTML and lists of answers, which is all that another system can hold."""

import base64
import html
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from hashlib import sha256

from quizbank import numbers
from quizbank.definition.figure import Figure
from quizbank.definition.task import Task
from quizbank.display.passage import Passage, context_of
from quizbank.display.precision import precision_needed
from quizbank.display.solution import solution
from quizbank.display.statement import ShownPart, statement
from quizbank.drawing.canvas import Drawing
from quizbank.exchange.outward.pairs import lists_as_html
from quizbank.exchange.outward.tables import framed
from quizbank.prose.markdown import to_html
from quizbank.question import Question
from quizbank.variants.variant import Variant


@dataclass(frozen=True)
class Item:
    text: str
    tasks: list[Task]
    solution: str


@dataclass
class Group:
    """The variants of one question, of which each student should get one."""

    question: Question
    items: list[Item] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def note(self, change: str) -> None:
        if change not in self.notes:
            self.notes.append(change)

    @property
    def ident(self) -> str:
        return "q" + sha256((self.question.id + self.question.source).encode()).hexdigest()[:16]


@dataclass
class Style:
    """How a format shows maths and finds its images, and the images gathered so far."""

    typeset: Callable[[str, bool], str]
    folder: str
    images: dict[str, bytes] = field(default_factory=dict)

    def address(self, image: bytes, suffix: str) -> str:
        name = f"{sha256(image).hexdigest()[:16]}.{suffix}"
        self.images[name] = image
        return self.folder + name

    def figure(self, drawing: Drawing) -> str:
        # On white, since an image cannot take its page's colours.
        svg = drawing.svg.replace("<svg ", '<svg style="background:#fff" color="#000" ', 1)
        return f'<p><img src="{self.address(svg.encode(), "svg")}" alt="{html.escape(drawing.description)}" /></p>'


def as_tex(latex: str, displayed: bool) -> str:
    """For the MathJax that Moodle and Canvas have."""
    return (r"\[{}\]" if displayed else r"\({}\)").format(html.escape(latex, quote=False))


def digits(value: Decimal | Fraction | float) -> str:
    number = value if isinstance(value, Decimal) else numbers.exact(float(value))
    return f"{number.normalize():f}" if abs(number.adjusted()) < 15 else f"{number.normalize():e}"


class _Maker:
    """The `Exporter` for one variant."""

    def __init__(self, variant: Variant, style: Style, group: Group) -> None:
        self.variant, self.style, self.group = variant, style, group
        on_pages = context_of(variant)
        self._image = on_pages.image
        self._context = replace(on_pages, image=self._address, typeset=style.typeset)

    def _address(self, name: str) -> str | None:
        if not (uri := self._image(name)):
            return None
        kind, _, data = uri.removeprefix("data:image/").partition(";base64,")
        return self.style.address(base64.b64decode(data), kind.removesuffix("+xml"))

    def _html(self, passage: Passage) -> str:
        words = to_html(passage.source, self._context, inline=passage.inline).strip()
        return words + "".join(map(self.style.figure, passage.drawings))

    def block(self, passage: Passage) -> str:
        return self._html(replace(passage, inline=False))

    def words(self, markdown: str, figures: tuple[Figure, ...] = ()) -> str:
        return self._html(Passage(self.variant, markdown, inline=True, figures=figures))

    def maths(self, latex: str) -> str:
        return self.style.typeset(latex, False)

    def cause(self, *mistakes: str) -> str:
        known = self.variant.question.mistakes
        sayings = (known[name].say or name.replace("-", " ").capitalize() + "." for name in mistakes)
        return self.words(" Or: ".join(f"Likely cause: {saying}" for saying in sayings))

    def note(self, change: str) -> None:
        self.group.note(change)

    def task(self, shown: ShownPart) -> Task:
        task = self.variant.parts[shown.name].exported(self.variant, self)
        ask = [
            shown.ask.source.strip(),
            task.instruction or (shown.instruction.source if task.keeps_instruction else ""),
            task.instruction and precision_needed(self.variant.parts[shown.name], self.variant.workings),
        ]
        ask.append(f"Answer in {'degrees' if shown.unit == '°' else shown.unit}." if shown.unit else "")
        words = self.block(Passage(self.variant, " ".join(filter(None, ask))))
        words += "" if task.pairs else lists_as_html(shown.lists, self._html)
        task = replace(task, name=shown.name, ask=words, marks=shown.marks)
        return framed(task, shown.grid, self._html) if shown.grid else task

    def solution(self) -> str:
        worked = solution(self.variant)
        steps = []
        for step in worked.steps:
            lines = "".join(f"<p>{self.maths(' = '.join(line.sides))}</p>" for line in step.lines)
            steps.append(f"<li>{self.block(step.say)}{lines}</li>")
        listed = f"<ol>{''.join(steps)}</ol>" if steps else ""
        givens = ", ".join(self.maths(" = ".join(given.sides)) for given in worked.givens)
        listed = f"<p>Given: {givens}</p>{listed}" if givens else listed
        return self.block(worked.explanation) + listed + "".join(map(self.style.figure, worked.figures))


def item_of(variant: Variant, style: Style, group: Group) -> Item:
    maker, shown = _Maker(variant, style, group), statement(variant)
    return Item(maker.block(shown.text), [maker.task(part) for part in shown.parts], maker.solution())
