"""Rotations as text: reading what other tools print, and printing for them. Internal."""
