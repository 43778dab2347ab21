"""Reads a plot, and checks the dimensions of everything on it against its axes."""

from collections.abc import Iterator, Sequence
from typing import Any

from quizbank.definition.model import Model
from quizbank.errors import suggest
from quizbank.fields.reader import Reader
from quizbank.figures.plot import steam
from quizbank.figures.plot.contents import Area, Contents, Curve, Note, Point
from quizbank.figures.plot.curves import Dome, Path, Shape, Swept
from quizbank.figures.plot.places import Coordinates, Place
from quizbank.figures.plot.plot import Plot
from quizbank.figures.plot.regions import Band, Boundary, Enclosure, Region
from quizbank.figures.plot.schema import MAX_CONDITIONS, AreaSchema, CurveSchema, PlotSchema, PointSchema
from quizbank.figures.shared.axes import (
    Axis,
    AxisSchema,
    RangeSchema,
    bracketed,
    knowing,
    read_axis,
    read_coordinate,
    read_range,
    rejoined,
    with_variables,
)
from quizbank.figures.shared.wording import read_wording
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.kinds import Special, shape_of
from quizbank.formulas.tree import Apply, Node, names_in

_STEAM_AXES: dict[str, dict[str, Any]] = {
    "T": {"unit": "degC"},
    "s": {"unit": "kJ/(kg*K)"},
    "h": {"unit": "kJ/kg"},
    "p": {"unit": "kPa", "log": True, "start": "0.5 [kPa]"},
    "v": {"unit": "m^3/kg", "log": True, "start": "0.0005 [m^3/kg]"},
}
_WAYS_TO_GIVE_A_CURVE = "Give one of: 'formula'; 'through'; 'x' and 'y' as lists; or 'x' and 'y' with 'over'."


def _axis(reader: Reader, fields: AxisSchema | None, steam_property: str) -> Axis:
    fields = fields or AxisSchema.model_validate({})
    if not steam_property:
        return read_axis(reader, fields)
    usual = {"name": steam_property, **_STEAM_AXES[steam_property]}
    if reader.format == 1:
        raise reader.error("A steam plot needs temperatures, which format 1 does not have. Upgrade it to format 2.")
    axis = read_axis(
        reader, fields.model_copy(update={k: v for k, v in usual.items() if k not in fields.model_fields_set})
    )
    wanted = steam.UNITS[steam_property]
    if (axis.unit.dimension, axis.unit.is_temperature) != (wanted.dimension, wanted.is_temperature):
        raise (reader / "unit").error(f"This axis shows {steam_property}. Give it a unit like {usual['unit']}.")
    return axis


def _refuse(reader: Reader, fields: RangeSchema | PointSchema, names: Sequence[str], because: str) -> None:
    for name in (name for name in names if name in fields.model_fields_set):
        written = "from" if name == "start" else name
        raise (reader / written).error(f"'{written}' does nothing {because}. Remove it.")


class _PlotReader:
    def __init__(self, reader: Reader, fields: PlotSchema) -> None:
        up, _, across = (fields.steam or "").partition("-")
        self.axes = self.x, self.y = _axis(reader / "x", fields.x, across), _axis(reader / "y", fields.y, up)
        if self.x.name and self.x.name == self.y.name:
            raise (reader / "y" / "name").error(f"Both axes are named '{self.x.name}'. Rename one.")
        self.chart = steam.Chart(across, up, self.axes) if fields.steam else None
        self.named: dict[str, Place] = {}
        self.readable: list[Formula] = []

    def _against(self, formula: Formula, *axes: Axis) -> Formula:
        self.readable += [formula] * all(axis.is_numbered for axis in axes)
        return formula

    def place(self, reader: Reader, written: Any) -> Place:
        if isinstance(written, str):
            if written not in self.named:
                raise reader.error(f"'{written[:60]}' is not one of the 'points'. {suggest(written, self.named)}")
            return self.named[written]
        pair = rejoined(written)
        if not isinstance(pair, list) or len(pair) != 2 or not all(isinstance(each, str) for each in pair):
            raise reader.error("This is not a place. Write [x, y], or the name of one of the 'points'.")
        return self._coordinates((reader, reader), pair)

    def _coordinates(self, readers: Sequence[Reader], texts: Sequence[str], *, lists: bool = False) -> Coordinates:
        x, y = (
            self._against(read_coordinate(reader, text, axis.unit, may_be_list=lists), axis)
            for reader, text, axis in zip(readers, texts, self.axes, strict=True)
        )
        return Coordinates(x, y, self.axes, readers[0].line)

    def point(self, reader: Reader, name: str, fields: PointSchema) -> Point:
        properties = {each: text for each in steam.UNITS if (text := getattr(fields, each))}
        if fields.at is not None:
            _refuse(reader, fields, [*steam.UNITS, "isentropic_from"], "beside 'at'")
            place = self.place(reader, fields.at)
        elif properties and self.chart:
            place = self._state(reader, properties, fields.isentropic_from)
        else:
            mend = " For a state of steam, add 'steam: T-s' to the plot." * bool(properties)
            raise reader.error(f"This point has no place. Write it as [x, y], or give it 'at: [x, y]'.{mend}")
        self.named[name] = place
        text = "" if fields.label == "none" else fields.label
        return Point(
            name, place, None if text is None else read_wording(reader / "label", text), fields.mark, fields.guides
        )

    def _state(self, reader: Reader, properties: dict[str, str], source: str | None) -> Place:
        assert self.chart
        known = [*properties, *["s"] * bool(source)]
        if len(known) != 2 or ("p" not in known and set(known) != {"T", "dryness"}):
            raise reader.error(
                "A state needs p and one of T, dryness, s, h, v and isentropic_from; or else T and dryness."
            )
        earlier = self.named.get(source or "")
        if source and not isinstance(earlier, steam.SteamState):
            problem = f"'{source}' is not a state of steam that is listed above this one. List it first."
            raise (reader / "isentropic_from").error(problem)
        formulas = {}
        for name, text in properties.items():
            # A bare number is in the unit of the axis that shows this property. Otherwise it could be in any.
            axis = {self.chart.x: self.x, self.chart.y: self.y}.get(name)
            place, unit = reader / name, steam.UNITS[name]
            formula = read_coordinate(place, text, axis.unit) if axis else place.formula(bracketed(text), unit)
            formulas[name] = self._against(formula, *self.axes)
        return steam.SteamState(
            formulas, earlier if isinstance(earlier, steam.SteamState) else None, self.chart, reader.line
        )

    def _path(self, reader: Reader, field: str, written: list[Any], along: Sequence[str]) -> Path:
        places = [self.place(reader / field / index, each) for index, each in enumerate(written)]
        least = 3 if field == "inside" else 2
        if len(places) < least and not along:
            raise (reader / field).error(f"'{field}' needs at least {least} places, as in [[0, 0], [1, 2], [3, 2]].")
        if field == "inside" and written[0] != written[-1]:
            places.append(places[0])
        if len(places) < 2 or (len(along) > 1 and len(along) != len(places) - 1):
            problem = f"There are {len(places) - 1} legs, and 'along' lists {len(along)}."
            raise (reader / "along").error(f"{problem} Give one word for all the legs, or one for each.")
        return Path(tuple(places), tuple(along), self.axes)

    def _graph(self, reader: Reader, place: Reader, text: str, fields: RangeSchema, along: int = 0) -> Swept:
        """One coordinate as a formula of the other."""
        own, other = self.axes[along], self.axes[1 - along]
        if not own.name and (unknown := set(names_in(place.tree(bracketed(text)))) - place.scope.keys()):
            name, letter = min(unknown), "xy"[along]
            mend = f"If it runs along the {letter} axis, give that axis 'name: {name}'."
            raise place.error(f"Unknown name '{name}'. {mend}")
        formula = self._against(read_coordinate(place, text, other.unit, {own.name: own.unit}), other)
        start, end = (each and self._against(each, own) for each in read_range(reader, fields, own.unit))
        return Swept((formula, None) if along else (None, formula), own.name, own.unit, start, end, self.axes)

    def _comparisons(self, reader: Reader, text: str) -> Iterator[Apply]:
        if not self.x.name or not self.y.name:
            raise reader.error("An equation or an inequality needs both axes to have a 'name'. Add one to each.")
        variables = {axis.name: axis.unit for axis in self.axes}
        condition = knowing(reader, variables).formula(text, Special.CONDITION)
        pending: list[Node] = [with_variables(reader, condition, variables).tree]
        while pending:
            node = pending.pop(0)
            assert isinstance(node, Apply)
            if node.op == "and":
                pending[:0] = node.args
            else:
                yield node

    def _boundary(self, reader: Reader, comparison: Apply) -> Boundary:
        sides = comparison.args[:: -1 if comparison.op in ("<", "<=") else 1]
        return Boundary(self._against(Formula(Apply("-", sides), reader.line), *self.axes), self.axes)

    def _formula(self, reader: Reader, text: str, fields: CurveSchema) -> Shape:
        place = reader / "formula"
        tree = place.tree(bracketed(text))
        if not isinstance(tree, Apply) or tree.op != "==":
            return self._graph(reader, place, text, fields)
        _refuse(reader, fields, ["start", "to"], "for an equation, which is drawn right across the plot")
        return self._boundary(place, next(self._comparisons(place, text)))

    def _parametric(self, reader: Reader, fields: CurveSchema) -> Swept:
        over, place = fields.over, reader / "over"
        assert over
        if not (fields.x and fields.y and over.start and over.to):
            raise place.error("A curve with 'over' needs 'x', 'y', and 'over: {name: …, from: …, to: …}'.")
        _refuse(reader, fields, ["start", "to"], "outside 'over'")
        unit = (place / "unit").unit(over.unit)
        x, y = (
            self._against(read_coordinate(reader / field, text, axis.unit, {over.name: unit}), axis)
            for field, text, axis in (("x", fields.x, self.x), ("y", fields.y, self.y))
        )
        return Swept((x, y), over.name, unit, *read_range(place, over, unit), self.axes)

    def _lists(self, reader: Reader, x: str, y: str, fields: CurveSchema) -> Path:
        places = reader / "x", reader / "y"
        for place, text in zip(places, (x, y), strict=True):
            for name in (name for name in names_in(place.tree(text)) if name not in place.scope):
                mend = f"If it runs along the curve, add 'over: {{name: {name}, from: …, to: …}}'."
                raise place.error(f"Unknown name '{name}'. {suggest(name, place.scope)} {mend}")
        across, up = shape_of(places[0].kind_of(x)), shape_of(places[1].kind_of(y))
        if across != up or len(across) != 1:
            raise reader.error("Without 'over', 'x' and 'y' must be lists of the same length. Mend one, or add 'over'.")
        if len(fields.along) > 1:
            raise (reader / "along").error("A line through two lists takes one word for 'along'. Keep one.")
        return Path((self._coordinates(places, (x, y), lists=True),), tuple(fields.along), self.axes)

    def _curve_shape(self, reader: Reader, fields: CurveSchema) -> Shape:
        if [bool(fields.formula), bool(fields.through), bool(fields.x or fields.y or fields.over)].count(True) != 1:
            raise reader.error(f"This curve is not given in exactly one way. {_WAYS_TO_GIVE_A_CURVE}")
        if fields.through or (fields.x and fields.y and not fields.over):
            path = (
                self._lists(reader, fields.x, fields.y, fields)
                if fields.x and fields.y
                else self._path(reader, "through", fields.through, fields.along)
            )
            _refuse(reader, fields, ["start", "to"], "for a line through points")
            return path
        _refuse(reader, fields, ["along"], "for a curve that has a formula")
        if fields.style == "dots":
            raise (reader / "style").error("'dots' marks the points of a list. For a line of dots, write 'dotted'.")
        if fields.over:
            return self._parametric(reader, fields)
        if fields.formula:
            return self._formula(reader, fields.formula, fields)
        return self._graph(
            reader, reader / ("x" if fields.x else "y"), fields.x or fields.y or "", fields, bool(fields.x)
        )

    def curve(self, reader: Reader, fields: CurveSchema) -> Curve:
        label = read_wording(reader / "label", fields.label)
        return Curve(self._curve_shape(reader, fields), reader.line, label, fields.style, fields.arrows)

    def _region(self, reader: Reader, texts: Sequence[str]) -> Region:
        comparisons = [each for text in texts for each in self._comparisons(reader, text)]
        if any(each.op not in ("<", "<=", ">", ">=") for each in comparisons):
            raise reader.error("'where' takes inequalities, all of which must hold. For 'or', shade two areas.")
        if len(comparisons) > MAX_CONDITIONS:
            raise reader.error(f"There are more than {MAX_CONDITIONS} inequalities here. Use fewer.")
        return Region(tuple(self._boundary(reader, each) for each in comparisons))

    def _area_shape(self, reader: Reader, fields: AreaSchema) -> Shape:
        if [bool(each) for each in (fields.under, fields.between, fields.where, fields.inside)].count(True) != 1:
            raise reader.error("An area needs exactly one of 'under', 'between', 'where' and 'inside'. Give it one.")
        if fields.where or fields.inside:
            _refuse(reader, fields, ["start", "to"], "without 'under' or 'between'")
        if fields.inside:
            return Enclosure(self._path(reader, "inside", fields.inside, fields.along))
        _refuse(reader, fields, ["along"], "without 'inside'")
        if fields.where:
            return self._region(reader / "where", fields.where)
        if fields.under:
            return Band(self._graph(reader, reader / "under", fields.under, fields), None)
        if len(fields.between) != 2:
            raise (reader / "between").error("'between' takes two formulas. Write it as [upper, lower].")
        one, other = (self._graph(reader, reader / "between", text, fields) for text in fields.between)
        return Band(one, other)

    def area(self, reader: Reader, fields: AreaSchema) -> Area:
        return Area(self._area_shape(reader, fields), reader.line, read_wording(reader / "label", fields.label))


def _check_ranges(reader: Reader, contents: Contents) -> None:
    if not contents.places and not contents.shapes and not all(axis.low and axis.high for axis in contents.axes):
        raise reader.error("This plot is empty. Give it 'curves', 'points' or 'areas'.")
    for index, axis in enumerate(contents.axes):
        if not (axis.high or contents.places or any(shape.bounds(index) for shape in contents.shapes)):
            letter = "xy"[index]
            raise (reader / letter).error(f"Nothing says how far the {letter} axis runs. Give it 'from' and 'to'.")


def read(reader: Reader, model: Model | None) -> Plot:
    fields = reader.validate(PlotSchema)
    plot = _PlotReader(reader, fields)
    points = tuple(plot.point(reader / "points" / name, name, each) for name, each in fields.points.items())
    curves = [plot.curve(reader / "curves" / index, each) for index, each in enumerate(fields.curves)]
    areas = tuple(plot.area(reader / "areas" / index, each) for index, each in enumerate(fields.areas))
    notes = tuple(
        Note(plot.place(reader / "notes" / at / "at", each.at), read_wording(reader / "notes" / at / "text", each.text))
        for at, each in enumerate(fields.notes)
    )
    if plot.chart:
        curves.insert(0, Curve(Dome(plot.chart), reader.line, style="thin", called="The saturation dome"))
    for area in areas:
        edges = area.shape.boundaries if isinstance(area.shape, Region) else ()
        curves += [Curve(edge, area.line, style="thin", called="") for edge in edges]
    if fields.same_scale and (plot.x.unit != plot.y.unit or plot.x.log or plot.y.log):
        raise (reader / "same_scale").error("'same_scale' needs two linear axes with the same 'unit'. Mend them.")
    title = read_wording(reader / "title", fields.title)
    contents = Contents(plot.axes, title, points, tuple(curves), areas, notes, fields.grid, fields.same_scale)
    _check_ranges(reader, contents)
    return Plot(contents, tuple(plot.readable))
