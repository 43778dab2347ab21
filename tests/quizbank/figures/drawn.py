"""Ways to get at a variant's figures, and random shaft models."""

import random
import re
from string import ascii_uppercase
from xml.etree import ElementTree

import quizbank
from quizbank.display.solution import solution
from quizbank.display.statement import statement
from tests.support.making import question

ANY_PART = "parts: {x: {answer: '1'}}\n"


def figure_of(variant):
    (drawing,) = statement(variant).text.drawings
    return drawing


def all_drawings(variant):
    shown, worked = statement(variant), solution(variant)
    options = [option.text for part in shown.parts for option in part.options]
    passages = [shown.text, *options, *(step.say for step in worked.steps)]
    return [*(drawing for passage in passages for drawing in passage.drawings), *worked.figures]


def labels(drawing):
    return ["".join(text.itertext()) for text in ElementTree.fromstring(drawing.svg).findall(".//{*}text")]


def outlines(drawing, **attributes):
    """The points of each straight-sided outline drawn with these attributes."""
    paths = ElementTree.fromstring(drawing.svg).findall("{*}path")
    for path in (p for p in paths if all(p.get(k.replace("_", "-")) == v for k, v in attributes.items())):
        for piece in path.get("d").split("M")[1:]:
            numbers = list(map(float, re.findall(r"-?[\d.]+", piece)))
            yield list(map(complex, numbers[::2], numbers[1::2]))


def random_shaft(seed):
    """A variant of a legal model: one shaft, a gear train, or any tangle that loads."""
    chance = random.Random(seed)
    while True:
        try:
            return question(_random_file(chance)).variant()
        except quizbank.QuestionError:
            continue


def _random_file(chance):
    given, printed = {}, []

    def value(low, high, unit, signed=False):
        name = f"{chance.choice(['x', 'D', 'tau_'])}{len(given)}"
        size = float(f"{low * (high / low) ** chance.random():.4g}")
        given[name] = f"{size * (chance.choice([-1, 1]) if signed else 1)} {unit}"
        printed.extend([name] * (chance.random() < 0.75))
        return name

    def segment():
        length = f"length: {value(0.02, 9, 'm')}"
        d, modulus = value(5, 400, "mm"), "G: G"
        body = chance.choice(
            [
                f"outer: {d}, {modulus}",
                f"outer: {d}, inner: {chance.choice([0.05, 0.5, 0.98])} * {d}, {modulus}",
                f"outer: [{d}, {value(5, 400, 'mm')}], {modulus}",
                f"outer: [{d}, 2 * {d}], inner: [0, {d}], {modulus}",
                f"layers: {{core: {{outer: {d}, G: 2 * G}}, sleeve: {{outer: 1.2 * {d}, inner: {d}, {modulus}}}}}",
                f"stiffness: {value(10, 1e6, 'N*m/rad')}",
                f"rigidity: {value(10, 1e5, 'kN*m^2')}",
            ]
        )
        spread = [value(1, 5000, "N*m/m", True) for _ in range(chance.choice([0, 0, 0, 1, 2]))]
        return f"{{{length}, {body}{f', load: {spread}' if spread else ''}}}"

    letters = iter(ascii_uppercase)
    shafts = chance.choice([1, 1, 2, 2, 3, 4])
    rows = ["".join(next(letters) for _ in range(chance.randint(2, 7 if shafts == 1 else 3))) for _ in range(shafts)]
    names = [row[i : i + 2] for row in rows for i in range(len(row) - 1)]
    meshes = []
    for index in range(1, shafts):
        first, second, idler = chance.choice(chance.choice(rows[:index])), chance.choice(rows[index]), next(letters)
        meshes += [first + idler, idler + second] if chance.random() < 0.25 else [first + second]
    stations = "".join(rows)
    if chance.random() < 0.3:
        (meshes if shafts > 1 and chance.random() < 0.7 else names).append("".join(chance.sample(stations, 2)))
    segments = ", ".join(f"{name}: {segment()}" for name in names)
    gears = ", ".join(f"{mesh}: [{value(20, 400, 'mm')}, {value(20, 400, 'mm')}]" for mesh in meshes)
    loaded = chance.sample(stations, chance.randint(1, min(4, len(stations))))
    torques = ", ".join(f"{station}: {value(0.5, 90000, 'N*m', True)}" for station in loaded)
    return (
        f"text: '{' '.join(f'[[{name}]]' for name in printed)} [[G]]'\ngiven: {given | {'G': '80 GPa'}}\n{ANY_PART}"
        f"model: {{kind: shaft, segments: {{{segments}}}, gears: {{{gears}}}, "
        f"fixed: {chance.sample(stations, chance.randint(1, 2))}, torques: {{{torques}}}}}\n"
    )
