"""Runs the app with no window, to render pictures, handouts and clips."""
