"""Which of a model's results a question asks for, so that a diagram can mark them."""

from quizbank.definition.definition import Definition
from quizbank.drawing.canvas import Canvas, Pen

_RING = Pen(1.6)


def asked_results(question: Definition) -> list[list[str]]:
    """Each as the pieces of its name, such as moment, C, right. A step stands for what it is verified against."""
    names = [name for number in question.numbers for name in number.answer.names]
    steps = [question.steps[name] for name in names if name in question.steps]
    names += [name for step in steps for formula in (step.formula, step.verify) if formula for name in formula.names]
    return [name.split(".")[1:] for name in dict.fromkeys(names) if name.startswith("model.")]


def asked_segments(question: Definition, kind: str) -> set[str]:
    """Those whose whole internal load, a `force` or a `torque`, is asked for."""
    return {path[1] for path in asked_results(question) if path[0] == kind and len(path) == 2}


def ring(canvas: Canvas, point: complex) -> None:
    canvas.circle(point, 5, _RING)
