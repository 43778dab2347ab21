"""Authors' Markdown, maths and placeholders, as safe HTML and as plain text."""
