"""A class and its grades, with no database."""

from fractions import Fraction

from grader.courses.grades import Grade
from grader.lms.gradefiles.columns import Column
from grader.store.tables import Membership, User

EXCUSED = "excused"


def students(count):
    """S1 has the ID 01 and the email s1@b.org, and so on."""
    return [
        Membership(id=n, user_id=n, user=User(name=f"S{n}"), student_id=f"0{n}", email=f"s{n}@b.org", section="A")
        for n in range(1, count + 1)
    ]


def column(*scores, title="Quiz", out_of=10):
    grades = [
        Grade(excused=True) if each == EXCUSED else Grade(None if each is None else Fraction(each)) for each in scores
    ]
    return Column(title, Fraction(out_of), dict(enumerate(grades, 1)))


def lines(file):
    return file.content.decode().split("\r\n")[:-1]
