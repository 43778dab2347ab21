"""A variant as plain HTML and lists of answers, which is all that another system can hold."""

import base64
import html
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from hashlib import sha256

from quizbank import numbers
from quizbank.display.passage import Passage
from quizbank.display.solution import solution
from quizbank.display.statement import ShownPart, statement
from quizbank.drawing.canvas import Drawing
from quizbank.exchange.outward.formula_options import formula_options
from quizbank.keys import ChoiceKey, NumberKey, TextKey
from quizbank.parts import ChoicePart, ExpressionPart, NumberPart, TextPart
from quizbank.prose.markdown import Context, to_html
from quizbank.question import Question
from quizbank.variants.variant import Variant

FULL, NONE = Fraction(1), Fraction(0)


@dataclass(frozen=True)
class Reply:
    """An answer that a student may give. The first that fits counts."""

    credit: Fraction
    feedback: str = ""
    text: str = ""
    """An option's HTML, or a phrase."""
    span: tuple[Decimal, Decimal] | None = None
    is_key: bool = False
    """Of an option. Another may earn as much."""

    @property
    def is_any(self) -> bool:
        return not self.text and not self.span


@dataclass(frozen=True)
class Task:
    name: str
    kind: str
    """number, text, choice or multi. The credits of a multi's options add up."""
    ask: str
    marks: Fraction
    replies: list[Reply]
    units: tuple[tuple[str, float], ...] = ()
    shuffle: bool = False
    exact_case: bool = False
    wildcards: bool = False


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
    def __init__(self, variant: Variant, style: Style, group: Group) -> None:
        self.variant, self.style, self.group = variant, style, group
        addresses = {}
        for name, uri in variant.question.images.items():
            kind, _, data = uri.removeprefix("data:image/").partition(";base64,")
            addresses[name] = style.address(base64.b64decode(data), kind.removesuffix("+xml"))
        self._context = Context(variant.value_of, addresses, style.typeset)

    def words(self, markdown: str, *, inline: bool = True) -> str:
        return to_html(markdown, self._context, inline=inline).strip()

    def passage(self, passage: Passage, *, inline: bool = False) -> str:
        return self.words(passage.source, inline=inline) + "".join(map(self.style.figure, passage.drawings))

    def _spans(self, key: NumberKey, credit: Fraction, say: str) -> Iterator[Reply]:
        ranges = sorted(key.ranges, key=lambda ends: not ends[0] <= key.value <= ends[1])
        for low, high in ranges if all(abs(end) < float("inf") for ends in ranges for end in ends) else ():
            yield Reply(credit, self.words(say), span=(numbers.exact(low), numbers.exact(high)))

    def _numbers(self, part: NumberPart) -> Iterator[Reply]:
        variant = self.variant
        yield from self._spans(variant.number_key(part), FULL, part.say)
        for further in part.also:
            if isinstance(further.like, NumberPart):
                yield from self._spans(variant.number_key(further.like), further.credit, further.say)
        otherwise = next((further for further in part.also if further.like is None), None)
        for name, key in variant.mistaken_keys(part).items():
            yield from self._spans(key, otherwise.credit if otherwise else NONE, self._cause(name))
        if otherwise:
            yield Reply(otherwise.credit, self.words(otherwise.say))

    def _cause(self, name: str) -> str:
        say = self.variant.question.mistakes[name].say
        return f"Likely cause: {say or name.replace('-', ' ').capitalize() + '.'}"

    def _phrases(self, part: TextPart) -> Iterator[Reply]:
        for like, credit, say in [(part, FULL, part.say), *((f.like, f.credit, f.say) for f in part.also)]:
            key = like and self.variant.key_of(like)
            for phrase in key.accepted if isinstance(key, TextKey) else [""]:
                yield Reply(credit, self.words(say), phrase)

    def _options(self, part: ChoicePart, shown: ShownPart) -> Iterator[Reply]:
        key = self.variant.keys[part.name]
        assert isinstance(key, ChoiceKey)
        credited = any(option.credit is not None for option in part.options)
        for option, lettered in zip(part.options, shown.options, strict=True):
            right = lettered.letter in key.letters
            if not part.multi:
                credit = FULL if right else option.credit or NONE
            elif credited and all(
                each.credit is not None for each in part.options if each.right(self.variant.workings).all()
            ):
                credit = option.credit or NONE
            else:
                credit = Fraction(1, len(key.letters)) if right else -FULL
            say = " Or: ".join(map(self._cause, option.causes)) or ("" if right and option.right.names else option.say)
            yield Reply(credit, self.words(say), self.passage(lettered.text, inline=True), is_key=right)

    def task(self, shown: ShownPart) -> Task:
        part, name = self.variant.parts[shown.name], shown.name
        ask = [shown.ask.source.strip(), "" if isinstance(part, ExpressionPart) else shown.instruction.source]
        ask.append(f"Answer in {'degrees' if shown.unit == '°' else shown.unit}." if shown.unit else "")
        words = self.words(" ".join(filter(None, ask)), inline=False)
        if isinstance(part, NumberPart):
            if part.precision_required:
                self.group.note(f"Part '{name}' no longer insists on its rounding.")
            units = ((part.unit.shown, 1.0),) if part.unit.factors else part.unit_words
            return Task(name, "number", words, part.marks, list(self._numbers(part)), units)
        if isinstance(part, TextPart):
            replies = list(self._phrases(part))
            return Task(name, "text", words, part.marks, replies, exact_case=part.exact_case, wildcards=part.wildcards)
        if isinstance(part, ChoicePart):
            return Task(name, part.type, words, part.marks, list(self._options(part, shown)), shuffle=part.shuffle)
        self.group.note(f"Part '{name}' asks for a formula, which this format cannot mark. It is now a choice.")
        replies = [
            Reply(
                Fraction(right),
                self.words(self._cause(mistake)) if mistake else "",
                self.style.typeset(latex, False),
                is_key=right,
            )
            for latex, right, mistake in formula_options(self.variant, part)
        ]
        return Task(name, "choice", words, part.marks, replies, shuffle=True)

    def solution(self) -> str:
        worked = solution(self.variant)
        steps = [
            f"<li>{self.passage(step.say)}<p>{self.style.typeset(' = '.join(step.equation.sides), False)}</p></li>"
            for step in worked.steps
        ]
        listed = f"<ol>{''.join(steps)}</ol>" if steps else ""
        return self.passage(worked.explanation) + listed + "".join(map(self.style.figure, worked.figures))


def item_of(variant: Variant, style: Style, group: Group) -> Item:
    maker, shown = _Maker(variant, style, group), statement(variant)
    return Item(maker.passage(shown.text), [maker.task(part) for part in shown.parts], maker.solution())
