"""What a figure or a diagram may show of a variant, so that none gives an answer away."""
