"""A shaft model as a student may see it: its labels, and its description in words."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from quizbank.definition.disclosure import Disclosure, Reading
from quizbank.drawing import symbols
from quizbank.drawing.labels import Label, as_label, maths
from quizbank.drawing.legend import end_values
from quizbank.figures.shared import rings
from quizbank.figures.shared.rings import Ring
from quizbank.formulas.evaluate import Formula
from quizbank.structures.shaft.model import SegmentFormulas, ShaftModel
from quizbank.structures.shared.side_view import supports_in_words

_FEWEST_TEETH = 8
_LONGEST_LINE = 300


def _spoken(lines: list[Label]) -> str:
    return " and ".join(str(line) for line in lines if line)


@dataclass(frozen=True)
class SegmentView:
    name: str
    length: Reading | None
    ends: tuple[list[Ring], list[Ring]]
    """The section at each station, from the outside in. Empty where only a stiffness is given."""
    moduli: list[Label]
    stiffness: Reading | None
    stiffness_is: str
    alone: bool
    """Whether it is the model's only segment, and so has room for long lines."""
    load: tuple[Reading, Reading] | None

    def _diameters(self, index: int, prefix: str) -> tuple[list[Label], list[Label]]:
        first, second = (end[index] for end in self.ends)
        start, end = (ring.inner.label if ring.inner else as_label("0") for ring in (first, second))
        hollow = any(rings.has_own_bore(section, index) for section in self.ends)
        return end_values(first.outer.label, second.outer.label, self.name, prefix), end_values(
            start, end, self.name, prefix
        ) if hollow else []

    @property
    def caption(self) -> list[Label]:
        lines = [self.stiffness.label] if self.stiffness else []
        if self.stiffness and not self.stiffness.unknown and self.alone:
            lines = [self.stiffness.label.between(maths("k" if "stiffness" in self.stiffness_is else "GJ") + " = ")]
        for index, ring in enumerate(self.ends[0]):
            outer, inner = self._diameters(index, "Ø")
            own = [as_label(ring.name) + outer[0].between(" " * bool(ring.name)), *outer[1:]]
            own += [line.between("bore ") for line in inner]
            own.append(self.moduli[index])
            joined = sum((line.between(", ") for line in own[1:]), own[0])
            lines += [joined] if self.alone and ring.name and joined.width < _LONGEST_LINE else own
        return [line for line in lines if line]

    @property
    def load_caption(self) -> list[Label]:
        if not self.load:
            return []
        first, second = (end.label if end.sign else as_label("0") for end in self.load)
        return end_values(first, second, self.name) if any(end.sign and end.label for end in self.load) else []

    def sentences(self) -> Iterator[str]:
        facts = [f"{self.length.label} long"] if self.length and self.length.label else []
        if self.stiffness and self.stiffness.label:
            facts.append(f"{self.stiffness_is} {self.stiffness.label}")
        for index, ring in enumerate(self.ends[0]):
            outer, inner = map(_spoken, self._diameters(index, ""))
            hollow = any(end[index].inner for end in self.ends)
            tapered = ring.outer != self.ends[1][index].outer
            words = [f"{'a layer, ' + ring.name + ', ' if ring.name else ''}{'hollow' if hollow else 'solid'}"]
            words += ["tapered"] * tapered + [f"{'outer ' * hollow}diameter {outer}"] * bool(outer)
            words += [f"bore {inner}"] * bool(inner) + [str(self.moduli[index])] * bool(self.moduli[index])
            facts.append(", ".join(words))
        if facts:
            yield f"{self.name}: {'; '.join(facts)}."
        if self.load and any(end.sign for end in self.load):
            first, second = (_torque_in_words(end) for end in self.load)
            varying = f"varying linearly from {first} at {self.name[0]} to {second} at {self.name[1]}"
            yield f"A torque is spread along {self.name}, {f'uniformly: {first}' if first == second else varying}."


def _torque_in_words(torque: Reading) -> str:
    return f"{torque.label.between('', ' ')}{symbols.sense_in_words(torque.sign)}" if torque.sign else "zero"


@dataclass(frozen=True)
class ShaftView:
    segments: Mapping[str, SegmentView]
    meshes: Mapping[str, tuple[Reading, Reading]]
    gears: Mapping[str, list[Label]]
    """The sizes written beside each gear."""
    fixed: tuple[str, ...]
    torques: Mapping[str, Reading]

    def description(self, rows: tuple[str, ...], element: str | None) -> str:
        shafts = [row for row in rows if len(row) > 1]
        opening = f"A shaft {shafts[0]}" if len(shafts) == 1 else f"Parallel shafts {', '.join(shafts)}"
        support = supports_in_words(self.fixed)
        sentences = [f"{opening}, lettered from left to right.", support]
        shared = [s for s in dict.fromkeys("".join(rows)) if "".join(rows).count(s) > 1]
        sentences += [f"The shafts are rigidly joined at {letter}." for letter in shared]
        for segment in self.segments.values():
            sentences += segment.sentences()
        for mesh in self.meshes:
            first, second = (f"{g} ({', '.join(map(str, self.gears[g]))})" if self.gears[g] else g for g in mesh)
            sentences.append(f"Gear {first} meshes with gear {second}.")
        sentences += [f"Torque at {at}: {_torque_in_words(torque)}." for at, torque in self.torques.items()]
        if self.torques or any(segment.load for segment in self.segments.values()):
            sentences.append(symbols.SENSE_CONVENTION)
        if element:
            sentences.append(f"A small square element is marked on the near side of {element}.")
        return " ".join(sentences)


def _modulus(shown: Disclosure, formula: Formula, differ: bool) -> Label:
    if not (differ or shown.states(formula)):
        return Label()
    reading = shown.read(formula, "GPa")
    return reading.label if reading.unknown else reading.label.between(maths("G") + " = ")


def _segment(shown: Disclosure, segment: SegmentFormulas, moduli_differ: bool, alone: bool) -> SegmentView:
    first, second = (
        [Ring.read(shown, x.name, x.outer[end], x.inner[end] if x.inner else None) for x in segment.layers]
        for end in (0, -1)
    )
    order = rings.outside_in(first)
    stiffness = segment.stiffness or segment.rigidity
    load = [shown.read(formula, "N*m/m") for formula in segment.load]
    return SegmentView(
        segment.name,
        shown.read(segment.length, "m") if segment.length else None,
        ([first[index] for index in order], [second[index] for index in order]),
        [_modulus(shown, segment.layers[index].modulus, moduli_differ) for index in order],
        shown.read(stiffness, "N*m/rad" if segment.stiffness else "N*m^2") if stiffness else None,
        "torsional stiffness" if segment.stiffness else "torsional rigidity",
        alone,
        (load[0], load[-1]) if load else None,
    )


def _gear_label(size: Reading, teeth: bool) -> Label:
    if size.unknown:
        return size.label.between("", " teeth" if teeth else "")
    if teeth:  # Small numbers can only be a ratio.
        return size.label.between("", " teeth") if size.size >= _FEWEST_TEETH else Label()
    # Only the ratio matters to the model, so the author's own symbol says whether this is a radius.
    return size.named if size.symbol else size.label.between(maths("r") + " = ")


def view_of(model: ShaftModel, shown: Disclosure) -> ShaftView:
    moduli_differ = len({layer.modulus.tree for segment in model.segments for layer in segment.layers}) > 1
    meshes = {}
    gears: dict[str, list[Label]] = {gear: [] for mesh in model.gears for gear in mesh}
    for mesh, formulas in model.gears.items():
        teeth = mesh in model.toothed
        first, second = (shown.read(formula, "" if teeth else "mm") for formula in formulas)
        meshes[mesh] = first, second
        for gear, size in zip(mesh, meshes[mesh], strict=True):
            if (label := _gear_label(size, teeth)) and label not in gears[gear]:
                gears[gear].append(label)
    torques = {at: shown.read(formula, "N*m") for at, formula in model.torques.items()}
    return ShaftView(
        {segment.name: _segment(shown, segment, moduli_differ, len(model.segments) == 1) for segment in model.segments},
        meshes,
        gears,
        model.fixed,
        {at: torque for at, torque in torques.items() if torque.sign},
    )
