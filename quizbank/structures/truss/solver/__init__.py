"""Plane trusses and frames, batched over variants. docs/authors/trusses.md gives the sign conventions."""
