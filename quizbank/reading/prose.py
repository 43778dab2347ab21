"""Checks every piece of Markdown in a question: its placeholders, its maths and its images."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

from quizbank.definition.givens import Draws, Table
from quizbank.definition.placeholder import Placeholder, Placeholders
from quizbank.errors import AuthorError, Errors, QuestionError
from quizbank.fields.reader import Reader
from quizbank.formulas.dimensions import kind_of
from quizbank.formulas.kinds import shape_of
from quizbank.formulas.tree import Word, walk
from quizbank.formulas.values import Items, cells_of
from quizbank.prose import markdown, mathml, placeholders, svg_text
from quizbank.question import Question
from quizbank.reading.placeholders import check_name, read_placeholder

_STATED, _WORKED, _WORD = "givens", "givens and steps", "nothing"


def _passages(reader: Reader, question: Question) -> Iterator[tuple[Reader, str, str]]:
    """Each passage with its place, and what its placeholders may print."""
    yield reader / "text", question.text, _STATED
    yield reader / "solution", question.solution, _WORKED
    for name, step in question.steps.items():
        yield reader / "steps" / name / "say", step.say, _WORKED
    for name, mistake in question.mistakes.items():
        yield reader / "mistakes" / name / "say", mistake.say, _WORKED
    for name, part in question.parts.items():
        place = reader / "parts" / name
        yield place / "ask", part.ask, _STATED
        for path, text in part.grid.headings() if part.grid else ():
            yield replace(place, path=(*place.path, *path)), text, _STATED
        for path, text in part.prose():
            yield replace(place, path=(*place.path, *path)), text, _WORKED
    for name, latex in question.notation.items():
        yield reader / "notation" / name, f"${latex.strip()}$", _WORD
    pools = (domain.pool if isinstance(domain, Draws) else domain for domain in question.domains)
    for table in (pool for pool in pools if isinstance(pool, Table)):
        for given in (given for given in table.givens if given.unit is None):
            for word in {str(cell) for row in table.rows for cell in cells_of(row[given.name])}:
                yield reader / "given" / given.name, word, _WORD


class _Checker:
    def __init__(self, question: Question, find_image: Callable[[str], str], errors: Errors) -> None:
        self._question, self._find_image, self._errors = question, find_image, errors
        self._images: dict[str, str] = {}
        self._formulas: dict[str, Placeholder] = {}
        self._svg_words: dict[str, str] = {}
        self._unfilled: list[tuple[str, int]] = []
        # One that is refused anywhere is filled nowhere, or the text could print a step because the solution may.
        self._refused_formulas: set[str] = set()
        self._refused_images: set[str] = set()

    def checked(self) -> Question:
        formulas = {inside: each for inside, each in self._formulas.items() if inside not in self._refused_formulas}
        images = {name: words for name, words in self._svg_words.items() if name not in self._refused_images}
        found = Placeholders(formulas, images, tuple(dict.fromkeys(self._unfilled)))
        return replace(self._question, images=self._images, placeholders=found)

    def _refuse(self, problem: str, line: int, *, always: bool = False) -> None:
        """Format 1 files that show a placeholder as typed must still open."""
        if always or self._question.format > 1:
            self._errors.add(QuestionError(problem, self._question.file, line))
        else:
            self._unfilled.append((problem, line))

    def _problem_with(self, place: Reader, inside: str, allowed: str, line: int) -> str | None:
        """Keeps the placeholder if there is none."""
        try:
            if allowed == _WORD:
                raise AuthorError("No placeholder can stand here. Move it to the text.")
            if placeholders.is_name(inside):
                check_name(inside, self._question, is_stated=allowed == _STATED)
                return None
            is_stated = allowed == _STATED or (inside in self._formulas and self._formulas[inside].is_stated)
            found = read_placeholder(place, inside, self._question, is_stated=is_stated)
            if self._question.format == 1 and not found.formula.names and not placeholders.request(inside).form:
                raise AuthorError("It holds no name.")
            for word in (node.text for node in walk(found.formula.tree) if isinstance(node, Word)):
                for maths in markdown.maths_in(word):
                    mathml.check(maths)
        except (AuthorError, QuestionError) as error:
            if not placeholders.is_name(inside):
                self._refused_formulas.add(inside)
            literal = "" if placeholders.is_well_formed(inside) else " To show two brackets, put a space between them."
            return f"[[{inside[:80]}]] cannot be filled in. {getattr(error, 'problem', error)}{literal}"
        self._formulas[inside] = replace(found, formula=replace(found.formula, line=line))
        return None

    def _check_svg(self, place: Reader, name: str, allowed: str, line: int) -> None:
        runs, problems = svg_text.words_in(self._images[name]), []
        for words in runs:
            for match in placeholders.PATTERN.finditer(words):
                problems.append(self._problem_with(place, placeholders.inside(match), allowed, line))
            if start := placeholders.unclosed(words):
                problems.append(f"{start} is never closed. Type the whole placeholder in one style, on one line.")
        for misplaced in svg_text.misplaced_in(self._images[name]):
            problems.append(f"{misplaced[:80]} stands inside a tag. Only the words of a drawing can be filled in.")
        for problem in filter(None, problems):
            self._refused_images.add(name)
            self._refuse(f"In '{name}': {problem}", line)
        if runs:
            self._svg_words[name] = "\n".join(runs)

    def check(self, place: Reader, text: str, allowed: str) -> None:
        def line_of(fragment: str) -> int:
            return place.line + text.count("\n", 0, max(text.find(fragment.strip()), 0))

        if "[[" in text:
            outside_code = "".join(piece for kind, piece in placeholders.stretches(text) if kind != "literal")
            for match in placeholders.PATTERN.finditer(outside_code):
                inside, line = placeholders.inside(match), line_of(match[0])
                if problem := self._problem_with(place, inside, allowed, line):
                    self._refuse(problem, line, always=placeholders.is_name(inside))
            if start := placeholders.unclosed(outside_code):
                self._refuse(f"{start} is never closed. End it with two brackets.", line_of(start))
        fragment = ""
        try:
            markdown.with_lists_spread(text, self._blank_items)
            described = [description for _, description in markdown.images_in(text)]
            for fragment in (maths for source in (text, *described) for maths in markdown.maths_in(source)):
                mathml.check(placeholders.fill(fragment, self._stand_in))
            for fragment, description in markdown.images_in(text):
                if not description.strip():
                    raise AuthorError(f"The image '{fragment}' has no description. Write ![what it shows]({fragment}).")
                self._images[fragment] = self._images.get(fragment) or self._find_image(fragment)
                self._check_svg(place, fragment, allowed, line_of(fragment))
        except AuthorError as error:
            self._refuse(str(error), line_of(fragment), always=True)

    def _blank_items(self, inside: str) -> Items | None:
        """A table's layout depends only on shapes, so it can be tried before there are values."""
        found = self._formulas.get(inside)
        kind = kind_of(found.formula.tree, self._question.scope) if found else self._question.scope.get(inside)
        return Items(("",) * math.prod(shape), shape) if kind and (shape := shape_of(kind)) else None

    def _stand_in(self, inside: str) -> str | None:
        return None if inside in self._refused_formulas and self._question.format == 1 else "{1}"


def with_prose_checked(
    reader: Reader, question: Question, find_image: Callable[[str], str], errors: Errors
) -> Question:
    """The question with its images and its placeholders."""
    checker = _Checker(question, find_image, errors)
    for place, text, allowed in _passages(reader, question):
        checker.check(place, text, allowed)
    return checker.checked()
