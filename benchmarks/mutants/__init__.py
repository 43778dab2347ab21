"""Mutation testing: plants small bugs in the rules, one at a time, and counts those that the quick tests catch."""
