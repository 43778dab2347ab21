"""Axes and the curves on them. It knows numbers and points on the page, and nothing of formulas."""
