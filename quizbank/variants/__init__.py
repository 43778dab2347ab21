"""Draws each student's numbers, screens them, and works out the ranges that count as right."""
