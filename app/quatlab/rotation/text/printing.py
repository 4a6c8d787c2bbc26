"""A rotation as text that reads back as the same rotation."""

from quatlab.rotation.quaternion import Quaternion


def labelled(q: Quaternion) -> str:
    return f"x={q.x:z.9f} y={q.y:z.9f} z={q.z:z.9f} w={q.w:z.9f}"
