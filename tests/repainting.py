"""Holds a frame that kept some of its pixels against the same frame painted from nothing."""

import numpy as np

from quatlab.shell.export.screenshot import read_picture


class Repainter:
    def __init__(self, app):
        self.app, self.calls, self.wiped = app, [], []
        self._record(app.canvas, "begin")
        self._record(app.canvas, "show")
        self._record(app._backend, "draw")
        wipe = app.canvas.clear_changed

        def noting(changed):
            self.wiped = wipe(changed)
            return self.wiped

        app.canvas.clear_changed = noting

    def _record(self, owner, name):
        method = getattr(owner, name)

        def recording(*arguments):
            self.calls = [*self.calls * (name != "begin"), (method, arguments)]
            method(*arguments)

        setattr(owner, name, recording)

    @property
    def surface(self):
        return self.calls[0][1][0]

    @property
    def share_repainted(self):
        return sum(width * height for *_, width, height in self.wiped) / np.prod(self.surface.size)

    def stale_pixels(self):
        """The rows and columns at which the last frame is wrong."""
        shown = np.asarray(read_picture(self.surface))
        pictures = self.app.canvas._pictures
        self.app.canvas.invalidate()
        for method, arguments in self.calls:
            method(*arguments)
        assert self.share_repainted == 1
        self.app.canvas._pictures = pictures  # or the next frame would expect all to change
        differs = (shown != np.asarray(read_picture(self.surface))).any(axis=2)
        # A window's frames are stamped in this corner, and the next frame looks for the stamp.
        differs[-1, 0] = False
        self.surface.target.clear(*shown[-1, 0] / 255, 1.0, viewport=(0, 0, 1, 1))
        return np.argwhere(differs).tolist()
