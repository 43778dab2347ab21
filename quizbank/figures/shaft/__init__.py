"""The figure of a shaft model, and the diagrams of its worked solution."""
