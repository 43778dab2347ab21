"""Question files that were pasted from a web page or a chat."""

import pytest

import quizbank

SOUND = "format: 1\nid: a\ntitle: b\nparts:\n  x: '1'\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SOUND.replace("id: ", "id:\xa0"), "line 2: .*no-break space"),
        (SOUND.replace("  x", "\xa0\xa0x"), "line 5: .*no-break space"),
        (f"```yaml\n{SOUND}```", "line 1: .*Remove the ``` lines"),
    ],
)
def test_text_pasted_from_a_web_page_names_the_cause(text, message):
    with pytest.raises(quizbank.QuestionError, match=message):
        quizbank.parse(text)
