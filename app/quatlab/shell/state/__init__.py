"""What the app holds while it runs: preferences, the labs, the open lesson and messages."""
