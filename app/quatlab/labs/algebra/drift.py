"""What rounding does to a quaternion's length over many products."""

from quatlab.rotation import Quaternion
from quatlab.scene.caching import cached

PRODUCTS = 100


@cached(4)
def drift(step: Quaternion, decimals: int, renormalise: bool) -> Quaternion:
    """The running products of `step`, each rounded to so many decimals."""

    def rounded(q: Quaternion) -> Quaternion:
        return Quaternion.from_xyzw(q.xyzw.round(decimals))

    step, history = rounded(step), [Quaternion.identity()]
    for _ in range(PRODUCTS):
        q = history[-1] * step
        history.append(rounded(q.normalized() if renormalise else q))
    return Quaternion.from_xyzw([q.xyzw for q in history])
