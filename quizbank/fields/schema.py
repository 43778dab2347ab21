"""What the schemas of every section of a question file are built from."""

import re
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from quizbank.formulas.grammar import RESERVED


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
Station = Annotated[str, pattern("[A-Z]", "a station. Use one capital letter")]
Pair = Annotated[str, pattern("([A-Z])(?!\\1)[A-Z]", "a pair of stations. Use two different capitals, as in AB")]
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
