"""Reads an LMS's own gradebook export: whose it is, and which of its columns take a mark."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from grader.courses.people.rosters import reading
from grader.courses.people.rosters.headings import Field, Layout, letters
from grader.courses.people.rosters.reading import ClassList
from grader.lms.gradefiles.systems import BLACKBOARD, BRIGHTSPACE, CANVAS, END_OF_LINE, MOODLE, System
from grader.spreadsheets import BadTable

_LONGEST_HEADING = 500
_MOST_COLUMNS = 2000
_BRACKETS = str.maketrans("（）", "()")
_CANVAS_IDENTITY = (
    "Student",
    "LastName",
    "FirstName",
    "ID",
    "SIS User ID",
    "SIS Login ID",
    "Integration ID",
    "Root Account",
    "Section",
)
_BLACKBOARD_COLUMN = re.compile(r"(?P<title>.*?)(?: ?\[(?P<about>[^\[\]]*)\])? ?\| ?\d+")
_BRIGHTSPACE_COLUMN = re.compile(r"(?P<heading>(?P<title>.*) Points Grade)(?: ?<(?P<about>.*)>)?", re.IGNORECASE)
_MOODLE_NOT_POINTS = re.compile(r".*\((percentage|letter|feedback)\)|.* total \(real\)", re.IGNORECASE)


@dataclass(frozen=True)
class Target:
    """A column that can be filled."""

    position: int
    title: str
    heading: str
    """What the importer needs above it."""
    maximum: Fraction | None = None


@dataclass(frozen=True)
class Export:
    system: System
    class_list: ClassList
    identity: dict[int, str]
    """The headings of the columns to hand back, by position, in the importer's order."""
    targets: list[Target]


def number(text: str) -> Fraction | None:
    """The last point or comma is the decimal mark."""
    found = re.fullmatch(r"(-?[0-9][0-9., ']{0,15}?)(?:[.,]([0-9]{1,12}))?", text)
    return Fraction(f"{re.sub('[^0-9-]', '', found[1])}.{found[2] or 0}") if found else None


def _maximum(text: str | None, label: str = "") -> Fraction | None:
    found = re.search(rf"{label} ?([0-9][0-9.,]*)", text or "", re.IGNORECASE)
    if not found:
        return None
    # A column may be out of 1,000, but none is out of 1 to three decimals.
    is_in_thousands = re.fullmatch(r"[1-9][0-9]?,[0-9]{3}", found[1])
    return number(found[1].replace(",", "") if is_in_thousands else found[1]) or None


def _headings(layout: Layout) -> dict[int, str]:
    texts = map(layout.header.text, range(len(layout.header.cells)))
    return {position: text[:_LONGEST_HEADING].translate(_BRACKETS) for position, text in enumerate(texts)}


def _named(headings: dict[int, str], *wanted: str) -> dict[int, str]:
    positions = {letters(heading): position for position, heading in reversed(headings.items())}
    return {positions[letters(each)]: each for each in wanted if letters(each) in positions}


def _canvas_targets(layout: Layout, headings: dict[int, str]) -> Iterator[Target]:
    maxima = next((row for row in layout.body[:5] if "pointspossible" in map(letters, row.cells)), None)
    for position, heading in headings.items():
        stated = maxima.text(position) if maxima else ""
        if (found := re.fullmatch(r"(.*?) ?\(\d+\)", heading)) and "read only" not in stated:
            yield Target(position, found[1], heading, _maximum(stated))


def _blackboard_targets(headings: dict[int, str]) -> Iterator[Target]:
    for position, heading in headings.items():
        found = _BLACKBOARD_COLUMN.fullmatch(heading)
        if found and not re.search(r"up to|\bText\b", found["about"] or "", re.IGNORECASE):  # Totals, and remarks.
            yield Target(position, found["title"], heading, _maximum(found["about"], ":"))


def _brightspace_targets(headings: dict[int, str]) -> Iterator[Target]:
    for position, heading in headings.items():
        found = _BRIGHTSPACE_COLUMN.fullmatch(heading)
        if found and (found["about"] or "numeric").lower().startswith("numeric"):
            yield Target(position, found["title"], found["heading"], _maximum(found["about"], "Max ?Points:"))


def _moodle_targets(headings: dict[int, str]) -> Iterator[Target]:
    for position, heading in headings.items():
        if (found := re.fullmatch(r"(.*) \([^()]*\)", heading)) and not _MOODLE_NOT_POINTS.fullmatch(heading):
            yield Target(position, found[1], heading)


def _is_moodle(class_list: ClassList, headings: dict[int, str]) -> bool:
    """Its headings are translated, but in every language the last column is the time of the download."""
    last = class_list.students[0].row.text(max(position for position, heading in headings.items() if heading))
    stamped = re.fullmatch("[12][0-9]{9}", last) and all(last in each.row.cells for each in class_list.students[:3])
    return bool(stamped) or any(heading.lower().endswith("(real)") for heading in headings.values())


def _recognise(class_list: ClassList) -> Export:
    layout = class_list.layout
    if len(layout.header.cells) > _MOST_COLUMNS:
        raise BadTable(f"The file has more than {_MOST_COLUMNS:,} columns. Export fewer.")
    headings = _headings(layout)
    if layout.is_canvas:
        identity = _named(headings, *_CANVAS_IDENTITY)
        if not {"ID", "Section"} <= {*identity.values()} or not {"Student", "LastName"} & {*identity.values()}:
            raise BadTable("Canvas needs its Student, ID and Section columns. Upload the export as Canvas gave it.")
        return Export(CANVAS, class_list, identity, list(_canvas_targets(layout, headings)))
    if _named(headings, "OrgDefinedId", END_OF_LINE):
        if not (identity := _named(headings, "OrgDefinedId", "Username")):
            raise BadTable("Brightspace needs an OrgDefinedId or Username column. Export again with one as the key.")
        return Export(BRIGHTSPACE, class_list, identity, list(_brightspace_targets(headings)))
    if any(map(_BLACKBOARD_COLUMN.fullmatch, headings.values())):
        if not _named(headings, "Username"):
            raise BadTable("Blackboard needs its Username column. Upload the export as Blackboard gave it.")
        identity = _named(headings, "Last Name", "First Name", "Username", "Student ID", "Last Access", "Availability")
        return Export(BLACKBOARD, class_list, identity, list(_blackboard_targets(headings)))
    if _is_moodle(class_list, headings):
        # The time of the download stays out: with it, Moodle refuses a file that is older than any change of grade.
        kept = sorted(
            position for field, position in layout.columns.items() if field not in (Field.SECTION, Field.ROLE)
        )
        identity = {position: headings[position] for position in kept}
        return Export(MOODLE, class_list, identity, list(_moodle_targets(headings)))
    raise BadTable(
        "The file has no grade column as Canvas, Moodle, Blackboard or Brightspace heads one. "
        "Export the gradebook from your LMS, and upload that file unchanged."
    )


def read(data: bytes) -> Export:
    export = _recognise(reading.read(data, skip_faulty_rows=True))
    if not export.targets:
        name = export.system.name
        raise BadTable(f"This {name} export has no column of points. Add one in {name}, then export again.")
    return export
