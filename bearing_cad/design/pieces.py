"""The separate pieces of a bearing."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Piece:
    pass
