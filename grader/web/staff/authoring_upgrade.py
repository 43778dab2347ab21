"""What the editor's Upgrade button would do to a draft. It is worked out in a sandboxed process."""

from collections.abc import Mapping

import quizbank
from grader.marking import marker
from quizbank.reading.schema import FORMAT
from quizbank.upgrading.degrees import Meaning
from quizbank.upgrading.upgrade import Upgrade, upgrade


def proposal(source: str, images: Mapping[str, str], meanings: Mapping[str, Meaning]) -> Upgrade:
    try:
        question = quizbank.parse(source, "", images)
        if question.format == FORMAT:
            return Upgrade([], notes=[f"This question is in format {FORMAT} already."])
        return upgrade(question, meanings, marker.is_right)
    except quizbank.QuestionError as error:
        return Upgrade([], errors=[f"Line {error.line}: {error.problem}" if error.line else error.problem])
