"""The extra box on a form that adds a course to an account, for when `issued_passwords` wants a new password."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from flask import request

from grader.courses.people import accounts
from grader.courses.people.issued_passwords import NewPasswordNeeded
from grader.store.tables import User
from grader.web import forms
from grader.web.forms import Form

_WHY = "Your account was opened through a link from another course's instructor, so it needs a new password for this."


class NewPasswordStep(Form):
    """The box is left out until it is asked for."""

    new_password = forms.new_password("New password")

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._box = self._fields.pop("new_password")
        if "new_password" in request.form:
            self.ask()

    def ask(self) -> None:
        self._box.description = f"{_WHY} {self._box.description}"
        self._fields["new_password"] = self._box

    @contextmanager
    def asking_if_needed(self) -> Iterator[None]:
        try:
            yield
        except NewPasswordNeeded:
            self.ask()
            raise

    def new_hash(self, user: User) -> str | None:
        return accounts.hash_replacement(user, self._box.data) if self._box.data else None
