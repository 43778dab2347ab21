"""Variants as people read them: safe HTML with MathML, and plain text."""
