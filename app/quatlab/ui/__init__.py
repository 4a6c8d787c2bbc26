"""The imgui adapter, the theme, and the widgets that labs share. It knows no lab."""
