"""Cuts wide maths into pieces that can wrap, since browsers never break MathML themselves.

A fraction or a root that is too wide by itself is rewritten on the line, with brackets.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from xml.etree.ElementTree import Element, fromstring, tostring

from quizbank.prose import mathml

PHONE_LINE = 15.5
"""In ems: a step of a solution on a screen 360 px wide."""
_OPERATORS = {"+", "−", "×", "÷", "=", "<", ">", "≤", "≥"}
_OPENING, _CLOSING = {"(", "["}, {")", "]"}


def _width(node: Element) -> float:
    """In ems, roughly. No browser is at hand to measure it."""
    widths, text = [_width(child) for child in node], node.text or ""
    match node.tag:
        case "mo":
            return 1.25 if text in _OPERATORS else 0.55 * len(text)
        case "mi" | "mn" | "mtext":
            return sum(0.3 if letter in ".·/ il" else 0.85 if letter in "mMNW" else 0.58 for letter in text)
        case "mspace":
            return 0.2
        case "mfrac":
            return max(widths) + 0.3
        case "msub" | "msup" | "msubsup":
            return widths[0] + 0.75 * max(widths[1:])
        case "mtable" | "mover" | "munder" | "munderover":
            return max(widths, default=0)
    return sum(widths) + (node.tag in ("msqrt", "mroot", "mtd"))


def _sign(text: str, **attributes: str) -> Element:
    sign = Element("mo", {"stretchy": "false", **attributes})
    sign.text = text
    return sign


def _is(node: Element, signs: set[str]) -> bool:
    return node.tag == "mo" and node.text in signs


def _enclosed(nodes: Sequence[Element], room: float, brackets: str = "()") -> list[Element]:
    return [_sign(brackets[0]), *_in_a_row(nodes, room), _sign(brackets[1])]


def _operand(node: Element, room: float) -> list[Element]:
    return [node] if node.tag in ("mi", "mn") else _enclosed([node], room)


def _in_a_row(nodes: Sequence[Element], room: float) -> Iterator[Element]:
    for index, node in enumerate(nodes):
        if _is(node, _OPENING | _CLOSING):
            yield _sign(node.text or "")
        elif node.tag == "mfrac" and _width(node) > room:
            quotient = [*_operand(node[0], room), _sign("÷"), *_operand(node[1], room)]
            # Without brackets, a factor beside it would seem to belong to the divisor.
            beside = [*nodes[max(index - 1, 0) : index], *nodes[index + 1 : index + 2]]
            is_alone = all(_is(each, (_OPERATORS - {"×"}) | _OPENING | _CLOSING) or not _width(each) for each in beside)
            yield from quotient if is_alone else (_sign("["), *quotient, _sign("]"))
        else:
            yield from _opened(node, room)


def _opened(node: Element, room: float) -> list[Element]:
    if _width(node) <= room:
        return [node]
    if node.tag in ("math", "mrow"):
        return list(_in_a_row(list(node), room))
    if node.tag == "msqrt":
        return [_sign("√", lspace="0", rspace="0"), *_enclosed(list(node), room, "[]")]
    if node.tag == "msup" and _is((base := _opened(node[0], room))[-1], _CLOSING):
        raised = Element("msup")
        raised.extend([base[-1], node[1]])
        return [*base[:-1], raised]
    return [node]


def _with_products_joined(lines: Sequence[Element], room: float) -> list[Element]:
    """A line breaks between terms before it breaks inside one, and never before a power of ten."""
    joined = [lines[0]]
    for line in lines[1:]:
        is_power_of_ten = len(line) > 1 and line[1].tag == "msup" and line[1][0].text == "10"
        if _is(line[0], {"×"}) and (is_power_of_ten or _width(joined[-1]) + _width(line) <= room):
            joined[-1].extend(line)
        else:
            joined.append(line)
    return joined


@lru_cache(maxsize=2048)
def pieces(latex: str, room: float = PHONE_LINE) -> tuple[str, ...]:
    """MathML, cut before each operator and after each comma of whatever is too wide. Empty if it needs no cut."""
    whole = fromstring(mathml.to_mathml(latex, large=True))
    if _width(whole) <= room + 2:
        return ()
    # A piece needs room for the operator and the bracket before it.
    lines, last = [Element("math", whole.attrib)], None
    for node in _opened(whole, room - 1):
        follows_a_value = last is not None and bool(_width(last)) and not _is(last, _OPERATORS | _OPENING)
        is_operator = _is(node, _OPERATORS) and follows_a_value
        is_full = follows_a_value and not _is(node, _CLOSING) and _width(lines[-1]) + _width(node) > room + 2
        if is_operator or is_full or (last is not None and _is(last, {","})):
            lines.append(Element("math", whole.attrib))
        if _is(node, _OPERATORS):
            node.set("form", "infix" if is_operator or node.text != "−" else "prefix")
        lines[-1].append(node)
        last = node
    lines = _with_products_joined(lines, room)
    return tuple(tostring(line, "unicode", short_empty_elements=False) for line in lines) if lines[1:] else ()
