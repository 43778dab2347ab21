"""The sample course that `torquiz demo` serves."""
