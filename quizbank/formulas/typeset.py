"""A formula as LaTeX, in symbols or with values put in; and as text that can be typed back."""

import re
from collections.abc import Callable, Mapping

from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import Apply, Constant, Name, Node, Word

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η",
    "theta": "θ", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ",
    "sigma": "σ", "tau": "τ", "phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω",
    "Gamma": "Γ", "Delta": "Δ", "Theta": "Θ", "Lambda": "Λ", "Sigma": "Σ", "Phi": "Φ", "Omega": "Ω",
}  # fmt: skip

_EITHER, _BOTH = -2, -1
_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(1, 6)
_RELATIONS = {
    "<": "<", ">": ">", "<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne",
    "and": r"\text{ and }", "or": r"\text{ or }",
}  # fmt: skip
_FENCES = {
    "sqrt": (r"\sqrt{", "}"),
    "cbrt": (r"\sqrt[3]{", "}"),
    "abs": (r"\left|", r"\right|"),
    "floor": (r"\left\lfloor ", r"\right\rfloor "),
    "ceil": (r"\left\lceil ", r"\right\rceil "),
}
_FUNCTION_NAMES = {"asin": r"\sin^{-1}", "acos": r"\cos^{-1}", "atan": r"\tan^{-1}", "log10": r"\log_{10}"}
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


def word_latex(text: str) -> str:
    return r"\text{" + re.sub(r"[\\{}$%&#^_~]", " ", text) + "}"


def _bracketed(piece: tuple[str, int], least: int) -> str:
    text, binding = piece
    return text if binding >= least else rf"\left({text}\right)"


def _quantity(quantity: Quantity) -> tuple[str, int]:
    text = quantity.latex
    bare = re.fullmatch(r"[0-9.]+", text)
    return text, _ATOM if bare else _SUM if quantity.number < 0 else _PRODUCT


class _Typesetter:
    def __init__(self, name_as: Callable[[str], str], with_values: bool) -> None:
        self._name_as = name_as
        self._with_values = with_values

    def set(self, node: Node) -> tuple[str, int]:
        """The LaTeX, and how tightly it binds."""
        match node:
            case Constant(quantity):
                return _quantity(quantity)
            case Word(text):
                return word_latex(text), _ATOM
            case Name(name):
                return (r"\pi" if name == "pi" else self._name_as(name)), _ATOM
            case Apply("*", (left, right)) if (size := _without_minus(left)) is not None:
                return self.set(Apply("neg", (Apply("*", (size, right)),)))
        return self._apply(node.op, [self.set(arg) for arg in node.args])

    def _apply(self, op: str, args: list[tuple[str, int]]) -> tuple[str, int]:
        match op:
            case "+" | "-":
                enclosed = args[1][0].startswith("-") or (op == "-" and args[1][1] <= _SUM)
                return f"{args[0][0]} {op} {_bracketed(args[1], _ATOM if enclosed else _SUM)}", _SUM
            case "neg":
                return "-" + _bracketed(args[0], _PRODUCT), _SUM
            case "*":
                left, right = (_bracketed(arg, _PRODUCT) for arg in args)
                numeric = self._with_values or re.match(r"(\\frac\{)?[0-9]", right) or _ends_in_unit(left)
                sign = r" \times " if numeric and not _is_pi_factor(left, right) else r"\,"
                return left + sign + right, _PRODUCT
            case "/":
                return rf"\frac{{{args[0][0]}}}{{{args[1][0]}}}", _FRACTION
            case "^":
                power = re.sub(r"^\\frac\{(\d+)\}\{(\d+)\}$", r"\1/\2", args[1][0])
                return f"{_bracketed(args[0], _ATOM)}^{{{power}}}", _POWER
            case "true" | "false" | "not":
                return rf"\text{{{op} }}" + "".join(_bracketed(arg, _ATOM) for arg in args), 0
        if op in _RELATIONS:
            binding = {"or": _EITHER, "and": _BOTH}.get(op, 0)
            return f" {_RELATIONS[op]} ".join(_bracketed(arg, binding) for arg in args), binding
        if op in _FENCES:
            return args[0][0].join(_FENCES[op]), _POWER if op.endswith("rt") else _ATOM
        function = _FUNCTION_NAMES.get(op, rf"\text{{{op}}}")
        return function + r"\left(" + r",\ ".join(text for text, _ in args) + r"\right)", _POWER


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


_BINDING = {"+": _SUM, "-": _SUM, "neg": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}


def to_source(node: Node, least: int = 0) -> str:
    """Arithmetic in the formula language's own spelling."""
    match node:
        case Constant(quantity):
            text = f"{float(quantity.number):.15g}" + (f" [{quantity.unit.text}]" if quantity.unit.text else "")
            binding = _SUM if quantity.number < 0 else _ATOM
        case Word(word):
            text, binding = f'"{word}"', _ATOM
        case Name(name):
            text, binding = name, _ATOM
        case Apply("neg", (operand,)):
            text, binding = "-" + to_source(operand, _PRODUCT), _SUM
        case Apply("^", (base, power)):
            text, binding = f"{to_source(base, _ATOM)}^{to_source(power, _ATOM)}", _POWER
        case Apply(op, (left, right)) if op in _BINDING or op in _RELATIONS:
            binding = _BINDING.get(op, 0)
            text = f"{to_source(left, max(binding, _SUM))} {op} {to_source(right, binding + 1)}"
        case Apply(op, args):
            text, binding = (f"{op}({', '.join(map(to_source, args))})" if args else op), _ATOM
    return text if binding >= least else f"({text})"
