"""The `given:` section."""

import math
import re
from collections.abc import Collection, Sequence
from dataclasses import replace

from quizbank.definition.givens import Domain, Draws, Given, Span, Table
from quizbank.errors import AuthorError, Errors, suggest
from quizbank.fields.reader import Reader
from quizbank.formulas.kinds import Special, shape_in_words, shape_of, shaped
from quizbank.formulas.quantity import parse_number, parse_quantity, starts_with_number
from quizbank.formulas.units import Unit
from quizbank.formulas.values import Items, Value, cells_of, parse_items, unit_written
from quizbank.reading.schema import (
    ChooseSchema,
    DerivedSchema,
    DrawnSchema,
    ListSchema,
    MatrixSchema,
    RowsSchema,
    SpanSchema,
)

MAX_SPAN = 10**9

_FORMS = (
    "Write 80 GPa, {from, to, step, unit}, {choose, unit}, {rows}, {list, unit}, {matrix, unit} or {formula, unit}."
)


def _drawn(reader: Reader, fields: DrawnSchema, given: Given, pool: Span | Table) -> Domain:
    """With a `size`, each item of a list or a matrix is drawn from the pool."""
    if fields.size is None:
        if fields.distinct:
            raise (reader / "distinct").error("'distinct' is for the items of a list. Add a 'size', or remove it.")
        return pool
    sides = re.fullmatch(r"\[?([1-9][0-9]{0,8})(?: *[,x×] *([1-9][0-9]{0,8}))?\]?", fields.size.strip())
    if not sides:
        raise (reader / "size").error("Write 'size: 5' for a list, or 'size: 2 x 3' for a matrix of 2 rows.")
    shape = tuple(int(side) for side in sides.groups() if side)
    with (reader / "size").blame():
        shaped(Special.WORD, shape)
    if given.shape:
        raise (reader / "size").error("'size' draws single values, and these are whole lists. Remove it.")
    if isinstance(pool, Table):
        values = [cell for row in pool.rows for cell in cells_of(row[given.name])]
        if len({cell.unit.factors for cell in values if not isinstance(cell, str)}) > 1:
            raise reader.error("The items of a list need one unit. Write every choice in the same one.")
        if fields.distinct and len(set(values)) < len(values):
            raise reader.error("A choice appears twice, so the items could not be distinct. Remove one.")
    if fields.distinct and math.prod(shape) > pool.size:
        raise reader.error(
            f"'{given.name}' needs {math.prod(shape)} distinct values, and has only {pool.size}. Add more."
        )
    return Draws(replace(given, shape=shape), pool, fields.distinct)


def _span(reader: Reader, name: str) -> Domain:
    fields = reader.validate(SpanSchema)
    numbers = []
    for field, text in (("from", fields.start), ("to", fields.to), ("step", fields.step)):
        with (reader / field).blame():
            numbers.append(parse_number(text))
    start, end, step = numbers
    if step <= 0:
        raise (reader / "step").error(f"The 'step' of '{name}' is {fields.step}. Make it greater than zero.")
    if end < start:
        raise reader.error(f"'{name}' runs from {fields.start} down to {fields.to}. Swap 'from' and 'to'.")
    steps = (end - start) / step
    last_digit = min(int(number.as_tuple().exponent) for number in (start, step))
    if steps >= MAX_SPAN or max(abs(start), abs(end)).adjusted() - last_digit > 13 or last_digit < -100:
        raise reader.error(f"'{name}' has too many values or digits. Use a larger 'step'.")
    if steps != int(steps):
        raise reader.error(
            f"Steps of {fields.step} from {fields.start} never reach {fields.to}, and both ends are drawn. "
            f"Change the 'step', or end at {start + int(steps) * step:f}."
        )
    given = Given(name, (reader / "unit").unit(fields.unit), reader.line)
    return _drawn(reader, fields, given, Span(given, start, step, int(steps) + 1))


def _is_list(place: Reader, text: str) -> bool:
    """Numbers in brackets are a list even in quotes, as a form's box writes them. In format 1 they are a word."""
    try:
        return place.format > 1 and text.startswith("[") and unit_written(text) is not None
    except AuthorError:
        return False


def _lists(name: str, cells: Sequence[tuple[Reader, str]], unit: Unit | None) -> tuple[Given, list[Value]]:
    written, values = [], list[Items]()
    for place, text in cells:
        with place.blame():
            written.append(unit_written(text))
    if unit is None and all(written) and written[0]:
        unit = cells[0][0].as_meant(written[0])
    for place, text in cells:
        with place.blame():
            values.append(parse_items(text, unit))
        if values[-1].shape != values[0].shape:
            one, other = shape_in_words(values[0].shape), shape_in_words(values[-1].shape)
            raise place.error(f"'{name}' is {one} and also {other}. Give it one shape in every variant.")
    return Given(name, unit, cells[0][0].line, shape=values[0].shape), [*values]


def _column(name: str, cells: Sequence[tuple[Reader, str]], unit: Unit | None = None) -> tuple[Given, list[Value]]:
    """Quantities if there is a unit or every cell starts with a number; otherwise words."""
    line = cells[0][0].line
    if any(isinstance(place.data, list) for place, _ in cells) or all(_is_list(*cell) for cell in cells):
        return _lists(name, cells, unit)
    if unit is None and not all(starts_with_number(text) for _, text in cells):
        for place, text in cells:
            if text.lower().lstrip("+-.") in ("nan", "inf", "infinity"):
                raise place.error(f"'{text}' is not a finite number. Give '{name}' a value such as 80 GPa.")
        return Given(name, None, line), [text for _, text in cells]
    values: list[Value] = []
    for place, text in cells:
        with place.blame():
            quantity = parse_quantity(text)
            unit = unit or place.as_meant(quantity.unit)
            values.append(quantity.read_like(unit))
    return Given(name, unit, line), values


def _table(columns: Sequence[tuple[Given, list[Value]]]) -> Table:
    givens = tuple(given for given, _ in columns)
    rows = zip(*(values for _, values in columns), strict=True)
    return Table(givens, tuple({given.name: value for given, value in zip(givens, row, strict=True)} for row in rows))


def _fixed_list(reader: Reader, name: str, field: str) -> Table:
    fields = reader.validate(ListSchema) if field == "list" else reader.validate(MatrixSchema)
    unit = (reader / "unit").unit(fields.unit) if fields.unit else None
    given, values = _lists(name, [(reader / field, fields.items)], unit)
    if len(given.shape) != (1 if field == "list" else 2):
        mend = "Write 'matrix' for a list of rows, and 'list' for single values."
        raise (reader / field).error(f"This is {shape_in_words(given.shape)}. {mend}")
    return _table([(given, values)])


def _choose(reader: Reader, name: str) -> Domain:
    fields = reader.validate(ChooseSchema)
    unit = (reader / "unit").unit(fields.unit) if fields.unit else None
    pool = _table([_column(name, [(reader / "choose" / i, text) for i, text in enumerate(fields.choose)], unit)])
    return _drawn(reader, fields, pool.givens[0], pool)


def _rows(reader: Reader) -> Table:
    rows = reader.validate(RowsSchema).rows
    for index, row in enumerate(rows):
        if not row or row.keys() != rows[0].keys():
            raise (reader / "rows" / index).error(f"Give every row the same names: {', '.join(rows[0])}.")
    return _table(
        [_column(name, [(reader / "rows" / i / name, row[name]) for i, row in enumerate(rows)]) for name in rows[0]]
    )


def _domain(reader: Reader, name: str) -> Domain:
    data = reader.data
    if isinstance(data, str) and data:
        return _table([_column(name, [(reader, data)])])
    if isinstance(data, list):
        return _table([_lists(name, [(reader, reader.validate(ListSchema, {"list": data}).items)], None)])
    if not isinstance(data, dict):
        raise reader.error(f"'{name}' has no usable value. {_FORMS}")
    if "rows" in data:
        return _rows(reader)
    for field in sorted(data.keys() & {"list", "matrix"}):
        return _fixed_list(reader, name, field)
    if "choose" in data:
        return _choose(reader, name)
    if "from" in data or "to" in data:
        return _span(reader, name)
    for field in data.keys() - {"unit", "step", "size", "distinct"}:
        known = ["from", "choose", "rows", "formula", "list", "matrix"]
        raise reader.error(f"'{field}' is not a field here. {suggest(field, known)}")
    raise reader.error(f"'{name}' has no usable value. {_FORMS}")


def _derived(reader: Reader, name: str, above: Collection[Given]) -> Given:
    fields = reader.validate(DerivedSchema)
    unit = (reader / "unit").unit(fields.unit)
    units = {each.name: each.unit for each in above if each.unit}
    place = (reader / "formula").knowing({each.name: each.kind for each in above}, units)
    shape = shape_of(place.kind_of(fields.formula))
    return Given(name, unit, reader.line, place.formula(fields.formula, unit, shape), fields.sigfigs, shape)


def read_givens(reader: Reader, names: Sequence[str], errors: Errors) -> tuple[dict[str, Given], tuple[Domain, ...]]:
    givens: dict[str, Given] = {}
    domains = []
    for name in names:
        place = reader / name
        new: Sequence[Given] = ()
        with errors.noting():
            if not (isinstance(place.data, dict) and "formula" in place.data):
                domains.append(domain := _domain(place, name))
                new = domain.givens if isinstance(domain, Table) else [domain.given]
            elif not errors.found:  # Its formula may use the given that could not be read.
                new = [_derived(place, name, givens.values())]
        for given in new:
            if given.name in givens:
                errors.add(place.error(f"'{given.name}' is given twice. Rename one."))
            givens[given.name] = given
    return givens, tuple(domains)
