"""Tests with a database hash passwords cheaply, so the real cost is held here."""

import argon2

from grader.courses.people import accounts


def test_a_password_is_hashed_at_owasps_least_cost_for_argon2id():
    stored = accounts.hash_password("a long test password")
    assert stored.startswith("$argon2id$v=19$m=19456,t=2,p=1$")
    assert argon2.PasswordHasher().verify(stored, "a long test password")
