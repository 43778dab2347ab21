"""What several kinds of figure use."""
