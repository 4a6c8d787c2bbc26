"""Lesson files, and the player that steps through one. docs/lessons.md has the format."""
