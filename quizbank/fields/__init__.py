"""YAML as checked fields that remember their lines. It knows nothing of what the fields mean."""
