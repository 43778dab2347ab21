"""What the sample course sets. Days are counted from the day that the sample is made."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from grader.store.tables import Kind, Release


@dataclass(frozen=True)
class Planned:
    title: str
    opens: int
    due: int
    turnout: float
    """Roughly the share of the invented students who have done it."""
    questions: Sequence[str]
    kind: Kind = Kind.HOMEWORK
    marks: Sequence[int] = ()
    settings: Mapping[str, Any] = field(default_factory=dict)


def _in(area: str, names: str) -> list[str]:
    return [f"{area}/{name}" for name in names.split()]


_RESULTS_AT_ONCE = {"marks_release": Release.WHEN_DONE, "solutions_release": Release.WHEN_DONE}

TERM = (
    Planned(
        "Homework 1: stress and twist",
        opens=-21,
        due=-14,
        turnout=0.97,
        questions=_in("torsion", "stresses-across-tube-wall bore-for-given-torque twist-formula"),
    ),
    Planned(
        "Class test: torsion",
        opens=-8,
        due=-7,
        turnout=1,
        kind=Kind.EXAM,
        questions=_in(
            "torsion",
            "fracture-surface stress-after-scaling polar-modulus-of-a-tube three-stiffnesses-in-series "
            "energy-from-peak-stress hollow-shaft-for-power",
        ),
        marks=(1, 1, 1, 1, 2, 2),
        settings={"seconds": 1800, "marks_release": Release.WHEN_CLOSED, "solutions_release": Release.WHEN_CLOSED},
    ),
    Planned(
        "Homework 2: drive shafts and gears",
        opens=-3,
        due=30,
        turnout=0.4,
        questions=_in("torsion", "hollow-drive-shaft half-bored-shaft-fixed-ends geared-shafts-end-rotation"),
    ),
    Planned(
        "Short mock exam: torsion",
        opens=-1,
        due=60,
        turnout=0,
        kind=Kind.EXAM,
        questions=_in(
            "torsion",
            "surface-element assumptions-of-the-theory stress-below-the-surface size-against-power-and-speed "
            "modulus-of-rupture critical-section tapered-shaft-twist coupling-bolt-diameter",
        ),
        marks=(1, 1, 1, 1, 2, 2, 2, 2),
        settings={"seconds": 1200, "attempts": None, **_RESULTS_AT_ONCE},
    ),
)
