"""Stand-ins for each LMS's grade importer, written from its published rules. They share no code with the writers.

Each takes a file and gives the grades that the LMS would store, by column and then by student. A blank is None.
"""

import csv
import io
import re


def _rows(text):
    header, *rows = csv.reader(io.StringIO(text, newline=""))
    assert all(len(row) == len(header) for row in rows)
    return header, rows


def canvas(content, students, assignments):
    """`students` are (Canvas's number, SIS ID, login), and `assignments` are titles by number. Gives maxima too."""
    assert not content.startswith(b"\xef\xbb\xbf")
    header, rows = _rows(content.decode())
    first = header.index("Section") + 1
    assert len(header) >= 4
    assert re.fullmatch(
        "Student,ID(,SIS Login ID|,SIS User ID,SIS Login ID(,Integration ID)?(,Root Account)?)?,Section",
        ",".join(header[:first]),
    )
    dropped = [f"{when} {what}" for when in ("Current", "Final") for what in ("Score", "Points", "Grade")]
    columns = {}
    for position, heading in list(enumerate(header))[first:]:
        if not any(words in heading for words in (*dropped, "Override Score", "Override Grade")):
            numbered = re.search(r"\((\d+)\)$", heading)
            known = numbered and assignments.get(int(numbered[1]))
            columns[position] = known or (heading if heading in assignments.values() else f"new: {heading}")

    def value(cell):
        if cell.upper() in ("EX", ""):
            return cell.upper() or None
        whole, fraction = re.fullmatch(r"(.*?)(?:[.,](\d*))?", cell).groups()
        return float(f"{re.sub('[.,]', '', whole)}.{fraction or 0}")

    grades, maxima = {title: {} for title in columns.values()}, {}
    for row in rows:
        if "Points Possible" in row[0]:
            maxima = {title: value(row[position]) for position, title in columns.items()}
            continue
        given = [dict(zip(header, row, strict=True)).get(key) for key in ("ID", "SIS User ID", "SIS Login ID")]
        student = next(each for index, key in enumerate(given) for each in students if key and each[index] == key)
        for position, title in columns.items():
            grades[title][student[1]] = value(row[position])
    return grades, maxima


def moodle(content, key, users, maxima):
    """`key` is the column mapped to users, and `maxima` are by each item's heading. One bad row cancels all."""
    header, rows = _rows(content.decode("utf-8-sig"))
    assert "Last downloaded from this course" not in header
    grades = {heading: {} for heading in maxima}
    for cells in (dict(zip(header, row, strict=True)) for row in rows):
        assert users.count(cells[key]) == 1
        for heading, most in maxima.items():
            grade = None if cells[heading] in ("", "-") else float(cells[heading])
            assert grade is None or 0 <= grade <= most
            grades[heading][cells[key]] = grade
    return grades


def blackboard(content, users):
    """A heading without a number makes a text column."""
    text = content.decode("utf-8-sig")
    assert all(re.fullmatch(r'"([^"]|"")*"(,"([^"]|"")*")*', line) for line in text.splitlines())
    header, rows = _rows(text)
    key = header.index("Username")
    assert all(row[key] in users for row in rows)
    identity = ("Last Name", "First Name", "Username", "Student ID", "Last Access", "Availability")
    return {
        int(heading.rpartition("|")[2]) if "|" in heading else f"text: {heading}": {
            row[key]: float(row[position]) if row[position] else None for row in rows
        }
        for position, heading in enumerate(header)
        if heading not in identity
    }


def brightspace(content, users):
    header, rows = _rows(content.decode())
    keys = [heading for heading in header if heading in ("OrgDefinedId", "Username")]
    assert keys in (["OrgDefinedId"], ["Username"], ["OrgDefinedId", "Username"])
    assert header[: len(keys)] == keys
    assert header[-1] == "End-of-Line Indicator"
    assert all(row[-1] == "#" and row[0].startswith("#") and row[0][1:] in users for row in rows)
    return {
        re.fullmatch("(.+) Points Grade", header[position])[1]: {
            row[0][1:]: float(row[position]) if row[position] else None for row in rows
        }
        for position in range(len(keys), len(header) - 1)
    }
