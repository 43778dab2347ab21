"""From a student's stored answers to stored marks."""
