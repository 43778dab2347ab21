"""Finding and loading questions."""

import os
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path

from quizbank.errors import AuthorError, QuestionError, suggest
from quizbank.fields.document import MAX_CHARACTERS
from quizbank.files.decoding import decode
from quizbank.files.images import read_beside
from quizbank.question import Question
from quizbank.reading.build import build_question
from quizbank.reading.index import File, Index

SUFFIXES = (".yaml", ".yml")
_KEPT = 1000


def _load_file(path: Path) -> Question:
    try:
        with path.open("rb") as file:
            # Any more than this is past the limit in every encoding.
            text = decode(file.read(4 * MAX_CHARACTERS + 8))
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise QuestionError("This is not text in a known encoding. Save it as UTF-8.", str(path), line) from None
    except OSError as error:
        raise QuestionError(f"Cannot read it: {error.strerror}. Check the path.", str(path)) from None
    return build_question(text, str(path), lambda name: read_beside(path.parent, name))


@lru_cache(maxsize=_KEPT)
def _load_built_in(file: File) -> Question:
    return _load_file(Path(file.path))


BUILT_IN = Index(Path(__file__).parents[1] / "questions", _load_built_in)


def built_in_files() -> Mapping[str, File]:
    """By id, which for a built-in question is its path."""
    return BUILT_IN.files()


def bank() -> list[Question]:
    """The built-in questions. This parses them all, which `BUILT_IN.summaries` does not."""
    return [_load_built_in(file) for file in built_in_files().values()]


def load(question: str | os.PathLike[str]) -> Question:
    """A question by its built-in id or the path of its file."""
    if isinstance(question, str) and (file := built_in_files().get(question)):
        return _load_built_in(file)
    name = os.fspath(question)
    if not os.path.exists(name):  # noqa: PTH110 - unlike Path.exists, this never raises
        mend = "Check the path." if name.endswith(SUFFIXES) else suggest(name, built_in_files())
        raise QuestionError(f"There is no such file or built-in question. {mend}", name)
    return _load_file(Path(name))


def parse(text: str, file: str = "<text>", images: Mapping[str, str] | None = None) -> Question:
    """A question from the text of its file. `images` is as in `Question.images`."""

    def attached(name: str) -> str:
        if not images or not images.get(name, "").startswith("data:image/"):
            raise AuthorError(f"No image called '{name}' is attached. Attach it, or remove it from the text.")
        return images[name]

    return build_question(text, file, attached)
