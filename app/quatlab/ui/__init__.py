"""The imgui adapter, the theme, and the widgets that labs share. Nothing here imports a lab."""
