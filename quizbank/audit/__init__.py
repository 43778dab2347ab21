"""Tries a question on thousands of variants before a student sees one."""
