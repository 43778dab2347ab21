"""What a student uses."""
