"""Stress and strain at a point of a linear, isotropic material.

Tension is positive. Shear `xy` is positive when it acts along +y on the face whose normal is +x. Angles run
anticlockwise from x, and shear strains are engineering strains.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import combinations

import numpy as np

from quizbank.numbers import NOISE, Array
from quizbank.structures.shared.solutions import Solution
from quizbank.structures.shared.tidying import Fault, denoised, largest, screened

STRESSES = ("sigma_x", "sigma_y", "sigma_z", "tau_xy", "tau_yz", "tau_zx")
STRAINS = ("epsilon_x", "epsilon_y", "epsilon_z", "gamma_xy", "gamma_yz", "gamma_zx")
IN_PLANE = ("epsilon_x", "epsilon_y", "gamma_xy")
CONSTANTS = ("E", "G", "K", "nu")
_PARALLEL = 1e-6


@dataclass(frozen=True)
class Point:
    """`values` holds at most one of each stress and its strain, none or two constants, and `alpha` with `heating`."""

    values: Mapping[str, Array]
    gauges: Mapping[str, tuple[Array, Array]] = field(default_factory=dict)
    """None or three, each with its angle and its reading."""
    planes: Mapping[str, Array] = field(default_factory=dict)


def _solved(matrix: Array, vector: Array) -> Array:
    """Solves (variants, n, n) systems. A singular one gives nan and does not disturb the others."""
    sound = np.isfinite(matrix).all(axis=(1, 2)) & (np.linalg.det(np.nan_to_num(matrix)) != 0)
    found = np.linalg.solve(np.where(sound[:, None, None], matrix, np.eye(vector.shape[1])), vector[..., None])
    return np.where(sound[:, None], found[..., 0], np.nan)


def _gauge_faults(gauges: Mapping[str, tuple[Array, Array]]) -> Iterator[Fault]:
    for one, other in combinations(gauges, 2):
        apart = np.abs(np.sin(gauges[one][0] - gauges[other][0])) > _PARALLEL
        yield ~apart, f"Gauges {one} and {other} lie along the same line, so the rosette cannot be solved."


def _from_gauges(gauges: Mapping[str, tuple[Array, Array]], count: int) -> dict[str, Array]:
    angles, readings = (np.stack([np.broadcast_to(g[i], count) for g in gauges.values()], -1) for i in (0, 1))
    cos, sin = np.cos(angles), np.sin(angles)
    return dict(zip(IN_PLANE, _solved(np.stack([cos * cos, sin * sin, sin * cos], -1), readings).T, strict=True))


def _constants(given: Mapping[str, Array]) -> dict[str, Array]:
    """All four from any two, by E = 2G(1 + ν) = 3K(1 − 2ν)."""
    if "nu" in given:
        nu = given["nu"]
    elif "E" not in given:
        nu = (3 * given["K"] - 2 * given["G"]) / (6 * given["K"] + 2 * given["G"])
    else:
        nu = given["E"] / (2 * given["G"]) - 1 if "G" in given else (1 - given["E"] / (3 * given["K"])) / 2
    ratios = {"E": np.asarray(1.0), "G": 2 * (1 + nu), "K": 3 * (1 - 2 * nu)}
    young = next(given[name] * ratio for name, ratio in ratios.items() if name in given)
    return {name: young / ratio for name, ratio in ratios.items()} | {"nu": nu}


def _material_faults(given: Mapping[str, Array], nu: Array) -> Iterator[Fault]:
    for name in (name for name in "EGK" if name in given):
        yield ~(given[name] > 0), f"The modulus {name} is not above zero."
    source = "" if "nu" in given else f", found from {' and '.join(name for name in 'EGK' if name in given)},"
    yield ~((nu > -1) & (nu <= 0.5 + NOISE)), f"Poisson's ratio{source} is outside the range from −1 to 0.5."
    if "K" in given or given.keys() >= set(STRAINS[:3]):
        reason = "Poisson's ratio is 0.5, so the volume cannot change, and neither K nor three strains fix the stress."
        yield np.abs(nu - 0.5) <= NOISE, reason


def _hooke(given: Mapping[str, Array], material: Mapping[str, Array], count: int) -> dict[str, Array]:
    """Every stress and strain. Where neither of a pair is given, the stress is zero."""
    zero, young, nu = np.zeros(count), material["E"], material["nu"]
    thermal = given.get("alpha", zero) * given.get("heating", zero)
    # E times the compliance, which keeps each row near 1 whether it sets a stress or a strain.
    compliance = np.eye(3) * (1 + nu + zero)[:, None, None] - (nu + zero)[:, None, None]
    by_strain = np.array([name in given for name in STRAINS[:3]])
    known = [
        zero + (young * (given[strain] - thermal) if strain in given else given.get(stress, zero))
        for stress, strain in zip(STRESSES[:3], STRAINS[:3], strict=True)
    ]
    normal = _solved(np.where(by_strain[:, None], compliance, np.eye(3)), np.stack(known, -1))
    found = dict(zip(STRESSES, normal.T, strict=False))
    found |= zip(STRAINS, np.einsum("vij,vj->iv", compliance, normal) / young + thermal, strict=False)
    for stress, strain in zip(STRESSES[3:], STRAINS[3:], strict=True):
        found[stress] = material["G"] * given[strain] if strain in given else given.get(stress, zero)
        found[strain] = found[stress] / material["G"]
    return found | {name: given[name] for name in found if name in given}


def _tensor_results(
    state: Mapping[str, Array], names: tuple[str, ...], planes: Mapping[str, Array], size: Array
) -> dict[str, Array]:
    """What follows from one tensor, be it of stress or of strain. `size` sets what counts as float noise."""
    normal, shear = names[0].partition("_")[0], names[-1].partition("_")[0]
    doubled = 2 if shear == "gamma" else 1
    found = denoised({name: state[name] for name in names}, size)
    x, y, z = (found[name] for name in names[:3])
    xy, yz, zx = (found[name] / doubled for name in names[3:])
    centre, half = (x + y) / 2, (x - y) / 2
    radius = np.hypot(half, xy)
    tensor = np.array([[x, xy, zx], [xy, y, yz], [zx, yz, z]]).transpose(2, 0, 1)
    finite = np.isfinite(tensor).all(axis=(1, 2))
    least, middle, most = np.where(finite, np.linalg.eigvalsh(np.where(finite[:, None, None], tensor, 0)).T, np.nan)
    found |= {f"{normal}_1": centre + radius, f"{normal}_2": centre - radius, f"{normal}_avg": centre}
    found |= {f"{normal}_max": most, f"{normal}_mid": middle, f"{normal}_min": least}
    found |= {f"{shear}_max": doubled * radius, f"{shear}_abs": doubled * (most - least) / 2}
    for name, angle in planes.items():
        cos, sin = np.cos(2 * angle), np.sin(2 * angle)
        found |= {
            f"{normal}.{name}": centre + half * cos + xy * sin,
            f"{shear}.{name}": doubled * (xy * cos - half * sin),
        }
    if shear == "tau":
        found["tresca"] = most - least
        found["von_mises"] = np.sqrt(((most - middle) ** 2 + (middle - least) ** 2 + (most - least) ** 2) / 2)
    else:
        found["volumetric"] = x + y + z
    # Adding zero turns −0 into 0, which keeps the angle off −90°.
    principal = np.arctan2(xy + 0.0, denoised({"": half}, size)[""] + 0.0) / 2
    angles = denoised({"theta_p": principal, "theta_s": principal - np.pi / 4}, np.asarray(1.0))
    return denoised(found, size) | angles


def solve(point: Point, count: int) -> Solution:
    """Without elastic constants a component that is not given is zero, and stress says nothing of strain."""
    with np.errstate(all="ignore"):
        return _solve(point, count)


def _solve(point: Point, count: int) -> Solution:
    given = dict(point.values) | (_from_gauges(point.gauges, count) if point.gauges else {})
    faults = list(_gauge_faults(point.gauges))
    elastic = any(name in given for name in CONSTANTS)
    results = _constants(given) if elastic else {}
    if elastic:
        faults += _material_faults(given, results["nu"])
    known = _hooke(given, results, count) if elastic else given
    state = {name: np.broadcast_to(known.get(name, 0.0), count) for name in (*STRESSES, *STRAINS)}
    stress_size, strain_size = (largest(state[name] for name in names) for names in (STRESSES, STRAINS))
    if elastic:
        stress_size, strain_size = (
            np.maximum(stress_size, strain_size * results["E"]),
            np.maximum(strain_size, stress_size / results["E"]),
        )
    if elastic or any(name in given for name in STRAINS):
        results |= _tensor_results(state, STRAINS, point.planes, strain_size)
    if elastic or any(name in given for name in STRESSES):
        results |= _tensor_results(state, STRESSES, point.planes, stress_size)
    if elastic:
        results["distortion_energy"] = results["von_mises"] ** 2 / (6 * results["G"])
        total = results["sigma_x"] + results["sigma_y"] + results["sigma_z"]
        results["energy"] = results["distortion_energy"] + total**2 / (18 * results["K"])
    return Solution(*screened({name: np.broadcast_to(v, count) for name, v in results.items()}, faults, count))
