"""Straight elastic beams, batched over variants. docs/beams.md gives the sign conventions."""
