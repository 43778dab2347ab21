"""A draft as the form sees it: its shorthands spelt out, and the kinds of given that it can switch between."""

from collections.abc import Mapping
from typing import Any

from quizbank.errors import QuestionError
from quizbank.fields.document import Path

MAX_ENTRIES = 600

GIVEN_KINDS: Mapping[str, Mapping[str, Any]] = {
    "rows": {"rows": [{"metal": "steel", "G": "80 GPa"}, {"metal": "brass", "G": "39 GPa"}]},
    "formula": {"formula": None},
    "choose": {"choose": ["1", "2", "5"]},
    "list": {"list": ["3", "7", "4"]},
    "matrix": {"matrix": [["2", "1"], ["1", "3"]]},
    "random": {"from": "1", "to": "10", "step": "1", "size": "5"},
    "range": {"from": "1", "to": "10", "step": "1"},
    "constant": {},
}

_SHORTHANDS = {"steps": "formula", "parts": "answer", "options": "text"}


def shorthand_at(path: Path) -> str | None:
    """The field that a bare value stands for here, as `k: d / D` stands for a step's formula."""
    return _SHORTHANDS.get(str(path[-2])) if len(path) in (2, 4) else None


def kind_of_given(given: Any) -> str:
    if isinstance(given, list):
        return "matrix" if given and isinstance(given[0], list) else "list"
    if not isinstance(given, dict):
        return "constant"
    drawn = "random" if "size" in given else "range"
    return next((kind for kind in ("formula", "rows", "choose", "list", "matrix") if kind in given), drawn)


def _shaped(value: Any, shape: type, what: str) -> Any:
    if value is not None and not isinstance(value, shape):
        raise QuestionError(f"The form cannot show {what} as it is written.")
    return value or shape()


def _spelt_out(entry: Any, path: Path) -> Any:
    is_bare = isinstance(entry, str) or (isinstance(entry, list) and path[0] == "steps")
    if is_bare and (field := shorthand_at(path)):
        return {field: entry}
    return _shaped(entry, dict, f"an entry under '{path[-2]}'")


def outline(fields: Mapping[str, Any]) -> dict[str, Any]:
    """Every section is present and has its usual shape. Raises QuestionError if that cannot be."""
    full = dict(fields)
    for section in ("given", "steps", "parts", "mistakes"):
        entries = _shaped(fields.get(section), dict, f"'{section}'")
        spelt = {name: e if section == "given" else _spelt_out(e, (section, name)) for name, e in entries.items()}
        full[section] = spelt
    rules = fields.get("require")
    full["require"] = [rules] if isinstance(rules, str) else _shaped(rules, list, "'require'")
    full["notation"] = _shaped(fields.get("notation"), dict, "'notation'")
    count = sum(len(full[section]) for section in ("given", "require", "steps", "parts", "mistakes", "notation"))
    for part in full["parts"].values():
        options = _shaped(part.get("options"), list, "'options'")
        part["options"] = [_spelt_out(option, ("options", index)) for index, option in enumerate(options)]
        count += len(options)
    for mistake in full["mistakes"].values():
        mistake["replace"] = _shaped(mistake.get("replace"), dict, "'replace'")
        count += len(mistake["replace"])
    if count > MAX_ENTRIES:
        raise QuestionError(f"The form shows up to {MAX_ENTRIES} givens, steps, parts and options.")
    return full
