"""Finding room in the frame for boxes."""

from ..paper.geometry import Box

GAP = 4.0


class Packing:
    """The frame, the `fixed` boxes in it, and those that have been put in since."""

    def __init__(self, frame: Box, fixed: list[Box]) -> None:
        self.frame = frame
        self.taken = list(fixed)
        self._fixed = len(fixed)

    @property
    def placed(self) -> list[Box]:
        return self.taken[self._fixed :]

    def put(self, width: float, depth: float) -> bool:
        """Take a free place, if there is one: the first box top left, and the others top right."""
        inside = self.frame.grown(-GAP)
        lefts = {inside.left, inside.right - width}
        bottoms = {inside.bottom, inside.top - depth}
        for other in self.taken:
            lefts |= {other.right + GAP, other.left - GAP - width}
            bottoms |= {other.top + GAP, other.bottom - GAP - depth}
        xs = sorted(x for x in lefts if inside.left <= x <= inside.right - width)
        ys = sorted((y for y in bottoms if inside.bottom <= y <= inside.top - depth), reverse=True)
        corners = ((x, y) for x in reversed(xs) for y in ys) if self.placed else ((x, y) for y in ys for x in xs)
        for x, y in corners:
            spot = Box(x, y, x + width, y + depth)
            if not any(map(spot.grown(GAP - 0.01).overlaps, self.taken)):
                self.taken.append(spot)
                return True
        return False

    def spread(self) -> None:
        """Let the boxes, packed into corners, drift to the middle of the room that each has."""
        for _ in range(2):
            for index in range(self._fixed, len(self.taken)):
                for axis in (0, 1):
                    self._centre(index, axis)

    def _centre(self, index: int, axis: int) -> None:
        box, across = self.taken[index], 1 - axis
        beside = [
            other
            for other in self.taken
            if other is not box
            and other[across] < box[across + 2] + GAP / 2
            and box[across] < other[across + 2] + GAP / 2
        ]
        low = max([self.frame[axis], *(o[axis + 2] for o in beside if o[axis + 2] <= box[axis] + 1e-6)])
        high = min([self.frame[axis + 2], *(o[axis] for o in beside if o[axis] >= box[axis + 2] - 1e-6)])
        shift = (low + high - box[axis] - box[axis + 2]) / 2
        self.taken[index] = box.shifted(0, shift) if axis else box.shifted(shift, 0)
