"""One folder a lab. Each has a state, a scene made from that state, and a panel that edits it."""
