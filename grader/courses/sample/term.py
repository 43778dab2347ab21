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
    questions: Sequence[str] = ()
    mock_length: int = 0
    """In place of `questions`: a paper of this many from the whole bank, in GATE's mix."""
    kind: Kind = Kind.HOMEWORK
    marks: Sequence[int] = ()
    settings: Mapping[str, Any] = field(default_factory=dict)


def _in(area: str, names: str) -> list[str]:
    return [f"{area}/{name}" for name in names.split()]


_RESULTS_AT_ONCE = {"marks_release": Release.WHEN_DONE, "solutions_release": Release.WHEN_DONE}


def _homework(number: int, subject: str, opens: int, due: int, turnout: float, questions: list[str]) -> Planned:
    return Planned(f"Homework {number}: {subject}", opens, due, turnout, questions)


TERM = (
    _homework(1, "bars", -28, -21, 0.97, _in("axial", "forces-along-a-stepped-bar heated-rod-with-a-gap which-test")),
    _homework(
        2,
        "shear stress and twist",
        -21,
        -14,
        0.95,
        _in("torsion", "stresses-across-tube-wall bore-for-given-torque twist-formula"),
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
    _homework(
        3,
        "drive shafts and gears",
        -3,
        14,
        0.35,
        _in("torsion", "hollow-drive-shaft half-bored-shaft-fixed-ends geared-shafts-end-rotation"),
    ),
    _homework(
        4,
        "shear and moment in beams",
        -1,
        21,
        0,
        _in("beams", "overhang-reaction partly-loaded-span shape-of-a-diagram hinged-beam"),
    ),
    _homework(
        5,
        "stress and deflection in beams",
        -1,
        28,
        0,
        _in("beams", "tee-cantilever-stresses web-shear-stress propped-cantilever channel-shear-centre"),
    ),
    _homework(
        6,
        "stress at a point, and vessels",
        -1,
        35,
        0,
        [*_in("stress", "principal-stresses-and-direction safety-by-von-mises"), "vessels/helical-weld"],
    ),
    _homework(
        7,
        "columns, springs and energy",
        7,
        42,
        0,
        ["columns/safe-load-of-a-flat-bar", "springs/helper-spring", "energy/falling-weight"],
    ),
    Planned(
        "Full mock test: Mechanics of Materials",
        opens=-1,
        due=90,
        turnout=0,
        kind=Kind.EXAM,
        mock_length=65,
        settings={"seconds": 3 * 3600, "attempts": None, **_RESULTS_AT_ONCE},
    ),
)
