"""Class lists: reading one, matching it to a course, and applying it."""
