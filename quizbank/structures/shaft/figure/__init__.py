"""The side view of a shaft, and the diagrams of its worked solution."""
