"""MathML, as equation editors write it, to LaTeX."""

import re

from quizbank.exchange.inward.safe_xml import Element

_SHAPES = {
    "mfrac": r"\frac{{{0}}}{{{1}}}",
    "mroot": r"\sqrt[{1}]{{{0}}}",
    "msub": "{{{0}}}_{{{1}}}",
    "msup": "{{{0}}}^{{{1}}}",
    "msubsup": "{{{0}}}_{{{1}}}^{{{2}}}",
    "munder": r"\underset{{{1}}}{{{0}}}",
    "mover": r"\overset{{{1}}}{{{0}}}",
    "munderover": "{{{0}}}_{{{1}}}^{{{2}}}",
}


def _signs(text: str) -> str:
    return re.sub("[{}%#&_]", r"\\\g<0>", re.sub("[\\\\\u2061-\u2064]", "", text))


def from_mathml(element: Element) -> str:
    tag, text = str(element.tag), (element.text or "").strip()
    for annotation in element.iterchildren("annotation"):
        if "tex" in annotation.get("encoding", "").lower():
            return annotation.text or ""
    pieces = [from_mathml(child) for child in element if not str(child.tag).startswith("annotation")]
    if tag in _SHAPES:
        return _SHAPES[tag].format(*pieces, "", "", "")
    match tag:
        case "mtext" | "mi" if len(text) > 1 or tag == "mtext":
            return rf"\text{{{_signs(element.text or '')}}}"
        case "msqrt":
            return rf"\sqrt{{{' '.join(pieces)}}}"
        case "mfenced":
            return _signs(element.get("open", "(")) + ", ".join(pieces) + _signs(element.get("close", ")"))
        case "mtable":
            return r"\begin{matrix}" + r" \\ ".join(pieces) + r"\end{matrix}"
        case "mtr":
            return " & ".join(pieces)
    return " ".join(filter(None, [_signs(text), *pieces]))
