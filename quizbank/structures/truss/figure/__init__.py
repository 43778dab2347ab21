"""The figure of a truss or a frame, and its free-body diagram."""
