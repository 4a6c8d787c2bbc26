"""What keys, buttons and menus do to the session. Nothing here draws."""
