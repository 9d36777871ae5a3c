"""What a shop needs beyond the manual's sizes. Each module has `keys(kind)` and `add(ws)`, run after the method."""

from . import finishes, installation, pieces

HOOKS = (pieces, finishes, installation)
