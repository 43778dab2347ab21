"""A release's question files give the same variants, keys and marks in every later one."""

import pytest

import quizbank
from tests.releases.recordings import RELEASES
from tests.releases.using import keys_of, marks_for

FILES = [
    pytest.param(release.folder / "questions" / name, recorded, id=f"{release.folder.name}-{name}")
    for release in RELEASES
    for name, recorded in release["questions"].items()
]


def _nearly(keys):
    """Another machine's arithmetic may differ in the last digit."""
    return {
        part: {name: value if isinstance(value, str) else pytest.approx(value, rel=1e-9) for name, value in key.items()}
        for part, key in keys.items()
    }


@pytest.mark.parametrize(("file", "recorded"), FILES)
def test_a_file_gives_the_same_variants_keys_and_marks(file, recorded):
    question = quizbank.load(file)
    about = [question.id, question.title, list(question.topics), question.difficulty, str(question.marks)]
    assert about == recorded["about"]
    for draw in recorded["draws"]:
        restored, drawn = question.restore(draw["state"]), question.draw(draw["seed"], as_choice=draw["as_choice"])
        assert keys_of(restored) == _nearly(draw["keys"])
        assert drawn.state() == restored.state()
        assert drawn.describe() == draw["described"]
        for case in draw["marked"]:
            assert marks_for(restored, case["responses"], case["options"]) == case["marks"], case["responses"]
