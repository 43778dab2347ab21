"""The one path for what staff change: work out what it would do, show that, apply it, log it, and undo it."""
