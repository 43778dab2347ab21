"""What can be done at one place in a question. Each change works on plain data and on ruamel's commented data alike."""

from dataclasses import dataclass
from typing import Any

from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.scalarstring import FoldedScalarString, LiteralScalarString, SingleQuotedScalarString

from quizbank.fields.document import Path


def _styled(value: Any, old: Any = None) -> Any:
    """Short collections go on one line, and text of several lines in a block."""
    if isinstance(value, str):
        if "\n" in value:
            return LiteralScalarString(value)
        if value.startswith(("?", ":")):  # Inside { }, ruamel would write these bare and then misread them.
            return SingleQuotedScalarString(value)
        return type(old)(value) if isinstance(old, FoldedScalarString | SingleQuotedScalarString) else value
    if not isinstance(value, dict | list):
        return value
    made: Any
    if isinstance(value, dict):
        made = CommentedMap((key, _styled(item)) for key, item in value.items())
    else:
        made = CommentedSeq(map(_styled, value))
    items = list(value.values() if isinstance(value, dict) else value)
    if items and all(isinstance(item, str) and item for item in items):
        made.fa.set_flow_style()
    return made


def _put(holder: Any, key: Any, value: Any) -> None:
    """In place where it can be, so that the comments inside a list or mapping stay."""
    if isinstance(holder, list) and key == len(holder):
        holder.append(_styled(value))
        return
    old = holder[key] if isinstance(holder, list) else holder.get(key)
    if isinstance(old, list) and isinstance(value, list):
        while len(old) > len(value):
            del old[len(old) - 1]
        for index, item in enumerate(value):
            _put(old, index, item)
    elif isinstance(old, dict) and isinstance(value, dict) and list(value)[:1] == list(old)[:1]:
        for name in [name for name in old if name not in value]:
            del old[name]
        for name, item in value.items():
            _put(old, name, item)
    elif old != value or (isinstance(holder, dict) and key not in holder):
        if isinstance(holder, CommentedMap | CommentedSeq) and isinstance(value, str) and "\n" in value:
            holder.fa.set_block_style()
        new = _styled(value, old)
        if isinstance(holder, dict) and key in holder:
            holder[key] = None  # Or ruamel would give the new text the old one's quotes.
        holder[key] = new


def _refill(mapping: Any, items: list[tuple[str, Any]]) -> None:
    for key in list(mapping):
        del mapping[key]
    for key, value in items:
        mapping[key] = value


@dataclass(frozen=True)
class Change:
    path: Path

    def apply(self, tree: Any, depth: int = 0) -> None:
        """`tree` is what stands at the first `depth` pieces of the path. Mappings on the way are made as needed."""
        for key in self.path[depth:-1]:
            if isinstance(tree, dict) and tree.get(key) is None:
                tree[key] = CommentedMap()
            tree = tree[key]
        self._at(tree, self.path[-1])

    def _at(self, holder: Any, key: Any) -> None:
        raise NotImplementedError


@dataclass(frozen=True)
class Put(Change):
    value: Any

    def _at(self, holder: Any, key: Any) -> None:
        _put(holder, key, self.value)


@dataclass(frozen=True)
class Remove(Change):
    def _at(self, holder: Any, key: Any) -> None:
        del holder[key]


@dataclass(frozen=True)
class Clear(Change):
    """An empty field is an absent one, so its name stays only to keep a comment."""

    def _at(self, holder: Any, key: Any) -> None:
        if isinstance(holder, CommentedMap) and key in holder.ca.items:
            holder[key] = None
        elif key in holder:
            del holder[key]


@dataclass(frozen=True)
class Rename(Change):
    name: str

    def _at(self, holder: Any, key: Any) -> None:
        comments = dict(holder.ca.items) if isinstance(holder, CommentedMap) else {}
        _refill(holder, [(self.name if each == key else each, value) for each, value in holder.items()])
        for each, comment in comments.items():
            holder.ca.items[self.name if each == key else each] = comment


@dataclass(frozen=True)
class Raise(Change):
    """Swaps an entry with the one before it."""

    def _at(self, holder: Any, key: Any) -> None:
        if isinstance(holder, list):
            holder[key - 1], holder[key] = holder[key], holder[key - 1]
            return
        items, at = list(holder.items()), list(holder).index(key)
        items[at - 1], items[at] = items[at], items[at - 1]
        _refill(holder, items)
