"""Bytes from users: zip files, text in any encoding, and images."""
