"""Brings a format 1 file up to format 2, and says what that changes."""
