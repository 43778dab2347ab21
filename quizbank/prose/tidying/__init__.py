"""Writes the signs and coefficients around placeholders as a person would, without changing the mathematics.

`tokens` splits a passage into atoms, `nesting` groups them, and `sides` finds their terms. `sums` and `products` write
the passage out again. They ask `coefficients` whether a 1 or a 0 can go, and `values` where brackets are needed.
"""
