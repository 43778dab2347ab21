"""Bar charts as inline SVG, coloured by static/insight.css.

Widths are percentages and there is no viewBox, so a chart fills any screen while its lettering keeps one size.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape
from typing import Literal

import svg
from markupsafe import Markup

_LINE = 22
_BAR = 14
_COLUMNS_HEIGHT = 150
_LONGEST_SHORT_LABEL = 6
_LONGEST_LABEL = 42
"""As many letters as fit across a phone."""


@dataclass(frozen=True)
class Bar:
    label: str
    value: float | None
    shown: str
    """The value in words."""
    tone: str = ""
    """`good`, `bad` or `faint`. The label or the table must say the same."""


def _across(percent: float) -> svg.Length:
    return svg.Length(round(percent, 2), "%")


def _text(words: str, x: float, y: float, anchor: Literal["start", "middle", "end"] = "start") -> svg.Text:
    return svg.Text(text=escape(words), x=_across(x), y=round(y), text_anchor=anchor)


def _chart(description: str, height: int, elements: list[svg.Element]) -> Markup:
    extra = {"role": "img", "aria-label": escape(f"{description}. The table beneath has the figures.")}
    return Markup(svg.SVG(width=_across(100), height=height, class_=["chart"], elements=elements, extra=extra).as_str())


def bars(description: str, rows: Sequence[Bar], most: float = 0) -> Markup:
    """One bar a row, from zero. The scale reaches `most` at least. Long labels go above their bars."""
    values = [row.value or 0 for row in rows]
    low, high = min([0, *values]), max([most, *values])
    stacked = any(len(row.label) > _LONGEST_SHORT_LABEL for row in rows)
    left, right, pitch = 0 if stacked else 15, 77, 2 * _LINE if stacked else _LINE

    def place(value: float) -> float:
        return left + (right - left) * (value - low) / ((high - low) or 1)

    elements: list[svg.Element] = []
    for index, (row, value) in enumerate(zip(rows, values, strict=True)):
        top = index * pitch + (_LINE if stacked else 4)
        label = row.label if len(row.label) <= _LONGEST_LABEL else f"{row.label[: _LONGEST_LABEL - 1]}…"
        start, end = sorted((place(0), place(value)))
        elements += [
            _text(label, 0, top - 5 if stacked else top + 12),
            svg.Rect(x=_across(left), y=top, width=_across(right - left), height=_BAR, class_=["track"]),
            svg.Rect(x=_across(start), y=top, width=_across(end - start), height=_BAR, class_=["bar", row.tone]),
            _text(row.shown, 100, top + 12, "end"),
        ]
    height = pitch * len(rows) + 2
    if low < 0:
        elements.append(svg.Line(x1=_across(place(0)), x2=_across(place(0)), y1=0, y2=height))
    return _chart(description, height, elements)


def histogram(description: str, counts: Mapping[str, int], axis: str) -> Markup:
    """Of `statistics.histogram`, with the ends of the bands written along the foot."""
    width, base, tallest = 92 / len(counts), _COLUMNS_HEIGHT + _LINE, max(counts.values()) or 1
    elements: list[svg.Element] = []
    for index, count in enumerate(counts.values()):
        x, height = 4 + index * width, round(_COLUMNS_HEIGHT * count / tallest, 1)
        bar = svg.Rect(x=_across(x + 0.3), y=base - height, width=_across(width - 0.6), height=height, class_=["bar"])
        elements += [bar, _text(str(count), x + width / 2, base - height - 5, "middle")] if count else []
    elements += [_text(str(100 - 10 * step), 96 - step * width, base + 17, "middle") for step in range(0, 11, 2)]
    elements.append(svg.Line(x1=_across(4), x2=_across(96), y1=base, y2=base))
    elements.append(_text(axis, 50, base + 37, "middle"))
    return _chart(description, base + 2 * _LINE, elements)
