"""Finds rotations in text that matches no tool's format, and records what it had to assume."""
