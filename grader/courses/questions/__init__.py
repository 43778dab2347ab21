"""The questions that a course can set, and their stored versions."""
