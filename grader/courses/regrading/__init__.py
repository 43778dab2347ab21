"""Changing marks after the fact: a preview, then one transaction that can be undone."""
