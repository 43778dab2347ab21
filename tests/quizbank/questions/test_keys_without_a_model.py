"""Keys of the beam, column and energy questions that no model verifies, found again by numerical methods."""

from itertools import pairwise

import numpy as np
import pytest
from Pynite import FEModel3D

import quizbank

HELD = {
    "braced": [0, 20, 40],
    "free to sway": [0, 1, 41],
    "free at": [0, 1],
    "fixed at both": [0, 1, 40, 41],
    "built in": [0, 1, 40, 41],
    "pinned": [0, 40],
}
"""For the words that a student reads, the freedoms held in a column of 20 elements. Each node sways and turns."""


def variants(name, *givens):
    """Some variants, each followed by the values of these givens: words as they are, and quantities in SI."""
    question = quizbank.load(name)
    for variant in map(question.draw, range(24)):
        yield variant, *(variant.given[n] if isinstance(variant.given[n], str) else si(variant, n) for n in givens)


def si(variant, name):
    return variant.workings[name].item()


def key(variant):
    ((name, part),) = variant.parts.items()
    return variant.keys[name].value * part.unit.scale


def near(expected):
    return pytest.approx(expected, rel=1e-3)


def right_options(variant):
    ((name, part),) = variant.parts.items()
    return [
        option.text for letter, option in zip("ABCD", part.options, strict=True) if letter in variant.keys[name].value
    ]


def middles(start, end, count=4000):
    return start + (end - start) * (np.arange(count) + 0.5) / count


def round_section(outer, inner=0.0):
    """The area and second moment, summed over strips."""
    y = middles(-outer / 2, outer / 2)
    areas = (np.sqrt(outer**2 - 4 * y**2) - np.sqrt(np.maximum(inner**2 - 4 * y**2, 0))) * outer / len(y)
    return areas.sum(), areas @ y**2


def rectangle_second_moment(width, depth):
    return width * depth * np.mean(middles(-depth / 2, depth / 2) ** 2)


def buckling_load(ends, rigidity=1.0, length=1.0):
    """The least eigenvalue of the bending stiffness against the geometric stiffness."""
    bending, geometric = np.zeros((2, 42, 42))
    for node in range(0, 40, 2):
        element = np.s_[node : node + 4, node : node + 4]
        bending[element] += [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
        geometric[element] += [[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]
    free = np.delete(np.arange(42), next(held for words, held in HELD.items() if words in ends))
    inverses = np.linalg.eigvals(np.linalg.solve(bending[np.ix_(free, free)], geometric[np.ix_(free, free)] / 30))
    return rigidity / (length / 20) ** 2 / inverses.real.max()


def shear_centre(wall):
    """Its x, for a uniform wall through these complex points that is symmetric about the x axis."""
    steps, centres = np.diff(wall), (wall[1:] + wall[:-1]) / 2
    first_moments = centres.imag * abs(steps)
    forces = (first_moments.cumsum() - first_moments / 2) * steps
    return (centres.conj() * forces).imag.sum() / forces.imag.sum()


def movements(points, rigidity, forces):
    """How far each complex point of a cantilevered frame moves under downward forces, which are keyed by index."""
    frame = FEModel3D()
    frame.add_material("m", rigidity, rigidity, 0.3, 1)
    frame.add_section("inextensible", 1e8, 1, 1, 1)
    names = [frame.add_node(f"N{index}", point.real, point.imag, 0) for index, point in enumerate(points)]
    frame.def_support(names[0], *[True] * 6)
    for start, end in pairwise(names):
        frame.add_member(end, start, end, "m", "inextensible")
    for index, force in forces.items():
        frame.add_node_load(names[index], "FY", -force)
    frame.analyze_linear(check_stability=False, sparse=False)
    return [complex(node.DX["Combo 1"], node.DY["Combo 1"]) for node in frame.nodes.values()]


def test_band_on_a_pulley():
    for variant, E, t, D in variants("beams/band-on-a-pulley", "E", "t", "D"):
        inside, outside = np.pi * D, np.pi * (D + 2 * t)
        assert key(variant) == near(E * (outside / np.mean([inside, outside]) - 1))


def test_channel_shear_centre():
    for variant, b, h in variants("beams/channel-shear-centre", "b", "h"):
        corners = [b + 0.5j * h, 0.5j * h, -0.5j * h, b - 0.5j * h]
        wall = np.concatenate([np.linspace(start, end, 200) for start, end in pairwise(corners)])
        assert key(variant) == near(-shear_centre(wall))


def test_open_tube_twisting_moment():
    for variant, section, through, r, V in variants("beams/open-tube-twisting-moment", "section", "through", "r", "V"):
        edge = np.pi / 2 if "semicircle" in section else 0
        centre = shear_centre(r * np.exp(1j * np.linspace(edge, 2 * np.pi - edge, 2000)))
        assert key(variant) == near(V * abs(centre - (-r if "wall" in through else 0)))


def test_buckling_by_heat():
    for variant, held, L, d, alpha in variants("columns/buckling-by-heat", "held", "L", "d", "alpha"):
        area, second_moment = round_section(d)
        assert area * alpha * key(variant) == near(buckling_load(held, second_moment, L))


def test_changing_the_ends():
    for variant, first, second in variants("columns/changing-the-ends", "first", "second"):
        (right,) = right_options(variant)
        ratio = {"$1/16$": 1 / 16, "$1/4$": 1 / 4, "$4$": 4, "$16$": 16}[right]
        assert ratio == near(buckling_load(second) / buckling_load(first))


def test_eccentric_load_on_a_pier():
    """The stress is the linear one whose resultant is the load, on the load's line."""
    for variant, b, h, P, e in variants("columns/eccentric-load-on-a-pier", "b", "h", "P", "e"):
        shapes = middles(-h / 2, h / 2) ** np.array([[0], [1]])
        mean, gradient = np.linalg.solve(shapes @ shapes.T * b * h / shapes.shape[1], [-P, -P * e])
        assert key(variant) == near(mean - gradient * h / 2)


def test_euler_load_of_a_tube():
    for variant, held, E, L, D, d in variants("columns/euler-load-of-a-tube", "held", "E", "L", "D", "d"):
        assert key(variant) == near(buckling_load(held, E * round_section(D, d)[1], L))


def test_safe_load_of_a_flat_bar():
    for variant, E, L, b, h, n in variants("columns/safe-load-of-a-flat-bar", "E", "L", "b", "h", "n"):
        loads = [buckling_load("pinned", E * rectangle_second_moment(*sides), L) for sides in ((b, h), (h, b))]
        assert n * key(variant) == near(min(loads))


def test_shortest_euler_column():
    for variant, held, E, d, limit in variants("columns/shortest-euler-column", "held", "E", "d", "sigma_p"):
        area, second_moment = round_section(d)
        assert buckling_load(held, E * second_moment, key(variant)) / area == near(limit)


def test_stronger_or_not():
    for variant, target, f_d, f_L, k in variants("columns/stronger-or-not", "target", "f_d", "f_L", "k"):
        area, bar = round_section(1)
        outer = np.sqrt(area / round_section(1, k)[0])
        changed = {
            "the diameter": (round_section(f_d)[1], 1),
            "the length": (bar, f_L),
            "yield": (bar, 1),
            "tube": (round_section(outer, k * outer)[1], 1),
        }
        for words, column in changed.items():
            stronger = buckling_load("pinned", *column) > target * buckling_load("pinned", bar)
            assert any(words in text for text in right_options(variant)) == stronger


def test_falling_weight():
    """The collar's motion is stepped through time, from first contact until it stops."""
    for variant, E, L, d, W, h in variants("energy/falling-weight", "E", "L", "d", "W", "h"):
        gravity, stiffness = 9.81, E * round_section(d)[0] / L
        stretch, speed, instant = 0, np.sqrt(2 * gravity * h), 1e-6
        while speed > 0:
            stretch += speed * instant
            speed += gravity * (1 - stiffness * stretch / W) * instant
        assert key(variant) == near(E * stretch / L)


def test_post_and_arm():
    for variant, h, a, P, EI in variants("energy/post-and-arm", "h", "a", "P", "EI"):
        assert key(variant) == near(-movements([0j, h * 1j, a + h * 1j], EI, {2: P})[2].imag)


def test_quarter_ring():
    """Each short length turns by M ds/EI, and swings the tip about itself."""
    for variant, direction, R, d, P, E in variants("energy/quarter-ring", "direction", "R", "d", "P", "E"):
        to_tip = R * 1j - R * np.exp(1j * middles(np.pi, np.pi / 2))
        turns = -P * to_tip.real * (np.pi * R / 2 / len(to_tip)) / (E * round_section(d)[1])
        moved = 1j * turns @ to_tip
        assert key(variant) == near(abs(moved.imag if direction == "vertical" else moved.real))


def test_reciprocal_deflections():
    """A cantilever that fits the first test is built, and then given the second load."""
    for variant, P, Q, at_B, at_C in variants("energy/reciprocal-deflections", "P", "Q", "delta_BB", "delta_CB"):
        x = middles(0, 1)
        points, rigidity = [0, np.interp(at_C / at_B, x**2 * (3 - x) / 2, x), 1], P / (3 * at_B)
        assert [-each.imag for each in movements(points, rigidity, {2: P})[1:]] == near([at_C, at_B])
        assert key(variant) == near(-movements(points, rigidity, {1: Q})[2].imag)


def test_two_loads_together():
    for variant, direction, n, alone in variants("energy/two-loads-together", "direction", "n", "U1"):
        forces = (1, 1 + (n if direction == "same" else -n))
        first, both = (force * movements([0, 1], 1, {1: force})[1].imag for force in forces)
        assert si(variant, "U") == near(alone * both / first)
