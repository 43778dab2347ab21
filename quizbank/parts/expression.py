"""`type: expression`: a formula in given symbols."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Annotated, ClassVar, Self

from pydantic import Field

from quizbank.definition.calculation import Calculation
from quizbank.definition.key import Key, PrintedKey, WrittenKey
from quizbank.definition.part import Drawn, Part
from quizbank.definition.task import Exporter, Reply, Task
from quizbank.definition.workings import Workings
from quizbank.errors import AuthorError
from quizbank.fields.reader import Reader
from quizbank.fields.schema import AS_LIST, Name
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.functions import function_of
from quizbank.formulas.tree import BINDERS, Apply, Node, names_in, walk
from quizbank.formulas.typeset import symbol, to_latex, to_source
from quizbank.formulas.units import PURE, parse_unit
from quizbank.parts.shared.fields import Context, PartSchema, PartType, common_fields
from quizbank.parts.shared.formula_options import formula_options
from quizbank.parts.shared.reducing import with_values
from quizbank.parts.shared.rekeying import checked_formula


class ExpressionSchema(PartSchema):
    symbols: Annotated[list[Name], AS_LIST] = Field(min_length=1, max_length=20)
    answer: str


@dataclass(frozen=True)
class ExpressionKey(Key):
    value: str
    tree: Node
    notation: Mapping[str, str] = field(compare=False, repr=False)

    @property
    def text(self) -> str:
        return self.value

    @property
    def _latex(self) -> str:
        return to_latex(self.tree, self.notation).strip()

    def in_solution(self, decimal_mark: str) -> WrittenKey:
        return WrittenKey(f"${self._latex}$")

    def on_paper(self, decimal_mark: str) -> PrintedKey:
        return PrintedKey(rf"$\displaystyle {self._latex}$", "Any equal formula", is_markdown=True)


@dataclass(frozen=True, kw_only=True)
class ExpressionPart(Part):
    type: ClassVar[str] = "expression"

    answer: Formula

    def formula_under(self, workings: Workings) -> Node:
        """The answer, with the givens and steps in it put in as numbers."""
        return with_values(self.answer.tree, self.symbols, workings)

    def key(self, variant: Drawn) -> ExpressionKey:
        formula = self.formula_under(variant.workings)
        return ExpressionKey(to_source(formula), formula, variant.workings.question.symbols)

    def formulas(self) -> Iterator[Formula]:
        yield self.answer

    def instruction(self, notation: Mapping[str, str]) -> str:
        return f"Your formula may use {', '.join(f'${symbol(name, notation)}$' for name in self.symbols)}."

    def with_key(self, text: str, question: Calculation) -> Self:
        scope = {name: question.scope.get(name, PURE) for name in self.answer.names} | dict.fromkeys(self.symbols, PURE)
        answer = checked_formula(text, scope, PURE)
        _check_typeable(answer.tree, self.symbols)
        return replace(self, answer=answer)

    def exported(self, variant: Drawn, exporter: Exporter) -> Task:
        exporter.note(f"Part '{self.name}' asks for a formula, which this format cannot mark. It is now a choice.")
        replies = [
            Reply(Fraction(right), exporter.cause(mistake) if mistake else "", exporter.maths(latex), is_key=right)
            for latex, right, mistake in formula_options(variant, self, self.formula_under)
        ]
        return Task("choice", replies, shuffle=True, keeps_instruction=False)


def _check_typeable(tree: Node, symbols: Collection[str]) -> None:
    """A function that students cannot type must come to a number in each variant."""
    for call in (node for node in walk(tree) if isinstance(node, Apply)):
        function = function_of(call)
        is_for_authors = function and (function.can_fail or not function.item_by_item or call.op in BINDERS)
        if is_for_authors and (inside := [name for name in names_in(call) if name in symbols]):
            raise AuthorError(
                f"A student cannot type '{call.op}', so the symbol '{inside[0]}' cannot stand in it. "
                "Write the formula out. It may take single items from a list, as in at(c, 1) * x."
            )


def _read(reader: Reader, context: Context) -> ExpressionPart:
    fields = reader.validate(ExpressionSchema)
    coefficients = [name for name, unit in context.units.items() if not unit.factors and "." not in name]
    scope = {name: reader.scope[name] for name in coefficients} | dict.fromkeys(fields.symbols, PURE)
    place = (reader / "answer").knowing(scope)
    answer = place.formula(fields.answer, parse_unit(""))
    with place.blame():
        _check_typeable(answer.tree, fields.symbols)
    return ExpressionPart(**common_fields(reader, fields), symbols=tuple(dict.fromkeys(fields.symbols)), answer=answer)


TYPE = PartType(schema=ExpressionSchema, read=_read, label="Formula", answered_with="A formula", menu_place=40)
