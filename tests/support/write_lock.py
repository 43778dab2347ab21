"""Holds every test that has a database to the rule that no slow work runs under the write lock."""

import threading
import traceback
from contextlib import ExitStack, contextmanager
from pathlib import Path
from unittest.mock import patch

from argon2 import PasswordHasher
from ruamel.yaml import YAML

from grader.courses.questions import versions
from grader.marking.script import Script
from grader.store.database import Database
from quizbank.variants import generator

# Each is a step that its kind of work cannot avoid. `versions.load` counts even when its cache spares the parse.
_SLOW = [
    ("parsing", YAML, "__init__"),
    ("parsing", versions, "load"),
    ("drawing", generator, "candidates"),
    ("drawing", generator, "complete"),
    ("marking", Script, "__init__"),
    ("hashing", PasswordHasher, "hash"),
    ("hashing", PasswordHasher, "verify"),
]
_EXCUSED = (
    "grader/courses/sample/",  # The sample course is made whole or not at all, before anyone is served.
    "/benchmarks/",  # They make up a large class in one transaction, likewise.
)


@contextmanager
def watching():
    """Gives a list, to which each piece of slow work under the lock is added. To raise could be caught and hidden."""
    found, thread, turn_to_write = [], threading.local(), Database.turn_to_write

    @contextmanager
    def noted_turn(database):
        with turn_to_write(database):
            thread.is_writing = True
            try:
                yield
            finally:
                thread.is_writing = False

    def watched(work, function):
        def call(*arguments, **options):
            if getattr(thread, "is_writing", False):
                calls = [f"{Path(each.filename).as_posix()}:{each.lineno}" for each in traceback.extract_stack()]
                calls = [each for each in calls if "/benchmarks/mutants/" not in each]  # It only runs the tests.
                if not any(excused in each for each in calls for excused in _EXCUSED):
                    found.append((work, [each for each in calls if "/grader/" in each]))
            return function(*arguments, **options)

        return call

    with ExitStack() as patches:
        patches.enter_context(patch.object(Database, "turn_to_write", noted_turn))
        for work, owner, name in _SLOW:
            patches.enter_context(patch.object(owner, name, watched(work, getattr(owner, name))))
        yield found
