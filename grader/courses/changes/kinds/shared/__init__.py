"""What several kinds of change use."""
