"""Draws the views of a scene with moderngl. Nothing here imports a lab."""
