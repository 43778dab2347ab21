"""What an instructor sets: building it, giving more time in it, and printing it."""
