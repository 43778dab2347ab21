"""Reads a plot's SVG as a student would: by its ticks and their numbers, and nothing from the code that drew it."""

import re
from xml.etree import ElementTree

import numpy as np

from tests.quizbank.figures.drawn import ANY_PART, figure_of, outlines
from tests.support.making import question

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")


def plotted(fields, given="{}", text="Read it."):
    body = f"text: '{text}'\ngiven: {given}\n{ANY_PART}figure: {{kind: plot, {fields}}}"
    return figure_of(question(body, format=2).variant())


def _number(text):
    if re.fullmatch("10[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", text):
        return 10.0 ** int(text[2:].translate(_RAISED))
    return float(text.translate(_RAISED)) if re.fullmatch(r"−?[\d.]+", text) else None


def ticks(drawing):
    """For x and for y, the number at each place along the axis."""
    marks = [line for line in outlines(drawing, stroke_width="0.7") if abs(abs(line[1] - line[0]) - 4) < 0.01]
    across, down = [m[0].real for m in marks if m[1].imag == 4], [m[0].imag for m in marks if m[1].real == -4]
    found = {}, {}
    for text in ElementTree.fromstring(drawing.svg).findall(".//{*}text"):
        x, y, number = float(text.get("x")), float(text.get("y")), _number("".join(text.itertext()))
        if number is not None and 15 < y < 30:
            found[0][min(across, key=lambda at: abs(at - x))] = number
        elif number is not None and x < -8 and y < 10:
            found[1][min(down, key=lambda at: abs(at - y + 5))] = number
    return found


def lines(drawing, log="", **pen):
    """Each unbroken line in the units of the axes, as a row of x and a row of y."""

    def value(places, marks, is_log):
        numbers = np.log(list(marks.values())) if is_log else list(marks.values())
        found = np.polyval(np.polyfit(list(marks), numbers, 1), places)
        return np.exp(found) if is_log else found

    x, y = ticks(drawing)
    drawn = map(np.array, outlines(drawing, **(pen or {"stroke_width": "2"})))
    return [np.array([value(line.real, x, "x" in log), value(line.imag, y, "y" in log)]) for line in drawn]


def area(polygon):
    x, y = polygon
    return abs(np.dot(x, np.roll(y, -1)) - np.dot(y, np.roll(x, -1))) / 2
