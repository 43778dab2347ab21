"""Canvas's formula questions. Canvas marks by the answer that it stored with each set of values."""

import re
from decimal import Decimal
from fractions import Fraction

import numpy as np

from quizbank.errors import AuthorError
from quizbank.exchange.inward.answers import Answer
from quizbank.exchange.inward.datasets import MAX_ROWS, Dataset
from quizbank.exchange.inward.draft import Draft, number, written
from quizbank.exchange.inward.formulas import from_canvas
from quizbank.exchange.inward.prose import Prose
from quizbank.exchange.inward.safe_xml import Element, content


def _worked(dataset: Dataset, formulas: Element, names: dict[str, str]) -> str:
    """Each line is a step, and may name its result for those below. The last is the answer, once rounded."""
    names, last = dict(names), ""
    for line in filter(None, ((each.text or "").strip() for each in formulas.iter("formula"))):
        named = re.match(r"(\w+)\s*=", line)
        last = dataset.step(named[1] if named else "value", from_canvas(line[named.end() if named else 0 :], names))
        names |= {"_": last, named[1] if named else "_": last}
    if not last:
        raise AuthorError("It has no formula.")
    places = int(min(max(number(formulas.get("decimal_places") or "0"), Decimal(0)), Decimal(15)))
    if formulas.get("scientific_notation") == "true":
        return dataset.step("answer", f"if({last} == 0, 0, round({last}, {places} - floor(log10(abs({last})))))")
    return dataset.step("answer", f"round({last}, {places})")


def _dataset(draft: Draft, calculated: Element) -> tuple[Dataset, dict[str, str]]:
    dataset = Dataset(draft)
    sets = [{var.get("name", ""): content(var) for var in each.iter("var")} for each in calculated.iter("var_set")]
    ranges = {var.get("name", ""): var for var in calculated.iterfind("vars/var")}
    names = {name: dataset.new_name(name) for name in (sets[0] if sets else ranges)}
    if sets and names:
        dataset.add_rows({ours: [number(row.get(theirs, "")) for row in sets] for theirs, ours in names.items()})
    for name, var in () if sets else ranges.items():
        ends = (number(var.findtext(end, "")) for end in ("min", "max"))
        dataset.add_range(names[name], next(ends), next(ends), number(var.get("scale") or "0"))
    return dataset, names


def read_formula(draft: Draft, prose: Prose, calculated: Element, text: str) -> Answer:
    """Sets the draft's text, givens and steps, and returns its key."""
    dataset, names = _dataset(draft, calculated)
    stored = [number(each.findtext("answer", ""), "an answer") for each in calculated.iter("var_set")][:MAX_ROWS]
    formulas = calculated.find("formulas")
    try:
        key = _worked(dataset, calculated if formulas is None else formulas, names)
        values = dataset.values(key)
        if stored and values is not None:
            differs = ~np.isclose(values, np.array(stored, float)[: len(values)], rtol=1e-9, atol=0)
            if differs.any():
                raise AuthorError("Its formula does not give every answer that Canvas stored.")
    except AuthorError as error:
        if not stored:
            raise
        draft.steps.clear()
        draft.note(f"{error} Each set of values keeps its stored answer instead.")
        dataset.add_rows({(key := dataset.new_name("stored")): stored})
    dataset.finish()

    def placeholder(found: re.Match[str]) -> str:
        return prose.hold(f"[[{names[found[1]]}]]") if found[1] in names else found[0]

    # New Quizzes puts a name in backticks. An equation's image holds its LaTeX in attributes.
    draft.text = prose(re.sub(r"[\[`]([^\[\]`]{1,60})[\]`]", placeholder, text))
    margin = calculated.find("answer_tolerance")
    percent = "%" in content(margin) or (margin is not None and margin.get("margin_type") == "percent")
    width = abs(number(content(margin).rstrip("% ") or "0", "a tolerance"))
    if draft.steps:
        draft.note("As in Canvas, the key is rounded before the tolerance applies.")
    return Answer(key, Fraction(1), tolerance=written(width) + "%" * percent)
