"""Makes the papers that a test is dealt the same in every run. As a program, it is `torquiz` with its draws seeded."""

import os
import random
import sys
from contextlib import ExitStack, contextmanager
from types import SimpleNamespace
from unittest.mock import patch

from grader.cli import main
from grader.courses.attempts import papers
from grader.courses.practice import drills, mocks
from grader.store import settings
from grader.web.public import home
from quizbank.variants import generator


@contextmanager
def seeded(name):
    dice = random.Random(f"{name} {os.environ.get('TORQUIZ_TEST_SEED', '')}")
    secrets = SimpleNamespace(
        token_hex=lambda size: dice.randbytes(size).hex(), randbits=dice.getrandbits, randbelow=dice.randrange
    )
    papers._stock_of.cache_clear()
    with ExitStack() as patches:
        for module in (generator, papers, settings, home):
            patches.enter_context(patch.object(module, "secrets", secrets))
        for system_dice in (papers._random, drills._random, mocks._random):
            patches.enter_context(patch.multiple(system_dice, random=dice.random, getrandbits=dice.getrandbits))
        yield


def seeded_torquiz(name):
    """For a `Server` to run."""
    return [sys.executable, "-m", "tests.support.seeding", f"server of {name}"]


if __name__ == "__main__":
    with seeded(sys.argv.pop(1)):
        main()
