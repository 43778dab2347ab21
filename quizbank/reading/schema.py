"""The shape of a question file."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from quizbank.fields.schema import AS_LIST, Filled, Label, Name, OneOrMore, PathName, Schema, Text, shorthand

FORMAT = 2
"""The newest. Every earlier one is read too, and keeps its meaning."""


class SpanSchema(Schema):
    start: str = Field(alias="from")
    to: str
    step: str = "1"
    unit: str = ""


class ChooseSchema(Schema):
    choose: list[Filled] = Field(min_length=1, max_length=2000)
    unit: str = ""


class RowsSchema(Schema):
    rows: list[dict[Name, Filled]] = Field(min_length=1, max_length=2000)


class DerivedSchema(Schema):
    formula: str
    unit: str = ""
    sigfigs: int = Field(6, ge=1, le=12)


class StepSchema(Schema):
    formula: str
    unit: str = ""
    say: Text = ""
    verify: str | None = None
    hidden: bool = False
    figure: Any = None


class MistakeSchema(Schema):
    say: Text = ""
    replace: dict[str, str] = Field(min_length=1)


def _as_typed(answer: Any) -> Any:
    """A list is one answer to a table, and a list of lists is its rows."""
    if not isinstance(answer, list):
        return answer
    between = "\n" if any(isinstance(item, list) for item in answer) else "; "
    return between.join(str(_as_typed(item) or "") for item in answer)


Answer = Annotated[str, BeforeValidator(_as_typed)]


class ExampleSchema(Schema):
    name: str = ""
    given: dict[str, str] = Field({})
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
    steps: dict[Name, Annotated[StepSchema, shorthand("formula")]] = Field({}, max_length=100)
    parts: dict[Label, Any] = Field(min_length=1, max_length=50)
    mistakes: dict[Label, MistakeSchema] = Field({}, max_length=50)
    examples: list[ExampleSchema] = Field([], max_length=100)
    notation: dict[str, Filled] = Field({})
    red_herrings: OneOrMore = Field([])
