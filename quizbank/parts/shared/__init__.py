"""What several types of part use."""
