"""The shape of a question file, format 1."""

import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from quizbank.formulas.grammar import RESERVED

FORMAT = 1


def pattern(expression: str, what_and_mend: str) -> AfterValidator:
    def check(text: str) -> str:
        if len(text) > 200 or not re.fullmatch(expression, text):
            raise ValueError(f"'{text[:60]}' is not {what_and_mend}.")
        return text

    return AfterValidator(check)


def _not_reserved(name: str) -> str:
    if name in RESERVED or name.lower() in ("true", "false"):
        raise ValueError(f"'{name}' has a meaning of its own in formulas. Choose another name.")
    return name


def shorthand(field: str) -> BeforeValidator:
    """Lets a bare value stand for `{field: value}`."""
    return BeforeValidator(lambda value: {field: value} if isinstance(value, str) else value)


AS_LIST = BeforeValidator(lambda value: [value] if isinstance(value, str) else value)

OneOrMore = Annotated[list[str], AS_LIST]
Name = Annotated[
    str,
    pattern("[A-Za-z][A-Za-z0-9_]*", "a name. Start with a letter, and use only a-z, A-Z, digits and _"),
    AfterValidator(_not_reserved),
]
Label = Annotated[str, pattern(r"[A-Za-z0-9][A-Za-z0-9_-]*", "a label. Use only a-z, A-Z, digits, - and _")]
PathName = Annotated[
    str, pattern(r"\w[\w.-]*(/\w[\w.-]*)*", "a path. Use letters, digits and -, as in torsion/hollow-drive-shaft")
]
Text = Annotated[str, Field(max_length=20_000)]
Filled = Annotated[str, Field(min_length=1, max_length=2000)]


class Schema(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _empty_is_absent(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known = {field.alias or name for name, field in cls.model_fields.items()}
        return {key: value for key, value in data.items() if value is not None or key not in known}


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


class PartSchema(Schema):
    type: str = "number"
    ask: Text = ""
    marks: str = "1"


class FurtherSchema(Schema):
    credit: str = "0"
    say: Text = ""


class FurtherNumberSchema(FurtherSchema):
    answer: str | None = None
    tolerance: str | None = None
    accept: str | None = None


class FurtherTextSchema(FurtherSchema):
    accept: Annotated[list[Filled], AS_LIST] = Field([], max_length=200)


class NumberSchema(PartSchema):
    answer: str | None = None
    unit: str | None = None
    tolerance: str | None = None
    accept: str | None = None
    decimals: int | None = Field(None, ge=0, le=12)
    sigfigs: int | None = Field(None, ge=1, le=12)
    precision: Literal["advised", "required"] = "advised"
    sign: Literal["ignore"] | None = None
    deliver: Literal["number", "choice"] = "number"
    unit_words: dict[Filled, str] = Field({}, max_length=20)
    say: Text = ""
    also: list[FurtherNumberSchema] = Field([], max_length=50)


class OptionSchema(Schema):
    text: str = Field("", max_length=2000)
    figure: Any = None
    right: str = "false"
    credit: str | None = None
    say: Text = ""


class ChoiceSchema(PartSchema):
    options: list[Annotated[OptionSchema, shorthand("text")]] = Field(min_length=2, max_length=26)
    shuffle: bool = True


class ExpressionSchema(PartSchema):
    symbols: Annotated[list[Name], AS_LIST] = Field(min_length=1, max_length=20)
    answer: str


class TextSchema(PartSchema):
    accept: Annotated[list[Filled], AS_LIST] = Field(min_length=1, max_length=200)
    case: Literal["ignore", "exact"] = "ignore"
    wildcards: bool = False
    say: Text = ""
    also: list[FurtherTextSchema] = Field([], max_length=200)


class MistakeSchema(Schema):
    say: Text = ""
    replace: dict[str, str] = Field(min_length=1)


class ExampleSchema(Schema):
    name: str = ""
    given: dict[str, str] = {}
    expect: dict[str, str] = {}
    reject: dict[str, str] = {}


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
    notation: dict[str, Filled] = {}
    red_herrings: OneOrMore = []
