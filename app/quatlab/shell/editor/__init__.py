"""The lesson editor's panel, tabs and list of steps. What they do is in commands/."""
