"""The shaft solver against PyNiteFEA, on a hollow shaft of three lengths fixed at both ends."""

from collections.abc import Iterator

import numpy as np

from benchmarks import pynite_shaft
from benchmarks.measure import Figure, cpu_seconds
from quizbank.structures.shaft.segment import Layer, Segment
from quizbank.structures.shaft.solver import Shaft, SolvedShaft, solve

COUNT = 10_000
BASELINE_COUNT = 20


def run() -> Iterator[Figure]:
    ranges = ((0.5, 2), (0.05, 0.1), (0.01, 0.04), (26e9, 80e9))
    random = np.random.default_rng(1)
    lengths = np.array([[random.uniform(low, high, COUNT) for low, high in ranges] for _ in range(3)])
    torques = {station: random.uniform(-5000, 5000, COUNT) for station in "BC"}

    def ours() -> SolvedShaft:
        segments = [
            Segment(start, end, length, (Layer("", (outer, outer), (inner, inner), modulus),))
            for start, end, (length, outer, inner, modulus) in zip("ABC", "BCD", lengths, strict=True)
        ]
        return solve(Shaft(segments, [], "AD", torques), COUNT)

    def theirs() -> list[dict[str, float]]:
        return [
            pynite_shaft.solve(lengths[:, :, i].tolist(), "AD", {at: torque[i] for at, torque in torques.items()})
            for i in range(BASELINE_COUNT)
        ]

    reactions = [results["reaction.A"] for results in theirs()]
    np.testing.assert_allclose(ours().results["reaction.A"][:BASELINE_COUNT], reactions, rtol=1e-9)
    own, other = np.array(cpu_seconds(ours, theirs)) / (COUNT, BASELINE_COUNT) * 1e6
    yield Figure("speed ÷ PyNiteFEA", other / own, detail=f"{own:.2f} against {other:.0f} µs a variant", at_least=300)
