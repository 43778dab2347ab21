"""Finds each lone degC, degF and K in a format 1 file, and respells it for what its author says that it means."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from quizbank.audit import temperatures
from quizbank.editing import mentions
from quizbank.editing.respelling import Scalar, Span, Swap, scalars_in
from quizbank.errors import AuthorError
from quizbank.fields.document import Path, read_document
from quizbank.formulas.quantity import NUMBER
from quizbank.formulas.tree import Name
from quizbank.formulas.units import Unit, parse_unit
from quizbank.question import Question

Meaning = Literal["temperature", "difference"]

_UNIT_OF_VALUE = re.compile(rf"\s*±?\s*{NUMBER}\s*\[?\s*(.*?)\s*\]?\s*", re.DOTALL)
_ZERO = r"(?:273(?:\.1[56])?|460|459\.67)\s*\[\s*(?:K|deg[CF]|°[CF])\s*\]"
# The character before the sign is matched too, so that the space between them goes with the term.
_CONVERSION = re.compile(rf"(?P<kept>\S) *(?P<sign>[-+]) *{_ZERO}(?=\s*(?:$|[-+),<>=]))|(?<![^(])(?:{_ZERO}) *\+ *")


@dataclass(frozen=True)
class Subject:
    """Something in degrees, which may be a temperature or a difference."""

    name: str
    """As an option of the command takes it: `T1`, `part:T1` or `100degC@12`."""
    described: str
    line: int
    likely: temperatures.Meaning
    meaning: Meaning | None
    """None until the author says, unless it plainly is a difference, which is all that format 1 has."""


def _lone(text: str) -> Unit | None:
    try:
        unit = parse_unit(text).as_temperature()
    except AuthorError:
        return None
    return unit if unit.is_temperature else None


class Degrees:
    def __init__(self, question: Question, meanings: Mapping[str, Meaning]) -> None:
        self._question, self._meanings = question, meanings
        self._document = read_document(question.source, question.file)
        self._named = {
            name: self._subject(name, f"The {self._what(name)} {name} ({question.units[name].shown})", line, likely)
            for name, likely in temperatures.likely_meanings(question).items()
            for line in [question.givens[name].line if name in question.givens else question.steps[name].formula.line]
        }

    def _what(self, name: str) -> str:
        return "given" if name in self._question.givens else "step"

    def _subject(self, name: str, described: str, line: int, likely: temperatures.Meaning) -> Subject:
        meaning = self._meanings.get(name, "difference" if likely == "difference" else None)
        return Subject(name, described, line, likely, meaning)

    @cached_property
    def subjects(self) -> list[Subject]:
        found = (subject for scalar in scalars_in(self._document.data) for _, subject in self._units_in(scalar))
        return sorted({each.name: each for each in found if each}.values(), key=lambda each: each.line)

    def _of_part(self, path: Path) -> Subject | None:
        """A part that asks for a given or a step as it stands means what that does."""
        name, numbers = path[1], self._question.parts[str(path[1])].numbers
        if len(numbers) > 1:  # Each column of a table may mean something else.
            place = ".".join(str(piece + 1 if isinstance(piece, int) else piece) for piece in path[1:-1])
            described, line = f"The unit of {place.replace('.', ' ')}", self._document.line(path)
            return self._subject(f"part:{place}", described, line, "unclear") if path[-1] == "unit" else None
        for asked in (asked for asked in numbers if _lone(asked.unit.text)):
            if isinstance(asked.answer.tree, Name) and asked.answer.tree.name in self._named:
                return self._named[asked.answer.tree.name]
            likely = temperatures.likely_meaning_of_part(self._question, asked)
            return self._subject(f"part:{name}", f"The answer to part {name} ({asked.unit.shown})", asked.line, likely)
        return None

    def _owner(self, path: Path) -> Subject | None:
        """What the value or the formula at a place is a value of."""
        match path:
            case ("given", _, "rows", _, str(name)) | ("examples", _, "given", str(name)):
                return self._named.get(name)
            case ("given" | "steps", str(name), *_) | ("mistakes", _, "replace", str(name)):
                return self._named.get(name)
            case ("parts", _, *_):
                return self._of_part(path)
        return None

    def _names_in(self, text: str, formula: Span) -> list[Subject]:
        return [self._named[each["name"]] for each in mentions.names_in(text, formula) if each["name"] in self._named]

    def _constants_in(self, scalar: Scalar, formula: Span) -> Iterator[tuple[Span, Subject | None]]:
        around = [each for each in (self._owner(scalar.path), *self._names_in(scalar.text, formula)) if each]
        has_only_differences = bool(around) and all(each.meaning == "difference" for each in around)
        removed = [span for span, _ in self._conversions_in(scalar)]
        for start, end in mentions.units_in(scalar.text, formula):
            if not (unit := _lone(scalar.text[start:end])) or any(first <= start < last for first, last in removed):
                continue
            if unit.zero:
                number = re.split(r"[^\d.]", scalar.text[:start].rstrip("[ \n"))[-1]
                line = self._document.line(scalar.path)
                name, described = f"{number}{unit.factors[0][0]}@{line}", f"{number} {unit.shown} in a formula"
                yield (
                    (start, end),
                    self._subject(name, described, line, "difference" if has_only_differences else "unclear"),
                )
            elif all(each.meaning == "difference" for each in around):
                # Beside a temperature a constant in K stays as it is, since it has the same value either way.
                yield (start, end), None

    def _units_in(self, scalar: Scalar) -> Iterator[tuple[Span, Subject | None]]:
        """Each with what decides its meaning. With nothing, it is a difference."""
        path, text = scalar.path, scalar.text
        if scalar.is_key or not path:
            return
        for formula in mentions.formulas_in(scalar):
            yield from self._constants_in(scalar, formula)
        for formula, (start, end) in mentions.units_printed_in(scalar):
            if _lone(text[start:end]) and all(each.meaning == "difference" for each in self._names_in(text, formula)):
                yield (start, end), None
        if mentions.holds_formula(path):
            return
        value = _UNIT_OF_VALUE.fullmatch(text)
        if path[-1] == "unit" and path[2:3] != ("rows",) and path[0] in ("given", "steps", "parts") and _lone(text):
            yield (0, len(text.rstrip())), self._owner(path)
        elif value and _lone(value[1]) and path[0] == "parts" and path[-1] == "tolerance":
            yield value.span(1), None
        elif value and _lone(value[1]) and "given" in (path[0], *path[2:3]) and (owner := self._owner(path)):
            yield value.span(1), owner

    def _is_on_a_scale(self, subject: Subject | None) -> bool:
        if not subject or subject.meaning != "temperature":
            return False
        numbers = self._question.parts[subject.name[5:]].numbers if subject.name.startswith("part:") else ()
        return bool((numbers[0].unit if numbers else self._question.units[subject.name]).as_temperature().zero)

    def _conversions_in(self, scalar: Scalar) -> list[Swap]:
        """Formulas now see kelvin, so 273 that was added to a temperature or taken from one would count twice."""
        if scalar.is_key or not mentions.holds_formula(scalar.path):
            return []
        is_to_kelvin = any(map(self._is_on_a_scale, self._names_in(scalar.text, (0, len(scalar.text)))))
        return [
            (found.span(), found["kept"] or "")
            for found in _CONVERSION.finditer(scalar.text)
            if (self._is_on_a_scale(self._owner(scalar.path)) if found["sign"] == "-" else is_to_kelvin)
        ]

    @property
    def lines_converting_by_hand(self) -> list[int]:
        found = (each for each in scalars_in(self._document.data) if self._conversions_in(each))
        return sorted({self._document.line(each.path) for each in found})

    def swaps_in(self, scalar: Scalar) -> Sequence[Swap]:
        swaps = self._conversions_in(scalar)
        for (start, end), subject in self._units_in(scalar):
            if subject is None or subject.meaning != "temperature":
                swaps.append(((start, end), parse_unit(scalar.text[start:end]).as_temperature().as_difference().text))
        return sorted(swaps)
