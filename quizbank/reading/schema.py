"""The shape of a question file."""

import json
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from quizbank.fields.schema import AS_LIST, Filled, Label, Name, OneOrMore, PathName, Schema, Text, shorthand

FORMAT = 2
"""The newest. Every earlier one is read too, and keeps its meaning."""


def _as_list(value: Any) -> Any:
    """A list in YAML, as `parse_items` reads it."""
    if not isinstance(value, list):
        return value
    if not isinstance(as_formula(value), str):
        raise ValueError("This is not a list of values. Give every item a number or a word.")
    return json.dumps(value, ensure_ascii=False)


def as_formula(value: Any) -> Any:
    """Without quotes, YAML takes `[a, max(b, c)]` apart at its commas."""
    if not isinstance(value, list):
        return value
    items = [as_formula(item) for item in value]
    return f"[{', '.join(items)}]" if all(isinstance(item, str) for item in items) else value


Held = Annotated[Filled, BeforeValidator(_as_list)]
Written = Annotated[str, BeforeValidator(as_formula)]


class DrawnSchema(Schema):
    size: Written | None = None
    distinct: bool = False


class SpanSchema(DrawnSchema):
    start: str = Field(alias="from")
    to: str
    step: str = "1"
    unit: str = ""


class ListSchema(Schema):
    items: Held = Field(alias="list")
    unit: str = ""


class MatrixSchema(Schema):
    items: Held = Field(alias="matrix")
    unit: str = ""


class ChooseSchema(DrawnSchema):
    choose: list[Held] = Field(min_length=1, max_length=2000)
    unit: str = ""


class RowsSchema(Schema):
    rows: list[dict[Name, Held]] = Field(min_length=1, max_length=2000)


class DerivedSchema(Schema):
    formula: Written
    unit: str = ""
    sigfigs: int = Field(6, ge=1, le=12)


class StepSchema(Schema):
    formula: Written
    unit: str = ""
    say: Text = ""
    verify: Written | None = None
    hidden: bool = False
    figure: Any = None


class MistakeSchema(Schema):
    say: Text = ""
    replace: dict[str, Written] = Field(min_length=1)


def _as_typed(answer: Any) -> Any:
    """A list is one answer to a table, and a list of lists is its rows."""
    if not isinstance(answer, list):
        return answer
    between = "\n" if any(isinstance(item, list) for item in answer) else "; "
    return between.join(str(_as_typed(item) or "") for item in answer)


Answer = Annotated[str, BeforeValidator(_as_typed)]


class ExampleSchema(Schema):
    name: str = ""
    given: dict[str, Annotated[str, BeforeValidator(_as_list)]] = Field({})
    expect: dict[str, Answer] = Field({})
    reject: dict[str, Answer] = Field({})


class QuestionSchema(Schema):
    format: str
    id: PathName
    title: str = Field(min_length=1, max_length=300)
    topics: Annotated[list[PathName], AS_LIST] = Field([], max_length=20)
    difficulty: int = Field(1, ge=1, le=3)
    text: Text = ""
    solution: Text = ""
    given: dict[Name, Any] = Field({}, max_length=100)
    require: OneOrMore = Field([], max_length=100)
    model: dict[str, Any] | None = None
    figure: Any = None
    diagrams: bool | None = None
    steps: dict[Name, Annotated[StepSchema, shorthand("formula"), BeforeValidator(as_formula)]] = Field(
        {}, max_length=100
    )
    parts: dict[Label, Any] = Field(min_length=1, max_length=50)
    mistakes: dict[Label, MistakeSchema] = Field({}, max_length=50)
    examples: list[ExampleSchema] = Field([], max_length=100)
    notation: dict[str, Filled] = Field({})
    red_herrings: OneOrMore = Field([])
