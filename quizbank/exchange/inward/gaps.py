"""Text with gaps in it. A Torquiz part is answered below the text, so each gap becomes a part that refers to it."""

import re

from quizbank.exchange.inward.draft import Draft, Fields

BLANK = r"\_\_\_\_"
_GAP = re.compile("\ue003([0-9]+)\ue004")


def gap(index: int) -> str:
    """What stands in the text for a gap until `place` is called. They count from 0."""
    return f"\ue003{index}\ue004"


def _readable(text: str) -> str:
    """Between spaces, underscores need no escape."""
    return re.sub(rf"(?<=[^\s>-] ){re.escape(BLANK)}(?=\s|\Z)", "____", text)


def _ask(paragraph: str) -> str:
    return _GAP.sub(lambda _: BLANK, re.sub(rf"(?<=[?.:])\s*{_GAP.pattern}\Z", "", paragraph))


def place(draft: Draft, text: str, parts: list[Fields]) -> list[Fields]:
    """Sets the draft's text. Closing paragraphs with a gap each become the parts' own words; other gaps get numbers."""
    paragraphs = re.sub(
        f"(?:\\A|(?<=\n\n))([^\n\ue003]+)\n\n(?={_GAP.pattern}[^\n]{{0,20}}(?:\n\n|\\Z))", r"\1 ", text
    ).split("\n\n")
    closing = paragraphs[-len(parts) :]
    if [_GAP.findall(paragraph) for paragraph in closing] == [[str(index)] for index in range(len(parts))] and not any(
        re.match(r"[-|> ]|[0-9]+\. ", paragraph) for paragraph in closing
    ):
        draft.text = "\n\n".join(paragraphs[: -len(parts)])
        asks = [_ask(paragraph) for paragraph in closing]
    elif len(parts) == 1:
        draft.text, asks = _GAP.sub(lambda _: BLANK, text), [""]
    else:
        draft.text = _GAP.sub(lambda found: f"({int(found[1]) + 1}) {BLANK}", text)
        asks = [f"Gap ({index})" for index in range(1, len(parts) + 1)]
    draft.text = _readable(draft.text)
    return [({"ask": _readable(ask)} if ask else {}) | part for ask, part in zip(asks, parts, strict=True)]
