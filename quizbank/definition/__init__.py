"""A question as plain data, and the interfaces that its parts, figures and model meet."""
