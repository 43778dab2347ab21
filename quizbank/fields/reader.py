"""A place in a question file, and the means to read what is there."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from quizbank.errors import AuthorError, Errors, QuestionError, suggest
from quizbank.fields.document import Document, Path
from quizbank.formulas import dimensions, grammar
from quizbank.formulas.dimensions import Kind, Scope, Special
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.kinds import item_of, shape_in_words, shape_of
from quizbank.formulas.packing import Shape
from quizbank.formulas.temperatures import check_temperature, with_temperatures
from quizbank.formulas.tree import Node
from quizbank.formulas.units import Unit, parse_unit

S = TypeVar("S", bound=BaseModel)

_EXPECTED = {
    "string_type": "one value. Put text in 'quotes' if it starts with [ or {",
    "list_type": "a list. Write it as [a, b], or one '- item' a line",
    "dict_type": "names with values. Write one 'name: value' a line",
    "model_type": "fields. Write them as {name: value}, or one 'name: value' a line",
    "int_type": "a whole number",
    "int_parsing": "a whole number",
    "bool_type": "true or false",
    "bool_parsing": "true or false",
}


def _fields_at(schema: type[BaseModel], path: Path) -> list[str]:
    """The field names of the schema that governs `path`."""
    fields = {each.alias or name: each for name, each in schema.model_fields.items()}
    if path and path[0] in fields:
        pending = [fields[str(path[0])].annotation]
        while pending:
            annotation = pending.pop()
            if isinstance(annotation, type) and issubclass(annotation, BaseModel):
                return _fields_at(annotation, path[2:])
            pending += get_args(annotation)
    return list(fields)


def _explain(schema: type[BaseModel], error: ErrorDetails) -> str:
    path = tuple(piece for piece in error["loc"] if piece != "[key]")
    name = next((piece for piece in reversed(path) if isinstance(piece, str)), "This")
    subject = "This" if not path else f"Each item of '{name}'" if isinstance(path[-1], int) else f"'{name}'"
    match error["type"]:
        case "missing":
            return f"'{name}' is missing. Add it."
        case "extra_forbidden" if error["input"] is None:
            return f"'{name}' is read as a field. Inside {{ }}, put 'quotes' around text that holds a comma."
        case "extra_forbidden":
            return f"'{name}' is not a field here. {suggest(name, _fields_at(schema, path[:-1]))}"
        case "value_error":
            return error["msg"].removeprefix("Value error, ")
        case kind if kind in _EXPECTED:
            return f"{subject} must be {'filled in' if error['input'] is None else _EXPECTED[kind]}."
    rule = error["msg"].split(" ", 1)[1].replace(" after validation", "").replace("should", "must")
    return f"{subject} {rule}."


@dataclass(frozen=True)
class Reader:
    """`reader / "steps" / "T"` moves inward. `scope` holds the names that a formula here may use."""

    document: Document
    scope: Scope
    path: Path = ()
    format: int = 1
    units: Mapping[str, Unit] = field(default_factory=dict)
    """Of the names in scope. They tell temperatures from differences."""
    is_mistaken: bool = False
    """Whether formulas here are wrong on purpose, and so may take a temperature for a difference."""

    def __truediv__(self, key: str | int) -> "Reader":
        return replace(self, path=(*self.path, key))

    def knowing(self, scope: Scope, units: Mapping[str, Unit] | None = None) -> "Reader":
        return replace(self, scope=scope, units=self.units if units is None else units)

    @property
    def data(self) -> Any:
        data = self.document.data
        for key in self.path:
            data = data[key]
        return data

    @property
    def line(self) -> int:
        return self.document.line(self.path)

    def error(self, problem: str) -> QuestionError:
        return QuestionError(problem, self.document.file, self.line)

    @contextmanager
    def blame(self) -> Iterator[None]:
        """Lay any AuthorError at this place."""
        try:
            yield
        except AuthorError as error:
            raise self.error(str(error)) from None

    def validate(self, schema: type[S], data: Any = None) -> S:
        try:
            return schema.model_validate(self.data if data is None else data)
        except ValidationError as failure:
            # A misspelt field also shows as a missing one, and the misspelling is the better clue.
            misspelt = [error for error in failure.errors() if error["type"] == "extra_forbidden"]
            errors = Errors()
            for error in misspelt or failure.errors():
                errors.add(replace(self, path=(*self.path, *error["loc"])).error(_explain(schema, error)))
            errors.raise_any()
            raise

    def choose(self, field: str, choices: Collection[str], default: str = "") -> str:
        """Which of the choices this mapping's `field` names."""
        chosen = self.data.get(field) or default if isinstance(self.data, dict) else default
        if not isinstance(chosen, str) or chosen not in choices:
            problem = f"'{chosen}' is not a known '{field}'." if chosen else f"'{field}' is missing."
            raise (self / field).error(f"{problem} {suggest(str(chosen), choices)}")
        return chosen

    def unit(self, text: str) -> Unit:
        with self.blame():
            return self.as_meant(parse_unit(text))

    def as_meant(self, unit: Unit) -> Unit:
        """In format 1, degrees are always a difference."""
        return unit.as_temperature() if self.format > 1 else unit

    def tree(self, text: str) -> Node:
        with self.blame():
            tree = grammar.parse(text)
            return with_temperatures(tree) if self.format > 1 else tree

    def kind_of(self, text: str) -> Kind:
        with self.blame():
            return dimensions.kind_of(self.tree(text), self.scope)

    def formula(self, text: str, wanted: Unit | Special | None, shape: Shape = ()) -> Formula:
        """A checked formula. `wanted` is a unit that its value must suit, or the kind it must be."""
        with self.blame():
            tree = self.tree(text)
            found = dimensions.kind_of(tree, self.scope)
        kind = wanted.dimension if isinstance(wanted, Unit) else wanted
        if kind is not None and shape_of(found) != shape:
            mend = "Give it that shape." if shape else "Pick an item with at(list, i), or use sum, min or max."
            if kind is Special.CONDITION:
                mend = "For every item, write min(x) > 0 or count(x <= 0) == 0."
            shapes = f"{shape_in_words(shape_of(found))}, not {shape_in_words(shape)}"
            raise self.error(f"'{text.strip()[:80]}' gives {shapes}. {mend}")
        if kind is not None and not dimensions.fits(found := item_of(found), kind):
            mend = "Mend the formula or the 'unit'. A quantity in a formula is written 120 [MPa]."
            if "^(" in str(found):
                mend += " In an empirical formula, divide each value by its unit, as in (R / 1 [m])^(2/3)."
            if kind is Special.CONDITION:
                mend = "Write true, false, or a comparison such as d < D."
            raise self.error(f"The dimensions disagree: '{text.strip()[:80]}' gives {found}, not {kind}. {mend}")
        if isinstance(wanted, Unit) and self.format > 1 and not self.is_mistaken:
            with self.blame():
                check_temperature(text, tree, wanted, self.units)
        return Formula(tree, self.line)
