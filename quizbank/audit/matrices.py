"""Warns where arithmetic on a square matrix, which works item by item, looks to be meant as matrix algebra."""

from collections.abc import Iterator
from contextlib import suppress

from quizbank.audit.report import Report
from quizbank.audit.style import formulas_in
from quizbank.errors import AuthorError
from quizbank.formulas.dimensions import kind_of
from quizbank.formulas.kinds import Scope, shape_of
from quizbank.formulas.tree import Apply, Node, loose_variables, names_in
from quizbank.question import Question

_OF_A_SQUARE = {"det", "trace", "rank", "inverse", "eigenvalues", "linsolve"}
_OF_ITS_CELLS = {"sum", "mean", "min", "max", "count"}


def _axes(node: Node, scope: Scope) -> int | None:
    """2 for a square matrix, 0 for a single value, and None for anything else."""
    if loose_variables(node):
        return None if names_in(node) else 0
    shape = shape_of(kind_of(node, scope))
    return 0 if not shape else 2 if len(shape) == 2 and shape[0] == shape[1] > 1 else None


def _doubts(node: Node, inside: str, scope: Scope) -> Iterator[str]:
    if not isinstance(node, Apply):
        return
    if node.op in ("*", "^", "/", "+", "-") and inside not in _OF_ITS_CELLS:
        match node.op, [_axes(arg, scope) for arg in node.args]:
            case ("*", [2, 2]) | ("^", [2, 0]):
                yield f"'{node.op}' works item by item. For a product of matrices, write matmul(A, B)."
            case "/", [0 | 2, 2]:
                yield "'/' works item by item. For the inverse of a matrix, write inverse(A)."
            case "+" | "-", [2, 0] | [0, 2] if inside in _OF_A_SQUARE:
                yield "A single value is added to every cell. For the diagonal alone, multiply it by [[1, 0], [0, 1]]."
    for arg in node.args:
        yield from _doubts(arg, node.op, scope)


def warn_of_item_by_item(question: Question, report: Report) -> None:
    for formula in formulas_in(question) if question.effort else ():
        with suppress(AuthorError):  # A formula in symbols has names that the question does not know.
            for doubt in dict.fromkeys(_doubts(formula.tree, "", question.scope)):
                report.warn(doubt, formula.line)
