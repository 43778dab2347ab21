"""A variant as plain text."""

from collections.abc import Iterator

from quizbank.display.grid import shown_grid
from quizbank.display.solution import solution
from quizbank.display.statement import statement
from quizbank.variants.variant import Variant


def _statement_lines(variant: Variant) -> Iterator[str]:
    shown = statement(variant)
    yield from (shown.title, "")
    if shown.text:
        yield from (str(shown.text), "")
    for part in shown.parts:
        marks = f"{float(part.marks):g} mark{'' if part.marks == 1 else 's'}"
        words = (
            str(part.ask),
            str(part.instruction),
            f"Answer in {'degrees' if part.unit == '°' else part.unit}." if part.unit else "",
        )
        yield f"[{part.name}] {' '.join(filter(None, words))} ({marks})"
        for listing in part.lists:
            yield from [f"  {listing.heading}"] * bool(listing.heading)
            yield from (f"    {label}. {text}" for label, text in listing.entries.items())
            yield ""
        yield from (f"    {option.letter}. {option.text}" for option in part.options)
        yield from (f"    {line}" for line in (part.grid.as_lines() if part.grid else ()))


def _solution_lines(variant: Variant) -> Iterator[str]:
    worked = solution(variant)
    if worked.explanation or worked.steps:
        yield from ("", "Solution")
    if worked.explanation:
        yield str(worked.explanation)
    if worked.givens:
        yield f"Given: {', '.join(map(str, worked.givens))}"
    for number, step in enumerate(worked.steps, 1):
        yield f"{number}. " + "\n   ".join(map(str, filter(None, (step.say, *step.lines))))
    yield from map(str, worked.figures)
    yield from ("", "Answers")
    for name, key in worked.keys.items():
        if grid := variant.parts[name].grid:
            cells = [cell.markdown + (f" ({cell.accepted})" if cell.accepted else "") for cell in key.cells]
            unit = variant.parts[name].unit_shown
            yield f"[{name}] With the accepted range of each cell{f', in {unit}' if unit else ''}:"
            yield from (f"    {line}" for line in shown_grid(variant, grid).as_lines(cells))
        else:
            yield f"[{name}] {key.answer}" + (f"  (accepted: {key.accepted})" if key.accepted else "")


def as_text(variant: Variant, *, with_solution: bool = True) -> str:
    return "\n".join([*_statement_lines(variant), *(_solution_lines(variant) if with_solution else ())])
