"""Each kind of `model:` in a question file: its fields, its results, and the way to its solver."""
