"""What several kinds of structure use."""
