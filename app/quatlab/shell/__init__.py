"""The app round the labs: its state, commands, input, bars, editor, window and export."""
