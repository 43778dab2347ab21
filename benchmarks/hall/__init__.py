"""A hall of simulated students, who sit an exam over HTTP on loopback."""
