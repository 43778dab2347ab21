"""The bugs that can be planted in a source file. Nothing is written to the file."""

import ast
import copy
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from types import CodeType

_SWAPPED: dict[type[ast.AST], type[ast.AST]] = {ast.FloorDiv: ast.Mult, ast.Mod: ast.FloorDiv, ast.Pow: ast.Mult}
for _one, _other in [
    (ast.Lt, ast.LtE),
    (ast.Gt, ast.GtE),
    (ast.Eq, ast.NotEq),
    (ast.Is, ast.IsNot),
    (ast.In, ast.NotIn),
    (ast.And, ast.Or),
    (ast.Add, ast.Sub),
    (ast.Mult, ast.Div),
    (ast.BitAnd, ast.BitOr),
]:
    _SWAPPED |= {_one: _other, _other: _one}
_OPPOSITES = {"min": "max", "max": "min", "any": "all", "all": "any"}
_TIDYING_FUNCTIONS = {"abs", "reversed", "round"}
_TIDYING_METHODS = {"strip", "lstrip", "rstrip", "lower", "upper", "casefold"}
_FILTERS = {"where", "filter_by"}
_FOR_TYPES = {"annotation", "returns"}

Route = tuple[tuple[str, int | None], ...]
"""The fields, with an index where one is a list, that lead from a module to one of its nodes."""


@dataclass(frozen=True)
class Mutant:
    path: Path
    line: int
    route: Route
    before: ast.AST
    after: ast.AST
    function: str | None
    """The qualified name of the outermost function whose body holds it."""

    def __str__(self) -> str:
        before, after = (" ".join(ast.unparse(each).split()) for each in (self.before, self.after))
        return f"{self.path}:{self.line}: {before}  ->  {after}"

    def compiled(self) -> CodeType:
        """The whole module, with the bug in it."""
        module = ast.parse(self.path.read_text("utf-8"))
        node: ast.AST = module
        for field, index in self.route[:-1]:
            node = getattr(node, field) if index is None else getattr(node, field)[index]
        field, index = self.route[-1]
        after = ast.copy_location(copy.deepcopy(self.after), self.before)
        if index is None:
            setattr(node, field, after)
        else:
            getattr(node, field)[index] = after
        return compile(ast.fix_missing_locations(module), str(self.path.resolve()), "exec")


def _with(node: ast.AST, **fields: object) -> ast.AST:
    changed = copy.copy(node)
    vars(changed).update(fields)
    return changed


def _each_left_out(node: ast.AST, field: str) -> Iterator[ast.AST]:
    every = getattr(node, field)
    return (_with(node, **{field: every[:index] + every[index + 1 :]}) for index in range(len(every)))


def _changed_calls(call: ast.Call) -> Iterator[ast.AST]:
    match call.func:
        case ast.Name(name) if name in _OPPOSITES:
            yield _with(call, func=ast.Name(_OPPOSITES[name], ast.Load()))
        case ast.Name(name) if name in _TIDYING_FUNCTIONS:
            yield call.args[0]
        case ast.Attribute(owner, name) if name in _TIDYING_METHODS:
            yield owner
        case ast.Attribute(_, name) if name in _FILTERS:
            yield from _each_left_out(call, "args")
            yield from _each_left_out(call, "keywords")


def _replacements(node: ast.AST) -> Iterator[ast.AST]:
    match node:
        case ast.Compare(ops=signs):
            for index, sign in enumerate(signs):
                yield _with(node, ops=[*signs[:index], _SWAPPED[type(sign)](), *signs[index + 1 :]])
        case ast.BoolOp(operator, values):
            yield _with(node, op=_SWAPPED[type(operator)]())
            yield from values if len(values) == 2 else _each_left_out(node, "values")
        case ast.BinOp(op=operator) | ast.AugAssign(op=operator) if type(operator) in _SWAPPED:
            yield _with(node, op=_SWAPPED[type(operator)]())
        case ast.UnaryOp(operand=operand):
            yield operand
        case ast.Constant(bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(int(value) | float(value)):
            yield ast.Constant(value + 1)
        case ast.Constant(str(value)) if " " not in value:  # With a space, it is usually wording.
            yield ast.Constant(f"{value}X")
        case ast.Call():
            yield from _changed_calls(node)
    match node:
        case ast.Expr(ast.Call()) | ast.Assign([ast.Attribute() | ast.Subscript() | ast.Tuple([ast.Attribute(), *_])]):
            yield ast.Pass()
        case ast.AugAssign() | ast.Raise() | ast.Delete() | ast.Break() | ast.Continue():
            yield ast.Pass()


def _only_names_a_type(node: object) -> bool:
    match node:
        case ast.Subscript(ast.Name("Literal")) | ast.Call(ast.Name("TypeVar")):
            return True
    return False


def _children(node: ast.AST) -> Iterator[tuple[str, int | None, ast.AST]]:
    for field, value in ast.iter_fields(node):
        for index, child in enumerate(value) if isinstance(value, list) else [(None, value)]:
            is_docstring = isinstance(child, ast.Expr) and isinstance(child.value, ast.Constant)
            is_wording = isinstance(node, ast.JoinedStr) and isinstance(child, ast.Constant)
            is_for_types = field in _FOR_TYPES or _only_names_a_type(child) or isinstance(child, ast.Assert)
            if isinstance(child, ast.AST) and not (
                is_docstring or is_wording or is_for_types or field == "decorator_list"
            ):
                yield field, index, child


def mutants_of(path: Path) -> list[Mutant]:
    def within(node: ast.AST, route: Route, classes: str, function: str | None) -> Iterator[Mutant]:
        classes += f"{node.name}." if isinstance(node, ast.ClassDef) else ""
        for field, index, child in _children(node):
            here, holder = (*route, (field, index)), function
            if isinstance(node, ast.FunctionDef) and field == "body":
                holder = function or classes + node.name
            replacements = list(_replacements(child))
            if field in ("test", "ifs") and not isinstance(node, ast.While):
                replacements += [ast.Constant(True), ast.Constant(False)]
            for after in replacements:
                yield Mutant(path, getattr(child, "lineno", 0), here, child, after, holder)
            yield from within(child, here, classes, holder)

    return list(within(ast.parse(path.read_text("utf-8")), (), "", None))
