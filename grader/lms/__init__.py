"""Exchange with other systems: gradebook files and LTI."""
