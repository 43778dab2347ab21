"""`kind: stress`: stress and strain at a point."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, Literal

from pydantic import Field

from quizbank.fields.reader import Reader
from quizbank.fields.schema import Name, Schema
from quizbank.formulas.evaluate import Formula, Values
from quizbank.formulas.typeset import symbol
from quizbank.formulas.units import Unit, parse_unit
from quizbank.structures.shared.models import FormulaModel
from quizbank.structures.shared.solutions import Solution
from quizbank.structures.stress import solver
from quizbank.structures.stress.solver import CONSTANTS, IN_PLANE, STRAINS, STRESSES

UNITS = {
    **dict.fromkeys(STRESSES, "MPa"),
    **dict.fromkeys(STRAINS, "µstrain"),
    **dict.fromkeys("EGK", "GPa"),
    "nu": "",
    "alpha": "1/K",
    "heating": "K",
}
_SYMBOLS = {
    "tresca": r"\sigma_{\text{Tresca}}",
    "von_mises": r"\sigma_{\text{vM}}",
    "volumetric": r"\varepsilon_v",
    "energy": "u",
    "distortion_energy": "u_d",
}


class _GaugeSchema(Schema):
    angle: str
    strain: str


class _StressSchema(Schema):
    kind: Literal["stress"]
    sigma_x: str | None = None
    sigma_y: str | None = None
    sigma_z: str | None = None
    tau_xy: str | None = None
    tau_yz: str | None = None
    tau_zx: str | None = None
    epsilon_x: str | None = None
    epsilon_y: str | None = None
    epsilon_z: str | None = None
    gamma_xy: str | None = None
    gamma_yz: str | None = None
    gamma_zx: str | None = None
    rosette: dict[Name, _GaugeSchema] = Field({})
    E: str | None = None
    G: str | None = None
    K: str | None = None
    nu: str | None = None
    alpha: str | None = None
    heating: str | None = None
    planes: dict[Name, str] = Field({}, max_length=8)


@dataclass(frozen=True)
class StressModel(FormulaModel):
    kind: ClassVar[str] = "stress"
    fields: Mapping[str, Formula]
    gauges: Mapping[str, tuple[Formula, Formula]]
    """The angle and the reading of each."""
    planes: Mapping[str, Formula]
    line: int

    @property
    def elastic(self) -> bool:
        return not self.fields.keys().isdisjoint(CONSTANTS)

    @property
    def from_stresses(self) -> bool:
        return not self.fields.keys().isdisjoint(STRESSES)

    @property
    def from_strains(self) -> bool:
        return bool(self.gauges) or not self.fields.keys().isdisjoint(STRAINS)

    def rewritten(self, change: Callable[[Formula], Formula]) -> "StressModel":
        """Angles, and Poisson's ratio, stay as they are."""
        fields = {name: formula if name == "nu" else change(formula) for name, formula in self.fields.items()}
        return replace(self, fields=fields, gauges={n: (angle, change(x)) for n, (angle, x) in self.gauges.items()})

    def formulas(self) -> Iterator[Formula]:
        yield from (*self.fields.values(), *self.planes.values())
        for gauge in self.gauges.values():
            yield from gauge

    def _tensor_names(self, normal: str, shear: str, *, out_of_plane: bool) -> list[str]:
        names = [f"{normal}_{end}" for end in ("x", "y", "1", "2", "avg")] + [f"{shear}_xy", f"{shear}_max"]
        if out_of_plane:
            names += [f"{normal}_{end}" for end in ("z", "max", "mid", "min")]
            names += [f"{shear}_{end}" for end in ("yz", "zx", "abs")]
        return names + [f"{kind}.{plane}" for plane in self.planes for kind in (normal, shear)]

    @cached_property
    def results(self) -> Mapping[str, Unit]:
        units = {"theta_p": "deg", "theta_s": "deg"}
        if self.elastic or self.from_stresses:
            units |= dict.fromkeys(
                [*self._tensor_names("sigma", "tau", out_of_plane=True), "tresca", "von_mises"], "MPa"
            )
        if self.elastic or self.from_strains:
            # Strains in a plane say nothing of the strain across it.
            solid = self.elastic or "epsilon_z" in self.fields
            names = self._tensor_names("epsilon", "gamma", out_of_plane=solid) + ["volumetric"] * solid
            units |= dict.fromkeys(names, "µstrain")
        if self.elastic:
            units |= {name: UNITS[name] for name in CONSTANTS} | dict.fromkeys(
                ["energy", "distortion_energy"], "kJ/m^3"
            )
        return {f"model.{name}": parse_unit(unit) for name, unit in units.items()}

    @cached_property
    def notation(self) -> Mapping[str, str]:
        return {name: symbol(name.removeprefix("model.").replace(".", "_"), _SYMBOLS) for name in self.results}

    def at(self, values: Values) -> solver.Point:
        return solver.Point(
            {name: formula(values) for name, formula in self.fields.items()},
            {name: (angle(values), reading(values)) for name, (angle, reading) in self.gauges.items()},
            {name: angle(values) for name, angle in self.planes.items()},
        )

    def solve(self, values: Values, count: int) -> Solution:
        return solver.solve(self.at(values), count).with_full_names()


def _check(reader: Reader, model: StressModel) -> None:
    written = model.fields.keys()
    if model.gauges and len(model.gauges) != 3:
        raise (reader / "rosette").error(f"A rosette needs three gauges, and this one has {len(model.gauges)}.")
    for stress, strain in zip(STRESSES, STRAINS, strict=True):
        if stress in written and strain in written:
            raise (reader / strain).error(f"'{stress}' and '{strain}' are both given. Keep one: the other follows.")
        for name in written & {stress, strain} if model.gauges and strain in IN_PLANE else ():
            raise (reader / name).error(f"The rosette already fixes '{name}'. Remove one of them.")
    if ("alpha" in written) != ("heating" in written):
        raise reader.error("'alpha' and 'heating' go together. Add the other.")
    if not (model.from_stresses or model.from_strains or model.elastic):
        raise reader.error("This point has no stress or strain. Add one, such as 'sigma_x', or a 'rosette'.")
    needed = model.elastic or "heating" in written or (model.from_stresses and model.from_strains)
    if needed and len(written & set(CONSTANTS)) != 2:
        raise reader.error("Hooke's law needs exactly two of 'E', 'G', 'K' and 'nu'. Give two.")


def read(reader: Reader) -> StressModel:
    fields = reader.validate(_StressSchema)
    angle, strain = parse_unit("rad"), parse_unit("")
    texts = {name: text for name in UNITS if (text := getattr(fields, name))}
    gauges = {}
    for name, gauge in fields.rosette.items():
        place = reader / "rosette" / name
        gauges[name] = (place / "angle").formula(gauge.angle, angle), (place / "strain").formula(gauge.strain, strain)
    model = StressModel(
        {name: (reader / name).formula(text, parse_unit(UNITS[name])) for name, text in texts.items()},
        gauges,
        {name: (reader / "planes" / name).formula(text, angle) for name, text in fields.planes.items()},
        reader.line,
    )
    _check(reader, model)
    return model
