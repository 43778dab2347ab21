"""The formula language: its grammar, units, dimension check, evaluation and typesetting."""
