"""A canvas, labels and symbols for SVG. It knows nothing of questions."""
