"""Straight elastic beams, batched over variants. docs/authors/beams.md gives the sign conventions."""
