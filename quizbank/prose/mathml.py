"""LaTeX to MathML and to plain text.

latex2mathml lets markup and links through and accepts broken input, so its tree is checked here and written
out again from a list of allowed elements and attributes.
"""

import html
import re
import unicodedata
from functools import lru_cache
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

from quizbank.errors import AuthorError
from quizbank.numbers import superscript

MAX_LENGTH = 20_000

_TOKENS = {"mi", "mn", "mo", "mtext"}
_CHILDREN = {"mfrac": 2, "msub": 2, "msup": 2, "msubsup": 3, "mroot": 2, "mover": 2, "munder": 2, "munderover": 3}
_ELEMENTS = {*_TOKENS, *_CHILDREN, "mrow", "msqrt", "mspace", "mstyle", "mtable", "mtr", "mtd", "mpadded", "mphantom"}
_ATTRIBUTES = {
    "accent", "columnalign", "displaystyle", "fence", "form", "linethickness", "lspace", "mathvariant", "maxsize",
    "minsize", "movablelimits", "rspace", "scriptlevel", "stretchy", "width",
}  # fmt: skip
_FORBIDDEN = re.compile(r"\\(href|url|style|class|def|let|(re)?new(command|environment)|DeclareMathOperator)\b")
_SPACED = set("=+−×<>≤≥≈≠∝→")


def _normalised(latex: str) -> str:
    latex = re.sub(r"\^\s*(\\circ\b|\{\\circ\})", r"\\text{°}", latex)
    latex = re.sub(r"\\(?:mathrm|operatorname)\{([A-Za-z]+)\}", r"\\text{\1}", latex)
    return re.sub(r"\\(begin|end)\{aligned\}", r"\\\1{align*}", latex)


def _problem_in(element: Element) -> str | None:
    for node in element.iter():
        if node.tag in _TOKENS and (unknown := re.match(r"\\[A-Za-z]*", node.text or "")) and node.tag != "mtext":
            return f"{unknown[0]} is not a known command. Check its spelling."
        if len(node) != _CHILDREN.get(node.tag, len(node)):
            return "A fraction, root, power or subscript lacks a piece. Put each piece in { }."
    return None


@lru_cache(maxsize=2048)
def _tree(latex: str) -> Element:
    braces = re.sub(r"\\.", "", latex)
    problem: str | None
    if len(latex) > MAX_LENGTH:
        problem = f"It is longer than {MAX_LENGTH} characters. Split it."
    elif braces.count("{") != braces.count("}"):
        problem = "Its braces do not pair up. Add or remove one."
    elif len(re.findall(r"\\left\b", latex)) != len(re.findall(r"\\right\b", latex)):
        problem = r"Give every \left its \right."
    elif latex.count(r"\begin") != latex.count(r"\end"):
        problem = r"Give every \begin its \end."
    elif forbidden := _FORBIDDEN.search(latex):
        problem = f"{forbidden[0]} is not allowed. Remove it."
    else:
        try:
            root: Element = convert_to_element(_normalised(latex))
            problem = _problem_in(root) or (None if _depth(root) < 150 else "It nests too deeply. Split it.")
        except Exception:  # The converter's errors share no base class.
            problem = "Check its commands, and that every ^ and _ is followed by something."
    if problem:
        raise AuthorError(f"The maths ${latex[:80]}$ does not typeset. {problem}")
    return root


def _depth(root: Element) -> int:
    level, depth = [root], 0
    while level:
        level, depth = [child for node in level for child in node], depth + 1
    return depth


def check(latex: str) -> None:
    _tree(latex)


def _content(node: Element) -> str:
    return html.unescape(node.text or "").replace(r"\%", "%")


def _markup(node: Element) -> str:
    tag = node.tag if node.tag in _ELEMENTS else "mrow"
    kept = {k: v for k, v in node.attrib.items() if k in _ATTRIBUTES and re.fullmatch(r"[\w .%-]*", v)}
    text = _content(node) if tag in _TOKENS else ""
    if tag == "mi" and len(text) == 1 and "GREEK CAPITAL" in unicodedata.name(text, ""):
        kept["mathvariant"] = "normal"
    if tag == "mo" and text in ("/", "|") and "stretchy" not in kept:
        kept |= {"lspace": "0", "rspace": "0", "stretchy": "false"}
    attributes = "".join(f' {name}="{value}"' for name, value in kept.items())
    inside = html.escape(text) + "".join(map(_markup, node))
    if tag == "mi" and len(text) > 1:  # A function's name, which browsers would set hard against its neighbours.
        return f'<mo lspace="0.1em" rspace="0.1em">{inside}</mo>'
    if tag == "mrow" and len(node) == 1 and not kept and node[0].tag != "mo":
        return inside
    return f"<{tag}{attributes}>{inside}</{tag}>"


@lru_cache(maxsize=4096)
def to_mathml(latex: str, *, block: bool = False, large: bool = False, named: bool = False) -> str:
    """`large` sets fractions at full size within a line. `named` adds the plain text for a screen reader."""
    style = ' display="block"' if block else ' displaystyle="true"' if large else ""
    name = f' aria-label="{html.escape(to_plain(latex))}"' if named else ""
    return f"<math{style}{name}>{''.join(map(_markup, _tree(latex)))}</math>"


def _grouped(text: str) -> str:
    return text if re.fullmatch(r"[0-9.]+|[^\W\d](_\w+)?[⁰¹²³⁴-⁹]*|\([^()]*\)", text) else f"({text})"


def _raised(power: str) -> str:
    if power in ("′", "″"):
        return power
    return superscript(power) if re.fullmatch("−?[0-9]+", power) else f"^{_grouped(power)}"


def _linear(node: Element) -> str:
    pieces = [_linear(child) for child in node]
    args = [piece.strip() for piece in pieces]
    match node.tag:
        case "mfrac":
            return f" {_grouped(args[0])}/{_grouped(args[1])} "
        case "msub" | "munder":
            return f"{args[0]}_{args[1]} "
        case "msup":
            return args[0] + _raised(args[1]) + " "
        case "msubsup" | "munderover":
            return f"{args[0]}_{args[1]}{_raised(args[2])} "
        case "msqrt":
            return "√" + _grouped("".join(pieces).strip())
        case "mroot":
            return f"{superscript(args[1])}√{_grouped(args[0])}"
        case "mspace":
            return " "
        case "mtr":
            return " ".join(args) + "; "
        case "mtable":
            return "".join(pieces).removesuffix("; ")
    if node.tag in _TOKENS:
        text = _content(node)
        return f" {text} " if text in _SPACED or (node.tag == "mi" and len(text) > 1) else text
    joined = re.sub(r"^\s*−\s+", "−", "".join(pieces))
    # Without brackets, a fraction would swallow the factor that follows it.
    for index, child in enumerate(node[:-1]):
        following = "".join(args[index + 1 :])
        if child.tag == "mfrac" and following and following[0] not in "".join(_SPACED) + "),.":
            joined = joined.replace(pieces[index], f" ({args[index]}) ", 1)
    return joined


def to_plain(latex: str) -> str:
    """One line of Unicode, for a terminal or a text description."""
    text = re.sub(r"\s+", " ", _linear(_tree(latex))).strip()
    return re.sub(r"(?<=\() | (?=[),])|(?<=[(=×] −) |(?<=\(−) ", "", text)
