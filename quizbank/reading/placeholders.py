"""Reads one placeholder: which names it may use, and the unit that it is shown in."""

from quizbank.definition.calculation import Calculation
from quizbank.definition.placeholder import Placeholder
from quizbank.errors import AuthorError, suggest
from quizbank.fields.reader import Reader
from quizbank.formulas.dimensions import Special
from quizbank.formulas.kinds import item_of, shape_of
from quizbank.formulas.tree import Apply, Constant, Name, Node, names_in, walk
from quizbank.formulas.units import PURE, Unit, parse_unit
from quizbank.prose import placeholders

_KEEPING_THE_UNIT = ("+", "-", "neg", "abs", "min", "max", "if", "*", "/", "list")
_PICKING = ("min", "max", "if", "list")
_PICKING_FROM_A_LIST = ("at", "sort", "transpose", "mean", "median")
_OF_A_LIST = (*_PICKING_FROM_A_LIST, "sum", "cumsum", "std", "norm", "trace", "eigenvalues")


def check_name(name: str, question: Calculation, *, is_stated: bool) -> None:
    if name in question.steps and is_stated:
        raise AuthorError(
            f"'{name}' is a step, which would be shown rounded but solved exactly. "
            "Make it a given, as {formula: …, unit: …}."
            if question.steps[name].unit
            else f"'{name}' is a step, which only options, feedback and the solution can print. Use the givens."
        )
    if name not in question.givens and name not in question.steps:
        raise AuthorError(f"Unknown name '{name}'. {suggest(name, question.givens)}")


def _own_unit(node: Node, question: Calculation) -> Unit | None:
    """The unit that plainly passes through a formula, as mm does through `2 * r + t`. A bare number has none."""
    match node:
        case Constant(quantity):
            return quantity.unit if quantity.unit.factors else None
        case Name(name) if name != "pi":
            return unit if (unit := question.unit_of(name)) and unit.factors else None
        case Apply(op, (items, *_)) if op in _OF_A_LIST:
            return _own_unit(items, question)
        case Apply(op, args) if op in _KEEPING_THE_UNIT:
            units = [_own_unit(arg, question) for arg in args[op == "if" :]]
            if op == "/" and units[1] and not (units[0] and units[1].dimension == PURE != units[0].dimension):
                return None
            found = [unit for unit in units if unit]
            return next((unit for unit in found if unit.dimension != PURE), found[0] if found else None)
    return None


def _only_picks(node: Node) -> bool:
    if isinstance(node, Apply) and node.op in _PICKING_FROM_A_LIST:
        return _only_picks(node.args[0])
    if isinstance(node, Apply):
        return node.op in _PICKING and all(map(_only_picks, node.args[node.op == "if" :]))
    return True


def read_placeholder(place: Reader, inside: str, question: Calculation, *, is_stated: bool) -> Placeholder:
    """Raises AuthorError or QuestionError."""
    request = placeholders.request(inside)
    for name in names_in(request.tree):
        check_name(name, question, is_stated=is_stated)
    whole = place.kind_of(request.formula)
    kind, shape = item_of(whole), shape_of(whole)
    if shape and request.form:
        raise AuthorError(
            f"A list is shown in decimals. Remove 'as {request.form}', or print one item with at(list, i)."
        )
    if kind is Special.CONDITION:
        raise AuthorError("A condition cannot be printed. Write if(condition, 'one word', 'another').")
    if kind is Special.WORD:
        if request.unit or request.form:
            raise AuthorError("A word has no unit or form. Remove what follows it.")
        return Placeholder(place.formula(request.formula, kind, shape), None)

    tree = place.formula(request.formula, None).tree
    own = _own_unit(tree, question)
    if own and (own.dimension != kind or ((own.turns or own.angles) and Name("pi") in walk(tree))):
        own = None
    if request.unit:
        unit = place.unit(request.unit)
    elif own and own.is_temperature and not _only_picks(tree):
        raise AuthorError(
            f"Say whether it is a temperature or a difference: end it with 'in {own.text}' or 'in delta_{own.text}'."
        )
    elif own or kind in (PURE, Special.ZERO):
        unit = own or parse_unit("")
    else:
        raise AuthorError(f"It gives {kind}. End it with the unit to show, as in [[F / A in MPa]].")

    formula, scale = place.formula(request.formula, unit, shape), 1.0
    if own and isinstance(tree, Name):
        scale = float(f"{own.to(unit) * unit.scale / own.scale:.15g}")
    elif unit.turns != (own.turns if own else 0):
        raise AuthorError("It could be out by 2π, since turns and radians are mixed. Make it a given or a step.")
    return Placeholder(formula, unit, request.form, scale, is_stated)
