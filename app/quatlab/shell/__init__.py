"""The window, the frame loop and the keyboard: what ties the labs to the screen."""
