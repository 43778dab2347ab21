"""The cross-sections of beams, for the beam model and for the figure of a section alone."""
