"""Draws the views of a scene with moderngl. It knows no lab."""
