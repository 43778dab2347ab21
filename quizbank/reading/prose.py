"""Checks every piece of Markdown in a question: its placeholders, its maths and its images."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from quizbank.definition.givens import Table
from quizbank.errors import AuthorError, Errors, QuestionError, suggest
from quizbank.fields.reader import Reader
from quizbank.prose import markdown, mathml, placeholders
from quizbank.question import Question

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
    for table in (domain for domain in question.domains if isinstance(domain, Table)):
        for given in (given for given in table.givens if given.unit is None):
            for word in {str(row[given.name]) for row in table.rows}:
                yield reader / "given" / given.name, word, _WORD


def _check_placeholder(name: str, question: Question, allowed: str) -> None:
    if allowed == _WORD:
        raise AuthorError(f"[[{name}]] cannot stand here. Move it to the text.")
    if name in question.steps and allowed == _STATED:
        raise AuthorError(
            f"[[{name}]] is a step, which would be shown rounded but solved exactly. "
            "Make it a given, as {formula: …, unit: …}."
        )
    if name not in question.givens and name not in question.steps:
        raise AuthorError(f"Unknown name '{name}' in [[{name}]]. {suggest(name, question.givens)}")


def check_prose(reader: Reader, question: Question, find_image: Callable[[str], str], errors: Errors) -> dict[str, str]:
    """Returns the images that the question uses."""
    images: dict[str, str] = {}
    for place, text, allowed in _passages(reader, question):
        fragment = ""
        try:
            for match in placeholders.PATTERN.finditer(text):
                fragment = match[0]
                _check_placeholder(match[1], question, allowed)
            described = [description for _, description in markdown.images_in(text)]
            for fragment in (maths for source in (text, *described) for maths in markdown.maths_in(source)):
                mathml.check(placeholders.fill(fragment, lambda _: "{1}"))
            for fragment, description in markdown.images_in(text):
                if not description.strip():
                    raise AuthorError(f"The image '{fragment}' has no description. Write ![what it shows]({fragment}).")
                images[fragment] = images.get(fragment) or find_image(fragment)
        except AuthorError as error:
            lines_down = text.count("\n", 0, max(text.find(fragment.strip()), 0))
            errors.add(QuestionError(str(error), question.file, place.line + lines_down))
    return images
