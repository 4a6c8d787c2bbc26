"""The box from −1 to 1: its corners, and which of them make each edge and each face."""

from itertools import product

import numpy as np

CORNERS = np.array(list(product((-1.0, 1.0), repeat=3)))  # even rows have z = −1
EDGES = np.array([(i, i | bit) for i in range(8) for bit in (1, 2, 4) if not i & bit])
FACE_NAMES = list(product(range(3), (-1, 1)))  # each face's axis and side
# Anticlockwise, as seen from outside.
FACES = np.array(
    [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
)
