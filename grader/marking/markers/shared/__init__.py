"""What several markers use."""
