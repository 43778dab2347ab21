"""Counts the questions that are parsed, which stands in for time in tests of speed."""

from contextlib import contextmanager
from unittest.mock import patch

from grader.courses.questions import versions
from quizbank.reading import library
from quizbank.reading.index import Index


@contextmanager
def counting_parses():
    """As in a process that has just started. Gives a list, to which the file of each question parsed is added."""
    parsed, build = [], library.build_question

    def counted(text, file, find_image):
        parsed.append(file)
        return build(text, file, find_image)

    library._load_built_in.cache_clear()
    versions._parsed.clear()
    unread = vars(Index(library.BUILT_IN.folder, library._load_built_in))
    with patch.object(library, "build_question", counted), patch.dict(vars(library.BUILT_IN), unread):
        yield parsed
