"""How templates write marks, times and users' Markdown."""

from datetime import datetime, timedelta
from fractions import Fraction
from zoneinfo import ZoneInfo

from flask import Flask
from jinja2 import StrictUndefined
from markupsafe import Markup

from grader.courses.grades import format_marks
from grader.store import clock
from quizbank.display.passage import for_example
from quizbank.parts import PART_TYPES, USUAL_TYPE
from quizbank.prose import markdown
from quizbank.prose.plurals import counted
from quizbank.reading import topics


def marks(value: Fraction | float | str | None) -> str:
    return "–" if value is None else format_marks(Fraction(value)).replace("-", "−")


def when(moment: datetime, time_zone: str = "UTC") -> Markup:
    local = moment.astimezone(ZoneInfo(time_zone))
    year = "" if local.year == clock.now().year else f" {local.year}"
    text = f"{local:%a} {local.day} {local:%b}{year}, {local:%H:%M %Z}"
    return Markup('<time datetime="{}">{}</time>').format(local.isoformat(timespec="seconds"), text)


def duration(length: timedelta | float) -> str:
    seconds = round(length.total_seconds() if isinstance(length, timedelta) else length)
    hours, minutes = divmod(seconds // 60, 60)
    pieces = ((hours, "h"), (minutes, "min"), (0 if hours else seconds % 60, "s"))
    return " ".join(f"{count} {unit}" for count, unit in pieces if count) or "0 s"


def install(app: Flask) -> None:
    environment = app.jinja_env
    environment.undefined = StrictUndefined
    environment.trim_blocks = environment.lstrip_blocks = True
    environment.filters.update(
        marks=marks,
        when=when,
        duration=duration,
        counted=counted,
        stamp=lambda moment: clock.to_stamp(moment) if moment else "",
        percent=lambda share: f"{float(share):.0%}",
        topic=topics.title,
        markdown=lambda text, inline=False: Markup(markdown.to_html(text, inline=inline)),
    )
    environment.globals.update(
        now=clock.now, for_example=for_example, theory=topics.theory, PART_TYPES=PART_TYPES, USUAL_TYPE=USUAL_TYPE
    )
