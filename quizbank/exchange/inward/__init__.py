"""Readers of other systems' files. Each fills in a `Draft` for every question."""
