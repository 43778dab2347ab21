"""A formula as LaTeX, in symbols or with values put in; and as text that can be typed back."""

import re
from collections.abc import Callable, Mapping

from quizbank.formulas.functions import function_of
from quizbank.formulas.latex import (
    ATOM,
    BOTH,
    EITHER,
    FRACTION,
    POWER,
    PRODUCT,
    SUM,
    Piece,
    as_list,
    as_matrix,
    bracketed,
    called,
)
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import (
    BINDERS,
    LIST,
    Apply,
    Constant,
    Name,
    Node,
    Word,
    names_in,
    variable,
    variable_name,
    walk,
)
from quizbank.formulas.units import Unit

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η",
    "theta": "θ", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ",
    "sigma": "σ", "tau": "τ", "phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω",
    "Gamma": "Γ", "Delta": "Δ", "Theta": "Θ", "Lambda": "Λ", "Sigma": "Σ", "Phi": "Φ", "Omega": "Ω",
}  # fmt: skip

_RELATIONS = {
    "<": "<", ">": ">", "<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne",
    "and": r"\text{ and }", "or": r"\text{ or }",
}  # fmt: skip
_GROUP = re.compile(r"(Re|Pr|Nu|Gr|Ra|Bi|Fo|Ma|St|Pe|We|Fr|Sc|Sh|Le|Kn)((?:[0-9_][A-Za-z0-9_]*)?)")
_ACCENTED = re.compile(rf"({'|'.join(GREEK)}|[A-Za-z])_(dot|ddot|bar)((?:[0-9_][A-Za-z0-9_]*)?)")
_FAR_OFF = re.compile(rf"({'|'.join(GREEK)}|[A-Za-z])_inf")
_NAME = re.compile(rf"({'|'.join(GREEK)}|[A-Za-z](?![a-z]{{2}})|[A-Za-z]+)_?(.*)")


def symbol(name: str, notation: Mapping[str, str] | None = None) -> str:
    """How a name is set: `tau_max`, `T1` and `rE` get subscripts, and `GJ` stays two letters."""
    if notation and name in notation:
        return notation[name]
    match = None if re.fullmatch("[A-Z]{2,}", name) else _NAME.fullmatch(name)
    if not match:
        return name
    head, below = match.groups()
    if both := re.fullmatch("([A-Z]{2,})_?([0-9]+|(?<=_).+)", name):
        head, below = both.groups()
    elif head in GREEK:
        head = r"\varepsilon" if head == "epsilon" else rf"\{head}"
    elif len(head) > 1:
        head = rf"\text{{{head}}}"
    pieces = [rf"\text{{{p}}}" if re.fullmatch("[a-z]{2,}", p) else p for p in below.split("_") if p]
    return f"{head}_{{{','.join(pieces)}}}" if pieces else head


def customary_symbol(name: str, unit: Unit) -> str | None:
    """For the names that engineers set in their own way, where `symbol` would give R_e or d_T."""
    if unit.is_named_a_difference and name.startswith("dT"):
        return rf"\Delta {symbol(name[1:])}"
    if not unit.factors and (group := _GROUP.fullmatch(name)):
        return rf"\text{{{group[1]}}}" + symbol(f"x{group[2]}")[1:]
    if accented := _ACCENTED.fullmatch(name):
        return rf"\{accented[2]}{{{symbol(accented[1])}}}" + symbol(f"x{accented[3]}")[1:]
    far_off = _FAR_OFF.fullmatch(name)
    return rf"{symbol(far_off[1])}_{{\infty}}" if far_off else None


def word_latex(text: str) -> str:
    return r"\text{" + re.sub(r"[\\{}$%&#^_~]", " ", text) + "}"


def _quantity(quantity: Quantity) -> Piece:
    text = quantity.latex
    bare = re.fullmatch(r"[0-9.]+", text)
    return text, ATOM if bare else SUM if quantity.number < 0 else PRODUCT


class _Typesetter:
    def __init__(self, name_as: Callable[[str], str], with_values: bool) -> None:
        self._name_as = name_as
        self._with_values = with_values

    def set(self, node: Node) -> Piece:
        """The LaTeX, and how tightly it binds."""
        match node:
            case Constant(quantity):
                return _quantity(quantity)
            case Word(text):
                return word_latex(text), ATOM
            case Name(name):
                return (r"\pi" if name == "pi" else self._name_as(name)), ATOM
            case Apply("*", (left, right)) if (size := _without_minus(left)) is not None:
                return self.set(Apply("neg", (Apply("*", (size, right)),)))
            case Apply(op, items) if op == LIST:
                return self._list(items)
            case Apply("*", (Apply(op, _) as listed, Constant(one))) if op == LIST and one.number == 1:
                return bracketed(self.set(listed), ATOM) + one.unit.latex_suffix, PRODUCT
        if own := variable_name(node):
            return self._name_as(own), ATOM
        if function := function_of(node):
            args = _with_clear_variable(node).args
            return (function.latex or called(rf"\text{{{node.op}}}"))([self.set(arg) for arg in args])
        return self._apply(node.op, [self.set(arg) for arg in node.args])

    def _list(self, items: tuple[Node, ...]) -> Piece:
        """A unit that every item has is written once, after the bracket."""
        rows = [item.args for item in items if isinstance(item, Apply) and item.op == LIST]
        is_matrix = len(rows) == len(items)
        rows = rows if is_matrix else [items]
        units = {c.quantity.unit.latex_suffix if isinstance(c, Constant) else "" for row in rows for c in row}
        unit = units.pop() if len(units) == 1 else ""
        cells = [[self.set(cell)[0].removesuffix(unit) for cell in row] for row in rows]
        return (as_matrix(cells) if is_matrix else as_list(cells[0])) + unit, PRODUCT if unit else ATOM

    def _apply(self, op: str, args: list[Piece]) -> Piece:
        match op:
            case "+" | "-":
                enclosed = args[1][0].startswith("-") or (op == "-" and args[1][1] <= SUM)
                return f"{args[0][0]} {op} {bracketed(args[1], ATOM if enclosed else SUM)}", SUM
            case "neg":
                return "-" + bracketed(args[0], PRODUCT), SUM
            case "*":
                left, right = (bracketed(arg, PRODUCT) for arg in args)
                numeric = self._with_values or re.match(r"(\\frac\{)?[0-9]", right) or _ends_in_unit(left)
                sign = r" \times " if numeric and not _is_pi_factor(left, right) else r"\,"
                return left + sign + right, PRODUCT
            case "/":
                return rf"\frac{{{args[0][0]}}}{{{args[1][0]}}}", FRACTION
            case "^":
                power = re.sub(r"^\\frac\{(\d+)\}\{(\d+)\}$", r"\1/\2", args[1][0])
                return f"{bracketed(args[0], ATOM)}^{{{power}}}", POWER
            case "true" | "false" | "not":
                return rf"\text{{{op} }}" + "".join(bracketed(arg, ATOM) for arg in args), 0
        binding = {"or": EITHER, "and": BOTH}.get(op, 0)
        return f" {_RELATIONS[op]} ".join(bracketed(arg, binding) for arg in args), binding


def _with_clear_variable(node: Apply) -> Apply:
    """A variable is renamed if a mistake or a regrade has put a name of the same spelling beside it."""
    if node.op not in BINDERS or (name := variable_name(node.args[1])) not in names_in(node.args[0]):
        return node
    taken = {*names_in(node), *map(variable_name, walk(node))}
    fresh = variable(next(f"{name}_{n}" for n in range(1, len(taken) + 1) if f"{name}_{n}" not in taken))

    def renamed(piece: Node) -> Node:
        if piece == node.args[1]:
            return fresh
        return Apply(piece.op, tuple(map(renamed, piece.args))) if isinstance(piece, Apply) else piece

    return Apply(node.op, (renamed(node.args[0]), fresh, *node.args[2:]))


def _without_minus(node: Node) -> Node | None:
    """A product without the minus sign on its first factor, if it has one: −T L needs no brackets."""
    match node:
        case Apply("neg", (size,)):
            return size
        case Apply("*", (left, right)) if (first := _without_minus(left)) is not None:
            return Apply("*", (first, right))
    return None


def _ends_in_unit(latex: str) -> bool:
    return re.search(r"\\text\{[^{}]*\}$", latex) is not None


def _is_pi_factor(left: str, right: str) -> bool:
    return right == r"\pi" and left.isdigit()


def to_latex(node: Node, notation: Mapping[str, str] | None = None, *, with_values: bool = False) -> str:
    """`with_values` writes every multiplication sign, as a line of numbers needs."""
    return _Typesetter(lambda name: symbol(name, notation), with_values).set(node)[0]


_BINDING = {"+": SUM, "-": SUM, "neg": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}


def to_source(node: Node, least: int = 0) -> str:
    """Arithmetic in the formula language's own spelling."""
    match node:
        case Constant(quantity):
            text = f"{float(quantity.number):.15g}" + (f" [{quantity.unit.text}]" if quantity.unit.text else "")
            binding = SUM if quantity.number < 0 else ATOM
        case Word(word):
            text, binding = f'"{word}"', ATOM
        case Name(name):
            text, binding = name, ATOM
        case Apply("neg", (operand,)):
            text, binding = "-" + to_source(operand, PRODUCT), SUM
        case Apply("^", (base, power)):
            text, binding = f"{to_source(base, ATOM)}^{to_source(power, ATOM)}", POWER
        case Apply(op, (left, right)) if op in _BINDING or op in _RELATIONS:
            binding = _BINDING.get(op, 0)
            text = f"{to_source(left, max(binding, SUM))} {op} {to_source(right, binding + 1)}"
        case Apply(op, args):
            inside = ", ".join(map(to_source, _with_clear_variable(node).args))
            text = variable_name(node) or (f"[{inside}]" if op == LIST else f"{op}({inside})" if args else op)
            binding = ATOM
    return text if binding >= least else f"({text})"
