"""The side view of a beam, and the diagrams of its worked solution."""
