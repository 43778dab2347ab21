"""The side view of a bar, and the axial force diagram of its worked solution."""
