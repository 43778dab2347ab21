"""When work opens, is due and closes, and when its results may be seen."""
