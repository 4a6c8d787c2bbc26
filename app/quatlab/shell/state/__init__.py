"""The session and its parts: preferences, workspace, open lesson, window state and messages."""
