"""Variants of random bar and stress models."""

import random
from string import ascii_uppercase

import quizbank
from tests.quizbank.figures.drawn import ANY_PART
from tests.support.making import question


class _Givens:
    """Invents givens, and prints three in four of them."""

    def __init__(self, chance):
        self.chance, self.given, self.printed = chance, {}, []

    def __call__(self, low, high, unit, signed=False):
        name = f"{self.chance.choice(['x', 'D', 'tau_'])}{len(self.given)}"
        size = float(f"{low * (high / low) ** self.chance.random():.3g}")
        self.given[name] = f"{size * (self.chance.choice([-1, 1]) if signed else 1)} {unit}"
        self.printed += [name] * (self.chance.random() < 0.75)
        return name

    def file(self, model):
        return f"text: 'Of {' '.join(f'[[{n}]]' for n in self.printed)}'\ngiven: {self.given}\n{ANY_PART}{model}"


def _first_legal(write, seed):
    chance = random.Random(seed)
    for _ in range(50):
        try:
            return question(write(chance, _Givens(chance))).variant()
        except quizbank.QuestionError as error:
            last = error
    raise last


def _bar(chance, value):
    modulus, alpha = value(70, 210, "GPa"), value(9e-6, 2e-5, "1/K")

    def member():
        return chance.choice(
            [
                lambda: f"outer: {value(5, 200, 'mm')}, E: {modulus}",
                lambda: f"outer: {(d := value(5, 200, 'mm'))}, inner: 0.7 * {d}, E: {value(70, 210, 'GPa')}",
                lambda: f"outer: [{value(5, 200, 'mm')}, {value(5, 200, 'mm')}], E: {modulus}",
                lambda: f"area: {value(20, 9000, 'mm^2')}, E: {modulus}, load: {value(1, 90, 'kN/m', True)}",
                lambda: f"width: [{(b := value(20, 200, 'mm'))}, 2 * {b}], thickness: {b} / 9, E: {modulus}",
                lambda: f"stiffness: {value(1, 900, 'N/mm')}",
                lambda: f"rigidity: {value(1, 900, 'MN')}, alpha: {alpha}, heating: {value(5, 90, 'K', True)}",
            ]
        )()

    def segment():
        layers = ", ".join(f"{name}: {{{member()}}}" for name in ("one", "copper", "third")[: chance.randint(2, 3)])
        return f"{{length: {value(0.05, 9, 'm')}, {member() if chance.random() < 0.8 else f'layers: {{{layers}}}'}}}"

    row = ascii_uppercase[: chance.randint(2, 5)]
    names, fixed, gaps = [row[i : i + 2] for i in range(len(row) - 1)], chance.sample(row, chance.randint(1, 2)), []
    if (draw := chance.random()) < 0.2:
        names, fixed, gaps = [*names, "YZ"], ["A", "Z"], [row[-1] + "Y"]
    elif draw < 0.5:
        gaps = [chance.choice(row)]
    elif draw < 0.6:
        names.append(chance.choice(row) + "Z")
    forces = {at: value(0.5, 900, "kN", True) for at in chance.sample(row, chance.randint(1, 2))}
    return value.file(
        f"model: {{kind: bar, segments: {{{', '.join(f'{name}: {segment()}' for name in names)}}}, fixed: {fixed}, "
        f"gaps: { {gap: value(0.05, 9, 'mm') for gap in gaps} }, forces: {forces}}}\n"
        f"figure: {{upright: {chance.random() < 0.3}}}"
    )


def _point(chance, value):
    model = {"kind": "stress", "E": value(70, 210, "GPa"), "nu": value(0.2, 0.4, "")}
    if chance.random() < 0.3:
        gauges = {name: (value(10, 300, "deg", True), value(10, 900, "µstrain", True)) for name in "abc"}
        model["rosette"] = {name: {"angle": angle, "strain": strain} for name, (angle, strain) in gauges.items()}
    else:
        for stress, strain in [("sigma_x", "epsilon_x"), ("sigma_y", "epsilon_y"), ("tau_xy", "gamma_xy")]:
            if (draw := chance.random()) < 0.6:
                model[stress] = value(1, 400, "MPa", True)
            elif draw < 0.8:
                model[strain] = value(10, 900, "µstrain", True)
    model |= {name: value(1, 400, "MPa", True) for name in ("sigma_z", "tau_yz") if chance.random() < 0.2}
    model["planes"] = {name: value(5, 170, "deg", True) for name in "PQ"[: chance.randint(0, 2)]}
    return value.file(f"model: {model}")


def random_bar(seed):
    return _first_legal(_bar, seed)


def random_point(seed):
    return _first_legal(_point, seed)
