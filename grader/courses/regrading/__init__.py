"""Marking stored answers again: where a question is used, and what a correction of it would do."""
