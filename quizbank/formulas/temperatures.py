"""Temperatures and their differences in formulas. Both are kelvin there, so dimensions do not tell them apart."""

from collections.abc import Mapping
from decimal import Decimal

from quizbank.errors import AuthorError
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import Apply, Constant, Name, Node, rewrite
from quizbank.formulas.units import TEMPERATURE, Unit

# Functions whose result is a temperature if these of their arguments are.
_PASSES_ON = dict.fromkeys(("min", "max", "mean", "median", "abs", "list", "transpose"), slice(None)) | {
    "at": slice(1),
    "sort": slice(1),
    "if": slice(1, None),
    "interp": slice(2, None),
    "solve": slice(2, None),
}


def _scale_of(node: Node) -> Unit | None:
    """The unit of a constant in degC or degF."""
    return scale if isinstance(node, Constant) and (scale := node.quantity.unit.as_temperature()).zero else None


def _is_one_degree(node: Node) -> bool:
    return isinstance(node, Constant) and node.quantity.number == 1 and _scale_of(node) is not None


def with_temperatures(tree: Node) -> Node:
    """As format 2 reads it, where `25 [degC]` is 298.15 K."""

    def read(node: Node) -> Node | None:
        match node:
            case Constant(quantity) if scale := _scale_of(node):
                return Constant(Quantity(quantity.number, scale))
            case Apply("neg", (Constant(quantity) as size,)) if scale := _scale_of(size):
                return Constant(Quantity(-quantity.number, scale))
            case Apply("*", (number, degree)) if _is_one_degree(degree):
                return _on_scale(with_temperatures(number), degree)
            case Apply("*", (degree, number)) if _is_one_degree(degree):
                return _on_scale(with_temperatures(number), degree)
            case Apply("/", (_, degree)) if _is_one_degree(degree) and (scale := _scale_of(degree)):
                raise AuthorError(
                    f"1 [{scale.text}] is a temperature, {scale.to_si(1):.5g} K. To read T on that scale, write "
                    f"(T - 0 [{scale.text}]) / 1 [{scale.as_difference().text}]."
                )
        return None

    return rewrite(tree, read, loose_too=True)


def _on_scale(number: Node, degree: Node) -> Node:
    """Multiplying by 1 of a unit is how a number is given that unit."""
    scale = _scale_of(degree)
    assert scale
    above_zero = Apply("*", (number, Constant(Quantity(Decimal(1), scale.as_difference()))))
    return Apply("+", (Constant(Quantity(Decimal(0), scale)), above_zero))


def temperatures_in(node: Node, units: Mapping[str, Unit]) -> float | None:
    """How many temperatures a formula adds up: 1 in `T + dT` or a mean, and 0 in `T1 - T2`.

    None where its shape does not say, as in `p * V / (m * R)`, or in `T - 5 [K]`, where 5 K could be either.
    """
    match node:
        case Constant(quantity):
            return 1 if quantity.unit.is_temperature else 0 if quantity.unit.is_named_a_difference else None
        case Name(name):
            unit = units.get(name)
            return int(unit.is_temperature) if unit and unit.dimension == TEMPERATURE else None
        case Apply("+" | "-" as op, (left, right)):
            one, other = temperatures_in(left, units), temperatures_in(right, units)
            return None if one is None or other is None else one + other if op == "+" else one - other
        case Apply("neg", (operand,)):
            return _times(temperatures_in(operand, units), -1)
        case Apply("*", (Constant(factor), operand)) if not factor.unit.factors:
            return _times(temperatures_in(operand, units), float(factor.number))
        case Apply("*", (operand, Constant(factor))) if not factor.unit.factors:
            return _times(temperatures_in(operand, units), float(factor.number))
        case Apply("/", (operand, Constant(divisor))) if divisor.number and not divisor.unit.factors:
            return _times(temperatures_in(operand, units), 1 / float(divisor.number))
        case Apply("*", (_, Constant(degree))) if degree.unit.is_named_a_difference and degree.number == 1:
            return 0
        case Apply("steam.Tsat", _):
            return 1
        case Apply("std", _):
            return 0
        case Apply(op, args) if op in _PASSES_ON:
            counts = {temperatures_in(arg, units) for arg in args[_PASSES_ON[op]]}
            return counts.pop() if len(counts) == 1 else None
    return None


def _times(count: float | None, factor: float) -> float | None:
    return None if count is None else round(count * factor, 9)


def check_temperature(text: str, tree: Node, wanted: Unit, units: Mapping[str, Unit]) -> None:
    """Refuses a plain difference in the unit of a temperature, and the reverse."""
    if wanted.dimension != TEMPERATURE:
        return
    count, quoted = temperatures_in(tree, units), f"'{text.strip()[:80]}'"
    if count == 0 and wanted.is_temperature:
        raise AuthorError(
            f"{quoted} is a difference of temperatures, but {wanted.text} is the unit of a temperature. "
            f"Write 'unit: {wanted.as_difference().text}'. If it takes a change away from a temperature, "
            "give that change a delta_ unit."
        )
    if count == 1 and not wanted.is_temperature:
        raise AuthorError(
            f"{quoted} is a temperature, and a difference is needed here. "
            "Give a temperature the unit degC, degF or K, and a change delta_degC, delta_degF or delta_K."
        )
