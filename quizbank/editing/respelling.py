"""Swaps words inside the names and values of a file. Every other character stays, comments and quotes included."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ruamel.yaml import YAML, events

from quizbank.editing.rewriting import fields_of
from quizbank.errors import AuthorError, QuestionError
from quizbank.fields.document import Path

Span = tuple[int, int]
Swap = tuple[Span, str]


@dataclass(frozen=True)
class Scalar:
    """A value, or with `is_key` the name that ends its path."""

    path: Path
    text: str
    is_key: bool = False


Rule = Callable[[Scalar], Sequence[Swap]]
"""The stretches of a scalar's text to swap, in order. The new words must need no quotes."""


def scalars_in(data: Any, path: Path = ()) -> Iterator[Scalar]:
    if isinstance(data, str):
        yield Scalar(path, data)
    elif data:
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            if isinstance(key, str):
                yield Scalar((*path, key), key, is_key=True)
            yield from scalars_in(value, (*path, key))


def swapped(text: str, swaps: Sequence[Swap]) -> str:
    for (start, end), word in reversed(swaps):
        text = text[:start] + word + text[end:]
    return text


def _meant(data: Any, rule: Rule, path: Path = ()) -> Any:
    if isinstance(data, dict):
        keys = (swapped(key, rule(Scalar((*path, key), key, is_key=True))) for key in data)
        return [(new, _meant(value, rule, (*path, key))) for new, (key, value) in zip(keys, data.items(), strict=True)]
    if isinstance(data, list):
        return [_meant(item, rule, (*path, index)) for index, item in enumerate(data)]
    return data and swapped(data, rule(Scalar(path, data)))


def _written(stream: Iterator[Any], event: Any, path: Path) -> Iterator[tuple[Scalar, Any]]:
    """Each scalar with its event. What an alias shares comes once, where it is written."""
    if isinstance(event, events.ScalarEvent):
        yield Scalar(path, event.value), event
    elif isinstance(event, events.CollectionStartEvent):
        for index, inner in enumerate(stream):
            if isinstance(inner, events.CollectionEndEvent):
                return
            if isinstance(event, events.SequenceStartEvent):
                yield from _written(stream, inner, (*path, index))
            else:
                yield Scalar((*path, inner.value), inner.value, is_key=True), inner
                yield from _written(stream, next(stream), path if inner.value == "<<" else (*path, inner.value))


def _in_source(source: str, event: Any, swaps: Sequence[Swap]) -> list[Swap]:
    """Folding and quoting move a word, but the third `d` of the text is still the third `d` written."""
    start, end = event.start_mark.index, event.end_mark.index
    header = r"[^\n]*\n" if event.style in ("|", ">") else r"(?:[&!]\S*\s+)*"
    start += len(re.match(header, source[start:end])[0])  # type: ignore[index]
    if event.style == '"' and "\\" in source[start:end]:
        return [((start, end), json.dumps(swapped(event.value, swaps), ensure_ascii=False))]
    moved = []
    for (first, last), word in swaps:
        sign = event.value[first]
        at = start + len(sign.join(source[start:end].split(sign)[: event.value.count(sign, 0, first) + 1]))
        moved.append(((at, at + last - first), word))
    return moved


def respelt(source: str, rule: Rule) -> str:
    """Raises AuthorError unless the result says exactly what was meant, and QuestionError if it is not YAML."""
    fields = fields_of(source)
    stream = YAML(typ="safe", pure=True).parse(source)
    top = next((event for event in stream if isinstance(event, events.NodeEvent)), None)
    swaps = [
        swap
        for scalar, event in _written(stream, top, ())
        if (found := rule(scalar))
        for swap in _in_source(source, event, found)
    ]
    result = swapped(source, swaps)
    try:
        if _meant(fields_of(result), lambda _: ()) == _meant(fields, rule):
            return result
    except QuestionError as error:
        raise AuthorError(f"That would break line {error.line}. {error.problem}") from None
    raise AuthorError("An alias shares a value that would change in only one of its places. Write it out in each.")
