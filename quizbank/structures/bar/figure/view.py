"""A bar model as a student may see it: its labels, and its description in words."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from quizbank.definition.disclosure import Disclosure, Reading
from quizbank.drawing.labels import Label, as_label, maths
from quizbank.drawing.legend import end_values
from quizbank.figures.shared import rings
from quizbank.figures.shared.rings import Ring
from quizbank.structures.bar.model import UNITS, BarModel, MemberFormulas
from quizbank.structures.shared.side_view import supports_in_words

_SYMBOLS = {"area": "A", "E": "E", "stiffness": "k", "rigidity": "EA", "alpha": r"\alpha", "length": "L"}


def _heating(change: Reading) -> Label:
    if change.unknown:
        return change.label.between("temperature change " if change.sign > 0 else "cooled by ")
    return change.label.between("heated by " if change.sign > 0 else "cooled by ")


@dataclass(frozen=True)
class MemberView:
    segment: str
    name: str
    readings: Mapping[str, tuple[Reading, Reading]]
    """Each field at the two stations."""
    noted: frozenset[str]
    """The fields, other than the section's, that its caption gives."""

    @property
    def is_spring(self) -> bool:
        return "stiffness" in self.readings

    def ring(self, end: int) -> Ring:
        bore = self.readings["inner"][end] if "inner" in self.readings else None
        return Ring(self.name, self.readings["outer"][end], bore if bore and bore.sign else None)

    def _lines(self, field: str, prefix: Label | str = "") -> list[Label]:
        if field not in self.readings:
            return []
        first, second = self.readings[field]
        if field in _SYMBOLS and not first.unknown:
            prefix = maths(_SYMBOLS[field]) + " = "
        lines = end_values(first.label, second.label, self.segment)
        return [line.between(prefix) for line in lines if line]

    def load(self, ways: tuple[str, str]) -> list[Label]:
        """`ways` are the words for the positive direction and the negative."""
        if "load" not in self.readings:
            return []
        first, second = (
            end.label.between("", f" {ways[end.sign < 0]}") if end.sign else as_label("0")
            for end in self.readings["load"]
        )
        return [line for line in end_values(first, second, self.segment) if line]

    @cached_property
    def caption(self) -> list[Label]:
        lines = [*self._lines("outer", "Ø"), *self._lines("inner", "bore "), *self._lines("width", "width ")]
        lines += self._lines("thickness", "thickness ")
        for field in ("area", "stiffness", "rigidity", *sorted(self.noted & {"length", "E", "alpha"})):
            lines += self._lines(field)
        if "weight" in self.noted:
            lines += self._lines("weight", "weight ")
        if "heating" in self.noted:
            first, second = map(_heating, self.readings["heating"])
            lines += end_values(first, second, self.segment)
        if "misfit" in self.noted:
            misfit = self.readings["misfit"][0]
            lines.append(misfit.label.between("", " too long" if misfit.sign > 0 else " too short"))
        return [line for line in lines if line]


@dataclass(frozen=True)
class SegmentView:
    name: str
    length: Reading | None
    members: Sequence[MemberView]

    @cached_property
    def nested(self) -> list[MemberView]:
        """Its members from the outside in, if they are round and lie one within another."""
        if not all("outer" in member.readings for member in self.members):
            return []
        sections = [member.ring(0) for member in self.members]
        if sum(ring.inner is None for ring in sections) > 1:
            return []
        return [self.members[index] for index in rings.outside_in(sections)]

    @property
    def abreast(self) -> bool:
        return len(self.members) > 1 and not self.nested


@dataclass(frozen=True)
class BarView:
    segments: Mapping[str, SegmentView]
    fixed: tuple[str, ...]
    forces: Mapping[str, Reading]
    gaps: Mapping[str, Reading]
    heating: Label
    """Where the whole bar shares one change of temperature."""
    upright: bool

    @property
    def members(self) -> list[MemberView]:
        return [member for segment in self.segments.values() for member in segment.members]

    @property
    def ways(self) -> tuple[str, str]:
        return ("down", "up") if self.upright else ("to the right", "to the left")

    def description(self, rows: Sequence[str]) -> str:
        thing = "Springs" if all(member.is_spring for member in self.members) else "A bar"
        order = "top to bottom" if self.upright else "left to right"
        support = supports_in_words(self.fixed)
        return " ".join([f"{thing} {' and '.join(rows)}, lettered from {order}.", support, *self._sentences()])

    def _sentences(self) -> Iterator[str]:
        for name, segment in self.segments.items():
            facts = [f"{segment.length.label} long"] if segment.length and segment.length.label else []
            if len(segment.members) > 1:
                facts.append("members side by side" if segment.abreast else "layers one within another")
            for member in segment.members:
                loads = [f"a spread load of {line}" for line in member.load(self.ways)]
                words = [member.name, "a spring" * member.is_spring, *map(str, member.caption), *loads]
                facts.append(", ".join(filter(None, words)).replace("Ø", "diameter "))
            if any(facts):
                yield f"{name}: {'; '.join(filter(None, facts))}."
        for at, force in self.forces.items():
            yield f"Force at {at}: {force.label.between('', ' ')}{self.ways[force.sign < 0]}."
        for gap, width in self.gaps.items():
            between = f"{gap[0]} and {gap[1:] or 'a rigid stop'}"
            yield f"There is a gap{width.label.between(' of ')} between {between}."
        if self.heating:
            yield f"Throughout: {self.heating}."


def _differing(members: Sequence[MemberFormulas], field: str) -> bool:
    return len({tuple(formula.tree for formula in member.fields.get(field, ())) for member in members}) > 1


def view_of(model: BarModel, shown: Disclosure, *, upright: bool) -> BarView:
    always = {"misfit"} | {field for field in ("heating",) if _differing(model.members, field)}
    always |= {"E"} if _differing([member for member in model.members if "E" in member.fields], "E") else set()
    segments, heating = {}, Label()
    for name in model.segments:
        members = [member for member in model.members if member.segment == name]
        uneven = _differing(members, "length")
        views = []
        for member in members:
            readings = {f: (shown.read(p[0], UNITS[f]), shown.read(p[-1], UNITS[f])) for f, p in member.fields.items()}
            noted = always | {f for f in ("E", "alpha", "weight") if any(map(shown.states, member.fields.get(f, ())))}
            noted |= {"length"} if uneven else set()
            if change := readings.get("heating"):
                if change[0] != change[1]:
                    noted.add("heating")
                elif "heating" not in noted:
                    heating = _heating(change[0])
            views.append(MemberView(name, member.layer.replace("_", " "), readings, frozenset(noted & set(readings))))
        length = None if uneven else views[0].readings.get("length")
        segments[name] = SegmentView(name, length[0] if length else None, views)
    forces = {at: force for at, formula in model.forces.items() if (force := shown.read(formula, "kN")).sign}
    gaps = {gap: shown.read(formula, "mm") for gap, formula in model.gaps.items()}
    return BarView(segments, model.fixed, forces, gaps, heating, upright)
