"""Typed text and a variant in, a mark out. Pure functions: no database, no clock."""
