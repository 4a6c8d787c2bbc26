"""Reads, plays, records and edits lessons. docs/lessons.md has the file format."""
