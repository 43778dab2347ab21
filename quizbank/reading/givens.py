"""The `given:` section."""

from collections.abc import Collection, Sequence

from quizbank.definition.givens import Domain, Given, Span, Table
from quizbank.errors import Errors, suggest
from quizbank.fields.reader import Reader
from quizbank.formulas.dimensions import Kind, Special
from quizbank.formulas.quantity import Value, parse_number, parse_quantity, starts_with_number
from quizbank.formulas.units import Unit
from quizbank.reading.schema import ChooseSchema, DerivedSchema, RowsSchema, SpanSchema

MAX_SPAN = 10**9

_FORMS = "Write 80 GPa, {from, to, step, unit}, {choose, unit}, {rows} or {formula, unit}."


def kind_of(given: Given) -> Kind:
    return Special.WORD if given.unit is None else given.unit.dimension


def _span(reader: Reader, name: str) -> Span:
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
    return Span(Given(name, (reader / "unit").unit(fields.unit), reader.line), start, step, int(steps) + 1)


def _column(name: str, cells: Sequence[tuple[Reader, str]], unit: Unit | None = None) -> tuple[Given, list[Value]]:
    """Quantities if there is a unit or every cell starts with a number; otherwise words."""
    line = cells[0][0].line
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


def _choose(reader: Reader, name: str) -> Table:
    fields = reader.validate(ChooseSchema)
    unit = (reader / "unit").unit(fields.unit) if fields.unit else None
    return _table([_column(name, [(reader / "choose" / i, text) for i, text in enumerate(fields.choose)], unit)])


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
    if not isinstance(data, dict):
        raise reader.error(f"'{name}' has no usable value. {_FORMS}")
    if "rows" in data:
        return _rows(reader)
    if "choose" in data:
        return _choose(reader, name)
    if "from" in data or "to" in data:
        return _span(reader, name)
    for field in data.keys() - {"unit", "step"}:
        raise reader.error(f"'{field}' is not a field here. {suggest(field, ['from', 'choose', 'rows', 'formula'])}")
    raise reader.error(f"'{name}' has no usable value. {_FORMS}")


def _derived(reader: Reader, name: str, above: Collection[Given]) -> Given:
    fields = reader.validate(DerivedSchema)
    unit = (reader / "unit").unit(fields.unit)
    units = {each.name: each.unit for each in above if each.unit}
    place = (reader / "formula").knowing({each.name: kind_of(each) for each in above}, units)
    return Given(name, unit, reader.line, place.formula(fields.formula, unit), fields.sigfigs)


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
