"""The other reference: a slerp in pytransform3d and Matplotlib. Agg draws it, with no window."""

import matplotlib.pyplot as plt
import numpy as np
import pytransform3d.rotations as rotations
from mpl_toolkits.mplot3d.art3d import Poly3DCollection
from pytransform3d.plot_utils import Frame

from scripts.benchmarks.timing import SIZE, report_frames

plt.switch_backend("Agg")
figure = plt.figure(figsize=(SIZE[0] / 100, SIZE[1] / 100), dpi=100)
space = figure.add_subplot(121, projection="3d", xlim=(-2, 2), ylim=(-2, 2), zlim=(-2, 2))
plot = figure.add_subplot(122)
start, end = np.array([1.0, 0, 0, 0]), rotations.quaternion_from_axis_angle([0, 1, 0, 3])
ts = np.linspace(0, 1, 120)
poses = [rotations.matrix_from_quaternion(rotations.quaternion_slerp(start, end, t)) for t in ts]
space.plot(*np.array(poses)[:, :, 2].T * 1.6)
plot.plot(ts, np.full_like(ts, np.degrees(3)))
cursor = plot.axvline(0)
square = np.array([(-1, -1, 1), (1, -1, 1), (1, 1, 1), (-1, 1, 1)]) * 0.6
faces = np.array([np.roll(square * side, axis, axis=1) for axis in range(3) for side in (1, -1)])
cube, axes = Poly3DCollection(faces, facecolors=list("rrggbb")), Frame(np.eye(4), s=1.5)
space.add_collection3d(cube)
axes.add_frame(space)


def frame(index: int) -> None:
    t, pose = index % 240 / 240, np.eye(4)
    pose[:3, :3] = rotations.matrix_from_quaternion(rotations.quaternion_slerp(start, end, t))
    cube.set_verts(faces @ pose[:3, :3].T)
    axes.set_data(pose)
    cursor.set_xdata([t, t])
    figure.canvas.draw()


report_frames(frame)
