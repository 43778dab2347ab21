"""Small files of other systems. All are invented."""

import base64
import html

import grader
import quizbank
from grader.marking.marker import is_right
from quizbank.exchange import importing

PNG = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
)


def converted(data):
    entries = importing.entries_in(data.encode() if isinstance(data, str) else data)
    return [importing.convert(entry, is_right) for entry in entries]


def loaded(imported):
    assert isinstance(imported, importing.Imported), imported
    return quizbank.parse(imported.source("q"), images=imported.data_uris)


def only(data):
    (imported,) = converted(data)
    return loaded(imported)


def earned(variant, typed, part=None):
    part = part or next(iter(variant.parts))
    return grader.mark(variant, {part: typed})[part].fraction


def moodle(kind, text, rest="", inside=""):
    return (
        f'<?xml version="1.0" encoding="UTF-8"?>\n<quiz><question type="{kind}"><name><text>Sample</text></name>'
        f'<questiontext format="html"><text>{html.escape(text)}</text>{inside}</questiontext>{rest}</question></quiz>'
    )


def answer(text, fraction=100, feedback="", **fields):
    more = "".join(f"<{name}>{value}</{name}>" for name, value in fields.items())
    said = f"<feedback><text>{feedback}</text></feedback>"
    return f'<answer fraction="{fraction}"><text>{html.escape(text)}</text>{said}{more}</answer>'


def datasets(**columns):
    def definition(name, values):
        items = "".join(
            f"<dataset_item><number>{at}</number><value>{value}</value></dataset_item>"
            for at, value in enumerate(values, 1)
        )
        limits = "<minimum><text>1</text></minimum><maximum><text>2</text></maximum><decimals><text>1</text></decimals>"
        inside = f"<name><text>{name}</text></name>{limits}<dataset_items>{items}</dataset_items>"
        return f"<dataset_definition>{inside}</dataset_definition>"

    return f"<dataset_definitions>{''.join(definition(*each) for each in columns.items())}</dataset_definitions>"


def units(**multipliers):
    listed = (
        f"<unit><multiplier>{m}</multiplier><unit_name>{name}</unit_name></unit>" for name, m in multipliers.items()
    )
    return f"<units>{''.join(listed)}</units>"


def canvas_formula(lines, rows, text="Take [x].", tolerance="0", places=2):
    sets = "".join(f'<var_set><var name="x">{x}</var><answer>{key}</answer></var_set>' for x, key in rows.items())
    formulas = "".join(f"<formula>{line}</formula>" for line in lines)
    return (
        '<questestinterop><item title="Sample"><presentation><material>'
        f'<mattext texttype="text/html">{html.escape(text)}</mattext></material></presentation>'
        f"<itemproc_extension><calculated><answer_tolerance>{tolerance}</answer_tolerance>"
        f'<formulas decimal_places="{places}">{formulas}</formulas><var_sets>{sets}</var_sets>'
        "</calculated></itemproc_extension></item></questestinterop>"
    )
