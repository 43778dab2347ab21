"""Turns what an author does in the form into changes to the file."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from pydantic import BaseModel, Field

from quizbank.editing import gallery, mentions, notations, renaming
from quizbank.editing.changes import Change, Clear, Put, Raise, Remove, Rename
from quizbank.editing.outline import GIVEN_KINDS, shorthand_at
from quizbank.editing.places import holds_entries
from quizbank.editing.rewriting import fields_of, rewritten
from quizbank.errors import AuthorError, QuestionError
from quizbank.fields.document import Path
from quizbank.parts import PART_TYPES, USUAL_TYPE

# These say what kind of entry it is, or are where an error about a missing value is shown.
_KEPT_WHEN_EMPTY = {
    "from",
    "to",
    "choose",
    "rows",
    "list",
    "matrix",
    "formula",
    "answer",
    "symbols",
    "id",
    "title",
    "text",
    "ask",
}


class Edit(BaseModel):
    action: Literal["set", "rename", "kind", "add", "remove", "up", "down", "example"]
    path: tuple[int | str, ...] = Field(min_length=1, max_length=6)
    """Givens, steps, parts, mistakes and replacements are counted from 0, like the items of a list.

    To rename a given or a step by its name, wherever it is defined, the path is `("name", NAME)`.
    """
    value: str = ""
    notation: str = ""
    bare: str = ""
    """In an item of a part's list, the field that a bare value stands for."""
    blank: dict[str, str | None] | None = None
    """What `add` puts in a part's list. Without it, the item is an empty value."""


@dataclass(frozen=True)
class _Place:
    path: Path
    holder: Any
    value: Any


def _find(fields: dict[str, Any], counted: Path) -> _Place:
    path: Path = ()
    holder: Any = None
    value: Any = fields
    for key in counted:
        holder = value
        if isinstance(key, str):
            value = holder.get(key) if isinstance(holder, dict) else None
        elif key < 0:
            raise IndexError(key)
        elif holds_entries(path):
            key, value = list(holder.items())[key]
        else:
            value = holder[key]
        path = (*path, key)
    return _Place(path, holder, value)


def _set(place: _Place, value: Any, bare: str) -> Change:
    *around, key = place.path
    if isinstance(place.holder, str | list) and isinstance(key, str):
        field = bare or shorthand_at(tuple(around)) or str(key)
        return Put(tuple(around), (value or None) if key == field else {field: place.holder, key: value or None})
    if place.holder is None and around and isinstance(around[-1], int):
        return Put(tuple(around), {key: value or None})
    if value or key in _KEPT_WHEN_EMPTY or isinstance(key, int) or holds_entries(tuple(around)):
        return Put(place.path, value or None)
    return Clear(place.path)


def _rename(place: _Place, name: str) -> Change:
    if not name or len(name) > 200:
        raise AuthorError("Give this a name, of up to 200 characters.")
    if name in place.holder and name != place.path[-1]:
        raise AuthorError(f"'{name}' is taken. Choose another name.")
    return Rename(place.path, name)


def _given_as(kind: str, old: Any) -> Any:
    unit = old.get("unit") if isinstance(old, dict) else None
    if kind == "constant":
        return f"1 {unit or ''}".strip()
    if kind in ("range", "random") and isinstance(old, dict) and "from" in old:
        kept = {name: old[name] for name in ("from", "to", "step", "unit") if name in old}
        return kept | ({"size": old.get("size") or GIVEN_KINDS[kind]["size"]} if kind == "random" else {})
    return {**GIVEN_KINDS[kind], **({"unit": unit} if unit and kind != "rows" else {})}


def _part_as(kind: str, old: Any) -> dict[str, Any]:
    """It keeps the fields that mean the same in both kinds."""
    old = old if isinstance(old, dict) else {"answer": old}
    if kind == (old.get("type") or USUAL_TYPE):
        return dict(old)
    known = PART_TYPES[kind].schema.model_fields.keys() - {"accept", "also"}
    part = {name: value for name, value in old.items() if name in known} | {"type": kind}
    if any(isinstance(value, list) and value for value in part.values()):
        return part  # Its own options or statements came with it.
    return part | {name: value for name, value in PART_TYPES[kind].starter.items() if not part.get(name)}


def _add(place: _Place, fields: dict[str, Any], blank: Any) -> Change:
    section, entries = place.path[-1], place.value or {}
    if not holds_entries(place.path):
        item = blank or ({"text": None} if section == "options" else None)
        return Put((*place.path, len(entries)), item) if entries else Put(place.path, [item])

    def fresh(stem: str) -> Iterator[str]:
        return (f"{stem}{number}" for number in itertools.count(1))

    steps = list(fields.get("steps") or ())
    last_step = steps[-1] if steps else "x"
    names, entry = {
        "given": (fresh("x"), GIVEN_KINDS["range"]),
        "steps": (fresh("y"), {"say": None, "formula": None}),
        "parts": (itertools.chain(reversed(steps), fresh("part")), {"ask": None}),
        "mistakes": (fresh("mistake-"), {"say": None, "replace": {last_step: None}}),
        "notation": (itertools.chain(mentions.defined_names(fields), fresh("x")), None),
        "replace": (itertools.chain(steps, fresh("x")), None),
    }[str(section)]
    return Put((*place.path, next(name for name in names if name not in entries)), entry)


def _move(place: _Place, down: bool) -> Change | None:
    keys = list(place.holder if isinstance(place.holder, dict) else range(len(place.holder)))
    lower = keys.index(place.path[-1]) + down
    return Raise((*place.path[:-1], keys[lower])) if 0 < lower < len(keys) else None


def _change_for(edit: Edit, fields: dict[str, Any]) -> Change | None:
    place = _find(fields, edit.path)
    match edit.action:
        case "set":
            return _set(place, notations.read(edit.notation, edit.value), edit.bare)
        case "rename":
            return _rename(place, edit.value.strip())
        case "kind":
            return Put(place.path, (_given_as if edit.path[0] == "given" else _part_as)(edit.value, place.value))
        case "add":
            return _add(place, fields, edit.blank)
        case "remove":
            return Remove(place.path)
    return _move(place, edit.action == "down")


def _renamed_everywhere(source: str, edit: Edit, fields: dict[str, Any]) -> str | None:
    """None for a name that nothing else refers to."""
    match edit.path:
        case ("name", str(old)):
            return renaming.renamed(source, old, edit.value.strip())
        case ("given" | "steps" | "parts" as section, int()):
            place = _find(fields, edit.path)
            rename = renaming.part_renamed if section == "parts" else renaming.renamed
            if section != "given" or not mentions.is_table(place.value):
                return rename(source, str(place.path[-1]), edit.value.strip())
    return None


def _edited(source: str, edit: Edit) -> str:
    fields = fields_of(source)
    if edit.action == "example":
        return gallery.inserted(source, edit.value)
    if edit.path[0] == "require" and isinstance(fields.get("require"), str):
        return _edited(rewritten(source, Put(("require",), [fields["require"]])), edit)
    try:
        if edit.action == "rename" and (result := _renamed_everywhere(source, edit, fields)):
            return result
        change = _change_for(edit, fields)
        return rewritten(source, change) if change else source
    except (LookupError, TypeError, AttributeError):
        raise AuthorError("The question has no such field now. Reload the page.") from None


def apply(source: str, edits: Sequence[Edit]) -> tuple[str, dict[int, str]]:
    """The new text, and why each edit that was left out could not be made, by its index."""
    refused = {}
    for index, edit in enumerate(edits):
        try:
            source = _edited(source, edit)
        except AuthorError as error:
            refused[index] = str(error)
        except QuestionError as error:
            refused[index] = f"Line {error.line}: {error.problem}"
    return source, refused


def apply_with_images(
    source: str, edits: Sequence[Edit], images: Mapping[str, str]
) -> tuple[str, dict[int, str], dict[str, str]]:
    """As `apply`, and with the images in which a name changed too."""
    refused, changed = {}, dict[str, str]()
    for index, edit in enumerate(edits):
        before, (source, reasons) = source, apply(source, [edit])
        if reasons:
            refused[index] = reasons[0]
        elif images and edit.action == "rename":
            was, now = (mentions.defined_names(fields_of(each)) for each in (before, source))
            for old in was.keys() - now.keys():
                changed |= renaming.renamed_in_images({**images, **changed}, old, edit.value.strip())
    return source, refused, changed
