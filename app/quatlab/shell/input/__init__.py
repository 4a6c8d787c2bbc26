"""Turns key and mouse events into commands, with or without a real window."""
