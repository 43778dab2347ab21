"""One solver for each kind of structure. Arrays in SI go in, one entry for each variant, and arrays come out."""
