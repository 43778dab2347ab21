"""Changes one field of a question's file, and leaves the rest as its author wrote it."""
