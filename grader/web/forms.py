"""Fields that many forms share. Each keeps what was typed when it refuses it."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from fractions import Fraction
from hashlib import sha256
from typing import Any
from zoneinfo import ZoneInfo

from flask import request
from flask_wtf import FlaskForm
from wtforms import Field, PasswordField, StringField
from wtforms.validators import InputRequired, Length, StopValidation, ValidationError
from wtforms.widgets import DateTimeLocalInput, TextInput

from grader.courses.grades import format_marks
from grader.courses.people.accounts import LONGEST_PASSWORD, SHORTEST_PASSWORD
from grader.errors import Refused, TooManyTries

_TYPED = ("AmountField", "MomentField", "StringField", "TextAreaField")


class Form(FlaskForm):
    class Meta:
        csrf = False  # Checked for every route, in `access`.

    time_zone_of_fields = "UTC"
    throttled = False

    @contextmanager
    def noting_refusal(self) -> Iterator[None]:
        """A refusal inside this block becomes the form's own error, and the view goes on to show the form again."""
        try:
            yield
        except Refused as refusal:
            self.form_errors.append(str(refusal))
            self.throttled = isinstance(refusal, TooManyTries)

    @property
    def status(self) -> int:
        return 429 if self.throttled else 422 if self.errors else 200


def _as_shown(field: Field) -> str:
    value = field._value().replace("\r\n", "\n").strip() if field.type in _TYPED else field.data
    return sha256(repr(sorted(value) if isinstance(value, list) else value).encode()).hexdigest()[:12]


class EditForm(Form):
    """A form for something that exists. It remembers what it showed, so a stale tab changes only what was edited."""

    added_since_release: tuple[str, ...] = ()
    """Fields that a program written for an earlier form would leave out, without meaning to clear them."""

    @property
    def shown(self) -> str:
        """For a hidden field of that name."""
        return (
            request.form.get("shown", "") if self.is_submitted() else json.dumps({f.name: _as_shown(f) for f in self})
        )

    @property
    def edited(self) -> dict[str, Any]:
        """Every field, if the request does not say what was shown."""
        try:
            shown = dict(json.loads(self.shown))
        except (ValueError, TypeError, RecursionError):
            shown = {f.name: _as_shown(f) for f in self if f.name in self.added_since_release and not f.raw_data}
        return {field.name: field.data for field in self if shown.get(field.name) != _as_shown(field)}


def _filled(_: Any, field: Field) -> None:
    if not field.data:
        raise StopValidation("Fill this in.")


_filled.field_flags = {"required": True}  # type: ignore[attr-defined]


def line(label: str, longest: int = 200, *, required: bool = True, hint: str = "", **attributes: str) -> StringField:
    checks = [Length(max=longest, message="Use at most %(max)d characters.")]
    return StringField(
        label,
        [_filled, *checks] if required else checks,
        filters=[lambda text: " ".join((text or "").split())],
        description=hint,
        render_kw=attributes,
    )


def login_line(label: str = "Email or user name") -> StringField:
    return line(label, autocomplete="username", autocapitalize="none", spellcheck="false")


def old_password(label: str = "Password") -> PasswordField:
    return PasswordField(label, [InputRequired("Fill this in.")], render_kw={"autocomplete": "current-password"})


def new_password(label: str = "Choose a password") -> PasswordField:
    length = Length(SHORTEST_PASSWORD, LONGEST_PASSWORD, "Use %(min)d to %(max)d characters.")
    hint = f"At least {SHORTEST_PASSWORD} characters."
    return PasswordField(label, [length], description=hint, render_kw={"autocomplete": "new-password"})


def read_amount(text: str, least: float, most: float, *, whole: bool = False) -> Fraction:
    """A plain number with either decimal mark. Raises ValueError with words for the person who typed it."""
    text = text.strip().replace(",", ".").replace("−", "-")
    amount = Fraction(text) if re.fullmatch(r"-?([0-9]{1,9}\.?[0-9]{0,9}|\.[0-9]{1,9})", text) else None
    if amount is None or not Fraction(str(least)) <= amount <= most or (whole and amount.denominator != 1):
        raise ValueError(f"Give a {'whole ' * whole}number from {least:g} to {most:g}.")
    return amount


class AmountField(Field):
    """Holds what was typed times `scale`: 60 for minutes kept as seconds, or 1/100 for a percentage."""

    widget = TextInput()

    def __init__(
        self,
        label: str,
        least: float,
        most: float,
        *,
        whole: bool = False,
        scale: Fraction | int = 1,
        blank: Any = ...,
        hint: str = "",
        **options: Any,
    ) -> None:
        """`blank` is the value of an empty box, which is refused if there is none."""
        super().__init__(label, description=hint, render_kw={"inputmode": "decimal", "class": "short"}, **options)
        self._limits, self._whole, self._scale, self._blank = (least, most), whole, scale, blank

    def _value(self) -> str:
        if self.raw_data:
            return str(self.raw_data[0])
        return "" if self.data is None else format_marks(Fraction(self.data) / self._scale, places=4)

    def process_formdata(self, valuelist: list[str]) -> None:
        text = valuelist[0].strip().removesuffix("%") if valuelist else ""
        if not text and self._blank is not ...:
            self.data = self._blank
            return
        amount = read_amount(text, *self._limits, whole=self._whole) * self._scale
        self.data = round(amount) if self._whole or self._scale > 1 else amount


class MomentField(Field):
    """A time on the course's clock, held in UTC. Empty is None."""

    widget = DateTimeLocalInput()

    def __init__(self, label: str, hint: str = "", **options: Any) -> None:
        super().__init__(label, description=hint, **options)
        self._form: Form = options["_form"]

    def _value(self) -> str:
        if self.raw_data:
            return str(self.raw_data[0])
        local = self.data and self.data.astimezone(ZoneInfo(self._form.time_zone_of_fields))
        return f"{local:%Y-%m-%dT%H:%M}" if local else ""

    def pre_validate(self, form: Any) -> None:
        text = self.raw_data[0].strip() if self.raw_data else ""
        before, self.data = self.object_data, None
        if not text:
            return
        zone = ZoneInfo(form.time_zone_of_fields)
        try:
            typed = datetime.fromisoformat(text)
        except ValueError:
            raise ValidationError("Give a date and a time, as in 2030-01-31 17:00.") from None
        if not 2000 <= typed.year <= 2200:
            raise ValidationError("Give a year from 2000 to 2200.")
        self.data = typed.replace(tzinfo=zone).astimezone(UTC)
        if self.data.astimezone(zone).time() != typed.time():
            raise ValidationError("The clocks go forward then, so that time does not exist. Choose another.")
        if before and before.replace(second=0, microsecond=0) == self.data:  # The box cannot show seconds.
            self.data = before
