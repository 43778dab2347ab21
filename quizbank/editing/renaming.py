"""Renames a given, a step or a part everywhere in a file."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from pydantic import TypeAdapter, ValidationError

from quizbank.editing import mentions
from quizbank.editing.changes import Put
from quizbank.editing.mentions import section
from quizbank.editing.respelling import Scalar, Span, Swap, respelt, scalars_in, swapped
from quizbank.editing.rewriting import fields_of, rewritten
from quizbank.errors import AuthorError, QuestionError, suggest
from quizbank.fields.schema import Label, Name
from quizbank.figures.shared.spelling import place_in_plot
from quizbank.parts import USUAL_TYPE
from quizbank.prose import svg_text
from quizbank.reading.build import build_question

_BINDS_A_NAME = re.compile(r"\b(solve|integrate|derivative)\s*\(")


def _check_spelling(name: str, kind: Any) -> None:
    if not name:
        raise AuthorError("Give this a name.")
    if name.lower() == "null":
        raise AuthorError(f"In YAML, '{name}' means an empty value. Choose another name.")
    try:
        TypeAdapter(kind).validate_python(name)
    except ValidationError as failure:
        raise AuthorError(failure.errors()[0]["msg"].removeprefix("Value error, ")) from None


def _asks_for_its_own_name(fields: Mapping[str, Any], name: str) -> bool:
    """A number with no `answer` asks for the step that is named as the part is."""
    parts = section(fields, "parts")
    part = (parts[name] or {}) if name in parts else None
    return isinstance(part, dict) and (part.get("type") or USUAL_TYPE) == USUAL_TYPE and not part.get("answer")


def _check_free(fields: Mapping[str, Any], old: str, new: str) -> None:
    """A name that formulas use but nothing defines is free, since that is how a missing given is supplied."""
    if what := mentions.defined_names(fields).get(new):
        raise AuthorError(f"'{new}' is taken by a {what}. Choose another name.")
    if new in section(fields, "given") and old in section(fields, "given"):
        raise AuthorError(f"'{new}' is taken by a table. Choose another name.")
    if _asks_for_its_own_name(fields, new) and (fields["parts"][new] or {}).get("accept"):
        raise AuthorError(f"'{new}' is taken by a part, whose key would change. Choose another name.")
    for scalar in scalars_in(fields):
        if scalar.text == new and not scalar.is_key and place_in_plot(scalar.path)[-1:] == ("name",):
            raise AuthorError(f"'{new}' is taken by an axis or a curve of a plot. Choose another name.")
        for start, end in mentions.formulas_in(scalar):
            used = {token["name"] for token in mentions.names_in(scalar.text, (start, end))}
            if new in used and scalar.path[0] == "parts" and scalar.path[2:3] == ("symbols",):
                raise AuthorError(f"'{new}' is taken by a symbol of part '{scalar.path[1]}'. Choose another name.")
            if {old, new} <= used and (binder := _BINDS_A_NAME.search(scalar.text, start, end)):
                raise AuthorError(f"'{new}' is taken by the variable of {binder[1]}(). Choose another name.")


def _names_a_part(scalar: Scalar) -> bool:
    match scalar.path:
        case ("parts", _) | ("examples", _, "expect" | "reject", _):
            return scalar.is_key
    return False


def _names_a_value(scalar: Scalar, fields: Mapping[str, Any]) -> bool:
    match scalar.path:
        case ("given", str(name)):
            return scalar.is_key and not mentions.is_table(section(fields, "given").get(name))
        case ("given", _, "rows", _, _) | ("steps" | "notation", _):
            return scalar.is_key
        case ("mistakes", _, "replace", _) | ("examples", _, "given", _) | (*_, "draw_as", _):
            return scalar.is_key
    return False


def _is_typed_formula(scalar: Scalar, fields: Mapping[str, Any]) -> bool:
    match scalar.path:
        case ("examples", _, "expect" | "reject", str(name)) if not scalar.is_key:
            return isinstance(part := section(fields, "parts").get(name), dict) and "symbols" in part
    return False


def _first_error(source: str) -> QuestionError | None:
    try:
        build_question(source, "", lambda _: "data:image/png;base64,")
    except QuestionError as error:
        return error
    return None


def _swaps(text: str, formulas: Sequence[Span], old: str, new: str) -> list[Swap]:
    tokens = (token for formula in formulas for token in mentions.names_in(text, formula))
    return [(token.span(), new) for token in tokens if token["name"] == old]


def renamed_in_images(images: Mapping[str, str], old: str, new: str) -> dict[str, str]:
    """Those SVGs whose placeholders use the name, with it changed."""

    def respell(words: str) -> str:
        return swapped(words, _swaps(words, mentions.formulas_in(Scalar(("text",), words)), old, new))

    using = (name for name, uri in images.items() if any(respell(each) != each for each in svg_text.words_in(uri)))
    return {name: svg_text.filled(images[name], respell) for name in using}


def renamed(source: str, old: str, new: str) -> str:
    """With a given or a step renamed. Raises AuthorError, or QuestionError if the source is not YAML."""
    fields = fields_of(source)
    if old not in (names := mentions.defined_names(fields)):
        raise AuthorError(f"'{old}' is not a given or a step. {suggest(old, names)}")
    if new == old:
        return source
    _check_spelling(new, Name)
    _check_free(fields, old, new)
    is_asked = _asks_for_its_own_name(fields, old)
    part_follows = is_asked and new not in fields["parts"]

    def rule(scalar: Scalar) -> Sequence[Swap]:
        if _names_a_value(scalar, fields) or (part_follows and _names_a_part(scalar)):
            return [((0, len(old)), new)] if scalar.text == old else []
        formulas = [(0, len(scalar.text))] if _is_typed_formula(scalar, fields) else mentions.formulas_in(scalar)
        return _swaps(scalar.text, formulas, old, new)

    result = respelt(source, rule)
    if is_asked and not part_follows:
        result = rewritten(result, Put(("parts", old, "answer"), new))
    if (error := _first_error(result)) and not _first_error(source):
        raise AuthorError(f"That name would break line {error.line}. {error.problem}")
    return result


def part_renamed(source: str, old: str, new: str) -> str:
    """Its examples follow it. It asks for what it did, unless it takes the name of another step."""
    fields = fields_of(source)
    if new == old:
        return source
    _check_spelling(new, Label)
    if new in section(fields, "parts"):
        raise AuthorError(f"'{new}' is taken by a part. Choose another name.")
    names = mentions.defined_names(fields)
    if _asks_for_its_own_name(fields, old) and old in names and names.get(new) != "step":
        source = rewritten(source, Put(("parts", old, "answer"), old))
    return respelt(source, lambda each: [((0, len(old)), new)] if _names_a_part(each) and each.text == old else [])
